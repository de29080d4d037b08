/* What clicks and drags do with each tool. */
#include "edits.h"

#include <glib/gi18n-lib.h>

#define CLICK_SLACK 4 /* px that a click may slip before it is a drag */
#define LEAST_ARC 16  /* px of a drag that draws an arc */
#define NOTCH 20      /* px on a touchpad */

static gboolean is_editable(PlenumCanvas *self)
{
    return plenum_view_state_editor(plenum_canvas_state(self)) != NULL;
}

static int arc_named(PlenumCanvas *self, const char *id)
{
    return plenum_network_find_arc(plenum_map_network(self->map), id);
}

gboolean plenum_canvas_cancel_gesture(PlenumCanvas *self)
{
    gboolean had_one = self->drag.kind != PLENUM_DRAG_NONE || self->arc_bends;
    self->drag.kind = PLENUM_DRAG_NONE;
    g_clear_pointer(&self->arc_bends, g_array_unref);
    if (self->preview)
        plenum_canvas_set_preview(self, NULL);
    plenum_canvas_update_status(self);
    gtk_widget_queue_draw(self->area);
    return had_one;
}

PlenumBend plenum_canvas_bend_at(PlenumCanvas *self, PlenumPoint point)
{
    const GPtrArray *selected = plenum_view_state_selected(plenum_canvas_state(self));
    for (guint i = 0; i < selected->len; i++) {
        int arc = arc_named(self, selected->pdata[i]);
        int bend = arc < 0 ? -1 : plenum_map_pick_bend(self->map, arc, point);
        if (bend >= 0)
            return (PlenumBend){selected->pdata[i], bend, FALSE};
    }
    return (PlenumBend){NULL};
}

PlenumBend plenum_canvas_new_bend(PlenumCanvas *self, guint arc, PlenumPoint point)
{
    const PlenumArc *record = plenum_network_arc(plenum_map_network(self->map), arc);
    /* The corners that part a straight arc from its parallels are not bends. */
    guint leg = plenum_route_foot(plenum_map_route(self->map, arc), point).leg;
    return (PlenumBend){record->id, MIN(leg, plenum_count_bends(record)), TRUE};
}

void plenum_canvas_split_at(PlenumCanvas *self, guint arc, PlenumPoint point)
{
    PlenumEnd cut = plenum_canvas_end_on(self, arc, point);
    plenum_draw_split(plenum_canvas_state(self), cut.arc, cut.share);
}

void plenum_canvas_reach_end(PlenumCanvas *self, PlenumEnd end)
{
    g_autoptr(GArray) bends = g_steal_pointer(&self->arc_bends);
    if (!bends) {
        self->arc_start = end;
        self->arc_bends = g_array_new(FALSE, FALSE, sizeof(PlenumPoint));
    } else if (!end.node || end.node != self->arc_start.node) {
        plenum_draw_arc(plenum_canvas_state(self), self->arc_type, self->arc_start, end, bends);
    }
    plenum_canvas_update_status(self);
    gtk_widget_queue_draw(self->area);
}

/* Adds them to the selection where a key asks for that, and else replaces it. */
static void select_ids(PlenumCanvas *self, GPtrArray *ids)
{
    PlenumViewState *state = plenum_canvas_state(self);
    g_autoptr(GPtrArray) all = g_ptr_array_new();
    if (self->drag.extends)
        g_ptr_array_extend(all, (GPtrArray *)plenum_view_state_selected(state), NULL, NULL);
    g_ptr_array_extend(all, ids, NULL, NULL);
    plenum_view_state_select_many(state, all);
}

static void click_to_select(PlenumCanvas *self, const char *id)
{
    PlenumViewState *state = plenum_canvas_state(self);
    if (!self->drag.extends) {
        plenum_view_state_select(state, id);
    } else if (id) {
        g_autoptr(GPtrArray) ids =
            g_ptr_array_copy((GPtrArray *)plenum_view_state_selected(state), NULL, NULL);
        if (!g_ptr_array_remove(ids, (gpointer)id))
            g_ptr_array_add(ids, (gpointer)id);
        plenum_view_state_select_many(state, ids);
    }
}

