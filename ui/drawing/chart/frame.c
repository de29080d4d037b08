#include "frame-private.h"

#include <glib/gi18n-lib.h>

#define TICK_SPACING 72       /* px at least */
#define SHORT_TICK_SPACING 50 /* for times with neither days nor seconds */
#define DAY 86400             /* s */
#define HOUR 3600
#define METRES_PER_KM 1000
#define GAP PLENUM_FRAME_GAP

double plenum_frame_x(const PlenumFrame *frame, double place)
{
    return frame->x + frame->width * plenum_span_share(frame->visible, place);
}

double plenum_frame_place(const PlenumFrame *frame, double x)
{
    return frame->visible.low + plenum_span_length(frame->visible) * (x - frame->x) / frame->width;
}

gboolean plenum_frame_spans_x(const PlenumFrame *frame, double x)
{
    return x >= frame->x && x <= frame->x + frame->width;
}

gboolean plenum_frame_spans_y(const PlenumFrame *frame, double y)
{
    return y >= frame->y && y <= frame->y + frame->height;
}

static PlenumTicks choose_ticks(const PlenumFrame *frame)
{
    double length = plenum_span_length(frame->visible);
    gboolean is_short = frame->visible.high <= DAY && length >= HOUR;
    double intervals = frame->width / (is_short ? SHORT_TICK_SPACING : TICK_SPACING);
    return plenum_axis_ticks(frame->visible, frame->is_distance
                                                 ? plenum_axis_step(length, intervals)
                                                 : plenum_axis_time_step(length, intervals));
}

static void draw_upright(const PlenumPainter *painter, const PlenumFrame *frame, double place)
{
    double x = plenum_frame_x(frame, place);
    if (plenum_frame_spans_x(frame, x))
        plenum_painter_line(painter, floor(x) + 0.5, frame->y, floor(x) + 0.5,
                            frame->y + frame->height);
}

void plenum_frame_draw_grid(const PlenumPainter *painter, const PlenumFrame *frame)
{
    PlenumTicks ticks = choose_ticks(frame);
    cairo_set_line_width(painter->cr, 1);
    plenum_painter_use(painter, PLENUM_COLOR_GRID, 1);
    for (guint i = 0; i < ticks.count; i++)
        draw_upright(painter, frame, plenum_ticks_get(ticks, i));
}

void plenum_frame_draw_border(const PlenumPainter *painter, const PlenumFrame *frame)
{
    cairo_set_line_width(painter->cr, 1);
    plenum_painter_use(painter, PLENUM_COLOR_DIM, 0.6);
    cairo_rectangle(painter->cr, frame->x + 0.5, frame->y + 0.5, frame->width, frame->height);
    cairo_stroke(painter->cr);
    draw_upright(painter, frame, frame->readout);
    plenum_painter_use(painter, PLENUM_COLOR_INK, 1);
    draw_upright(painter, frame, frame->cursor);
}

static char *format_place(const PlenumFrame *frame, double place)
{
    return frame->is_distance ? g_strdup_printf("%g", round(place) / METRES_PER_KM)
                              : plenum_time_format(place);
}

/* Returns the px that the tag covers. */
static PlenumSpan draw_readout_tag(const PlenumPainter *painter, const PlenumFrame *frame)
{
    double x = plenum_frame_x(frame, frame->readout), middle = frame->y + frame->height / 2;
    if (!plenum_frame_spans_x(frame, x))
        return PLENUM_SPAN_EMPTY;
    g_autofree char *text = format_place(frame, frame->readout);
    double half = plenum_painter_text_width(painter, text) / 2;
    cairo_save(painter->cr);
    plenum_painter_use(painter, PLENUM_COLOR_INK, 1);
    cairo_set_line_width(painter->cr, PLENUM_TEXT_HEIGHT + 1);
    cairo_set_line_cap(painter->cr, CAIRO_LINE_CAP_ROUND);
    plenum_painter_line(painter, x - half + 2, middle, x + half - 2, middle);
    plenum_painter_use(painter, PLENUM_COLOR_PAPER, 1);
    plenum_painter_text(painter, text, x, middle, 0.5);
    cairo_restore(painter->cr);
    return (PlenumSpan){x - half - GAP, x + half + GAP};
}

void plenum_frame_draw_axis(const PlenumPainter *painter, const PlenumFrame *frame)
{
    double middle = frame->y + frame->height / 2;
    PlenumSpan tag = draw_readout_tag(painter, frame);
    PlenumTicks ticks = choose_ticks(frame);
    plenum_painter_use(painter, PLENUM_COLOR_DIM, 1);
    for (guint i = 0; i < ticks.count; i++) {
        g_autofree char *text = format_place(frame, plenum_ticks_get(ticks, i));
        double x = plenum_frame_x(frame, plenum_ticks_get(ticks, i));
        double half = plenum_painter_text_width(painter, text) / 2;
        if (x + half < tag.low || x - half > tag.high)
            plenum_painter_text(painter, text, x, middle, 0.5);
    }
    plenum_painter_use(painter, PLENUM_COLOR_INK, 1);
    plenum_painter_text(painter, frame->is_distance ? _("Distance (km)") : _("Time (h:min)"),
                        frame->x + frame->width + frame->right_margin - GAP, middle, 1);
}
