#include "chart.h"

#include "axis.h"
#include "symbols.h"

#include <glib/gi18n-lib.h>

#define TIME_TICK_SPACING 64  /* px at least */
#define VALUE_TICK_SPACING 20 /* px at least */
#define LEAST_SPAN 0.5        /* bar or kg/s */
#define GAP 8                 /* px */
#define KEY_LENGTH 18         /* px */

static double x_of(PlenumFrame frame, double time)
{
    return frame.x + frame.width * time / frame.horizon;
}

static double y_of(PlenumFrame frame, PlenumSpan span, double value)
{
    return frame.y + frame.height * (1 - CLAMP(plenum_span_share(span, value), -1000, 1000));
}

static double time_step(PlenumFrame frame)
{
    return plenum_axis_time_step(frame.horizon, frame.width / TIME_TICK_SPACING);
}

/* Bounds join the scale only if they come near the curves: a far one would flatten them. */
static PlenumSpan choose_span(const GArray *all)
{
    PlenumSpan measured = PLENUM_SPAN_EMPTY, span = PLENUM_SPAN_EMPTY;
    for (guint i = 0; i < all->len; i++) {
        const PlenumSeries *series = &g_array_index(all, PlenumSeries, i);
        double reach = fmax(measured.high - measured.low, 0.1 * fabs(measured.high));
        for (guint j = 0; j < series->points->len; j++) {
            double value = g_array_index(series->points, PlenumPoint, j).y;
            if (series->kind == PLENUM_SERIES_MEASURED)
                plenum_span_include(&measured, value);
            else if (value < measured.low - reach || value > measured.high + reach)
                continue;
            plenum_span_include(&span, value);
        }
    }
    return plenum_span_at_least(span, fmax(1.15 * (span.high - span.low), LEAST_SPAN));
}

static void use_pen(const PlenumPainter *painter, const PlenumSeries *series)
{
    static const double dashes[][2] = {
        [PLENUM_SERIES_MINIMUM] = {7, 3}, [PLENUM_SERIES_MAXIMUM] = {2, 2.5}};
    gboolean is_solid = series->kind == PLENUM_SERIES_MEASURED;
    plenum_painter_use(painter, series->color, 1);
    cairo_set_line_width(painter->cr, is_solid ? 2 : 1.4);
    cairo_set_dash(painter->cr, dashes[series->kind], is_solid ? 0 : 2, 0);
}

/* Of the points in one column of pixels, only the first, the extremes and the last are drawn. */
static void draw_curve(const PlenumPainter *painter, PlenumFrame frame, PlenumSpan span,
                       const GArray *points)
{
    const PlenumPoint *point = (const PlenumPoint *)points->data, *end = point + points->len;
    while (point < end) {
        if (isnan(point->y)) {
            cairo_new_sub_path(painter->cr);
            point++;
            continue;
        }
        const PlenumPoint *first = point, *low = point, *high = point;
        double x = x_of(frame, first->x);
        for (point++; point < end && !isnan(point->y) && x_of(frame, point->x) < x + 1; point++) {
            low = point->y < low->y ? point : low;
            high = point->y > high->y ? point : high;
        }
        const PlenumPoint *kept[] = {first, MIN(low, high), MAX(low, high), point - 1};
        for (guint i = 0; i < G_N_ELEMENTS(kept); i++)
            cairo_line_to(painter->cr, x_of(frame, kept[i]->x), y_of(frame, span, kept[i]->y));
    }
    cairo_stroke(painter->cr);
}

static void draw_grid(const PlenumPainter *painter, PlenumFrame frame, PlenumSpan span)
{
    double step = plenum_axis_step(span.high - span.low, frame.height / VALUE_TICK_SPACING);
    cairo_set_line_width(painter->cr, 1);
    plenum_painter_use(painter, PLENUM_COLOR_GRID, 1);
    for (int tick = 1; tick * time_step(frame) < frame.horizon; tick++) {
        double x = floor(x_of(frame, tick * time_step(frame))) + 0.5;
        plenum_painter_line(painter, x, frame.y, x, frame.y + frame.height);
    }
    for (gint64 tick = (gint64)ceil(span.low / step); tick * step <= span.high; tick++) {
        double y = floor(y_of(frame, span, tick * step)) + 0.5;
        g_autofree char *text = g_strdup_printf("%g", tick * step);
        plenum_painter_use(painter, PLENUM_COLOR_GRID, 1);
        plenum_painter_line(painter, frame.x, y, frame.x + frame.width, y);
        plenum_painter_use(painter, PLENUM_COLOR_DIM, 1);
        plenum_painter_text(painter, text, frame.x - GAP / 2.0, y, 1);
    }
}

static void draw_border_and_cursor(const PlenumPainter *painter, PlenumFrame frame)
{
    double x = floor(x_of(frame, frame.cursor)) + 0.5;
    cairo_set_line_width(painter->cr, 1);
    plenum_painter_use(painter, PLENUM_COLOR_DIM, 0.6);
    cairo_rectangle(painter->cr, frame.x + 0.5, frame.y + 0.5, frame.width, frame.height);
    cairo_stroke(painter->cr);
    plenum_painter_use(painter, PLENUM_COLOR_INK, 1);
    plenum_painter_line(painter, x, frame.y, x, frame.y + frame.height);
}