static void click(PlenumCanvas *self, PlenumPoint point)
{
    PlenumViewState *state = plenum_canvas_state(self);
    const char *id = plenum_map_pick(self->map, point);
    PlenumEnd end = plenum_canvas_end_at(self, point);
    int arc = arc_named(self, end.arc);
    gboolean is_pipe =
        arc >= 0 && plenum_network_arc(plenum_map_network(self->map), arc)->type == PLENUM_ARC_PIPE;

    if (self->tool == PLENUM_TOOL_ARC && (end.node || is_pipe))
        plenum_canvas_reach_end(self, end);
    else if (self->tool == PLENUM_TOOL_ARC && self->arc_bends)
        g_array_append_vals(self->arc_bends, (PlenumPoint[]){plenum_canvas_place_at(self, point)},
                            1);
    else if ((self->tool == PLENUM_TOOL_NODE || self->tool == PLENUM_TOOL_SPLIT) && is_pipe)
        plenum_draw_split(state, end.arc, end.share);
    else if (self->tool == PLENUM_TOOL_SPLIT && arc >= 0)
        plenum_view_state_notify(state, _("Only a pipe can be split."));
    else if (self->tool == PLENUM_TOOL_NODE && !end.arc && !end.node)
        plenum_draw_node(state, end.place);
    else
        click_to_select(self, id);
}

/* A node, or any part of a selection of many, moves; a lone arc bends. */
static PlenumDragKind take_hold(PlenumCanvas *self, PlenumPoint start)
{
    PlenumViewState *state = plenum_canvas_state(self);
    const PlenumNetwork *network = plenum_map_network(self->map);
    self->drag.bend = plenum_canvas_bend_at(self, start);
    if (self->drag.bend.arc && !plenum_map_pick_node(self->map, start))
        return PLENUM_DRAG_BEND;
    const char *id = plenum_map_pick(self->map, start);
    if (!id)
        return PLENUM_DRAG_BAND;
    if (!plenum_view_state_is_selected(state, id))
        click_to_select(self, id);

    int arc = arc_named(self, id);
    if (arc >= 0 && plenum_view_state_selected(state)->len == 1) {
        self->drag.bend = plenum_canvas_bend_at(self, start);
        if (!self->drag.bend.arc)
            self->drag.bend = plenum_canvas_new_bend(self, arc, start);
        return PLENUM_DRAG_BEND;
    }
    guint node = arc < 0 ? (guint)plenum_network_find_node(network, id)
                         : plenum_map_route(self->map, arc)->from;
    self->drag.anchor =
        (PlenumPoint){plenum_network_node(network, node)->x, plenum_network_node(network, node)->y};
    return PLENUM_DRAG_MOVE;
}

static PlenumDragKind decide_drag(PlenumCanvas *self, PlenumPoint start)
{
    if (self->drag.button == GDK_BUTTON_MIDDLE || self->tool == PLENUM_TOOL_PAN)
        return PLENUM_DRAG_PAN;
    if (!is_editable(self))
        return self->drag.extends ? PLENUM_DRAG_BAND : PLENUM_DRAG_PAN;
    if (self->tool != PLENUM_TOOL_ARC)
        return take_hold(self, start);
    if (!self->arc_bends)
        plenum_canvas_reach_end(self, plenum_canvas_end_at(self, start));
    return PLENUM_DRAG_ARC;
}

static PlenumPoint moved_by(PlenumCanvas *self)
{
    PlenumPoint now = plenum_map_from_screen(self->map, self->pointer), anchor = self->drag.anchor;
    PlenumPoint goal = {anchor.x + now.x - self->drag.start.x,
                        anchor.y + now.y - self->drag.start.y};
    goal = plenum_map_round(self->map, goal, self->snaps);
    return (PlenumPoint){goal.x - anchor.x, goal.y - anchor.y};
}

static void preview_drag(PlenumCanvas *self, gboolean may_join)
{
    PlenumViewState *state = plenum_canvas_state(self);
    PlenumNetwork *preview = plenum_network_copy(plenum_view_state_network(state));
    PlenumPoint place = plenum_canvas_place_at(self, self->pointer);
    if (self->drag.kind == PLENUM_DRAG_MOVE)
        plenum_shift_elements(preview, plenum_view_state_selected(state), moved_by(self));
    else
        plenum_put_bend(preview, self->drag.bend, &place);
    plenum_canvas_set_preview(self, preview);
    self->drag.junction = may_join && self->drag.kind == PLENUM_DRAG_MOVE
                              ? plenum_canvas_find_junction(self)
                              : (PlenumEnd){0};
}

