/* The key to the canvas: its symbols and its colour scale. */
#pragma once

#include "axis.h"
#include "painter.h"
#include "view-state.h"

#define PLENUM_LEGEND_WIDTH 124 /* px */

/* Fills a column that starts at x. */
void plenum_legend_draw(const PlenumPainter *painter, PlenumViewState *state, PlenumSpan pressures,
                        double x, double height);
