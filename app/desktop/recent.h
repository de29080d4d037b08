/* The files that were opened or saved lately, kept in the settings. */
#pragma once

#include <gio/gio.h>

void plenum_recent_add(GSettings *settings, const char *path);
void plenum_recent_remove(GSettings *settings, const char *path);

/* Paths, the latest first. */
GStrv plenum_recent_list(GSettings *settings);
