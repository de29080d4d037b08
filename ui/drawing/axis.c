#include "axis.h"

#define DAY 86400 /* s */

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
