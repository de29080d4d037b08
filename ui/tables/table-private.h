/* The column view only draws. The cursor, the selection and the one editor are the table's own, so
 * they do not depend on which cells happen to be bound. */
#pragma once

#include "cell-editor-private.h"
#include "lines-private.h"
#include "table.h"

typedef struct {
    PlenumTable *widget;
    const PlenumTableKind *kind;
    PlenumViewState *state; /* these two are NULL until there is a state */
    PlenumLines *lines;

    GtkOverlay *overlay;
    GtkWidget *grid; /* has the focus, unless the editor has */
    GtkColumnView *view;
    GtkSelectionModel *selection;
    GtkStringList *items; /* a blank one per line: cells are filled when they come into view */
    PlenumCellEditor *editor;
    GtkLabel *placeholder;
    GtkWidget *note_bar;
    GtkImage *note_icon;
    GtkLabel *note;
    GtkWidget *edit_tools;
    GtkMenuButton *shift_button;
    GtkEditable *shift_entry;
    GtkLabel *shift_fault;
    GtkPopover *context_menu;
    GMenu *menu;
    GSimpleActionGroup *actions;

    GPtrArray *columns; /* GtkColumnViewColumn, as in the kind; the view owns them */
    GHashTable *cells;  /* the widgets of those that are bound */
    guint line;         /* the cursor; may be PLENUM_NO_LINE */
    guint column;
    guint anchor; /* where a range of selected lines begins */
    gboolean is_editing;
    guint n_faulty; /* as last announced */
    char *refusal;  /* why the last command did nothing, or NULL */
    guint update;   /* these two are idle sources, or 0 */
    guint growth;
    guint scroll_due; /* frames in which the cursor is yet to be brought into view */
} PlenumTablePrivate;

typedef PlenumTablePrivate Table;

/* table.c */

Table *plenum_table_get_private(PlenumTable *widget);
gboolean plenum_table_is_editable(const Table *self);

/* Lists the lines anew, with the cursor on the line that was at this position. */
void plenum_table_reload(Table *self, PlenumChange change, guint position);

/* After a change of the state, the view gets its items by and by. Selecting needs them all. */
void plenum_table_complete_items(Table *self);

/* Cells, bars and actions, after any change. */
void plenum_table_refresh(Table *self);

/* Shows why a command did nothing, until the next move. */
void plenum_table_refuse(Table *self, const char *reason);

/* table-cells.c */

typedef struct {
    const char *icon; /* or NULL if there is nothing to say */
    const char *style;
    char *text;
} PlenumNote;

void plenum_table_add_columns(Table *self);
void plenum_table_fill_cells(Table *self);
void plenum_table_set_style(GtkWidget *widget, const char *style, gboolean is_set);

/* What there is to say about the line, and above all about this column. */
PlenumNote plenum_table_note(Table *self, guint line, guint column);

/* Between a point of the column view, a cell's widget and its place. */
gboolean plenum_table_cell_at(Table *self, double x, double y, guint *line, guint *column);
GtkWidget *plenum_table_find_cell(Table *self, guint line, guint column);

/* table-cursor.c */

void plenum_table_add_controllers(Table *self);

/* Selects just that line, or those from the anchor to it, and goes to its element and time. */
void plenum_table_move_to(Table *self, guint line, guint column, gboolean extends);
void plenum_table_show_cursor(Table *self);

/* The next column on show in a direction, or -1. */
int plenum_table_next_column(Table *self, int column, int step);

/* Positions, as guint in order. */
GArray *plenum_table_dup_selected(Table *self);

/* Selects the lines of the records with these indices (guint). */
void plenum_table_select_records(Table *self, const GArray *indices);

/* table-editing.c */

void plenum_table_set_up_editor(Table *self);
void plenum_table_begin_edit(Table *self);
void plenum_table_end_edit(Table *self, PlenumExit way);

/* Drops what is being typed. */
void plenum_table_close_editor(Table *self);
void plenum_table_add_line(Table *self);

/* Stores those of the lines (positions) whose drafts are sound, as one step of undo. */
void plenum_table_store(Table *self, const GArray *positions, const char *label);

void plenum_table_store_cursor(Table *self);

/* Drops the drafts among the selected lines. FALSE if there are none. */
gboolean plenum_table_discard_selected(Table *self);

/* Adds records in place of their rivals, as one step of undo, and selects them. */
void plenum_table_append(Table *self, const GArray *records, const char *label);

/* table-actions.c */

void plenum_table_add_actions(Table *self);
void plenum_table_update_actions(Table *self);

/* Of the selected lines, but for new ones: indices (guint), and records as they are stored. */
GArray *plenum_table_dup_selected_indices(Table *self);
GArray *plenum_table_dup_selected_records(Table *self);

/* A shortcut that works while the grid has the focus. */
void plenum_table_add_shortcut(Table *self, const char *keys, const char *action);

/* table-clipboard.c */

void plenum_table_copy(Table *self);
void plenum_table_paste(Table *self);
