#include "command.h"
#include "export.h"
#include "options.h"
#include "simulation.h"

#include <glib/gi18n.h>
#include <math.h>

static gboolean export(GStrv arguments, GError **error)
{
    g_autofree char *name = NULL, *run = NULL, *at = NULL;
    g_auto(UnitKeys) keys = {NULL};
    const GOptionEntry options[] = {
        option_scenario(&name),
        option_text("run", &run, N_("Take a stored run, and do not simulate"), "N"),
        option_text("at", &at, N_("The time that a picture shows; by default the end"), N_("TIME")),
        option_pressure_unit(&keys),
        option_flow_unit(&keys),
        {NULL}};
    g_auto(GStrv) words = command_parse(&export_command, arguments, options, 3, G_MAXUINT, error);
    int kind = words ? option_choose(&export_kinds, words[0], error) : -1;
    if (kind < 0)
        return FALSE;
    if (name && run)
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("Give either --scenario or --run."));

    PlenumUnits units;
    Export job = {kind, words[2], &units, (const char *const *)words + 3, NAN};
    gint64 number = 0;
    if (!export_check_path(&job, words[1], error) ||
        (at && !plenum_time_parse(at, &job.time, error)) ||
        (run && !option_read_run_number(run, &number, error)))
        return FALSE;
    if (run) {
        g_autoptr(PlenumResult) stored = simulation_load(words[1], number, error);
        return stored && option_read_units(&keys, plenum_result_input(stored), &units, error) &&
               export_write(&job, NULL, NULL, stored, error);
    }

    g_autoptr(PlenumCase) input = command_load(words[1], error);
    const PlenumScenario *scenario = input ? command_pick_scenario(input, name, error) : NULL;
    if (!scenario || !option_read_units(&keys, input, &units, error))
        return FALSE;
    if (!export_needs_result(kind) && !at)
        return export_write(&job, input, scenario, NULL, error);

    GError *fault = NULL, *further = NULL;
    g_autoptr(PlenumResult) result = simulation_run(input, scenario, scenario->horizon, &fault);
    if (result && !export_write(&job, NULL, NULL, result, &further))
        command_gather(&fault, &further);
    return command_conclude(fault, error);
}

const Command export_command = {
    "export", "results|timeline|network|plots|states|linepack|profile|report FILE OUT [ELEMENT...]",
    N_("Writes a table, a picture or a PDF report"), export};
