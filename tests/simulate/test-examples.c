#include "formats/case-json.h"
#include "model/check.h"
#include "physics/explain.h"
#include "simulate/run.h"

#include <math.h>

/* The scenarios that are there to show an alarm. */
static const char *const troubled[] = {"weak supply", "compressor trip", NULL};

static void assert_explained(PlenumResult *result)
{
    const PlenumLayout *layout = plenum_result_layout(result);
    for (guint i = 0; i < plenum_result_count(result); i++) {
        for (guint arc = 0; arc < layout->n_arcs; arc++) {
            g_autofree char *text =
                plenum_explain(result, plenum_result_sample(result, i), arc, NULL);
            g_assert_true(g_str_has_suffix(text, "."));
            g_assert_null(strstr(text, "nan"));
        }
    }
}

static void assert_runs(const PlenumCase *input, const PlenumScenario *scenario)
{
    g_test_message("%s", scenario->name);
    g_autoptr(GError) error = NULL;
    g_autoptr(PlenumResult) result = plenum_simulate(input, scenario, NULL, &error);
    g_assert_no_error(error);

    const PlenumSample *last = plenum_result_sample_at(result, INFINITY);
    g_assert_cmpfloat(last->time, ==, scenario->horizon);
    g_assert_cmpfloat(fabs(last->mass_error), <, 1e-5 * last->gas_moved);
    g_auto(GStrv) warnings = plenum_result_dup_warnings(result);
    g_assert_cmpstr(warnings[0], ==, NULL);
    g_autoptr(GArray) alarms = plenum_result_dup_alarms(result);
    g_assert_cmpint(alarms->len > 0, ==, g_strv_contains(troubled, scenario->name));
    assert_explained(result);
}

static void test_example(gconstpointer path)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GPtrArray) problems = plenum_problems_new();
    g_autoptr(PlenumCase) input = plenum_case_read_json(path, problems, &error);
    g_assert_no_error(error);
    plenum_check_case(input, problems);
    g_assert_cmpuint(problems->len, ==, 0);
    for (guint i = 0; i < input->scenarios->len; i++)
        assert_runs(input, plenum_case_scenario(input, i));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_autofree char *folder = g_test_build_filename(G_TEST_DIST, "..", "data", "examples", NULL);
    g_autoptr(GDir) files = g_dir_open(folder, 0, NULL);
    g_assert_nonnull(files);
    for (const char *name; (name = g_dir_read_name(files));) {
        g_autofree char *test = g_strconcat("/examples/", name, NULL);
        g_test_add_data_func_full(test, g_build_filename(folder, name, NULL), test_example, g_free);
    }
    return g_test_run();
}
