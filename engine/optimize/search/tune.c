/* Gauss-Newton steps on the squared excesses, with slopes from difference quotients. */
#include "optimize/search/tune-private.h"

#include <math.h>
#include <sundials/sundials_dense.h>

#define NUDGE 1e-4
#define NEAR 1.0 /* bar: checks with more room than this take no part in a step */
#define DAMPING 1e-7
#define MOST_STEPS 8
#define NO_COST 1e-9

/* The checks near their bounds, as linear functions of the changes' values. */
typedef struct {
    GArray *changes; /* guint: indices in the draft */
    GArray *checks;  /* guint */
    double *levels;  /* per check: its excess with its comfort */
    double *slopes;  /* per change and check */
    guint first_step;
} Local;

static void local_clear(Local *local)
{
    g_array_unref(local->changes);
    g_array_unref(local->checks);
    g_free(local->levels);
    g_free(local->slopes);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Local, local_clear)

static double level_of(const Trace *trace, guint check, double share)
{
    return trace->excess[check] + share * plenum_check(trace->model, check)->bound->comfort;
}

static void rerun(Trace *scratch, const Trace *trace, const Draft *draft, guint first, guint last)
{
    plenum_trace_branch(scratch, trace, first);
    for (guint k = first; k <= last; k++)
        plenum_trace_step(scratch, draft, k);
}

/* At a kink one side is flat, so both are tried. FALSE if no check feels this change. */
static gboolean find_slopes(const Local *local, const Trace *trace, Trace *scratch, Draft *draft,
                            Change *change, double *slopes)
{
    const LinearModel *model = trace->model;
    guint first = plenum_grid_step_of(&model->grid, change->time);
    guint last =
        plenum_check(model, g_array_index(local->checks, guint, local->checks->len - 1))->step;
    double value = change->value;
    gboolean is_felt = FALSE;
    for (int side = 1; first <= last && side >= -1 && !is_felt; side -= 2) {
        change->value = value + side * NUDGE;
        rerun(scratch, trace, draft, first, last);
        for (guint i = 0; i < local->checks->len; i++) {
            guint check = g_array_index(local->checks, guint, i);
            slopes[i] = (scratch->excess[check] - trace->excess[check]) / (side * NUDGE);
            is_felt |= fabs(slopes[i]) > 1e-3;
        }
    }
    change->value = value;
    return is_felt;
}

static Local linearize(const Trace *trace, Trace *scratch, Draft *draft, Focus focus,
                       const Budget *budget)
{
    Local local = {g_array_new(FALSE, FALSE, sizeof(guint)),
                   g_array_new(FALSE, FALSE, sizeof(guint)), .first_step = G_MAXUINT};
    for (guint i = 0; i < focus.end; i++)
        if (level_of(trace, i, focus.share) > -NEAR)
            g_array_append_val(local.checks, i);
    guint rows = local.checks->len;
    local.levels = g_new0(double, rows + 1);
    local.slopes = g_new0(double, (gsize)rows * draft->len + 1);
    for (guint i = 0; i < rows; i++)
        local.levels[i] = level_of(trace, g_array_index(local.checks, guint, i), focus.share);
    for (guint i = 0; rows && i < draft->len && !plenum_budget_is_spent(budget); i++) {
        Change *change = plenum_change(draft, i);
        if ((focus.station == EVERY_STATION || (int)change->station == focus.station) &&
            find_slopes(&local, trace, scratch, draft, change,
                        local.slopes + (gsize)rows * local.changes->len)) {
            g_array_append_val(local.changes, i);
            local.first_step =
                MIN(local.first_step, plenum_grid_step_of(&trace->model->grid, change->time));
        }
    }
    return local;
}

/* The linear picture's cost after these moves; levels takes each check's. */
static double cost_after(const Local *local, const double *moves, double *levels)
{
    guint rows = local->checks->len;
    double cost = 0;
    for (guint i = 0; i < rows; i++) {
        levels[i] = local->levels[i];
        for (guint j = 0; j < local->changes->len; j++)
            levels[i] += local->slopes[j * rows + i] * moves[j];
        cost += pow(MAX(levels[i], 0), 2);
    }
    return cost;
}

