#include "axis.h"

#define DAY 86400 /* s */
#define MOST_TICKS 1000

void plenum_span_include(PlenumSpan *span, double value)
{
    span->low = fmin(span->low, value);
    span->high = fmax(span->high, value);
}

PlenumSpan plenum_span_at_least(PlenumSpan span, double width)
{
    if (span.low > span.high)
        return (PlenumSpan){0, width};
    double lack = fmax(width - (span.high - span.low), 0);
    return (PlenumSpan){span.low - lack / 2, span.high + lack / 2};
}

double plenum_span_length(PlenumSpan span)
{
    return span.high - span.low;
}

double plenum_span_share(PlenumSpan span, double value)
{
    return (value - span.low) / (span.high - span.low);
}

double plenum_axis_step(double length, double intervals)
{
    double least = length / fmax(intervals, 1);
    double decade = pow(10, floor(log10(least)));
    double digit = least / decade;
    return decade * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
}

double plenum_axis_time_step(double length, double intervals)
{
    static const double steps[] = {1,   5,    15,   30,   60,    120,   300,   600,
                                   900, 1800, 3600, 7200, 10800, 21600, 43200, DAY};
    for (guint i = 0; i < G_N_ELEMENTS(steps); i++)
        if (steps[i] * fmax(intervals, 1) >= length)
            return steps[i];
    return DAY * plenum_axis_step(length / DAY, intervals);
}

PlenumTicks plenum_axis_ticks(PlenumSpan span, double step)
{
    double first = ceil(span.low / step), count = floor(span.high / step) - first + 1;
    return (PlenumTicks){first, step, count >= 1 && count <= MOST_TICKS ? (guint)count : 0};
}

PlenumTicks plenum_axis_value_ticks(PlenumSpan span, double intervals)
{
    double length = plenum_span_length(span);
    PlenumTicks ticks = plenum_axis_ticks(span, plenum_axis_step(length, intervals));
    for (int more = 2; ticks.count < 2 && more <= 5; more++)
        ticks = plenum_axis_ticks(span, plenum_axis_step(length, more));
    return ticks;
}

double plenum_ticks_get(PlenumTicks ticks, guint index)
{
    /* Adding zero turns -0 into 0. */
    return (ticks.first + index) * ticks.step + 0.0;
}
