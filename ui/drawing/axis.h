/* Spans of values, and round ticks for them. */
#pragma once

#include <glib.h>
#include <math.h>

typedef struct {
    double low;
    double high;
} PlenumSpan;

#define PLENUM_SPAN_EMPTY ((PlenumSpan){INFINITY, -INFINITY})

/* Ignores NAN. */
void plenum_span_include(PlenumSpan *span, double value);

/* Widens a narrower span about its middle, so that noise does not fill the scale. */
PlenumSpan plenum_span_at_least(PlenumSpan span, double width);

/* 0 at the low end, 1 at the high end. */
double plenum_span_share(PlenumSpan span, double value);

/* The least round step that parts the length into at most so many intervals. */
double plenum_axis_step(double length, double intervals);

/* The same for a length in s, round on the clock. */
double plenum_axis_time_step(double length, double intervals);
