#include "model/check.h"
#include "support/build.h"
#include "support/scratch.h"
#include "training/disturbance.h"
#include "training/exercise.h"

#include <math.h>

/* The demand ramps from 10 to 20 kg/s and back, and the supply from 60 to 64 bar. */
static PlenumCase *build_day(void)
{
    PlenumCase *input = build_station(PLENUM_ARC_COMPRESSOR);
    build_row(input, 0, "town", PLENUM_QUANTITY_INFLOW, -10);
    build_row(input, 3000, "town", PLENUM_QUANTITY_INFLOW, -20)->ramp = TRUE;
    build_row(input, 6000, "town", PLENUM_QUANTITY_INFLOW, -10)->ramp = TRUE;
    build_row(input, 6000, "s", PLENUM_QUANTITY_PRESSURE, 64)->ramp = TRUE;
    build_row(input, 0, "e", PLENUM_QUANTITY_P_OUT_MAX, 70);
    return input;
}

static PlenumTracks *add(PlenumCase *input, PlenumDisturbance disturbance)
{
    PlenumScenario *scenario = plenum_case_scenario(input, 0);
    g_autoptr(GError) error = NULL;
    plenum_disturbance_add(input->network, scenario, &disturbance, &error);
    g_assert_no_error(error);
    g_autoptr(GPtrArray) problems = plenum_problems_new();
    plenum_check_case(input, problems);
    g_assert_cmpuint(problems->len, ==, 0);
    return plenum_tracks_new(scenario->timeline);
}

static double demand(const PlenumTracks *tracks, double time)
{
    return -plenum_track_value(
        plenum_tracks_find(tracks, g_intern_string("town"), PLENUM_QUANTITY_INFLOW), time,
        PLENUM_SIDE_AFTER);
}

static void test_peak(void)
{
    static const double spans[][2] = {{1500, 4500}, {3000, 6000}, {600, 3000}, {6300, NAN}};
    for (guint i = 0; i < G_N_ELEMENTS(spans); i++) {
        double from = spans[i][0], until = spans[i][1];
        g_autoptr(PlenumCase) input = build_day();
        PlenumScenario *scenario = plenum_case_scenario(input, 0);
        g_autoptr(PlenumTracks) before = plenum_tracks_new(scenario->timeline);
        g_autoptr(PlenumTracks) after =
            add(input, (PlenumDisturbance){PLENUM_DISTURBANCE_PEAK, "town", from, until, 15});
        g_autoptr(PlenumScenario) seen = plenum_exercise_as_seen(scenario, from - 10);
        g_autoptr(PlenumTracks) forecast = plenum_tracks_new(seen->timeline);

        for (int time = 50; time < 7200; time += 100) {
            double extra = time > from && !(time > until) ? 15 : 0;
            g_assert_cmpfloat_with_epsilon(demand(after, time), demand(before, time) + extra, 1e-9);
            g_assert_cmpfloat(demand(forecast, time), <=, 20);
        }
    }
}

static void test_trip(void)
{
    g_autoptr(PlenumCase) input = build_day();
    plenum_scenario_add_mode(plenum_case_scenario(input, 0), 1200, "e", PLENUM_MODE_BYPASS);
    plenum_tracks_free(add(input, (PlenumDisturbance){PLENUM_DISTURBANCE_TRIP, "e", 900, 1800}));
    g_autoptr(PlenumResult) result = simulate_first(input);
    g_assert_cmpint(status_at(result, "e", 720).state, ==, PLENUM_STATE_HOLDING);
    g_assert_cmpint(status_at(result, "e", 1620).state, ==, PLENUM_STATE_CLOSED);
    g_assert_cmpint(status_at(result, "e", 2160).state, ==, PLENUM_STATE_BYPASS);
}

static void test_lost_supply(void)
{
    g_autoptr(PlenumCase) input = build_day();
    plenum_tracks_free(
        add(input, (PlenumDisturbance){PLENUM_DISTURBANCE_LOST_SUPPLY, "s", 1800, 2700}));
    g_autoptr(PlenumResult) result = simulate_first(input);
    int supply = plenum_result_layout(result)->boundary[0];
    g_assert_cmpfloat_with_epsilon(pressure_at(result, "s", 900), 60.6, 0.01);
    g_assert_cmpfloat(plenum_result_sample_at(result, 2520)->inflow[supply], ==, 0);
    g_assert_cmpfloat_with_epsilon(pressure_at(result, "s", 3600), 62.4, 0.01);
    g_assert_true(plenum_exercise_is_disturbed(plenum_case_scenario(input, 0), "s",
                                               PLENUM_QUANTITY_INFLOW, 2000));
    g_assert_false(plenum_exercise_is_disturbed(plenum_case_scenario(input, 0), "s",
                                                PLENUM_QUANTITY_PRESSURE, 3000));
}

static void test_refusals(void)
{
    static const struct {
        PlenumDisturbance disturbance;
        const char *message;
    } cases[] = {
        {{PLENUM_DISTURBANCE_TRIP, "e", 0, NAN}, "must begin after 00:00 and before 02:00"},
        {{PLENUM_DISTURBANCE_TRIP, "e", 600, 600}, "must end after 00:10"},
        {{PLENUM_DISTURBANCE_TRIP, "p1", 600, NAN}, "cannot befall “p1”"},
        {{PLENUM_DISTURBANCE_PEAK, "town", 600, NAN, -3}, "above zero"},
        {{PLENUM_DISTURBANCE_PEAK, "s", 600, NAN, 3}, "cannot befall “s”"},
        {{PLENUM_DISTURBANCE_LOST_SUPPLY, "town", 600, NAN}, "cannot befall “town”"},
    };
    g_autoptr(PlenumCase) input = build_day();
    PlenumScenario *scenario = plenum_case_scenario(input, 0);
    guint rows = scenario->timeline->len;
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_false(
            plenum_disturbance_add(input->network, scenario, &cases[i].disturbance, &error));
        assert_contains(error->message, cases[i].message);
        g_assert_cmpuint(scenario->timeline->len, ==, rows);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/disturbance/peak", test_peak);
    g_test_add_func("/disturbance/trip", test_trip);
    g_test_add_func("/disturbance/lost-supply", test_lost_supply);
    g_test_add_func("/disturbance/refusals", test_refusals);
    return g_test_run();
}
