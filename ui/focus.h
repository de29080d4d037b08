/* Keeps a window's keys working after its menus have closed. */
#pragma once

#include <gtk/gtk.h>

/* Call it once, when the window is made. */
void plenum_keep_focus(GtkWindow *window);
