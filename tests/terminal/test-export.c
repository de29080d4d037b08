#include "support/scratch.h"
#include "terminal/program.h"

static void test_files(void)
{
    static const char *const exports[][3] = {
        {"results", "a.xlsx", "PK"},        {"timeline", "b.xlsx", "PK"},
        {"results", "c.tsv", "time [s]\t"}, {"network", "d.svg", "<?xml"},
        {"plots", "e.png", "\x89PNG"},      {"states", "f.pdf", "%PDF"},
        {"linepack", "g.svg", "<?xml"},     {"profile", "h.png", "\x89PNG"},
        {"report", "i.pdf", "%PDF"},
    };
    for (guint i = 0; i < G_N_ELEMENTS(exports); i++) {
        const char *path = scratch_path(exports[i][1]);
        assert_status(plenum("export", exports[i][0], one_regulator(), path), 0);
        g_assert_true(g_str_has_prefix(text_of_file(path), exports[i][2]));
    }
}

static void test_stored_run_in_units(void)
{
    const char *project = project_of(one_regulator());
    const char *plain = plenum("simulate", project, "--csv", "-").out;
    assert_status(shell(project, "delete rg\nsave\n"), 0);
    const char *table = plenum("export", "results", project, "-", "--run", "1", "--pressure-unit",
                               "MPa", "--flow-unit", "1000Nm3/h")
                            .out;
    g_assert_cmpfloat_with_epsilon(table_value(table, 7200, "n_l.pressure [MPa]"),
                                   table_value(plain, 7200, "n_l.pressure [bar]") / 10, 1e-5);
    g_assert_cmpfloat_with_epsilon(table_value(table, 0, "n_in.inflow [1000 Nm3/h]"), 36 / 0.71576,
                                   0.01);
    assert_contains(shell(project, "units MPa 1000Nm3/h\nruns 1\nexport results -\n").out, table);
}

static void test_choices_reach_the_picture(void)
{
    const char *first = scratch_path("a.png"), *second = scratch_path("b.png");
    assert_status(plenum("export", "plots", one_regulator(), first, "n_l"), 0);
    assert_status(plenum("export", "plots", one_regulator(), second, "n_r"), 0);
    g_assert_cmpstr(fingerprint(first), !=, fingerprint(second));
    assert_status(plenum("export", "network", one_regulator(), first, "--at", "1:00"), 0);
    assert_status(plenum("export", "network", one_regulator(), second, "--at", "5:00"), 0);
    g_assert_cmpstr(fingerprint(first), !=, fingerprint(second));
}

static void test_wrong_calls(void)
{
    const char *file = one_regulator(), *picture = scratch_path("a.png");
    assert_wrong(plenum("export", "plot", file, picture), "Did you mean “plots”?");
    assert_wrong(plenum("export", "report", file, picture), "must end in");
    assert_wrong(plenum("export", "plots", file, picture, "n_x"), "no element");
    assert_wrong(plenum("export", "network", file, picture, "--at", "13:00"), "past the run's end");
    assert_wrong(plenum("export", "plots", file, picture, "--run", "1"), "only a project");
    g_assert_false(g_file_test(picture, G_FILE_TEST_EXISTS));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/export/files", test_files);
    g_test_add_func("/export/stored-run-in-units", test_stored_run_in_units);
    g_test_add_func("/export/choices-reach-the-picture", test_choices_reach_the_picture);
    g_test_add_func("/export/wrong-calls", test_wrong_calls);
    return g_test_run();
}
