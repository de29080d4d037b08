#include "edit/operations.h"
#include "support/build.h"

#include <math.h>

/* s ─p1─ a ─e─ b ─p2─ town, with a regulator whose target steps at 1 h and a demand that ramps. */
static PlenumCase *build_day(void)
{
    PlenumCase *input = build_station(PLENUM_ARC_REGULATOR);
    build_row(input, 0, "e", PLENUM_QUANTITY_P_OUT_MAX, 40);
    build_row(input, 3600, "e", PLENUM_QUANTITY_P_OUT_MAX, 42);
    build_row(input, 0, "town", PLENUM_QUANTITY_INFLOW, -10);
    build_row(input, 5400, "town", PLENUM_QUANTITY_INFLOW, -25)->ramp = TRUE;
    PlenumLimit limit = {g_intern_string("p2"), PLENUM_LIMIT_FLOW, 4800, 6000, NAN, 20};
    g_array_append_val(plenum_case_scenario(input, 0)->limits, limit);
    return input;
}

static PlenumArc *find_arc(const PlenumCase *input, const char *id)
{
    g_assert_cmpint(plenum_network_find_arc(input->network, id), >=, 0);
    return plenum_network_arc(input->network, plenum_network_find_arc(input->network, id));
}

static guint count_alarms(PlenumResult *result)
{
    g_autoptr(GArray) alarms = plenum_result_dup_alarms(result);
    return alarms->len;
}

static void test_same_physics(void)
{
    g_autoptr(PlenumCase) input = build_day();
    g_autoptr(PlenumResult) before = simulate_first(input);
    g_assert_true(plenum_edit_rename(input, "town", "city", NULL));
    g_assert_true(plenum_edit_rename(input, "e", "gate", NULL));
    g_assert_true(plenum_edit_reverse(input, "p2", NULL));
    g_assert_cmpstr(plenum_edit_split_pipe(input, "p1", 0.2, NULL), ==, "n1");
    g_assert_cmpfloat(find_arc(input, "p1")->length, ==, 2000);
    g_assert_cmpfloat(find_arc(input, "p3")->length, ==, 8000);

    g_autoptr(PlenumResult) after = simulate_first(input);
    g_assert_cmpfloat_with_epsilon(pressure_at(after, "city", 7200),
                                   pressure_at(before, "town", 7200), 0.01);
    g_assert_cmpfloat_with_epsilon(pressure_at(after, "a", 7200), pressure_at(before, "a", 7200),
                                   0.01);
    g_assert_cmpfloat_with_epsilon(flow_at(after, "p2", 7200), -25, 0.01);
    g_assert_cmpuint(count_alarms(before), ==, 1);
    g_assert_cmpuint(count_alarms(after), ==, count_alarms(before));
}

static void test_split_follows_bends(void)
{
    g_autoptr(PlenumCase) input = plenum_case_new("");
    plenum_edit_add_node(input, "a", 0, 0, NULL);
    plenum_edit_add_node(input, "b", 100, 100, NULL)->height = 40;
    PlenumArc *pipe = plenum_edit_add_arc(input, NULL, PLENUM_ARC_PIPE, "a", "b", NULL);
    pipe->bends =
        g_array_append_val(g_array_new(FALSE, FALSE, sizeof(PlenumPoint)), ((PlenumPoint){100, 0}));
    plenum_edit_split_pipe(input, "pipe1", 0.75, NULL);
    const PlenumNode *middle = plenum_network_node(input->network, 2);
    g_assert_cmpfloat(middle->x, ==, 100);
    g_assert_cmpfloat(middle->y, ==, 50);
    g_assert_cmpfloat(middle->height, ==, 30);
    g_assert_cmpuint(find_arc(input, "pipe1")->bends->len, ==, 1);
    g_assert_null(find_arc(input, "pipe2")->bends);
}

static void test_join_pipe(void)
{
    g_autoptr(PlenumCase) input = plenum_case_new("");
    plenum_edit_add_node(input, "a", 0, 0, NULL);
    plenum_edit_add_node(input, "b", 100, 0, NULL)->height = 40;
    plenum_edit_add_node(input, "c", 7, 7, NULL)->pressure_min = 30;
    double length = plenum_edit_add_arc(input, NULL, PLENUM_ARC_PIPE, "a", "b", NULL)->length;
    g_assert_false(plenum_edit_join_pipe(input, "pipe1", 0.25, "b", NULL));
    g_assert_false(plenum_edit_join_pipe(input, "pipe1", 0.25, "nowhere", NULL));
    g_assert_true(plenum_edit_join_pipe(input, "pipe1", 0.25, "c", NULL));

    const PlenumNode *joined = plenum_network_node(input->network, 2);
    g_assert_cmpuint(input->network->nodes->len, ==, 3);
    g_assert_cmpfloat(joined->x, ==, 25);
    g_assert_cmpfloat(joined->height, ==, 10);
    g_assert_cmpfloat(joined->pressure_min, ==, 30);
    g_assert_cmpstr(find_arc(input, "pipe1")->to, ==, "c");
    g_assert_cmpstr(find_arc(input, "pipe2")->from, ==, "c");
    g_assert_cmpfloat(find_arc(input, "pipe2")->length, ==, 0.75 * length);
}

