#include "command.h"

#include "export.h"
#include "options.h"

#include <glib/gi18n.h>

static const Command import_action = {"timeline import", "FILE TABLE",
                                      N_("Replaces a timeline by a CSV, TSV or xlsx table")};
static const Command export_action = {"timeline export", "FILE OUT",
                                      N_("Writes a timeline as CSV, TSV or xlsx")};

static gboolean replace_timeline(const char *path, const char *name, const char *table,
                                 const PlenumTableOptions *options, GError **error)
{
    /* One handle from load to save notices another program's save in between. */
    g_autoptr(PlenumCase) input = NULL;
    g_autoptr(PlenumFile) file = command_open(path, &input, error);
    PlenumScenario *scenario = input ? command_pick_scenario(input, name, error) : NULL;
    return scenario && command_read_timeline(input, scenario, table, options, error) &&
           plenum_file_store(file, input, error);
}

static gboolean import(GStrv arguments, GError **error)
{
    g_autofree char *name = NULL, *start = NULL, *sheet = NULL, *decimal = NULL;
    const GOptionEntry entries[] = {
        option_scenario(&name),
        option_text("start", &start, N_("Time 0 of a table with dates"), "'2026-01-31 06:00'"),
        option_text("sheet", &sheet, N_("The sheet of a workbook"), N_("NAME")),
        option_text("decimal", &decimal, N_("The decimal mark"), "point|comma"),
        {NULL}};
    g_auto(GStrv) files = command_parse(&import_action, arguments, entries, 2, 2, error);
    PlenumTableOptions options = {start, sheet};
    if (!files || !option_read_decimal_mark(decimal, &options.decimal_mark, error))
        return FALSE;
    const char *table = g_str_equal(files[1], "-") ? "/dev/stdin" : files[1];
    return replace_timeline(files[0], name, table, &options, error);
}

static gboolean export(GStrv arguments, GError **error)
{
    g_autofree char *name = NULL;
    g_auto(UnitKeys) keys = {NULL};
    const GOptionEntry entries[] = {
        option_scenario(&name), option_pressure_unit(&keys), option_flow_unit(&keys), {NULL}};
    g_auto(GStrv) files = command_parse(&export_action, arguments, entries, 2, 2, error);
    if (!files || !command_check_output(files[1], files[0], error))
        return FALSE;
    g_autoptr(PlenumCase) input = command_load(files[0], error);
    const PlenumScenario *scenario = input ? command_pick_scenario(input, name, error) : NULL;
    PlenumUnits units;
    Export job = {EXPORT_TIMELINE, files[1], &units};
    return scenario && option_read_units(&keys, input, &units, error) &&
           export_write(&job, input, scenario, NULL, error);
}

static gboolean timeline(GStrv arguments, GError **error)
{
    if (!g_strcmp0(arguments[1], "import"))
        return import(arguments + 1, error);
    if (!g_strcmp0(arguments[1], "export"))
        return export(arguments + 1, error);
    g_auto(GStrv) words = command_parse(&timeline_command, arguments, NULL, 1, G_MAXUINT, error);
    return words && plenum_fail(error, PLENUM_ERROR_INPUT, _("“%s” is neither import nor export."),
                                words[0]);
}

const Command timeline_command = {"timeline", "import|export FILE TABLE",
                                  N_("Reads a timeline from a table, or writes it as one"),
                                  timeline};
