#include "support/build.h"
#include "support/scratch.h"
#include "training/exercise.h"
#include "training/score.h"
#include "training/session.h"

#include <math.h>

#define HOUR 3600.0

/* Six hours of a regulator that holds 40 bar for a town that takes 10 kg/s. */
static PlenumCase *build_day(void)
{
    PlenumCase *input = build_station(PLENUM_ARC_REGULATOR);
    plenum_network_arc(input->network, plenum_network_find_arc(input->network, "e"))->capacity = 40;
    plenum_case_scenario(input, 0)->horizon = 6 * HOUR;
    build_row(input, 0, "town", PLENUM_QUANTITY_INFLOW, -10);
    build_row(input, 0, "e", PLENUM_QUANTITY_P_OUT_MAX, 40);
    return input;
}

static void make_exercise(PlenumCase *input)
{
    PlenumExercise *exercise = &plenum_case_scenario(input, 0)->exercise;
    const char *control = g_intern_string("e");
    exercise->briefing = g_strdup("Keep the town supplied.");
    g_array_append_val(exercise->controls, control);
}

static void advance(PlenumSession *session, double until)
{
    g_autoptr(GError) error = NULL;
    plenum_session_advance(session, until, NULL, &error);
    g_assert_no_error(error);
}

static PlenumSession *start(const PlenumCase *input)
{
    g_autoptr(GError) error = NULL;
    PlenumSession *session = plenum_session_new(input, plenum_case_scenario(input, 0), &error);
    g_assert_no_error(error);
    advance(session, 0);
    return session;
}

static void set(PlenumSession *session, PlenumQuantity quantity, double value)
{
    g_autoptr(GError) error = NULL;
    plenum_session_set(session, &(PlenumRow){0, "e", quantity, .value = value}, &error);
    g_assert_no_error(error);
}

static void assert_refused(PlenumSession *session, PlenumRow row, const char *part)
{
    g_autoptr(GError) error = NULL;
    g_assert_false(plenum_session_set(session, &row, &error));
    g_assert_error(error, PLENUM_ERROR, PLENUM_ERROR_INPUT);
    assert_contains(error->message, part);
}

static double seen_value(PlenumSession *session, const char *element, PlenumQuantity quantity,
                         double time)
{
    g_autoptr(PlenumResult) snapshot = plenum_session_snapshot(session);
    g_autoptr(PlenumTracks) tracks =
        plenum_tracks_new(plenum_case_scenario(plenum_result_input(snapshot), 0)->timeline);
    return plenum_track_value(plenum_tracks_find(tracks, g_intern_string(element), quantity), time,
                              PLENUM_SIDE_AFTER);
}

static PlenumScore score_of(const PlenumSession *session)
{
    return plenum_score(plenum_session_exercise(session), plenum_session_result(session));
}

static void test_hidden_rows(void)
{
    g_autoptr(PlenumCase) input = build_day();
    build_row(input, HOUR, "town", PLENUM_QUANTITY_INFLOW, -20)->hidden = TRUE;
    build_row(input, 2 * HOUR, "b", PLENUM_QUANTITY_INFLOW, -5)->hidden = TRUE;
    g_autoptr(PlenumSession) session = start(input);

    advance(session, HOUR - 1);
    g_assert_cmpfloat(seen_value(session, "town", PLENUM_QUANTITY_INFLOW, 5 * HOUR), ==, -10);
    advance(session, HOUR);
    g_assert_cmpfloat(seen_value(session, "town", PLENUM_QUANTITY_INFLOW, 5 * HOUR), ==, -20);
    g_assert_true(isnan(seen_value(session, "b", PLENUM_QUANTITY_INFLOW, 5 * HOUR)));

    /* A node that has only hidden rows must not shift the values of the others. */
    advance(session, 1.5 * HOUR);
    g_autoptr(PlenumResult) snapshot = plenum_session_snapshot(session);
    int town = plenum_network_find_node(input->network, "town");
    int boundary = plenum_result_layout(snapshot)->boundary[town];
    g_assert_cmpfloat(plenum_result_sample_at(snapshot, INFINITY)->inflow[boundary], ==, -20);

    g_assert_true(plenum_session_rewind(session, HOUR / 2, NULL));
    g_assert_cmpfloat(seen_value(session, "town", PLENUM_QUANTITY_INFLOW, 5 * HOUR), ==, -10);
}

