#include "symbols.h"

#include "physics/targets.h"

/* Outlines are given in a square from -1 to 1, with the gas going right. */
#define POLYGON(cr, ...)                                                                           \
    trace_polygon(cr, (const PlenumPoint[]){__VA_ARGS__},                                          \
                  sizeof((const PlenumPoint[]){__VA_ARGS__}) / sizeof(PlenumPoint))

static void trace_polygon(cairo_t *cr, const PlenumPoint *corners, gsize count)
{
    cairo_new_sub_path(cr);
    for (gsize i = 0; i < count; i++)
        cairo_line_to(cr, corners[i].x, corners[i].y);
    cairo_close_path(cr);
}

static void enter_square(cairo_t *cr, PlenumPoint centre, double angle, double radius)
{
    cairo_save(cr);
    cairo_translate(cr, centre.x, centre.y);
    cairo_rotate(cr, angle);
    cairo_scale(cr, radius, radius);
}

static void trace_symbol(cairo_t *cr, PlenumArcType type)
{
    switch (type) {
    case PLENUM_ARC_PIPE:
        break;
    case PLENUM_ARC_SHORT_PIPE:
        POLYGON(cr, {-0.2, -0.6}, {0.2, -0.6}, {0.2, 0.6}, {-0.2, 0.6});
        break;
    case PLENUM_ARC_VALVE:
        POLYGON(cr, {-0.9, -0.65}, {0.9, 0.65}, {0.9, -0.65}, {-0.9, 0.65});
        break;
    case PLENUM_ARC_RESISTOR:
        POLYGON(cr, {-0.9, -0.4}, {0.9, -0.4}, {0.9, 0.4}, {-0.9, 0.4});
        break;
    case PLENUM_ARC_REGULATOR:
        POLYGON(cr, {-1, -0.8}, {1, -0.8}, {1, 0.8}, {-1, 0.8});
        POLYGON(cr, {-1, -0.8}, {1, 0}, {-1, 0.8});
        break;
    case PLENUM_ARC_COMPRESSOR:
        cairo_arc(cr, 0, 0, 1, 0, 2 * G_PI);
        POLYGON(cr, {-0.6, -0.8}, {0.95, -0.3}, {0.95, 0.3}, {-0.6, 0.8});
        break;
    }
}

void plenum_symbol_draw(const PlenumPainter *painter, PlenumArcType type, PlenumPoint centre,
                        double angle, double radius, PlenumColor fill)
{
    cairo_t *cr = painter->cr;
    enter_square(cr, centre, angle, radius);
    trace_symbol(cr, type);
    cairo_restore(cr);
    plenum_painter_use(painter, fill, 1);
    cairo_fill_preserve(cr);
    plenum_painter_use(painter, PLENUM_COLOR_INK, 1);
    cairo_set_line_width(cr, CLAMP(radius / 7, 0.4, 1.4));
    cairo_stroke(cr);
}

void plenum_symbol_draw_arrow(const PlenumPainter *painter, PlenumPoint centre, double angle,
                              double radius)
{
    enter_square(painter->cr, centre, angle, radius);
    POLYGON(painter->cr, {-1, -0.85}, {1, 0}, {-1, 0.85}, {-0.5, 0});
    cairo_restore(painter->cr);
    /* A rim parts it from a line of nearly its own colour. */
    if (radius > 4) {
        cairo_save(painter->cr);
        plenum_painter_use(painter, PLENUM_COLOR_PAPER, 1);
        cairo_set_line_width(painter->cr, 2);
        cairo_stroke_preserve(painter->cr);
        cairo_restore(painter->cr);
    }
    cairo_fill(painter->cr);
}

void plenum_symbol_draw_sample(const PlenumPainter *painter, PlenumArcType type, PlenumPoint centre,
                               double radius)
{
    plenum_painter_use(painter, PLENUM_COLOR_DIM, 1);
    cairo_set_line_width(painter->cr, 2);
    plenum_painter_line(painter, centre.x - radius - 5, centre.y, centre.x + radius + 5, centre.y);
    plenum_symbol_draw(painter, type, centre, 0, radius, PLENUM_COLOR_PAPER);
}

void plenum_symbol_draw_chevron(const PlenumPainter *painter, PlenumPoint centre, double angle,
                                double radius)
{
    enter_square(painter->cr, centre, angle, radius);
    POLYGON(painter->cr, {-0.6, -0.9}, {-0.3, -1.1}, {0.7, 0}, {-0.3, 1.1}, {-0.6, 0.9}, {0.25, 0});
    cairo_restore(painter->cr);
    cairo_fill(painter->cr);
}

