/* The plots of a view state, painted without GTK. */
#pragma once

#include "painter.h"
#include "view-state.h"

typedef enum {
    PLENUM_PLOT_ELEMENTS, /* the selection's pressures and flows, with targets, limits and states */
    PLENUM_PLOT_STATES,   /* a strip per regulator, compressor and valve: which target holds it */
    PLENUM_PLOT_LINEPACK, /* the gas in all pipes, with supply and demand */
    PLENUM_PLOT_PROFILE,  /* the pressure along a path through the selection, at the cursor */
    PLENUM_PLOT_ERRORS,   /* the relative errors between the result and the overlay */
} PlenumPlotKind;

/* Axes and legend lie inside the area (px), which should be at least 480 by 200. */
void plenum_figure_paint(const PlenumPainter *painter, PlenumViewState *state, PlenumPlotKind kind,
                         cairo_rectangle_t area);
