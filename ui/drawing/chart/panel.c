#include "panel-private.h"

#define TICK_SPACING 20 /* px at least */
#define HEADROOM 1.15
#define FARTHEST 100 /* heights outside the frame; Cairo's coordinates are bounded */

PlenumScale plenum_scale_for(const PlenumUnits *units, PlenumDimension dimension)
{
    if (dimension == PLENUM_DIMENSION_NONE)
        return (PlenumScale){"", 1, 0, 0.02, 3};
    double offset = plenum_units_to_user(units, dimension, 0);
    double factor = plenum_units_to_user(units, dimension, 1) - offset;
    return (PlenumScale){plenum_units_symbol(units, dimension), factor, offset, 0.5,
                         factor < 0.5 ? 3 : 2};
}

double plenum_scale_show(PlenumScale scale, double value)
{
    return value * scale.factor + scale.offset;
}

double plenum_scale_unshow(PlenumScale scale, double shown)
{
    return (shown - scale.offset) / scale.factor;
}

PlenumPanel *plenum_panel_new(const char *title, PlenumScale scale, double weight)
{
    PlenumPanel *panel = g_new(PlenumPanel, 1);
    *panel = (PlenumPanel){title, scale, weight, g_array_new(FALSE, FALSE, sizeof(PlenumSeries))};
    g_array_set_clear_func(panel->series, (GDestroyNotify)plenum_series_clear);
    return panel;
}

void plenum_panel_free(PlenumPanel *panel)
{
    g_array_unref(panel->series);
    g_free(panel);
}

void plenum_panel_add(PlenumPanel *panel, PlenumSeries series)
{
    guint place = panel->series->len;
    while (series.kind == PLENUM_SERIES_CURVE && place &&
           plenum_panel_series(panel, place - 1)->kind != PLENUM_SERIES_CURVE)
        place--;
    g_array_insert_val(panel->series, place, series);
}

static GArray *thin(const PlenumPanel *panel, const GArray *points)
{
    return plenum_points_thin(points, panel->frame.visible, panel->frame.width);
}

static void include_series(PlenumSpan *span, const PlenumPanel *panel, const PlenumSeries *series,
                           PlenumSpan admitted)
{
    const GArray *lines[] = {series->points, series->upper, series->overlaid};
    for (guint i = 0; i < G_N_ELEMENTS(lines); i++) {
        g_autoptr(GArray) points = thin(panel, lines[i]);
        for (guint j = 0; j < points->len; j++) {
            double value = plenum_points_get(points, j).y;
            if (isfinite(value) && value >= admitted.low && value <= admitted.high)
                plenum_span_include(span, value);
        }
    }
}

static gboolean is_bound(const PlenumSeries *series)
{
    return series->kind != PLENUM_SERIES_CURVE && series->kind != PLENUM_SERIES_RANGE &&
           series->kind != PLENUM_SERIES_GIVEN;
}

/* Small networks have small flows, but one that is all but zero is noise. */
static double least_span(PlenumScale scale, PlenumSpan span)
{
    double size = span.low > span.high ? 0 : fmax(fabs(span.low), fabs(span.high));
    if (size < scale.least_span / 500)
        return scale.least_span;
    return CLAMP(scale.least_span, 1e-4 * size, fmax(0.1 * size, scale.least_span / 50));
}

/* Bounds join the scale only if they come near the curves: a far one would flatten them. */
PlenumSpan plenum_panel_fit(const PlenumPanel *panel)
{
    PlenumSpan span = PLENUM_SPAN_EMPTY, near = {-INFINITY, INFINITY};
    for (guint i = 0; i < panel->series->len; i++)
        if (!is_bound(plenum_panel_series(panel, i)))
            include_series(&span, panel, plenum_panel_series(panel, i), near);
    if (span.low <= span.high) {
        double reach = fmax(plenum_span_length(span), 0.1 * fabs(span.high));
        near = (PlenumSpan){span.low - reach, span.high + reach};
    }
    for (guint i = 0; i < panel->series->len; i++)
        if (is_bound(plenum_panel_series(panel, i)))
            include_series(&span, panel, plenum_panel_series(panel, i), near);
    double least = least_span(panel->scale, span);
    return plenum_span_at_least(span, fmax(HEADROOM * plenum_span_length(span), least));
}

