/* The commands of the tool bar, the menu and the keys. */
#include "table-private.h"

#include <glib/gi18n-lib.h>

GArray *plenum_table_dup_selected_indices(Table *self)
{
    g_autoptr(GArray) positions = plenum_table_dup_selected(self);
    GArray *indices = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint i = 0; i < positions->len; i++) {
        int index = plenum_lines_index(self->lines, g_array_index(positions, guint, i));
        if (index >= 0)
            g_array_append_val(indices, index);
    }
    return indices;
}

GArray *plenum_table_dup_selected_records(Table *self)
{
    g_autoptr(GArray) indices = plenum_table_dup_selected_indices(self);
    GArray *records = g_array_new(FALSE, FALSE, self->kind->record_size);
    for (guint i = 0; i < indices->len; i++) {
        PlenumRecord record = plenum_lines_record(self->lines, g_array_index(indices, guint, i));
        g_array_append_vals(records, &record, 1);
    }
    return records;
}

static void remove_records(Table *self, GArray *list, const GArray *indices)
{
    g_autofree gboolean *is_doomed = g_new0(gboolean, list->len);
    gsize size = self->kind->record_size;
    guint kept = 0;
    for (guint i = 0; i < indices->len; i++)
        is_doomed[g_array_index(indices, guint, i)] = TRUE;
    for (guint i = 0; i < list->len; i++)
        if (!is_doomed[i])
            memmove(list->data + size * kept++, list->data + size * i, size);
    g_array_set_size(list, kept);
}

static void delete_selected(Table *self, const char *label)
{
    g_autoptr(GArray) positions = plenum_table_dup_selected(self);
    g_autoptr(GArray) indices = plenum_table_dup_selected_indices(self);
    if (!positions->len)
        return;
    plenum_table_discard_selected(self);
    if (indices->len) {
        PlenumScenario *scenario = plenum_view_state_begin_edit(self->state, label, NULL);
        remove_records(self, self->kind->list(scenario), indices);
        plenum_view_state_commit(self->state);
    }
    plenum_table_move_to(self, g_array_index(positions, guint, 0), self->column, FALSE);
}

static void delete_rows(Table *self)
{
    delete_selected(self, _("Delete Rows"));
}

static void cut(Table *self)
{
    plenum_table_copy(self);
    delete_selected(self, _("Cut Rows"));
}

static void duplicate(Table *self)
{
    g_autoptr(GArray) records = plenum_table_dup_selected_records(self);
    if (!records->len)
        return;
    if (PLENUM_TABLE_GET_CLASS(self->widget)->place_copies)
        PLENUM_TABLE_GET_CLASS(self->widget)->place_copies(self->widget, records);
    plenum_table_append(self, records, _("Duplicate Rows"));
}

static void select_all(Table *self)
{
    plenum_table_complete_items(self);
    gtk_selection_model_select_all(self->selection);
    plenum_table_refresh(self);
}

static void ask_for_shift(Table *self)
{
    gtk_menu_button_popup(self->shift_button);
}

static gboolean shift_selected(Table *self, double direction, GError **error)
{
    g_autofree char *text = g_strstrip(g_strdup(gtk_editable_get_text(self->shift_entry)));
    gboolean has_sign = *text == '-' || *text == '+';
    double seconds;
    if (!plenum_time_parse(text + has_sign, &seconds, error))
        return FALSE;
    g_autoptr(GArray) indices = plenum_table_dup_selected_indices(self);
    PlenumScenario *scenario = plenum_view_state_begin_edit(self->state, _("Shift Rows"), NULL);
    if (!self->kind->shift(scenario, (const guint *)indices->data, indices->len,
                           (*text == '-' ? -1 : direction) * seconds, error)) {
        plenum_view_state_abandon(self->state);
        return FALSE;
    }
    plenum_view_state_commit(self->state);
    plenum_table_select_records(self, indices);
    return TRUE;
}

static void shift_by(GSimpleAction *action, GVariant *direction, gpointer table)
{
    Table *self = table;
    g_autoptr(GError) error = NULL;
    if (shift_selected(self, g_variant_get_int32(direction), &error)) {
        gtk_menu_button_popdown(self->shift_button);
        gtk_widget_grab_focus(self->grid);
        return;
    }
    gtk_label_set_text(self->shift_fault, error->message);
    gtk_widget_show(GTK_WIDGET(self->shift_fault));
}

static void on_shift_entered(Table *self)
{
    gtk_widget_activate_action(self->grid, "table.shift-by", "i", 1);
}

static void on_shift_shown(Table *self)
{
    gtk_widget_hide(GTK_WIDGET(self->shift_fault));
    gtk_widget_grab_focus(GTK_WIDGET(self->shift_entry));
}

