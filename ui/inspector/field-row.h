/* The widgets of one property: its name, an editor or else its value as text, and a note. */
#pragma once

#include "property.h"

#include <gtk/gtk.h>

#define PLENUM_FIELD_ROW_LINES 2

typedef struct PlenumFieldRow PlenumFieldRow;

typedef enum {
    PLENUM_ROW_EDITED,    /* the user typed or chose */
    PLENUM_ROW_LEFT,      /* Enter, or the focus went */
    PLENUM_ROW_CANCELLED, /* Escape */
} PlenumRowEvent;

/* Returns whether the event had any effect. */
typedef gboolean (*PlenumRowListener)(GtkWidget *form, PlenumFieldRow *row, PlenumRowEvent event);

/* Takes PLENUM_FIELD_ROW_LINES of the grid, or for the end of a pair, joins the row before. */
PlenumFieldRow *plenum_field_row_new(const PlenumProperty *property, GtkGrid *grid, int line,
                                     PlenumFieldRow *before, PlenumRowListener listener,
                                     GtkWidget *form);

void plenum_field_row_free(PlenumFieldRow *row);

const PlenumProperty *plenum_field_row_property(const PlenumFieldRow *row);

/* A NULL value stands for several that differ. Both take the note away. */
void plenum_field_row_show(PlenumFieldRow *row, const PlenumValue *value, const PlenumUnits *units,
                           gboolean is_editable);
void plenum_field_row_hide(PlenumFieldRow *row);

/* What the editor holds. */
gboolean plenum_field_row_read(PlenumFieldRow *row, const PlenumUnits *units, PlenumValue *value,
                               GError **error);

/* Under the editor; NULL takes it away. */
void plenum_field_row_set_note(PlenumFieldRow *row, const char *note, PlenumSeverity severity);
