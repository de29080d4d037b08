/* Typing in cells, and storing what was typed. */
#include "table-private.h"

#include <glib/gi18n-lib.h>

static void write_record(Table *self, GArray *list, guint index, const PlenumRecord *record)
{
    g_array_set_size(list, MAX(list->len, index + 1));
    memcpy(list->data + index * self->kind->record_size, record, self->kind->record_size);
}

/* A record of an element that the filter hides would seem to be lost. */
static void keep_in_sight(Table *self, const GArray *indices)
{
    if (!plenum_lines_is_filtered(self->lines) || !plenum_view_state_selection(self->state))
        return;
    for (guint i = 0; i < indices->len; i++) {
        PlenumRecord record = plenum_lines_record(self->lines, g_array_index(indices, guint, i));
        const char *element = self->kind->locate(&record).element;
        if (element && !plenum_view_state_is_selected(self->state, element)) {
            g_action_group_activate_action(G_ACTION_GROUP(self->actions), "filter", NULL);
            return;
        }
    }
}

static void commit(Table *self, const GArray *indices)
{
    self->line = PLENUM_NO_LINE;
    plenum_view_state_commit(self->state);
    /* A commit that changes nothing is not announced, but drafts may have gone. */
    plenum_table_reload(self, 0, PLENUM_NO_LINE);
    keep_in_sight(self, indices);
    plenum_table_select_records(self, indices);
}

void plenum_table_store(Table *self, const GArray *positions, const char *label)
{
    g_autoptr(GArray) indices = g_array_new(FALSE, FALSE, sizeof(guint));
    GArray *list = NULL;
    for (guint i = 0; i < positions->len; i++) {
        guint position = g_array_index(positions, guint, i);
        PlenumRecord record;
        if (!plenum_lines_take(self->lines, position, FALSE, &record))
            continue;
        if (!list)
            list = self->kind->list(plenum_view_state_begin_edit(self->state, label, NULL));
        guint index = MIN((guint)plenum_lines_index(self->lines, position), list->len);
        write_record(self, list, index, &record);
        g_array_append_val(indices, index);
    }
    if (list)
        commit(self, indices);
    else
        plenum_table_refresh(self);
}

void plenum_table_append(Table *self, const GArray *records, const char *label)
{
    PlenumScenario *scenario = plenum_view_state_begin_edit(self->state, label, NULL);
    if (PLENUM_TABLE_GET_CLASS(self->widget)->make_room)
        PLENUM_TABLE_GET_CLASS(self->widget)->make_room(scenario, records);
    GArray *list = self->kind->list(scenario);
    g_autoptr(GArray) indices = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint index = list->len; index < list->len + records->len; index++)
        g_array_append_val(indices, index);
    g_array_append_vals(list, records->data, records->len);
    commit(self, indices);
}

void plenum_table_store_cursor(Table *self)
{
    g_autoptr(GArray) positions = g_array_new(FALSE, FALSE, sizeof(guint));
    g_array_append_val(positions, self->line);
    gboolean is_new = plenum_lines_index(self->lines, self->line) < 0;
    plenum_table_store(self, positions, is_new ? _("Add Row") : _("Change Row"));
    if (self->line != PLENUM_NO_LINE)
        plenum_table_move_to(self, self->line, self->column, FALSE);
}

gboolean plenum_table_discard_selected(Table *self)
{
    g_autoptr(GArray) positions = plenum_table_dup_selected(self);
    guint drafts = plenum_lines_count_drafts(self->lines), line = self->line;
    for (guint i = positions->len; i-- > 0;)
        plenum_lines_discard(self->lines, g_array_index(positions, guint, i));
    if (plenum_lines_count_drafts(self->lines) == drafts)
        return FALSE;
    gboolean has_gone = line != PLENUM_NO_LINE && plenum_lines_index(self->lines, line) < 0;
    plenum_table_reload(self, 0, has_gone ? line - 1 : line);
    return TRUE;
}

void plenum_table_begin_edit(Table *self)
{
    if (!plenum_table_is_editable(self) || self->line == PLENUM_NO_LINE)
        return;
    PlenumRecord record = plenum_lines_read(self->lines, self->line, NULL);
    GArray *choices = g_array_new(FALSE, FALSE, sizeof(PlenumChoice));
    self->kind->offer(self->state, &record, self->column, choices);
    g_autofree char *text =
        plenum_lines_text(self->lines, self->line, self->column, PLENUM_TEXT_TYPED);
    const PlenumColumn *column = &self->kind->columns[self->column];
    const char *unit = column->style == PLENUM_COLUMN_NUMBER
                           ? plenum_units_symbol(plenum_view_state_units(self->state),
                                                 self->kind->dimension(&record))
                           : "";
    self->is_editing = TRUE;
    plenum_cell_editor_open(self->editor, _(column->title), unit, text, choices);
    plenum_table_move_to(self, self->line, self->column, FALSE);
    gtk_widget_queue_allocate(GTK_WIDGET(self->overlay));
}

