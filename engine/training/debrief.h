/* A played day beside the optimizer's plan for the same day and the same controls. */
#pragma once

#include "optimize/optimize.h"
#include "training/score.h"

PLENUM_BEGIN_DECLS

typedef struct {
    PlenumScenario *exercise;
    PlenumResult *played;
    PlenumScore score;
    PlenumResult *planned; /* the simulation of a verified plan, or NULL */
    PlenumScore plan_score;
    char *no_plan; /* without a plan: why not, as a sentence */
} PlenumDebrief;

/* Blocks while the optimizer works, which knows the disturbances beforehand. Cancelling gives its
 * best plan so far. The played result must not change any more, so play the day to its end first.
 */
PlenumDebrief *plenum_debrief_new(const PlenumScenario *exercise, PlenumResult *played,
                                  GCancellable *cancellable);
void plenum_debrief_free(PlenumDebrief *debrief);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PlenumDebrief, plenum_debrief_free)

/* The ids of plenum_exercise_list_elements(), those that raised an alarm first. */
GPtrArray *plenum_debrief_list_elements(const PlenumScenario *exercise, PlenumResult *played);

PLENUM_END_DECLS
