#include "formats/import.h"

#include "formats/import-private.h"
#include "model/check.h"

#include <glib/gi18n-lib.h>

typedef gboolean (*Reader)(const PlenumImport *import, GError **error);

char *plenum_import_bytes(const char *path, gsize *length, GError **error)
{
    char *content = NULL;
    g_autoptr(GError) cause = NULL;
    if (!g_file_get_contents(path, &content, length, &cause))
        plenum_fail(error, PLENUM_ERROR_INPUT, "%s", cause->message);
    return content;
}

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

/* By content, since GasLib and morgen both use .net. Only visible ASCII is looked at, which is
 * the same in every encoding. */
static Reader recognize(const char *path, GError **error)
{
    gsize length;
    g_autofree char *content = plenum_import_bytes(path, &length, error);
    if (!content)
        return NULL;
    gsize kept = 0;
    for (gsize i = 0; i < length; i++)
        if (g_ascii_isgraph(content[i]))
            content[kept++] = content[i];
    content[kept] = '\0';
    if (!kept) {
        plenum_fail(error, PLENUM_ERROR_INPUT, _("%s: the file is empty"), path);
        return NULL;
    }
    if (*content == '<')
        return plenum_import_gaslib;
    if (*content == '{')
        return strstr(content, "pandapipes") ? plenum_import_pandapipes : plenum_import_gastransim;
    if (plenum_path_has_suffix(path, ".net"))
        return plenum_import_morgen;
    plenum_fail(error, PLENUM_ERROR_INPUT,
                _("%s: this is not a network from GasLib, morgen, GasTranSim or pandapipes"), path);
    return NULL;
}

PlenumCase *plenum_import_cancellable(const char *network, const char *nomination,
                                      GPtrArray *problems, GCancellable *cancellable,
                                      GError **error)
{
    g_autoptr(GPtrArray) notes = problems ? g_ptr_array_ref(problems) : plenum_problems_new();
    g_autofree char *name = g_filename_display_basename(network);
    g_autoptr(PlenumCase) input = plenum_case_new(name);
    input->source = g_file_test(network, G_FILE_TEST_IS_DIR)
                        ? g_build_filename(network, "network.json", NULL)
                        : g_strdup(network);
    plenum_case_add_scenario(input, "imported");

    PlenumImport import = {input, nomination, notes, cancellable};
    Reader reader = recognize(input->source, error);
    if (!reader || !reader(&import, error) ||
        g_cancellable_set_error_if_cancelled(cancellable, error) || !check(&import, error))
        return NULL;
    return g_steal_pointer(&input);
}

PlenumCase *plenum_import(const char *network, const char *nomination, GPtrArray *problems,
                          GError **error)
{
    return plenum_import_cancellable(network, nomination, problems, NULL, error);
}
