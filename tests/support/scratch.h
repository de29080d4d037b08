/* Files in a folder of their own, which is removed at the end of the test. */
#pragma once

#include <glib.h>

/* These paths and texts are freed at the end of the test. */
const char *scratch_path(const char *name);
const char *scratch_write(const char *name, const char *contents, gssize length);
const char *scratch_copy(const char *name, const char *original);
const char *text_of_file(const char *path);

/* A checksum of the file's bytes. */
const char *fingerprint(const char *path);

/* The text with the first occurrence, which must exist, replaced. */
const char *replaced(const char *text, const char *old, const char *new);

#define assert_contains(text, part)                                                                \
    g_assert_cmpstr(strstr((text), (part)) ? (part) : (text), ==, (part))
