#include "plan-table.h"

#include "training/wording.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* A time at which either timeline sets a target, with the value that each then has in force. */
#define PLENUM_TYPE_PLAN_LINE (plenum_plan_line_get_type())
G_DECLARE_FINAL_TYPE(PlenumPlanLine, plenum_plan_line, PLENUM, PLAN_LINE, GObject)

struct _PlenumPlanLine {
    GObject parent_instance;
    PlenumRow present;
    PlenumRow planned;
    gboolean is_dropped; /* only the present timeline has a row there */
};

G_DEFINE_FINAL_TYPE(PlenumPlanLine, plenum_plan_line, G_TYPE_OBJECT)

static void plenum_plan_line_class_init(PlenumPlanLineClass *klass)
{
}

static void plenum_plan_line_init(PlenumPlanLine *self)
{
}

struct _PlenumPlanTable {
    PlenumView parent_instance;
    GListStore *lines;
};

G_DEFINE_FINAL_TYPE(PlenumPlanTable, plenum_plan_table, PLENUM_TYPE_VIEW)

typedef enum {
    COLUMN_TIME,
    COLUMN_TARGET,
    COLUMN_PRESENT,
    COLUMN_PLAN,
} Column;

static gboolean is_kept(const PlenumPlanLine *line)
{
    return line->present.ramp == line->planned.ramp &&
           plenum_rows_agree(&line->present, &line->planned);
}

static int compare_rows(gconstpointer first, gconstpointer second)
{
    const PlenumRow *a = first, *b = second;
    if (a->time != b->time)
        return a->time < b->time ? -1 : 1;
    return a->element != b->element ? strcmp(a->element, b->element)
                                    : (int)a->quantity - (int)b->quantity;
}

static GArray *sorted_targets(const PlenumScenario *scenario)
{
    GArray *rows = g_array_new(FALSE, FALSE, sizeof(PlenumRow));
    for (guint i = 0; scenario && i < scenario->timeline->len; i++)
        if (g_array_index(scenario->timeline, PlenumRow, i).quantity < PLENUM_N_TARGETS)
            g_array_append_val(rows, g_array_index(scenario->timeline, PlenumRow, i));
    g_array_sort(rows, compare_rows);
    return rows;
}

/* The value that a timeline has in force at the time of the other timeline's row. */
static PlenumRow in_force(const PlenumTracks *tracks, PlenumRow other)
{
    PlenumTrack track = plenum_tracks_find(tracks, other.element, other.quantity);
    other.value = plenum_track_value(track, other.time, PLENUM_SIDE_AFTER);
    other.ramp = FALSE;
    return other;
}

void plenum_plan_table_show(PlenumPlanTable *self, const PlenumScenario *present,
                            const PlenumScenario *plan)
{
    g_autoptr(GArray) old = sorted_targets(plan ? present : NULL);
    g_autoptr(GArray) new = sorted_targets(plan);
    g_autoptr(PlenumTracks) old_tracks = plenum_tracks_new(old);
    g_autoptr(PlenumTracks) new_tracks = plenum_tracks_new(new);
    g_autoptr(GPtrArray) lines = g_ptr_array_new_with_free_func(g_object_unref);
    for (guint i = 0, j = 0; i < old->len || j < new->len;) {
        int order = i == old->len   ? 1
                    : j == new->len ? -1
                                    : compare_rows(&g_array_index(old, PlenumRow, i),
                                                   &g_array_index(new, PlenumRow, j));
        g_autoptr(PlenumPlanLine) line = g_object_new(PLENUM_TYPE_PLAN_LINE, NULL);
        if (order <= 0)
            line->present = g_array_index(old, PlenumRow, i++);
        if (order >= 0)
            line->planned = g_array_index(new, PlenumRow, j++);
        if (order > 0)
            line->present = in_force(old_tracks, line->planned);
        if (order < 0)
            line->planned = in_force(new_tracks, line->present);
        line->is_dropped = order < 0;
        /* The values to start from are no changes, and would bury those that are. */
        if (line->planned.time > 0 || !is_kept(line))
            g_ptr_array_add(lines, g_steal_pointer(&line));
    }
    g_list_store_splice(self->lines, 0, g_list_model_get_n_items(G_LIST_MODEL(self->lines)),
                        lines->pdata, lines->len);
}