static void on_drag_begin(PlenumCanvas *self, double x, double y, GtkGestureSingle *gesture)
{
    GdkModifierType keys =
        gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(gesture));
    guint button = gtk_gesture_single_get_current_button(gesture);
    self->pointer = (PlenumPoint){x, y};
    gtk_widget_grab_focus(self->area);
    if (x < plenum_canvas_map_size(self).x && button <= GDK_BUTTON_MIDDLE)
        self->drag = (PlenumDrag){PLENUM_DRAG_UNDECIDED, button,
                                  (keys & (GDK_SHIFT_MASK | GDK_CONTROL_MASK)) != 0,
                                  plenum_map_from_screen(self->map, self->pointer)};
}

static void on_drag_update(PlenumCanvas *self, double dx, double dy, GtkGestureDrag *gesture)
{
    PlenumPoint start = plenum_map_to_screen(self->map, self->drag.start), pressed;
    gtk_gesture_drag_get_start_point(gesture, &pressed.x, &pressed.y);
    self->pointer = (PlenumPoint){pressed.x + dx, pressed.y + dy};
    if (self->drag.kind == PLENUM_DRAG_UNDECIDED &&
        hypot(dx, dy) > (self->tool == PLENUM_TOOL_ARC ? LEAST_ARC : CLICK_SLACK)) {
        self->is_picking = TRUE;
        self->drag.kind = decide_drag(self, start);
        self->is_picking = FALSE;
    }
    if (self->drag.kind == PLENUM_DRAG_PAN)
        plenum_canvas_pan(self, self->pointer.x - start.x, self->pointer.y - start.y);
    else if (self->drag.kind == PLENUM_DRAG_MOVE || self->drag.kind == PLENUM_DRAG_BEND)
        preview_drag(self,
                     !(gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(gesture)) &
                       GDK_SHIFT_MASK));
    gtk_widget_queue_draw(self->area);
}

static void end_arc_drag(PlenumCanvas *self, PlenumPoint start)
{
    PlenumEnd end = plenum_canvas_end_at(self, self->pointer);
    if (end.node || plenum_point_distance(start, self->pointer) >= LEAST_ARC)
        plenum_canvas_reach_end(self, end);
    else
        plenum_canvas_cancel_gesture(self);
}

static void on_drag_end(PlenumCanvas *self, double dx, double dy, GtkGestureDrag *gesture)
{
    on_drag_update(self, dx, dy, gesture);
    PlenumViewState *state = plenum_canvas_state(self);
    PlenumPoint start = plenum_map_to_screen(self->map, self->drag.start);
    PlenumPoint place = plenum_canvas_place_at(self, self->pointer);
    PlenumDragKind kind = self->drag.kind;
    g_autoptr(GPtrArray) boxed = NULL;

    self->drag.kind = PLENUM_DRAG_NONE;
    if (self->preview)
        plenum_canvas_set_preview(self, NULL);
    self->is_picking = TRUE;
    if (kind == PLENUM_DRAG_UNDECIDED && self->drag.button == GDK_BUTTON_PRIMARY)
        click(self, start);
    else if (kind == PLENUM_DRAG_BAND)
        select_ids(self, boxed = plenum_map_pick_box(self->map, start, self->pointer));
    else if (kind == PLENUM_DRAG_MOVE && self->drag.junction.arc)
        plenum_draw_join(state, self->drag.junction);
    else if (kind == PLENUM_DRAG_MOVE)
        plenum_draw_move(state, moved_by(self), NULL);
    else if (kind == PLENUM_DRAG_BEND)
        plenum_draw_bend(state, self->drag.bend, &place);
    else if (kind == PLENUM_DRAG_ARC)
        end_arc_drag(self, start);
    self->is_picking = FALSE;
}

/* The system took the pointer away, as for a pinch. */
static void on_drag_cancel(PlenumCanvas *self)
{
    if (self->drag.kind != PLENUM_DRAG_NONE)
        plenum_canvas_cancel_gesture(self);
}

void plenum_canvas_open_menu(PlenumCanvas *self, PlenumPoint point)
{
    self->menu_point = point;
    plenum_canvas_update_actions(self);
    gtk_widget_translate_coordinates(self->area, GTK_WIDGET(self), point.x, point.y, &point.x,
                                     &point.y);
    gtk_popover_set_pointing_to(self->menu, &(GdkRectangle){(int)point.x, (int)point.y, 1, 1});
    gtk_popover_popup(self->menu);
}