double plenum_panel_y(const PlenumPanel *panel, double value)
{
    double share = CLAMP(plenum_span_share(panel->span, value), -FARTHEST, FARTHEST);
    return panel->frame.y + panel->frame.height * (1 - share);
}

double plenum_panel_value(const PlenumPanel *panel, double y)
{
    return panel->span.high -
           plenum_span_length(panel->span) * (y - panel->frame.y) / panel->frame.height;
}

static PlenumPoint to_pixels(const PlenumPanel *panel, PlenumPoint point)
{
    return (PlenumPoint){plenum_frame_x(&panel->frame, point.x), plenum_panel_y(panel, point.y)};
}

void plenum_series_use_pen(const PlenumPainter *painter, const PlenumSeries *series)
{
    static const struct {
        double width, opacity, dashes[2];
    } pens[] = {
        [PLENUM_SERIES_CURVE] = {2, 1},
        [PLENUM_SERIES_MINIMUM] = {1.4, 1, {7, 3}},
        [PLENUM_SERIES_MAXIMUM] = {1.6, 1, {2, 2.5}},
        [PLENUM_SERIES_GIVEN] = {1.4, 1, {4, 3}},
        [PLENUM_SERIES_LIMITS] = {1, 0.55},
        [PLENUM_SERIES_LIMIT_MARKS] = {1, 1},
        [PLENUM_SERIES_RANGE] = {1, 0.3},
    };
    plenum_painter_use(painter, series->color, pens[series->kind].opacity);
    cairo_set_line_width(painter->cr, pens[series->kind].width);
    cairo_set_dash(painter->cr, pens[series->kind].dashes, pens[series->kind].dashes[0] ? 2 : 0, 0);
}

void plenum_series_use_overlay_pen(const PlenumPainter *painter, const PlenumSeries *series)
{
    plenum_series_use_pen(painter, series);
    plenum_painter_use(painter, series->color, painter->dark ? 0.4 : 0.3);
    cairo_set_line_width(painter->cr, series->kind == PLENUM_SERIES_CURVE ? 6 : 3.5);
}

void plenum_series_draw_mark(const PlenumPainter *painter, PlenumPoint tip, gboolean is_upper)
{
    cairo_move_to(painter->cr, tip.x, tip.y);
    cairo_rel_line_to(painter->cr, 4, is_upper ? -7 : 7);
    cairo_rel_line_to(painter->cr, -8, 0);
    cairo_fill(painter->cr);
}

/* Unless the base is NAN, each unbroken piece is closed along that height (px). */
static void trace(cairo_t *cr, const PlenumPanel *panel, const GArray *line, double base)
{
    g_autoptr(GArray) points = thin(panel, line);
    for (guint i = 0; i < points->len; i++) {
        if (isnan(plenum_points_get(points, i).y))
            continue;
        PlenumPoint point = to_pixels(panel, plenum_points_get(points, i));
        if (!i || isnan(plenum_points_get(points, i - 1).y))
            cairo_move_to(cr, point.x, isnan(base) ? point.y : base);
        cairo_line_to(cr, point.x, point.y);
        if (!isnan(base) && (i + 1 == points->len || isnan(plenum_points_get(points, i + 1).y)))
            cairo_line_to(cr, point.x, base);
    }
}

static void draw_marks(const PlenumPainter *painter, const PlenumPanel *panel, const GArray *line,
                       gboolean is_upper)
{
    for (guint i = 0; i < line->len; i++) {
        PlenumPoint tip = to_pixels(panel, plenum_points_get(line, i));
        if (!plenum_frame_spans_x(&panel->frame, tip.x) || isnan(tip.y))
            continue;
        /* Those of the path's ends would be cut in half. */
        tip.x = CLAMP(tip.x, panel->frame.x + 5, panel->frame.x + panel->frame.width - 4);
        plenum_series_draw_mark(painter, tip, is_upper);
    }
}

/* Each band is the area under its lower line, and that on one side of its upper line. */
static void shade(const PlenumPainter *painter, const PlenumPanel *panel,
                  const PlenumSeries *series)
{
    double top = panel->frame.y - 2, bottom = top + panel->frame.height + 4;
    gboolean is_range = series->kind == PLENUM_SERIES_RANGE;
    plenum_painter_use(painter, series->color, PLENUM_BAND_OPACITY);
    cairo_set_fill_rule(painter->cr, CAIRO_FILL_RULE_EVEN_ODD);
    trace(painter->cr, panel, series->points, bottom);
    if (!is_range)
        cairo_fill(painter->cr);
    trace(painter->cr, panel, series->upper, is_range ? bottom : top);
    cairo_fill(painter->cr);
}

