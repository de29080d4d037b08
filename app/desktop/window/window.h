/* The start page, and then the workbench for one document. */
#pragma once

#include "document.h"

#include <adwaita.h>

#define PLENUM_TYPE_WINDOW (plenum_window_get_type())
G_DECLARE_FINAL_TYPE(PlenumWindow, plenum_window, PLENUM, WINDOW, AdwApplicationWindow)

PlenumWindow *plenum_window_new(GtkApplication *application);

/* Loads in the background, into a new window if this one is taken, or presents the window that has
 * the file already. Returns that window. The nomination is for an import, and may be NULL. */
PlenumWindow *plenum_window_load(PlenumWindow *self, PlenumOrigin origin, const char *path,
                                 const char *nomination);
PlenumWindow *plenum_window_open(PlenumWindow *self, GFile *file);
