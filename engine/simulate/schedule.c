#include "simulate/schedule-private.h"

#include <math.h>

typedef struct {
    double *value;
    double start;
    double slope; /* per second */
} Ramp;

struct Schedule {
    const PlenumNetwork *network;
    PlenumTracks *tracks;
    GArray *owners; /* guint per track: the index of its node or arc */
    GArray *ramps;  /* Ramp, under way in this segment */
    double start;
    double end;
    Conditions conditions;
};

Schedule *plenum_schedule_new(const PlenumNetwork *network, const GArray *timeline)
{
    Schedule *self = g_new0(Schedule, 1);
    self->network = network;
    self->owners = g_array_new(FALSE, FALSE, sizeof(guint));
    self->ramps = g_array_new(FALSE, FALSE, sizeof(Ramp));
    self->conditions.inflow = g_new0(double, network->nodes->len);
    self->conditions.pressure = g_new0(double, network->nodes->len);
    self->conditions.settings = g_new0(ElementSetting, network->arcs->len + 1);
    for (guint i = 0; i < network->nodes->len; i++)
        self->conditions.pressure[i] = NAN;
    for (guint i = 0; i < network->arcs->len; i++) {
        ElementSetting *setting = &self->conditions.settings[i];
        setting->mode = plenum_arc_type_default_mode(plenum_network_arc(network, i)->type);
        for (guint target = 0; target < PLENUM_N_TARGETS; target++)
            setting->targets[target] = NAN;
    }
    plenum_schedule_set_timeline(self, timeline);
    plenum_schedule_enter(self, 0);
    return self;
}

void plenum_schedule_free(Schedule *schedule)
{
    if (!schedule)
        return;
    plenum_tracks_free(schedule->tracks);
    g_array_unref(schedule->owners);
    g_array_unref(schedule->ramps);
    g_free(schedule->conditions.inflow);
    g_free(schedule->conditions.pressure);
    g_free(schedule->conditions.settings);
    g_free(schedule);
}

void plenum_schedule_set_timeline(Schedule *schedule, const GArray *timeline)
{
    plenum_tracks_free(schedule->tracks);
    schedule->tracks = plenum_tracks_new(timeline);
    g_array_set_size(schedule->owners, plenum_tracks_count(schedule->tracks));
    for (guint i = 0; i < schedule->owners->len; i++) {
        const char *element = plenum_tracks_get(schedule->tracks, i).rows->element;
        int node = plenum_network_find_node(schedule->network, element);
        g_array_index(schedule->owners, guint, i) =
            node >= 0 ? node : plenum_network_find_arc(schedule->network, element);
    }
}

gboolean plenum_schedule_sets_pressure(const Schedule *schedule, guint node)
{
    const char *id = plenum_network_node(schedule->network, node)->id;
    return plenum_tracks_find(schedule->tracks, id, PLENUM_QUANTITY_PRESSURE).count > 0;
}

static gboolean enter_track(Schedule *self, PlenumTrack track, guint owner)
{
    PlenumQuantity quantity = track.rows->quantity;
    const PlenumRow *row = plenum_track_row(track, self->start, PLENUM_SIDE_AFTER);
    const PlenumRow *next = row ? row + 1 : track.rows;
    gboolean has_next = next < track.rows + track.count;
    if (has_next)
        self->end = MIN(self->end, next->time);
    if (!row)
        return FALSE;

    if (quantity == PLENUM_QUANTITY_MODE) {
        gboolean jumps = self->conditions.settings[owner].mode != row->mode;
        self->conditions.settings[owner].mode = row->mode;
        return jumps;
    }

    double value = plenum_track_value(track, self->start, PLENUM_SIDE_AFTER), *place;
    if (quantity == PLENUM_QUANTITY_PRESSURE) {
        place = &self->conditions.pressure[owner];
        value =
            plenum_tracks_held_pressure(self->tracks, row->element, self->start, PLENUM_SIDE_AFTER);
    } else if (quantity == PLENUM_QUANTITY_INFLOW) {
        place = &self->conditions.inflow[owner];
        value = isnan(value) ? 0 : value;
    } else {
        place = &self->conditions.settings[owner].targets[quantity];
    }
    if (has_next && next->ramp && !isnan(value + next->value + row->value)) {
        Ramp ramp = {place, value, (next->value - row->value) / (next->time - row->time)};
        g_array_append_val(self->ramps, ramp);
    }
    gboolean jumps =
        !isnan(value) != !isnan(*place) || fabs(value - *place) > 1e-9 * (1 + fabs(value));
    *place = value;
    return jumps;
}

gboolean plenum_schedule_enter(Schedule *schedule, double time)
{
    plenum_schedule_at(schedule, time);
    g_array_set_size(schedule->ramps, 0);
    schedule->start = time;
    schedule->end = INFINITY;
    gboolean jumps = FALSE;
    for (guint i = 0; i < schedule->owners->len; i++)
        jumps |= enter_track(schedule, plenum_tracks_get(schedule->tracks, i),
                             g_array_index(schedule->owners, guint, i));
    return jumps;
}

double plenum_schedule_segment_end(const Schedule *schedule)
{
    return schedule->end;
}

Conditions *plenum_schedule_at(Schedule *schedule, double time)
{
    for (guint i = 0; i < schedule->ramps->len; i++) {
        const Ramp *ramp = &g_array_index(schedule->ramps, Ramp, i);
        *ramp->value = ramp->start + ramp->slope * (time - schedule->start);
    }
    return &schedule->conditions;
}
