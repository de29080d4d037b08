#include "instances.h"
#include "optimize/comparison.h"
#include "support/build.h"
#include "support/files.h"

#include <math.h>

static void test_replay(void)
{
    g_autoptr(PlenumCase) input = load_case("one-regulator");
    PlenumSettings *settings = &plenum_case_scenario(input, 0)->settings;
    settings->optimizer_step = 180;
    g_autoptr(PlenumPlan) constant_z = optimize_first(input, PLENUM_GOAL_REPLAY);
    settings->linear_storage = PLENUM_STORAGE_EXACT;
    g_autoptr(PlenumPlan) plan = optimize_first(input, PLENUM_GOAL_REPLAY);
    g_assert_cmpint(plan->status, ==, PLENUM_PLAN_FEASIBLE);
    g_assert_cmpuint(plan->changes, ==, 11);
    g_assert_cmpuint(plenum_result_count(plan->predicted), ==, 241);
    PlenumErrors errors = plenum_compare(plan->predicted, plan->simulated);
    g_assert_cmpfloat(errors.pressure_final, <=, 0.0005);
    g_assert_cmpfloat(errors.flow_final, <=, 0.003);
    g_assert_cmpstr(plenum_status_key(status_at(plan->predicted, "rg", 12 * HOUR)), ==, "p_in_min");

    /* An hour at 1 kg/s, with 5490 or 4889 kg per bar. */
    g_assert_cmpfloat_with_epsilon(pressure_at(plan->predicted, "n_in", HOUR), 50.656, 0.005);
    g_assert_cmpfloat_with_epsilon(pressure_at(constant_z->predicted, "n_in", HOUR), 50.736, 0.005);
}

static void test_replay_climbs(void)
{
    g_autoptr(PlenumCase) input = build_station(PLENUM_ARC_VALVE);
    plenum_network_node(input->network, 3)->height = 800;
    plenum_network_arc(input->network, 2)->length = 90000;
    build_row(input, 0, "town", PLENUM_QUANTITY_INFLOW, -40);
    plenum_scenario_add_mode(plenum_case_scenario(input, 0), 5400, "e", PLENUM_MODE_CLOSED);
    plenum_case_scenario(input, 0)->settings.optimizer_step = 60;
    g_autoptr(PlenumPlan) plan = optimize_first(input, PLENUM_GOAL_REPLAY);
    g_assert_cmpfloat_with_epsilon(pressure_at(plan->predicted, "town", 5400),
                                   pressure_at(plan->simulated, "town", 5400), 0.01);
    g_assert_cmpfloat_with_epsilon(flow_at(plan->predicted, "e", 7200), 0, 1e-6);
    g_assert_cmpfloat_with_epsilon(pressure_at(plan->predicted, "town", 7200),
                                   pressure_at(plan->simulated, "town", 7200), 0.1);
}

static void test_simplify(void)
{
    g_autoptr(PlenumCase) input = load_case("one-regulator");
    g_autoptr(PlenumResult) given = simulate_first(input);
    for (guint storage = 0; storage < plenum_linear_storages.count; storage++) {
        plenum_case_scenario(input, 0)->settings.linear_storage = storage;
        g_autoptr(PlenumPlan) plan = optimize_first(input, PLENUM_GOAL_SIMPLIFY);
        assert_plan_holds(input, plan);
        g_assert_cmpuint(plan->changes, <=, 8);
        g_assert_cmpint(plan->status, ==, PLENUM_PLAN_OPTIMAL);
        g_assert_cmpstr(plan->scenario->name, ==, "optimized");
        for (guint step = 0; step <= 48; step++)
            for (guint end = 0; end < 2; end++) {
                const char *node = end ? "n_out" : "n_in";
                g_assert_cmpfloat_with_epsilon(pressure_at(plan->simulated, node, 900 * step),
                                               pressure_at(given, node, 900 * step), 0.02);
            }
    }
}

static void test_simplify_ramps(void)
{
    g_autoptr(PlenumCase) input = build_station(PLENUM_ARC_REGULATOR);
    build_row(input, 0, "town", PLENUM_QUANTITY_INFLOW, -10);
    build_row(input, 0, "e", PLENUM_QUANTITY_P_OUT_MAX, 40);
    build_row(input, HOUR, "e", PLENUM_QUANTITY_P_OUT_MAX, 44)->ramp = TRUE;
    build_row(input, 0, "e", PLENUM_QUANTITY_P_IN_MIN, 30);
    build_row(input, 1000, "e", PLENUM_QUANTITY_P_IN_MIN, 35)->ramp = TRUE;
    build_row(input, 2000, "e", PLENUM_QUANTITY_P_IN_MIN, NAN);
    g_autoptr(PlenumPlan) plan = optimize_first(input, PLENUM_GOAL_SIMPLIFY);
    assert_plan_holds(input, plan);
    g_assert_cmpuint(plan->changes, ==, 1);
    g_assert_cmpfloat_with_epsilon(pressure_at(plan->simulated, "b", HOUR / 2), 42, 0.01);
}

