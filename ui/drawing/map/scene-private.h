/* One picture of the map in the making. */
#pragma once

#include "map.h"
#include "painter.h"
#include "readings.h"

typedef struct {
    const PlenumMap *map;
    const PlenumPainter *painter;
    const PlenumNetwork *network;
    PlenumViewState *state;
    PlenumReadings readings;
    PlenumSpan pressures;
    double width;
    double height;
    guint nodes_in_view;
    double size; /* of marks: 1 where there is room, less in a crowd */
} PlenumScene;

/* Whether any of the box between two corners is in view, or so near that its mark may be. */
static inline gboolean plenum_scene_shows_box(const PlenumScene *scene, PlenumPoint a,
                                              PlenumPoint b)
{
    const double border = 20; /* px */
    return MAX(a.x, b.x) > -border && MIN(a.x, b.x) < scene->width + border &&
           MAX(a.y, b.y) > -border && MIN(a.y, b.y) < scene->height + border;
}

static inline gboolean plenum_scene_shows(const PlenumScene *scene, PlenumPoint point)
{
    return plenum_scene_shows_box(scene, point, point);
}

/* In px. */
static inline double plenum_scene_node_radius(const PlenumScene *scene)
{
    return 5.5 * scene->size;
}

static inline double plenum_scene_symbol_radius(const PlenumScene *scene)
{
    return 2 + 9 * scene->size;
}

/* Names and values, as many as find room. */
void plenum_scene_draw_labels(const PlenumScene *scene);
