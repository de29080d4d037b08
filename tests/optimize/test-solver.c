#include "instances.h"
#include "optimize/proof/program-private.h"
#include "support/build.h"

#include <glib/gstdio.h>
#include <glpk.h>
#include <math.h>

static Program *at_least_one_and_a_half(guint column)
{
    Program *program = plenum_program_new();
    plenum_program_add_column(program, (Column){{0, 1}, 2, TRUE});
    plenum_program_add_column(program, (Column){{0, 1}, 1});
    ProgramRow row = {plenum_form_new(), {1.5, INFINITY}};
    plenum_form_add(&row.form, 0, 1);
    plenum_form_add(&row.form, column, 1);
    plenum_program_add_row(program, row);
    return program;
}

static void test_failure_is_survived_in_silence(void)
{
    if (!g_test_subprocess()) {
        g_test_trap_subprocess(NULL, 0, G_TEST_SUBPROCESS_DEFAULT);
        g_test_trap_assert_passed();
        g_test_trap_assert_stdout("");
        g_test_trap_assert_stderr("");
        return;
    }
    /* GLPK would abort on a column that is not there. */
    g_autoptr(Program) broken = at_least_one_and_a_half(7);
    g_auto(Solution) failure = plenum_program_solve(broken, &(Budget){INFINITY});
    g_assert_cmpint(failure.outcome, ==, SOLVED_FAILED);

    g_autoptr(Program) sound = at_least_one_and_a_half(1);
    g_auto(Solution) solution = plenum_program_solve(sound, &(Budget){INFINITY});
    g_assert_cmpint(solution.outcome, ==, SOLVED_OPTIMAL);
    g_assert_cmpfloat_with_epsilon(solution.bound, 2.5, 1e-9);
}

static void test_lp_file(void)
{
    const char *town = "Bad Tölz: a <= b";
    g_autoptr(PlenumCase) input = build_case("s a");
    plenum_network_add_node(input->network, town);
    plenum_network_add_arc(input->network, "e+1", PLENUM_ARC_REGULATOR, "s", "a");
    build_pipe(input, "end", "a", town);
    build_row(input, 0, "s", PLENUM_QUANTITY_PRESSURE, 60);
    build_row(input, 0, town, PLENUM_QUANTITY_INFLOW, -10);
    build_row(input, 0, "e+1", PLENUM_QUANTITY_P_OUT_MAX, 40);
    build_row(input, 100, "e+1", PLENUM_QUANTITY_P_IN_MIN, 30);
    add_window(input, town, HOUR, HOUR, 45, 46);
    add_window(input, town, 2 * HOUR, 2 * HOUR, 42, 43);

    g_autofree char *folder = g_dir_make_tmp(NULL, NULL);
    g_autofree char *path = g_build_filename(folder, "day.lp", NULL);
    PlenumOptimizeOptions options = {PLENUM_GOAL_PLAN};
    g_assert_true(
        plenum_optimize_write_lp(input, plenum_case_scenario(input, 0), &options, path, NULL));
    glp_term_out(GLP_OFF);
    glp_prob *problem = glp_create_prob();
    g_assert_cmpint(glp_read_lp(problem, NULL, path), ==, 0);
    g_assert_cmpint(glp_simplex(problem, NULL), ==, 0);
    g_assert_cmpint(glp_intopt(problem, NULL), ==, 0);
    g_assert_cmpfloat_with_epsilon(glp_mip_obj_val(problem), 3, 1e-6);
    glp_free_env();
    g_assert_cmpint(g_unlink(path), ==, 0);
    g_assert_cmpint(g_rmdir(folder), ==, 0);

    g_autoptr(GError) error = NULL;
    g_assert_false(
        plenum_optimize_write_lp(input, plenum_case_scenario(input, 0), &options, path, &error));
    g_assert_nonnull(strstr(error->message, "day.lp"));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/solver/failure-is-survived-in-silence", test_failure_is_survived_in_silence);
    g_test_add_func("/solver/lp-file", test_lp_file);
    return g_test_run();
}
