#include "command.h"

#include "formats/case-json.h"
#include "formats/result-table.h"
#include "formats/text-file.h"
#include "suggestion.h"

#include <errno.h>
#include <gio/gunixoutputstream.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>

GStrv command_parse(const Command *command, GStrv arguments, const GOptionEntry *options,
                    guint fewest, guint most, GError **error)
{
    g_autofree char *usage = g_strdup_printf("%s %s", command->name, command->operands);
    g_auto(GStrv) operands = NULL;
    const GOptionEntry rest[] = {
        {G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &operands, NULL, NULL}, {NULL}};
    g_autoptr(GOptionContext) context = g_option_context_new(usage);
    g_option_context_set_summary(context, _(command->summary));
    if (options)
        g_option_context_add_main_entries(context, options, GETTEXT_PACKAGE);
    g_option_context_add_main_entries(context, rest, NULL);

    g_auto(GStrv) words = g_strdupv(arguments);
    g_autoptr(GError) fault = NULL;
    if (g_option_context_parse_strv(context, &words, &fault)) {
        guint count = operands ? g_strv_length(operands) : 0;
        if (count < fewest)
            plenum_fail(&fault, PLENUM_ERROR_INPUT, _("An argument is missing"));
        else if (count > most)
            plenum_fail(&fault, PLENUM_ERROR_INPUT, _("“%s” is one argument too many"),
                        operands[most]);
        else
            return operands ? g_steal_pointer(&operands) : g_new0(char *, 1);
    }
    plenum_fail(error, PLENUM_ERROR_INPUT,
                _("%s.\nUsage: plenum %s\n“plenum %s --help” lists the options."), fault->message,
                usage, command->name);
    return NULL;
}

void command_print_problems(const GPtrArray *problems, const char *file, PlenumSeverity worst)
{
    const char *const prefixes[] = {_("note"), _("warning"), _("error")};
    for (guint i = 0; i < problems->len; i++) {
        const PlenumProblem *problem = g_ptr_array_index(problems, i);
        if (problem->severity > worst)
            continue;
        g_autofree char *text = plenum_problem_format(problem, file);
        g_printerr("%s: %s\n", prefixes[problem->severity], text);
    }
}

PlenumFile *command_open(const char *path, PlenumCase **input, GError **error)
{
    g_autoptr(GPtrArray) problems = plenum_problems_new();
    PlenumFile *file = plenum_file_open(path, input, problems, error);
    command_print_problems(problems, path, PLENUM_SEVERITY_WARNING);
    return file;
}

PlenumCase *command_load(const char *path, GError **error)
{
    PlenumCase *input = NULL;
    plenum_file_close(command_open(path, &input, error));
    return input;
}

PlenumFile *command_save_as(PlenumFile *from, const PlenumCase *input, const char *path,
                            GError **error)
{
    PlenumProject *runs = from ? plenum_file_project(from) : NULL;
    if (!runs || !plenum_path_is_project(path) || !plenum_path_is_vacant(path))
        return plenum_file_create(path, input, error);
    g_autoptr(PlenumProject) copy = plenum_project_save_as(runs, input, path, error);
    g_autoptr(PlenumCase) saved = NULL;
    return copy ? plenum_file_open(path, &saved, NULL, error) : NULL;
}

gboolean command_save(const PlenumCase *input, const char *path, GError **error)
{
    if (!command_is_standard_output(path))
        return plenum_file_save(input, path, error);
    g_autoptr(GString) text = plenum_case_to_json(input);
    g_print("%s", text->str);
    return TRUE;
}

PlenumScenario *command_pick_scenario(const PlenumCase *input, const char *name, GError **error)
{
    const char *file = input->source ? input->source : _("The case");
    if (!input->scenarios->len) {
        plenum_fail(error, PLENUM_ERROR_INPUT, _("%s has no scenario."), file);
        return NULL;
    }
    int index = name ? plenum_case_find_scenario(input, name) : 0;
    if (index >= 0)
        return plenum_case_scenario(input, index);

    g_autoptr(GPtrArray) names = g_ptr_array_new_null_terminated(0, NULL, TRUE);
    for (guint i = 0; i < input->scenarios->len; i++)
        g_ptr_array_add(names, plenum_case_scenario(input, i)->name);
    g_autofree char *list = g_strjoinv(", ", (GStrv)names->pdata);
    suggestion_fail(error, name, names, _("%s has no scenario “%s”. It has: %s."), file, name,
                    list);
    return NULL;
}

gboolean command_read_timeline(const PlenumCase *input, PlenumScenario *scenario, const char *table,
                               const PlenumTableOptions *options, GError **error)
{
    g_autoptr(GPtrArray) problems = plenum_problems_new();
    g_autoptr(GArray) rows =
        plenum_timeline_table_load(table, input, scenario, options, problems, error);
    if (!rows)
        return FALSE;
    command_print_problems(problems, table, PLENUM_SEVERITY_WARNING);
    g_print(_("Rows in the timeline of “%s”: %u (before: %u).\n"), scenario->name, rows->len,
            scenario->timeline->len);
    g_array_append_vals(g_array_set_size(scenario->timeline, 0), rows->data, rows->len);
    return TRUE;
}

gboolean command_is_standard_output(const char *path)
{
    return g_strcmp0(path, "-") == 0;
}

gboolean command_check_output(const char *output, const char *input, GError **error)
{
    if (!output || command_is_standard_output(output))
        return TRUE;

    GStatBuf target;
    gboolean exists = g_stat(output, &target) == 0;
    if (exists && plenum_path_is_same(output, input))
        return plenum_fail(error, PLENUM_ERROR_INPUT,
                           _("%s is the input too. Choose another name for the output."), output);

    g_autofree char *folder = g_path_get_dirname(output);
    gboolean is_folder = exists && S_ISDIR(target.st_mode);
    if (is_folder || g_access(exists ? output : folder, W_OK) != 0)
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("%s cannot be written: %s."), output,
                           g_strerror(is_folder ? EISDIR : errno));
    return TRUE;
}

gboolean command_write_table(PlenumResult *result, const PlenumUnits *units, const char *path,
                             GError **error)
{
    if (!command_is_standard_output(path))
        return plenum_result_table_export(result, units, path, NULL, error);

    g_autoptr(GOutputStream) stream = g_unix_output_stream_new(STDOUT_FILENO, FALSE);
    g_autoptr(GError) cause = NULL;
    /* A reader such as `head` may have seen enough. */
    return plenum_result_table_print(result, units, stream, &cause) ||
           g_error_matches(cause, G_IO_ERROR, G_IO_ERROR_BROKEN_PIPE) ||
           plenum_fail_on_file(error, _("standard output"), cause);
}

void command_gather(GError **first, GError **further)
{
    g_autoptr(GError) fault = g_steal_pointer(further);
    if (fault && *first)
        g_printerr("plenum: %s\n", fault->message);
    else if (fault)
        *first = g_steal_pointer(&fault);
}

gboolean command_conclude(GError *first, GError **error)
{
    if (first)
        g_propagate_error(error, first);
    return !first;
}
