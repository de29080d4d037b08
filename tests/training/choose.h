#pragma once

#include <gtk/gtk.h>

/* Opens a drop-down list of strings with the mouse, and picks this one with the keyboard. */
void choose(GtkWidget *drop_down, const char *text);

/* GTK may miss the first movement after a popover has closed, and a test's click makes only one. */
void leave_popover(GtkWidget *widget);
