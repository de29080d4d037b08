#include "bounds-private.h"

#include "series-private.h"

static int compare_times(gconstpointer a, gconstpointer b)
{
    double first = *(const double *)a, second = *(const double *)b;
    return (first > second) - (first < second);
}

static GArray *new_times(double end)
{
    GArray *times = g_array_new(FALSE, FALSE, sizeof(double));
    return g_array_append_vals(times, (double[]){0, end}, 2);
}

static void add_time(GArray *times, double time, double end)
{
    if (time > 0 && time < end)
        g_array_append_val(times, time);
}

static void add_track_times(GArray *times, PlenumTrack track, double end)
{
    for (guint i = 0; i < track.count; i++)
        add_time(times, track.rows[i].time, end);
}

/* Sorts them, and keeps one of each. */
static void order_times(GArray *times)
{
    g_array_sort(times, compare_times);
    double *all = &g_array_index(times, double, 0);
    guint kept = 1;
    for (guint i = 1; i < times->len; i++)
        if (all[i] != all[kept - 1])
            all[kept++] = all[i];
    g_array_set_size(times, kept);
}

/* A node follows its pressure rows or its inflow rows, never both. */
static double value_in_force(const PlenumTracks *tracks, const char *element,
                             PlenumQuantity quantity, double time, PlenumSide side)
{
    if (quantity == PLENUM_QUANTITY_PRESSURE)
        return plenum_tracks_held_pressure(tracks, element, time, side);
    if (quantity == PLENUM_QUANTITY_INFLOW &&
        !isnan(plenum_tracks_held_pressure(tracks, element, time, side)))
        return NAN;
    return plenum_track_value(plenum_tracks_find(tracks, element, quantity), time, side);
}

GArray *plenum_bounds_of_rows(const PlenumTracks *tracks, const char *element,
                              PlenumQuantity quantity, double end)
{
    PlenumTrack track = plenum_tracks_find(tracks, element, quantity);
    if (!track.count)
        return NULL;
    g_autoptr(GArray) times = new_times(end);
    add_track_times(times, track, end);
    add_track_times(times, plenum_tracks_find(tracks, element, PLENUM_QUANTITY_PRESSURE), end);
    add_track_times(times, plenum_tracks_find(tracks, element, PLENUM_QUANTITY_INFLOW), end);
    order_times(times);

    GArray *points = plenum_points_new();
    for (guint i = 0; i < times->len; i++) {
        double time = g_array_index(times, double, i);
        for (PlenumSide side = PLENUM_SIDE_BEFORE; side <= PLENUM_SIDE_AFTER; side++)
            plenum_points_add(points, time, value_in_force(tracks, element, quantity, time, side));
    }
    return points;
}

static GArray *collect_limits(const PlenumNetwork *network, const PlenumScenario *scenario,
                              const char *element, PlenumLimitQuantity quantity)
{
    GArray *limits = g_array_new(FALSE, FALSE, sizeof(PlenumLimit));
    for (guint i = 0; i < scenario->limits->len; i++) {
        const PlenumLimit *limit = &g_array_index(scenario->limits, PlenumLimit, i);
        if (limit->element == element && limit->quantity == quantity)
            g_array_append_vals(limits, limit, 1);
    }
    int index = quantity == PLENUM_LIMIT_PRESSURE ? plenum_network_find_node(network, element) : -1;
    const PlenumNode *node = index < 0 ? NULL : plenum_network_node(network, index);
    if (node && !(isnan(node->pressure_min) && isnan(node->pressure_max))) {
        PlenumLimit own = {.to = NAN, .min = node->pressure_min, .max = node->pressure_max};
        g_array_append_val(limits, own);
    }
    return limits;
}

/* Of the limits that hold throughout the span. Either end may be NAN. */
static PlenumSpan strictest(const GArray *limits, double from, double to)
{
    PlenumSpan allowed = {NAN, NAN};
    for (guint i = 0; i < limits->len; i++) {
        const PlenumLimit *limit = &g_array_index(limits, PlenumLimit, i);
        if (limit->from <= from && !(limit->to < to))
            allowed = (PlenumSpan){fmax(allowed.low, limit->min), fmin(allowed.high, limit->max)};
    }
    return allowed;
}

static void add_stretch(GArray *lower, GArray *upper, const GArray *limits, double from, double to)
{
    PlenumSpan allowed = strictest(limits, from, to);
    plenum_points_add(lower, from, allowed.low);
    plenum_points_add(lower, to, allowed.low);
    plenum_points_add(upper, from, allowed.high);
    plenum_points_add(upper, to, allowed.high);
}

gboolean plenum_bounds_of_limits(const PlenumNetwork *network, const PlenumScenario *scenario,
                                 const char *element, PlenumLimitQuantity quantity, double end,
                                 GArray **lower, GArray **upper)
{
    g_autoptr(GArray) limits = collect_limits(network, scenario, element, quantity);
    if (!limits->len)
        return FALSE;
    g_autoptr(GArray) times = new_times(end);
    for (guint i = 0; i < limits->len; i++) {
        add_time(times, g_array_index(limits, PlenumLimit, i).from, end);
        add_time(times, g_array_index(limits, PlenumLimit, i).to, end);
    }
    order_times(times);

    *lower = plenum_points_new();
    *upper = plenum_points_new();
    for (guint i = 0; i < times->len; i++) {
        double time = g_array_index(times, double, i);
        /* A limit may hold for one instant only. */
        add_stretch(*lower, *upper, limits, time, time);
        if (i + 1 < times->len)
            add_stretch(*lower, *upper, limits, time, g_array_index(times, double, i + 1));
    }
    return TRUE;
}

PlenumSpan plenum_bounds_of_pressure(const PlenumNetwork *network, const PlenumScenario *scenario,
                                     const char *node, double time)
{
    g_autoptr(GArray) limits = collect_limits(network, scenario, node, PLENUM_LIMIT_PRESSURE);
    return strictest(limits, time, time);
}