PlenumNodeRole plenum_track_role(PlenumTrack track)
{
    for (const PlenumRow *row = track.rows; row < track.rows + track.count; row++) {
        if (row->quantity != PLENUM_QUANTITY_INFLOW && row->quantity != PLENUM_QUANTITY_PRESSURE)
            break;
        if (row->value > 0 || row->value < 0)
            return row->value > 0 ? PLENUM_NODE_SUPPLY : PLENUM_NODE_DEMAND;
    }
    return PLENUM_NODE_JUNCTION;
}

PlenumNodeRole plenum_node_role(const PlenumTracks *tracks, const char *node)
{
    PlenumNodeRole role =
        plenum_track_role(plenum_tracks_find(tracks, node, PLENUM_QUANTITY_PRESSURE));
    return role != PLENUM_NODE_JUNCTION
               ? role
               : plenum_track_role(plenum_tracks_find(tracks, node, PLENUM_QUANTITY_INFLOW));
}

void plenum_symbol_draw_node(const PlenumPainter *painter, PlenumNodeRole role, PlenumPoint centre,
                             double radius)
{
    cairo_t *cr = painter->cr;
    enter_square(cr, centre, 0, radius);
    if (role == PLENUM_NODE_SUPPLY)
        cairo_rectangle(cr, -1.2, -1.2, 2.4, 2.4);
    else if (role == PLENUM_NODE_DEMAND)
        POLYGON(cr, {-1.5, -1.1}, {1.5, -1.1}, {0, 1.6});
    else
        cairo_arc(cr, 0, 0, 1, 0, 2 * G_PI);
    cairo_restore(cr);
    cairo_fill(cr);
}

void plenum_symbol_draw_alarm(const PlenumPainter *painter, PlenumPoint centre, double radius)
{
    plenum_painter_use(painter, PLENUM_COLOR_VERMILION, 1);
    cairo_set_line_width(painter->cr, radius > 5 ? 2 : 1);
    cairo_arc(painter->cr, centre.x, centre.y, radius, 0, 2 * G_PI);
    cairo_stroke(painter->cr);
}

void plenum_symbol_draw_problem(const PlenumPainter *painter, PlenumSeverity severity,
                                PlenumPoint centre, double radius)
{
    cairo_t *cr = painter->cr;
    gboolean is_error = severity == PLENUM_SEVERITY_ERROR;
    enter_square(cr, centre, 0, radius);
    if (is_error)
        cairo_arc(cr, 0, 0, 1, 0, 2 * G_PI);
    else
        POLYGON(cr, {0, -1.25}, {1.2, 0.85}, {-1.2, 0.85});
    plenum_painter_use(painter, is_error ? PLENUM_COLOR_VERMILION : PLENUM_COLOR_ORANGE, 1);
    cairo_fill(cr);
    cairo_rectangle(cr, -0.13, -0.6, 0.26, 0.75);
    cairo_rectangle(cr, -0.13, 0.35, 0.26, 0.26);
    plenum_painter_use(painter, is_error || painter->dark ? PLENUM_COLOR_PAPER : PLENUM_COLOR_INK,
                       1);
    cairo_fill(cr);
    cairo_restore(cr);
}

PlenumColor plenum_target_color(PlenumArcType type, PlenumQuantity target)
{
    static const PlenumColor colors[] = {
        [PLENUM_MEASURE_INLET] = PLENUM_COLOR_BLUE,
        [PLENUM_MEASURE_OUTLET] = PLENUM_COLOR_VERMILION,
        [PLENUM_MEASURE_FLOW] = PLENUM_COLOR_GREEN,
        [PLENUM_MEASURE_DIFFERENCE] = PLENUM_COLOR_PURPLE,
        [PLENUM_MEASURE_RATIO] = PLENUM_COLOR_PURPLE,
    };
    return colors[plenum_target(type, target).measure];
}

PlenumColor plenum_status_color(PlenumArcType type, PlenumStatus status)
{
    switch (status.state) {
    case PLENUM_STATE_HOLDING:
        return plenum_target_color(type, status.holding);
    case PLENUM_STATE_IN_BAND:
        return PLENUM_COLOR_GREEN;
    case PLENUM_STATE_CLOSED:
    case PLENUM_STATE_CHECK_VALVE:
        return PLENUM_COLOR_DIM;
    case PLENUM_STATE_CAPACITY:
    case PLENUM_STATE_POWER_LIMIT:
        return PLENUM_COLOR_ORANGE;
    default:
        return PLENUM_COLOR_PAPER;
    }
}

const char *plenum_status_caption(PlenumStatus status)
{
    return status.state == PLENUM_STATE_HOLDING ? plenum_status_key(status)
                                                : plenum_choice_label(&plenum_states, status.state);
}
