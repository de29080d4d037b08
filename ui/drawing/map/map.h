/* Where a network's elements lie on the screen, in px. */
#pragma once

#include "model/network.h"

typedef struct PlenumMap PlenumMap;

typedef struct {
    guint from; /* node indices */
    guint to;
    const PlenumPoint *points; /* from end to end; they move with the view */
    guint count;
    double length;
} PlenumRoute;

/* The network must outlive the map, and each node must have a place. */
PlenumMap *plenum_map_new(const PlenumNetwork *network);
void plenum_map_free(PlenumMap *map);

void plenum_map_fit(PlenumMap *map, double width, double height);
void plenum_map_pan(PlenumMap *map, double dx, double dy);
void plenum_map_zoom(PlenumMap *map, double factor, PlenumPoint fixed);

PlenumPoint plenum_map_node(const PlenumMap *map, guint node);
const PlenumRoute *plenum_map_route(const PlenumMap *map, guint arc);

/* The point at this share of the length, and, if asked for, the direction there. */
PlenumPoint plenum_route_point(const PlenumRoute *route, double share, double *angle);

/* The id of the element at or near this point, or NULL. */
const char *plenum_map_pick(const PlenumMap *map, PlenumPoint point);
