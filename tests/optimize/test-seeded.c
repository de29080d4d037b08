/* Run with `-m slow` for many more seeds. */
#include "instances.h"
#include "optimize/linear/trace-private.h"
#include "optimize/proof/milp-private.h"
#include "support/build.h"
#include "support/random-case.h"

#include <math.h>

/* Five hourly steps, with windows at random levels on some of them. */
static PlenumCase *small_case(guint32 seed)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    PlenumCase *input = build_station(PLENUM_ARC_REGULATOR);
    PlenumScenario *day = plenum_case_scenario(input, 0);
    day->horizon = 5 * HOUR;
    day->settings.optimizer_step = HOUR;
    build_row(input, 0, "town", PLENUM_QUANTITY_INFLOW, -g_rand_int_range(random, 8, 14));
    build_row(input, 0, "e", PLENUM_QUANTITY_P_OUT_MAX, 40);
    build_row(input, 0, "e", PLENUM_QUANTITY_Q_MAX, g_rand_int_range(random, 20, 40));
    if (g_rand_boolean(random))
        build_row(input, 0, "e", PLENUM_QUANTITY_P_OUT_MIN, 20);
    for (guint hour = 1; hour <= 5; hour++) {
        double level = 40 + 2 * g_rand_int_range(random, -2, 3);
        if (g_rand_double(random) < 0.7)
            add_window(input, "town", hour * HOUR, hour * HOUR, level - 0.6, level + 0.4);
    }
    return input;
}

static double plain_optimum(const PlenumCase *input)
{
    g_autoptr(PlenumResult) given = simulate_first(input);
    g_autoptr(Task) task = plenum_task_new(input, plenum_case_scenario(input, 0),
                                           &(PlenumOptimizeOptions){PLENUM_GOAL_PLAN}, given);
    g_autoptr(LinearModel) model = plenum_linear_model_new(task, GRID_REPORT, given, NULL);
    g_autofree Box *boxes = plenum_boxes_widest(model);
    g_autoptr(Milp) milp = plenum_milp_new_whole(model, boxes);
    g_auto(Solution) solution = plenum_program_solve(milp->program, &(Budget){INFINITY});
    g_assert_cmpint(solution.outcome, ==, SOLVED_OPTIMAL);
    return solution.bound;
}

static void test_optimum_is_the_plain_milps(void)
{
    guint proved = 0, count = g_test_slow() ? 200 : 16;
    for (guint32 seed = 0; seed < count; seed++) {
        g_autoptr(PlenumCase) input = small_case(seed);
        g_autoptr(PlenumPlan) plan = optimize_first(input, PLENUM_GOAL_PLAN);
        double optimum = plain_optimum(input);
        g_test_message("seed %u: %u changes, bound %u, plain %g", seed, plan->changes,
                       plan->lower_bound, optimum);
        assert_plan_holds(input, plan);
        g_assert_cmpfloat_with_epsilon(plan->lower_bound, MIN(optimum, plan->changes), 1e-4);
        g_assert_cmpint(plan->status == PLENUM_PLAN_OPTIMAL, ==,
                        plan->changes == plan->lower_bound);
        proved += plan->status == PLENUM_PLAN_OPTIMAL && fabs(plan->changes - optimum) < 1e-4;
    }
    /* The others hang on the half step by which the simulator and the MILP differ. */
    g_test_message("%u of %u proved", proved, count);
    g_assert_cmpuint(proved, >=, count * 96 / 100);
}

/* A compressor beside a short pipe drives flows that only the pipe's token resistance bounds. */
static gboolean circulates(const Trace *trace)
{
    const LinearModel *model = trace->model;
    for (guint k = 1; k <= model->grid.n_steps; k++)
        for (guint i = 0; i < model->task->n_stations; i++)
            if (trace->state[plenum_flow_index(model, i, k)] > 1000)
                return TRUE;
    return FALSE;
}

