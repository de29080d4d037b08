#include "plots-private.h"

#include <glib/gi18n-lib.h>

#define WHEEL_ZOOM 1.25 /* per click of the wheel */
#define WHEEL_PAN 0.1   /* of the visible span */
#define WHEEL_STRIPS 2
#define SURFACE_UNITS 20 /* of a touchpad, per click of a wheel */
#define KEY_PAN 0.25
#define CLICK_REACH 3 /* px */

static PlenumViewState *state_of(PlenumPlots *self)
{
    return plenum_view_get_state(PLENUM_VIEW(self));
}

static void move_cursor(PlenumPlots *self, double x)
{
    double time = plenum_figure_time_at(self->figure, x);
    if (!isnan(time))
        plenum_view_state_set_time(state_of(self), time);
}

static void on_motion(PlenumPlots *self, double x, double y)
{
    static const char *const cursors[] = {[PLENUM_HIT_ELEMENT] = "pointer",
                                          [PLENUM_HIT_ROW_VALUE] = "ns-resize",
                                          [PLENUM_HIT_ROW_TIME] = "ew-resize"};
    if (self->gesture || !self->figure)
        return;
    self->pointer = (PlenumPoint){x, y};
    gtk_widget_set_cursor_from_name(self->area,
                                    cursors[plenum_figure_hit(self->figure, self->pointer).kind]);
    plenum_figure_hover(self->figure, &self->pointer);
    plenum_plots_refresh(self);
}

static void on_leave(PlenumPlots *self)
{
    if (self->figure)
        plenum_figure_hover(self->figure, NULL);
    plenum_plots_refresh(self);
}

static gboolean on_tooltip(PlenumPlots *self, int x, int y, gboolean by_keys, GtkTooltip *tooltip)
{
    g_autofree char *text = by_keys ? plenum_figure_describe(self->figure)
                                    : plenum_figure_explain(self->figure, (PlenumPoint){x, y});
    gtk_tooltip_set_text(tooltip, text);
    return text != NULL;
}

static void on_drag_begin(PlenumPlots *self, double x, double y, GtkGestureSingle *drag)
{
    self->pointer = (PlenumPoint){x, y};
    self->has_moved = FALSE;
    gtk_widget_grab_focus(self->area);
    PlenumHit hit = plenum_figure_hit(self->figure, self->pointer);
    gboolean is_primary = gtk_gesture_single_get_current_button(drag) == GDK_BUTTON_PRIMARY;
    gboolean shows_part = plenum_span_length(plenum_figure_visible(self->figure)) <
                          plenum_span_length(plenum_figure_extent(self->figure));

    if (is_primary && hit.kind == PLENUM_HIT_ELEMENT) {
        plenum_view_state_reveal(state_of(self), hit.element);
    } else if (is_primary && plenum_figure_begin_drag(self->figure, self->pointer)) {
        self->gesture = PLENUM_GESTURE_ROW;
    } else if (shows_part) {
        self->gesture = PLENUM_GESTURE_PAN;
    } else if (is_primary && hit.kind == PLENUM_HIT_TIME) {
        self->gesture = PLENUM_GESTURE_CURSOR;
        move_cursor(self, x);
    }
    on_leave(self);
}

static void on_drag_update(PlenumPlots *self, double dx, double dy, GtkGestureDrag *drag)
{
    PlenumPoint point;
    gtk_gesture_drag_get_start_point(drag, &point.x, &point.y);
    point = (PlenumPoint){point.x + dx, point.y + dy};
    self->has_moved |= hypot(dx, dy) >= CLICK_REACH;
    if (!self->has_moved)
        return;
    if (self->gesture == PLENUM_GESTURE_CURSOR)
        move_cursor(self, point.x);
    else if (self->gesture == PLENUM_GESTURE_PAN)
        plenum_figure_pan_between(self->figure, self->pointer.x, point.x);
    else if (self->gesture == PLENUM_GESTURE_ROW)
        plenum_figure_drag_to(self->figure, point);
    self->pointer = point;
    plenum_plots_refresh(self);
}

static void on_drag_end(PlenumPlots *self)
{
    PlenumRow row;
    int index = plenum_figure_end_drag(self->figure, &row);
    if (index >= 0) {
        PlenumScenario *scenario =
            plenum_view_state_begin_edit(state_of(self), _("Drag Row"), NULL);
        g_array_index(scenario->timeline, PlenumRow, index) = row;
        plenum_view_state_commit(state_of(self));
    } else if (self->gesture && !self->has_moved &&
               plenum_figure_hit(self->figure, self->pointer).kind) {
        move_cursor(self, self->pointer.x);
    }
    self->gesture = PLENUM_GESTURE_NONE;
    plenum_plots_refresh(self);
}

static void cancel_gesture(PlenumPlots *self)
{
    plenum_figure_end_drag(self->figure, NULL);
    self->gesture = PLENUM_GESTURE_NONE;
    plenum_plots_refresh(self);
}