static void on_menu_asked(PlenumCanvas *self, double x, double y)
{
    PlenumViewState *state = plenum_canvas_state(self);
    const char *id = plenum_map_pick(self->map, (PlenumPoint){x, y});
    self->is_picking = TRUE;
    if (!plenum_view_state_is_selected(state, id))
        plenum_view_state_select(state, id);
    self->is_picking = FALSE;
    plenum_canvas_cancel_gesture(self);
    plenum_canvas_open_menu(self, (PlenumPoint){x, y});
}

static void on_press(PlenumCanvas *self, int count, double x, double y, GtkGestureSingle *gesture)
{
    guint button = gtk_gesture_single_get_current_button(gesture);
    PlenumBend bend = plenum_canvas_bend_at(self, (PlenumPoint){x, y});
    if (button == GDK_BUTTON_SECONDARY && !plenum_canvas_cancel_gesture(self))
        on_menu_asked(self, x, y);
    else if (button == GDK_BUTTON_PRIMARY && count == 2 && bend.arc &&
             self->tool == PLENUM_TOOL_SELECT && is_editable(self))
        plenum_draw_bend(plenum_canvas_state(self), bend, NULL);
}

static void on_motion(PlenumCanvas *self, double x, double y)
{
    self->pointer = (PlenumPoint){x, y};
    self->has_pointer = x < plenum_canvas_map_size(self).x;
    if (self->tool >= PLENUM_TOOL_NODE)
        gtk_widget_queue_draw(self->area);
}

static void on_leave(PlenumCanvas *self)
{
    self->has_pointer = FALSE;
    if (self->tool >= PLENUM_TOOL_NODE)
        gtk_widget_queue_draw(self->area);
}

static gboolean on_scroll(PlenumCanvas *self, double dx, double dy,
                          GtkEventControllerScroll *scroll)
{
    gboolean is_wheel = gtk_event_controller_scroll_get_unit(scroll) == GDK_SCROLL_UNIT_WHEEL;
    plenum_canvas_zoom_about(self, pow(PLENUM_ZOOM_STEP, is_wheel ? -dy : -dy / NOTCH),
                             self->pointer);
    return GDK_EVENT_STOP;
}

static void on_pinch_begin(PlenumCanvas *self)
{
    self->pinch = 1;
    plenum_canvas_cancel_gesture(self);
}

static void on_pinch(PlenumCanvas *self, double scale, GtkGesture *gesture)
{
    PlenumPoint centre = self->pointer;
    gtk_gesture_get_bounding_box_center(gesture, &centre.x, &centre.y);
    plenum_canvas_zoom_about(self, scale / self->pinch, centre);
    self->pinch = scale;
}

void plenum_canvas_add_gestures(PlenumCanvas *self)
{
    GtkGesture *drag = gtk_gesture_drag_new(), *press = gtk_gesture_click_new();
    GtkGesture *hold = gtk_gesture_long_press_new(), *pinch = gtk_gesture_zoom_new();
    GtkEventController *motion = gtk_event_controller_motion_new();
    GtkEventController *scroll =
        gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_VERTICAL);
    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(drag), 0);
    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(press), 0);
    gtk_gesture_single_set_touch_only(GTK_GESTURE_SINGLE(hold), TRUE);
    g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(on_drag_begin), self);
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_drag_update), self);
    g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(on_drag_end), self);
    g_signal_connect_swapped(drag, "cancel", G_CALLBACK(on_drag_cancel), self);
    g_signal_connect_swapped(press, "pressed", G_CALLBACK(on_press), self);
    g_signal_connect_swapped(hold, "pressed", G_CALLBACK(on_menu_asked), self);
    g_signal_connect_swapped(pinch, "begin", G_CALLBACK(on_pinch_begin), self);
    g_signal_connect_swapped(pinch, "scale-changed", G_CALLBACK(on_pinch), self);
    g_signal_connect_swapped(motion, "enter", G_CALLBACK(on_motion), self);
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), self);
    g_signal_connect_swapped(motion, "leave", G_CALLBACK(on_leave), self);
    g_signal_connect_swapped(scroll, "scroll", G_CALLBACK(on_scroll), self);

    /* The last one added hears first: a double click that removes a bend then ends the drag. */
    gtk_widget_add_controller(self->area, GTK_EVENT_CONTROLLER(press));
    gtk_widget_add_controller(self->area, GTK_EVENT_CONTROLLER(drag));
    gtk_widget_add_controller(self->area, GTK_EVENT_CONTROLLER(hold));
    gtk_widget_add_controller(self->area, GTK_EVENT_CONTROLLER(pinch));
    gtk_widget_add_controller(self->area, motion);
    gtk_widget_add_controller(self->area, scroll);
}
