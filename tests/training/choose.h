#pragma once

#include <gtk/gtk.h>

/* Opens a drop-down list of strings with the mouse, and picks this one with the keyboard. */
void choose(GtkWidget *drop_down, const char *text);

/* Waits until it has closed, and parks the pointer where no tooltip appears. */
void leave_popover(GtkWidget *widget);
