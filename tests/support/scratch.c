#include "support/scratch.h"

static const char *keep(char *text)
{
    g_test_queue_free(text);
    return text;
}

const char *scratch_path(const char *name)
{
    g_assert_cmpint(g_mkdir_with_parents(g_get_user_cache_dir(), 0700), ==, 0);
    return keep(g_build_filename(g_get_user_cache_dir(), name, NULL));
}

const char *scratch_write(const char *name, const char *contents, gssize length)
{
    const char *path = scratch_path(name);
    g_assert_true(g_file_set_contents(path, contents, length, NULL));
    return path;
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
