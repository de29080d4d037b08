#pragma once

#include <gtk/gtk.h>

/* Gets "PAGE" or "PAGE#heading" for a link to another page, and "#heading" within the page. */
typedef void (*PlenumLinkFunc)(GtkWidget *page, const char *target);

/* A column with a widget per block. Pictures are looked up in folder. A heading's widget name is
 * its anchor. */
GtkWidget *plenum_markdown_render(const char *text, const char *folder, PlenumLinkFunc follow);
