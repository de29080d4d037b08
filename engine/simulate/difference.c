#include "simulate/difference-private.h"

#include <math.h>

#define NEVER (-1.0)

static gboolean rows_agree(const PlenumRow *a, const PlenumRow *b)
{
    return a->time == b->time && a->ramp == b->ramp &&
           (a->quantity == PLENUM_QUANTITY_MODE
                ? a->mode == b->mode
                : a->value == b->value || (isnan(a->value) && isnan(b->value)));
}

/* The last time at which this row has had no effect. A ramp has one from the row before it on. */
static double last_unaffected(PlenumTrack track, guint index)
{
    if (index == track.count)
        return INFINITY;
    if (index > 0 && track.rows[index].ramp)
        return track.rows[index - 1].time;
    return track.rows[index].time > 0 ? track.rows[index].time : NEVER;
}

/* Over the tracks that the first has. */
static double tracks_agree_until(const PlenumTracks *first, const PlenumTracks *second)
{
    double until = INFINITY;
    for (guint i = 0; i < plenum_tracks_count(first); i++) {
        PlenumTrack a = plenum_tracks_get(first, i);
        PlenumTrack b = plenum_tracks_find(second, a.rows->element, a.rows->quantity);
        guint same = 0;
        while (same < MIN(a.count, b.count) && rows_agree(&a.rows[same], &b.rows[same]))
            same++;
        until = fmin(until, fmin(last_unaffected(a, same), last_unaffected(b, same)));
    }
    return until;
}

double plenum_timelines_agree_until(const GArray *a, const GArray *b)
{
    g_autoptr(PlenumTracks) first = plenum_tracks_new(a);
    g_autoptr(PlenumTracks) second = plenum_tracks_new(b);
    return fmin(tracks_agree_until(first, second), tracks_agree_until(second, first));
}

double plenum_inputs_agree_until(const PlenumCase *a, const PlenumCase *b)
{
    const PlenumScenario *first = plenum_case_scenario(a, 0), *second = plenum_case_scenario(b, 0);
    PlenumScenario but_for_rows = *second;
    but_for_rows.timeline = first->timeline;
    return plenum_case_runs_alike(a, first, b, &but_for_rows)
               ? plenum_timelines_agree_until(first->timeline, second->timeline)
               : NEVER;
}
