#include "focus-bin.h"
#include "style.h"
#include "table-private.h"

#include <glib/gi18n-lib.h>

#define ROWS_WITH_WIDGETS 220 /* a column view keeps about 200, however few are in sight */
#define GROWTH_STEP 20

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE(PlenumTable, plenum_table, PLENUM_TYPE_VIEW)

Table *plenum_table_get_private(PlenumTable *widget)
{
    return plenum_table_get_instance_private(widget);
}

guint plenum_table_count(PlenumTable *self)
{
    const PlenumLines *lines = plenum_table_get_private(self)->lines;
    return lines ? plenum_lines_count(lines) : 0;
}

guint plenum_table_count_faulty(PlenumTable *self)
{
    const PlenumLines *lines = plenum_table_get_private(self)->lines;
    return lines ? plenum_lines_count_typed(lines, NULL) : 0;
}

void plenum_table_show_faulty(PlenumTable *widget)
{
    Table *self = plenum_table_get_private(widget);
    const char *scenario = NULL;
    if (!plenum_lines_count_typed(self->lines, &scenario))
        return;
    plenum_view_state_set_scenario_index(
        self->state, plenum_case_find_scenario(plenum_view_state_case(self->state), scenario));
    guint line = 0;
    while (!plenum_lines_is_draft(self->lines, line))
        line++;
    g_auto(PlenumFaults) faults = {0};
    plenum_lines_read(self->lines, line, &faults);
    plenum_table_move_to(self, line, MAX(plenum_faults_first(&faults), 0), FALSE);
    gtk_widget_grab_focus(self->grid);
}

static guint count_items(const Table *self)
{
    return g_list_model_get_n_items(G_LIST_MODEL(self->items));
}

gboolean plenum_table_is_editable(const Table *self)
{
    return self->kind->list && self->state && plenum_view_state_editor(self->state);
}

static char *format_count(Table *self)
{
    guint count = plenum_lines_count(self->lines), total = plenum_lines_total(self->lines);
    if (count < total)
        return g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "%u of %u row", "%u of %u rows", total),
                               count, total);
    return total ? g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "%u row", "%u rows", total), total)
                 : NULL;
}

static PlenumNote choose_note(Table *self)
{
    if (self->refusal)
        return (PlenumNote){"dialog-error-symbolic", "error", g_strdup(self->refusal)};
    if (self->line != PLENUM_NO_LINE) {
        PlenumNote note = plenum_table_note(self, self->line, self->column);
        if (note.icon)
            return note;
    }
    guint drafts = plenum_lines_count_drafts(self->lines);
    if (!drafts)
        return (PlenumNote){NULL, "dim-label", format_count(self)};
    return (PlenumNote){
        "dialog-warning-symbolic", "warning",
        g_strdup_printf(g_dngettext(GETTEXT_PACKAGE,
                                    "What was typed in %u marked row is not in use yet.",
                                    "What was typed in %u marked rows is not in use yet.", drafts),
                        drafts)};
}

static void update_note(Table *self)
{
    PlenumNote note = choose_note(self);
    gtk_widget_set_visible(GTK_WIDGET(self->note_icon), note.icon != NULL);
    plenum_table_set_style(GTK_WIDGET(self->note), "dim-label", !note.icon);
    gtk_label_set_lines(self->note, g_str_equal(note.style, "error") ? 5 : 2);
    gtk_image_set_from_icon_name(self->note_icon, note.icon);
    gtk_widget_set_css_classes(GTK_WIDGET(self->note_icon), (const char *[]){note.style, NULL});
    gtk_label_set_text(self->note, note.text);
    gtk_widget_set_tooltip_text(self->note_bar, note.icon ? note.text : NULL);
    g_free(note.text);
}

static void update_placeholder(Table *self)
{
    const char *reason = _(self->kind->empty_text);
    if (plenum_lines_total(self->lines))
        reason = _("Nothing for the selected elements");
    else if (!self->kind->list && !plenum_view_state_result(self->state))
        reason = _("Simulate to see alarms here");
    gtk_label_set_text(self->placeholder, reason);
    gtk_widget_set_visible(GTK_WIDGET(self->placeholder), !plenum_lines_count(self->lines));
}

