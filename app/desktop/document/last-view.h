/* How the user left the window: its size, and the scenario of each recent file. That is no part of
 * a project, which opening must not change. A failure to read or write it is passed over. */
#pragma once

#include <glib.h>

typedef struct {
    int width; /* px, when not maximized */
    int height;
    gboolean is_maximized;
} PlenumWindowSize;

/* Leaves the size as it is if none is remembered. */
void plenum_last_view_read_size(PlenumWindowSize *size);
void plenum_last_view_write_size(PlenumWindowSize size);

/* The scenario's name, or NULL. */
char *plenum_last_view_read_scenario(const char *path);
void plenum_last_view_write_scenario(const char *path, const char *scenario);
