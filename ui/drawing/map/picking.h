/* What lies at a point of the map, or within a box. */
#pragma once

#include "map.h"

/* The id of the element at or near this point, or NULL. */
const char *plenum_map_pick(const PlenumMap *map, PlenumPoint point);

/* The same among the nodes alone. */
const char *plenum_map_pick_node(const PlenumMap *map, PlenumPoint point);

/* The index of the arc's bend at or near this point, or -1. */
int plenum_map_pick_bend(const PlenumMap *map, guint arc, PlenumPoint point);

/* The ids of the nodes between two corners, and of the arcs that join those. */
GPtrArray *plenum_map_pick_box(const PlenumMap *map, PlenumPoint a, PlenumPoint b);

/* The point of a route that is nearest to another. */
typedef struct {
    double gap;   /* px between the two */
    double share; /* of the route's length */
    guint leg;
} PlenumFoot;

PlenumFoot plenum_route_foot(const PlenumRoute *route, PlenumPoint point);
