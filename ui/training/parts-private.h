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
