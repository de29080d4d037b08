#include "command.h"
#include "edit/operations.h"
#include "grid.h"
#include "optimization.h"
#include "options.h"
#include "simulation.h"
#include "verbs.h"

#include <glib/gi18n.h>
#include <math.h>

#define MOST_DIFFERENCES 5

static gboolean simulate(Shell *shell, const Call *call, GError **error)
{
    if (!shell_end_live(shell, error))
        return FALSE;
    GError *fault = NULL, *further = NULL;
    g_autoptr(PlenumResult) result =
        simulation_run(shell_case(shell), shell_scenario(shell), INFINITY, &fault);
    if (result) {
        shell_choose_result(shell, result);
        simulation_report(result, shell_units(shell), NULL, NULL);
        g_print("\n");
        run_list_add(shell->runs, shell_project(shell), result, &further);
        command_gather(&fault, &further);
    }
    return command_conclude(fault, error);
}

static gboolean runs(Shell *shell, const Call *call, GError **error)
{
    if (!call->count)
        return run_list_print(shell->runs, shell_project(shell), error);
    g_autoptr(PlenumResult) result = shell_dup_named_result(shell, call->operands[0], error);
    if (!result || !shell_end_live(shell, error))
        return FALSE;
    shell_choose_result(shell, result);
    return simulation_report(result, shell_units(shell), NULL, error);
}

typedef struct {
    const char *node;
    double time;
    double first, second; /* bar */
} Difference;

static int compare_sizes(gconstpointer a, gconstpointer b)
{
    const Difference *one = a, *other = b;
    double excess = fabs(other->first - other->second) - fabs(one->first - one->second);
    return (excess > 0) - (excess < 0);
}

/* For each node that both have, its largest at the times that both have. */
static GArray *find_differences(PlenumResult *first, PlenumResult *second)
{
    const PlenumNetwork *network = plenum_result_input(first)->network;
    GArray *found = g_array_new(FALSE, FALSE, sizeof(Difference));
    for (guint node = 0; node < network->nodes->len; node++) {
        Difference worst = {plenum_network_node(network, node)->id};
        int twin = plenum_network_find_node(plenum_result_input(second)->network, worst.node);
        for (guint i = 0; twin >= 0 && i < plenum_result_count(first); i++) {
            const PlenumSample *sample = plenum_result_sample(first, i),
                               *other = plenum_result_sample_at(second, sample->time);
            Difference here = {worst.node, sample->time, sample->pressure[node],
                               other->pressure[twin]};
            if (other->time == sample->time && (!i || compare_sizes(&here, &worst) < 0))
                worst = here;
        }
        if (twin >= 0)
            g_array_append_val(found, worst);
    }
    g_array_sort(found, compare_sizes);
    return found;
}

static void add_overview(Grid *grid, const char *name, PlenumResult *result)
{
    const PlenumScenario *scenario = plenum_case_scenario(plenum_result_input(result), 0);
    g_autoptr(GArray) alarms = plenum_result_dup_alarms(result);
    g_autofree char *reached = plenum_time_format(plenum_result_sample_at(result, INFINITY)->time);
    g_autofree char *changes = g_strdup_printf("%u", plenum_scenario_count_changes(scenario));
    g_autofree char *n_alarms = g_strdup_printf("%u", alarms->len);
    grid_add(grid, STYLE_PLAIN, name, scenario->name, reached, changes, n_alarms);
}

static gboolean compare(Shell *shell, const Call *call, GError **error)
{
    const char *names[] = {call->count > 1 ? call->operands[0] : _("shown"),
                           call->operands[call->count - 1]};
    g_autoptr(PlenumResult) first = call->count > 1 ? shell_dup_named_result(shell, names[0], error)
                                                    : shell_dup_result(shell, error);
    g_autoptr(PlenumResult) second = first ? shell_dup_named_result(shell, names[1], error) : NULL;
    if (!second)
        return FALSE;
    g_autoptr(GArray) differences = find_differences(first, second);
    if (!differences->len)
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("The two runs have no node in common."));

    g_autoptr(Grid) overview = grid_new();
    grid_add(overview, STYLE_BOLD, _("Run"), _("Scenario"), _("Reached"), _("Changes"),
             _("Alarms"));
    add_overview(overview, names[0], first);
    add_overview(overview, names[1], second);
    grid_print(overview);
    g_print("\n");

    g_autoptr(Grid) grid = grid_new();
    grid_add(grid, STYLE_BOLD, _("Largest difference"), _("Time"), names[0], names[1]);
    for (guint i = 0; i < MIN(differences->len, MOST_DIFFERENCES); i++) {
        const Difference *worst = &g_array_index(differences, Difference, i);
        g_autofree char *time = plenum_time_format(worst->time);
        g_autofree char *one =
            plenum_units_format(shell_units(shell), PLENUM_DIMENSION_PRESSURE, worst->first);
        g_autofree char *other =
            plenum_units_format(shell_units(shell), PLENUM_DIMENSION_PRESSURE, worst->second);
        grid_add(grid, STYLE_PLAIN, worst->node, time, one, other);
    }
    grid_print(grid);
    g_print("\n");
    optimization_print_errors(first, second);
    return TRUE;
}

