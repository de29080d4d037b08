#include "command.h"
#include "simulation.h"

#include <glib/gi18n.h>

static gboolean steady(GStrv arguments, GError **error)
{
    g_autofree char *name = NULL, *table = NULL;
    const GOptionEntry options[] = {
        SIMULATION_SCENARIO_OPTION(&name), SIMULATION_TABLE_OPTION(&table), {NULL}};
    g_auto(GStrv) files = command_parse(&steady_command, arguments, options, 1, 1, error);
    if (!files || !command_check_output(table, files[0], error))
        return FALSE;

    g_autoptr(PlenumCase) input = command_load(files[0], error);
    const PlenumScenario *scenario = input ? command_pick_scenario(input, name, error) : NULL;
    if (!scenario)
        return FALSE;

    g_autoptr(GError) fault = NULL;
    g_autoptr(PlenumResult) result = simulation_run(input, scenario, 0, &fault);
    if (!fault)
        return simulation_report(result, table, error);
    g_propagate_error(error, g_steal_pointer(&fault));
    return FALSE;
}

const Command steady_command = {"steady", "FILE", N_("Finds a scenario's start state alone"),
                                steady};
