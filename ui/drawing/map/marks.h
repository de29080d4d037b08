/* What an editor adds to the picture of the map. */
#pragma once

#include "map.h"
#include "painter.h"
#include "view-state.h"

void plenum_marks_draw_grid(const PlenumMap *map, const PlenumPainter *painter, double width,
                            double height);

/* A handle on each bend of the selected arcs. */
void plenum_marks_draw_bends(const PlenumMap *map, const PlenumPainter *painter,
                             PlenumViewState *state);

/* A sign at each element that has an error or a warning. */
void plenum_marks_draw_problems(const PlenumMap *map, const PlenumPainter *painter,
                                PlenumViewState *state, double width, double height);
