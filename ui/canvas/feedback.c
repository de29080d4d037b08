#include "canvas-private.h"
#include "symbols.h"

#include <glib/gi18n-lib.h>

#define TARGET_RADIUS 10 /* px */
#define MOST_TOLD 3      /* problems in a tooltip */

static void draw_band(const PlenumPainter *painter, PlenumPoint a, PlenumPoint b)
{
    cairo_rectangle(painter->cr, floor(a.x) + 0.5, floor(a.y) + 0.5, round(b.x - a.x),
                    round(b.y - a.y));
    plenum_painter_use(painter, PLENUM_COLOR_BLUE, 0.15);
    cairo_fill_preserve(painter->cr);
    plenum_painter_use(painter, PLENUM_COLOR_BLUE, 1);
    cairo_set_line_width(painter->cr, 1);
    cairo_stroke(painter->cr);
}

static void draw_ring(const PlenumPainter *painter, PlenumPoint centre, double radius)
{
    plenum_painter_use(painter, PLENUM_COLOR_BLUE, 1);
    cairo_set_line_width(painter->cr, 2);
    cairo_arc(painter->cr, centre.x, centre.y, radius, 0, 2 * G_PI);
    cairo_stroke(painter->cr);
}

/* From the keyboard, the arc leads to the selection. */
static void draw_new_arc(PlenumCanvas *self, const PlenumPainter *painter, PlenumPoint end)
{
    PlenumPoint last = plenum_map_to_screen(self->map, self->arc_start.place);
    plenum_map_locate(self->map, self->arc_start.node, &last);
    if (!self->has_pointer && self->drag.kind != PLENUM_DRAG_ARC)
        plenum_map_locate(self->map, plenum_view_state_selection(plenum_canvas_state(self)), &end);
    draw_ring(painter, last, TARGET_RADIUS);
    cairo_move_to(painter->cr, last.x, last.y);
    for (guint i = 0; i < self->arc_bends->len; i++) {
        last = plenum_map_to_screen(self->map, g_array_index(self->arc_bends, PlenumPoint, i));
        cairo_line_to(painter->cr, last.x, last.y);
    }
    cairo_line_to(painter->cr, end.x, end.y);
    cairo_stroke(painter->cr);

    PlenumPoint middle = plenum_point_between(last, end, 0.5);
    double angle = atan2(end.y - last.y, end.x - last.x);
    if (self->arc_type == PLENUM_ARC_PIPE)
        plenum_symbol_draw_chevron(painter, middle, angle, 7);
    else
        plenum_symbol_draw(painter, self->arc_type, middle, angle, 11, PLENUM_COLOR_PAPER);
}

void plenum_canvas_draw_feedback(PlenumCanvas *self, const PlenumPainter *painter)
{
    const PlenumNetwork *network = plenum_map_network(self->map);
    PlenumPoint size = plenum_canvas_map_size(self);
    cairo_rectangle(painter->cr, 0, 0, size.x, size.y);
    cairo_clip(painter->cr);
    if (self->drag.kind == PLENUM_DRAG_BAND)
        draw_band(painter, plenum_map_to_screen(self->map, self->drag.start), self->pointer);
    if (self->drag.kind == PLENUM_DRAG_MOVE && self->drag.junction.arc)
        draw_ring(painter, plenum_map_to_screen(self->map, self->drag.junction.place),
                  TARGET_RADIUS);
    if (self->tool < PLENUM_TOOL_NODE)
        return;

    PlenumEnd end = plenum_canvas_end_at(self, self->pointer);
    PlenumPoint target = plenum_map_to_screen(self->map, end.place);
    gboolean is_on_node = plenum_map_locate(self->map, end.node, &target);
    if (self->arc_bends)
        draw_new_arc(self, painter, target);
    if (!self->has_pointer ||
        (self->drag.kind != PLENUM_DRAG_NONE && self->drag.kind != PLENUM_DRAG_ARC))
        return;
    int arc = plenum_network_find_arc(network, end.arc);
    if (arc >= 0 && plenum_network_arc(network, arc)->type == PLENUM_ARC_PIPE)
        draw_ring(painter, target, 6);
    else if (self->tool == PLENUM_TOOL_ARC && is_on_node)
        draw_ring(painter, target, TARGET_RADIUS);
    else if (self->tool == PLENUM_TOOL_NODE && arc < 0 && !is_on_node)
        draw_ring(painter, target, 5);
}

static void tell_values(GString *text, PlenumViewState *state, const char *id)
{
    PlenumReadings readings = plenum_readings_at_cursor(state);
    int node = plenum_network_find_node(readings.shown, id),
        arc = plenum_network_find_arc(readings.shown, id);
    double value = node >= 0 ? plenum_readings_pressure(&readings, node)
                             : plenum_readings_flow(&readings, arc);
    const PlenumStatus *status = node >= 0 ? NULL : plenum_readings_status(&readings, arc);
    if (isnan(value))
        return;
    g_autofree char *number =
        plenum_units_format(plenum_view_state_units(state),
                            node >= 0 ? PLENUM_DIMENSION_PRESSURE : PLENUM_DIMENSION_FLOW, value);
    g_string_append_printf(text, "\n%s", number);
    if (status)
        g_string_append_printf(text, " · %s", plenum_status_caption(*status));
}

gboolean plenum_canvas_query_tooltip(PlenumCanvas *self, int x, int y, gboolean by_keyboard,
                                     GtkTooltip *tooltip)
{
    PlenumViewState *state = plenum_canvas_state(self);
    const char *id = by_keyboard ? plenum_view_state_selection(state)
                                 : plenum_map_pick(self->map, (PlenumPoint){x, y});
    if (!id || self->drag.kind != PLENUM_DRAG_NONE || self->arc_bends ||
        x > plenum_canvas_map_size(self).x)
        return FALSE;

    g_autoptr(GString) text = g_string_new(plenum_element_kind(plenum_map_network(self->map), id));
    g_string_append_printf(text, " %s", id);
    tell_values(text, state, id);
    const GPtrArray *problems =
        plenum_view_state_editor(state) ? plenum_view_state_problems(state) : NULL;
    for (guint i = 0, told = 0; problems && i < problems->len && told < MOST_TOLD; i++) {
        const PlenumProblem *problem = problems->pdata[i];
        if (problem->element == id && ++told)
            g_string_append_printf(text, "\n%s", problem->message);
    }
    gtk_tooltip_set_text(tooltip, text->str);
    return TRUE;
}
