/* Makes a scenario that starts from a run's state at some time, with the rest of its timeline. */
#include "edit/operations.h"

#include <glib/gi18n-lib.h>
#include <math.h>

static gboolean has_same_elements(const PlenumNetwork *a, const PlenumNetwork *b)
{
    for (guint i = 0; i < a->nodes->len; i++)
        if (plenum_network_find_node(b, plenum_network_node(a, i)->id) < 0)
            return FALSE;
    for (guint i = 0; i < a->arcs->len; i++) {
        const PlenumArc *arc = plenum_network_arc(a, i);
        int index = plenum_network_find_arc(b, arc->id);
        const PlenumArc *twin = index < 0 ? NULL : plenum_network_arc(b, index);
        if (!twin || twin->type != arc->type || twin->from != arc->from || twin->to != arc->to)
            return FALSE;
    }
    return a->nodes->len == b->nodes->len && a->arcs->len == b->arcs->len;
}

/* What is in force, or NAN. Of a node's pressure and inflow, only one is. */
static double value_in_force(const PlenumTracks *tracks, PlenumTrack track, double time)
{
    double held = plenum_tracks_held_pressure(tracks, track.rows->element, time, PLENUM_SIDE_AFTER);
    if (track.rows->quantity == PLENUM_QUANTITY_PRESSURE)
        return held;
    return isnan(held) ? plenum_track_value(track, time, PLENUM_SIDE_AFTER) : NAN;
}

static void restart_timeline(GArray *timeline, double time)
{
    g_autoptr(PlenumTracks) tracks = plenum_tracks_new(timeline);
    g_array_set_size(timeline, 0);
    for (guint i = 0; i < plenum_tracks_count(tracks); i++) {
        PlenumTrack track = plenum_tracks_get(tracks, i);
        const PlenumRow *last = plenum_track_row(track, time, PLENUM_SIDE_AFTER);
        if (last) {
            PlenumRow first = {0, last->element, last->quantity, last->mode,
                               value_in_force(tracks, track, time)};
            if (first.quantity == PLENUM_QUANTITY_MODE || !isnan(first.value))
                g_array_append_val(timeline, first);
        }
        for (const PlenumRow *row = last ? last + 1 : track.rows; row < track.rows + track.count;
             row++) {
            PlenumRow later = {row->time - time, row->element, row->quantity,
                               row->mode,        row->value,   row->ramp};
            g_array_append_val(timeline, later);
        }
    }
    plenum_rows_sort(timeline);
}

/* FALSE if the span is over. */
static gboolean restart_span(double *from, double *to, double time)
{
    *from = MAX(0, *from - time);
    *to -= time;
    return isnan(*to) || *to > 0 || time == 0;
}

PlenumScenario *plenum_edit_continue_run(PlenumCase *draft, PlenumResult *result,
                                         const PlenumSample *sample, const char *name,
                                         GError **error)
{
    const PlenumCase *input = plenum_result_input(result);
    if (!has_same_elements(input->network, draft->network)) {
        plenum_fail(error, PLENUM_ERROR_INPUT,
                    _("The network no longer has the nodes and arcs of that run."));
        return NULL;
    }
    PlenumScenario *scenario =
        plenum_edit_adopt_scenario(draft, plenum_case_scenario(input, 0), name);
    plenum_scenario_start_from(scenario, result, sample);
    restart_timeline(scenario->timeline, sample->time);
    for (guint i = scenario->limits->len; i--;) {
        PlenumLimit *limit = &g_array_index(scenario->limits, PlenumLimit, i);
        if (!restart_span(&limit->from, &limit->to, sample->time))
            g_array_remove_index(scenario->limits, i);
    }
    for (guint i = scenario->locks->len; i--;) {
        PlenumLock *lock = &g_array_index(scenario->locks, PlenumLock, i);
        if (!restart_span(&lock->from, &lock->to, sample->time))
            g_array_remove_index(scenario->locks, i);
    }
    if (sample->time < scenario->horizon)
        scenario->horizon -= sample->time;
    g_clear_pointer(&scenario->exercise.briefing, g_free);
    g_array_set_size(scenario->exercise.controls, 0);
    return scenario;
}
