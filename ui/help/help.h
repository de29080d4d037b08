/* The manual in a window of its own, which needs neither a browser nor a network. */
#pragma once

#include <gtk/gtk.h>

/* Shows docs/PAGE.md, or the first page if page is NULL. It may end in "#heading". There is one
 * help window, which is reused while it is open. */
void plenum_help_show(GtkWindow *parent, const char *page);
