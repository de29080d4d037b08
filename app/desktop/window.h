/* The workbench for one document. */
#pragma once

#include <adwaita.h>

#define PLENUM_TYPE_WINDOW (plenum_window_get_type())
G_DECLARE_FINAL_TYPE(PlenumWindow, plenum_window, PLENUM, WINDOW, AdwApplicationWindow)

PlenumWindow *plenum_window_new(GtkApplication *application);

/* Loads in the background, then simulates. If the file is bad, the present document stays. */
void plenum_window_open(PlenumWindow *self, GFile *file);
