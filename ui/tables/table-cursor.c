/* Moving and selecting with keys and mouse. */
#include "cell-text-private.h"
#include "table-private.h"

/* New lines have their heights only after a frame, and the note's bar may then take some room. */
#define SCROLL_FRAMES 3

static void scroll_to_cursor(Table *self)
{
    /* Before GTK 4.12, only the column view's inner list can be told to scroll. */
    if (self->line != PLENUM_NO_LINE)
        gtk_widget_activate_action(gtk_widget_get_last_child(GTK_WIDGET(self->view)),
                                   "list.scroll-to-item", "u", self->line);
    GtkWidget *cell = plenum_table_find_cell(self, self->line, self->column);
    GtkAdjustment *across = gtk_scrollable_get_hadjustment(GTK_SCROLLABLE(self->view));
    graphene_rect_t bounds;
    if (!cell || !gtk_widget_get_mapped(cell) || self->scroll_due == SCROLL_FRAMES ||
        !gtk_widget_compute_bounds(cell, gtk_widget_get_parent(gtk_widget_get_parent(cell)),
                                   &bounds))
        return;
    gtk_adjustment_clamp_page(across, self->column ? bounds.origin.x : 0,
                              bounds.origin.x + bounds.size.width);
}

static gboolean on_frame(GtkWidget *widget, GdkFrameClock *clock, gpointer table)
{
    Table *self = table;
    self->scroll_due--;
    scroll_to_cursor(self);
    return self->scroll_due > 0;
}

void plenum_table_show_cursor(Table *self)
{
    if (!self->scroll_due)
        gtk_widget_add_tick_callback(self->grid, on_frame, self, NULL);
    self->scroll_due = SCROLL_FRAMES;
    scroll_to_cursor(self);
}

/* An element that is among the selected leaves the others selected, and their rows on show. */
static void go_to_place(Table *self)
{
    if (plenum_lines_index(self->lines, self->line) < 0)
        return;
    PlenumRecord record = plenum_lines_read(self->lines, self->line, NULL);
    PlenumPlace place = self->kind->locate(&record);
    gboolean exists = plenum_cell_has_element(self->state, place.element);
    gboolean would_filter =
        plenum_lines_is_filtered(self->lines) && !plenum_view_state_selection(self->state);
    if (exists && !self->kind->list)
        plenum_view_state_reveal(self->state, place.element);
    else if (exists && !would_filter && !plenum_view_state_is_selected(self->state, place.element))
        plenum_view_state_select(self->state, place.element);
    plenum_view_state_set_time(self->state, place.time);
}

static void set_cursor(Table *self, guint line, guint column)
{
    self->line = line;
    self->column = column;
    g_clear_pointer(&self->refusal, g_free);
}

void plenum_table_move_to(Table *self, guint line, guint column, gboolean extends)
{
    guint count = plenum_lines_count(self->lines);
    plenum_table_complete_items(self);
    set_cursor(self, count ? MIN(line, count - 1) : PLENUM_NO_LINE, column);
    if (!extends || self->anchor >= count)
        self->anchor = self->line;
    if (count) {
        guint first = MIN(self->anchor, self->line), last = MAX(self->anchor, self->line);
        gtk_selection_model_select_range(self->selection, first, last - first + 1, TRUE);
        if (!extends)
            go_to_place(self);
    }
    plenum_table_refresh(self);
    plenum_table_show_cursor(self);
}

int plenum_table_next_column(Table *self, int column, int step)
{
    for (column += step; column >= 0 && column < (int)self->columns->len; column += step)
        if (gtk_column_view_column_get_visible(self->columns->pdata[column]))
            return column;
    return -1;
}

GArray *plenum_table_dup_selected(Table *self)
{
    g_autoptr(GtkBitset) selected = gtk_selection_model_get_selection(self->selection);
    GArray *positions = g_array_new(FALSE, FALSE, sizeof(guint));
    GtkBitsetIter iter;
    guint position;
    for (gboolean more = gtk_bitset_iter_init_first(&iter, selected, &position); more;
         more = gtk_bitset_iter_next(&iter, &position))
        g_array_append_val(positions, position);
    return positions;
}

void plenum_table_select_records(Table *self, const GArray *indices)
{
    g_autoptr(GtkBitset) wanted = gtk_bitset_new_empty(), selected = gtk_bitset_new_empty();
    for (guint i = 0; i < indices->len; i++)
        gtk_bitset_add(wanted, g_array_index(indices, guint, i));
    guint count = plenum_lines_count(self->lines);
    for (guint line = 0; line < count; line++)
        if (gtk_bitset_contains(wanted, plenum_lines_index(self->lines, line)))
            gtk_bitset_add(selected, line);
    g_autoptr(GtkBitset) all = gtk_bitset_new_range(0, count);
    gtk_selection_model_set_selection(self->selection, selected, all);
    self->anchor =
        gtk_bitset_is_empty(selected) ? PLENUM_NO_LINE : gtk_bitset_get_minimum(selected);
    set_cursor(self, self->anchor, self->column);
    plenum_table_refresh(self);
    plenum_table_show_cursor(self);
}

static int lines_per_page(Table *self)
{
    GtkAdjustment *down = gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(self->view));
    double share = gtk_adjustment_get_page_size(down) / MAX(gtk_adjustment_get_upper(down), 1);
    return MAX((int)(share * plenum_lines_count(self->lines)) - 1, 1);
}

