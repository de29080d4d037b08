/* Text files as editors on any system save them. */
#pragma once

#include "model/error.h"

PLENUM_BEGIN_DECLS

#define PLENUM_MOST_FILE_BYTES (128 << 20)

/* Refuses a larger file, and stops reading an endless one. */
GBytes *plenum_read_bytes(const char *path, gsize most, GError **error);

typedef enum {
    PLENUM_TEXT_UNICODE,
    PLENUM_TEXT_OR_WINDOWS_1252, /* where a wrong guess cannot change a meaning unseen */
} PlenumTextEncodings;

/* Like plenum_text_file_read(). The name is for messages. */
char *plenum_text_decode(GBytes *bytes, PlenumTextEncodings encodings, const char *name,
                         GError **error);

/* The text in UTF-8 with \n at the ends of lines. Takes UTF-8, UTF-16 and UTF-32, with or without a
 * byte-order mark, and refuses to guess a code page. */
char *plenum_text_file_read(const char *path, GError **error);

/* An old file stays as it is unless all of the new text could be written. */
gboolean plenum_text_file_write(const char *path, const GString *text, GError **error);

/* The same for a text that is made piece by piece. */
typedef gboolean (*PlenumWriteFunc)(GOutputStream *stream, gpointer source, GError **error);
gboolean plenum_text_file_stream(const char *path, PlenumWriteFunc write, gpointer source,
                                 GError **error);

/* Reports a GIO error about this file as a PLENUM_ERROR, unless it is a cancellation, and
 * returns FALSE. */
gboolean plenum_fail_on_file(GError **error, const char *path, const GError *cause);

/* In any letter case. */
gboolean plenum_path_has_suffix(const char *path, const char *suffix);

/* Whether both lead to one file, also through links. If one is missing, whether they are one name.
 * A NULL path is no file. */
gboolean plenum_path_is_same(const char *a, const char *b);

/* Whether the file is there, and it and its folder may be written. */
gboolean plenum_path_is_writable(const char *path);

PLENUM_END_DECLS