static void test_hidden_ramps(void)
{
    g_autoptr(PlenumCase) input = build_day();
    PlenumRow *peak = build_row(input, 2 * HOUR, "town", PLENUM_QUANTITY_INFLOW, -30);
    peak->hidden = peak->ramp = TRUE;
    build_row(input, 2 * HOUR, "s", PLENUM_QUANTITY_PRESSURE, 50)->hidden = TRUE;
    build_row(input, 4 * HOUR, "s", PLENUM_QUANTITY_PRESSURE, 70)->ramp = TRUE;
    g_autoptr(PlenumSession) session = start(input);

    advance(session, HOUR);
    g_assert_cmpfloat(seen_value(session, "town", PLENUM_QUANTITY_INFLOW, HOUR / 2), ==, -15);
    g_assert_cmpfloat(seen_value(session, "town", PLENUM_QUANTITY_INFLOW, 5 * HOUR), ==, -20);
    g_assert_cmpfloat(seen_value(session, "s", PLENUM_QUANTITY_PRESSURE, HOUR / 2), ==, 60);
}

static void test_snapshot(void)
{
    g_autoptr(PlenumCase) input = build_day();
    g_autoptr(PlenumSession) session = start(input);
    set(session, PLENUM_QUANTITY_Q_MAX, 9);
    advance(session, 20);
    g_autoptr(PlenumResult) early = plenum_session_snapshot(session);
    advance(session, INFINITY);
    g_autoptr(PlenumResult) late = plenum_session_snapshot(session);

    g_assert_cmpuint(plenum_result_count(early), ==, 2);
    g_assert_cmpfloat(plenum_result_sample(early, 1)->time, ==, 20);
    g_assert_cmpfloat_with_epsilon(flow_at(early, "e", 0), 10, 0.01);
    g_assert_cmpfloat_with_epsilon(flow_at(early, "e", 20), 9, 0.01);
    g_assert_cmpint(plenum_result_outcome(late), ==, PLENUM_OUTCOME_COMPLETE);
}

static void test_rules(void)
{
    g_autoptr(PlenumCase) input = build_day();
    PlenumScenario *scenario = plenum_case_scenario(input, 0);
    make_exercise(input);
    plenum_scenario_add_mode(scenario, HOUR, "e", PLENUM_MODE_CLOSED)->hidden = TRUE;
    plenum_scenario_add_mode(scenario, 1.2 * HOUR, "e", PLENUM_MODE_TARGETS)->hidden = TRUE;
    g_autoptr(PlenumSession) session = start(input);
    PlenumRow restart = {0, "e", PLENUM_QUANTITY_MODE, PLENUM_MODE_TARGETS};

    assert_refused(session, (PlenumRow){0, "town", PLENUM_QUANTITY_INFLOW}, "not yours");
    assert_refused(session, (PlenumRow){0, "nowhere", PLENUM_QUANTITY_Q_MAX}, "no element");
    assert_refused(session, (PlenumRow){0, "e", PLENUM_QUANTITY_Q_MAX, .value = -1}, "q_max");
    advance(session, HOUR);
    assert_refused(session, restart, "disturbance");
    set(session, PLENUM_QUANTITY_Q_MAX, 30);
    advance(session, 1.2 * HOUR);
    g_assert_true(plenum_session_set(session, &restart, NULL));
    advance(session, INFINITY);
    assert_refused(session, restart, "is over");
    g_assert_cmpuint(score_of(session).changes, ==, 1);
}

static void test_cutting_a_ramp_keeps_the_past(void)
{
    g_autoptr(PlenumCase) input = build_day();
    build_row(input, 4 * HOUR, "e", PLENUM_QUANTITY_P_OUT_MAX, 48)->ramp = TRUE;
    g_autoptr(PlenumSession) session = start(input);
    advance(session, 2 * HOUR);
    guint planned = score_of(session).changes;
    set(session, PLENUM_QUANTITY_P_OUT_MAX, 48);
    advance(session, 3 * HOUR);

    PlenumResult *result = plenum_session_result(session);
    g_assert_cmpfloat_with_epsilon(pressure_at(result, "b", HOUR), 42, 0.05);
    g_assert_cmpfloat_with_epsilon(pressure_at(result, "b", 3 * HOUR), 48, 0.05);
    /* The step takes the place of the ramp, which is left with nothing to change. */
    g_assert_cmpuint(score_of(session).changes, ==, planned);
}

static void test_collapse_and_rewind(void)
{
    g_autoptr(PlenumCase) input = build_day();
    g_autoptr(PlenumSession) session = start(input);
    g_autoptr(GError) error = NULL;
    advance(session, HOUR);
    set(session, PLENUM_QUANTITY_Q_MAX, 0);
    g_assert_false(plenum_session_advance(session, INFINITY, NULL, &error));
    g_assert_error(error, PLENUM_ERROR, PLENUM_ERROR_NO_SOLUTION);
    g_autoptr(PlenumResult) snapshot = plenum_session_snapshot(session);
    g_autofree char *verdict = plenum_score_verdict(score_of(session), snapshot);
    assert_contains(verdict, "Not passed. The run stops at");

    g_assert_true(plenum_session_rewind(session, HOUR, NULL));
    advance(session, INFINITY);
    g_assert_true(score_of(session).passed);
    g_assert_cmpuint(score_of(session).changes, ==, 0);
}