static void draw_title(const PlenumPainter *painter, PlenumFrame frame, const char *title,
                       PlenumDimension dimension)
{
    g_autofree char *text = g_strdup_printf("%s (%s)", title, plenum_units_symbol(NULL, dimension));
    cairo_save(painter->cr);
    cairo_translate(painter->cr, frame.x - PLENUM_CHART_LEFT + 12,
                    round(frame.y + frame.height / 2));
    cairo_rotate(painter->cr, -G_PI_2);
    plenum_painter_use(painter, PLENUM_COLOR_INK, 1);
    plenum_painter_text(painter, text, 0, 0, 0.5);
    cairo_restore(painter->cr);
}

/* Lists what has a value at the cursor, as far as there is room. */
static void draw_legend(const PlenumPainter *painter, PlenumFrame frame, const GArray *all,
                        PlenumDimension dimension)
{
    double left = frame.x + frame.width + GAP, right = left + PLENUM_CHART_RIGHT - 2 * GAP;
    double y = frame.y + PLENUM_TEXT_HEIGHT / 2.0, name_x = left + KEY_LENGTH + GAP;
    cairo_save(painter->cr);
    for (guint i = 0; i < all->len && y < frame.y + frame.height; i++) {
        const PlenumSeries *series = &g_array_index(all, PlenumSeries, i);
        double value = plenum_series_value(series, frame.cursor);
        if (isnan(value) && series->color == PLENUM_COLOR_DIM)
            continue;
        g_autofree char *text =
            isnan(value) ? g_strdup(_("not in use")) : plenum_units_format(NULL, dimension, value);
        use_pen(painter, series);
        plenum_painter_line(painter, left, y, left + KEY_LENGTH, y);
        plenum_painter_use(painter, PLENUM_COLOR_INK, 1);
        plenum_painter_text(painter, text, right, y, 1);
        plenum_painter_text_within(painter, series->label, name_x, y,
                                   right - name_x - plenum_painter_text_width(painter, text) - GAP);
        y += PLENUM_TEXT_HEIGHT;
    }
    cairo_restore(painter->cr);
}

void plenum_chart_draw_series(const PlenumPainter *painter, PlenumFrame frame, const GArray *series,
                              const char *title, PlenumDimension dimension)
{
    PlenumSpan span = choose_span(series);
    draw_grid(painter, frame, span);
    cairo_save(painter->cr);
    cairo_rectangle(painter->cr, frame.x, frame.y, frame.width, frame.height);
    cairo_clip(painter->cr);
    cairo_set_line_join(painter->cr, CAIRO_LINE_JOIN_ROUND);
    for (guint i = series->len; i-- > 0;) {
        use_pen(painter, &g_array_index(series, PlenumSeries, i));
        draw_curve(painter, frame, span, g_array_index(series, PlenumSeries, i).points);
    }
    cairo_restore(painter->cr);
    draw_border_and_cursor(painter, frame);
    draw_title(painter, frame, title, dimension);
    draw_legend(painter, frame, series, dimension);
}

static void draw_state(const PlenumPainter *painter, PlenumFrame frame, PlenumArcType type,
                       const PlenumEvent *event, double until)
{
    double left = x_of(frame, event->time), width = x_of(frame, until) - left;
    const char *caption = plenum_status_caption(event->status);
    plenum_painter_use(painter, plenum_status_color(type, event->status), 0.45);
    cairo_rectangle(painter->cr, left, frame.y, width, frame.height);
    cairo_fill(painter->cr);
    plenum_painter_use(painter, PLENUM_COLOR_INK, 1);
    if (plenum_painter_text_width(painter, caption) + 2 < width)
        plenum_painter_text(painter, caption, left + width / 2, frame.y + frame.height / 2, 0.5);
}

void plenum_chart_draw_states(const PlenumPainter *painter, PlenumFrame frame,
                              PlenumViewState *state)
{
    PlenumResult *result = plenum_view_state_result(state);
    guint arc = plenum_view_state_selected_arc(state);
    PlenumArcType type = plenum_network_arc(plenum_view_state_network(state), arc)->type;
    g_autoptr(GArray) events = plenum_result_dup_events(result);
    double reached = plenum_view_state_time_reached(state), middle = frame.y + frame.height / 2;
    const PlenumEvent *open = NULL;

    for (guint i = 0; i < events->len; i++) {
        const PlenumEvent *event = &g_array_index(events, PlenumEvent, i);
        if (event->arc != arc || event->time > reached ||
            (open &&
             g_str_equal(plenum_status_key(open->status), plenum_status_key(event->status))))
            continue;
        if (open)
            draw_state(painter, frame, type, open, event->time);
        open = event;
    }
    if (open)
        draw_state(painter, frame, type, open, reached);
    draw_border_and_cursor(painter, frame);

    int index = plenum_result_layout(result)->switch_index[arc];
    plenum_painter_text(painter, _("State"), frame.x - GAP, middle, 1);
    plenum_painter_text(painter,
                        plenum_status_caption(plenum_view_state_sample(state)->status[index]),
                        frame.x + frame.width + GAP, middle, 0);
}

void plenum_chart_draw_time_axis(const PlenumPainter *painter, PlenumFrame frame)
{
    double middle = frame.y + frame.height / 2;
    plenum_painter_use(painter, PLENUM_COLOR_DIM, 1);
    for (int tick = 0; tick * time_step(frame) <= frame.horizon; tick++) {
        g_autofree char *text = plenum_time_format(tick * time_step(frame));
        plenum_painter_text(painter, text, x_of(frame, tick * time_step(frame)), middle, 0.5);
    }
    plenum_painter_use(painter, PLENUM_COLOR_INK, 1);
    plenum_painter_text(painter, _("Time (h:min)"), frame.x + frame.width + 6 * GAP, middle, 0);
}
