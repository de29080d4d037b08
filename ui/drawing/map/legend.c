#include "legend.h"

#include "readings.h"
#include "symbols.h"

#include <glib/gi18n-lib.h>

#define ROW_HEIGHT 16  /* px */
#define TICK_HEIGHT 13 /* px, at least */
#define LEAST_SCALE 64 /* px */
#define MOST_SCALE 140 /* px */
#define OTHER_ROWS 9   /* to keep room for, beside those of the arc types */
#define INDENT 15      /* px to the middle of a symbol; twice that to its text */

typedef struct {
    const PlenumPainter *painter;
    PlenumPoint symbol; /* of the present row */
    double bottom;      /* rows that would lie lower are left out */
} Column;

static void draw_caption(const Column *column, const char *text, double y)
{
    plenum_painter_use(column->painter, PLENUM_COLOR_INK, 1);
    plenum_painter_text_within(column->painter, text, column->symbol.x + INDENT, y,
                               PLENUM_LEGEND_WIDTH - 2 * INDENT);
}

/* Returns whether there was room; if so, the caller draws the symbol. */
static gboolean add_row(Column *column, const char *caption)
{
    if (column->symbol.y + 1.5 * ROW_HEIGHT > column->bottom)
        return FALSE;
    column->symbol.y += ROW_HEIGHT;
    draw_caption(column, caption, column->symbol.y);
    return TRUE;
}

/* A bit for each. */
static guint find_arc_types(const PlenumNetwork *network)
{
    guint types = 0;
    for (guint i = 0; i < network->arcs->len; i++)
        types |= 1U << plenum_network_arc(network, i)->type;
    return types;
}

static void add_arc_types(Column *column, guint types)
{
    for (guint type = 0; type < plenum_arc_types.count; type++)
        if (types & 1U << type && add_row(column, plenum_choice_label(&plenum_arc_types, type)))
            plenum_symbol_draw_sample(column->painter, type, column->symbol, 6);
}

static void add_node_roles(Column *column, PlenumViewState *state)
{
    const char *captions[] = {
        [PLENUM_NODE_SUPPLY] = _("Supply"), [PLENUM_NODE_DEMAND] = _("Demand")};
    const PlenumTracks *tracks = plenum_view_state_tracks(state);
    guint roles = 0;
    for (guint i = 0; i < plenum_tracks_count(tracks); i++)
        roles |= 1U << plenum_track_role(plenum_tracks_get(tracks, i));
    for (PlenumNodeRole role = PLENUM_NODE_SUPPLY; role <= PLENUM_NODE_DEMAND; role++) {
        if (roles & 1U << role && add_row(column, captions[role])) {
            plenum_painter_use(column->painter, PLENUM_COLOR_DIM, 1);
            plenum_symbol_draw_node(column->painter, role, column->symbol, 4.5);
        }
    }
}

static void add_states(Column *column, const PlenumReadings *readings)
{
    const char *captions[] = {
        [PLENUM_COLOR_BLUE] = _("Holds inlet"),    [PLENUM_COLOR_VERMILION] = _("Holds outlet"),
        [PLENUM_COLOR_GREEN] = _("Holds flow"),    [PLENUM_COLOR_PURPLE] = _("Holds Δp/ratio"),
        [PLENUM_COLOR_ORANGE] = _("At its limit"), [PLENUM_COLOR_DIM] = _("Closed")};
    guint colors = 0;
    for (guint i = 0; i < readings->shown->arcs->len; i++) {
        const PlenumStatus *status = plenum_readings_status(readings, i);
        if (status)
            colors |=
                1U << plenum_status_color(plenum_network_arc(readings->shown, i)->type, *status);
    }
    for (guint color = 0; color < G_N_ELEMENTS(captions); color++) {
        if (colors & 1U << color && add_row(column, captions[color])) {
            plenum_painter_use(column->painter, color, 1);
            cairo_rectangle(column->painter->cr, column->symbol.x - 6, column->symbol.y - 5, 12,
                            10);
            cairo_fill(column->painter->cr);
        }
    }
}

static void draw_tick(const Column *column, const PlenumUnits *units, double pressure, double y)
{
    g_autofree char *text = plenum_units_format(units, PLENUM_DIMENSION_PRESSURE, pressure);
    draw_caption(column, text, y);
    plenum_painter_line(column->painter, column->symbol.x + 6, y, column->symbol.x + 12, y);
}

/* Both ends are labelled, and between them values that are round in the user's unit. */
static void draw_scale(const Column *column, const PlenumUnits *units, PlenumSpan pressures,
                       double top, int height)
{
    const PlenumPainter *painter = column->painter;
    const PlenumDimension dimension = PLENUM_DIMENSION_PRESSURE;
    double x = column->symbol.x;
    for (int i = 0; i < height; i++) {
        plenum_painter_use_scale(painter, 1 - (double)i / height);
        /* They overlap, or a PDF viewer would show seams. */
        cairo_rectangle(painter->cr, x - 6, top + i, 12, MIN(2, height - i));
        cairo_fill(painter->cr);
    }
    PlenumSpan shown = {plenum_units_to_user(units, dimension, pressures.low),
                        plenum_units_to_user(units, dimension, pressures.high)};
    double step = plenum_axis_step(shown.high - shown.low, (double)height / TICK_HEIGHT);
    cairo_set_line_width(painter->cr, 1);
    draw_tick(column, units, pressures.high, top);
    draw_tick(column, units, pressures.low, top + height);
    for (int tick = (int)ceil(shown.low / step); tick * step <= shown.high; tick++) {
        double depth = height * (1 - plenum_span_share(shown, tick * step));
        if (depth >= TICK_HEIGHT && depth <= height - TICK_HEIGHT)
            draw_tick(column, units, plenum_units_from_user(units, dimension, tick * step),
                      top + depth);
    }
}

void plenum_legend_draw(const PlenumPainter *painter, PlenumViewState *state, PlenumSpan pressures,
                        double x, double height)
{
    PlenumReadings readings = plenum_readings_at_cursor(state);
    Column column = {painter, {x + INDENT, 0}, height};
    guint types = find_arc_types(readings.shown);

    plenum_painter_use(painter, PLENUM_COLOR_PAPER, 1);
    cairo_rectangle(painter->cr, x, 0, PLENUM_LEGEND_WIDTH, height);
    cairo_fill(painter->cr);
    /* The scale comes first, so that it stays where it is while the states come and go. */
    if (readings.sample) {
        double room = height - (OTHER_ROWS + 2) * ROW_HEIGHT;
        for (guint type = 0; type < plenum_arc_types.count; type++)
            room -= types & 1U << type ? ROW_HEIGHT : 0;
        int scale_height = (int)CLAMP(room, LEAST_SCALE, MOST_SCALE);
        draw_scale(&column, plenum_view_state_units(state), pressures, 18, scale_height);
        column.symbol.y = 22 + scale_height;
        if (add_row(&column, _("Flow")))
            plenum_symbol_draw_arrow(painter, column.symbol, 0, 6);
    }
    add_arc_types(&column, types);
    add_node_roles(&column, state);
    add_states(&column, &readings);
    g_autoptr(GArray) alarms = plenum_readings_dup_alarms(state);
    if (alarms->len && add_row(&column, _("Alarm")))
        plenum_symbol_draw_alarm(painter, column.symbol, 6);
}
