/* All that the optimizer knows of a day on one grid: network, stations and bounds. */
#pragma once

#include "optimize/linear/control-private.h"
#include "optimize/linear/nodal-system-private.h"

/* bar: a check with no more excess than this is kept. */
#define KEPT_EXCESS 1e-3

/* One bound at one step. Its excess is weight · (measure − value) + offset. */
typedef struct {
    const Bound *bound;
    guint step;
    Form measure;
    double value;
    double offset; /* bar: what the simulator found beyond this model */
} Check;

typedef struct {
    const Task *task;
    GridKind kind;
    Grid grid;
    LinearNetwork *network;
    NodalSystem *system;
    guint width;        /* of a row of the state */
    Control *controls;  /* per step and station */
    GArray *checks;     /* Check, in order of step */
    guint *first_check; /* per step and one more */
    /* Per bound, or NULL: the share of a jump by which its pressure overshoots after a change. */
    const double *overshoot;
} LinearModel;

/* Linearized about the reference, which has at least its start state. */
LinearModel *plenum_linear_model_new(const Task *task, GridKind kind, PlenumResult *reference,
                                     GError **error);
void plenum_linear_model_free(LinearModel *model);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LinearModel, plenum_linear_model_free)

static inline const Control *plenum_control(const LinearModel *model, guint station, guint step)
{
    return &model->controls[step * model->task->n_stations + station];
}

static inline Check *plenum_check(const LinearModel *model, guint index)
{
    return &g_array_index(model->checks, Check, index);
}

/* In the state. */
static inline guint plenum_flow_index(const LinearModel *model, guint station, guint step)
{
    return step * model->width + model->network->n_points + station;
}

static inline PlenumOperatingPoint
plenum_station_point(const LinearModel *model, const double *state, guint station, guint step)
{
    const double *row = state + (gsize)step * model->width;
    return (PlenumOperatingPoint){row[model->task->stations[station].from],
                                  row[model->task->stations[station].to],
                                  row[model->network->n_points + station]};
}
