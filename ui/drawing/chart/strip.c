#include "strip-private.h"

#include "physics/targets.h"
#include "symbols.h"

#define EDGE 3 /* px */
#define GAP PLENUM_FRAME_GAP

static void clear_strip(gpointer strip)
{
    g_array_unref(((PlenumStrip *)strip)->events);
}

GArray *plenum_strips_new(void)
{
    GArray *strips = g_array_new(FALSE, FALSE, sizeof(PlenumStrip));
    g_array_set_clear_func(strips, clear_strip);
    return strips;
}

static void add_event(GArray *events, const PlenumEvent *event)
{
    const PlenumEvent *last =
        events->len ? &g_array_index(events, PlenumEvent, events->len - 1) : NULL;
    if (!last || last->status.state != event->status.state ||
        last->status.holding != event->status.holding)
        g_array_append_vals(events, event, 1);
}

void plenum_strips_add(GArray *strips, PlenumResult *result, const GPtrArray *ids)
{
    const PlenumSample *last = result ? plenum_result_sample_at(result, G_MAXDOUBLE) : NULL;
    if (!last || !ids->len)
        return;
    const PlenumNetwork *network = plenum_result_input(result)->network;
    g_autofree GArray **events_of = g_new0(GArray *, network->arcs->len + 1);
    for (guint i = 0; i < ids->len; i++) {
        int index = plenum_network_find_arc(network, ids->pdata[i]);
        if (index < 0 || plenum_result_layout(result)->switch_index[index] < 0)
            continue;
        const PlenumArc *arc = plenum_network_arc(network, index);
        events_of[index] = g_array_new(FALSE, FALSE, sizeof(PlenumEvent));
        PlenumStrip strip = {arc->id, arc->id, arc->type, events_of[index], last->time};
        g_array_append_val(strips, strip);
    }
    g_autoptr(GArray) events = plenum_result_dup_events(result);
    for (guint i = 0; i < events->len; i++) {
        const PlenumEvent *event = &g_array_index(events, PlenumEvent, i);
        if (events_of[event->arc] && event->time <= last->time)
            add_event(events_of[event->arc], event);
    }
}

const PlenumEvent *plenum_strip_event_at(const PlenumStrip *strip, double time)
{
    for (guint i = time <= strip->end ? strip->events->len : 0; i-- > 0;)
        if (g_array_index(strip->events, PlenumEvent, i).time <= time)
            return &g_array_index(strip->events, PlenumEvent, i);
    return NULL;
}

double plenum_strip_event_end(const PlenumStrip *strip, const PlenumEvent *event)
{
    gboolean is_last = event == &g_array_index(strip->events, PlenumEvent, strip->events->len - 1);
    return is_last ? strip->end : event[1].time;
}

/* A maximum and a minimum share a colour, so an edge above or below tells them apart. */
static void draw_status(const PlenumPainter *painter, const PlenumStrip *strip, PlenumStatus status,
                        double left, double width)
{
    const PlenumFrame *frame = &strip->frame;
    PlenumColor color = plenum_status_color(strip->type, status);
    plenum_painter_use(painter, color, 0.4);
    cairo_rectangle(painter->cr, left, frame->y, width, frame->height);
    cairo_fill(painter->cr);
    if (status.state == PLENUM_STATE_HOLDING) {
        gboolean is_maximum = plenum_target(strip->type, status.holding).is_maximum;
        plenum_painter_use(painter, color, 1);
        cairo_rectangle(painter->cr, left, frame->y + (is_maximum ? 1 : frame->height - EDGE + 1),
                        width, EDGE - 1);
        cairo_fill(painter->cr);
    }
    const char *caption = plenum_status_caption(status);
    plenum_painter_use(painter, PLENUM_COLOR_INK, 1);
    if (width > 2 * GAP && plenum_painter_text_width(painter, caption) + 2 < width)
        plenum_painter_text(painter, caption, left + width / 2, frame->y + frame->height / 2, 0.5);
}

static void draw_events(const PlenumPainter *painter, const PlenumStrip *strip)
{
    const PlenumFrame *frame = &strip->frame;
    double drawn_until = frame->x;
    for (guint i = 0; i < strip->events->len; i++) {
        const PlenumEvent *event = &g_array_index(strip->events, PlenumEvent, i);
        double end = fmin(plenum_strip_event_end(strip, event), frame->visible.high);
        double right = ceil(plenum_frame_x(frame, end));
        if (right <= drawn_until)
            continue;
        draw_status(painter, strip, event->status, drawn_until, right - drawn_until);
        drawn_until = right;
    }
}

void plenum_strip_draw(const PlenumPainter *painter, const PlenumStrip *strip)
{
    const PlenumFrame *frame = &strip->frame;
    double middle = frame->y + frame->height / 2, room = frame->left_margin - 1.5 * GAP;
    if (strip->is_selected) {
        plenum_painter_use(painter, PLENUM_COLOR_ORANGE, 0.3);
        cairo_rectangle(painter->cr, frame->x - frame->left_margin + GAP / 2.0, frame->y,
                        frame->left_margin - GAP / 2.0, frame->height + 1);
        cairo_fill(painter->cr);
    }
    draw_events(painter, strip);
    plenum_frame_draw_border(painter, frame);

    double width = fmin(plenum_painter_text_width(painter, strip->label), room);
    plenum_painter_use(painter, PLENUM_COLOR_INK, 1);
    plenum_painter_text_within(painter, strip->label, frame->x - GAP / 2.0 - width, middle, room);
    const PlenumEvent *event = plenum_strip_event_at(strip, frame->readout);
    if (event)
        plenum_painter_text_within(painter, plenum_status_caption(event->status),
                                   frame->x + frame->width + GAP, middle,
                                   frame->right_margin - 2 * GAP);
}

void plenum_strip_describe(const PlenumStrip *strip, GString *text)
{
    const PlenumEvent *event = plenum_strip_event_at(strip, strip->frame.readout);
    if (event)
        g_string_append_printf(text, "%s%s: %s", text->len ? "\n" : "", strip->label,
                               plenum_status_caption(event->status));
}
