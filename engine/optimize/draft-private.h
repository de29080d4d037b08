/* A plan in the making: the changes that it adds to the rows that every plan keeps. */
#pragma once

#include "optimize/linear/model-private.h"

typedef struct {
    guint station;
    PlenumQuantity target;
    double time; /* s, as the simulator gets it */
    double value;
} Change;

/* Change, in order of time. */
typedef GArray Draft;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Draft, g_array_unref)

Draft *plenum_draft_new(void);

static inline Change *plenum_change(const Draft *draft, guint index)
{
    return &g_array_index(draft, Change, index);
}

/* Replaces a change of the same target at that time. Returns its index. */
guint plenum_draft_put(Draft *draft, Change change);

/* Overwrites a draft with another. */
void plenum_draft_assign(Draft *draft, const Draft *other);

/* Whether a change at this time keeps its distance from the station's others. */
gboolean plenum_draft_has_room(const Draft *draft, const Task *task, guint station, double time);

/* NULL if the timeline ramps a movable target or takes one out of use. */
Draft *plenum_draft_from_timeline(const GArray *timeline, const Task *task);

/* The changes that lead through these values, given per step and target. */
void plenum_draft_add_course(Draft *draft, const LinearModel *model, guint station,
                             const double *values);

PlenumScenario *plenum_draft_to_scenario(const Draft *draft, const Task *task);
