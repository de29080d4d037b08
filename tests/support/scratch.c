#include "support/scratch.h"

#include <glib/gstdio.h>

static const char *keep(char *text)
{
    g_test_queue_free(text);
    return text;
}

static void remove_folder(gpointer data)
{
    char **folder = data;
    g_autoptr(GDir) listing = g_dir_open(*folder, 0, NULL);
    for (const char *name; (name = g_dir_read_name(listing));) {
        g_autofree char *path = g_build_filename(*folder, name, NULL);
        g_remove(path);
    }
    g_rmdir(*folder);
    g_clear_pointer(folder, g_free);
}

/* G_TEST_OPTION_ISOLATE_DIRS would do this too, but it leaks. */
const char *scratch_path(const char *name)
{
    static char *folder;
    if (!folder) {
        folder = g_dir_make_tmp("plenum-test-XXXXXX", NULL);
        g_assert_nonnull(folder);
        g_test_queue_destroy(remove_folder, &folder);
    }
    return keep(g_build_filename(folder, name, NULL));
}

const char *scratch_write(const char *name, const char *contents, gssize length)
{
    const char *path = scratch_path(name);
    g_remove(path);
    g_assert_true(
        g_file_set_contents_full(path, contents, length, G_FILE_SET_CONTENTS_NONE, 0666, NULL));
    return path;
}

const char *scratch_copy(const char *name, const char *original)
{
    g_autofree char *bytes = NULL;
    gsize length;
    g_assert_true(g_file_get_contents(original, &bytes, &length, NULL));
    return scratch_write(name, bytes, (gssize)length);
}

const char *text_of_file(const char *path)
{
    char *text;
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    return keep(text);
}

const char *fingerprint(const char *path)
{
    g_autofree char *bytes = NULL;
    gsize length;
    g_assert_true(g_file_get_contents(path, &bytes, &length, NULL));
    return keep(g_compute_checksum_for_data(G_CHECKSUM_SHA256, (const guchar *)bytes, length));
}

const char *replaced(const char *text, const char *old, const char *new)
{
    GString *copy = g_string_new(text);
    g_assert_cmpuint(g_string_replace(copy, old, new, 1), ==, 1);
    return keep(g_string_free(copy, FALSE));
}
