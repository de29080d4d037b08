/* What the optimizer may change, apart from any time grid. */
#pragma once

#include "optimize/bounds-private.h"

/* A regulator or compressor that the linear model follows through all its states. */
typedef struct {
    guint arc;
    guint from; /* nodes */
    guint to;
    gboolean lifts;
    gboolean movable[PLENUM_N_TARGETS];
    PlenumInterval range[PLENUM_N_TARGETS]; /* of new values */
} Station;

typedef struct {
    const PlenumCase *input;
    const PlenumScenario *scenario;
    PlenumTracks *tracks;
    PlenumGoal goal;
    double tolerance; /* bar, for simplify */
    Station *stations;
    guint n_stations;
    int *station_of;     /* per arc, or -1 */
    GArray *bounds;      /* Bound */
    double top_pressure; /* bar: no plan goes higher */
    double throughput;   /* kg/s: the most that enters the network at one time */
    guint kept_changes;  /* rows that count as changes and stay in every plan */
    GStrv notes;
} Task;

/* The result is the scenario's own simulation, whole or up to its failure. */
Task *plenum_task_new(const PlenumCase *input, const PlenumScenario *scenario,
                      const PlenumOptimizeOptions *options, PlenumResult *given);
void plenum_task_free(Task *task);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Task, plenum_task_free)

gboolean plenum_task_may_change(const Task *task, guint station, PlenumQuantity target,
                                double time);

/* Whether this row of the given timeline stays in every plan. */
gboolean plenum_task_keeps(const Task *task, const PlenumRow *row);

static inline const PlenumArc *plenum_task_arc(const Task *task, guint station)
{
    return plenum_network_arc(task->input->network, task->stations[station].arc);
}

static inline const Bound *plenum_task_bound(const Task *task, guint index)
{
    return &g_array_index(task->bounds, Bound, index);
}

static inline guint plenum_task_bound_index(const Task *task, const Bound *bound)
{
    return bound - plenum_task_bound(task, 0);
}
