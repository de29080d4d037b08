#include "command.h"
#include "edit/operations.h"
#include "formats/text-file.h"
#include "optimization.h"
#include "options.h"

#include <glib/gi18n.h>
#include <locale.h>

typedef struct {
    char *scenario, *goal, *time_limit, *tolerance, *spacing, *table, *output, *program;
    GStrv locks;
    gboolean wants_json;
    UnitKeys units;
} Request;

static void request_clear(Request *request)
{
    char *texts[] = {request->scenario, request->goal,  request->time_limit, request->tolerance,
                     request->spacing,  request->table, request->output,     request->program};
    for (guint i = 0; i < G_N_ELEMENTS(texts); i++)
        g_free(texts[i]);
    g_strfreev(request->locks);
    unit_keys_clear(&request->units);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Request, request_clear)

static GStrv read_request(GStrv arguments, Request *request, GError **error)
{
    const GOptionEntry options[] = {
        option_text("goal", &request->goal, N_("What to reach"), "replay|simplify|plan"),
        option_scenario(&request->scenario),
        option_text("time-limit", &request->time_limit, N_("Search for so many seconds at most"),
                    "S"),
        option_text("tolerance", &request->tolerance, N_("For simplify; by default 0.01 bar"),
                    "BAR"),
        {"lock", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &request->locks,
         N_("Leave alone, as in rg, rg.q_max or @6:00-8:00"), N_("WHAT")},
        option_text("spacing", &request->spacing, N_("The least time between an element's changes"),
                    N_("TIME")),
        {"json", 0, 0, G_OPTION_ARG_NONE, &request->wants_json, N_("Print the plan as JSON"), NULL},
        option_table(&request->table),
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &request->output,
         N_("Write FILE plus the scenario “optimized”"), "FILE2"},
        option_text("write-lp", &request->program,
                    N_("Also write the linear model for other solvers"), N_("OUT")),
        option_pressure_unit(&request->units),
        option_flow_unit(&request->units),
        {NULL}};
    return command_parse(&optimize_command, arguments, options, 1, 1, error);
}

static guint count_printed(const Request *request)
{
    return request->wants_json + command_is_standard_output(request->table) +
           command_is_standard_output(request->output);
}

static gboolean check_outputs(const Request *request, const char *input, GError **error)
{
    if (count_printed(request) > 1)
        return plenum_fail(error, PLENUM_ERROR_INPUT,
                           _("Only one of --json, --csv - and -o - can have standard output."));
    if (command_is_standard_output(request->program))
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("--write-lp needs the name of a file."));
    const char *outputs[] = {request->table, request->output, request->program};
    for (guint i = 0; i < G_N_ELEMENTS(outputs); i++) {
        const char *next = outputs[(i + 1) % G_N_ELEMENTS(outputs)];
        if (outputs[i] && next && plenum_path_is_same(outputs[i], next))
            return plenum_fail(error, PLENUM_ERROR_INPUT, _("%s is named for two outputs."), next);
    }
    return command_check_output(request->table, input, error) &&
           command_check_output(request->program, input, error) &&
           command_check_output(request->output, NULL, error);
}

static gboolean read_options(const Request *request, PlenumOptimizeOptions *options, GError **error)
{
    if (!request->goal)
        return plenum_fail(error, PLENUM_ERROR_INPUT,
                           _("Name the goal with --goal replay, simplify or plan."));
    int goal = option_choose(&plenum_goals, request->goal, error);
    options->goal = MAX(goal, 0);
    return goal >= 0 &&
           option_read_positive("--time-limit", PLENUM_DIMENSION_TIME, NULL, request->time_limit,
                                &options->time_limit, error) &&
           option_read_positive("--tolerance", PLENUM_DIMENSION_PRESSURE_DIFFERENCE, NULL,
                                request->tolerance, &options->tolerance, error);
}

