#include "command.h"
#include "formats/case-json.h"
#include "formats/text-file.h"
#include "model/check.h"
#include "store/project.h"

#include <glib/gi18n.h>

static gboolean inspect_case(const char *path, GPtrArray *problems, PlenumCase **input,
                             GError **error)
{
    g_autofree char *text = plenum_text_file_read(path, error);
    if (text)
        *input = plenum_case_from_json(text, problems);
    return text != NULL;
}

static gboolean inspect_project(const char *path, GPtrArray *problems, PlenumCase **input,
                                GError **error)
{
    g_autoptr(PlenumProject) project = plenum_project_open(path, error);
    *input = project ? plenum_project_load(project, error) : NULL;
    g_autoptr(GArray) runs = *input ? plenum_project_list_runs(project, error) : NULL;
    for (guint i = 0; runs && i < runs->len; i++) {
        gint64 number = g_array_index(runs, PlenumRunInfo, i).number;
        g_autoptr(GError) cause = NULL;
        g_autoptr(PlenumResult) result = plenum_project_load_run(project, number, &cause);
        if (!result)
            plenum_problems_add(problems, PLENUM_SEVERITY_ERROR, NULL, 0,
                                _("Run %lld cannot be read. %s"), (long long)number,
                                cause->message);
    }
    return runs != NULL;
}

static int compare_lines(gconstpointer a, gconstpointer b)
{
    const PlenumProblem *const *first = a, *const *second = b;
    return ((*first)->line > (*second)->line) - ((*first)->line < (*second)->line);
}

static guint count(const GPtrArray *problems, PlenumSeverity severity)
{
    guint found = 0;
    for (guint i = 0; i < problems->len; i++)
        found += ((const PlenumProblem *)g_ptr_array_index(problems, i))->severity == severity;
    return found;
}

static gboolean check(GStrv arguments, GError **error)
{
    g_autofree char *name = NULL;
    const GOptionEntry options[] = {{"scenario", 0, 0, G_OPTION_ARG_FILENAME, &name,
                                     N_("Check this scenario alone; by default all"), N_("NAME")},
                                    {NULL}};
    g_auto(GStrv) files = command_parse(&check_command, arguments, options, 1, 1, error);
    if (!files)
        return FALSE;

    const char *path = files[0];
    g_autoptr(GPtrArray) problems = plenum_problems_new();
    g_autoptr(PlenumCase) input = NULL;
    if (plenum_path_is_project(path) ? !inspect_project(path, problems, &input, error)
                                     : !inspect_case(path, problems, &input, error))
        return FALSE;
    if (input && name) {
        const PlenumScenario *scenario = command_pick_scenario(input, name, error);
        if (!scenario)
            return FALSE;
        plenum_check_scenario(input, scenario, problems);
    } else if (input) {
        plenum_check_case(input, problems);
    }

    g_ptr_array_sort(problems, compare_lines);
    command_print_problems(problems, path, PLENUM_SEVERITY_ERROR);
    guint errors = count(problems, PLENUM_SEVERITY_ERROR);
    guint warnings = count(problems, PLENUM_SEVERITY_WARNING);
    if (errors)
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("%s: errors: %u, warnings: %u."), path,
                           errors, warnings);
    if (warnings)
        g_print(_("%s: no errors, warnings: %u.\n"), path, warnings);
    else
        g_print(_("%s: nothing is wrong.\n"), path);
    return TRUE;
}

const Command check_command = {"check", "FILE", N_("Lists all that is wrong with a file"), check};
