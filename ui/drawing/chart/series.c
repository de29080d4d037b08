#include "series-private.h"

void plenum_series_clear(PlenumSeries *series)
{
    g_clear_pointer(&series->label, g_free);
    g_clear_pointer(&series->points, g_array_unref);
    g_clear_pointer(&series->upper, g_array_unref);
    g_clear_pointer(&series->overlaid, g_array_unref);
}

GArray *plenum_points_new(void)
{
    return g_array_new(FALSE, FALSE, sizeof(PlenumPoint));
}

void plenum_points_add(GArray *points, double x, double y)
{
    PlenumPoint point = {x, y};
    g_array_append_val(points, point);
}

/* How many points are not after x. */
static guint count_until(const GArray *points, double x)
{
    guint low = 0, high = points ? points->len : 0;
    while (low < high) {
        guint middle = low + (high - low) / 2;
        if (plenum_points_get(points, middle).x <= x)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

double plenum_points_value(const GArray *points, double x)
{
    guint count = count_until(points, x);
    if (!count)
        return NAN;
    PlenumPoint left = plenum_points_get(points, count - 1);
    if (left.x == x)
        return left.y;
    if (count == points->len)
        return NAN;
    PlenumPoint right = plenum_points_get(points, count);
    return left.y + (right.y - left.y) * (x - left.x) / (right.x - left.x);
}

double plenum_points_last_value(const GArray *points, double x)
{
    guint count = count_until(points, x);
    if (!count || x > plenum_points_get(points, points->len - 1).x)
        return NAN;
    return plenum_points_get(points, count - 1).y;
}

/* Thins the points from the first up to the column's edge or a gap, and returns the next. */
static const PlenumPoint *thin_column(GArray *kept, const PlenumPoint *first,
                                      const PlenumPoint *end, double edge)
{
    const PlenumPoint *point = first + 1, *low = first, *high = first;
    for (; !isnan(first->y) && point < end && !isnan(point->y) && point->x < edge; point++) {
        low = point->y < low->y ? point : low;
        high = point->y > high->y ? point : high;
    }
    const PlenumPoint *chosen[] = {first, MIN(low, high), MAX(low, high), point - 1};
    for (guint i = 0; i < G_N_ELEMENTS(chosen); i++)
        if (!i || chosen[i] != chosen[i - 1])
            g_array_append_vals(kept, chosen[i], 1);
    return point;
}

GArray *plenum_points_thin(const GArray *points, PlenumSpan span, double columns)
{
    GArray *kept = plenum_points_new();
    if (!points || !points->len)
        return kept;
    guint first = count_until(points, nextafter(span.low, -INFINITY));
    guint last = count_until(points, span.high);
    const PlenumPoint *all = &g_array_index(points, PlenumPoint, 0);
    double width = (span.high - span.low) / fmax(columns, 1);

    if (first > 0 && first < points->len && all[first].x > span.low)
        plenum_points_add(kept, span.low, plenum_points_value(points, span.low));
    for (const PlenumPoint *point = all + first; point < all + last;)
        point = thin_column(kept, point, all + last,
                            span.low + width * (floor((point->x - span.low) / width) + 1));
    if (last > 0 && last < points->len && all[last - 1].x < span.high)
        plenum_points_add(kept, span.high, plenum_points_value(points, span.high));
    return kept;
}
