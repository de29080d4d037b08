/* A GtkListBox whose rows lead to elements. */
#pragma once

#include "view.h"

/* The element may be NULL. The row shows the two widgets side by side. */
void plenum_element_list_add(GtkListBox *list, const char *element, GtkWidget *first,
                             GtkWidget *second);

/* A last row for those that were left out, if any. */
void plenum_element_list_add_rest(GtkListBox *list, guint count);

/* Reveals the row's element. FALSE if it has none, or if there is no row. */
gboolean plenum_element_list_follow(GtkListBoxRow *row, PlenumViewState *state);