static gboolean optimize(Shell *shell, const Call *call, GError **error)
{
    const char *key = call->count ? call->operands[0] : call_clause(call, "goal");
    int goal = key ? option_choose(&plenum_goals, key, error) : PLENUM_GOAL_PLAN;
    PlenumOptimizeOptions options = {MAX(goal, 0)};
    if (goal < 0 ||
        !option_read_positive("time-limit", PLENUM_DIMENSION_TIME, NULL,
                              call_clause(call, "time-limit"), &options.time_limit, error) ||
        !option_read_positive("tolerance", PLENUM_DIMENSION_PRESSURE_DIFFERENCE, shell_units(shell),
                              call_clause(call, "tolerance"), &options.tolerance, error) ||
        !shell_end_live(shell, error))
        return FALSE;
    g_autoptr(PlenumPlan) plan =
        (PlenumPlan *)optimization_run(shell_case(shell), shell_scenario(shell), options, error);
    if (!plan)
        return FALSE;
    optimization_print_notes(plan);
    if (!optimization_check_plan(plan, error))
        return FALSE;
    optimization_print(plan, options.goal, shell_scenario(shell), shell_units(shell));

    g_clear_pointer(&shell->plan, plenum_plan_unref);
    plenum_case_free(shell->plan_basis);
    shell->plan = plenum_plan_ref(plan);
    shell->plan_waits = !plenum_case_runs_alike(shell_case(shell), shell_scenario(shell),
                                                shell_case(shell), plan->scenario);
    shell->plan_basis = plenum_case_copy_with(shell_case(shell), plan->scenario);
    shell_choose_result(shell, plan->simulated);
    if (shell->is_interactive)
        g_print("\n%s\n", _("“plot” shows the plan, and “accept” makes it a scenario."));
    return TRUE;
}

static gboolean accept_plan(Shell *shell, const Call *call, GError **error)
{
    if (!shell->plan)
        return plenum_fail(error, PLENUM_ERROR_INPUT,
                           _("There is no plan yet. Use “optimize” first."));
    const PlenumScenario *planned = shell->plan->scenario;
    if (!plenum_case_runs_alike(shell->plan_basis, planned, shell_case(shell), planned))
        return plenum_fail(
            error, PLENUM_ERROR_INPUT,
            _("The network or the gas has changed since the plan was made. Optimize again."));
    if (!shell_end_live(shell, error))
        return FALSE;
    g_autofree char *name = call_join(call, 0);
    PlenumCase *draft = shell_edit(shell);
    g_print(_("The plan is now the scenario “%s”.\n"),
            plenum_edit_adopt_scenario(draft, planned, name)->name);
    shell->plan_waits = FALSE;
    shell_choose_scenario(shell, draft->scenarios->len - 1);
    shell_choose_result(shell, shell->plan->simulated);
    return TRUE;
}

DEFINE_VERBS(
    run_verbs, N_("Runs and plans"),
    {"simulate", "",
     N_("Runs the scenario to its horizon.\nCtrl-C stops it and keeps the results so far."),
     "simulate", simulate},
    {"runs", "[RUN]", N_("Lists the runs, or makes one the run that is shown."), "runs\nruns 1",
     runs, 0, 1},
    {"compare", "[RUN] RUN",
     N_("Compares two runs, or the one that is shown with another.\nRUN is a run's number, plan, "
        "or live."),
     "compare 1 2\ncompare plan 1", compare, 1, 2},
    {"optimize",
     "[plan|simplify|replay] [time-limit TIME] [tolerance PRESSURE]",
     N_("Finds the fewest target changes that reach a goal.\nplan meets the limits, simplify keeps "
        "the boundary pressures, and replay runs the linear model with the timeline as it is. "
        "Ctrl-C takes the best plan so far."),
     "optimize\noptimize simplify tolerance 0.05 time-limit 30",
     optimize,
     0,
     1,
     "goal time-limit tolerance",
     {OFFER_GOAL}},
    {"accept", "[NAME]", N_("Makes the last plan a new scenario, and turns to it."),
     "accept\naccept night shift", accept_plan, 0, MANY});
