/* Locks, ranges, spacing, and what cannot be planned. */
#include "instances.h"
#include "support/build.h"

#include <math.h>

/* The outlet is held at 40 bar, and must be near 43 in the third hour and near 38 at five. */
static PlenumCase *up_and_down(PlenumArcType type)
{
    PlenumCase *input = build_station(type);
    double lift = type == PLENUM_ARC_COMPRESSOR ? 30 : 0;
    plenum_case_scenario(input, 0)->horizon = 6 * HOUR;
    build_row(input, 0, "town", PLENUM_QUANTITY_INFLOW, -10);
    build_row(input, 0, "e", PLENUM_QUANTITY_P_OUT_MAX, 40 + lift);
    build_row(input, 0, "e", PLENUM_QUANTITY_Q_MAX, 30);
    add_window(input, "town", 2 * HOUR, 3 * HOUR, 42.5 + lift, 43.5 + lift);
    add_window(input, "town", 5 * HOUR, 5.25 * HOUR, 37 + lift, 38.5 + lift);
    return input;
}

static void add_lock(PlenumCase *input, const char *element, PlenumQuantity target, double from,
                     double to)
{
    PlenumLock lock = {g_intern_string(element), target, from, to};
    g_array_append_val(plenum_case_scenario(input, 0)->locks, lock);
}

/* The plan's target rows after time 0. */
static GArray *changes_of(const PlenumCase *input, guint enough)
{
    g_autoptr(PlenumPlan) plan = plan_until(input, enough);
    assert_plan_holds(input, plan);
    g_assert_cmpuint(plan->changes, <=, enough);
    GArray *rows = g_array_copy(plan->scenario->timeline);
    for (guint i = rows->len; i-- > 0;)
        if (g_array_index(rows, PlenumRow, i).time == 0 ||
            g_array_index(rows, PlenumRow, i).quantity >= PLENUM_N_TARGETS)
            g_array_remove_index(rows, i);
    return rows;
}

static void assert_no_plan(const PlenumCase *input, const char *reason)
{
    g_autoptr(PlenumPlan) plan = optimize_first(input, PLENUM_GOAL_PLAN);
    g_test_message("%s", plan->reason);
    g_assert_cmpint(plan->status, ==, PLENUM_PLAN_INFEASIBLE);
    g_assert_true(g_pattern_match_simple(reason, plan->reason));
}

static void test_compressor(void)
{
    g_autoptr(PlenumCase) input = up_and_down(PLENUM_ARC_COMPRESSOR);
    g_autoptr(GArray) rows = changes_of(input, 2);
    g_assert_cmpuint(rows->len, ==, 2);
    plenum_network_arc(input->network, 0)->power_max = 300;
    assert_no_plan(input, "*“town” is at least * below its minimum of 72.5 bar*");
}

static void test_locked_span(void)
{
    g_autoptr(PlenumCase) input = up_and_down(PLENUM_ARC_REGULATOR);
    add_lock(input, NULL, PLENUM_QUANTITY_NONE, HOUR / 2, 4.5 * HOUR);
    g_autoptr(GArray) rows = changes_of(input, 2);
    g_assert_cmpfloat(g_array_index(rows, PlenumRow, 0).time, <, HOUR / 2);
    g_assert_cmpfloat(g_array_index(rows, PlenumRow, 1).time, >, 4.5 * HOUR);
}

static void test_locked_target(void)
{
    g_autoptr(PlenumCase) input = up_and_down(PLENUM_ARC_REGULATOR);
    add_lock(input, "e", PLENUM_QUANTITY_P_OUT_MAX, 0, NAN);
    assert_no_plan(input, "*“town” is at least 2.6* bar below its minimum of 42.5 bar*");

    build_row(input, 4000, "e", PLENUM_QUANTITY_P_OUT_MAX, 43.2);
    g_autoptr(GArray) rows = changes_of(input, 2);
    g_assert_cmpfloat(g_array_index(rows, PlenumRow, 0).time, ==, 4000);
    g_assert_cmpfloat(g_array_index(rows, PlenumRow, 0).value, ==, 43.2);
    g_assert_cmpint(g_array_index(rows, PlenumRow, 1).quantity, ==, PLENUM_QUANTITY_Q_MAX);
}

