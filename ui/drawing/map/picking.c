#include "picking.h"

#define REACH 10 /* px from the pointer to what it picks */

typedef struct {
    const char *id;
    double gap;
} Nearest;

static void consider(Nearest *nearest, const char *id, double gap)
{
    if (gap < nearest->gap)
        *nearest = (Nearest){id, gap};
}

PlenumFoot plenum_route_foot(const PlenumRoute *route, PlenumPoint point)
{
    PlenumFoot foot = {INFINITY, 0, 0};
    double before = 0;
    for (guint leg = 0; leg + 1 < route->count; leg++) {
        PlenumPoint a = route->points[leg], b = route->points[leg + 1];
        double length = plenum_point_distance(a, b);
        double along = ((point.x - a.x) * (b.x - a.x) + (point.y - a.y) * (b.y - a.y)) /
                       fmax(length * length, 1e-9);
        along = CLAMP(along, 0, 1);
        double gap = plenum_point_distance(point, plenum_point_between(a, b, along));
        if (gap < foot.gap)
            foot = (PlenumFoot){gap, (before + along * length) / fmax(route->length, 1e-9), leg};
        before += length;
    }
    return foot;
}

static Nearest nearest_node(const PlenumMap *map, PlenumPoint point)
{
    const PlenumNetwork *network = plenum_map_network(map);
    Nearest nearest = {NULL, REACH};
    for (guint i = 0; i < network->nodes->len; i++)
        consider(&nearest, plenum_network_node(network, i)->id,
                 plenum_point_distance(point, plenum_map_node(map, i)));
    return nearest;
}

const char *plenum_map_pick_node(const PlenumMap *map, PlenumPoint point)
{
    return nearest_node(map, point).id;
}

const char *plenum_map_pick(const PlenumMap *map, PlenumPoint point)
{
    const PlenumNetwork *network = plenum_map_network(map);
    /* Symbols and nodes lie on top of the lines, so they go first. */
    Nearest mark = nearest_node(map, point), line = {NULL, REACH};
    for (guint i = 0; i < network->arcs->len; i++) {
        const PlenumArc *arc = plenum_network_arc(network, i);
        const PlenumRoute *route = plenum_map_route(map, i);
        if (plenum_arc_type_has_mode(arc->type))
            consider(&mark, arc->id,
                     plenum_point_distance(point, plenum_route_point(route, 0.5, NULL)));
        consider(&line, arc->id, plenum_route_foot(route, point).gap);
    }
    return mark.id ? mark.id : line.id;
}

int plenum_map_pick_bend(const PlenumMap *map, guint arc, PlenumPoint point)
{
    const PlenumPoint *bends = plenum_map_route(map, arc)->points + 1;
    double least = REACH;
    int nearest = -1;
    for (guint i = 0; i < plenum_count_bends(plenum_network_arc(plenum_map_network(map), arc));
         i++) {
        double gap = plenum_point_distance(point, bends[i]);
        if (gap < least) {
            least = gap;
            nearest = (int)i;
        }
    }
    return nearest;
}

static gboolean lies_between(PlenumPoint point, PlenumPoint a, PlenumPoint b)
{
    return (point.x - a.x) * (point.x - b.x) <= 0 && (point.y - a.y) * (point.y - b.y) <= 0;
}

GPtrArray *plenum_map_pick_box(const PlenumMap *map, PlenumPoint a, PlenumPoint b)
{
    const PlenumNetwork *network = plenum_map_network(map);
    GPtrArray *ids = g_ptr_array_new();
    for (guint i = 0; i < network->nodes->len; i++)
        if (lies_between(plenum_map_node(map, i), a, b))
            g_ptr_array_add(ids, (gpointer)plenum_network_node(network, i)->id);
    for (guint i = 0; i < network->arcs->len; i++) {
        const PlenumRoute *route = plenum_map_route(map, i);
        if (lies_between(route->points[0], a, b) &&
            lies_between(route->points[route->count - 1], a, b))
            g_ptr_array_add(ids, (gpointer)plenum_network_arc(network, i)->id);
    }
    return ids;
}
