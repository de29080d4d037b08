/* Rounds a plan's target values to the plainest ones that still keep every limit. */
#include "optimize/search/tune-private.h"

#include <math.h>

#define SHARE 0.5     /* of the comfort, which rounding leaves alone */
#define CLEARANCE 2.0 /* bar or kg/s between an idle target and what it measures */
#define HALVINGS 7
#define RATIO_CLEARANCE 0.05

typedef struct {
    Trace *trace;
    Trace *scratch;
    Draft *draft;
} Rounder;

/* The value is taken if the cost at this share of the comfort hardly grows; with NAN, in any case.
 */
static gboolean try_value(const Rounder *self, Change *change, double value, double share)
{
    const LinearModel *model = self->trace->model;
    PlenumInterval range = model->task->stations[change->station].range[change->target];
    guint first = plenum_grid_step_of(&model->grid, change->time), end = model->checks->len;
    if (value < range.low || value > range.high)
        return FALSE;
    if (value == change->value)
        return TRUE;
    double old = change->value;
    change->value = value;
    plenum_trace_branch(self->scratch, self->trace, first);
    plenum_trace_finish(self->scratch, self->draft, first);
    if (isnan(share) ||
        (plenum_trace_cost(self->scratch, share, end) <=
             1.01 * plenum_trace_cost(self->trace, share, end) + 1e-6 &&
         plenum_trace_is_kept(self->scratch) >= plenum_trace_is_kept(self->trace))) {
        plenum_trace_branch(self->trace, self->scratch, model->grid.n_steps + 1);
        return TRUE;
    }
    change->value = old;
    return FALSE;
}

/* A target that was only moved out of the way need not be at the end of its range. */
static void moderate(const Rounder *self, Change *change, PlenumMeasure kind)
{
    const LinearModel *model = self->trace->model;
    PlenumInterval seen = {INFINITY, -INFINITY};
    for (guint k = plenum_grid_step_of(&model->grid, change->time);
         k <= model->grid.n_steps &&
         plenum_trace_targets(self->trace, change->station, k)[change->target] == change->value;
         k++) {
        const Control *control = plenum_control(model, change->station, k);
        double measure =
            plenum_plane_at(&control->measure[change->target],
                            plenum_station_point(model, self->trace->state, change->station, k));
        if (plenum_control_uses(control, change->target))
            seen = (PlenumInterval){MIN(seen.low, measure), MAX(seen.high, measure)};
    }
    double clearance = kind == PLENUM_MEASURE_RATIO  ? RATIO_CLEARANCE
                       : kind == PLENUM_MEASURE_FLOW ? MAX(CLEARANCE, seen.high / 2)
                                                     : CLEARANCE;
    if (seen.low <= seen.high)
        try_value(self, change, CLAMP(change->value, seen.low - clearance, seen.high + clearance),
                  SHARE);
}

/* Where a limit has only one side, any large change would do. The least is the one to make. */
static void shrink(const Rounder *self, Change *change)
{
    guint step = plenum_grid_step_of(&self->trace->model->grid, change->time);
    double too_near = plenum_trace_targets(self->trace, change->station, step - 1)[change->target];
    for (guint i = 0; i < HALVINGS; i++) {
        double middle = (too_near + change->value) / 2;
        if (!try_value(self, change, middle, 1))
            too_near = middle;
    }
}

static void round_value(const Rounder *self, Change *change, PlenumMeasure kind)
{
    static const double parts[] = {1, 2, 10, 20, 100, 1000}; /* of a bar or kg/s */
    double scale = 1, value = change->value;
    for (guint i = 0; i < G_N_ELEMENTS(parts); i++) {
        scale = parts[i] * (kind == PLENUM_MEASURE_RATIO ? 10 : 1);
        double nearest = round(value * scale);
        double other = nearest + (nearest > value * scale ? -1 : 1);
        if (try_value(self, change, nearest / scale, SHARE) ||
            try_value(self, change, other / scale, SHARE))
            return;
    }
    try_value(self, change, round(value * scale) / scale, NAN);
}

void plenum_round(Trace *trace, Draft *draft)
{
    g_autoptr(Trace) scratch = plenum_trace_new(trace->model);
    const Rounder rounder = {trace, scratch, draft};
    for (guint i = 0; i < draft->len; i++) {
        Change *change = plenum_change(draft, i);
        PlenumMeasure kind = plenum_slot(FALSE, change->target).measure;
        moderate(&rounder, change, kind);
        if (trace->model->task->goal == PLENUM_GOAL_PLAN)
            shrink(&rounder, change);
        round_value(&rounder, change, kind);
    }
}
