#include "canvas.h"

#include "legend.h"
#include "map-drawing.h"

#include <glib/gi18n-lib.h>

#define ZOOM_STEP 1.3
#define CLICK_SLACK 4         /* px that a click may slip before it is a drag */
#define LEAST_PRESSURE_SPAN 1 /* bar */

struct _PlenumCanvas {
    PlenumView parent_instance;
    GtkWidget *area;
    PlenumMap *map;
    gboolean fits;
    gboolean is_panning;
    gboolean is_picking;
    PlenumPoint panned; /* so far in this drag */
    PlenumPoint pointer;
    PlenumSpan pressures; /* of the whole run, so that a colour means the same at all times */
    guint samples_seen;
};

G_DEFINE_FINAL_TYPE(PlenumCanvas, plenum_canvas, PLENUM_TYPE_VIEW)

static PlenumPoint map_size(PlenumCanvas *self)
{
    return (PlenumPoint){MAX(gtk_widget_get_width(self->area) - PLENUM_LEGEND_WIDTH, 1),
                         gtk_widget_get_height(self->area)};
}

static void draw(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer view)
{
    PlenumCanvas *self = view;
    PlenumViewState *state = plenum_view_get_state(view);
    g_auto(PlenumPainter) painter = plenum_view_begin_painting(self->area, cr);
    PlenumSpan pressures = plenum_span_at_least(self->pressures, LEAST_PRESSURE_SPAN);
    PlenumPoint size = map_size(self);

    if (self->fits)
        plenum_map_fit(self->map, size.x, size.y);
    plenum_map_draw(self->map, &painter, state, pressures, size.x, size.y);
    plenum_legend_draw(&painter, state, pressures, size.x, size.y);
}

static void set_fits(PlenumCanvas *self, gboolean fits)
{
    self->fits = fits;
    gtk_widget_queue_draw(self->area);
}

static void zoom_about(PlenumCanvas *self, double steps, PlenumPoint fixed)
{
    plenum_map_zoom(self->map, pow(ZOOM_STEP, steps), fixed);
    set_fits(self, FALSE);
}

void plenum_canvas_zoom(PlenumCanvas *self, double steps)
{
    PlenumPoint size = map_size(self);
    zoom_about(self, steps, (PlenumPoint){size.x / 2, size.y / 2});
}

void plenum_canvas_fit(PlenumCanvas *self)
{
    set_fits(self, TRUE);
}

static void on_motion(PlenumCanvas *self, double x, double y)
{
    self->pointer = (PlenumPoint){x, y};
}

static gboolean on_scroll(PlenumCanvas *self, double dx, double dy,
                          GtkEventControllerScroll *scroll)
{
    const double pixels_per_step = 20;
    gboolean is_wheel = gtk_event_controller_scroll_get_unit(scroll) == GDK_SCROLL_UNIT_WHEEL;
    zoom_about(self, is_wheel ? -dy : -dy / pixels_per_step, self->pointer);
    return GDK_EVENT_STOP;
}

static void on_drag_update(PlenumCanvas *self, double dx, double dy)
{
    self->is_panning |= hypot(dx, dy) > CLICK_SLACK;
    if (!self->is_panning)
        return;
    plenum_map_pan(self->map, dx - self->panned.x, dy - self->panned.y);
    self->panned = (PlenumPoint){dx, dy};
    set_fits(self, FALSE);
}

static void on_drag_end(PlenumCanvas *self, double dx, double dy, GtkGestureDrag *drag)
{
    PlenumPoint start;
    gtk_gesture_drag_get_start_point(drag, &start.x, &start.y);
    self->is_picking = !self->is_panning && start.x < map_size(self).x;
    if (self->is_picking)
        plenum_view_state_select(plenum_view_get_state(PLENUM_VIEW(self)),
                                 plenum_map_pick(self->map, start));
    self->is_picking = self->is_panning = FALSE;
    self->panned = (PlenumPoint){0, 0};
}

static void widen_pressures(PlenumCanvas *self, PlenumResult *result)
{
    if (!result) {
        self->pressures = PLENUM_SPAN_EMPTY;
        self->samples_seen = 0;
        return;
    }
    guint n_nodes = plenum_result_layout(result)->n_nodes;
    for (guint count = plenum_result_count(result); self->samples_seen < count;) {
        const PlenumSample *sample = plenum_result_sample(result, self->samples_seen++);
        for (guint node = 0; node < n_nodes; node++)
            plenum_span_include(&self->pressures, sample->pressure[node]);
    }
}

/* A table may select what lies out of sight. */
static void reveal_selection(PlenumCanvas *self, PlenumViewState *state)
{
    int node = plenum_view_state_selected_node(state), arc = plenum_view_state_selected_arc(state);
    if (self->fits || self->is_picking || (node < 0 && arc < 0))
        return;
    PlenumPoint size = map_size(self);
    PlenumPoint place = node >= 0 ? plenum_map_node(self->map, node)
                                  : plenum_route_point(plenum_map_route(self->map, arc), 0.5, NULL);
    if (place.x < 0 || place.x > size.x || place.y < 0 || place.y > size.y)
        plenum_map_pan(self->map, size.x / 2 - place.x, size.y / 2 - place.y);
}

static void changed(PlenumView *view, PlenumChange change)
{
    PlenumCanvas *self = PLENUM_CANVAS(view);
    PlenumViewState *state = plenum_view_get_state(view);
    if (change & PLENUM_CHANGE_INPUT) {
        g_clear_pointer(&self->map, plenum_map_free);
        self->map = plenum_map_new(plenum_view_state_network(state));
        self->fits = TRUE;
    }
    if (change & PLENUM_CHANGE_SELECTION)
        reveal_selection(self, state);
    if (change & PLENUM_CHANGE_RESULT)
        widen_pressures(self, plenum_view_state_result(state));
}

static void finalize(GObject *object)
{
    g_clear_pointer(&PLENUM_CANVAS(object)->map, plenum_map_free);
    G_OBJECT_CLASS(plenum_canvas_parent_class)->finalize(object);
}

static void plenum_canvas_class_init(PlenumCanvasClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = finalize;
    PLENUM_VIEW_CLASS(klass)->changed = changed;
}

static void plenum_canvas_init(PlenumCanvas *self)
{
    GtkEventController *drag = GTK_EVENT_CONTROLLER(gtk_gesture_drag_new());
    GtkEventController *motion = gtk_event_controller_motion_new();
    GtkEventController *scroll =
        gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_VERTICAL);
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_drag_update), self);
    g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(on_drag_end), self);
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), self);
    g_signal_connect_swapped(scroll, "scroll", G_CALLBACK(on_scroll), self);

    self->area = plenum_view_create_area(PLENUM_VIEW(self), _("Network"), draw);
    gtk_widget_add_controller(self->area, drag);
    gtk_widget_add_controller(self->area, motion);
    gtk_widget_add_controller(self->area, scroll);
    adw_bin_set_child(ADW_BIN(self), self->area);
}
