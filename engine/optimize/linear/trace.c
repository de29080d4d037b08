#include "optimize/linear/trace-private.h"

#include <math.h>

Trace *plenum_trace_new(const LinearModel *model)
{
    const LinearNetwork *network = model->network;
    gsize rows = model->grid.n_steps + 1;
    Trace *trace = g_new(Trace, 1);
    *trace = (Trace){model, plenum_settler_new(model), g_new0(double, rows * model->width),
                     g_new0(double, rows * model->task->n_stations * N_SLOTS + 1),
                     g_new0(double, model->checks->len + 1)};
    memcpy(trace->state, network->start, network->n_points * sizeof(double));
    for (guint i = 0; i < model->task->n_stations; i++) {
        trace->state[plenum_flow_index(model, i, 0)] =
            network->steps[0].reference->flow[model->task->stations[i].arc];
        memcpy(plenum_trace_targets(trace, i, 0), plenum_control(model, i, 0)->given,
               N_SLOTS * sizeof(double));
    }
    return trace;
}

void plenum_trace_free(Trace *trace)
{
    if (!trace)
        return;
    plenum_settler_free(trace->settler);
    g_free(trace->state);
    g_free(trace->targets);
    g_free(trace->excess);
    g_free(trace);
}

/* TRUE if the draft has a change in this step. */
static gboolean set_targets(Trace *trace, const Draft *draft, guint step)
{
    const LinearModel *model = trace->model;
    for (guint i = 0; i < model->task->n_stations; i++) {
        const Control *control = plenum_control(model, i, step);
        const double *before = plenum_trace_targets(trace, i, step - 1);
        double *targets = plenum_trace_targets(trace, i, step);
        for (guint slot = 0; slot < N_SLOTS; slot++) {
            targets[slot] = !draft || control->freedom[slot] == FREEDOM_GIVEN ? control->given[slot]
                                                                              : before[slot];
            /* Only the given timeline takes a movable target out of use. */
            if (!draft && isnan(targets[slot]))
                targets[slot] = plenum_slot(control->lifts, slot).is_maximum ? INFINITY : -INFINITY;
        }
    }
    gboolean has_change = FALSE;
    double after = plenum_grid_middle(&model->grid, step - 1);
    double until = plenum_grid_middle(&model->grid, step);
    for (guint i = 0; draft && i < draft->len && plenum_change(draft, i)->time <= until; i++) {
        const Change *change = plenum_change(draft, i);
        if (change->time > after) {
            plenum_trace_targets(trace, change->station, step)[change->target] = change->value;
            has_change = TRUE;
        }
    }
    return has_change;
}

/* A step's mean flow hides the rush or the halt with which a station answers a change. */
static double surge_excess(const Trace *trace, const Check *check, double flow)
{
    const LinearModel *model = trace->model;
    int station = model->task->station_of[check->bound->arc];
    if (station < 0 || model->kind == GRID_REPORT)
        return -INFINITY;
    double surge =
        plenum_surge(plenum_control(model, station, check->step),
                     plenum_trace_targets(trace, station, check->step),
                     plenum_station_point(model, trace->state, station, check->step - 1));
    gboolean was_inside = model->grid.time[check->step - 1] >= check->bound->from;
    return was_inside
               ? check->bound->weight * (MIN(surge, flow + model->task->throughput) - check->value)
               : -INFINITY;
}

static void judge(Trace *trace, guint step, gboolean with_surges)
{
    const LinearModel *model = trace->model;
    for (guint i = model->first_check[step]; i < model->first_check[step + 1]; i++) {
        const Check *check = plenum_check(model, i);
        double measure = plenum_form_value(&check->measure, trace->state);
        double excess = check->bound->weight * (measure - check->value);
        if (with_surges && check->bound->arc >= 0)
            excess = fmax(excess, surge_excess(trace, check, measure));
        trace->excess[i] = excess + check->offset;
    }
}

double plenum_trace_jump(const Trace *trace, const Check *check)
{
    const Bound *bound = check->bound;
    if (bound->quantity != PLENUM_LIMIT_PRESSURE || bound->role != BOUND_LIMIT ||
        trace->model->grid.time[check->step - 1] < bound->from)
        return 0;
    const double *now = &trace->state[check->step * trace->model->width + bound->node];
    return MAX(0, bound->weight * (*now - *(now - trace->model->width)));
}

void plenum_trace_step(Trace *trace, const Draft *draft, guint step)
{
    const LinearModel *model = trace->model;
    gboolean has_change = set_targets(trace, draft, step);
    plenum_settle(trace->settler, step, plenum_trace_targets(trace, 0, step), trace->state);
    judge(trace, step, TRUE);
    for (guint i = model->first_check[step];
         has_change && model->overshoot && i < model->first_check[step + 1]; i++) {
        const Check *check = plenum_check(model, i);
        trace->excess[i] += model->overshoot[plenum_task_bound_index(model->task, check->bound)] *
                            plenum_trace_jump(trace, check);
    }
}

void plenum_trace_finish(Trace *trace, const Draft *draft, guint step)
{
    for (guint k = step; k <= trace->model->grid.n_steps; k++)
        plenum_trace_step(trace, draft, k);
}

void plenum_trace_run(Trace *trace, const Draft *draft)
{
    plenum_trace_finish(trace, draft, 1);
}

void plenum_trace_branch(Trace *trace, const Trace *other, guint step)
{
    const LinearModel *model = trace->model;
    memcpy(trace->state, other->state, (gsize)step * model->width * sizeof(double));
    memcpy(trace->targets, other->targets,
           (gsize)step * model->task->n_stations * N_SLOTS * sizeof(double));
    memcpy(trace->excess, other->excess, model->first_check[step] * sizeof(double));
}

void plenum_trace_impose(Trace *trace, const double *flows)
{
    const LinearModel *model = trace->model;
    guint count = model->task->n_stations;
    for (guint k = 1; k <= model->grid.n_steps; k++) {
        memcpy(trace->state + plenum_flow_index(model, 0, k), flows + k * count,
               count * sizeof(double));
        plenum_nodal_system_solve(model->system, k, trace->state);
        judge(trace, k, FALSE);
    }
}

guint plenum_trace_first_broken(const Trace *trace)
{
    guint index = 0;
    while (index < trace->model->checks->len && trace->excess[index] <= KEPT_EXCESS)
        index++;
    return index;
}

double plenum_trace_cost(const Trace *trace, double share, guint end)
{
    double cost = 0;
    for (guint i = 0; i < end; i++) {
        double excess = trace->excess[i] + share * plenum_check(trace->model, i)->bound->comfort;
        cost += excess <= 0 ? 0 : excess * excess;
    }
    return cost;
}
