#include "series.h"

#include "physics/targets.h"
#include "symbols.h"

#include <glib/gi18n-lib.h>
#include <math.h>

typedef struct {
    PlenumViewState *state;
    PlenumResult *result;
    PlenumDimension dimension;
    GArray *all;
} Collection;

static void clear_series(gpointer series)
{
    g_array_unref(((PlenumSeries *)series)->points);
}

static GArray *add_series(Collection *collection, const char *label, PlenumSeriesKind kind,
                          PlenumColor color)
{
    PlenumSeries series = {label, kind, color, g_array_new(FALSE, FALSE, sizeof(PlenumPoint))};
    g_array_append_val(collection->all, series);
    return series.points;
}

static void add_point(GArray *points, double time, double value)
{
    PlenumPoint point = {time, value};
    g_array_append_val(points, point);
}

/* `value` points into the first sample; it lies at the same place in all the others. */
static void add_measured(Collection *collection, const char *label, PlenumColor color,
                         const float *value)
{
    GArray *points = add_series(collection, label, PLENUM_SERIES_MEASURED, color);
    ptrdiff_t place = value - plenum_result_sample(collection->result, 0)->values;
    for (guint i = 0, count = plenum_result_count(collection->result); i < count; i++) {
        const PlenumSample *sample = plenum_result_sample(collection->result, i);
        add_point(points, sample->time, sample->values[place]);
    }
}

static void add_target(Collection *collection, const PlenumArc *arc, PlenumQuantity quantity)
{
    PlenumTrack track =
        plenum_tracks_find(plenum_view_state_tracks(collection->state), arc->id, quantity);
    if (!track.count || plenum_quantity_dimension(quantity) != collection->dimension)
        return;

    double horizon = plenum_view_state_horizon(collection->state);
    GArray *points =
        add_series(collection, plenum_choice_key(&plenum_quantities, quantity),
                   plenum_target(arc->type, quantity).is_maximum ? PLENUM_SERIES_MAXIMUM
                                                                 : PLENUM_SERIES_MINIMUM,
                   plenum_target_color(arc->type, quantity));
    for (guint i = 0; i <= track.count; i++) {
        double time = i < track.count ? fmin(track.rows[i].time, horizon) : horizon;
        add_point(points, time, plenum_track_value(track, time, PLENUM_SIDE_BEFORE));
        add_point(points, time, plenum_track_value(track, time, PLENUM_SIDE_AFTER));
    }
}

static void add_limit(Collection *collection, const PlenumLimit *limit)
{
    double end = fmin(limit->to, plenum_view_state_horizon(collection->state));
    for (int is_maximum = 0; is_maximum <= 1; is_maximum++) {
        double bound = is_maximum ? limit->max : limit->min;
        if (isnan(bound))
            continue;
        GArray *points = add_series(collection, is_maximum ? _("upper limit") : _("lower limit"),
                                    is_maximum ? PLENUM_SERIES_MAXIMUM : PLENUM_SERIES_MINIMUM,
                                    PLENUM_COLOR_DIM);
        add_point(points, limit->from, bound);
        add_point(points, end, bound);
    }
}

static void add_limits(Collection *collection)
{
    const GArray *limits = plenum_view_state_scenario(collection->state)->limits;
    gboolean of_flow = collection->dimension == PLENUM_DIMENSION_FLOW;
    for (guint i = 0; i < limits->len; i++) {
        const PlenumLimit *limit = &g_array_index(limits, PlenumLimit, i);
        if (limit->element == plenum_view_state_selection(collection->state) &&
            (limit->quantity == PLENUM_LIMIT_FLOW) == of_flow)
            add_limit(collection, limit);
    }
}

static void add_arc(Collection *collection, const PlenumSample *first, guint index)
{
    const PlenumNetwork *network = plenum_view_state_network(collection->state);
    const PlenumArc *arc = plenum_network_arc(network, index);
    if (collection->dimension == PLENUM_DIMENSION_FLOW) {
        add_measured(collection, _("flow"), PLENUM_COLOR_GREEN, &first->flow[index]);
    } else {
        add_measured(collection, _("inlet"), PLENUM_COLOR_BLUE,
                     &first->pressure[plenum_network_find_node(network, arc->from)]);
        add_measured(collection, _("outlet"), PLENUM_COLOR_VERMILION,
                     &first->pressure[plenum_network_find_node(network, arc->to)]);
    }
    for (PlenumQuantity target = 0; target < PLENUM_N_TARGETS; target++)
        add_target(collection, arc, target);
}

static void add_node(Collection *collection, const PlenumSample *first, guint index)
{
    const PlenumNetwork *network = plenum_view_state_network(collection->state);
    const PlenumNode *node = plenum_network_node(network, index);
    int boundary = plenum_result_layout(collection->result)->boundary[index];

    if (collection->dimension == PLENUM_DIMENSION_PRESSURE) {
        add_measured(collection, _("pressure"), PLENUM_COLOR_BLUE, &first->pressure[index]);
        add_limit(collection,
                  &(PlenumLimit){.to = NAN, .min = node->pressure_min, .max = node->pressure_max});
    } else if (boundary >= 0) {
        add_measured(collection, _("inflow"), PLENUM_COLOR_GREEN, &first->inflow[boundary]);
    } else {
        for (guint i = 0; i < network->arcs->len; i++) {
            const PlenumArc *arc = plenum_network_arc(network, i);
            if (arc->from == node->id || arc->to == node->id)
                add_measured(collection, arc->id, collection->all->len % PLENUM_N_HUES,
                             &first->flow[i]);
        }
    }
}

GArray *plenum_series_collect(PlenumViewState *state, PlenumDimension dimension)
{
    Collection collection = {state, plenum_view_state_result(state), dimension,
                             g_array_new(FALSE, FALSE, sizeof(PlenumSeries))};
    g_array_set_clear_func(collection.all, clear_series);
    if (!plenum_view_state_sample(state))
        return collection.all;

    const PlenumSample *first = plenum_result_sample(collection.result, 0);
    int node = plenum_view_state_selected_node(state), arc = plenum_view_state_selected_arc(state);
    if (node >= 0)
        add_node(&collection, first, node);
    else if (arc >= 0)
        add_arc(&collection, first, arc);
    add_limits(&collection);
    return collection.all;
}

double plenum_series_value(const PlenumSeries *series, double time)
{
    for (guint i = series->points->len; i-- > 0;) {
        const PlenumPoint *point = &g_array_index(series->points, PlenumPoint, i);
        gboolean is_last = i + 1 == series->points->len;
        if (point->x > time)
            continue;
        /* Like the other views, show the last sample and make up nothing between two. */
        if (series->kind == PLENUM_SERIES_MEASURED || point->x == time)
            return point->y;
        return is_last ? NAN
                       : point->y +
                             (point[1].y - point->y) * (time - point->x) / (point[1].x - point->x);
    }
    return NAN;
}
