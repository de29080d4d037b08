/* What lies under the pointer. */
#include "figure-private.h"
#include "symbols.h"

#include <glib/gi18n-lib.h>

#define REACH 4 /* px */

typedef struct {
    PlenumHit hit;
    double distance; /* px */
} Nearest;

static void offer(Nearest *nearest, PlenumHitKind kind, const PlenumRow *row, double distance)
{
    if (!row || isnan(row->value) || !(distance < nearest->distance))
        return;
    nearest->hit.kind = kind;
    nearest->hit.row = *row;
    nearest->distance = distance;
}

/* On a ramp, the row at its nearer end. */
static const PlenumRow *row_of_line(PlenumTrack track, double time)
{
    const PlenumRow *row = plenum_track_row(track, time, PLENUM_SIDE_AFTER);
    gboolean ramps = row && row + 1 < track.rows + track.count && row[1].ramp;
    return ramps && row[1].time - time < time - row->time ? row + 1 : row;
}

static void offer_step(Nearest *nearest, const PlenumPanel *panel, PlenumTrack track,
                       PlenumPoint point)
{
    double time = plenum_frame_place(&panel->frame, point.x + REACH);
    const PlenumRow *row = plenum_track_row(track, time, PLENUM_SIDE_AFTER);
    if (!row || row == track.rows || row->ramp)
        return;
    double before = plenum_panel_y(panel, row[-1].value), after = plenum_panel_y(panel, row->value);
    if (!isnan(before) && point.y > fmin(before, after) && point.y < fmax(before, after))
        offer(nearest, PLENUM_HIT_ROW_TIME, row,
              fabs(plenum_frame_x(&panel->frame, row->time) - point.x));
}

static void find_row(PlenumFigure *self, const PlenumPanel *panel, PlenumPoint point,
                     PlenumHit *hit)
{
    Nearest nearest = {*hit, REACH};
    double time = plenum_frame_place(&panel->frame, point.x);
    for (guint i = 0; i < panel->series->len; i++) {
        const PlenumSeries *series = plenum_panel_series(panel, i);
        if (!series->element)
            continue;
        PlenumTrack track =
            plenum_tracks_find(self->sources.tracks, series->element, series->quantity);
        double y = plenum_panel_y(panel, plenum_points_value(series->points, time));
        offer(&nearest, PLENUM_HIT_ROW_VALUE, row_of_line(track, time), fabs(y - point.y));
        offer_step(&nearest, panel, track, point);
    }
    *hit = nearest.hit;
}

static const PlenumStrip *strip_at(PlenumFigure *self, double y)
{
    for (guint i = 0; i < self->strips.shown; i++) {
        const PlenumStrip *strip =
            &g_array_index(self->contents->strips, PlenumStrip, self->strips.first + i);
        if (plenum_frame_spans_y(&strip->frame, y))
            return strip;
    }
    return NULL;
}

double plenum_figure_time_at(PlenumFigure *self, double x)
{
    if (plenum_figure_contents(self)->is_distance)
        return NAN;
    x = CLAMP(x, self->axis.x, self->axis.x + self->axis.width);
    return plenum_figure_snap_time(self, plenum_frame_place(&self->axis, x));
}

PlenumHit plenum_figure_hit(PlenumFigure *self, PlenumPoint point)
{
    int panel = plenum_figure_panel_at(self, point.y);
    const PlenumStrip *strip = strip_at(self, point.y);
    PlenumHit hit = {PLENUM_HIT_NOTHING, strip ? strip->element : NULL};
    if (strip && point.x < self->axis.x)
        hit.kind = PLENUM_HIT_ELEMENT;
    if (!plenum_frame_spans_x(&self->axis, point.x) || self->axis.is_distance)
        return hit;
    hit.kind = PLENUM_HIT_TIME;
    if (panel >= 0 && plenum_view_state_editor(self->sources.state))
        find_row(self, self->contents->panels->pdata[panel], point, &hit);
    return hit;
}

void plenum_figure_hover(PlenumFigure *self, const PlenumPoint *point)
{
    self->hover = point ? point->x : NAN;
}

static char *explain_strip(const PlenumStrip *strip, double time)
{
    const PlenumEvent *event = plenum_strip_event_at(strip, time);
    if (!event)
        return NULL;
    g_autofree char *from = plenum_time_format(event->time);
    g_autofree char *to = plenum_time_format(plenum_strip_event_end(strip, event));
    if (event->status.state == PLENUM_STATE_HOLDING)
        return g_strdup_printf(_("From %s to %s, %s holds its %s"), from, to, strip->element,
                               plenum_choice_label(&plenum_quantities, event->status.holding));
    return g_strdup_printf(_("From %s to %s, %s: %s"), from, to, strip->element,
                           plenum_status_caption(event->status));
}

static char *explain_row(PlenumHit hit)
{
    g_autofree char *time = plenum_time_format(hit.row.time);
    return g_strdup_printf(hit.kind == PLENUM_HIT_ROW_TIME
                               ? _("Drag sideways to move the row of %s at %s")
                               : _("Drag up or down to change the row of %s at %s"),
                           plenum_choice_key(&plenum_quantities, hit.row.quantity), time);
}

char *plenum_figure_explain(PlenumFigure *self, PlenumPoint point)
{
    PlenumHit hit = plenum_figure_hit(self, point);
    const PlenumStrip *strip = strip_at(self, point.y);
    int panel = plenum_figure_panel_at(self, point.y);
    if (self->drag.kind)
        return NULL;
    if (hit.kind == PLENUM_HIT_ROW_VALUE || hit.kind == PLENUM_HIT_ROW_TIME)
        return explain_row(hit);
    if (strip && hit.kind == PLENUM_HIT_TIME)
        return explain_strip(strip, plenum_frame_place(&self->axis, point.x));
    if (panel < 0 || point.x < self->axis.x + self->axis.width)
        return NULL;
    GString *text = g_string_new(NULL);
    plenum_panel_describe(self->contents->panels->pdata[panel], text);
    return g_string_free(text, !text->len);
}
