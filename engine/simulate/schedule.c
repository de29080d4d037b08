#include "simulate/schedule-private.h"

#include <math.h>

typedef struct {
    double *value; /* NULL if there is no ramp */
    double from;   /* s */
    double start;
    double slope; /* per second */
} Ramp;

/* Where the schedule stands in a track. */
typedef struct {
    PlenumTrack track;
    guint owner;       /* the index of its node or arc */
    PlenumTrack rival; /* of a pressure: the node's inflows, each of which ends the holding */
    double due;        /* s: its next row's time, or its rival's */
    Ramp ramp;
} Cursor;

struct Schedule {
    const PlenumNetwork *network;
    PlenumTracks *tracks;
    GArray *cursors;
    GArray *ramps; /* Ramp, under way in this segment */
    double end;
    Conditions *conditions;
};

static Conditions *conditions_new(const PlenumNetwork *network)
{
    Conditions *conditions = g_new(Conditions, 1);
    *conditions =
        (Conditions){g_new0(double, network->nodes->len), g_new(double, network->nodes->len),
                     g_new0(ElementSetting, network->arcs->len + 1)};
    for (guint i = 0; i < network->nodes->len; i++)
        conditions->pressure[i] = NAN;
    for (guint i = 0; i < network->arcs->len; i++) {
        ElementSetting *setting = &conditions->settings[i];
        setting->mode = plenum_arc_type_default_mode(plenum_network_arc(network, i)->type);
        for (guint target = 0; target < PLENUM_N_TARGETS; target++)
            setting->targets[target] = NAN;
    }
    return conditions;
}

Conditions *plenum_conditions_copy(const Conditions *conditions, const PlenumNetwork *network)
{
    gsize per_node = network->nodes->len * sizeof(double);
    Conditions *copy = g_new(Conditions, 1);
    *copy = (Conditions){
        g_memdup2(conditions->inflow, per_node), g_memdup2(conditions->pressure, per_node),
        g_memdup2(conditions->settings, (network->arcs->len + 1) * sizeof(ElementSetting))};
    return copy;
}

void plenum_conditions_free(Conditions *conditions)
{
    if (!conditions)
        return;
    g_free(conditions->inflow);
    g_free(conditions->pressure);
    g_free(conditions->settings);
    g_free(conditions);
}

Schedule *plenum_schedule_new(const PlenumNetwork *network, const GArray *timeline)
{
    Schedule *self = g_new0(Schedule, 1);
    self->network = network;
    self->cursors = g_array_new(FALSE, FALSE, sizeof(Cursor));
    self->ramps = g_array_new(FALSE, FALSE, sizeof(Ramp));
    self->conditions = conditions_new(network);
    plenum_schedule_set_timeline(self, timeline);
    plenum_schedule_enter(self, 0);
    return self;
}

void plenum_schedule_free(Schedule *schedule)
{
    if (!schedule)
        return;
    plenum_tracks_free(schedule->tracks);
    g_array_unref(schedule->cursors);
    g_array_unref(schedule->ramps);
    plenum_conditions_free(schedule->conditions);
    g_free(schedule);
}

void plenum_schedule_set_timeline(Schedule *schedule, const GArray *timeline)
{
    plenum_tracks_free(schedule->tracks);
    schedule->tracks = plenum_tracks_new(timeline);
    g_array_set_size(schedule->cursors, 0);
    for (guint i = 0; i < plenum_tracks_count(schedule->tracks); i++) {
        Cursor cursor = {plenum_tracks_get(schedule->tracks, i), .due = -INFINITY};
        const char *element = cursor.track.rows->element;
        int node = plenum_network_find_node(schedule->network, element);
        cursor.owner = node >= 0 ? node : plenum_network_find_arc(schedule->network, element);
        if (cursor.track.rows->quantity == PLENUM_QUANTITY_PRESSURE)
            cursor.rival = plenum_tracks_find(schedule->tracks, element, PLENUM_QUANTITY_INFLOW);
        g_array_append_val(schedule->cursors, cursor);
    }
}