/* The least-squares step for the checks that are over at these levels. */
static gboolean find_direction(const Local *local, const double *levels, double *direction)
{
    guint rows = local->checks->len, count = local->changes->len;
    g_autofree double *cells = g_new0(double, count *count);
    g_autofree double **columns = g_new(double *, count);
    g_autofree sunindextype *pivots = g_new(sunindextype, count);
    for (guint j = 0; j < count; j++) {
        const double *slopes = local->slopes + j * rows;
        columns[j] = cells + j * count;
        direction[j] = 0;
        for (guint i = 0; i < rows; i++) {
            columns[j][j] += DAMPING * slopes[i] * slopes[i];
            if (levels[i] <= 0 || slopes[i] == 0)
                continue;
            direction[j] -= slopes[i] * levels[i];
            for (guint k = 0; k < count; k++)
                columns[j][k] += slopes[i] * local->slopes[k * rows + i];
        }
    }
    if (SUNDlsMat_denseGETRF(columns, count, count, pivots))
        return FALSE;
    SUNDlsMat_denseGETRS(columns, count, pivots, direction);
    return TRUE;
}

/* Which checks are over changes with the moves, so the linear picture takes several steps too. */
static double *find_moves(const Local *local, const Draft *draft, const Task *task)
{
    guint count = local->changes->len;
    double *moves = g_new0(double, count + 1);
    g_autofree double *direction = g_new0(double, count);
    g_autofree double *tried = g_new0(double, count);
    g_autofree double *levels = g_new0(double, local->checks->len);
    double cost = cost_after(local, moves, levels);
    for (guint i = 0; i < 3 * MOST_STEPS && cost > NO_COST; i++) {
        double before = cost;
        if (!find_direction(local, levels, direction))
            break;
        for (int halvings = 0; halvings < 12 && !(cost < before); halvings++) {
            for (guint j = 0; j < count; j++) {
                const Change *change =
                    plenum_change(draft, g_array_index(local->changes, guint, j));
                PlenumInterval range = task->stations[change->station].range[change->target];
                tried[j] = CLAMP(moves[j] + ldexp(direction[j], -halvings),
                                 range.low - change->value, range.high - change->value);
            }
            cost = cost_after(local, tried, levels);
        }
        if (!(cost < before))
            break;
        memcpy(moves, tried, count * sizeof(double));
        if (cost > 0.9999 * before)
            break;
    }
    return moves;
}

double plenum_tune(Trace *trace, Draft *draft, Focus focus, const Budget *budget)
{
    const LinearModel *model = trace->model;
    double cost = plenum_trace_cost(trace, focus.share, focus.end), before = INFINITY;
    if (cost <= NO_COST || !draft->len)
        return cost;
    g_autoptr(Trace) scratch = plenum_trace_new(model);
    g_autoptr(Draft) tried = plenum_draft_new();
    for (guint i = 0; i < MOST_STEPS && cost > NO_COST && cost < 0.95 * before; i++) {
        g_auto(Local) local = linearize(trace, scratch, draft, focus, budget);
        if (!local.changes->len)
            break;
        g_autofree double *moves = find_moves(&local, draft, model->task);
        before = cost;
        for (int cuts = 0; cuts < 4 && cost == before; cuts++) {
            plenum_draft_assign(tried, draft);
            for (guint j = 0; j < local.changes->len; j++)
                plenum_change(tried, g_array_index(local.changes, guint, j))->value +=
                    moves[j] / pow(3, cuts);
            rerun(scratch, trace, tried, local.first_step, model->grid.n_steps);
            cost = fmin(cost, plenum_trace_cost(scratch, focus.share, focus.end));
        }
        if (cost < before) {
            plenum_draft_assign(draft, tried);
            plenum_trace_branch(trace, scratch, model->grid.n_steps + 1);
        }
    }
    return cost;
}
