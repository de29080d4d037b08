#include "row-effects-private.h"

#include "physics/targets.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define MARGIN 1e-3 /* bar, kg/s or ratio: a value this near a target counts as reaching it */

struct PlenumEffects {
    PlenumResult *result;
    const PlenumNetwork *network;
    const PlenumScenario *scenario;
    PlenumTracks *tracks;
    GArray *events;     /* PlenumEvent, by arc and then by time */
    GHashTable *judged; /* a row of the tracks → its PlenumEffect */
};

static int compare_arcs(gconstpointer a, gconstpointer b)
{
    const PlenumEvent *first = a, *second = b;
    return (first->arc > second->arc) - (first->arc < second->arc);
}

PlenumEffects *plenum_effects_new(PlenumResult *result)
{
    const PlenumCase *input = plenum_result_input(result);
    const PlenumScenario *scenario = plenum_case_scenario(input, 0);
    PlenumEffects *self = g_new(PlenumEffects, 1);
    *self = (PlenumEffects){plenum_result_ref(result),
                            input->network,
                            scenario,
                            plenum_tracks_new(scenario->timeline),
                            plenum_result_dup_events(result),
                            g_hash_table_new(NULL, NULL)};
    g_array_sort(self->events, compare_arcs);
    return self;
}

void plenum_effects_free(PlenumEffects *self)
{
    plenum_result_unref(self->result);
    plenum_tracks_free(self->tracks);
    g_array_unref(self->events);
    g_hash_table_unref(self->judged);
    g_free(self);
}

PlenumResult *plenum_effects_result(const PlenumEffects *self)
{
    return self->result;
}

/* A repeated row of a node may still switch it between pressure and inflow. */
static gboolean switches_node(const PlenumEffects *self, const PlenumRow *row)
{
    return row->quantity > PLENUM_QUANTITY_MODE &&
           plenum_tracks_find(self->tracks, row->element, PLENUM_QUANTITY_PRESSURE).count &&
           plenum_tracks_find(self->tracks, row->element, PLENUM_QUANTITY_INFLOW).count;
}

static gboolean involves(PlenumStatus status, PlenumQuantity target)
{
    gboolean is_flow = target == PLENUM_QUANTITY_Q_MIN || target == PLENUM_QUANTITY_Q_MAX;
    return status.holding == target || status.pushing == target ||
           (is_flow && status.state == PLENUM_STATE_IN_BAND);
}

static gboolean acts(const PlenumEffects *self, guint arc, PlenumQuantity target, double from,
                     double to)
{
    const PlenumEvent *events = (const PlenumEvent *)self->events->data;
    guint first = 0, count = self->events->len;
    if (!g_array_binary_search(self->events, &(PlenumEvent){.arc = arc}, compare_arcs, &first))
        return TRUE;
    while (first && events[first - 1].arc == arc)
        first--;
    for (guint i = first; i < count && events[i].arc == arc && events[i].time < to; i++) {
        gboolean is_over = i + 1 < count && events[i + 1].arc == arc && events[i + 1].time <= from;
        if (!is_over && involves(events[i].status, target))
            return TRUE;
    }
    return FALSE;
}

/* Whether the target, at this value, is reached in a sample of the span or the one after. */
static gboolean is_reached(const PlenumEffects *self, guint index, const PlenumRow *target,
                           double from, double to)
{
    const PlenumArc *arc = plenum_network_arc(self->network, index);
    int inlet = plenum_network_find_node(self->network, arc->from);
    int outlet = plenum_network_find_node(self->network, arc->to);
    double sign = plenum_target(arc->type, target->quantity).is_maximum ? 1 : -1;
    guint count = plenum_result_count(self->result);
    for (guint i = (guint)ceil(from / self->scenario->output_step); i < count; i++) {
        const PlenumSample *sample = plenum_result_sample(self->result, i);
        PlenumOperatingPoint point = {sample->pressure[inlet], sample->pressure[outlet],
                                      sample->flow[index]};
        double measured = plenum_target_measured(arc->type, target->quantity, point);
        if (sign * (measured - target->value) > -MARGIN)
            return TRUE;
        if (sample->time >= to)
            break;
    }
    return FALSE;
}

static PlenumEffect judge(const PlenumEffects *self, PlenumTrack track, const PlenumRow *row)
{
    const PlenumRow *previous = row > track.rows ? row - 1 : NULL;
    const PlenumRow *next = row + 1 < track.rows + track.count ? row + 1 : NULL;
    const PlenumRow *ramp_end = next && next->ramp ? next : NULL;
    /* Without the row, a ramp to it or from it would run otherwise from the previous one on. */
    double from = previous && (row->ramp || ramp_end) ? previous->time : row->time;
    double to = next ? next->time : INFINITY;

    if (from > self->scenario->horizon)
        return PLENUM_EFFECT_TOO_LATE;
    if (previous && plenum_rows_agree(row, previous) && !switches_node(self, row) &&
        (!ramp_end || plenum_rows_agree(row, ramp_end)))
        return PLENUM_EFFECT_REPEATS;
    if (row->quantity >= PLENUM_N_TARGETS)
        return PLENUM_EFFECT_POSSIBLE;
    guint arc = plenum_network_find_arc(self->network, row->element);
    if (acts(self, arc, row->quantity, from, to) ||
        (previous && is_reached(self, arc, previous, from, to)) ||
        (ramp_end && is_reached(self, arc, ramp_end, from, to)))
        return PLENUM_EFFECT_POSSIBLE;
    /* Any q_min takes the place of the standing wish to open. */
    gboolean is_first_wish =
        row->quantity == PLENUM_QUANTITY_Q_MIN && (!previous || isnan(previous->value));
    return is_first_wish ? PLENUM_EFFECT_POSSIBLE : PLENUM_EFFECT_NEVER_ACTS;
}

PlenumEffect plenum_effects_judge(PlenumEffects *self, const PlenumRow *row)
{
    PlenumTrack track = plenum_tracks_find(self->tracks, row->element, row->quantity);
    const PlenumRow *run = plenum_track_row(track, row->time, PLENUM_SIDE_AFTER);
    if (!run || run->time != row->time || run->ramp != row->ramp || !plenum_rows_agree(run, row))
        return PLENUM_EFFECT_POSSIBLE;
    gpointer effect;
    if (!g_hash_table_lookup_extended(self->judged, run, NULL, &effect)) {
        effect = GUINT_TO_POINTER(judge(self, track, run));
        g_hash_table_insert(self->judged, (gpointer)run, effect);
    }
    return GPOINTER_TO_UINT(effect);
}

const char *plenum_effect_explain(PlenumEffect effect)
{
    switch (effect) {
    case PLENUM_EFFECT_TOO_LATE:
        return _("No effect in the last run: the row lies past its end.");
    case PLENUM_EFFECT_REPEATS:
        return _("No effect in the last run: the row repeats the value before it.");
    case PLENUM_EFFECT_NEVER_ACTS:
        return _("No effect in the last run: the target was not reached, or another one ruled.");
    default:
        return NULL;
    }
}
