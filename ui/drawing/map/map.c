#include "map.h"

#include <math.h>

#define MOST_WITH_MARGIN 100 /* nodes; a larger network has no labels to make room for */
#define MARGIN 44            /* px */
#define LANE_WIDTH 30        /* px between parallel arcs */
#define REACH 10             /* px from the pointer to what it picks */
#define MIN_ZOOM 0.2         /* relative to the fitted view */
#define MAX_ZOOM 5000

/* An arc without bends has two corners of its own, which part it from its parallels. */
#define LANE_CORNERS 2

struct PlenumMap {
    const PlenumNetwork *network;
    double scale; /* px per unit of the network's coordinates */
    double fitted_scale;
    PlenumPoint origin;
    PlenumPoint *nodes;
    PlenumRoute *routes;
    PlenumPoint *route_points;
    double *lanes; /* per arc, in lane widths to its right */
};

static double distance(PlenumPoint a, PlenumPoint b)
{
    return hypot(b.x - a.x, b.y - a.y);
}

static PlenumPoint between(PlenumPoint a, PlenumPoint b, double share)
{
    return (PlenumPoint){a.x + (b.x - a.x) * share, a.y + (b.y - a.y) * share};
}

static guint count_bends(const PlenumArc *arc)
{
    return arc->bends ? arc->bends->len : 0;
}

static PlenumPoint to_screen(const PlenumMap *map, double x, double y)
{
    return (PlenumPoint){map->origin.x + x * map->scale, map->origin.y - y * map->scale};
}

static void project_route(PlenumMap *map, guint index, PlenumPoint *points)
{
    const PlenumArc *arc = plenum_network_arc(map->network, index);
    PlenumRoute *route = &map->routes[index];
    PlenumPoint from = map->nodes[route->from], to = map->nodes[route->to];
    guint count = 0;

    points[count++] = from;
    for (guint i = 0; i < count_bends(arc); i++) {
        PlenumPoint bend = g_array_index(arc->bends, PlenumPoint, i);
        points[count++] = to_screen(map, bend.x, bend.y);
    }
    for (guint i = 0; map->lanes[index] != 0 && i < LANE_CORNERS; i++) {
        double shift = map->lanes[index] * fmin(LANE_WIDTH / fmax(distance(from, to), 1), 0.6);
        PlenumPoint corner = between(from, to, i ? 0.8 : 0.2);
        points[count++] =
            (PlenumPoint){corner.x - (to.y - from.y) * shift, corner.y + (to.x - from.x) * shift};
    }
    points[count++] = to;

    *route = (PlenumRoute){route->from, route->to, points, count};
    for (guint i = 1; i < count; i++)
        route->length += distance(points[i - 1], points[i]);
}

static void project(PlenumMap *map)
{
    for (guint i = 0; i < map->network->nodes->len; i++) {
        const PlenumNode *node = plenum_network_node(map->network, i);
        map->nodes[i] = to_screen(map, node->x, node->y);
    }
    PlenumPoint *points = map->route_points;
    for (guint i = 0; i < map->network->arcs->len; i++) {
        project_route(map, i, points);
        points += map->routes[i].count;
    }
}

/* Spreads the straight arcs between two nodes evenly about the line that joins them. */
static void assign_lanes(PlenumMap *map)
{
    guint n_arcs = map->network->arcs->len;
    g_autoptr(GHashTable) counts = g_hash_table_new(g_int64_hash, g_int64_equal);
    g_autofree gint64 *pairs = g_new(gint64, n_arcs);

    for (guint i = 0; i < n_arcs; i++) {
        const PlenumRoute *route = &map->routes[i];
        gint64 pair = (gint64)MIN(route->from, route->to) * map->network->nodes->len +
                      MAX(route->from, route->to);
        pairs[i] = count_bends(plenum_network_arc(map->network, i)) ? -1 - (gint64)i : pair;
        guint earlier = GPOINTER_TO_UINT(g_hash_table_lookup(counts, &pairs[i]));
        map->lanes[i] = earlier;
        g_hash_table_insert(counts, &pairs[i], GUINT_TO_POINTER(earlier + 1));
    }
    for (guint i = 0; i < n_arcs; i++) {
        map->lanes[i] -= (GPOINTER_TO_UINT(g_hash_table_lookup(counts, &pairs[i])) - 1) / 2.0;
        if (map->routes[i].from > map->routes[i].to)
            map->lanes[i] *= -1;
    }
}

PlenumMap *plenum_map_new(const PlenumNetwork *network)
{
    PlenumMap *map = g_new0(PlenumMap, 1);
    guint n_points = 0;
    map->network = network;
    map->nodes = g_new0(PlenumPoint, network->nodes->len);
    map->routes = g_new0(PlenumRoute, network->arcs->len);
    map->lanes = g_new0(double, network->arcs->len);
    for (guint i = 0; i < network->arcs->len; i++) {
        const PlenumArc *arc = plenum_network_arc(network, i);
        map->routes[i].from = plenum_network_find_node(network, arc->from);
        map->routes[i].to = plenum_network_find_node(network, arc->to);
        n_points += 2 + LANE_CORNERS + count_bends(arc);
    }
    map->route_points = g_new0(PlenumPoint, n_points);
    assign_lanes(map);
    plenum_map_fit(map, 0, 0);
    return map;
}

