#include "optimize/linear/prediction-private.h"
#include "optimize/proof/milp-private.h"
#include "optimize/search/search-private.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define DEFAULT_TIME_LIMIT 120.0 /* s */
#define WIND_DOWN 0.05           /* of the time limit, left for the plan's curves */
#define MOST_STEPS 5000
#define MOST_CELLS 5e6 /* steps times elements */

static gboolean check_call(const PlenumCase *input, const PlenumScenario *scenario,
                           const PlenumOptimizeOptions *options, GError **error)
{
    if (!(options->time_limit >= 0 && options->tolerance >= 0 && isfinite(options->tolerance)))
        return plenum_fail(error, PLENUM_ERROR_INPUT,
                           _("The time limit and the tolerance must not be negative."));
    if (!(scenario->settings.optimizer_step > 0 && isfinite(scenario->horizon)))
        return TRUE; /* the simulator's checks name that fault */
    double elements = input->network->nodes->len + input->network->arcs->len;
    double most = floor(fmin(MOST_STEPS, MOST_CELLS / fmax(elements, 1)));
    if (plenum_grid_count_steps(scenario) > most)
        return plenum_fail(error, PLENUM_ERROR_INPUT,
                           _("The optimizer takes at most %.0f steps on this network, but the "
                             "scenario has %.0f. Raise optimizer_step or shorten the horizon."),
                           most, plenum_grid_count_steps(scenario));
    return TRUE;
}

/* A plan may mend a day that fails, but the other goals follow the given day to its end. */
static PlenumResult *simulate_given(const PlenumCase *input, const PlenumScenario *scenario,
                                    const PlenumOptimizeOptions *options, const Budget *budget,
                                    GError **error)
{
    if (!check_call(input, scenario, options, error))
        return NULL;
    g_autoptr(PlenumResult) given = plenum_trial_simulate(input, scenario, TRUE, budget, error);
    if (given && plenum_result_failure(given) && options->goal != PLENUM_GOAL_PLAN) {
        plenum_fail_by(error, plenum_result_cause(given), "%s", plenum_result_failure(given));
        return NULL;
    }
    return g_steal_pointer(&given);
}

static gboolean add_curves(PlenumPlan *plan, const Search *search, GError **error)
{
    const Task *task = search->task;
    g_autoptr(LinearModel) model =
        plenum_linear_model_new(task, GRID_REPORT, search->best.result, error);
    if (!model)
        return FALSE;
    g_autoptr(Trace) trace = plenum_trace_new(model);
    plenum_trace_run(trace, search->best.draft);
    plan->predicted = plenum_prediction_new(trace, plan->scenario);

    if (plenum_case_scenario(plenum_result_input(plan->simulated), 0)->output_step ==
        plan->scenario->output_step)
        return TRUE;
    plenum_result_unref(plan->simulated);
    plan->simulated =
        plenum_trial_simulate(task->input, plan->scenario, FALSE, &(Budget){INFINITY}, error);
    return plan->simulated != NULL;
}

PlenumPlan *plenum_optimize(const PlenumCase *input, const PlenumScenario *scenario,
                            const PlenumOptimizeOptions *options, GCancellable *cancellable,
                            GError **error)
{
    double limit = options->time_limit > 0 ? options->time_limit : DEFAULT_TIME_LIMIT;
    Budget budget = {plenum_clock() + (1 - WIND_DOWN) * limit, cancellable};
    g_autoptr(PlenumResult) given = simulate_given(input, scenario, options, &budget, error);
    if (!given)
        return NULL;
    g_autoptr(Task) task = plenum_task_new(input, scenario, options, given);
    g_auto(Search) search = plenum_search_begin(task, options, budget, given);
    plenum_search_run(&search);

    g_autoptr(PlenumPlan) plan = plenum_search_report(&search);
    if (plan->scenario && !add_curves(plan, &search, error))
        return NULL;
    return g_steal_pointer(&plan);
}

gboolean plenum_optimize_write_lp(const PlenumCase *input, const PlenumScenario *scenario,
                                  const PlenumOptimizeOptions *options, const char *path,
                                  GError **error)
{
    g_autoptr(PlenumResult) given =
        simulate_given(input, scenario, options, &(Budget){INFINITY}, error);
    if (!given)
        return FALSE;
    g_autoptr(Task) task = plenum_task_new(input, scenario, options, given);
    g_autoptr(LinearModel) model = plenum_linear_model_new(task, GRID_REPORT, given, error);
    if (!model)
        return FALSE;
    g_autofree Box *boxes = plenum_boxes_widest(model);
    g_autoptr(Milp) milp = plenum_milp_new_whole(model, boxes);
    return plenum_program_write(milp->program, path, error);
}