static void test_out_of_reach(void)
{
    g_autoptr(PlenumCase) input = up_and_down(PLENUM_ARC_REGULATOR);
    plenum_network_arc(input->network, 0)->no_remote_access = TRUE;
    assert_no_plan(input, "*“town” is at least 2.6* bar below its minimum of 42.5 bar*");
    plenum_network_arc(input->network, 0)->no_remote_access = FALSE;
    add_lock(input, "e", PLENUM_QUANTITY_NONE, 0, NAN);
    assert_no_plan(input, "*“town” is at least 2.6* bar below its minimum of 42.5 bar*");
}

static void test_ranges(void)
{
    g_autoptr(PlenumCase) input = up_and_down(PLENUM_ARC_REGULATOR);
    PlenumInterval *range =
        &plenum_network_arc(input->network, 0)->target_ranges[PLENUM_QUANTITY_P_OUT_MAX];
    *range = (PlenumInterval){41, 42.8};
    g_autoptr(GArray) rows = changes_of(input, 2);
    g_assert_cmpfloat(g_array_index(rows, PlenumRow, 0).value, <=, 42.8);
    g_assert_cmpint(g_array_index(rows, PlenumRow, 1).quantity, ==, PLENUM_QUANTITY_Q_MAX);
    range->high = 42;
    assert_no_plan(input, "*“town” is at least 0.59 bar below its minimum of 42.5 bar*");
}

static void test_spacing(void)
{
    g_autoptr(PlenumCase) input = up_and_down(PLENUM_ARC_REGULATOR);
    plenum_case_scenario(input, 0)->settings.change_spacing = 4 * HOUR;
    g_autoptr(GArray) rows = changes_of(input, 2);
    g_assert_cmpfloat(g_array_index(rows, PlenumRow, 1).time -
                          g_array_index(rows, PlenumRow, 0).time,
                      >=, 4 * HOUR);
}

static void test_flow_limit(void)
{
    g_autoptr(PlenumCase) input = up_and_down(PLENUM_ARC_REGULATOR);
    add_window(input, "e", 0, NAN, NAN, 12)->quantity = PLENUM_LIMIT_FLOW;
    g_autoptr(GArray) rows = changes_of(input, 3);
    g_assert_cmpuint(rows->len, ==, 3);
}

static void test_kept_by_name(void)
{
    g_autoptr(PlenumCase) input = up_and_down(PLENUM_ARC_REGULATOR);
    plenum_network_add_node(input->network, "works");
    plenum_network_add_arc(input->network, "band", PLENUM_ARC_REGULATOR, "a", "works");
    build_row(input, 0, "works", PLENUM_QUANTITY_PRESSURE, 20);
    build_row(input, 0, "band", PLENUM_QUANTITY_Q_MIN, 2);
    build_row(input, 0, "band", PLENUM_QUANTITY_Q_MAX, 5);
    build_row(input, HOUR, "band", PLENUM_QUANTITY_Q_MAX, 4);
    build_row(input, HOUR, "e", PLENUM_QUANTITY_P_IN_MIN, 30);
    g_autoptr(PlenumPlan) plan = plan_until(input, 4);
    assert_plan_holds(input, plan);
    g_assert_cmpuint(plan->changes, ==, 4);
    g_assert_cmpstrv(
        plan->notes,
        ((const char *[]){"e: p_in_min is kept as given, since it is not in use at the start.",
                          "band is kept as given, since band control cannot be planned.", NULL}));
    g_assert_cmpfloat_with_epsilon(flow_at(plan->predicted, "band", 3 * HOUR), 4, 1e-3);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/restrictions/compressor", test_compressor);
    g_test_add_func("/restrictions/locked-span", test_locked_span);
    g_test_add_func("/restrictions/locked-target", test_locked_target);
    g_test_add_func("/restrictions/out-of-reach", test_out_of_reach);
    g_test_add_func("/restrictions/ranges", test_ranges);
    g_test_add_func("/restrictions/spacing", test_spacing);
    g_test_add_func("/restrictions/flow-limit", test_flow_limit);
    g_test_add_func("/restrictions/kept-by-name", test_kept_by_name);
    return g_test_run();
}
