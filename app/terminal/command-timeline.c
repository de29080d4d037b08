#include "command.h"

#include "formats/timeline-table.h"
#include "store/project.h"

#include <glib/gi18n.h>

static const Command import_action = {"timeline import", "FILE TABLE",
                                      N_("Replaces a timeline by a CSV, TSV or xlsx table")};
static const Command export_action = {"timeline export", "FILE OUT",
                                      N_("Writes a timeline as CSV, TSV or xlsx")};

static GOptionEntry text_option(const char *name, char **text, const char *help, const char *value)
{
    return (GOptionEntry){name, 0, 0, G_OPTION_ARG_FILENAME, text, help, value};
}

static GOptionEntry scenario_option(char **name)
{
    return text_option("scenario", name, N_("The scenario, if not the first"), N_("NAME"));
}

/* The first choice if the key is NULL, and -1 if it is wrong. */
static int choose(const PlenumChoices *choices, const char *key, GError **error)
{
    int value = key ? plenum_choice_find(choices, key) : 0;
    if (value < 0) {
        g_autofree char *known = plenum_choice_list(choices);
        plenum_fail(error, PLENUM_ERROR_INPUT, _("“%s” is not one of: %s."), key, known);
    }
    return value;
}

static gboolean replace_timeline(const char *path, const char *name, const char *table,
                                 const PlenumTableOptions *options, GError **error)
{
    /* One handle from load to save notices another program's save in between. */
    g_autoptr(PlenumProject) project = NULL;
    if (plenum_path_is_project(path) && !(project = plenum_project_open(path, error)))
        return FALSE;
    g_autoptr(PlenumCase) input =
        project ? plenum_project_load(project, error) : command_load(path, error);
    PlenumScenario *scenario = input ? command_pick_scenario(input, name, error) : NULL;
    if (!scenario)
        return FALSE;

    g_autoptr(GPtrArray) problems = plenum_problems_new();
    g_autoptr(GArray) rows =
        plenum_timeline_table_load(table, input, scenario, options, problems, error);
    if (!rows)
        return FALSE;
    command_print_problems(problems, table, PLENUM_SEVERITY_WARNING);
    guint before = scenario->timeline->len;
    g_array_append_vals(g_array_set_size(scenario->timeline, 0), rows->data, rows->len);
    if (!(project ? plenum_project_save(project, input, error) : command_save(input, path, error)))
        return FALSE;
    g_print(_("Rows in the timeline of “%s”: %u (before: %u).\n"), scenario->name, rows->len,
            before);
    return TRUE;
}

static gboolean import(GStrv arguments, GError **error)
{
    g_autofree char *name = NULL, *start = NULL, *sheet = NULL, *decimal = NULL;
    const GOptionEntry entries[] = {
        scenario_option(&name),
        text_option("start", &start, N_("Time 0 of a table with dates"), "'2026-01-31 06:00'"),
        text_option("sheet", &sheet, N_("The sheet of a workbook"), N_("NAME")),
        text_option("decimal", &decimal, N_("The decimal mark"), "point|comma"),
        {NULL}};
    static const PlenumChoice mark_names[] = {{"auto"}, {"point"}, {"comma"}};
    const PlenumChoices marks = {mark_names, G_N_ELEMENTS(mark_names)};
    g_auto(GStrv) files = command_parse(&import_action, arguments, entries, 2, 2, error);
    int mark = files ? choose(&marks, decimal, error) : -1;
    if (mark < 0)
        return FALSE;
    PlenumTableOptions options = {start, sheet, "\0.,"[mark]};
    const char *table = g_str_equal(files[1], "-") ? "/dev/stdin" : files[1];
    return replace_timeline(files[0], name, table, &options, error);
}

static gboolean export(GStrv arguments, GError **error)
{
    g_autofree char *name = NULL, *pressure_key = NULL, *flow_key = NULL;
    const GOptionEntry entries[] = {
        scenario_option(&name),
        text_option("pressure-unit", &pressure_key, N_("For pressures"), "bar|barg|MPa|psi"),
        text_option("flow-unit", &flow_key, N_("For flows"), "kg/s|1000Nm3/h"),
        {NULL}};
    g_auto(GStrv) files = command_parse(&export_action, arguments, entries, 2, 2, error);
    int pressure = files ? choose(&plenum_pressure_units, pressure_key, error) : -1;
    int flow = pressure >= 0 ? choose(&plenum_flow_units, flow_key, error) : -1;
    if (flow < 0 || !command_check_output(files[1], files[0], error))
        return FALSE;
    g_autoptr(PlenumCase) input = command_load(files[0], error);
    const PlenumScenario *scenario = input ? command_pick_scenario(input, name, error) : NULL;
    if (!scenario)
        return FALSE;

    PlenumUnits units = {pressure, flow, plenum_gas_norm_density(&input->gas)};
    if (!g_str_equal(files[1], "-"))
        return plenum_timeline_table_save(scenario->timeline, &units, files[1], error);
    g_autoptr(GString) text = plenum_timeline_table_format(scenario->timeline, &units, ',');
    g_print("%s", text->str);
    return TRUE;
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
