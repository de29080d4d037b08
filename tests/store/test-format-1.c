/* The format-1 projects were written by Plenum 0.1.0, and every later version must open them whole.
 * They and the files that say what they hold are never written anew. */
#include "formats/result-table.h"
#include "store/projects.h"

#include <math.h>

static const char *kept(const char *name)
{
    return g_test_get_filename(G_TEST_DIST, "store", name, NULL);
}

/* A later version may migrate what it opens. */
static PlenumProject *open_copy(void)
{
    g_autoptr(GError) error = NULL;
    PlenumProject *project =
        plenum_project_open(scratch_copy("a.plenum", kept("format-1.plenum")), &error);
    g_assert_no_error(error);
    return project;
}

static void assert_holds(const PlenumCase *input, const char *name)
{
    g_autoptr(PlenumCase) expected = plenum_file_load(kept(name), NULL, NULL);
    g_assert_nonnull(input);
    assert_same_input(input, expected);
}

static void test_case(void)
{
    g_autoptr(PlenumProject) project = open_copy();
    g_autoptr(PlenumCase) input = plenum_project_load(project, NULL);
    assert_holds(input, "format-1.json");
    g_assert_true(plenum_project_save(project, input, NULL));
    g_autoptr(PlenumCase) again = plenum_project_load(project, NULL);
    assert_holds(again, "format-1.json");
}

static void test_list(void)
{
    g_autoptr(PlenumProject) project = open_copy();
    g_autoptr(GArray) runs = plenum_project_list_runs(project, NULL);
    g_assert_cmpuint(runs->len, ==, 1);
    const PlenumRunInfo *run = &g_array_index(runs, PlenumRunInfo, 0);
    g_assert_cmpint(run->number, ==, 1);
    g_assert_cmpstr(run->scenario, ==, "day");
    g_assert_cmpstr(run->stored_at, ==, "2026-12-18T02:28:14Z");
    g_assert_cmpstr(run->program_version, ==, "0.1.0");
    g_assert_cmpint(run->outcome, ==, PLENUM_OUTCOME_COMPLETE);
    g_assert_null(run->failure);
    g_assert_cmpfloat(run->end_time, ==, 7200);
    g_assert_cmpuint(run->n_samples, ==, 5);
    g_assert_cmpuint(run->n_alarms, ==, 1);
}

static void test_samples(void)
{
    g_autoptr(PlenumProject) project = open_copy();
    g_autoptr(PlenumResult) result = plenum_project_load_run(project, 1, NULL);
    assert_holds(plenum_result_input(result), "format-1-run.json");
    g_assert_true(plenum_result_table_save(result, scratch_path("run.csv"), NULL));
    g_assert_cmpstr(text_of_file(scratch_path("run.csv")), ==,
                    text_of_file(kept("format-1-run.csv")));

    const PlenumSample *sample = plenum_result_sample(result, 2);
    g_assert_cmpfloat(sample->gas_moved, ==, 36000);
    g_assert_cmpfloat(sample->mass_error, ==, -1.1639811345682553e-10);
    g_assert_cmpfloat_with_epsilon(sample->mean_flow[0], 9, 1e-4);
    g_assert_cmpuint(plenum_result_layout(result)->n_points, ==, 6);
    g_assert_cmpfloat_with_epsilon(plenum_result_pressure_along(result, sample, 2, 0.5), 71.4091,
                                   1e-4);
}

