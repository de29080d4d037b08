#include "command.h"
#include "options.h"
#include "simulation.h"

#include <glib/gi18n.h>

static gboolean list(PlenumProject *project, GError **error)
{
    g_autoptr(GArray) runs = plenum_project_list_runs(project, error);
    if (!runs)
        return FALSE;
    g_print("%4s  %-22s%-12s%-13s%6s  %s\n", _("Run"), _("Stored"), _("Outcome"), _("Reached"),
            _("Alarms"), _("Scenario"));
    for (guint i = 0; i < runs->len; i++) {
        const PlenumRunInfo *run = &g_array_index(runs, PlenumRunInfo, i);
        g_autofree char *reached = plenum_time_format(run->end_time);
        g_print("%4lld  %-22s%-12s%-13s%6u  %s\n", (long long)run->number, run->stored_at,
                plenum_choice_label(&plenum_outcomes, run->outcome), reached, run->n_alarms,
                run->scenario);
    }
    return TRUE;
}

static gboolean show(PlenumProject *project, gint64 number, const UnitKeys *keys, const char *table,
                     GError **error)
{
    g_autoptr(PlenumResult) result = plenum_project_load_run(project, number, error);
    PlenumUnits units;
    if (!result || !option_read_units(keys, plenum_result_input(result), &units, error))
        return FALSE;
    if (plenum_result_failure(result))
        g_printerr(_("note: The run failed. %s\n"), plenum_result_failure(result));
    return !plenum_result_count(result) || simulation_report(result, &units, table, error);
}

static gboolean runs(GStrv arguments, GError **error)
{
    g_autofree char *table = NULL;
    g_auto(UnitKeys) keys = {NULL};
    gboolean delete = FALSE;
    const GOptionEntry options[] = {
        option_table(&table),
        option_pressure_unit(&keys),
        option_flow_unit(&keys),
        {"delete", 0, 0, G_OPTION_ARG_NONE, &delete, N_("Delete run N"), NULL},
        {NULL}};
    g_auto(GStrv) operands = command_parse(&runs_command, arguments, options, 1, 2, error);
    if (!operands || !command_check_output(table, operands[0], error))
        return FALSE;

    gint64 number = 0;
    if (operands[1] && !option_read_run_number(operands[1], &number, error))
        return FALSE;
    if ((table || delete) && !number)
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("--csv and --delete need a run's number."));

    g_autoptr(PlenumProject) project = plenum_project_open(operands[0], error);
    if (!project)
        return FALSE;
    if (!number)
        return list(project, error);
    if ((table || !delete) && !show(project, number, &keys, table, error))
        return FALSE;
    return !delete || plenum_project_delete_run(project, number, error);
}

const Command runs_command = {"runs", "PROJECT [N]",
                              N_("Lists the stored runs, or shows or deletes one"), runs};
