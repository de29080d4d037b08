/* Orders the stations by their distance from a limit: first by the stations in between, then by
 * arcs. */
#include "optimize/search/moves-private.h"

#define MOST_STATIONS 16

typedef struct {
    guint station;
    guint crossings; /* of other stations, on the way from the bound's element */
    guint hops;
} Distance;

static gint by_distance(gconstpointer a, gconstpointer b)
{
    const Distance *first = a, *second = b;
    return first->crossings != second->crossings ? (int)first->crossings - (int)second->crossings
                                                 : (int)first->hops - (int)second->hops;
}

static gboolean relax(Distance *nodes, guint from, guint to, gboolean is_station)
{
    Distance way = {0, nodes[from].crossings + is_station, nodes[from].hops + 1};
    if (by_distance(&way, &nodes[to]) >= 0)
        return FALSE;
    nodes[to] = way;
    return TRUE;
}

/* Per point; a point that cannot be reached has more crossings than there are stations. */
static Distance *measure_distances(const LinearNetwork *network, guint origin)
{
    const Task *task = network->task;
    Distance *points = g_new0(Distance, network->n_points);
    for (guint i = 0; i < network->n_points; i++)
        points[i].crossings = i == origin ? 0 : task->n_stations + 1;
    for (gboolean changed = TRUE; changed;) {
        changed = FALSE;
        for (guint i = 0; i < network->branches->len; i++) {
            const Branch *branch = plenum_branch(network, i);
            changed |= relax(points, branch->left, branch->right, FALSE) ||
                       relax(points, branch->right, branch->left, FALSE);
        }
        for (guint i = 0; i < task->n_stations; i++)
            changed |= relax(points, task->stations[i].from, task->stations[i].to, TRUE) ||
                       relax(points, task->stations[i].to, task->stations[i].from, TRUE);
    }
    return points;
}

GArray *plenum_stations_around(const LinearModel *model, const Bound *bound, gboolean only_movable,
                               guint *n_near)
{
    const Task *task = model->task;
    const PlenumNetwork *graph = task->input->network;
    int origin = bound->node >= 0
                     ? bound->node
                     : plenum_network_find_node(graph, plenum_network_arc(graph, bound->arc)->to);
    g_autofree Distance *points = measure_distances(model->network, origin);
    g_autoptr(GArray) distances = g_array_new(FALSE, FALSE, sizeof(Distance));
    for (guint i = 0; i < task->n_stations; i++) {
        const Station *station = &task->stations[i];
        gboolean can_move = !only_movable;
        for (PlenumQuantity target = 0; target < PLENUM_N_TARGETS; target++)
            can_move |= station->movable[target];
        Distance distance =
            points[by_distance(&points[station->from], &points[station->to]) < 0 ? station->from
                                                                                 : station->to];
        distance.station = i;
        if (can_move && distance.crossings <= task->n_stations)
            g_array_append_val(distances, distance);
    }
    g_array_sort(distances, by_distance);

    GArray *stations = g_array_new(FALSE, FALSE, sizeof(guint));
    *n_near = 0;
    for (guint i = 0; i < MIN(distances->len, MOST_STATIONS); i++) {
        Distance distance = g_array_index(distances, Distance, i);
        g_array_append_val(stations, distance.station);
        *n_near += !distance.crossings;
    }
    return stations;
}
