#include "support/build.h"

#include <math.h>

#define SOLVER_TOLERANCE 0.01 /* bar, between runs that take different steps */

static PlenumCase *city_gate(void)
{
    PlenumCase *input = build_station(PLENUM_ARC_REGULATOR);
    build_row(input, 0, "town", PLENUM_QUANTITY_INFLOW, -30);
    build_row(input, 0, "e", PLENUM_QUANTITY_P_OUT_MAX, 40);
    return input;
}

static PlenumRun *start_run(const PlenumCase *input)
{
    PlenumRun *run = plenum_run_new(input, plenum_case_scenario(input, 0), NULL);
    g_assert_nonnull(run);
    return run;
}

static void assert_same_town(PlenumResult *a, PlenumResult *b)
{
    g_assert_cmpuint(plenum_result_count(a), ==, plenum_result_count(b));
    for (int time = 0; time <= 7200; time += 180)
        g_assert_cmpfloat_with_epsilon(pressure_at(a, "town", time), pressure_at(b, "town", time),
                                       SOLVER_TOLERANCE);
}

static void test_live_equals_batch(void)
{
    static const PlenumRow rows[] = {
        {1000, "e", PLENUM_QUANTITY_Q_MAX, .value = 25},
        {2000, "a", PLENUM_QUANTITY_INFLOW, .value = -10},
        {5000, "town", PLENUM_QUANTITY_INFLOW, .value = -10, .ramp = TRUE},
    };
    g_autoptr(PlenumCase) input = city_gate();
    g_autoptr(PlenumResult) untouched = simulate_first(input);
    g_autoptr(PlenumRun) run = start_run(input);
    for (guint i = 0; i < G_N_ELEMENTS(rows); i++) {
        g_assert_true(plenum_run_advance(run, 1000.0 * (i + 1), NULL, NULL));
        g_autoptr(PlenumSample) now = plenum_run_observe(run);
        g_assert_cmpfloat(now->time, ==, 1000.0 * (i + 1));
        g_assert_true(plenum_run_add_rows(run, &rows[i], 1, NULL));
    }
    g_assert_false(plenum_run_add_rows(run, rows, 1, NULL));
    g_assert_false(plenum_run_add_rows(run, &(PlenumRow){4000, "nowhere"}, 1, NULL));
    g_assert_true(plenum_run_advance(run, INFINITY, NULL, NULL));

    PlenumResult *live = plenum_run_result(run);
    g_autoptr(PlenumResult) batch = simulate_first(plenum_result_input(live));
    g_assert_cmpfloat_with_epsilon(flow_at(live, "e", 1440), 25, 1e-3);
    assert_same_town(live, batch);

    g_assert_true(plenum_run_rewind(run, 950, NULL));
    g_assert_cmpfloat(plenum_run_time(run), ==, 900);
    g_assert_true(plenum_run_advance(run, INFINITY, NULL, NULL));
    assert_same_town(plenum_run_result(run), untouched);
}

static void pause_run(const PlenumSample *sample, gpointer run)
{
    plenum_run_pause(run);
}