static void set_filtered(GSimpleAction *action, GVariant *is_filtered, gpointer table)
{
    Table *self = table;
    g_simple_action_set_state(action, is_filtered);
    plenum_lines_set_filtered(self->lines, g_variant_get_boolean(is_filtered));
    plenum_table_reload(self, 0, self->line);
    plenum_table_show_cursor(self);
}

typedef enum {
    NEEDS_EDITOR = 1 << 0,
    NEEDS_ROWS = 1 << 1,
} Needs;

static const struct {
    const char *name;
    void (*run)(Table *self);
    Needs needs;
    const char *keys;
} commands[] = {
    {"add", plenum_table_add_line, NEEDS_EDITOR, "Insert|<Control>Return"},
    {"duplicate", duplicate, NEEDS_EDITOR | NEEDS_ROWS, "<Control>d"},
    {"delete", delete_rows, NEEDS_EDITOR | NEEDS_ROWS, "Delete|KP_Delete"},
    {"shift", ask_for_shift, NEEDS_EDITOR | NEEDS_ROWS, "<Control>t"},
    {"cut", cut, NEEDS_EDITOR | NEEDS_ROWS, "<Control>x"},
    {"copy", plenum_table_copy, NEEDS_ROWS, "<Control>c"},
    {"paste", plenum_table_paste, NEEDS_EDITOR, "<Control>v"},
    {"select-all", select_all, 0, "<Control>a"},
    {"finish-edit"}, /* as every command does first */
};

static void run_command(GSimpleAction *action, GVariant *unused, gpointer table)
{
    Table *self = table;
    plenum_table_end_edit(self, PLENUM_EXIT_AWAY);
    for (guint i = 0; i < G_N_ELEMENTS(commands); i++) {
        if (!commands[i].run || !g_str_equal(commands[i].name, g_action_get_name(G_ACTION(action))))
            continue;
        gtk_widget_grab_focus(self->grid);
        commands[i].run(self);
    }
}

static void enable(Table *self, const char *name, gboolean is_enabled)
{
    GAction *action = g_action_map_lookup_action(G_ACTION_MAP(self->actions), name);
    if (action)
        g_simple_action_set_enabled(G_SIMPLE_ACTION(action), is_enabled);
}

void plenum_table_update_actions(Table *self)
{
    g_autoptr(GtkBitset) selected = gtk_selection_model_get_selection(self->selection);
    Needs met = (plenum_table_is_editable(self) ? NEEDS_EDITOR : 0) |
                (gtk_bitset_is_empty(selected) ? 0 : NEEDS_ROWS);
    for (guint i = 0; i < G_N_ELEMENTS(commands); i++)
        enable(self, commands[i].name, !(commands[i].needs & ~met));
    gboolean can_change_rows = met == (NEEDS_EDITOR | NEEDS_ROWS);
    enable(self, "shift-by", can_change_rows);
    enable(self, "ramp", can_change_rows);
    enable(self, "hide", can_change_rows);
    gtk_widget_set_sensitive(GTK_WIDGET(self->shift_button), can_change_rows);
    gtk_widget_set_visible(self->edit_tools, met & NEEDS_EDITOR);
}

void plenum_table_add_shortcut(Table *self, const char *keys, const char *action)
{
    GtkEventController *shortcuts = gtk_shortcut_controller_new();
    g_autofree char *name = g_strconcat("table.", action, NULL);
    gtk_shortcut_controller_add_shortcut(
        GTK_SHORTCUT_CONTROLLER(shortcuts),
        gtk_shortcut_new(gtk_shortcut_trigger_parse_string(keys), gtk_named_action_new(name)));
    gtk_widget_add_controller(self->grid, shortcuts);
}

void plenum_table_add_actions(Table *self)
{
    static const GActionEntry entries[] = {
        {"shift-by", shift_by, "i"},
        {"filter", NULL, NULL, "false", set_filtered},
    };
    GActionMap *map = G_ACTION_MAP(self->actions);
    g_action_map_add_action_entries(map, entries, G_N_ELEMENTS(entries), self);
    plenum_table_add_shortcut(self, "<Control>l", "filter");
    for (guint i = 0; i < G_N_ELEMENTS(commands); i++) {
        g_action_map_add_action_entries(map, &(GActionEntry){commands[i].name, run_command}, 1,
                                        self);
        if (commands[i].keys)
            plenum_table_add_shortcut(self, commands[i].keys, commands[i].name);
    }
    gtk_widget_insert_action_group(GTK_WIDGET(self->widget), "table", G_ACTION_GROUP(map));
    g_signal_connect_swapped(self->shift_entry, "activate", G_CALLBACK(on_shift_entered), self);
    g_signal_connect_swapped(self->shift_entry, "map", G_CALLBACK(on_shift_shown), self);
}