static void test_messages(void)
{
    g_autoptr(PlenumProject) project = open_copy();
    g_autoptr(PlenumResult) result = plenum_project_load_run(project, 1, NULL);
    static const PlenumEvent expected[] = {
        {0, 1, {PLENUM_STATE_OPEN, PLENUM_QUANTITY_NONE, PLENUM_QUANTITY_NONE}},
        {0, 1, {PLENUM_STATE_HOLDING, PLENUM_QUANTITY_Q_MAX, PLENUM_QUANTITY_Q_MIN}},
        {3600, 1, {PLENUM_STATE_CLOSED, PLENUM_QUANTITY_NONE, PLENUM_QUANTITY_NONE}}};
    g_autoptr(GArray) events = plenum_result_dup_events(result);
    g_assert_cmpuint(events->len, ==, G_N_ELEMENTS(expected));
    for (guint i = 0; i < G_N_ELEMENTS(expected); i++) {
        const PlenumEvent *event = &g_array_index(events, PlenumEvent, i);
        g_assert_cmpfloat(event->time, ==, expected[i].time);
        g_assert_cmpuint(event->arc, ==, expected[i].arc);
        g_assert_true(plenum_status_equal(event->status, expected[i].status));
    }

    g_autoptr(GArray) alarms = plenum_result_dup_alarms(result);
    g_assert_cmpuint(alarms->len, ==, 1);
    const PlenumAlarm *alarm = &g_array_index(alarms, PlenumAlarm, 0);
    g_assert_cmpstr(alarm->element, ==, "n_out");
    g_assert_true(alarm->quantity == PLENUM_LIMIT_PRESSURE && !alarm->is_maximum);
    g_assert_cmpfloat(alarm->bound, ==, 70);
    g_assert_cmpfloat(alarm->from, ==, 4457.754696960098);
    g_assert_cmpfloat(alarm->to, ==, 7200);
    g_assert_cmpfloat(alarm->worst, ==, 65.42769622802734);
    g_assert_cmpfloat(alarm->worst_time, ==, 7200);

    g_auto(GStrv) warnings = plenum_result_dup_warnings(result);
    g_assert_cmpuint(g_strv_length(warnings), ==, 1);
    assert_contains(warnings[0], "At 00:00 the pressure at “n_in” is above 70 bar");
}

static PlenumCase *long_day(void)
{
    PlenumCase *input = build_station(PLENUM_ARC_REGULATOR);
    PlenumScenario *day = plenum_case_scenario(input, 0);
    for (guint i = 0; i < 400; i++) {
        build_row(input, 10.0 * i, "town", PLENUM_QUANTITY_INFLOW, i / -7.0)->ramp = i % 2;
        build_row(input, 10.0 * i, "e", PLENUM_QUANTITY_Q_MAX, i % 5 ? (double)i : NAN)->hidden =
            i % 3 == 1;
        plenum_scenario_add_mode(day, 10.0 * i, "e", i % plenum_modes.count);
    }
    return input;
}

static void test_packed_timeline(void)
{
    g_autoptr(PlenumCase) expected = long_day();
    const char *path = scratch_copy("long.plenum", kept("format-1-long.plenum"));
    for (guint round = 0; round < 2; round++) {
        g_autoptr(PlenumCase) input = plenum_file_load(path, NULL, NULL);
        g_assert_nonnull(input);
        assert_same_input(input, expected);
        g_assert_true(plenum_file_save(input, path, NULL));
    }
    g_assert_cmpstr(query(path, "SELECT count(*) FROM packed_timeline"), ==, "1\n");

    static const char *const faults[] = {
        "UPDATE packed_timeline SET data = substr(data, 1, 500) || x'7f' || substr(data, 502)",
        "DELETE FROM packed_timeline",
        "DELETE FROM seal; UPDATE packed_timeline SET data = substr(data, 1, 500)",
        "DELETE FROM seal; UPDATE packed_timeline SET data = x''",
    };
    for (guint i = 0; i < G_N_ELEMENTS(faults); i++) {
        g_autoptr(GError) error = NULL;
        const char *damaged = scratch_copy("damaged.plenum", path);
        query(damaged, faults[i]);
        g_assert_null(plenum_file_load(damaged, NULL, &error));
        assert_contains(error->message, "damaged");
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/format-1/case", test_case);
    g_test_add_func("/format-1/list", test_list);
    g_test_add_func("/format-1/samples", test_samples);
    g_test_add_func("/format-1/messages", test_messages);
    g_test_add_func("/format-1/packed-timeline", test_packed_timeline);
    return g_test_run();
}
