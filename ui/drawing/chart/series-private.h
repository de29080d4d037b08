/* Lines and bands to plot, in the engine's units. */
#pragma once

#include "axis.h"
#include "model/network.h"
#include "painter.h"

typedef enum {
    PLENUM_SERIES_CURVE,   /* what a run found */
    PLENUM_SERIES_MINIMUM, /* these three follow rows of the timeline */
    PLENUM_SERIES_MAXIMUM,
    PLENUM_SERIES_GIVEN,
    PLENUM_SERIES_LIMITS,      /* shaded below its points and above the upper ones */
    PLENUM_SERIES_LIMIT_MARKS, /* the same, at single places */
    PLENUM_SERIES_RANGE,       /* shaded between the two */
} PlenumSeriesKind;

/* Each array holds PlenumPoint in order of x, where a y of NAN leaves a gap. */
typedef struct {
    char *label;
    PlenumSeriesKind kind;
    PlenumColor color;
    GArray *points;
    GArray *upper;           /* of a band, or NULL */
    GArray *overlaid;        /* the same line in the overlay, or NULL */
    const char *element;     /* whose rows it follows, or NULL */
    PlenumQuantity quantity; /* of those rows */
} PlenumSeries;

void plenum_series_clear(PlenumSeries *series);

GArray *plenum_points_new(void);
void plenum_points_add(GArray *points, double x, double y);

/* On the straight line between two points, and after a step at that very x. NAN where there is no
 * line, as with NULL. */
double plenum_points_value(const GArray *points, double x);

/* The y of the last point that is not after x; NAN beyond the ends. */
double plenum_points_last_value(const GArray *points, double x);

/* The part within the span, cut at its ends. Of the points in each of so many columns, only the
 * first, the lowest, the highest and the last remain. NULL counts as empty. */
GArray *plenum_points_thin(const GArray *points, PlenumSpan span, double columns);

static inline PlenumPoint plenum_points_get(const GArray *points, guint index)
{
    return g_array_index(points, PlenumPoint, index);
}
