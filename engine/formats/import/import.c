#include "formats/import.h"

#include "formats/import/import-private.h"
#include "model/check.h"

#include <glib/gi18n-lib.h>

typedef gboolean (*Reader)(const PlenumImport *import, GError **error);

char *plenum_import_text(const char *path, PlenumTextEncodings encodings, GError **error)
{
    g_autoptr(GBytes) bytes = plenum_read_bytes(path, PLENUM_MOST_FILE_BYTES, error);
    return bytes ? plenum_text_decode(bytes, encodings, path, error) : NULL;
}

/* The paths of the folder's files with this ending. */
static GPtrArray *list_files(const char *folder, const char *ending)
{
    GPtrArray *paths = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    for (const char *name; listing && (name = g_dir_read_name(listing));)
        if (*name != '.' && plenum_path_has_suffix(name, ending))
            g_ptr_array_add(paths, g_build_filename(folder, name, NULL));
    return paths;
}

char *plenum_import_companion(const char *path, const char *ending, const char *other_ending)
{
    if (!plenum_path_has_suffix(path, ending))
        return NULL;
    g_autofree char *folder = g_path_get_dirname(path), *name = g_path_get_basename(path);
    gsize stem = strlen(name) - strlen(ending);
    g_autoptr(GPtrArray) paths = list_files(folder, other_ending);
    for (guint i = 0; i < paths->len; i++) {
        g_autofree char *other = g_path_get_basename(paths->pdata[i]);
        if (strlen(other) == stem + strlen(other_ending) && !strncmp(name, other, stem))
            return g_ptr_array_steal_index(paths, i);
    }
    return NULL;
}

static char *find_network(const char *folder, GError **error)
{
    static const char *const endings[] = {"network.json", ".net", ".net.yaml", ".m"};
    g_autoptr(GPtrArray) paths = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < G_N_ELEMENTS(endings); i++)
        g_ptr_array_extend_and_steal(paths, list_files(folder, endings[i]));
    if (paths->len == 1)
        return g_ptr_array_steal_index(paths, 0);
    plenum_fail(error, PLENUM_ERROR_INPUT,
                paths->len
                    ? _("%s: the folder holds several networks, so name one of them")
                    : _("%s: the folder holds no network (network.json, *.net, *.net.yaml or *.m)"),
                folder);
    return NULL;
}

/* A folder's only GasLib nomination, or NULL. */
static char *find_nomination(const char *folder)
{
    g_autoptr(GPtrArray) paths = list_files(folder, ".scn");
    return paths->len == 1 ? g_ptr_array_steal_index(paths, 0) : NULL;
}

const char *plenum_import_id(const char *table, const char *index)
{
    g_autofree char *id = g_strdup_printf("%s_%s", table, index ? index : "");
    return g_intern_string(id);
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
    g_autoptr(GBytes) bytes = plenum_read_bytes(path, PLENUM_MOST_FILE_BYTES, error);
    if (!bytes)
        return NULL;
    gsize length, kept = 0;
    const char *data = g_bytes_get_data(bytes, &length);
    g_autofree char *content = g_malloc0(length + 1);
    for (gsize i = 0; i < length; i++)
        if (g_ascii_isgraph(data[i]))
            content[kept++] = data[i];
    if (!kept) {
        plenum_fail(error, PLENUM_ERROR_INPUT, _("%s: the file is empty"), path);
        return NULL;
    }
    if (*content == '<')
        return plenum_import_gaslib;
    if (strstr(content, "nodesPerType"))
        return plenum_import_streubel;
    if (*content == '{')
        return strstr(content, "pandapipes") ? plenum_import_pandapipes : plenum_import_gastransim;
    if (strstr(content, "mgc.") || plenum_path_has_suffix(path, ".m"))
        return plenum_import_matgas;
    if (plenum_path_has_suffix(path, ".net"))
        return plenum_import_morgen;
    plenum_fail(
        error, PLENUM_ERROR_INPUT,
        _("%s: this is not a network from GasLib, GasModels, morgen, GasTranSim, pandapipes or "
          "Streubel’s simulator"),
        path);
    return NULL;
}

PlenumCase *plenum_import_cancellable(const char *network, const char *nomination,
                                      GPtrArray *problems, GCancellable *cancellable,
                                      GError **error)
{
    g_autoptr(GPtrArray) notes = problems ? g_ptr_array_ref(problems) : plenum_problems_new();
    g_autofree char *name = g_filename_display_basename(network);
    g_autoptr(PlenumCase) input = plenum_case_new(name);
    gboolean is_folder = g_file_test(network, G_FILE_TEST_IS_DIR);
    g_autofree char *found = is_folder && !nomination ? find_nomination(network) : NULL;
    input->source = is_folder ? find_network(network, error) : g_strdup(network);
    if (!input->source)
        return NULL;
    plenum_case_add_scenario(input, "imported");

    PlenumImport import = {input, found ? found : nomination, notes, cancellable};
    if (found)
        plenum_import_note(&import, _("The nomination is %s."), found);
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
