#include "instances.h"

#include "formats/file.h"
#include "formats/import.h"
#include "support/build.h"
#include "support/random-case.h"

#include <math.h>

#define PATIENT_LIMIT 250.0 /* s */

PlenumCase *load_case(const char *name)
{
    g_autofree char *path = g_strdup_printf("%s/cases/%s.json", g_getenv("G_TEST_SRCDIR"), name);
    g_autoptr(GError) error = NULL;
    PlenumCase *input = plenum_file_load(path, NULL, &error);
    g_assert_no_error(error);
    return input;
}

PlenumLimit *add_window(PlenumCase *input, const char *node, double from, double to, double min,
                        double max)
{
    GArray *limits = plenum_case_scenario(input, 0)->limits;
    PlenumLimit limit = {g_intern_string(node), PLENUM_LIMIT_PRESSURE, from, to, min, max};
    g_array_append_val(limits, limit);
    return &g_array_index(limits, PlenumLimit, limits->len - 1);
}

static const char *numbered(const char *stem, guint number)
{
    g_autofree char *id = g_strdup_printf("%s%u", stem, number);
    return g_intern_string(id);
}

static void add_town(PlenumCase *input, guint index, const char *tap, GRand *random)
{
    const char *gate = numbered("gate", index), *town = numbered("town", index);
    const char *regulator = numbered("rg", index);
    plenum_network_add_node(input->network, gate);
    plenum_network_add_node(input->network, town);
    plenum_network_add_arc(input->network, regulator, PLENUM_ARC_REGULATOR, tap, gate);
    build_pipe(input, numbered("line", index), gate, town);

    double level = g_rand_int_range(random, 30, 40), from = 0;
    const double targets[] = {45, level, 100, 10, 30};
    for (PlenumQuantity target = 0; target < G_N_ELEMENTS(targets); target++)
        build_row(input, 0, regulator, target, targets[target]);
    for (guint hour = 0; hour <= 12; hour += 3)
        build_row(input, hour * HOUR, town, PLENUM_QUANTITY_INFLOW,
                  -g_rand_double_range(random, 8, 12))
            ->ramp = hour > 0;
    const double ends[] = {g_rand_int_range(random, 2, 5), g_rand_int_range(random, 7, 10), 12};
    for (guint i = 0; i < G_N_ELEMENTS(ends); i++) {
        add_window(input, town, from * HOUR, ends[i] * HOUR, level - 0.8, level + 0.4);
        double jump = g_rand_int_range(random, 2, 5);
        level += g_rand_boolean(random) ? jump : -jump;
        from = ends[i] + 1;
    }
}

PlenumCase *random_towns(guint32 seed, guint n_towns)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    PlenumCase *input = build_case("t0");
    input->gas.z_model = PLENUM_Z_AGA;
    plenum_case_scenario(input, 0)->horizon = 12 * HOUR;
    build_row(input, 0, "t0", PLENUM_QUANTITY_PRESSURE, 70);
    guint n_pipes = 20 * n_towns;
    for (guint i = 1; i <= n_pipes; i++) {
        plenum_network_add_node(input->network, numbered("t", i));
        PlenumArc *pipe =
            build_pipe(input, numbered("trunk", i), numbered("t", i - 1), numbered("t", i));
        pipe->length = 100000.0 / n_pipes;
        pipe->diameter = 1;
        if (i % 20 == 0)
            add_town(input, i / 20, numbered("t", i), random);
    }
    return input;
}

static void add_window_around(PlenumCase *input, PlenumResult *result, guint node, double from,
                              double to)
{
    double low = INFINITY, high = 0;
    for (guint i = 0; i < plenum_result_count(result); i++) {
        const PlenumSample *sample = plenum_result_sample(result, i);
        if (sample->time >= from && sample->time <= to) {
            low = MIN(low, sample->pressure[node]);
            high = MAX(high, sample->pressure[node]);
        }
    }
    add_window(input, plenum_network_node(input->network, node)->id, from, to, MAX(low - 0.5, 0),
               high + 0.5);
}

static gboolean has_rows(const PlenumScenario *day, const char *element, PlenumQuantity quantity)
{
    g_autoptr(PlenumTracks) tracks = plenum_tracks_new(day->timeline);
    return plenum_tracks_find(tracks, element, quantity).count > 0;
}

