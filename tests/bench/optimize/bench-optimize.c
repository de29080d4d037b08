/* The optimizer with its default options, from the case in memory to the verified plan. */
#include "instances.h"
#include "optimize/comparison.h"
#include "support/files.h"

#include <time.h>

typedef struct {
    double start; /* s */
    double first_plan;
    double best_plan;
    guint changes;
} Stopwatch;

static double now(void)
{
    return (double)g_get_monotonic_time() / G_USEC_PER_SEC;
}

static void note_plan(const PlenumPlan *best, gpointer user_data)
{
    Stopwatch *watch = user_data;
    if (!best->scenario || best->changes == watch->changes)
        return;
    watch->best_plan = now() - watch->start;
    watch->first_plan = MIN(watch->first_plan, watch->best_plan);
    watch->changes = best->changes;
}

/* Takes the case. */
static void measure(const char *name, PlenumCase *input, PlenumGoal goal)
{
    Stopwatch watch = {now(), G_MAXDOUBLE, .changes = G_MAXUINT};
    PlenumOptimizeOptions options = {goal, .progress = note_plan, .user_data = &watch};
    clock_t start = clock();
    g_autoptr(PlenumPlan) plan =
        plenum_optimize(input, plenum_case_scenario(input, 0), &options, NULL, NULL);
    double wall = now() - watch.start, processor = (double)(clock() - start) / CLOCKS_PER_SEC;
    g_assert_true(plan && plan->verified);
    PlenumErrors errors = plenum_compare(plan->predicted, plan->simulated);
    g_print("# %-26s %-8s %7u %5u %6.2f %6.2f %6.2f %6.2f %7.3f %7.3f %7.3f %7.3f\n", name,
            plenum_choice_key(&plenum_plan_statuses, plan->status), plan->changes,
            plan->lower_bound, watch.first_plan, watch.best_plan, wall, processor,
            100 * errors.pressure_max, 100 * errors.pressure_final, 100 * errors.flow_max,
            100 * errors.flow_final);
    plenum_case_free(input);
}

static void run_all(void)
{
    g_print("# Times in s, relative errors in %%.\n"
            "# %-26s %-8s %7s %5s %6s %6s %6s %6s %7s %7s %7s %7s\n",
            "case", "status", "changes", "bound", "first", "best", "wall", "cpu", "p max", "p end",
            "q max", "q end");
    for (guint storage = 0; storage < plenum_linear_storages.count; storage++) {
        PlenumCase *input = load_case("one-regulator");
        plenum_case_scenario(input, 0)->settings.optimizer_step = 180;
        plenum_case_scenario(input, 0)->settings.linear_storage = storage;
        g_autofree char *name =
            g_strconcat("replay, ", plenum_choice_key(&plenum_linear_storages, storage), NULL);
        measure(name, input, PLENUM_GOAL_REPLAY);
    }
    measure("simplify", load_case("one-regulator"), PLENUM_GOAL_SIMPLIFY);
    static const char *const names[] = {"plan-windows", "plan-3-towns", "plan-10-towns"};
    for (guint i = 0; i < G_N_ELEMENTS(names); i++)
        measure(names[i], load_case(names[i]), PLENUM_GOAL_PLAN);
    for (guint32 seed = 0; seed < 5; seed++) {
        g_autofree char *name = g_strdup_printf("10 random towns, seed %u", seed);
        measure(name, random_towns(seed, 10), PLENUM_GOAL_PLAN);
    }
    g_autofree char *data = shared_file("data");
    if (data)
        measure("GasLib-134", gaslib_windows(data), PLENUM_GOAL_PLAN);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/bench/optimize", run_all);
    return g_test_run();
}
