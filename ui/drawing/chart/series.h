/* The curves that tell the selected element's story. */
#pragma once

#include "painter.h"
#include "view-state.h"

typedef enum {
    PLENUM_SERIES_MEASURED,
    PLENUM_SERIES_MINIMUM,
    PLENUM_SERIES_MAXIMUM,
} PlenumSeriesKind;

typedef struct {
    const char *label;
    PlenumSeriesKind kind;
    PlenumColor color;
    GArray *points; /* PlenumPoint: time (s) and value, in order of time; NAN leaves a gap */
} PlenumSeries;

/* An array that owns its PlenumSeries: the selection's pressures or flows, then their bounds. */
GArray *plenum_series_collect(PlenumViewState *state, PlenumDimension dimension);

/* NAN where it has none. */
double plenum_series_value(const PlenumSeries *series, double time);
