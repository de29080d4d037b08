#include "command.h"

#include "formats/case-json.h"
#include "formats/file.h"

#include <glib/gi18n.h>

static gboolean convert(GStrv arguments, GError **error)
{
    g_auto(GStrv) files = command_parse(&convert_command, arguments, NULL, 2, 2, error);
    if (!files || !command_check_output(files[1], files[0], error))
        return FALSE;
    g_autoptr(PlenumCase) input = command_load(files[0], error);
    if (!input)
        return FALSE;
    if (!g_str_equal(files[1], "-"))
        return plenum_file_save(input, files[1], error);

    g_autoptr(GString) text = plenum_case_to_json(input);
    g_print("%s", text->str);
    return TRUE;
}

const Command convert_command = {
    "convert", "FILE FILE2", N_("Turns a case into a project, or a project into a case"), convert};
