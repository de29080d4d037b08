#include "command.h"

#include "formats/case-json.h"
#include "formats/file.h"
#include "formats/result-table.h"
#include "formats/text-file.h"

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

PlenumCase *command_load(const char *path, GError **error)
{
    g_autoptr(GPtrArray) problems = plenum_problems_new();
    PlenumCase *input = plenum_file_load(path, problems, error);
    command_print_problems(problems, path, PLENUM_SEVERITY_WARNING);
    return input;
}

gboolean command_save(const PlenumCase *input, const char *path, GError **error)
{
    if (!g_str_equal(path, "-"))
        return plenum_file_save(input, path, error);
    g_autoptr(GString) text = plenum_case_to_json(input);
    g_print("%s", text->str);
    return TRUE;
}

PlenumScenario *command_pick_scenario(const PlenumCase *input, const char *name, GError **error)
{
    const char *file = input->source ? input->source : input->name;
    if (!input->scenarios->len) {
        plenum_fail(error, PLENUM_ERROR_INPUT, _("%s has no scenario."), file);
        return NULL;
    }
    int index = name ? plenum_case_find_scenario(input, name) : 0;
    if (index >= 0)
        return plenum_case_scenario(input, index);

    g_autoptr(GString) names = g_string_new(NULL);
    for (guint i = 0; i < input->scenarios->len; i++)
        g_string_append_printf(names, "%s%s", i ? ", " : "", plenum_case_scenario(input, i)->name);
    plenum_fail(error, PLENUM_ERROR_INPUT, _("%s has no scenario “%s”. It has: %s."), file, name,
                names->str);
    return NULL;
}

gboolean command_check_output(const char *output, const char *input, GError **error)
{
    if (!output || g_str_equal(output, "-"))
        return TRUE;

    GStatBuf target, source;
    gboolean exists = g_stat(output, &target) == 0;
    if (exists && input && g_stat(input, &source) == 0 && target.st_dev == source.st_dev &&
        target.st_ino == source.st_ino)
        return plenum_fail(error, PLENUM_ERROR_INPUT,
                           _("%s is the input too. Choose another name for the output."), output);

    g_autofree char *folder = g_path_get_dirname(output);
    gboolean is_folder = exists && S_ISDIR(target.st_mode);
    if (is_folder || g_access(exists ? output : folder, W_OK) != 0)
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("%s cannot be written: %s."), output,
                           g_strerror(is_folder ? EISDIR : errno));
    return TRUE;
}

gboolean command_write_table(PlenumResult *result, const char *path, GError **error)
{
    if (!g_str_equal(path, "-"))
        return plenum_result_table_save(result, path, error);

    g_autoptr(GOutputStream) stream = g_unix_output_stream_new(STDOUT_FILENO, FALSE);
    g_autoptr(GError) cause = NULL;
    /* A reader such as `head` may have seen enough. */
    return plenum_result_table_write(result, stream, &cause) ||
           g_error_matches(cause, G_IO_ERROR, G_IO_ERROR_BROKEN_PIPE) ||
           plenum_fail_on_file(error, _("standard output"), cause);
}