PlenumCase *planted_case(guint32 seed, guint *planted)
{
    g_autoptr(PlenumCase) input = random_case(seed);
    PlenumScenario *day = plenum_case_scenario(input, 0);
    day->horizon = 4 * HOUR;
    /* Steps at the times at which a plan has its own. */
    for (guint i = 0; i < day->timeline->len; i++) {
        PlenumRow *row = &g_array_index(day->timeline, PlenumRow, i);
        if (row->quantity < PLENUM_N_TARGETS && row->time > 0) {
            row->time = 2700 * ceil(row->time / 2400) + 420;
            row->ramp = FALSE;
        }
    }
    g_autoptr(PlenumResult) result = plenum_simulate(input, day, NULL, NULL);
    if (!result)
        return NULL;
    for (guint node = 1; node < input->network->nodes->len; node++)
        for (guint hour = 1; plenum_result_layout(result)->boundary[node] >= 0 && hour < 4; hour++)
            add_window_around(input, result, node, (hour + 0.5) * HOUR, (hour + 1) * HOUR);

    *planted = plenum_scenario_count_changes(day);
    for (guint i = day->timeline->len; i-- > 0;) {
        const PlenumRow *row = &g_array_index(day->timeline, PlenumRow, i);
        if (row->quantity < PLENUM_N_TARGETS && row->time > 0 &&
            !has_rows(day, row->element, PLENUM_QUANTITY_Q_MIN))
            g_array_remove_index(day->timeline, i);
    }
    return g_steal_pointer(&input);
}

PlenumCase *gaslib_windows(const char *data)
{
    g_autofree char *network = g_build_filename(data, "gaslib/GasLib-134/GasLib-134-v2.net", NULL);
    g_autofree char *day =
        g_build_filename(data, "trr154/GasLib-134-v2/2011-11-01-sinus-InputData.json", NULL);
    g_autoptr(GError) error = NULL;
    PlenumCase *input = plenum_import(network, day, NULL, &error);
    g_assert_no_error(error);
    add_window(input, "node_ld42", 6 * HOUR, 10 * HOUR, 33, 34);
    add_window(input, "node_ld39", 12 * HOUR, 16 * HOUR, 36.8, 37.4);
    add_window(input, "node_ld42", 21 * HOUR, 24 * HOUR, 31, 32);
    return input;
}

PlenumPlan *optimize_first(const PlenumCase *input, PlenumGoal goal)
{
    g_autoptr(GError) error = NULL;
    PlenumPlan *plan = plenum_optimize(input, plenum_case_scenario(input, 0),
                                       &(PlenumOptimizeOptions){goal, PATIENT_LIMIT}, NULL, &error);
    g_assert_no_error(error);
    return plan;
}

typedef struct {
    guint enough;
    GCancellable *cancellable;
} Patience;

static void stop_when_enough(const PlenumPlan *best, gpointer user_data)
{
    const Patience *patience = user_data;
    if (best->scenario && best->changes <= patience->enough)
        g_cancellable_cancel(patience->cancellable);
}

PlenumPlan *plan_until(const PlenumCase *input, guint enough)
{
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_autoptr(GError) error = NULL;
    Patience patience = {enough, cancellable};
    PlenumOptimizeOptions options = {PLENUM_GOAL_PLAN, PATIENT_LIMIT, 0, stop_when_enough,
                                     &patience};
    PlenumPlan *plan =
        plenum_optimize(input, plenum_case_scenario(input, 0), &options, cancellable, &error);
    g_assert_no_error(error);
    return plan;
}

void assert_plan_holds(const PlenumCase *input, const PlenumPlan *plan)
{
    g_assert_cmpstr(plan->reason, ==, NULL);
    g_assert_true(plan->verified);
    g_assert_cmpuint(plan->changes, ==, plenum_scenario_count_changes(plan->scenario));
    g_assert_cmpuint(plan->lower_bound, <=, plan->changes);
    g_autoptr(PlenumResult) result = plenum_simulate(input, plan->scenario, NULL, NULL);
    g_assert_nonnull(result);
    g_autoptr(GArray) alarms = plenum_result_dup_alarms(result);
    for (guint i = 0; i < alarms->len; i++) {
        PlenumAlarm alarm = g_array_index(alarms, PlenumAlarm, i);
        g_assert_cmpfloat_with_epsilon(alarm.worst, alarm.bound, 0.05);
    }
}
