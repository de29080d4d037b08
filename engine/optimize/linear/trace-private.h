/* The day that the linear model makes of a draft. */
#pragma once

#include "optimize/draft-private.h"
#include "optimize/linear/settle-private.h"

typedef struct {
    const LinearModel *model;
    Settler *settler;
    double *state;
    double *targets; /* per step, station and slot */
    double *excess;  /* per check */
} Trace;

Trace *plenum_trace_new(const LinearModel *model);
void plenum_trace_free(Trace *trace);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Trace, plenum_trace_free)

/* A NULL draft stands for the given timeline. */
void plenum_trace_run(Trace *trace, const Draft *draft);

/* Takes over the steps before this one. */
void plenum_trace_branch(Trace *trace, const Trace *other, guint step);

/* One step, or all from this one on; those before must be in place. */
void plenum_trace_step(Trace *trace, const Draft *draft, guint step);
void plenum_trace_finish(Trace *trace, const Draft *draft, guint step);

/* With these flows of the stations, per step and station, whatever their targets. */
void plenum_trace_impose(Trace *trace, const double *flows);

/* In bar: how far a pressure moves towards its limit within the check's step. */
double plenum_trace_jump(const Trace *trace, const Check *check);

/* The first check that is broken, or their number. */
guint plenum_trace_first_broken(const Trace *trace);

static inline gboolean plenum_trace_is_kept(const Trace *trace)
{
    return plenum_trace_first_broken(trace) == trace->model->checks->len;
}

/* The sum of squared excesses before this check, each raised by a share of its bound's comfort. */
double plenum_trace_cost(const Trace *trace, double share, guint end);

static inline double *plenum_trace_targets(const Trace *trace, guint station, guint step)
{
    return trace->targets + ((gsize)step * trace->model->task->n_stations + station) * N_SLOTS;
}