/* Where strips are out of sight, the wheel scrolls them and Ctrl makes it zoom. */
static gboolean on_scroll(PlenumPlots *self, double dx, double dy, GtkEventControllerScroll *scroll)
{
    GdkModifierType keys =
        gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(scroll));
    gboolean is_wheel = gtk_event_controller_scroll_get_unit(scroll) == GDK_SCROLL_UNIT_WHEEL;
    gboolean is_sideways = fabs(dx) > fabs(dy);
    double clicks = (is_sideways ? dx : dy) / (is_wheel ? 1 : SURFACE_UNITS);
    if (self->gesture)
        return GDK_EVENT_STOP;
    if (is_sideways || keys & GDK_SHIFT_MASK)
        plenum_figure_pan(self->figure, WHEEL_PAN * clicks);
    else if (gtk_widget_get_visible(self->scrollbar) && !(keys & GDK_CONTROL_MASK))
        gtk_adjustment_set_value(self->strips,
                                 gtk_adjustment_get_value(self->strips) + WHEEL_STRIPS * clicks);
    else
        plenum_figure_zoom(self->figure, pow(WHEEL_ZOOM, -clicks), &self->pointer);
    plenum_plots_refresh(self);
    return GDK_EVENT_STOP;
}

static void on_pinch_begin(PlenumPlots *self)
{
    cancel_gesture(self);
    self->pinch_scale = 1;
}

static void on_pinch(PlenumPlots *self, double scale, GtkGesture *pinch)
{
    PlenumPoint centre = self->pointer;
    gtk_gesture_get_bounding_box_center(pinch, &centre.x, &centre.y);
    plenum_figure_zoom(self->figure, scale / self->pinch_scale, &centre);
    self->pinch_scale = scale;
    plenum_plots_refresh(self);
}

static void step_cursor(PlenumPlots *self, double steps)
{
    PlenumViewState *state = state_of(self);
    const PlenumSample *sample = plenum_view_state_sample(state);
    if (!sample)
        return;
    const PlenumCase *input = plenum_result_input(plenum_view_state_result(state));
    double step = plenum_case_scenario(input, 0)->output_step;
    plenum_view_state_set_time(state, step * (round(sample->time / step) + steps));
}

static gboolean on_key(PlenumPlots *self, guint key, guint code, GdkModifierType modifiers)
{
    int direction = key == GDK_KEY_Right ? 1 : key == GDK_KEY_Left ? -1 : 0;
    if (modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK))
        return GDK_EVENT_PROPAGATE;
    if (direction && modifiers & GDK_SHIFT_MASK)
        plenum_figure_pan(self->figure, direction * KEY_PAN);
    else if (direction)
        step_cursor(self, direction);
    else if (key == GDK_KEY_Home || key == GDK_KEY_End)
        plenum_view_state_set_time(state_of(self), key == GDK_KEY_Home ? 0 : G_MAXDOUBLE);
    else if (key == GDK_KEY_plus || key == GDK_KEY_equal || key == GDK_KEY_KP_Add)
        gtk_widget_activate_action(self->area, "plots.zoom-in", NULL);
    else if (key == GDK_KEY_minus || key == GDK_KEY_KP_Subtract)
        gtk_widget_activate_action(self->area, "plots.zoom-out", NULL);
    else if (key == GDK_KEY_0 || key == GDK_KEY_KP_0)
        gtk_widget_activate_action(self->area, "plots.zoom-fit", NULL);
    else if (key == GDK_KEY_Escape && self->gesture)
        cancel_gesture(self);
    else
        return GDK_EVENT_PROPAGATE;
    on_leave(self);
    return GDK_EVENT_STOP;
}

void plenum_plots_add_controllers(PlenumPlots *self)
{
    GtkEventController *motion = gtk_event_controller_motion_new();
    g_signal_connect_swapped(motion, "enter", G_CALLBACK(on_motion), self);
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), self);
    g_signal_connect_swapped(motion, "leave", G_CALLBACK(on_leave), self);
    gtk_widget_add_controller(self->area, motion);

    GtkGesture *drag = gtk_gesture_drag_new();
    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(drag), 0);
    g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(on_drag_begin), self);
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_drag_update), self);
    g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(on_drag_end), self);
    g_signal_connect_swapped(drag, "cancel", G_CALLBACK(cancel_gesture), self);
    gtk_widget_add_controller(self->area, GTK_EVENT_CONTROLLER(drag));

    GtkEventController *scroll =
        gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES);
    g_signal_connect_swapped(scroll, "scroll", G_CALLBACK(on_scroll), self);
    gtk_widget_add_controller(self->area, scroll);

    GtkGesture *pinch = gtk_gesture_zoom_new();
    g_signal_connect_swapped(pinch, "begin", G_CALLBACK(on_pinch_begin), self);
    g_signal_connect_swapped(pinch, "scale-changed", G_CALLBACK(on_pinch), self);
    gtk_widget_add_controller(self->area, GTK_EVENT_CONTROLLER(pinch));

    GtkEventController *keys = gtk_event_controller_key_new();
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), self);
    gtk_widget_add_controller(self->area, keys);
    g_signal_connect_swapped(self->area, "query-tooltip", G_CALLBACK(on_tooltip), self);
}
