#include "inspector.h"

#include "physics/explain.h"

#include <glib/gi18n-lib.h>
#include <math.h>

struct _PlenumInspector {
    PlenumView parent_instance;
    GtkLabel *title;
    GtkLabel *explanation;
    GtkGrid *rows;
    int rows_filled;
};

G_DEFINE_FINAL_TYPE(PlenumInspector, plenum_inspector, PLENUM_TYPE_VIEW)

/* Labels are used again, since the values change many times a second during a run. */
static GtkWidget *fill_cell(PlenumInspector *self, int column, const char *text)
{
    GtkWidget *label = gtk_grid_get_child_at(self->rows, column, self->rows_filled);
    if (!label) {
        label = g_object_new(GTK_TYPE_LABEL, "xalign", (double)column, "hexpand", TRUE, "ellipsize",
                             PANGO_ELLIPSIZE_MIDDLE, NULL);
        gtk_grid_attach(self->rows, label, column, self->rows_filled, 1, 1);
    }
    gtk_label_set_text(GTK_LABEL(label), text);
    return label;
}

/* Without a value, the row is a heading. */
static void add_row(PlenumInspector *self, const char *name, const char *value)
{
    GtkWidget *label = fill_cell(self, 0, name);
    gtk_widget_set_css_classes(label, (const char *[]){value ? "dim-label" : "heading", NULL});
    gtk_widget_set_margin_top(label, value ? 0 : 8);
    gtk_widget_add_css_class(fill_cell(self, 1, value), "numeric");
    self->rows_filled++;
}

static void add_number(PlenumInspector *self, const char *name, PlenumDimension dimension,
                       double value)
{
    if (isnan(value))
        return;
    g_autofree char *text = plenum_units_format(NULL, dimension, value);
    add_row(self, name, text);
}

static void add_fields(PlenumInspector *self, const PlenumFields *fields, gconstpointer record,
                       guint kinds)
{
    for (const PlenumField *field = fields->items; field < fields->items + fields->count; field++)
        if (field->applies_to & kinds)
            add_number(self, _(field->label), field->dimension, plenum_field_get(field, record));
}

static void add_time_heading(PlenumInspector *self, const PlenumSample *sample)
{
    g_autofree char *time = plenum_time_format(sample->time);
    g_autofree char *heading = g_strdup_printf(_("At %s"), time);
    add_row(self, heading, NULL);
}

static void set_title(PlenumInspector *self, const char *kind, const char *id)
{
    g_autofree char *title = g_strdup_printf("%s %s", kind, id);
    gtk_label_set_text(self->title, title);
}

static void show_node(PlenumInspector *self, PlenumViewState *state, guint index)
{
    const PlenumNode *node = plenum_network_node(plenum_view_state_network(state), index);
    const PlenumSample *sample = plenum_view_state_sample(state);
    set_title(self, _("Node"), node->id);
    if (sample) {
        int boundary = plenum_result_layout(plenum_view_state_result(state))->boundary[index];
        add_time_heading(self, sample);
        add_number(self, _("Pressure"), PLENUM_DIMENSION_PRESSURE, sample->pressure[index]);
        if (boundary >= 0)
            add_number(self, _("Inflow"), PLENUM_DIMENSION_FLOW, sample->inflow[boundary]);
    }
    add_row(self, _("Properties"), NULL);
    add_fields(self, &plenum_node_fields, node, PLENUM_ALL_KINDS);
}

static void show_arc(PlenumInspector *self, PlenumViewState *state, guint index)
{
    const PlenumNetwork *network = plenum_view_state_network(state);
    const PlenumArc *arc = plenum_network_arc(network, index);
    const PlenumSample *sample = plenum_view_state_sample(state);
    set_title(self, plenum_choice_label(&plenum_arc_types, arc->type), arc->id);
    if (sample) {
        add_time_heading(self, sample);
        add_number(self, _("Inlet pressure"), PLENUM_DIMENSION_PRESSURE,
                   sample->pressure[plenum_network_find_node(network, arc->from)]);
        add_number(self, _("Outlet pressure"), PLENUM_DIMENSION_PRESSURE,
                   sample->pressure[plenum_network_find_node(network, arc->to)]);
        add_number(self, _("Flow"), PLENUM_DIMENSION_FLOW, sample->flow[index]);
    }
    add_row(self, _("Properties"), NULL);
    add_row(self, _("From"), arc->from);
    add_row(self, _("To"), arc->to);
    add_fields(self, &plenum_arc_fields, arc, 1U << arc->type);
}

static void changed(PlenumView *view, PlenumChange change)
{
    PlenumInspector *self = PLENUM_INSPECTOR(view);
    PlenumViewState *state = plenum_view_get_state(view);
    const PlenumSample *sample = plenum_view_state_sample(state);
    int node = plenum_view_state_selected_node(state), arc = plenum_view_state_selected_arc(state);
    g_autofree char *explanation = NULL;

    self->rows_filled = 0;
    if (node >= 0) {
        show_node(self, state, node);
    } else if (arc >= 0) {
        show_arc(self, state, arc);
        if (sample)
            explanation = plenum_explain(plenum_view_state_result(state), sample, arc, NULL);
    } else {
        gtk_label_set_text(self->title, _("Nothing Selected"));
        explanation = g_strdup(_("Click a node or an arc, or a row of a table."));
    }
    gtk_label_set_text(self->explanation, explanation);
    gtk_widget_set_visible(GTK_WIDGET(self->explanation), explanation != NULL);
    while (gtk_grid_get_child_at(self->rows, 0, self->rows_filled))
        gtk_grid_remove_row(self->rows, self->rows_filled);
}

static void plenum_inspector_class_init(PlenumInspectorClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    PLENUM_VIEW_CLASS(klass)->changed = changed;
    gtk_widget_class_set_template_from_resource(widget_class, "/org/plenum/Plenum/inspector.ui");
    gtk_widget_class_bind_template_child(widget_class, PlenumInspector, title);
    gtk_widget_class_bind_template_child(widget_class, PlenumInspector, explanation);
    gtk_widget_class_bind_template_child(widget_class, PlenumInspector, rows);
}

static void plenum_inspector_init(PlenumInspector *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
