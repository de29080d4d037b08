#include "model/timeline.h"

#include <math.h>

struct PlenumTracks {
    PlenumRow *rows;
    GArray *tracks;       /* PlenumTrack, in order of first appearance */
    GHashTable *elements; /* id → guint[PLENUM_N_QUANTITIES]: 1 + index of the track, or 0 */
};

gboolean plenum_rows_agree(const PlenumRow *a, const PlenumRow *b)
{
    if (a->quantity == PLENUM_QUANTITY_MODE)
        return a->mode == b->mode;
    return a->value == b->value || (isnan(a->value) && isnan(b->value));
}

static int compare_times(gconstpointer a, gconstpointer b, gpointer unused)
{
    const PlenumRow *first = a, *second = b;
    return (first->time > second->time) - (first->time < second->time);
}

void plenum_rows_sort(GArray *rows)
{
    g_array_sort_with_data(rows, compare_times, NULL);
}

static guint track_index(PlenumTracks *self, const PlenumRow *row)
{
    guint *slots = g_hash_table_lookup(self->elements, row->element);
    if (!slots) {
        slots = g_new0(guint, PLENUM_N_QUANTITIES);
        g_hash_table_insert(self->elements, (gpointer)row->element, slots);
    }
    if (!slots[row->quantity]) {
        g_array_set_size(self->tracks, self->tracks->len + 1);
        slots[row->quantity] = self->tracks->len;
    }
    return slots[row->quantity] - 1;
}

static void sort_by_time(PlenumRow *rows, guint count)
{
    for (guint i = 1; i < count; i++) {
        if (rows[i].time < rows[i - 1].time) {
            g_qsort_with_data(rows, (int)count, sizeof *rows, compare_times, NULL);
            return;
        }
    }
}

PlenumTracks *plenum_tracks_new(const GArray *rows)
{
    PlenumTracks *self = g_new(PlenumTracks, 1);
    self->rows = g_new0(PlenumRow, rows->len + 1);
    self->tracks = g_array_new(FALSE, TRUE, sizeof(PlenumTrack));
    self->elements = g_hash_table_new_full(NULL, NULL, NULL, g_free);

    g_autofree guint *owners = g_new(guint, rows->len + 1);
    for (guint i = 0; i < rows->len; i++) {
        owners[i] = track_index(self, &g_array_index(rows, PlenumRow, i));
        g_array_index(self->tracks, PlenumTrack, owners[i]).count++;
    }

    g_autofree guint *ends = g_new0(guint, self->tracks->len + 1);
    for (guint i = 0; i < self->tracks->len; i++) {
        PlenumTrack *track = &g_array_index(self->tracks, PlenumTrack, i);
        track->rows = self->rows + ends[i];
        ends[i + 1] = ends[i] + track->count;
    }
    for (guint i = 0; i < rows->len; i++)
        self->rows[ends[owners[i]]++] = g_array_index(rows, PlenumRow, i);
    for (guint i = 0; i < self->tracks->len; i++) {
        guint count = plenum_tracks_get(self, i).count;
        sort_by_time(self->rows + ends[i] - count, count);
    }
    return self;
}

void plenum_tracks_free(PlenumTracks *tracks)
{
    if (!tracks)
        return;
    g_free(tracks->rows);
    g_array_unref(tracks->tracks);
    g_hash_table_unref(tracks->elements);
    g_free(tracks);
}

guint plenum_tracks_count(const PlenumTracks *tracks)
{
    return tracks->tracks->len;
}

PlenumTrack plenum_tracks_get(const PlenumTracks *tracks, guint index)
{
    return g_array_index(tracks->tracks, PlenumTrack, index);
}

PlenumTrack plenum_tracks_find(const PlenumTracks *tracks, const char *element,
                               PlenumQuantity quantity)
{
    const guint *slots = g_hash_table_lookup(tracks->elements, element);
    if (!slots || quantity >= PLENUM_N_QUANTITIES || !slots[quantity])
        return (PlenumTrack){NULL, 0};
    return plenum_tracks_get(tracks, slots[quantity] - 1);
}

const PlenumRow *plenum_track_row(PlenumTrack track, double time, PlenumSide side)
{
    gboolean inclusive = side == PLENUM_SIDE_AFTER || time <= 0;
    guint low = 0, high = track.count;
    while (low < high) {
        guint middle = low + (high - low) / 2;
        if (track.rows[middle].time < time || (inclusive && track.rows[middle].time == time))
            low = middle + 1;
        else
            high = middle;
    }
    return low ? &track.rows[low - 1] : NULL;
}

double plenum_track_value(PlenumTrack track, double time, PlenumSide side)
{
    const PlenumRow *row = plenum_track_row(track, time, side);
    if (!row)
        return NAN;
    const PlenumRow *next = row + 1;
    if (next == track.rows + track.count || !next->ramp || isnan(next->value))
        return row->value;
    return row->value + (next->value - row->value) * (time - row->time) / (next->time - row->time);
}

PlenumMode plenum_track_mode(PlenumTrack track, double time, PlenumSide side, PlenumMode fallback)
{
    const PlenumRow *row = plenum_track_row(track, time, side);
    return row ? row->mode : fallback;
}

double plenum_tracks_held_pressure(const PlenumTracks *tracks, const char *node, double time,
                                   PlenumSide side)
{
    PlenumTrack pressures = plenum_tracks_find(tracks, node, PLENUM_QUANTITY_PRESSURE);
    const PlenumRow *pressure = plenum_track_row(pressures, time, side);
    if (!pressure)
        return NAN;
    const PlenumRow *inflow =
        plenum_track_row(plenum_tracks_find(tracks, node, PLENUM_QUANTITY_INFLOW), time, side);
    if (inflow && !isnan(inflow->value) && inflow->time > pressure->time)
        return NAN;
    return plenum_track_value(pressures, time, side);
}
