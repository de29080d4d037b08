#include "optimize/linear/grid-private.h"

#include <math.h>

#define LEAST_STEP 1.0 /* s: events closer than this share a point */
#define EVENTS_PER_STEP 2

typedef struct {
    double time;
    gboolean is_end;
    gboolean is_moment;
} Point;

double plenum_grid_count_steps(const PlenumScenario *scenario)
{
    return fmax(1, ceil(scenario->horizon / scenario->settings.optimizer_step - 1e-9));
}

/* Half a step early, at a time that a person would type. */
static double moment_between(double start, double end)
{
    double middle = (start + end) / 2;
    for (guint unit = 60; unit >= 1; unit /= 60)
        if (floor(middle / unit) * unit > start)
            return floor(middle / unit) * unit;
    return middle;
}

static gint by_time(gconstpointer a, gconstpointer b)
{
    double difference = ((const Point *)a)->time - ((const Point *)b)->time;
    return (difference > 0) - (difference < 0);
}

static void add_event(GArray *points, guint room, double time)
{
    if (points->len >= room)
        return;
    for (guint i = 0; i < points->len; i++)
        if (fabs(g_array_index(points, Point, i).time - time) < LEAST_STEP)
            return;
    g_array_append_vals(points, &(Point){time}, 1);
}

/* The edges of limits come first, since a day may have more jumps than there is room for. */
static void add_events(GArray *points, const Task *task, guint room)
{
    const PlenumScenario *scenario = task->scenario;
    for (guint i = 0; i < task->bounds->len; i++) {
        add_event(points, room, plenum_task_bound(task, i)->from);
        add_event(points, room, plenum_task_bound(task, i)->to);
    }
    for (gboolean on_nodes = FALSE; on_nodes <= TRUE; on_nodes++)
        for (guint i = 0; i < scenario->timeline->len; i++) {
            const PlenumRow *row = &g_array_index(scenario->timeline, PlenumRow, i);
            if (!row->ramp && row->time < scenario->horizon &&
                (row->quantity > PLENUM_QUANTITY_MODE) == on_nodes)
                add_event(points, room, row->time);
        }
}

Grid plenum_grid_make(const Task *task, GridKind kind)
{
    const PlenumScenario *scenario = task->scenario;
    guint count = (guint)plenum_grid_count_steps(scenario);
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(Point));
    double start = 0;
    g_array_append_vals(points, &(Point){0, TRUE}, 1);
    for (guint k = 1; k <= count; k++) {
        double end = k == count ? scenario->horizon : k * scenario->settings.optimizer_step;
        if (kind == GRID_SPLIT)
            g_array_append_vals(points, &(Point){moment_between(start, end), FALSE, TRUE}, 1);
        g_array_append_vals(points, &(Point){end, TRUE}, 1);
        start = end;
    }
    if (kind == GRID_SPLIT)
        add_events(points, task, points->len + EVENTS_PER_STEP * count);
    g_array_sort(points, by_time);

    Grid grid = {points->len - 1, g_new(double, points->len), g_new(double, points->len),
                 g_new(gboolean, points->len)};
    for (guint k = 0; k < points->len; k++) {
        const Point *point = &g_array_index(points, Point, k);
        grid.time[k] = point->time;
        grid.is_end[k] = point->is_end;
        grid.moment[k] = NAN;
        if (k && kind == GRID_REPORT)
            grid.moment[k] = moment_between(point[-1].time, point->time);
        else if (k && point[-1].is_moment)
            grid.moment[k] = point[-1].time;
    }
    return grid;
}

void plenum_grid_clear(Grid *grid)
{
    g_free(grid->time);
    g_free(grid->moment);
    g_free(grid->is_end);
}

guint plenum_grid_step_of(const Grid *grid, double time)
{
    guint low = 0, high = grid->n_steps + 1;
    while (low < high) {
        guint step = (low + high) / 2;
        if (plenum_grid_middle(grid, step) >= time)
            high = step;
        else
            low = step + 1;
    }
    return low;
}