/* The eliminated network and the replay against the box scheme's rows as they stand. */
static void test_replay_solves_the_milp(void)
{
    guint compared = 0, count = g_test_slow() ? 300 : 50;
    for (guint32 seed = 0; seed < count; seed++) {
        g_autoptr(PlenumCase) input = random_case(seed);
        PlenumScenario *day = plenum_case_scenario(input, 0);
        day->horizon = HOUR;
        g_autoptr(PlenumResult) given = plenum_simulate(input, day, NULL, NULL);
        if (!given)
            continue;
        g_test_message("seed %u", seed);
        g_autoptr(Task) task =
            plenum_task_new(input, day, &(PlenumOptimizeOptions){PLENUM_GOAL_REPLAY}, given);
        g_autoptr(LinearModel) model = plenum_linear_model_new(task, GRID_REPORT, given, NULL);
        g_autoptr(Trace) trace = plenum_trace_new(model);
        plenum_trace_run(trace, NULL);
        g_autofree Box *boxes = plenum_boxes_around(model, trace->state);
        for (MilpForm form = MILP_WHOLE; form <= MILP_ELIMINATED && !circulates(trace); form++) {
            g_autoptr(Milp) milp = plenum_milp_new(model, form, model->grid.n_steps, boxes);
            plenum_milp_add_stations(milp, CHANGES_COUNTED);
            guint index = model->grid.n_steps * model->width + input->network->nodes->len - 1;
            guint column = plenum_milp_column(milp, index);
            g_auto(Solution) solution = plenum_program_solve(milp->program, &(Budget){INFINITY});
            g_assert_cmpint(solution.outcome, ==, SOLVED_OPTIMAL);
            g_assert_cmpfloat_with_epsilon(solution.values[column], trace->state[index], 0.01);
            compared += form == MILP_WHOLE;
        }
    }
    g_test_message("%u of %u compared", compared, count);
    g_assert_cmpuint(compared, >=, count * 9 / 10);
}

static void test_planted_plans_are_matched(void)
{
    guint demanding = 0, missed = 0, skipped = 0, count = g_test_slow() ? 1000 : 70;
    for (guint32 seed = 0; seed < count; seed++) {
        guint planted;
        g_autoptr(PlenumCase) input = planted_case(seed, &planted);
        skipped += !input;
        if (!input)
            continue;
        g_test_message("seed %u", seed);
        g_autoptr(PlenumPlan) plan = plan_until(input, planted);
        if (!plan->scenario) {
            g_test_message("%s", plan->reason);
            missed++;
            continue;
        }
        assert_plan_holds(input, plan);
        g_assert_cmpuint(plan->changes, <=, planted);
        demanding += plan->changes > plenum_scenario_count_changes(plenum_case_scenario(input, 0));
    }
    g_test_message("%u had no planted plan, %u needed changes, %u were missed", skipped,
                   demanding + missed, missed);
    g_assert_cmpuint(skipped, <=, count / 20);
    g_assert_cmpuint(demanding, >=, 10);
    /* A compressor that drives gas round a loop can leave the tangents far behind. */
    g_assert_cmpuint(missed, <=, count / 200);
}

static void test_towns(void)
{
    for (guint32 seed = 0; seed < (g_test_slow() ? 60 : 4); seed++) {
        guint n_towns = g_test_slow() ? 2 + seed % 11 : 4;
        g_test_message("seed %u", seed);
        g_autoptr(PlenumCase) input = random_towns(seed, n_towns);
        g_autoptr(PlenumPlan) plan = plan_until(input, 2 * n_towns);
        assert_plan_holds(input, plan);
        g_assert_cmpuint(plan->changes, <=, 2 * n_towns);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/seeded/optimum-is-the-plain-milps", test_optimum_is_the_plain_milps);
    g_test_add_func("/seeded/replay-solves-the-milp", test_replay_solves_the_milp);
    g_test_add_func("/seeded/planted-plans-are-matched", test_planted_plans_are_matched);
    g_test_add_func("/seeded/towns", test_towns);
    return g_test_run();
}
