#include "formats/import.h"

#include "formats/import-private.h"
#include "model/check.h"

#include <glib/gi18n-lib.h>

typedef gboolean (*Reader)(const PlenumImport *import, GError **error);

static gboolean check(const PlenumImport *import, GError **error)
{
    g_autoptr(GPtrArray) problems = plenum_problems_new();
    plenum_check_case(import->input, problems);
    return plenum_problems_pass(problems, import->input->source, error);
}

void plenum_import_note(const PlenumImport *import, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    plenum_problems_add(import->problems, PLENUM_SEVERITY_NOTE, NULL, 0, "%s", message);
}

/* By content, since GasLib and morgen both use .net. The bytes are searched as they are: only the
 * reader can know their encoding. */
static Reader recognize(const char *path, GError **error)
{
    g_autofree char *content = NULL;
    gsize length;
    g_autoptr(GError) cause = NULL;
    if (!g_file_get_contents(path, &content, &length, &cause)) {
        plenum_fail(error, PLENUM_ERROR_INPUT, "%s", cause->message);
        return NULL;
    }
    gsize start = 0;
    while (start < length && !g_ascii_isgraph(content[start]))
        start++;
    if (content[start] == '<')
        return plenum_import_gaslib;
    if (content[start] == '{')
        return memmem(content, length, "pandapipes", strlen("pandapipes"))
                   ? plenum_import_pandapipes
                   : plenum_import_gastransim;
    if (start < length && g_str_has_suffix(path, ".net"))
        return plenum_import_morgen;
    plenum_fail(error, PLENUM_ERROR_INPUT,
                _("%s: this is not a network from GasLib, morgen, GasTranSim or pandapipes"), path);
    return NULL;
}

PlenumCase *plenum_import(const char *network, const char *nomination, GPtrArray *problems,
                          GError **error)
{
    g_autoptr(GPtrArray) notes = problems ? g_ptr_array_ref(problems) : plenum_problems_new();
    g_autofree char *name = g_filename_display_basename(network);
    g_autoptr(PlenumCase) input = plenum_case_new(name);
    input->source = g_file_test(network, G_FILE_TEST_IS_DIR)
                        ? g_build_filename(network, "network.json", NULL)
                        : g_strdup(network);
    plenum_case_add_scenario(input, "imported");

    PlenumImport import = {input, nomination, notes};
    Reader reader = recognize(input->source, error);
    if (!reader || !reader(&import, error) || !check(&import, error))
        return NULL;
    return g_steal_pointer(&input);
}
