#include "map.h"

#define MOST_WITH_MARGIN 100 /* nodes; a larger network has no labels to make room for */
#define MARGIN 44            /* px */
#define LANE_WIDTH 30        /* px between parallel arcs */
#define LEAST_GRID_STEP 16   /* px */
#define MIN_ZOOM 0.02        /* relative to the fitted view */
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

PlenumPoint plenum_map_to_screen(const PlenumMap *map, PlenumPoint place)
{
    return (PlenumPoint){map->origin.x + place.x * map->scale,
                         map->origin.y - place.y * map->scale};
}

PlenumPoint plenum_map_from_screen(const PlenumMap *map, PlenumPoint point)
{
    return (PlenumPoint){(point.x - map->origin.x) / map->scale,
                         (map->origin.y - point.y) / map->scale};
}

double plenum_map_scale(const PlenumMap *map)
{
    return map->scale;
}

double plenum_map_grid_step(const PlenumMap *map)
{
    return plenum_axis_step(LEAST_GRID_STEP / map->scale, 1);
}

/* Dividing by a whole number gives 0.3, where multiplying by 0.1 would not. Adding zero mends -0.
 */
static double round_to(double value, double step)
{
    return (step < 1 ? round(value / step) / round(1 / step) : round(value / step) * step) + 0.0;
}

PlenumPoint plenum_map_round(const PlenumMap *map, PlenumPoint place, gboolean to_grid)
{
    double step = to_grid ? plenum_map_grid_step(map) : plenum_axis_step(0.25 / map->scale, 1);
    return (PlenumPoint){round_to(place.x, step), round_to(place.y, step)};
}

static void project_route(PlenumMap *map, guint index, PlenumPoint *points)
{
    const PlenumArc *arc = plenum_network_arc(map->network, index);
    PlenumRoute *route = &map->routes[index];
    PlenumPoint from = map->nodes[route->from], to = map->nodes[route->to];
    guint count = 0;

    points[count++] = from;
    for (guint i = 0; i < plenum_count_bends(arc); i++)
        points[count++] = plenum_map_to_screen(map, g_array_index(arc->bends, PlenumPoint, i));
    for (guint i = 0; map->lanes[index] != 0 && i < LANE_CORNERS; i++) {
        double shift =
            map->lanes[index] * fmin(LANE_WIDTH / fmax(plenum_point_distance(from, to), 1), 0.6);
        PlenumPoint corner = plenum_point_between(from, to, i ? 0.8 : 0.2);
        points[count++] =
            (PlenumPoint){corner.x - (to.y - from.y) * shift, corner.y + (to.x - from.x) * shift};
    }
    points[count++] = to;

    *route = (PlenumRoute){route->from, route->to, points, count};
    for (guint i = 1; i < count; i++)
        route->length += plenum_point_distance(points[i - 1], points[i]);
}

static void project(PlenumMap *map)
{
    for (guint i = 0; i < map->network->nodes->len; i++) {
        const PlenumNode *node = plenum_network_node(map->network, i);
        map->nodes[i] = plenum_map_to_screen(map, (PlenumPoint){node->x, node->y});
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
        pairs[i] = plenum_count_bends(plenum_network_arc(map->network, i)) ? -1 - (gint64)i : pair;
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

static void free_places(PlenumMap *map)
{
    g_free(map->nodes);
    g_free(map->routes);
    g_free(map->route_points);
    g_free(map->lanes);
}

void plenum_map_set_network(PlenumMap *map, const PlenumNetwork *network)
{
    guint n_points = 0;
    free_places(map);
    map->network = network;
    map->nodes = g_new0(PlenumPoint, network->nodes->len);
    map->routes = g_new0(PlenumRoute, network->arcs->len);
    map->lanes = g_new0(double, network->arcs->len);
    for (guint i = 0; i < network->arcs->len; i++) {
        const PlenumArc *arc = plenum_network_arc(network, i);
        map->routes[i].from = plenum_network_find_node(network, arc->from);
        map->routes[i].to = plenum_network_find_node(network, arc->to);
        n_points += 2 + LANE_CORNERS + plenum_count_bends(arc);
    }
    map->route_points = g_new0(PlenumPoint, n_points);
    assign_lanes(map);
    project(map);
}

const PlenumNetwork *plenum_map_network(const PlenumMap *map)
{
    return map->network;
}

PlenumMap *plenum_map_new(const PlenumNetwork *network)
{
    PlenumMap *map = g_new0(PlenumMap, 1);
    plenum_map_set_network(map, network);
    plenum_map_fit(map, 0, 0);
    return map;
}

void plenum_map_free(PlenumMap *map)
{
    free_places(map);
    g_free(map);
}

static void enclose(PlenumBounds *bounds, PlenumPoint place)
{
    plenum_span_include(&bounds->x, place.x);
    plenum_span_include(&bounds->y, place.y);
}

PlenumBounds plenum_bounds_of(const PlenumNetwork *network)
{
    PlenumBounds bounds = {PLENUM_SPAN_EMPTY, PLENUM_SPAN_EMPTY};
    for (guint i = 0; i < network->nodes->len; i++) {
        const PlenumNode *node = plenum_network_node(network, i);
        enclose(&bounds, (PlenumPoint){node->x, node->y});
    }
    for (guint i = 0; i < network->arcs->len; i++) {
        const PlenumArc *arc = plenum_network_arc(network, i);
        for (guint bend = 0; bend < plenum_count_bends(arc); bend++)
            enclose(&bounds, g_array_index(arc->bends, PlenumPoint, bend));
    }
    return bounds;
}

PlenumPoint plenum_bounds_middle(PlenumBounds bounds)
{
    return (PlenumPoint){bounds.x.low / 2 + bounds.x.high / 2,
                         bounds.y.low / 2 + bounds.y.high / 2};
}

void plenum_map_fit(PlenumMap *map, double width, double height)
{
    PlenumBounds bounds = plenum_bounds_of(map->network);
    double scale = fmin(
        fmax(width - 4 * MARGIN, MARGIN) / (bounds.x.high - bounds.x.low),
        fmax(height - MARGIN * (map->network->nodes->len > MOST_WITH_MARGIN ? 0.5 : 2), MARGIN) /
            (bounds.y.high - bounds.y.low));
    PlenumPoint centre =
        map->network->nodes->len ? plenum_bounds_middle(bounds) : (PlenumPoint){0, 0};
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
    map->origin = plenum_point_between(fixed, map->origin, scale / map->scale);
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
    for (; leg + 2 < route->points + route->count && left > plenum_point_distance(leg[0], leg[1]);
         leg++)
        left -= plenum_point_distance(leg[0], leg[1]);
    if (angle)
        *angle = atan2(leg[1].y - leg[0].y, leg[1].x - leg[0].x);
    return plenum_point_between(leg[0], leg[1],
                                left > 0 ? left / plenum_point_distance(leg[0], leg[1]) : 0);
}

gboolean plenum_map_locate(const PlenumMap *map, const char *id, PlenumPoint *point)
{
    int node = plenum_network_find_node(map->network, id);
    int arc = plenum_network_find_arc(map->network, id);
    if (node >= 0)
        *point = map->nodes[node];
    else if (arc >= 0)
        *point = plenum_route_point(&map->routes[arc], 0.5, NULL);
    return node >= 0 || arc >= 0;
}
