#include "pdf-text.h"

#include <gio/gio.h>

static void keep_copy(const char *path, const char *folder)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autofree char *name = g_path_get_basename(path);
    g_autoptr(GFile) copy = g_file_new_build_filename(folder, name, NULL);
    g_assert_true(g_file_copy(file, copy, G_FILE_COPY_OVERWRITE, NULL, NULL, NULL, NULL));
}

const char *pdf_text(const char *path)
{
    const char *folder = g_getenv("PLENUM_SCREENSHOTS");
    if (folder)
        keep_copy(path, folder);

    g_autoptr(GError) error = NULL;
    g_autoptr(GSubprocess) process = g_subprocess_new(G_SUBPROCESS_FLAGS_STDOUT_PIPE, &error,
                                                      "pdftotext", "-layout", path, "-", NULL);
    g_assert_no_error(error);
    g_autofree char *output = NULL;
    g_assert_true(g_subprocess_communicate_utf8(process, NULL, NULL, &output, NULL, NULL));
    g_assert_true(g_subprocess_get_successful(process));

    /* Normalizing takes ligatures apart. */
    g_autofree char *plain = g_utf8_normalize(output, -1, G_NORMALIZE_ALL_COMPOSE);
    g_autoptr(GRegex) spaces = g_regex_new("\\s+", 0, 0, NULL);
    char *text = g_regex_replace_literal(spaces, plain, -1, 0, " ", 0, NULL);
    g_test_queue_free(text);
    return text;
}
