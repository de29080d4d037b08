#include "plots.h"

#include "chart.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define GAP 10         /* px */
#define BAND_HEIGHT 22 /* px, of the state strip and of the time axis */
#define PRESSURE_SHARE 0.58

struct _PlenumPlots {
    PlenumView parent_instance;
    GArray *pressures; /* PlenumSeries */
    GArray *flows;
};

G_DEFINE_FINAL_TYPE(PlenumPlots, plenum_plots, PLENUM_TYPE_VIEW)

static PlenumFrame time_frame(PlenumView *view)
{
    PlenumViewState *state = plenum_view_get_state(view);
    int width = gtk_widget_get_width(GTK_WIDGET(view)) - PLENUM_CHART_LEFT - PLENUM_CHART_RIGHT;
    return (PlenumFrame){.x = PLENUM_CHART_LEFT,
                         .width = MAX(width, 1),
                         .horizon = plenum_view_state_horizon(state),
                         .cursor = plenum_view_state_time(state)};
}

static PlenumFrame next_frame(PlenumFrame *frame, double gap, double height)
{
    frame->y += frame->height + gap;
    frame->height = floor(height);
    return *frame;
}

static void draw(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer view)
{
    PlenumPlots *self = view;
    PlenumViewState *state = plenum_view_get_state(view);
    g_auto(PlenumPainter) painter = plenum_view_begin_painting(GTK_WIDGET(area), cr);
    if (!self->pressures->len) {
        plenum_painter_use(&painter, PLENUM_COLOR_DIM, 1);
        plenum_painter_text(&painter,
                            plenum_view_state_sample(state)
                                ? _("Select a node or an arc to plot it")
                                : _("No results to plot"),
                            width / 2.0, height / 2.0, 0.5);
        return;
    }

    int arc = plenum_view_state_selected_arc(state);
    gboolean has_states =
        arc >= 0 && plenum_result_layout(plenum_view_state_result(state))->switch_index[arc] >= 0;
    double room = height - BAND_HEIGHT - 2 * GAP - (has_states ? BAND_HEIGHT + GAP : 0);
    PlenumFrame frame = time_frame(view);
    plenum_chart_draw_series(&painter, next_frame(&frame, GAP, room * PRESSURE_SHARE),
                             self->pressures, _("Pressure"), PLENUM_DIMENSION_PRESSURE);
    plenum_chart_draw_series(&painter, next_frame(&frame, GAP, room * (1 - PRESSURE_SHARE)),
                             self->flows, _("Flow"), PLENUM_DIMENSION_FLOW);
    if (has_states)
        plenum_chart_draw_states(&painter, next_frame(&frame, GAP, BAND_HEIGHT), state);
    plenum_chart_draw_time_axis(&painter, next_frame(&frame, 0, BAND_HEIGHT));
}

static void on_drag(PlenumView *view, double unused_x, double unused_y, GtkGestureDrag *drag)
{
    PlenumViewState *state = plenum_view_get_state(view);
    PlenumFrame frame = time_frame(view);
    double x, step = plenum_view_state_scenario(state)->output_step;
    if (!plenum_view_state_sample(state) ||
        !gtk_gesture_get_point(GTK_GESTURE(drag),
                               gtk_gesture_get_last_updated_sequence(GTK_GESTURE(drag)), &x, NULL))
        return;
    plenum_view_state_set_time(state,
                               step * round((x - frame.x) / frame.width * frame.horizon / step));
}

static void clear(PlenumPlots *self)
{
    g_clear_pointer(&self->pressures, g_array_unref);
    g_clear_pointer(&self->flows, g_array_unref);
}

static void changed(PlenumView *view, PlenumChange change)
{
    PlenumPlots *self = PLENUM_PLOTS(view);
    if (change == PLENUM_CHANGE_TIME)
        return;
    clear(self);
    self->pressures = plenum_series_collect(plenum_view_get_state(view), PLENUM_DIMENSION_PRESSURE);
    self->flows = plenum_series_collect(plenum_view_get_state(view), PLENUM_DIMENSION_FLOW);
}

static void finalize(GObject *object)
{
    clear(PLENUM_PLOTS(object));
    G_OBJECT_CLASS(plenum_plots_parent_class)->finalize(object);
}

static void plenum_plots_class_init(PlenumPlotsClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = finalize;
    PLENUM_VIEW_CLASS(klass)->changed = changed;
}

static void plenum_plots_init(PlenumPlots *self)
{
    GtkWidget *area = plenum_view_create_area(PLENUM_VIEW(self), _("Plots"), draw);
    GtkGesture *drag = gtk_gesture_drag_new();
    g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(on_drag), self);
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_drag), self);
    gtk_widget_add_controller(area, GTK_EVENT_CONTROLLER(drag));
    adw_bin_set_child(ADW_BIN(self), area);
}
