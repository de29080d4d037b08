/* One panel of a chart: a title with a legend, the curves, and labelled axes. */
#pragma once

#include "axis.h"
#include "style.h"

#define PANEL_MOST_CURVES STYLE_N_CURVES

typedef struct {
    char *name;
    GArray *points; /* PlenumPoint: time (s) and value, in order of time */
} Curve;

/* As wide as the screen, and about this many lines high. */
void panel_print(const char *title, const GArray *curves, PlenumSpan times, guint height);
