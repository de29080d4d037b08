#include "command.h"

#include <glib/gi18n.h>

static gboolean convert(GStrv arguments, GError **error)
{
    g_auto(GStrv) files = command_parse(&convert_command, arguments, NULL, 2, 2, error);
    if (!files || !command_check_output(files[1], files[0], error))
        return FALSE;
    g_autoptr(PlenumCase) input = command_load(files[0], error);
    return input && command_save(input, files[1], error);
}

const Command convert_command = {
    "convert", "FILE FILE2", N_("Turns a case into a project, or a project into a case"), convert};