static void draw_series(const PlenumPainter *painter, const PlenumPanel *panel,
                        const PlenumSeries *series)
{
    if (series->kind == PLENUM_SERIES_LIMITS || series->kind == PLENUM_SERIES_RANGE)
        shade(painter, panel, series);
    plenum_series_use_overlay_pen(painter, series);
    trace(painter->cr, panel, series->overlaid, NAN);
    cairo_stroke(painter->cr);

    plenum_series_use_pen(painter, series);
    if (series->kind == PLENUM_SERIES_LIMIT_MARKS) {
        draw_marks(painter, panel, series->points, FALSE);
        draw_marks(painter, panel, series->upper, TRUE);
        return;
    }
    if (series->kind == PLENUM_SERIES_CURVE && panel->is_stale)
        plenum_painter_use(painter, series->color, 0.55);
    trace(painter->cr, panel, series->points, NAN);
    trace(painter->cr, panel, series->upper, NAN);
    cairo_stroke(painter->cr);
}

static void draw_value_axis(const PlenumPainter *painter, const PlenumPanel *panel)
{
    const PlenumFrame *frame = &panel->frame;
    PlenumSpan shown = {plenum_scale_show(panel->scale, panel->span.low),
                        plenum_scale_show(panel->scale, panel->span.high)};
    PlenumTicks ticks = plenum_axis_value_ticks(shown, frame->height / TICK_SPACING);
    for (guint i = 0; i < ticks.count; i++) {
        double tick = plenum_ticks_get(ticks, i);
        double y = floor(plenum_panel_y(panel, plenum_scale_unshow(panel->scale, tick))) + 0.5;
        g_autofree char *text = g_strdup_printf("%.7g", tick);
        plenum_painter_use(painter, PLENUM_COLOR_GRID, 1);
        plenum_painter_line(painter, frame->x, y, frame->x + frame->width, y);
        plenum_painter_use(painter, PLENUM_COLOR_DIM, 1);
        plenum_painter_text(painter, text, frame->x - PLENUM_FRAME_GAP / 2.0,
                            CLAMP(y, frame->y + 3, frame->y + frame->height - 3), 1);
    }
}

/* On one line if that fits the height, otherwise with the unit on a second. */
static void draw_title(const PlenumPainter *painter, const PlenumPanel *panel)
{
    const char *symbol = panel->scale.symbol;
    g_autofree char *joined = g_strdup_printf(*symbol ? "%s (%s)" : "%s", panel->title, symbol);
    double room = panel->frame.height + PLENUM_FRAME_GAP - 2;
    gboolean fits = plenum_painter_text_width(painter, joined) <= room;
    const char *lines[] = {fits ? joined : panel->title, fits ? "" : symbol};

    cairo_save(painter->cr);
    cairo_translate(painter->cr, panel->frame.x - panel->frame.left_margin + 10,
                    round(panel->frame.y + panel->frame.height / 2));
    cairo_rotate(painter->cr, -G_PI_2);
    plenum_painter_use(painter, PLENUM_COLOR_INK, 1);
    for (guint i = 0; i < G_N_ELEMENTS(lines); i++) {
        double width = fmin(plenum_painter_text_width(painter, lines[i]), room);
        plenum_painter_text_within(painter, lines[i], -width / 2, i * (PLENUM_TEXT_HEIGHT - 1),
                                   room);
    }
    cairo_restore(painter->cr);
}

void plenum_panel_draw(const PlenumPainter *painter, const PlenumPanel *panel)
{
    const PlenumFrame *frame = &panel->frame;
    plenum_frame_draw_grid(painter, frame);
    draw_value_axis(painter, panel);
    cairo_save(painter->cr);
    cairo_rectangle(painter->cr, frame->x, frame->y, frame->width + 1, frame->height + 1);
    cairo_clip(painter->cr);
    cairo_set_line_join(painter->cr, CAIRO_LINE_JOIN_BEVEL);
    for (guint i = panel->series->len; i-- > 0;)
        draw_series(painter, panel, plenum_panel_series(panel, i));
    cairo_restore(painter->cr);
    plenum_frame_draw_border(painter, frame);
    draw_title(painter, panel);
    plenum_panel_draw_legend(painter, panel);
}