void plenum_table_add_line(Table *self)
{
    plenum_table_end_edit(self, PLENUM_EXIT_AWAY);
    guint neighbour = MIN(self->line, plenum_lines_count(self->lines) - 1);
    plenum_table_reload(self, 0, plenum_lines_add(self->lines, neighbour));
    self->column = 0;
    plenum_table_begin_edit(self);
}

void plenum_table_close_editor(Table *self)
{
    if (!self->is_editing)
        return;
    self->is_editing = FALSE;
    if (gtk_widget_get_focus_child(GTK_WIDGET(self->editor)))
        gtk_widget_grab_focus(self->grid);
    plenum_cell_editor_close(self->editor);
}

/* Past the last cell of the last line comes a new line. */
static void edit_neighbour(Table *self, int step)
{
    int column = plenum_table_next_column(self, (int)self->column, step);
    guint line = self->line + (column < 0 ? step : 0);
    if (column < 0)
        column = plenum_table_next_column(self, step > 0 ? -1 : (int)self->columns->len, step);
    if (line < plenum_lines_count(self->lines)) {
        self->line = line;
        self->column = column;
        plenum_table_begin_edit(self);
    } else if (step > 0) {
        plenum_table_add_line(self);
    }
}

static void leave_cell(Table *self, PlenumExit way)
{
    if (way == PLENUM_EXIT_NEXT || way == PLENUM_EXIT_PREVIOUS)
        edit_neighbour(self, way == PLENUM_EXIT_NEXT ? 1 : -1);
    else if (way == PLENUM_EXIT_DOWN)
        plenum_table_move_to(self, self->line + 1, self->column, FALSE);
    else if (way == PLENUM_EXIT_UP && self->line)
        plenum_table_move_to(self, self->line - 1, self->column, FALSE);
    else if (way == PLENUM_EXIT_ADD)
        plenum_table_add_line(self);
}

void plenum_table_end_edit(Table *self, PlenumExit way)
{
    if (!self->is_editing)
        return;
    g_autofree char *text =
        way == PLENUM_EXIT_CANCEL ? NULL : plenum_cell_editor_dup_text(self->editor);
    plenum_table_close_editor(self);
    if (text)
        plenum_lines_type(self->lines, self->line, self->column, text);

    /* A new line is one step of undo, so it waits while Tab is still within it. */
    int step = way == PLENUM_EXIT_NEXT ? 1 : way == PLENUM_EXIT_PREVIOUS ? -1 : 0;
    gboolean goes_on = step && plenum_lines_index(self->lines, self->line) < 0 &&
                       plenum_table_next_column(self, (int)self->column, step) >= 0;
    gboolean is_given_up = way == PLENUM_EXIT_CANCEL || way == PLENUM_EXIT_AWAY;
    if (is_given_up && plenum_lines_is_blank(self->lines, self->line))
        plenum_table_discard_selected(self);
    else if (way != PLENUM_EXIT_CANCEL && !goes_on &&
             plenum_lines_is_draft(self->lines, self->line))
        plenum_table_store_cursor(self);
    else
        plenum_table_refresh(self);
    if (self->line != PLENUM_NO_LINE)
        leave_cell(self, way);
}

/* Over its cell, or out of sight while that is. */
static gboolean place_editor(Table *self, GtkWidget *child, GdkRectangle *place)
{
    if (child != GTK_WIDGET(self->editor))
        return FALSE;
    GtkRequisition size;
    gtk_widget_get_preferred_size(child, NULL, &size);
    *place = (GdkRectangle){0, -2 * size.height, size.width, size.height};

    GtkWidget *cell = plenum_table_find_cell(self, self->line, self->column);
    GtkWidget *overlay = GTK_WIDGET(self->overlay);
    graphene_rect_t bounds;
    if (!cell || !gtk_widget_get_mapped(cell) || !gtk_widget_compute_bounds(cell, overlay, &bounds))
        return TRUE;
    place->width = MAX((int)bounds.size.width, size.width);
    place->x = MAX(MIN((int)bounds.origin.x, gtk_widget_get_width(overlay) - place->width), 0);
    place->y = (int)(bounds.origin.y + (bounds.size.height - size.height) / 2);
    return TRUE;
}

static void on_scrolled(Table *self)
{
    if (self->is_editing)
        gtk_widget_queue_allocate(GTK_WIDGET(self->overlay));
}

void plenum_table_set_up_editor(Table *self)
{
    GtkScrollable *view = GTK_SCROLLABLE(self->view);
    g_signal_connect_swapped(self->editor, "ended", G_CALLBACK(plenum_table_end_edit), self);
    g_signal_connect_swapped(self->overlay, "get-child-position", G_CALLBACK(place_editor), self);
    g_signal_connect_swapped(gtk_scrollable_get_vadjustment(view), "value-changed",
                             G_CALLBACK(on_scrolled), self);
    g_signal_connect_swapped(gtk_scrollable_get_hadjustment(view), "value-changed",
                             G_CALLBACK(on_scrolled), self);
}