static void test_simplify_reports_broken_limits(void)
{
    g_autoptr(PlenumCase) input = load_case("plan-windows");
    build_row(input, HOUR, "rg", PLENUM_QUANTITY_P_IN_MAX, 90);
    g_autoptr(PlenumPlan) plan = optimize_first(input, PLENUM_GOAL_SIMPLIFY);
    g_assert_cmpuint(plan->changes, ==, 0);
    g_assert_false(plan->verified);
    g_assert_nonnull(strstr(plan->reason, "“n_out” is 4.49 bar above its maximum of 45.5 bar"));
}

/* The report's second scenario, at the times that it gave its simulators. */
static void test_reports_plan(void)
{
    static const struct {
        double minute;
        PlenumQuantity target;
        double value, outlet;
    } rows[] = {
        {52, PLENUM_QUANTITY_Q_MAX, 13, 50},          {112, PLENUM_QUANTITY_Q_MAX, 6, 48.68},
        {142, PLENUM_QUANTITY_P_OUT_MIN, 48.5, 48.5}, {202, PLENUM_QUANTITY_P_OUT_MAX, 47, 47},
        {292, PLENUM_QUANTITY_P_OUT_MAX, 45, 45},     {382, PLENUM_QUANTITY_P_OUT_MAX, 46, 46},
        {412, PLENUM_QUANTITY_P_OUT_MAX, 46.5, 46.5}, {442, PLENUM_QUANTITY_P_OUT_MAX, 47, 47},
    };
    g_autoptr(PlenumCase) input = load_case("one-regulator");
    PlenumScenario *day = plenum_case_scenario(input, 0);
    day->output_step = 60;
    for (guint i = day->timeline->len; i-- > 0;)
        if (g_array_index(day->timeline, PlenumRow, i).time > 0)
            g_array_remove_index(day->timeline, i);
    for (guint i = 0; i < G_N_ELEMENTS(rows); i++)
        build_row(input, 60 * rows[i].minute, "rg", rows[i].target, rows[i].value);
    g_autoptr(PlenumResult) result = simulate_first(input);
    for (guint i = 0; i < G_N_ELEMENTS(rows); i++) {
        double next = i + 1 < G_N_ELEMENTS(rows) ? 60 * rows[i + 1].minute : day->horizon;
        g_assert_cmpfloat_with_epsilon(pressure_at(result, "n_r", next), rows[i].outlet, 0.02);
    }
}

typedef struct {
    const char *name;
    guint changes;
} Goal;

static void test_plan(gconstpointer data)
{
    const Goal *goal = data;
    g_autoptr(PlenumCase) input = load_case(goal->name);
    g_autoptr(PlenumPlan) plan = plan_until(input, goal->changes);
    assert_plan_holds(input, plan);
    g_assert_cmpuint(plan->changes, <=, goal->changes);
    for (guint i = 0; i < plan->scenario->timeline->len; i++) {
        PlenumRow row = g_array_index(plan->scenario->timeline, PlenumRow, i);
        if (row.quantity < PLENUM_N_TARGETS && row.time > 0) {
            g_assert_cmpfloat(fmod(row.time, 900), ==, 420);
            g_assert_cmpfloat(row.value, ==, round(100 * row.value) / 100);
        }
    }
}

static void test_gaslib(void)
{
    g_autofree char *data = shared_file("data");
    if (!data)
        return;
    g_autoptr(PlenumCase) input = gaslib_windows(data);
    g_autoptr(PlenumPlan) plan = plan_until(input, G_MAXUINT);
    assert_plan_holds(input, plan);
    g_assert_cmpuint(plan->changes, >=, 3);
    g_assert_cmpuint(plan->changes, <=, 4);
}

static void test_changes_are_small(void)
{
    g_autoptr(PlenumCase) input = build_station(PLENUM_ARC_REGULATOR);
    build_row(input, 0, "town", PLENUM_QUANTITY_INFLOW, -10);
    build_row(input, 0, "e", PLENUM_QUANTITY_P_OUT_MAX, 20);
    add_window(input, "town", HOUR, NAN, 22, NAN);
    g_autoptr(PlenumPlan) plan = optimize_first(input, PLENUM_GOAL_PLAN);
    assert_plan_holds(input, plan);
    g_assert_cmpfloat_with_epsilon(pressure_at(plan->simulated, "b", 2 * HOUR), 23, 0.01);
}

static void test_nothing_to_do(void)
{
    g_autoptr(PlenumCase) input = load_case("one-regulator");
    g_autoptr(PlenumPlan) plan = optimize_first(input, PLENUM_GOAL_PLAN);
    g_assert_cmpint(plan->status, ==, PLENUM_PLAN_OPTIMAL);
    g_assert_cmpuint(plan->changes, ==, 0);
    assert_plan_holds(input, plan);
}

