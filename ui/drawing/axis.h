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

double plenum_span_length(PlenumSpan span);

/* 0 at the low end, 1 at the high end. */
double plenum_span_share(PlenumSpan span, double value);

/* The least round step that parts the length into at most so many intervals. */
double plenum_axis_step(double length, double intervals);

/* The same for a length in s, round on the clock. */
double plenum_axis_time_step(double length, double intervals);

/* The multiples of a step that lie within a span. */
typedef struct {
    double first; /* in steps */
    double step;
    guint count;
} PlenumTicks;

PlenumTicks plenum_axis_ticks(PlenumSpan span, double step);

/* Round values in about so many intervals, and at least two of them. */
PlenumTicks plenum_axis_value_ticks(PlenumSpan span, double intervals);
double plenum_ticks_get(PlenumTicks ticks, guint index);
