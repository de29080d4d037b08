/* Tries each change a step earlier or later, with the values tuned anew. */
#include "optimize/search/tune-private.h"

#include <math.h>

#define MOST_PASSES 6
#define GAIN 0.9 /* a shift must bring the cost down to this share */

/* The next time in this direction at which the change may stand, or NAN. */
static double neighbour(const LinearModel *model, const Draft *others, Change change, int direction)
{
    for (int k = (int)plenum_grid_step_of(&model->grid, change.time) + direction;
         k >= 1 && k <= (int)model->grid.n_steps; k += direction)
        if (plenum_control(model, change.station, k)->freedom[change.target] == FREEDOM_OPEN &&
            plenum_draft_has_room(others, model->task, change.station, model->grid.moment[k]))
            return model->grid.moment[k];
    return NAN;
}

static gboolean try_shift(Trace *trace, Trace *scratch, Draft *draft, guint index, int direction,
                          Focus focus, const Budget *budget)
{
    const LinearModel *model = trace->model;
    g_autoptr(Draft) tried = g_array_copy(draft);
    Change change = *plenum_change(draft, index);
    g_array_remove_index(tried, index);
    double time = neighbour(model, tried, change, direction);
    if (isnan(time))
        return FALSE;
    guint first = plenum_grid_step_of(&model->grid, MIN(time, change.time));
    change.time = time;
    plenum_draft_put(tried, change);
    plenum_trace_branch(scratch, trace, first);
    plenum_trace_finish(scratch, tried, first);

    focus.station = (int)change.station;
    if (!(plenum_tune(scratch, tried, focus, budget) <
          GAIN * plenum_trace_cost(trace, focus.share, focus.end)) ||
        (plenum_trace_is_kept(trace) && !plenum_trace_is_kept(scratch)))
        return FALSE;
    plenum_draft_assign(draft, tried);
    plenum_trace_branch(trace, scratch, model->grid.n_steps + 1);
    return TRUE;
}

static gboolean is_done(const Trace *trace, Focus focus, const Budget *budget)
{
    return plenum_budget_is_spent(budget) ||
           (focus.share > 0 ? plenum_trace_cost(trace, focus.share, focus.end) < 1e-4
                            : plenum_trace_is_kept(trace));
}

static void shift_all(Trace *trace, Draft *draft, Focus focus, const Budget *budget)
{
    g_autoptr(Trace) scratch = plenum_trace_new(trace->model);
    gboolean moved = TRUE;
    for (guint pass = 0; pass < MOST_PASSES && moved; pass++) {
        moved = FALSE;
        for (guint i = 0; i < draft->len && !is_done(trace, focus, budget); i++)
            if (focus.station == EVERY_STATION ||
                (int)plenum_change(draft, i)->station == focus.station)
                moved |= try_shift(trace, scratch, draft, i, -1, focus, budget) ||
                         try_shift(trace, scratch, draft, i, 1, focus, budget);
    }
}

gboolean plenum_mend(Trace *trace, Draft *draft, int station, const Budget *budget)
{
    Focus focus = {station, trace->model->checks->len, 0};
    if (!plenum_trace_is_kept(trace))
        plenum_tune(trace, draft, focus, budget);
    shift_all(trace, draft, focus, budget);
    return plenum_trace_is_kept(trace);
}

void plenum_centre(Trace *trace, Draft *draft, const Budget *budget)
{
    const LinearModel *model = trace->model;
    g_autoptr(Trace) scratch = plenum_trace_new(model);
    g_autoptr(Draft) tried = plenum_draft_new();
    Focus focus = {EVERY_STATION, model->checks->len};
    /* Least squares may break one bound for the comfort of others; then less is asked for. */
    for (guint cuts = 0; cuts < 3; cuts++) {
        focus.share = 1 / pow(3, cuts);
        plenum_draft_assign(tried, draft);
        plenum_trace_branch(scratch, trace, model->grid.n_steps + 1);
        plenum_tune(scratch, tried, focus, budget);
        if (plenum_trace_is_kept(scratch)) {
            plenum_draft_assign(draft, tried);
            plenum_trace_branch(trace, scratch, model->grid.n_steps + 1);
            break;
        }
    }
    focus.share = 0.5;
    shift_all(trace, draft, focus, budget);
}