static gboolean navigate(Table *self, guint key, gboolean extends)
{
    gint64 line = self->line == PLENUM_NO_LINE ? -1 : (gint64)self->line;
    int column = (int)self->column;
    if (key == GDK_KEY_Up || key == GDK_KEY_Down)
        line += key == GDK_KEY_Up ? -1 : 1;
    else if (key == GDK_KEY_Page_Up || key == GDK_KEY_Page_Down)
        line += (key == GDK_KEY_Page_Up ? -1 : 1) * lines_per_page(self);
    else if (key == GDK_KEY_Home || key == GDK_KEY_End)
        line = key == GDK_KEY_Home ? 0 : G_MAXINT;
    else if (key == GDK_KEY_Left || key == GDK_KEY_Right)
        column = plenum_table_next_column(self, column, key == GDK_KEY_Left ? -1 : 1);
    else
        return FALSE;
    if (column >= 0)
        plenum_table_move_to(self, MAX(line, 0), column, extends);
    return TRUE;
}

static void show_menu(Table *self, double x, double y)
{
    if (!self->context_menu) {
        self->context_menu = GTK_POPOVER(gtk_popover_menu_new_from_model(G_MENU_MODEL(self->menu)));
        g_object_set(self->context_menu, "has-arrow", FALSE, "halign", GTK_ALIGN_START, NULL);
        gtk_widget_set_parent(GTK_WIDGET(self->context_menu), GTK_WIDGET(self->widget));
    }
    gtk_popover_set_pointing_to(self->context_menu, &(GdkRectangle){(int)x, (int)y, 1, 1});
    gtk_popover_popup(self->context_menu);
}

/* On a line that only waits to be stored, Enter does that. */
static void activate_cursor(Table *self)
{
    if (self->line == PLENUM_NO_LINE)
        return;
    g_auto(PlenumFaults) faults = {0};
    plenum_lines_read(self->lines, self->line, &faults);
    if (!plenum_table_is_editable(self))
        go_to_place(self);
    else if (plenum_lines_is_draft(self->lines, self->line) && plenum_faults_first(&faults) < 0)
        plenum_table_store_cursor(self);
    else
        plenum_table_begin_edit(self);
}

static gboolean begin_typing(Table *self, guint key, GtkEventControllerKey *keys)
{
    gboolean is_text = g_unichar_isgraph(gdk_keyval_to_unicode(key)) || key == GDK_KEY_BackSpace ||
                       (key >= GDK_KEY_dead_grave && key <= GDK_KEY_dead_greek);
    if (!is_text || !plenum_table_is_editable(self))
        return FALSE;
    if (!plenum_lines_count(self->lines))
        plenum_table_add_line(self);
    else if (self->line != PLENUM_NO_LINE)
        plenum_table_begin_edit(self);
    if (self->is_editing)
        plenum_cell_editor_forward(self->editor, keys);
    return TRUE;
}

static gboolean on_key(Table *self, guint key, guint code, GdkModifierType modifiers,
                       GtkEventControllerKey *keys)
{
    gboolean has_command_key = modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK | GDK_SUPER_MASK);
    if (!self->lines)
        return GDK_EVENT_PROPAGATE;
    if (key == GDK_KEY_Home || key == GDK_KEY_End || !has_command_key) {
        if (navigate(self, key, modifiers & GDK_SHIFT_MASK))
            return GDK_EVENT_STOP;
    }
    if (has_command_key)
        return GDK_EVENT_PROPAGATE;
    if (key == GDK_KEY_Escape)
        return plenum_table_discard_selected(self);
    if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter || key == GDK_KEY_F2)
        activate_cursor(self);
    else if (key == GDK_KEY_Menu || (key == GDK_KEY_F10 && modifiers & GDK_SHIFT_MASK))
        show_menu(self, 0, 0);
    else
        return begin_typing(self, key, keys);
    return GDK_EVENT_STOP;
}

static void toggle_line(Table *self, guint line, guint column)
{
    set_cursor(self, line, column);
    self->anchor = line;
    if (gtk_selection_model_is_selected(self->selection, line))
        gtk_selection_model_unselect_item(self->selection, line);
    else
        gtk_selection_model_select_item(self->selection, line, FALSE);
    plenum_table_refresh(self);
}

static void on_press(Table *self, int presses, double x, double y, GtkGesture *click)
{
    GtkEventController *controller = GTK_EVENT_CONTROLLER(click);
    GdkModifierType modifiers = gtk_event_controller_get_current_event_state(controller);
    gboolean wants_menu =
        gdk_event_triggers_context_menu(gtk_event_controller_get_current_event(controller));
    guint line, column;
    plenum_table_end_edit(self, PLENUM_EXIT_AWAY);
    gtk_widget_grab_focus(self->grid);
    gboolean is_cell = plenum_table_cell_at(self, x, y, &line, &column);
    if (is_cell || wants_menu)
        gtk_gesture_set_state(click, GTK_EVENT_SEQUENCE_CLAIMED);

    if (is_cell && modifiers & GDK_CONTROL_MASK)
        toggle_line(self, line, column);
    else if (is_cell && !(wants_menu && gtk_selection_model_is_selected(self->selection, line)))
        plenum_table_move_to(self, line, column, modifiers & GDK_SHIFT_MASK);
    if (wants_menu)
        show_menu(self, x, y);
    else if (is_cell && presses == 2 && !(modifiers & (GDK_CONTROL_MASK | GDK_SHIFT_MASK)))
        plenum_table_begin_edit(self);
}

void plenum_table_add_controllers(Table *self)
{
    GtkEventController *keys = gtk_event_controller_key_new();
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), self);
    gtk_widget_add_controller(self->grid, keys);

    GtkGesture *click = gtk_gesture_click_new();
    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(click), 0);
    gtk_event_controller_set_propagation_phase(GTK_EVENT_CONTROLLER(click), GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(click, "pressed", G_CALLBACK(on_press), self);
    gtk_widget_add_controller(GTK_WIDGET(self->view), GTK_EVENT_CONTROLLER(click));
}
