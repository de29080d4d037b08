#include "command.h"
#include "formats/import.h"

#include <glib/gi18n.h>

static gboolean import(GStrv arguments, GError **error)
{
    g_autofree char *output = NULL;
    const GOptionEntry options[] = {{"output", 'o', 0, G_OPTION_ARG_FILENAME, &output,
                                     N_("The case (*.json) or project (*.plenum) to write"),
                                     "FILE"},
                                    {NULL}};
    g_auto(GStrv) files = command_parse(&import_command, arguments, options, 1, 2, error);
    if (!files)
        return FALSE;
    if (!output)
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("Name the file to write with -o FILE."));
    for (GStrv file = files; *file; file++)
        if (!command_check_output(output, *file, error))
            return FALSE;

    g_autoptr(GPtrArray) problems = plenum_problems_new();
    g_autoptr(PlenumCase) input = plenum_import(files[0], files[1], problems, error);
    command_print_problems(problems, NULL, PLENUM_SEVERITY_WARNING);
    if (!input || !command_save(input, output, error))
        return FALSE;
    if (!g_str_equal(output, "-"))
        g_print(_("Wrote %s. Nodes: %u, arcs: %u.\n"), output, input->network->nodes->len,
                input->network->arcs->len);
    return TRUE;
}

const Command import_command = {"import", "NETWORK [NOMINATION] -o FILE",
                                N_("Makes a case or project from another tool's files"), import};
