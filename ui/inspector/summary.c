#include "summary.h"

#include "elements.h"
#include "physics/explain.h"
#include "readings.h"

#include <glib/gi18n-lib.h>

#define MOST_WARNINGS 3

struct _PlenumSummary {
    PlenumView parent_instance;
    GtkLabel *title;
    GtkLabel *warnings;
    GtkLabel *explanation;
    GtkGrid *rows;
    int rows_filled;
};

G_DEFINE_FINAL_TYPE(PlenumSummary, plenum_summary, PLENUM_TYPE_VIEW)

/* Labels are used again, since the values change many times a second during a run. */
static GtkWidget *fill_cell(PlenumSummary *self, int column, const char *text)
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

static void add_row(PlenumSummary *self, const char *name, const char *value, gboolean is_heading)
{
    gtk_widget_add_css_class(fill_cell(self, 0, name), is_heading ? "heading" : "dim-label");
    gtk_widget_add_css_class(fill_cell(self, 1, value), is_heading ? "warning" : "numeric");
    self->rows_filled++;
}

static void add_number(PlenumSummary *self, const char *name, PlenumDimension dimension,
                       double value)
{
    PlenumViewState *state = plenum_view_get_state(PLENUM_VIEW(self));
    if (isnan(value))
        return;
    if (!self->rows_filled) {
        g_autofree char *time = plenum_time_format(plenum_view_state_sample(state)->time);
        g_autofree char *heading = g_strdup_printf(_("At %s"), time);
        add_row(self, heading,
                plenum_view_state_result_is_stale(state) ? _("before the last edit") : NULL, TRUE);
    }
    g_autofree char *text = plenum_units_format(plenum_view_state_units(state), dimension, value);
    add_row(self, name, text, FALSE);
}

static void add_node_values(PlenumSummary *self, const PlenumReadings *readings, guint node)
{
    add_number(self, _("Pressure"), PLENUM_DIMENSION_PRESSURE,
               plenum_readings_pressure(readings, node));
    add_number(self, _("Inflow"), PLENUM_DIMENSION_FLOW, plenum_readings_inflow(readings, node));
}

static void add_arc_values(PlenumSummary *self, const PlenumReadings *readings, guint index)
{
    const PlenumArc *arc = plenum_network_arc(readings->shown, index);
    add_number(
        self, _("Inlet pressure"), PLENUM_DIMENSION_PRESSURE,
        plenum_readings_pressure(readings, plenum_network_find_node(readings->shown, arc->from)));
    add_number(
        self, _("Outlet pressure"), PLENUM_DIMENSION_PRESSURE,
        plenum_readings_pressure(readings, plenum_network_find_node(readings->shown, arc->to)));
    add_number(self, _("Flow"), PLENUM_DIMENSION_FLOW, plenum_readings_flow(readings, index));
}

static void add_totals(PlenumSummary *self, const PlenumReadings *readings, const GPtrArray *ids)
{
    PlenumSpan pressures = {NAN, NAN};
    double inflow = NAN;
    for (guint i = 0; i < ids->len; i++) {
        int node = plenum_network_find_node(readings->shown, ids->pdata[i]);
        if (node < 0)
            continue;
        double own = plenum_readings_inflow(readings, node);
        plenum_span_include(&pressures, plenum_readings_pressure(readings, node));
        if (!isnan(own))
            inflow = isnan(inflow) ? own : inflow + own;
    }
    add_number(self, _("Lowest pressure"), PLENUM_DIMENSION_PRESSURE, pressures.low);
    add_number(self, _("Highest pressure"), PLENUM_DIMENSION_PRESSURE, pressures.high);
    add_number(self, _("Total inflow"), PLENUM_DIMENSION_FLOW, inflow);
}

/* The selection's problems, and its alarms at the cursor. */
static char *list_warnings(PlenumViewState *state)
{
    g_autoptr(GPtrArray) lines = g_ptr_array_new_null_terminated(0, g_free, TRUE);
    const GPtrArray *problems =
        plenum_view_state_editor(state) ? plenum_view_state_problems(state) : NULL;
    for (guint i = 0; problems && i < problems->len && lines->len < MOST_WARNINGS; i++) {
        const PlenumProblem *problem = problems->pdata[i];
        if (problem->severity >= PLENUM_SEVERITY_WARNING &&
            plenum_view_state_is_selected(state, problem->element))
            g_ptr_array_add(lines, g_strdup(problem->message));
    }
    g_autoptr(GArray) alarms = plenum_readings_dup_alarms(state);
    for (guint i = 0; i < alarms->len && lines->len < MOST_WARNINGS; i++) {
        const PlenumAlarm *alarm = &g_array_index(alarms, PlenumAlarm, i);
        if (plenum_view_state_is_selected(state, alarm->element))
            g_ptr_array_add(lines, plenum_alarm_describe(alarm, plenum_view_state_units(state)));
    }
    return lines->len ? g_strjoinv("\n", (char **)lines->pdata) : NULL;
}

/* Takes the text; NULL hides the label. */
static void fill_label(GtkLabel *label, char *text)
{
    if (g_strcmp0(gtk_label_get_text(label), text) != 0)
        gtk_label_set_text(label, text);
    gtk_widget_set_visible(GTK_WIDGET(label), text != NULL);
    g_free(text);
}

static void changed(PlenumView *view, PlenumChange change)
{
    PlenumSummary *self = PLENUM_SUMMARY(view);
    PlenumViewState *state = plenum_view_get_state(view);
    PlenumReadings readings = plenum_readings_at_cursor(state);
    const GPtrArray *selected = plenum_view_state_selected(state);
    int node = plenum_view_state_selected_node(state), arc = plenum_view_state_selected_arc(state);
    char *explanation = NULL;

    self->rows_filled = 0;
    if (selected->len > 1) {
        add_totals(self, &readings, selected);
    } else if (node >= 0) {
        add_node_values(self, &readings, node);
    } else if (arc >= 0) {
        int ran = plenum_readings_arc(&readings, arc);
        add_arc_values(self, &readings, arc);
        if (ran >= 0)
            explanation = plenum_explain(plenum_view_state_result(state), readings.sample, ran,
                                         plenum_view_state_units(state));
    } else {
        explanation = g_strdup(_("Click a node or an arc, or a row of a table."));
    }
    while (gtk_grid_get_child_at(self->rows, 0, self->rows_filled))
        gtk_grid_remove_row(self->rows, self->rows_filled);
    gtk_widget_set_visible(GTK_WIDGET(self->rows), self->rows_filled > 0);
    fill_label(self->title, plenum_describe_elements(readings.shown, selected));
    fill_label(self->warnings, list_warnings(state));
    fill_label(self->explanation, explanation);
}

static void plenum_summary_class_init(PlenumSummaryClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    PLENUM_VIEW_CLASS(klass)->changed = changed;
    gtk_widget_class_set_template_from_resource(widget_class, "/org/plenum/Plenum/summary.ui");
    gtk_widget_class_bind_template_child(widget_class, PlenumSummary, title);
    gtk_widget_class_bind_template_child(widget_class, PlenumSummary, explanation);
    gtk_widget_class_bind_template_child(widget_class, PlenumSummary, warnings);
    gtk_widget_class_bind_template_child(widget_class, PlenumSummary, rows);
}

static void plenum_summary_init(PlenumSummary *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
