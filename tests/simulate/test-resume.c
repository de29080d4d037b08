/* Runs that go on from a saved state: after an edit, and after rewinding. */
#include "support/build.h"

#include <math.h>

#define SPACING 600 /* s: saved states lie no further apart here */

/* An alarm lasts from about 00:30 to 01:30. */
static PlenumCase *eventful_day(void)
{
    PlenumCase *input = build_station(PLENUM_ARC_REGULATOR);
    plenum_network_node(input->network, 3)->pressure_min = 35;
    build_row(input, 0, "town", PLENUM_QUANTITY_INFLOW, -30);
    build_row(input, 2000, "town", PLENUM_QUANTITY_INFLOW, -35)->ramp = TRUE;
    build_row(input, 0, "e", PLENUM_QUANTITY_P_OUT_MAX, 40);
    build_row(input, 1600, "e", PLENUM_QUANTITY_P_OUT_MAX, 33);
    build_row(input, 5400, "e", PLENUM_QUANTITY_P_OUT_MAX, 42);
    return input;
}

static PlenumRun *run_after(const PlenumRun *earlier, const PlenumCase *input)
{
    PlenumRun *run = plenum_run_new_after(earlier, input, plenum_case_scenario(input, 0), NULL);
    g_assert_nonnull(run);
    return run;
}

static void assert_same_findings(PlenumResult *a, PlenumResult *b)
{
    g_autoptr(GArray) events = plenum_result_dup_events(a);
    g_autoptr(GArray) other_events = plenum_result_dup_events(b);
    g_assert_cmpuint(events->len, ==, other_events->len);
    g_autoptr(GArray) alarms = plenum_result_dup_alarms(a);
    g_autoptr(GArray) other_alarms = plenum_result_dup_alarms(b);
    g_assert_cmpuint(alarms->len, ==, other_alarms->len);
    for (guint i = 0; i < alarms->len; i++) {
        PlenumAlarm first = g_array_index(alarms, PlenumAlarm, i),
                    second = g_array_index(other_alarms, PlenumAlarm, i);
        g_assert_cmpfloat_with_epsilon(first.from, second.from, 1);
        g_assert_cmpfloat_with_epsilon(first.to, second.to, 1);
        g_assert_cmpfloat_with_epsilon(first.worst, second.worst, 0.01);
    }
}

static void assert_ends_like_a_fresh_run(PlenumRun *run, const PlenumCase *input)
{
    g_assert_true(plenum_run_advance(run, INFINITY, NULL, NULL));
    PlenumResult *result = plenum_run_result(run);
    g_autoptr(PlenumResult) fresh = simulate_first(input);
    g_assert_cmpuint(plenum_result_count(result), ==, plenum_result_count(fresh));
    for (guint i = 0; i < plenum_result_count(fresh); i++) {
        const PlenumSample *a = plenum_result_sample(result, i),
                           *b = plenum_result_sample(fresh, i);
        g_assert_cmpfloat(a->time, ==, b->time);
        g_assert_cmpfloat_with_epsilon(a->pressure[3], b->pressure[3], 0.01);
        g_assert_cmpfloat_with_epsilon(a->mean_flow[0], b->mean_flow[0], 0.1);
        g_assert_cmpfloat_with_epsilon(a->gas_moved, b->gas_moved, 1 + 1e-3 * b->gas_moved);
        g_assert_cmpfloat(fabs(a->mass_error), <, 1e-4);
    }
    assert_same_findings(result, fresh);
}

static PlenumRun *finished_run(const PlenumCase *input)
{
    PlenumRun *run = run_after(NULL, input);
    g_assert_true(plenum_run_advance(run, INFINITY, NULL, NULL));
    return run;
}

static void test_after_a_new_row(void)
{
    static const struct {
        PlenumRow row;
        double unchanged_until;
    } edits[] = {
        {{4000, "e", PLENUM_QUANTITY_P_OUT_MAX, .value = 45}, 4000},
        {{5400, "e", PLENUM_QUANTITY_P_OUT_MAX, .value = 31}, 5400},
        {{3000, "e", PLENUM_QUANTITY_Q_MAX, .value = 34}, 3000},
        {{6000, "town", PLENUM_QUANTITY_INFLOW, .value = -20, .ramp = TRUE}, 2000},
        {{1500, "town", PLENUM_QUANTITY_INFLOW, .value = -20}, 0}, /* cuts the first ramp short */
        {{0, "s", PLENUM_QUANTITY_PRESSURE, .value = 55}, 0},
        {{5000, "a", PLENUM_QUANTITY_INFLOW, .value = -5}, 0}, /* a new column */
    };
    for (guint i = 0; i < G_N_ELEMENTS(edits); i++) {
        g_autoptr(PlenumCase) input = eventful_day();
        PlenumRun *earlier = finished_run(input);
        plenum_scenario_put_row(plenum_case_scenario(input, 0), &edits[i].row);
        g_autoptr(PlenumRun) run = run_after(earlier, input);
        plenum_run_free(earlier);
        g_assert_cmpfloat(plenum_run_time(run), <=, edits[i].unchanged_until);
        g_assert_cmpfloat(plenum_run_time(run), >, edits[i].unchanged_until - 2 * SPACING);
        assert_ends_like_a_fresh_run(run, input);
    }
}

static void test_after_other_edits(void)
{
    g_autoptr(PlenumCase) input = eventful_day();
    g_autoptr(PlenumRun) earlier = finished_run(input);
    plenum_network_node(input->network, 0)->x = 7;
    g_autoptr(PlenumRun) moved = run_after(earlier, input);
    g_assert_cmpfloat(plenum_run_time(moved), >, 5400);
    assert_ends_like_a_fresh_run(moved, input);

    g_array_remove_index(plenum_case_scenario(input, 0)->timeline, 5);
    g_autoptr(PlenumRun) shortened = run_after(moved, input);
    g_assert_cmpfloat(plenum_run_time(shortened), <=, 5400);
    assert_ends_like_a_fresh_run(shortened, input);

    plenum_network_arc(input->network, 2)->diameter = 0.6;
    g_autoptr(PlenumRun) widened = run_after(shortened, input);
    g_assert_cmpuint(plenum_result_count(plenum_run_result(widened)), ==, 0);
}

static void test_rewinding(void)
{
    g_autoptr(PlenumCase) input = eventful_day();
    g_autoptr(PlenumRun) run = finished_run(input);
    g_autoptr(PlenumResult) first = plenum_result_ref(plenum_run_result(run));
    g_assert_true(plenum_run_rewind(run, 3600, NULL));
    g_assert_true(plenum_result_sample(plenum_run_result(run), 10) ==
                  plenum_result_sample(first, 10));

    g_autoptr(GArray) alarms = plenum_result_dup_alarms(plenum_run_result(run));
    g_assert_cmpuint(alarms->len, ==, 1);
    g_assert_cmpfloat(g_array_index(alarms, PlenumAlarm, 0).to, ==, 3600);
    assert_ends_like_a_fresh_run(run, input);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/resume/after-a-new-row", test_after_a_new_row);
    g_test_add_func("/resume/after-other-edits", test_after_other_edits);
    g_test_add_func("/resume/rewinding", test_rewinding);
    return g_test_run();
}