static void test_pause_and_cancel(void)
{
    g_autoptr(PlenumCase) input = city_gate();
    g_autoptr(PlenumRun) run = start_run(input);
    plenum_run_set_sample_func(run, pause_run, run);
    g_assert_true(plenum_run_advance(run, 7200, NULL, NULL));
    g_assert_cmpuint(plenum_result_count(plenum_run_result(run)), ==, 1);
    plenum_run_set_sample_func(run, NULL, NULL);

    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_autoptr(GError) error = NULL;
    g_cancellable_cancel(cancellable);
    g_assert_false(plenum_run_advance(run, 7200, cancellable, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    g_assert_true(plenum_run_advance(run, 7200, NULL, NULL));
    g_assert_cmpint(plenum_result_outcome(plenum_run_result(run)), ==, PLENUM_OUTCOME_COMPLETE);
}

static void test_start_from_a_sample(void)
{
    g_autoptr(PlenumCase) input = city_gate();
    PlenumRow *throttle = build_row(input, 180, "e", PLENUM_QUANTITY_Q_MAX, 25);
    g_autoptr(PlenumResult) whole = simulate_first(input);
    throttle->time = 0;
    plenum_scenario_start_from(plenum_case_scenario(input, 0), whole,
                               plenum_result_sample_at(whole, 1800));
    g_autoptr(PlenumResult) rest = simulate_first(input);
    for (int time = 0; time <= 5400; time += 900)
        g_assert_cmpfloat_with_epsilon(pressure_at(rest, "town", time),
                                       pressure_at(whole, "town", time + 1800), SOLVER_TOLERANCE);
}

/* While the regulator is shut, the town's pipe loses 30 kg/s. */
static void test_events_and_alarms(void)
{
    g_autoptr(PlenumCase) input = city_gate();
    plenum_network_arc(input->network, 2)->friction_factor = 1e-5;
    plenum_network_node(input->network, 3)->pressure_min = 35;
    build_row(input, 1000, "e", PLENUM_QUANTITY_P_OUT_MAX, 30);
    PlenumLimit limit = {g_intern_string("e"), PLENUM_LIMIT_FLOW, 200, 500, NAN, 20};
    g_array_append_val(plenum_case_scenario(input, 0)->limits, limit);
    g_autoptr(PlenumResult) result = simulate_first(input);
    double seconds_per_bar = 10000 * G_PI / 16 * 1e5 * 16.043 / (PLENUM_GAS_CONSTANT * 283.15) / 30;

    g_autoptr(GArray) events = plenum_result_dup_events(result);
    const PlenumEvent *event = &g_array_index(events, PlenumEvent, 0);
    g_assert_cmpuint(events->len, ==, 3);
    g_assert_cmpint(event[1].status.state, ==, PLENUM_STATE_CLOSED);
    g_assert_cmpint(event[1].status.pushing, ==, PLENUM_QUANTITY_P_OUT_MAX);
    g_assert_cmpfloat(event[1].time, ==, 1000);
    g_assert_cmpint(event[2].status.holding, ==, PLENUM_QUANTITY_P_OUT_MAX);
    g_assert_cmpfloat_with_epsilon(event[2].time, 1000 + 10 * seconds_per_bar, 2);

    g_autoptr(GArray) alarms = plenum_result_dup_alarms(result);
    const PlenumAlarm *alarm = &g_array_index(alarms, PlenumAlarm, 0);
    g_assert_cmpuint(alarms->len, ==, 2);
    g_assert_cmpfloat(alarm[0].from, ==, 200);
    g_assert_cmpfloat(alarm[0].to, ==, 500);
    g_assert_cmpfloat_with_epsilon(alarm[1].from, 1000 + 5 * seconds_per_bar, 2);
    g_assert_cmpfloat_with_epsilon(alarm[1].worst, 30, 0.05);
}

static void assert_stops(const PlenumCase *input, PlenumCause cause, const char *pattern,
                         guint least_samples)
{
    g_autoptr(PlenumRun) run = start_run(input);
    g_autoptr(GError) error = NULL;
    g_assert_false(plenum_run_advance(run, INFINITY, NULL, &error));
    g_assert_error(error, PLENUM_ERROR, PLENUM_ERROR_NO_SOLUTION);
    g_assert_cmpint(plenum_error_cause(error), ==, cause);
    g_assert_cmpint(plenum_result_cause(plenum_run_result(run)), ==, cause);
    g_test_message("%s", error->message);
    g_assert_true(g_pattern_match_simple(pattern, error->message));
    g_assert_cmpstr(plenum_result_failure(plenum_run_result(run)), ==, error->message);
    g_assert_cmpuint(plenum_result_count(plenum_run_result(run)), >=, least_samples);
}

static void test_failures_name_their_cause(void)
{
    g_autoptr(PlenumCase) starved = city_gate();
    plenum_scenario_add_mode(plenum_case_scenario(starved, 0), 900, "e", PLENUM_MODE_CLOSED);
    for (PlenumScheme scheme = 0; scheme < plenum_schemes.count; scheme++) {
        plenum_case_scenario(starved, 0)->settings.scheme = scheme;
        assert_stops(starved, PLENUM_CAUSE_DEPLETION, "*stops at 00:*“town” falls to nothing*", 10);
    }

    g_autoptr(PlenumCase) overfilled = city_gate();
    overfilled->gas.z_model = PLENUM_Z_PAPAY;
    build_row(overfilled, 900, "town", PLENUM_QUANTITY_INFLOW, 100);
    assert_stops(overfilled, PLENUM_CAUSE_OVERPRESSURE, "*“town” rises above*", 10);

    g_autoptr(PlenumCase) shorted = build_case("high low");
    plenum_network_add_arc(shorted->network, "v", PLENUM_ARC_VALVE, "high", "low");
    build_row(shorted, 0, "high", PLENUM_QUANTITY_PRESSURE, 60);
    build_row(shorted, 0, "low", PLENUM_QUANTITY_PRESSURE, 50);
    assert_stops(shorted, PLENUM_CAUSE_UNLIMITED_FLOW, "*Nothing limits the flow through “v”*", 0);
}

static void test_start_with_a_far_supply(void)
{
    g_autoptr(PlenumCase) input = build_case("well town flare");
    build_pipe(input, "long", "well", "town")->length = 200000;
    build_pipe(input, "short", "town", "flare")->diameter = 0.1;
    build_row(input, 0, "well", PLENUM_QUANTITY_INFLOW, 40);
    build_row(input, 0, "town", PLENUM_QUANTITY_INFLOW, -39.5);
    build_row(input, 0, "flare", PLENUM_QUANTITY_PRESSURE, 2);
    g_autoptr(PlenumResult) result = simulate_first(input);
    g_assert_cmpfloat_with_epsilon(flow_at(result, "short", 0), 0.5, 1e-4);
}

static void test_start_across_a_stub(void)
{
    g_autoptr(PlenumCase) input = build_case("high middle low");
    build_pipe(input, "stub", "high", "middle")->length = 1;
    build_pipe(input, "short", "middle", "low")->length = 49;
    build_row(input, 0, "high", PLENUM_QUANTITY_PRESSURE, 60);
    build_row(input, 0, "low", PLENUM_QUANTITY_PRESSURE, 42);
    g_autoptr(PlenumResult) result = simulate_first(input);
    g_assert_cmpfloat_with_epsilon(pressure_at(result, "middle", 7200),
                                   sqrt(3600 - (3600 - 1764) / 50.0), 1e-4);
}

static void test_warns_outside_the_z_range(void)
{
    g_autoptr(PlenumCase) input = city_gate();
    input->gas.z_model = PLENUM_Z_AGA;
    build_row(input, 900, "s", PLENUM_QUANTITY_PRESSURE, 80);
    g_autoptr(PlenumResult) result = simulate_first(input);
    g_auto(GStrv) warnings = plenum_result_dup_warnings(result);
    g_assert_true(g_pattern_match_simple("At 00:15*“s”*70 bar*", warnings[0]));
    g_assert_cmpfloat_with_epsilon(pressure_at(result, "s", 900), 60, 1e-5);
}

static void test_refuses_what_would_not_fit(void)
{
    static const struct {
        double horizon, output_step, cell_length;
    } sizes[] = {{1e12, 180, NAN}, {1e12, 1e7, NAN}, {86400, 180, 1e-3}};
    for (guint i = 0; i < G_N_ELEMENTS(sizes); i++) {
        g_autoptr(PlenumCase) input = city_gate();
        PlenumScenario *day = plenum_case_scenario(input, 0);
        plenum_network_arc(input->network, 1)->length =
            plenum_network_arc(input->network, 2)->length = 500;
        day->horizon = sizes[i].horizon;
        day->output_step = sizes[i].output_step;
        day->settings.cell_length = sizes[i].cell_length;
        g_autoptr(GError) error = NULL;
        g_assert_null(plenum_run_new(input, day, &error));
        g_assert_error(error, PLENUM_ERROR, PLENUM_ERROR_INPUT);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/run/live-equals-batch", test_live_equals_batch);
    g_test_add_func("/run/pause-and-cancel", test_pause_and_cancel);
    g_test_add_func("/run/start-from-a-sample", test_start_from_a_sample);
    g_test_add_func("/run/events-and-alarms", test_events_and_alarms);
    g_test_add_func("/run/failures-name-their-cause", test_failures_name_their_cause);
    g_test_add_func("/run/start-with-a-far-supply", test_start_with_a_far_supply);
    g_test_add_func("/run/start-across-a-stub", test_start_across_a_stub);
    g_test_add_func("/run/warns-outside-the-z-range", test_warns_outside_the_z_range);
    g_test_add_func("/run/refuses-what-would-not-fit", test_refuses_what_would_not_fit);
    return g_test_run();
}
