#include "table.h"

#include "table-kinds.h"

#include <glib/gi18n-lib.h>

struct _PlenumTable {
    PlenumView parent_instance;
    GtkColumnView *columns;
    GtkSingleSelection *selection;
    GtkStringList *rows; /* a blank item per record: cells are formatted when they come into view */
    GtkLabel *placeholder;
    const PlenumTableKind *kind;
    GArray *records;
    GHashTable *cells; /* GtkListItem on show, to its column */
};

G_DEFINE_FINAL_TYPE(PlenumTable, plenum_table, PLENUM_TYPE_VIEW)

enum {
    PROP_KIND = 1
};

guint plenum_table_count(PlenumTable *self)
{
    return g_list_model_get_n_items(G_LIST_MODEL(self->rows));
}

static void fill_cell(gpointer cell, gpointer column, gpointer table)
{
    PlenumTable *self = table;
    guint row = gtk_list_item_get_position(cell);
    if (row >= self->records->len)
        return;
    g_autofree char *text = self->kind->format_cell(self->records, row, GPOINTER_TO_UINT(column));
    gtk_label_set_text(GTK_LABEL(gtk_list_item_get_child(cell)), text);
}

static void on_setup(PlenumTable *self, GtkListItem *cell, GObject *factory)
{
    guint column = GPOINTER_TO_UINT(g_object_get_data(factory, "column"));
    gtk_list_item_set_child(cell, g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "wrap",
                                               self->kind->columns[column].expands, NULL));
}

static void on_bind(PlenumTable *self, GtkListItem *cell, GObject *factory)
{
    gpointer column = g_object_get_data(factory, "column");
    g_hash_table_insert(self->cells, cell, column);
    fill_cell(cell, column, self);
}

static void on_unbind(PlenumTable *self, GtkListItem *cell)
{
    g_hash_table_remove(self->cells, cell);
}

static void add_column(PlenumTable *self, guint index)
{
    GtkListItemFactory *factory = gtk_signal_list_item_factory_new();
    g_object_set_data(G_OBJECT(factory), "column", GUINT_TO_POINTER(index));
    g_signal_connect_object(factory, "setup", G_CALLBACK(on_setup), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(factory, "bind", G_CALLBACK(on_bind), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(factory, "unbind", G_CALLBACK(on_unbind), self, G_CONNECT_SWAPPED);
    g_autoptr(GtkColumnViewColumn) column =
        gtk_column_view_column_new(_(self->kind->columns[index].title), factory);
    gtk_column_view_column_set_expand(column, self->kind->columns[index].expands);
    gtk_column_view_append_column(self->columns, column);
}

static gboolean find_picked_place(PlenumTable *self, PlenumPlace *place)
{
    guint row = gtk_single_selection_get_selected(self->selection);
    if (row >= self->records->len)
        return FALSE;
    *place = self->kind->locate(self->records, row);
    return TRUE;
}

static void on_row_picked(PlenumTable *self)
{
    PlenumViewState *state = plenum_view_get_state(PLENUM_VIEW(self));
    PlenumPlace place;
    if (!find_picked_place(self, &place))
        return;
    plenum_view_state_select(state, place.element);
    plenum_view_state_set_time(state, place.time);
}

/* Rows stay and only their text changes, so that a growing table keeps its place on screen. */
static void reload(PlenumTable *self, PlenumViewState *state)
{
    guint before = plenum_table_count(self);
    g_clear_pointer(&self->records, g_array_unref);
    self->records = self->kind->dup_records(state);

    guint kept = MIN(before, self->records->len), added = self->records->len - kept;
    g_autofree const char **blanks = g_new0(const char *, added + 1);
    for (guint i = 0; i < added; i++)
        blanks[i] = "";
    g_hash_table_foreach(self->cells, fill_cell, self);
    gtk_string_list_splice(self->rows, kept, before - kept, blanks);
    gtk_widget_set_visible(GTK_WIDGET(self->placeholder), self->records->len == 0);
}

static void changed(PlenumView *view, PlenumChange change)
{
    PlenumTable *self = PLENUM_TABLE(view);
    PlenumViewState *state = plenum_view_get_state(view);
    PlenumPlace place;
    if (change & self->kind->depends_on)
        reload(self, state);
    if (find_picked_place(self, &place) && place.element != plenum_view_state_selection(state))
        gtk_single_selection_set_selected(self->selection, GTK_INVALID_LIST_POSITION);
}

static void set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
    PlenumTable *self = PLENUM_TABLE(object);
    self->kind = plenum_table_kind_find(g_value_get_string(value));
    g_return_if_fail(self->kind);
    gtk_label_set_text(self->placeholder, _(self->kind->empty_text));
    for (guint i = 0; self->kind->columns[i].title; i++)
        add_column(self, i);
}

static void finalize(GObject *object)
{
    g_clear_pointer(&PLENUM_TABLE(object)->records, g_array_unref);
    g_hash_table_unref(PLENUM_TABLE(object)->cells);
    G_OBJECT_CLASS(plenum_table_parent_class)->finalize(object);
}

static void plenum_table_class_init(PlenumTableClass *klass)
{
    GObjectClass *object_class = G_OBJECT_CLASS(klass);
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    object_class->set_property = set_property;
    object_class->finalize = finalize;
    PLENUM_VIEW_CLASS(klass)->changed = changed;
    g_object_class_install_property(
        object_class, PROP_KIND,
        g_param_spec_string("kind", NULL, NULL, "timeline",
                            G_PARAM_WRITABLE | G_PARAM_CONSTRUCT_ONLY | G_PARAM_STATIC_STRINGS));
    gtk_widget_class_set_template_from_resource(widget_class, "/org/plenum/Plenum/table.ui");
    gtk_widget_class_bind_template_child(widget_class, PlenumTable, columns);
    gtk_widget_class_bind_template_child(widget_class, PlenumTable, selection);
    gtk_widget_class_bind_template_child(widget_class, PlenumTable, rows);
    gtk_widget_class_bind_template_child(widget_class, PlenumTable, placeholder);
    gtk_widget_class_bind_template_callback(widget_class, on_row_picked);
}

static void plenum_table_init(PlenumTable *self)
{
    self->cells = g_hash_table_new(NULL, NULL);
    gtk_widget_init_template(GTK_WIDGET(self));
}
