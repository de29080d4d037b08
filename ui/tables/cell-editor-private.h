/* The entry in which a cell is typed, with a list of what fits the text so far. */
#pragma once

#include <adwaita.h>

#define PLENUM_TYPE_CELL_EDITOR (plenum_cell_editor_get_type())
G_DECLARE_FINAL_TYPE(PlenumCellEditor, plenum_cell_editor, PLENUM, CELL_EDITOR, AdwBin)

/* The argument of the signal "ended". */
typedef enum {
    PLENUM_EXIT_CANCEL,
    PLENUM_EXIT_STAY,
    PLENUM_EXIT_AWAY, /* the user has turned to something else */
    PLENUM_EXIT_NEXT,
    PLENUM_EXIT_PREVIOUS,
    PLENUM_EXIT_UP,
    PLENUM_EXIT_DOWN,
    PLENUM_EXIT_ADD,
} PlenumExit;

/* Shows the editor, with the focus and all its text selected. Takes the array of PlenumChoice. */
void plenum_cell_editor_open(PlenumCellEditor *self, const char *label, const char *unit,
                             const char *text, GArray *choices);

/* Hands it the key that the controller is handling. */
void plenum_cell_editor_forward(PlenumCellEditor *self, GtkEventControllerKey *keys);

/* The chosen suggestion or the typed text; NULL if the text is as it was opened. */
char *plenum_cell_editor_dup_text(PlenumCellEditor *self);
void plenum_cell_editor_close(PlenumCellEditor *self);