void plenum_map_free(PlenumMap *map)
{
    g_free(map->nodes);
    g_free(map->routes);
    g_free(map->route_points);
    g_free(map->lanes);
    g_free(map);
}

static void enclose(PlenumPoint point, PlenumPoint *low, PlenumPoint *high)
{
    *low = (PlenumPoint){fmin(low->x, point.x), fmin(low->y, point.y)};
    *high = (PlenumPoint){fmax(high->x, point.x), fmax(high->y, point.y)};
}

void plenum_map_fit(PlenumMap *map, double width, double height)
{
    PlenumPoint low = {INFINITY, INFINITY}, high = {-INFINITY, -INFINITY};
    for (guint i = 0; i < map->network->nodes->len; i++) {
        const PlenumNode *node = plenum_network_node(map->network, i);
        enclose((PlenumPoint){node->x, node->y}, &low, &high);
    }
    for (guint i = 0; i < map->network->arcs->len; i++) {
        const PlenumArc *arc = plenum_network_arc(map->network, i);
        for (guint bend = 0; bend < count_bends(arc); bend++)
            enclose(g_array_index(arc->bends, PlenumPoint, bend), &low, &high);
    }
    double scale = fmin(
        fmax(width - 4 * MARGIN, MARGIN) / (high.x - low.x),
        fmax(height - MARGIN * (map->network->nodes->len > MOST_WITH_MARGIN ? 0.5 : 2), MARGIN) /
            (high.y - low.y));
    PlenumPoint centre = between(low, high, 0.5);
    map->scale = map->fitted_scale = isnormal(scale) ? scale : 1;
    map->origin =
        (PlenumPoint){width / 2 - centre.x * map->scale, height / 2 + centre.y * map->scale};
    project(map);
}

void plenum_map_pan(PlenumMap *map, double dx, double dy)
{
    map->origin.x += dx;
    map->origin.y += dy;
    project(map);
}

void plenum_map_zoom(PlenumMap *map, double factor, PlenumPoint fixed)
{
    double scale =
        CLAMP(map->scale * factor, MIN_ZOOM * map->fitted_scale, MAX_ZOOM * map->fitted_scale);
    map->origin = between(fixed, map->origin, scale / map->scale);
    map->scale = scale;
    project(map);
}

PlenumPoint plenum_map_node(const PlenumMap *map, guint node)
{
    return map->nodes[node];
}

const PlenumRoute *plenum_map_route(const PlenumMap *map, guint arc)
{
    return &map->routes[arc];
}

PlenumPoint plenum_route_point(const PlenumRoute *route, double share, double *angle)
{
    const PlenumPoint *leg = route->points;
    double left = share * route->length;
    for (; leg + 2 < route->points + route->count && left > distance(leg[0], leg[1]); leg++)
        left -= distance(leg[0], leg[1]);
    if (angle)
        *angle = atan2(leg[1].y - leg[0].y, leg[1].x - leg[0].x);
    return between(leg[0], leg[1], left > 0 ? left / distance(leg[0], leg[1]) : 0);
}

static double distance_to_leg(PlenumPoint point, PlenumPoint a, PlenumPoint b)
{
    double dx = b.x - a.x, dy = b.y - a.y;
    double share = ((point.x - a.x) * dx + (point.y - a.y) * dy) / fmax(dx * dx + dy * dy, 1e-9);
    return distance(point, between(a, b, CLAMP(share, 0, 1)));
}

typedef struct {
    const char *id;
    double distance;
} Nearest;

static void consider(Nearest *nearest, const char *id, double gap)
{
    if (gap < nearest->distance)
        *nearest = (Nearest){id, gap};
}

const char *plenum_map_pick(const PlenumMap *map, PlenumPoint point)
{
    /* Symbols and nodes lie on top of the lines, so they go first. */
    Nearest mark = {NULL, REACH}, line = {NULL, REACH};
    for (guint i = 0; i < map->network->arcs->len; i++) {
        const PlenumArc *arc = plenum_network_arc(map->network, i);
        const PlenumRoute *route = &map->routes[i];
        if (plenum_arc_type_has_mode(arc->type))
            consider(&mark, arc->id, distance(point, plenum_route_point(route, 0.5, NULL)));
        for (guint leg = 1; leg < route->count; leg++)
            consider(&line, arc->id,
                     distance_to_leg(point, route->points[leg - 1], route->points[leg]));
    }
    for (guint i = 0; i < map->network->nodes->len; i++)
        consider(&mark, plenum_network_node(map->network, i)->id, distance(point, map->nodes[i]));
    return mark.id ? mark.id : line.id;
}
