#include "training/exercise.h"

#include <math.h>

gboolean plenum_exercise_end_ramp(PlenumTrack track, double time, PlenumRow *end)
{
    const PlenumRow *last = plenum_track_row(track, time, PLENUM_SIDE_BEFORE);
    if (time <= 0 || !last || last + 1 == track.rows + track.count || !last[1].ramp)
        return FALSE;
    *end = last[1];
    if (end->time > time) {
        end->time = time;
        end->value = plenum_track_value(track, time, PLENUM_SIDE_BEFORE);
        end->line = 0;
    }
    return TRUE;
}

gboolean plenum_exercise_permits(const PlenumScenario *scenario, const char *element)
{
    const GArray *controls = scenario->exercise.controls;
    for (guint i = 0; i < controls->len; i++)
        if (g_str_equal(g_array_index(controls, const char *, i), element))
            return TRUE;
    return !controls->len && !scenario->exercise.briefing;
}

/* Leaving out a hidden row must not bend the ramp that leads up to the present. */
static void mark_present(GArray *seen, PlenumTrack track, double time)
{
    const PlenumRow *last = plenum_track_row(track, time, PLENUM_SIDE_AFTER);
    const PlenumRow *end = track.rows + track.count;
    if (!last || last->time == time || last + 1 == end || !last[1].hidden)
        return;
    const PlenumRow *shown = last + 1;
    while (shown < end && shown->hidden)
        shown++;
    if (!last[1].ramp && (shown == end || !shown->ramp))
        return;

    PlenumRow present = *last;
    present.time = time;
    present.value = plenum_track_value(track, time, PLENUM_SIDE_AFTER);
    present.ramp = TRUE;
    present.line = 0;
    if (present.value != last->value || (shown < end && shown->ramp))
        g_array_append_val(seen, present);
}

PlenumScenario *plenum_exercise_as_seen(const PlenumScenario *scenario, double time)
{
    PlenumScenario *seen = plenum_scenario_copy(scenario);
    g_array_set_size(seen->timeline, 0);
    for (guint i = 0; i < scenario->timeline->len; i++) {
        const PlenumRow *row = &g_array_index(scenario->timeline, PlenumRow, i);
        if (!row->hidden || row->time <= time)
            g_array_append_vals(seen->timeline, row, 1);
    }
    if (seen->timeline->len < scenario->timeline->len) {
        g_autoptr(PlenumTracks) tracks = plenum_tracks_new(scenario->timeline);
        for (guint i = 0; i < plenum_tracks_count(tracks); i++)
            mark_present(seen->timeline, plenum_tracks_get(tracks, i), time);
    }
    return seen;
}

static gboolean is_disturbed(const PlenumTracks *tracks, const char *element,
                             PlenumQuantity quantity, double time)
{
    PlenumTrack track = plenum_tracks_find(tracks, g_intern_string(element), quantity);
    const PlenumRow *now = plenum_track_row(track, time, PLENUM_SIDE_AFTER), *planned = now;
    if (!now || !now->hidden)
        return FALSE;
    while (planned > track.rows && planned->hidden)
        planned--;
    if (!planned->hidden && plenum_rows_agree(now, planned))
        return FALSE;
    /* The last of several hidden rows is the way back to the plan, unless it leaves things off. */
    gboolean is_last = now + 1 == track.rows + track.count || !now[1].hidden;
    gboolean is_off = quantity == PLENUM_QUANTITY_MODE       ? now->mode == PLENUM_MODE_CLOSED
                      : quantity == PLENUM_QUANTITY_PRESSURE ? isnan(now->value)
                                                             : now->value == 0;
    return !is_last || now == track.rows || !now[-1].hidden || is_off;
}

gboolean plenum_exercise_is_disturbed(const PlenumScenario *scenario, const char *element,
                                      PlenumQuantity quantity, double time)
{
    g_autoptr(PlenumTracks) tracks = plenum_tracks_new(scenario->timeline);
    if (quantity != PLENUM_QUANTITY_INFLOW && quantity != PLENUM_QUANTITY_PRESSURE)
        return is_disturbed(tracks, element, quantity, time);
    /* Either of a node's quantities would override the other. */
    return is_disturbed(tracks, element, PLENUM_QUANTITY_INFLOW, time) ||
           is_disturbed(tracks, element, PLENUM_QUANTITY_PRESSURE, time);
}

PlenumScenario *plenum_exercise_lock(const PlenumNetwork *network, const PlenumScenario *scenario)
{
    PlenumScenario *locked = plenum_scenario_copy(scenario);
    for (guint i = 0; i < network->arcs->len; i++) {
        const PlenumArc *arc = plenum_network_arc(network, i);
        PlenumLock lock = {arc->id, PLENUM_QUANTITY_NONE, 0, NAN};
        if (plenum_arc_type_has_targets(arc->type) && !plenum_exercise_permits(scenario, arc->id))
            g_array_append_val(locked->locks, lock);
    }
    for (guint i = 0; i < scenario->timeline->len; i++) {
        const PlenumRow *row = &g_array_index(scenario->timeline, PlenumRow, i);
        PlenumLock lock = {row->element, row->quantity, row->time, NAN};
        if (row->hidden && row->quantity < PLENUM_N_TARGETS)
            g_array_append_val(locked->locks, lock);
    }
    return locked;
}

GArray *plenum_exercise_list_limits(const PlenumNetwork *network, const PlenumScenario *scenario)
{
    GArray *limits = g_array_copy(scenario->limits);
    for (guint i = 0; i < network->nodes->len; i++) {
        const PlenumNode *node = plenum_network_node(network, i);
        PlenumLimit limit = {node->id, PLENUM_LIMIT_PRESSURE, 0,
                             NAN,      node->pressure_min,    node->pressure_max};
        if (!isnan(limit.min) || !isnan(limit.max))
            g_array_append_val(limits, limit);
    }
    return limits;
}

static void add_once(GPtrArray *elements, GHashTable *seen, const char *id)
{
    if (g_hash_table_add(seen, (gpointer)id))
        g_ptr_array_add(elements, (gpointer)id);
}

GPtrArray *plenum_exercise_list_elements(const PlenumNetwork *network,
                                         const PlenumScenario *scenario)
{
    GPtrArray *elements = g_ptr_array_new();
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    g_autoptr(GArray) limits = plenum_exercise_list_limits(network, scenario);
    for (guint i = 0; i < scenario->limits->len; i++)
        add_once(elements, seen, g_array_index(limits, PlenumLimit, i).element);
    for (guint i = 0; i < scenario->exercise.controls->len; i++)
        add_once(elements, seen, g_array_index(scenario->exercise.controls, const char *, i));
    for (guint i = scenario->limits->len; i < limits->len; i++)
        add_once(elements, seen, g_array_index(limits, PlenumLimit, i).element);
    return elements;
}