/* The grid has no parts that take the focus, so it tells a screen reader where its cursor is. */
static void describe_cursor(Table *self)
{
    g_autoptr(GString) text = g_string_new(_(self->kind->title));
    for (guint i = 0; self->line != PLENUM_NO_LINE && i < self->kind->n_columns; i++) {
        guint column = (self->column + i) % self->kind->n_columns;
        g_autofree char *cell =
            plenum_lines_text(self->lines, self->line, column, PLENUM_TEXT_SHOWN);
        if (*cell)
            g_string_append_printf(text, ", %s %s", _(self->kind->columns[column].title), cell);
    }
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->grid), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   text->str, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   gtk_label_get_text(self->note), -1);
}

static gboolean update_widgets(gpointer table)
{
    Table *self = table;
    self->update = 0;
    plenum_table_fill_cells(self);
    update_note(self);
    update_placeholder(self);
    describe_cursor(self);
    return G_SOURCE_REMOVE;
}

void plenum_table_refresh(Table *self)
{
    if (!self->lines)
        return;
    plenum_table_update_actions(self);
    guint n_faulty = plenum_table_count_faulty(self->widget);
    if (n_faulty != self->n_faulty) {
        self->n_faulty = n_faulty;
        g_signal_emit_by_name(self->widget, "faulty-changed");
    }
    /* One command may ask several times. This priority still comes before the next frame. */
    if (!self->update && gtk_widget_get_mapped(GTK_WIDGET(self->widget)))
        self->update = g_idle_add_full(G_PRIORITY_HIGH_IDLE, update_widgets, self, NULL);
}

void plenum_table_refuse(Table *self, const char *reason)
{
    g_free(self->refusal);
    self->refusal = g_strdup(reason);
    plenum_table_refresh(self);
}

/* Items stay and only their cells change, so that the table keeps its place on screen. */
static void resize_items(Table *self, guint count)
{
    guint before = count_items(self), kept = MIN(before, count);
    g_autofree const char **blanks = g_new0(const char *, count - kept + 1);
    for (guint i = 0; i < count - kept; i++)
        blanks[i] = "";
    if (before != count)
        gtk_string_list_splice(self->items, kept, before - kept, blanks);
}

void plenum_table_complete_items(Table *self)
{
    g_clear_handle_id(&self->growth, g_source_remove);
    resize_items(self, plenum_lines_count(self->lines));
}

/* Making the column view's widgets all at once would stall the window. */
static gboolean grow_items(gpointer table)
{
    Table *self = table;
    guint count = plenum_lines_count(self->lines), step = count_items(self) + GROWTH_STEP;
    resize_items(self, step > ROWS_WITH_WIDGETS ? count : MIN(step, count));
    self->growth = count_items(self) < count ? g_idle_add(grow_items, self) : 0;
    return G_SOURCE_REMOVE;
}

void plenum_table_reload(Table *self, PlenumChange change, guint position)
{
    gboolean have_moved = plenum_lines_reload(self->lines, change, &position);
    if (position == PLENUM_NO_LINE)
        plenum_table_close_editor(self);
    have_moved |= position != self->line;
    self->line = position;
    g_clear_handle_id(&self->growth, g_source_remove);
    if (change && position == PLENUM_NO_LINE)
        grow_items(self);
    else
        plenum_table_complete_items(self);
    if (have_moved) {
        self->anchor = position;
        gtk_selection_model_unselect_all(self->selection);
        if (position != PLENUM_NO_LINE)
            gtk_selection_model_select_item(self->selection, position, TRUE);
    }
    plenum_table_refresh(self);
}

/* A norm volume's unit is too long for the usual width. */
static void make_room_for_units(Table *self)
{
    gboolean is_long = plenum_view_state_units(self->state)->flow != PLENUM_FLOW_KG_PER_S;
    for (guint i = 0; i < self->columns->len; i++)
        if (self->kind->columns[i].style == PLENUM_COLUMN_NUMBER)
            gtk_column_view_column_set_expand(self->columns->pdata[i], is_long);
}

