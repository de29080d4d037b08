/* Reads text in any Unicode encoding, and writes it through a draft, so that a file is always
 * whole. */
#include "formats/text-file.h"

#include "io/replacement-private.h"

#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>

gboolean plenum_fail_on_file(GError **error, const char *path, const GError *cause)
{
    if (g_error_matches(cause, G_IO_ERROR, G_IO_ERROR_CANCELLED)) {
        g_propagate_error(error, g_error_copy(cause));
        return FALSE;
    }
    gboolean is_machine = g_error_matches(cause, G_IO_ERROR, G_IO_ERROR_NO_SPACE) ||
                          g_error_matches(cause, G_IO_ERROR, G_IO_ERROR_FAILED);
    /* GIO ends its messages with the system's reason, after the absolute path. */
    const char *reason = g_strrstr(cause->message, ": ");
    return plenum_fail(error, is_machine ? PLENUM_ERROR_FAILED : PLENUM_ERROR_INPUT, "%s: %s", path,
                       reason ? reason + 2 : cause->message);
}

/* NULL for UTF-8. Without a mark, the zeros around a first ASCII character tell. */
static const char *wide_encoding(const guchar *start, gsize length)
{
    if (length < 4)
        return NULL;
    if ((start[0] == 0xff && start[1] == 0xfe) || (start[0] && !start[1]))
        return start[2] || start[3] ? "UTF-16LE" : "UTF-32LE";
    if ((start[0] == 0xfe && start[1] == 0xff) || (!start[0] && start[1]))
        return "UTF-16BE";
    return !start[0] && start[3] ? "UTF-32BE" : NULL;
}

static void normalize(char *text)
{
    const char *in = text;
    while (g_str_has_prefix(in, "\xef\xbb\xbf"))
        in += 3;
    for (; *in; in++)
        if (in[0] != '\r' || in[1] != '\n')
            *text++ = *in == '\r' ? '\n' : *in;
    *text = '\0';
}

static GBytes *refuse_size(const char *path, gsize most, GError **error)
{
    plenum_fail(error, PLENUM_ERROR_INPUT,
                _("%s: The file is larger than %u MiB, which is the limit."), path,
                (guint)(most >> 20));
    return NULL;
}

GBytes *plenum_read_bytes(const char *path, gsize most, GError **error)
{
    GStatBuf status;
    if (g_stat(path, &status) == 0 && (gsize)status.st_size > most)
        return refuse_size(path, most, error);

    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(GError) cause = NULL;
    g_autoptr(GFileInputStream) stream = g_file_read(file, NULL, &cause);
    g_autoptr(GString) bytes = g_string_new(NULL);
    char chunk[65536];
    for (gssize count = 1; !cause && count > 0;) {
        count = g_input_stream_read(G_INPUT_STREAM(stream), chunk, sizeof chunk, NULL, &cause);
        if (count > 0 && bytes->len + count > most)
            return refuse_size(path, most, error);
        g_string_append_len(bytes, chunk, MAX(count, 0));
    }
    if (!cause)
        return g_string_free_to_bytes(g_steal_pointer(&bytes));
    plenum_fail_on_file(error, path, cause);
    return NULL;
}

char *plenum_text_decode(GBytes *bytes, PlenumTextEncodings encodings, const char *name,
                         GError **error)
{
    gsize length;
    const char *data = g_bytes_get_data(bytes, &length), *end = data;
    if (!length)
        return g_strdup("");
    const char *encoding = wide_encoding((const guchar *)data, length);
    g_autofree char *text = NULL;
    if (!encoding && g_utf8_validate_len(data, length, &end))
        text = g_strndup(data, length);
    else if (encoding || encodings == PLENUM_TEXT_OR_WINDOWS_1252)
        text = g_convert(data, (gssize)length, "UTF-8", encoding ? encoding : "WINDOWS-1252", NULL,
                         &length, NULL);
    if (text && strlen(text) == length) {
        normalize(text);
        return g_steal_pointer(&text);
    }

    guint line = 1;
    for (const char *c = data; c < end; c++)
        line += *c == '\n';
    plenum_fail(error, PLENUM_ERROR_INPUT,
                _("%s:%u: This is not Unicode text. Save the file as UTF-8."), name, line);
    return NULL;
}

char *plenum_text_file_read(const char *path, GError **error)
{
    g_autoptr(GBytes) bytes = plenum_read_bytes(path, PLENUM_MOST_FILE_BYTES, error);
    return bytes ? plenum_text_decode(bytes, PLENUM_TEXT_UNICODE, path, error) : NULL;
}

/* Pipes and devices cannot be replaced, and a file to which the shell redirects must not be. */
static gboolean is_special_file(const char *path)
{
    return g_str_has_prefix(path, "/dev/std") || g_str_has_prefix(path, "/dev/fd/") ||
           (g_file_test(path, G_FILE_TEST_EXISTS) && !g_file_test(path, G_FILE_TEST_IS_REGULAR));
}

gboolean plenum_text_file_stream(const char *path, PlenumWriteFunc write, gpointer source,
                                 GError **error)
{
    gboolean is_special = is_special_file(path);
    g_autoptr(PlenumReplacement) draft = is_special ? NULL : plenum_replacement_new(path, error);
    if (!is_special && !draft)
        return FALSE;
    g_autoptr(GFile) file = g_file_new_for_path(draft ? draft->path : path);
    g_autoptr(GError) cause = NULL;
    g_autoptr(GFileOutputStream) stream = g_file_append_to(file, G_FILE_CREATE_NONE, NULL, &cause);
    if (!stream || !write(G_OUTPUT_STREAM(stream), source, &cause) ||
        !g_output_stream_close(G_OUTPUT_STREAM(stream), NULL, &cause))
        return plenum_fail_on_file(error, path, cause);
    return !draft || plenum_replacement_put_in_place(draft, error);
}

static gboolean write_text(GOutputStream *stream, gpointer source, GError **error)
{
    const GString *text = source;
    return g_output_stream_write_all(stream, text->str, text->len, NULL, NULL, error);
}

gboolean plenum_text_file_write(const char *path, const GString *text, GError **error)
{
    return plenum_text_file_stream(path, write_text, (gpointer)text, error);
}

gboolean plenum_path_has_suffix(const char *path, const char *suffix)
{
    gsize length = strlen(path), ending = strlen(suffix);
    return length >= ending && g_ascii_strcasecmp(path + length - ending, suffix) == 0;
}

gboolean plenum_path_is_same(const char *a, const char *b)
{
    if (!a || !b)
        return FALSE;
    GStatBuf first, second;
    if (g_stat(a, &first) == 0 && g_stat(b, &second) == 0)
        return first.st_dev == second.st_dev && first.st_ino == second.st_ino;
    g_autofree char *one = g_canonicalize_filename(a, NULL);
    g_autofree char *other = g_canonicalize_filename(b, NULL);
    return g_str_equal(one, other);
}
