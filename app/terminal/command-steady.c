#include "command.h"
#include "options.h"
#include "simulation.h"

#include <glib/gi18n.h>

static gboolean steady(GStrv arguments, GError **error)
{
    g_autofree char *name = NULL, *table = NULL;
    g_auto(UnitKeys) keys = {NULL};
    const GOptionEntry options[] = {option_scenario(&name),
                                    option_table(&table),
                                    option_pressure_unit(&keys),
                                    option_flow_unit(&keys),
                                    {NULL}};
    g_auto(GStrv) files = command_parse(&steady_command, arguments, options, 1, 1, error);
    if (!files || !command_check_output(table, files[0], error))
        return FALSE;

    g_autoptr(PlenumCase) input = command_load(files[0], error);
    const PlenumScenario *scenario = input ? command_pick_scenario(input, name, error) : NULL;
    PlenumUnits units;
    if (!scenario || !option_read_units(&keys, input, &units, error))
        return FALSE;

    GError *fault = NULL;
    g_autoptr(PlenumResult) result = simulation_run(input, scenario, 0, &fault);
    return command_conclude(fault, error) && simulation_report(result, &units, table, error);
}

const Command steady_command = {"steady", "FILE", N_("Finds a scenario's start state alone"),
                                steady};
