/* Every file is read and written alike where the locale has a decimal comma. */
#include "formats/case-json.h"
#include "formats/file.h"
#include "formats/result-table.h"
#include "formats/timeline-table.h"
#include "support/import.h"
#include "support/scratch.h"

#include <locale.h>

static void append_case(GString *all, PlenumCase *taken)
{
    g_autoptr(PlenumCase) input = taken;
    g_autoptr(GString) json = plenum_case_to_json(input);
    g_string_append(all, json->str);
}

static void append_timeline(GString *all, const PlenumCase *input, const char *name)
{
    const PlenumScenario *scenario = plenum_case_scenario(input, 0);
    PlenumUnits units = {PLENUM_PRESSURE_BARG, PLENUM_FLOW_1000_NM3_PER_H, input->gas.norm_density};
    g_assert_true(plenum_timeline_table_save(scenario->timeline, &units, scratch_path(name), NULL));
    g_autoptr(GArray) rows =
        plenum_timeline_table_load(scratch_path(name), input, scenario, NULL, NULL, NULL);
    g_autoptr(GString) text = plenum_timeline_table_format(rows, NULL, ',');
    g_string_append(all, text->str);
}

static char *read_and_write_everything(void)
{
    static const char *const samples[][2] = {{"valley.net", "valley.scn"},
                                             {"hill.m", "hill.csv"},
                                             {"fork.net", "fork.ini"},
                                             {"line"},
                                             {"street.json"},
                                             {"gate.net.yaml"}};
    GString *all = g_string_new(NULL);
    for (guint i = 0; i < G_N_ELEMENTS(samples); i++)
        append_case(all, import_sample(samples[i][0], samples[i][1], (Edit){0}, NULL));
    append_case(
        all, plenum_file_load(g_test_get_filename(G_TEST_DIST, "formats", "every-key.json", NULL),
                              NULL, NULL));

    g_autoptr(PlenumCase) input = import_sample("gate.net.yaml", NULL, (Edit){0}, NULL);
    append_timeline(all, input, "t.csv");
    append_timeline(all, input, "t.xlsx");

    g_autoptr(PlenumProject) project =
        plenum_project_open(scratch_copy("a.plenum", g_test_get_filename(G_TEST_DIST, "store",
                                                                         "format-1.plenum", NULL)),
                            NULL);
    g_autoptr(PlenumResult) result = plenum_project_load_run(project, 1, NULL);
    g_assert_true(plenum_result_table_save(result, scratch_path("run.csv"), NULL));
    g_string_append(all, text_of_file(scratch_path("run.csv")));
    return g_string_free(all, FALSE);
}

static void test_decimal_comma(void)
{
    g_autofree char *expected = read_and_write_everything();
    if (!setlocale(LC_NUMERIC, "de_DE")) {
        g_test_skip("the build has made no German locale");
        return;
    }
    g_assert_cmpstr(localeconv()->decimal_point, ==, ",");
    g_autofree char *found = read_and_write_everything();
    g_assert_cmpstr(found, ==, expected);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_autofree char *locales = g_test_build_filename(G_TEST_BUILT, "formats", NULL);
    g_setenv("LOCPATH", locales, TRUE);
    g_test_add_func("/locale/decimal-comma", test_decimal_comma);
    return g_test_run();
}