static void changed(PlenumView *view, PlenumChange change)
{
    Table *self = plenum_table_get_private(PLENUM_TABLE(view));
    if (!self->lines) {
        self->state = plenum_view_get_state(view);
        self->lines = plenum_lines_new(self->kind, self->state);
    }
    if (change & PLENUM_CHANGE_UNITS)
        make_room_for_units(self);
    PlenumChange causes = self->kind->list ? PLENUM_CHANGE_INPUT : PLENUM_CHANGE_RESULT;
    if (plenum_lines_is_filtered(self->lines))
        causes |= PLENUM_CHANGE_SELECTION;
    if (change & PLENUM_CHANGE_INPUT)
        g_clear_pointer(&self->refusal, g_free);
    if (change & causes)
        plenum_table_reload(self, change, self->line);
}

static gboolean grab_focus(GtkWidget *widget)
{
    return gtk_widget_grab_focus(plenum_table_get_private(PLENUM_TABLE(widget))->grid);
}

static void map(GtkWidget *widget)
{
    GTK_WIDGET_CLASS(plenum_table_parent_class)->map(widget);
    plenum_table_refresh(plenum_table_get_private(PLENUM_TABLE(widget)));
}

static void constructed(GObject *object)
{
    Table *self = plenum_table_get_private(PLENUM_TABLE(object));
    G_OBJECT_CLASS(plenum_table_parent_class)->constructed(object);
    self->kind = PLENUM_TABLE_GET_CLASS(object)->kind;
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->grid), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   _(self->kind->title), -1);
    plenum_table_add_columns(self);
    plenum_table_add_actions(self);
    plenum_table_add_controllers(self);
    plenum_table_set_up_editor(self);
}

static void dispose(GObject *object)
{
    Table *self = plenum_table_get_private(PLENUM_TABLE(object));
    if (self->lines) {
        g_signal_handlers_disconnect_by_data(self->state, object);
        plenum_table_close_editor(self);
        g_clear_pointer(&self->lines, plenum_lines_free);
        g_clear_handle_id(&self->update, g_source_remove);
        g_clear_handle_id(&self->growth, g_source_remove);
    }
    if (self->context_menu)
        gtk_widget_unparent(GTK_WIDGET(g_steal_pointer(&self->context_menu)));
    G_OBJECT_CLASS(plenum_table_parent_class)->dispose(object);
}

static void finalize(GObject *object)
{
    Table *self = plenum_table_get_private(PLENUM_TABLE(object));
    g_hash_table_unref(self->cells);
    g_ptr_array_unref(self->columns);
    g_object_unref(self->actions);
    g_free(self->refusal);
    G_OBJECT_CLASS(plenum_table_parent_class)->finalize(object);
}

static void plenum_table_class_init(PlenumTableClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->constructed = constructed;
    G_OBJECT_CLASS(klass)->dispose = dispose;
    G_OBJECT_CLASS(klass)->finalize = finalize;
    widget_class->grab_focus = grab_focus;
    widget_class->map = map;
    PLENUM_VIEW_CLASS(klass)->changed = changed;
    g_signal_new("faulty-changed", PLENUM_TYPE_TABLE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 0);

    plenum_style_load("/org/plenum/Plenum/table.css");
    plenum_style_load("/org/plenum/Plenum/slim-toolbar.css");
    gtk_icon_theme_add_resource_path(gtk_icon_theme_get_for_display(gdk_display_get_default()),
                                     "/org/plenum/Plenum/tables/icons");
    g_type_ensure(PLENUM_TYPE_CELL_EDITOR);
    g_type_ensure(PLENUM_TYPE_FOCUS_BIN);
    gtk_widget_class_set_template_from_resource(widget_class, "/org/plenum/Plenum/table.ui");
#define BIND(name) gtk_widget_class_bind_template_child_private(widget_class, PlenumTable, name)
    BIND(overlay);
    BIND(grid);
    BIND(view);
    BIND(selection);
    BIND(items);
    BIND(editor);
    BIND(placeholder);
    BIND(note_bar);
    BIND(note_icon);
    BIND(note);
    BIND(edit_tools);
    BIND(shift_button);
    BIND(shift_entry);
    BIND(shift_fault);
    BIND(menu);
#undef BIND
}

static void plenum_table_init(PlenumTable *widget)
{
    Table *self = plenum_table_get_private(widget);
    self->widget = widget;
    self->cells = g_hash_table_new(NULL, NULL);
    self->columns = g_ptr_array_new();
    self->actions = g_simple_action_group_new();
    self->line = self->anchor = PLENUM_NO_LINE;
    gtk_widget_init_template(GTK_WIDGET(widget));
}