static gboolean restrict_changes(const Request *request, const PlenumNetwork *network,
                                 PlenumScenario *scenario, GError **error)
{
    for (GStrv text = request->locks; text && *text; text++) {
        PlenumLock lock;
        if (!option_read_lock(network, *text, &lock, error)) {
            g_prefix_error(error, "--lock %s: ", *text);
            return FALSE;
        }
        g_array_append_val(scenario->locks, lock);
    }
    return !request->spacing ||
           plenum_time_parse(request->spacing, &scenario->settings.change_spacing, error);
}

/* Scripts look for the plan under its own name, so an earlier one moves aside. */
static void add_plan(PlenumCase *input, const PlenumScenario *plan)
{
    int earlier = plenum_case_find_scenario(input, plan->name);
    PlenumScenario *added = plenum_edit_adopt_scenario(input, plan, NULL);
    if (earlier < 0)
        return;
    char *spare_name = added->name;
    added->name = plenum_case_scenario(input, earlier)->name;
    plenum_case_scenario(input, earlier)->name = spare_name;
    g_printerr(_("note: The earlier scenario “%s” is now “%s”.\n"), added->name, spare_name);
}

static gboolean save_plan(PlenumFile *file, PlenumCase *input, const char *path,
                          const PlenumPlan *plan, const char *output, GError **error)
{
    add_plan(input, plan->scenario);
    if (plenum_path_is_same(path, output))
        return plenum_file_store(file, input, error);
    if (command_is_standard_output(output))
        return command_save(input, output, error);
    g_autoptr(PlenumFile) copy = command_save_as(file, input, output, error);
    return copy != NULL;
}

static gboolean write_curves(const PlenumPlan *plan, PlenumGoal goal, const PlenumUnits *units,
                             const char *table, GError **error)
{
    PlenumResult *curves = goal == PLENUM_GOAL_REPLAY ? plan->predicted : plan->simulated;
    if (!curves)
        return plenum_fail(error, PLENUM_ERROR_NO_SOLUTION,
                           _("The plan could not be simulated, so there is no table."));
    return command_write_table(curves, units, table, error);
}

static gboolean optimize(GStrv arguments, GError **error)
{
    g_auto(Request) request = {NULL};
    PlenumOptimizeOptions options = {PLENUM_GOAL_PLAN};
    g_auto(GStrv) files = read_request(arguments, &request, error);
    if (!files || !read_options(&request, &options, error) ||
        !check_outputs(&request, files[0], error))
        return FALSE;

    /* The JSON holds the optimizer's sentences, and must not depend on the locale. */
    if (request.wants_json) {
        setlocale(LC_MESSAGES, "C");
        setlocale(LC_NUMERIC, "C");
    }

    PlenumUnits units;
    g_autoptr(PlenumCase) input = NULL;
    g_autoptr(PlenumFile) file = command_open(files[0], &input, error);
    const PlenumScenario *given =
        file ? command_pick_scenario(input, request.scenario, error) : NULL;
    g_autoptr(PlenumScenario) scenario = given ? plenum_scenario_copy(given) : NULL;
    if (!scenario || !option_read_units(&request.units, input, &units, error) ||
        !restrict_changes(&request, input->network, scenario, error) ||
        (request.program &&
         !plenum_optimize_write_lp(input, scenario, &options, request.program, error)))
        return FALSE;

    g_autoptr(PlenumPlan) plan = (PlenumPlan *)optimization_run(input, scenario, options, error);
    if (!plan)
        return FALSE;
    optimization_print_notes(plan);
    if (request.wants_json)
        optimization_print_json(plan);
    else if (!count_printed(&request))
        optimization_print(plan, options.goal, scenario, &units);
    return optimization_check_plan(plan, error) &&
           (!request.output || save_plan(file, input, files[0], plan, request.output, error)) &&
           (!request.table || write_curves(plan, options.goal, &units, request.table, error));
}

const Command optimize_command = {"optimize", "FILE --goal GOAL",
                                  N_("Finds the fewest target changes that reach a goal"),
                                  optimize};