static void test_minutes_count_once(void)
{
    g_autoptr(PlenumCase) input = build_day();
    const char *b = g_intern_string("b");
    PlenumLimit limits[] = {{b, PLENUM_LIMIT_PRESSURE, HOUR, 2 * HOUR, 45, NAN},
                            {b, PLENUM_LIMIT_PRESSURE, 1.5 * HOUR, 2.5 * HOUR, NAN, 35},
                            {b, PLENUM_LIMIT_PRESSURE, 4 * HOUR, NAN, 40.03, NAN}};
    g_array_append_vals(plenum_case_scenario(input, 0)->limits, limits, G_N_ELEMENTS(limits));
    g_autoptr(PlenumResult) result = simulate_first(input);

    PlenumScore score = plenum_score(plenum_case_scenario(input, 0), result);
    g_assert_cmpfloat_with_epsilon(score.minutes_outside, 90, 1e-6);
    g_assert_false(score.passed);
}

static void test_locks(void)
{
    g_autoptr(PlenumCase) input = build_day();
    PlenumScenario *scenario = plenum_case_scenario(input, 0);
    plenum_network_add_arc(input->network, "other", PLENUM_ARC_REGULATOR, "a", "b");
    g_autoptr(PlenumScenario) open = plenum_exercise_lock(input->network, scenario);
    g_assert_cmpuint(open->locks->len, ==, 0);

    make_exercise(input);
    build_row(input, HOUR, "e", PLENUM_QUANTITY_Q_MAX, 5)->hidden = TRUE;
    g_autoptr(PlenumScenario) locked = plenum_exercise_lock(input->network, scenario);
    const PlenumLock *locks = &g_array_index(locked->locks, PlenumLock, 0);
    g_assert_cmpuint(locked->locks->len, ==, 2);
    g_assert_cmpstr(locks[0].element, ==, "other");
    g_assert_cmpint(locks[1].target, ==, PLENUM_QUANTITY_Q_MAX);
    g_assert_cmpfloat(locks[1].from, ==, HOUR);
}

static void play_at_random(PlenumSession *session, GRand *random)
{
    for (guint move = 1; plenum_session_time(session) < 6 * HOUR; move++) {
        if (g_rand_boolean(random))
            set(session, PLENUM_QUANTITY_P_OUT_MAX, g_rand_double_range(random, 35, 50));
        else
            set(session, PLENUM_QUANTITY_Q_MAX, g_rand_double_range(random, 12, 30));
        advance(session, plenum_session_time(session) + g_rand_double_range(random, 1, HOUR));
        if (move % 4 == 0)
            g_assert_true(plenum_session_rewind(
                session, plenum_session_time(session) - g_rand_double_range(random, 0, HOUR),
                NULL));
    }
}

static void test_live_equals_batch(void)
{
    for (guint32 seed = 1; seed <= 10; seed++) {
        g_autoptr(PlenumCase) input = build_day();
        plenum_case_scenario(input, 0)->settings.tolerance = 1e-4;
        build_row(input, 2 * HOUR, "e", PLENUM_QUANTITY_P_OUT_MAX, 44)->ramp = TRUE;
        build_row(input, 3 * HOUR, "town", PLENUM_QUANTITY_INFLOW, -14)->hidden = TRUE;
        make_exercise(input);
        g_autoptr(PlenumSession) session = start(input);
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        play_at_random(session, random);

        g_autoptr(PlenumScenario) record = plenum_session_record(session, "my day");
        g_autoptr(PlenumResult) batch = plenum_simulate(input, record, NULL, NULL);
        PlenumResult *live = plenum_session_result(session);
        g_assert_null(record->exercise.briefing);
        g_assert_cmpuint(score_of(session).changes, >, 5);
        g_assert_cmpuint(plenum_result_count(live), ==, plenum_result_count(batch));
        for (guint i = 0; i < plenum_result_count(live); i++)
            for (guint node = 0; node < input->network->nodes->len; node++)
                g_assert_cmpfloat_with_epsilon(plenum_result_sample(live, i)->pressure[node],
                                               plenum_result_sample(batch, i)->pressure[node],
                                               0.005);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/session/hidden-rows", test_hidden_rows);
    g_test_add_func("/session/hidden-ramps", test_hidden_ramps);
    g_test_add_func("/session/snapshot", test_snapshot);
    g_test_add_func("/session/rules", test_rules);
    g_test_add_func("/session/cutting-a-ramp", test_cutting_a_ramp_keeps_the_past);
    g_test_add_func("/session/collapse-and-rewind", test_collapse_and_rewind);
    g_test_add_func("/session/minutes-count-once", test_minutes_count_once);
    g_test_add_func("/session/locks", test_locks);
    g_test_add_func("/session/live-equals-batch", test_live_equals_batch);
    return g_test_run();
}
