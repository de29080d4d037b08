/* The picture of a network at the time cursor. */
#pragma once

#include "axis.h"
#include "map.h"
#include "painter.h"
#include "view-state.h"

/* The map shows the state's network, or a copy of it with other places. The pressures are those at
 * the ends of the colour scale. */
void plenum_map_draw(const PlenumMap *map, const PlenumPainter *painter, PlenumViewState *state,
                     PlenumSpan pressures, double width, double height);

/* The whole network with its legend, from the origin to this size. */
void plenum_map_paint(const PlenumPainter *painter, PlenumViewState *state, double width,
                      double height);