static char *cell_text(const PlenumPlanLine *line, Column column, const PlenumUnits *units)
{
    const PlenumRow *row = column == COLUMN_PLAN ? &line->planned : &line->present;
    if (column == COLUMN_TIME)
        return plenum_time_format(row->time);
    if (column == COLUMN_TARGET)
        return g_strjoin(" ", row->element, plenum_choice_key(&plenum_quantities, row->quantity),
                         NULL);
    return plenum_row_format_value(row, units);
}

static void setup_cell(GtkListItemFactory *factory, GtkListItem *item)
{
    gtk_list_item_set_child(item, gtk_label_new(NULL));
}

static void bind_cell(GtkListItemFactory *factory, GtkListItem *item, PlenumView *view)
{
    Column column = GPOINTER_TO_UINT(g_object_get_data(G_OBJECT(factory), "column"));
    const PlenumPlanLine *line = gtk_list_item_get_item(item);
    g_autofree char *text =
        cell_text(line, column, plenum_view_state_units(plenum_view_get_state(view)));
    gboolean is_new = column == COLUMN_PLAN && !line->is_dropped && !is_kept(line);
    const char *style = is_new ? "changed" : line->is_dropped ? "dim-label" : NULL;
    g_object_set(gtk_list_item_get_child(item), "label", text, "xalign", 0.0, "ellipsize",
                 column == COLUMN_TARGET ? PANGO_ELLIPSIZE_START : PANGO_ELLIPSIZE_NONE,
                 "css-classes", (const char *[]){"numeric", style, NULL}, "tooltip-text",
                 column == COLUMN_TARGET
                     ? plenum_choice_label(&plenum_quantities, line->planned.quantity)
                     : NULL,
                 NULL);
}

static void go_to_line(PlenumPlanTable *self, guint position)
{
    PlenumViewState *state = plenum_view_get_state(PLENUM_VIEW(self));
    g_autoptr(PlenumPlanLine) line = g_list_model_get_item(G_LIST_MODEL(self->lines), position);
    plenum_view_state_reveal(state, line->planned.element);
    plenum_view_state_set_time(state, line->planned.time);
}

/* The panel shows its plan again when the units change. */
static void changed(PlenumView *view, PlenumChange change)
{
}

static void plenum_plan_table_class_init(PlenumPlanTableClass *klass)
{
    PLENUM_VIEW_CLASS(klass)->changed = changed;
}

static void plenum_plan_table_init(PlenumPlanTable *self)
{
    const char *titles[] = {_("Time"), _("Target"), _("Present"), C_("noun", "Plan")};
    self->lines = g_list_store_new(PLENUM_TYPE_PLAN_LINE);
    GtkColumnView *view = GTK_COLUMN_VIEW(
        gtk_column_view_new(GTK_SELECTION_MODEL(gtk_no_selection_new(G_LIST_MODEL(self->lines)))));
    for (Column column = COLUMN_TIME; column <= COLUMN_PLAN; column++) {
        GtkListItemFactory *factory = gtk_signal_list_item_factory_new();
        g_object_set_data(G_OBJECT(factory), "column", GUINT_TO_POINTER(column));
        g_signal_connect(factory, "setup", G_CALLBACK(setup_cell), NULL);
        g_signal_connect(factory, "bind", G_CALLBACK(bind_cell), self);
        g_autoptr(GtkColumnViewColumn) added = gtk_column_view_column_new(titles[column], factory);
        gtk_column_view_column_set_expand(added, column == COLUMN_TARGET);
        gtk_column_view_append_column(view, added);
    }
    gtk_column_view_set_reorderable(view, FALSE);
    gtk_column_view_set_single_click_activate(view, TRUE);
    gtk_widget_add_css_class(GTK_WIDGET(view), "data-table");
    gtk_accessible_update_property(GTK_ACCESSIBLE(view), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   _("The plan beside the present timeline"), -1);
    g_signal_connect_swapped(view, "activate", G_CALLBACK(go_to_line), self);
    adw_bin_set_child(ADW_BIN(self), g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", view, NULL));
}
