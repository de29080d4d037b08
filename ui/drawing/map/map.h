/* Where a network's elements lie on the screen, in px. */
#pragma once

#include "axis.h"
#include "model/network.h"

typedef struct PlenumMap PlenumMap;

typedef struct {
    guint from; /* node indices */
    guint to;
    const PlenumPoint *points; /* from end to end; they move with the view */
    guint count;
    double length;
} PlenumRoute;

/* In the network's coordinates. */
typedef struct {
    PlenumSpan x;
    PlenumSpan y;
} PlenumBounds;

/* Of its nodes and bends. With no node that has a place, the middle is NAN. */
PlenumBounds plenum_bounds_of(const PlenumNetwork *network);
PlenumPoint plenum_bounds_middle(PlenumBounds bounds);

/* The network must outlive the map, and each node must have a place. */
PlenumMap *plenum_map_new(const PlenumNetwork *network);
void plenum_map_free(PlenumMap *map);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PlenumMap, plenum_map_free)

/* Shows another network, or the same one after a change, from the same viewpoint. */
void plenum_map_set_network(PlenumMap *map, const PlenumNetwork *network);
const PlenumNetwork *plenum_map_network(const PlenumMap *map);

void plenum_map_fit(PlenumMap *map, double width, double height);
void plenum_map_pan(PlenumMap *map, double dx, double dy);
void plenum_map_zoom(PlenumMap *map, double factor, PlenumPoint fixed);

/* A place is in the network's coordinates, a point in px. */
PlenumPoint plenum_map_to_screen(const PlenumMap *map, PlenumPoint place);
PlenumPoint plenum_map_from_screen(const PlenumMap *map, PlenumPoint point);

/* In px per unit of the network's coordinates. */
double plenum_map_scale(const PlenumMap *map);

/* The grid has a round step in the network's coordinates, which follows the zoom. */
double plenum_map_grid_step(const PlenumMap *map);

/* To the grid, or else to the few digits that the eye can tell. */
PlenumPoint plenum_map_round(const PlenumMap *map, PlenumPoint place, gboolean to_grid);

PlenumPoint plenum_map_node(const PlenumMap *map, guint node);
const PlenumRoute *plenum_map_route(const PlenumMap *map, guint arc);

/* The point at this share of the length, and, if asked for, the direction there. */
PlenumPoint plenum_route_point(const PlenumRoute *route, double share, double *angle);

/* The point of a node or the middle of an arc. FALSE if there is no such element. */
gboolean plenum_map_locate(const PlenumMap *map, const char *id, PlenumPoint *point);

/* Not hypot(), whose care for overflow would take a good part of a frame. */
static inline double plenum_point_distance(PlenumPoint a, PlenumPoint b)
{
    return sqrt((b.x - a.x) * (b.x - a.x) + (b.y - a.y) * (b.y - a.y));
}

static inline PlenumPoint plenum_point_between(PlenumPoint a, PlenumPoint b, double share)
{
    return (PlenumPoint){a.x + (b.x - a.x) * share, a.y + (b.y - a.y) * share};
}

static inline guint plenum_count_bends(const PlenumArc *arc)
{
    return arc->bends ? arc->bends->len : 0;
}