static void test_copy_paste_delete(void)
{
    g_autoptr(PlenumCase) input = build_day();
    g_autoptr(PlenumCase) original = plenum_case_copy(input);
    const PlenumScenario *day = plenum_case_scenario(input, 0);
    g_autoptr(GPtrArray) ids = g_ptr_array_new();
    g_ptr_array_add(ids, (gpointer) "e");
    g_autofree char *text = plenum_edit_copy(input, ids);
    guint rows = day->timeline->len;

    g_autoptr(GPtrArray) pasted = plenum_edit_paste(input, text, (PlenumPoint){0, 0}, NULL);
    g_assert_cmpuint(pasted->len, ==, 3);
    g_assert_cmpstr(find_arc(input, "e_2")->to, ==, "b_2");
    g_assert_cmpuint(day->timeline->len, ==, rows + 2);
    g_assert_false(plenum_case_runs_alike(input, day, original, plenum_case_scenario(original, 0)));

    g_ptr_array_set_size(pasted, 2);
    plenum_edit_delete(input, pasted);
    plenum_network_node(input->network, 0)->x = 17;
    g_assert_true(plenum_case_runs_alike(input, day, original, plenum_case_scenario(original, 0)));
}

static void test_refusals_change_nothing(void)
{
    g_autoptr(PlenumCase) input = build_day();
    g_autoptr(PlenumCase) original = plenum_case_copy(input);
    PlenumScenario *day = plenum_case_scenario(input, 0);
    guint step = day->timeline->len - 3;
    g_assert_null(plenum_edit_add_node(input, "p1", 0, 0, NULL));
    g_assert_null(plenum_edit_add_arc(input, NULL, PLENUM_ARC_PIPE, "a", "a", NULL));
    g_assert_null(plenum_edit_add_arc(input, NULL, PLENUM_ARC_PIPE, "a", "p1", NULL));
    g_assert_false(plenum_edit_rename(input, "a", "b", NULL));
    g_assert_false(plenum_edit_rename(input, "a", " ", NULL));
    g_assert_null(plenum_edit_split_pipe(input, "e", 0.5, NULL));
    g_assert_null(plenum_edit_split_pipe(input, "p1", 1, NULL));
    g_assert_null(plenum_edit_paste(input, "time,element", (PlenumPoint){0, 0}, NULL));
    g_assert_false(plenum_edit_delete_scenario(input, 0, NULL));
    g_assert_false(plenum_edit_shift_rows(day, &step, 1, -3600, NULL));
    g_assert_false(plenum_edit_shift_rows(day, &step, 1, -3601, NULL));
    g_assert_true(plenum_case_runs_alike(input, day, original, plenum_case_scenario(original, 0)));

    g_assert_true(plenum_edit_shift_rows(day, &step, 1, -600, NULL));
    g_assert_cmpfloat(g_array_index(day->timeline, PlenumRow, step).time, ==, 3000);
}

static void test_continue_run(void)
{
    g_autoptr(PlenumCase) input = build_day();
    g_autoptr(PlenumResult) whole = simulate_first(input);
    const PlenumSample *sample = plenum_result_sample_at(whole, 1800);
    const PlenumScenario *rest = plenum_edit_continue_run(input, whole, sample, "rest", NULL);
    g_assert_cmpfloat(rest->horizon, ==, 5400);
    g_assert_cmpfloat(g_array_index(rest->limits, PlenumLimit, 0).to, ==, 4200);

    g_autoptr(PlenumResult) continued = plenum_simulate(input, rest, NULL, NULL);
    for (int time = 0; time <= 5400; time += 900)
        g_assert_cmpfloat_with_epsilon(pressure_at(continued, "town", time),
                                       pressure_at(whole, "town", time + 1800), 0.01);

    plenum_edit_reverse(input, "p1", NULL);
    g_assert_null(plenum_edit_continue_run(input, whole, sample, NULL, NULL));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/operations/same-physics", test_same_physics);
    g_test_add_func("/operations/split-follows-bends", test_split_follows_bends);
    g_test_add_func("/operations/join-pipe", test_join_pipe);
    g_test_add_func("/operations/copy-paste-delete", test_copy_paste_delete);
    g_test_add_func("/operations/refusals-change-nothing", test_refusals_change_nothing);
    g_test_add_func("/operations/continue-run", test_continue_run);
    return g_test_run();
}
