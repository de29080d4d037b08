#include "model/scenario.h"

#include <math.h>

static void test_steps_and_ramps(void)
{
    g_autoptr(PlenumScenario) day = plenum_scenario_new("day");
    plenum_scenario_add_row(day, 300, "rg", PLENUM_QUANTITY_Q_MAX, NAN);
    plenum_scenario_add_row(day, 200, "rg", PLENUM_QUANTITY_Q_MAX, 30)->ramp = TRUE;
    plenum_scenario_add_row(day, 0, "rg", PLENUM_QUANTITY_Q_MAX, 5);
    plenum_scenario_add_row(day, 100, "rg", PLENUM_QUANTITY_Q_MAX, 10);
    g_autoptr(PlenumTracks) tracks = plenum_tracks_new(day->timeline);
    PlenumTrack track = plenum_tracks_find(tracks, g_intern_string("rg"), PLENUM_QUANTITY_Q_MAX);

    g_assert_cmpfloat(plenum_track_value(track, 0, PLENUM_SIDE_BEFORE), ==, 5);
    g_assert_cmpfloat(plenum_track_value(track, 100, PLENUM_SIDE_BEFORE), ==, 5);
    g_assert_cmpfloat(plenum_track_value(track, 100, PLENUM_SIDE_AFTER), ==, 10);
    g_assert_cmpfloat(plenum_track_value(track, 150, PLENUM_SIDE_AFTER), ==, 20);
    g_assert_true(isnan(plenum_track_value(track, 300, PLENUM_SIDE_AFTER)));
}

static void test_inflow_releases_pressure(void)
{
    g_autoptr(PlenumScenario) day = plenum_scenario_new("day");
    const char *node = plenum_scenario_add_row(day, 0, "s", PLENUM_QUANTITY_PRESSURE, 60)->element;
    plenum_scenario_add_row(day, 100, node, PLENUM_QUANTITY_INFLOW, 0);
    g_autoptr(PlenumTracks) tracks = plenum_tracks_new(day->timeline);

    g_assert_cmpfloat(plenum_tracks_held_pressure(tracks, node, 100, PLENUM_SIDE_BEFORE), ==, 60);
    g_assert_true(isnan(plenum_tracks_held_pressure(tracks, node, 100, PLENUM_SIDE_AFTER)));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/timeline/steps-and-ramps", test_steps_and_ramps);
    g_test_add_func("/timeline/inflow-releases-pressure", test_inflow_releases_pressure);
    return g_test_run();
}
