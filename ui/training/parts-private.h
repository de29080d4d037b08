/* Small pieces that the desk, the debrief and the exercise editor share. */
#pragma once

#include "view.h"

/* Both texts are plain, not markup. The subtitle may be NULL. */
AdwActionRow *plenum_parts_row(const char *title, const char *subtitle);

/* "02:00 · station", over what the row sets. */
AdwActionRow *plenum_parts_timeline_row(const PlenumRow *row, const PlenumUnits *units);

/* A last row that says what is not listed. */
void plenum_parts_add_note(GtkListBox *list, const char *text);

/* Keeps the choice if it is among them, and can be searched if they are many. */
void plenum_parts_offer_ids(GtkDropDown *drop_down, const GPtrArray *ids);

/* Asks where to save. The function is called only if a file was chosen, and the widget is still in
 * its window. */
typedef void (*PlenumPathFunc)(GtkWidget *widget, const char *path);
void plenum_parts_ask_for_file(GtkWidget *widget, const char *title, const char *name,
                               const char *ending, PlenumPathFunc save);