gboolean plenum_schedule_sets_pressure(const Schedule *schedule, guint node)
{
    const char *id = plenum_network_node(schedule->network, node)->id;
    return plenum_tracks_find(schedule->tracks, id, PLENUM_QUANTITY_PRESSURE).count > 0;
}

/* Drops the rows that have been superseded by this time. Returns the next to come, or NULL. */
static const PlenumRow *pass_rows(PlenumTrack *track, double time)
{
    while (track->count > 1 && track->rows[1].time <= time)
        *track = (PlenumTrack){track->rows + 1, track->count - 1};
    if (track->count > 0 && track->rows->time > time)
        return track->rows;
    return track->count > 1 ? &track->rows[1] : NULL;
}

static gboolean enter_track(Schedule *self, Cursor *cursor, double time)
{
    PlenumQuantity quantity = cursor->track.rows->quantity;
    const PlenumRow *next = pass_rows(&cursor->track, time);
    const PlenumRow *next_rival = pass_rows(&cursor->rival, time);
    const PlenumRow *row = next == cursor->track.rows ? NULL : cursor->track.rows;
    cursor->due = fmin(next ? next->time : INFINITY, next_rival ? next_rival->time : INFINITY);
    cursor->ramp.value = NULL;
    if (!row)
        return FALSE;

    Conditions *conditions = self->conditions;
    if (quantity == PLENUM_QUANTITY_MODE) {
        gboolean jumps = conditions->settings[cursor->owner].mode != row->mode;
        conditions->settings[cursor->owner].mode = row->mode;
        return jumps;
    }

    double value = plenum_track_value((PlenumTrack){row, next ? 2 : 1}, time, PLENUM_SIDE_AFTER),
           *place;
    if (quantity == PLENUM_QUANTITY_PRESSURE) {
        place = &conditions->pressure[cursor->owner];
        value = plenum_tracks_held_pressure(self->tracks, row->element, time, PLENUM_SIDE_AFTER);
    } else if (quantity == PLENUM_QUANTITY_INFLOW) {
        place = &conditions->inflow[cursor->owner];
        value = isnan(value) ? 0 : value;
    } else {
        place = &conditions->settings[cursor->owner].targets[quantity];
    }
    if (next && next->ramp && !isnan(value + next->value + row->value))
        cursor->ramp =
            (Ramp){place, time, value, (next->value - row->value) / (next->time - row->time)};
    gboolean jumps =
        !isnan(value) != !isnan(*place) || fabs(value - *place) > 1e-9 * (1 + fabs(value));
    *place = value;
    return jumps;
}

gboolean plenum_schedule_enter(Schedule *schedule, double time)
{
    plenum_schedule_at(schedule, time);
    g_array_set_size(schedule->ramps, schedule->cursors->len);
    guint n_ramps = 0;
    schedule->end = INFINITY;
    gboolean jumps = FALSE;
    for (guint i = 0; i < schedule->cursors->len; i++) {
        Cursor *cursor = &g_array_index(schedule->cursors, Cursor, i);
        if (cursor->due <= time)
            jumps |= enter_track(schedule, cursor, time);
        if (cursor->ramp.value)
            g_array_index(schedule->ramps, Ramp, n_ramps++) = cursor->ramp;
        schedule->end = MIN(schedule->end, cursor->due);
    }
    g_array_set_size(schedule->ramps, n_ramps);
    return jumps;
}

double plenum_schedule_segment_end(const Schedule *schedule)
{
    return schedule->end;
}

const Conditions *plenum_schedule_at(Schedule *schedule, double time)
{
    for (guint i = 0; i < schedule->ramps->len; i++) {
        const Ramp *ramp = &g_array_index(schedule->ramps, Ramp, i);
        *ramp->value = ramp->start + ramp->slope * (time - ramp->from);
    }
    return schedule->conditions;
}