static void test_mends_a_day_that_fails(void)
{
    g_autoptr(PlenumCase) input = build_station(PLENUM_ARC_REGULATOR);
    plenum_case_scenario(input, 0)->horizon = 6 * HOUR;
    build_row(input, 0, "town", PLENUM_QUANTITY_INFLOW, -5);
    build_row(input, HOUR, "town", PLENUM_QUANTITY_INFLOW, -20);
    build_row(input, 0, "e", PLENUM_QUANTITY_P_OUT_MAX, 40);
    build_row(input, 0, "e", PLENUM_QUANTITY_Q_MAX, 6);
    g_assert_null(plenum_simulate(input, plenum_case_scenario(input, 0), NULL, NULL));
    g_autoptr(PlenumPlan) plan = plan_until(input, 1);
    assert_plan_holds(input, plan);
    g_assert_cmpuint(plan->changes, ==, 1);

    g_autoptr(GError) error = NULL;
    g_assert_null(plenum_optimize(input, plenum_case_scenario(input, 0),
                                  &(PlenumOptimizeOptions){PLENUM_GOAL_SIMPLIFY}, NULL, &error));
    g_assert_error(error, PLENUM_ERROR, PLENUM_ERROR_NO_SOLUTION);
}

static void assert_infeasible(const PlenumCase *input, const char *reason)
{
    g_autoptr(PlenumPlan) plan = optimize_first(input, PLENUM_GOAL_PLAN);
    g_test_message("%s", plan->reason);
    g_assert_cmpint(plan->status, ==, PLENUM_PLAN_INFEASIBLE);
    g_assert_null(plan->scenario);
    g_assert_true(g_pattern_match_simple(reason, plan->reason));
}

static void test_infeasible(void)
{
    /* Shut from the start, the outlet loses 10 kg/s at 5430 kg per bar: 6.6 bar in an hour. */
    g_autoptr(PlenumCase) too_fast = load_case("plan-windows");
    g_array_set_size(plenum_case_scenario(too_fast, 0)->limits, 0);
    add_window(too_fast, "n_out", HOUR, 2 * HOUR, NAN, 40);
    assert_infeasible(too_fast,
                      "*at 01:00 “n_out” is at least 3.3* bar above its maximum of 40.0*");

    g_autoptr(PlenumCase) uphill = load_case("plan-3-towns");
    g_array_set_size(plenum_case_scenario(uphill, 0)->limits, 0);
    add_window(uphill, "town1", 6 * HOUR, 7 * HOUR, 75, NAN);
    assert_infeasible(uphill, "*“town1” is at least 5.* bar below its minimum of 75.0 bar*");

    g_autoptr(PlenumCase) at_start = load_case("plan-windows");
    add_window(at_start, "n_r", 0, HOUR, 52, NAN);
    assert_infeasible(at_start, "*at 00:00 “n_r” is at least 2.0 bar below its minimum of 52.0*");
}

static void test_cancelled_before_a_plan(void)
{
    g_autoptr(PlenumCase) input = load_case("plan-windows");
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_cancellable_cancel(cancellable);
    g_autoptr(PlenumPlan) plan =
        plenum_optimize(input, plenum_case_scenario(input, 0),
                        &(PlenumOptimizeOptions){PLENUM_GOAL_PLAN}, cancellable, NULL);
    g_assert_cmpint(plan->status, ==, PLENUM_PLAN_NOT_FOUND);
    g_assert_nonnull(strstr(plan->reason, "stopped"));
}

static void test_refuses_endless_steps(void)
{
    g_autoptr(PlenumCase) input = load_case("plan-windows");
    plenum_case_scenario(input, 0)->settings.optimizer_step = 1e-3;
    g_autoptr(GError) error = NULL;
    g_assert_null(plenum_optimize(input, plenum_case_scenario(input, 0),
                                  &(PlenumOptimizeOptions){PLENUM_GOAL_PLAN}, NULL, &error));
    g_assert_error(error, PLENUM_ERROR, PLENUM_ERROR_INPUT);
    g_assert_nonnull(strstr(error->message, "optimizer_step"));
}

int main(int argc, char **argv)
{
    static const Goal goals[] = {{"plan-windows", 3}, {"plan-3-towns", 6}, {"plan-10-towns", 20}};
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/goals/replay", test_replay);
    g_test_add_func("/goals/replay-climbs", test_replay_climbs);
    g_test_add_func("/goals/simplify", test_simplify);
    g_test_add_func("/goals/simplify-ramps", test_simplify_ramps);
    g_test_add_func("/goals/simplify-reports-broken-limits", test_simplify_reports_broken_limits);
    g_test_add_func("/goals/reports-plan", test_reports_plan);
    for (guint i = 0; i < G_N_ELEMENTS(goals); i++) {
        g_autofree char *path = g_strconcat("/goals/", goals[i].name, NULL);
        g_test_add_data_func(path, &goals[i], test_plan);
    }
    g_test_add_func("/goals/gaslib", test_gaslib);
    g_test_add_func("/goals/changes-are-small", test_changes_are_small);
    g_test_add_func("/goals/nothing-to-do", test_nothing_to_do);
    g_test_add_func("/goals/mends-a-day-that-fails", test_mends_a_day_that_fails);
    g_test_add_func("/goals/infeasible", test_infeasible);
    g_test_add_func("/goals/cancelled-before-a-plan", test_cancelled_before_a_plan);
    g_test_add_func("/goals/refuses-endless-steps", test_refuses_endless_steps);
    return g_test_run();
}
