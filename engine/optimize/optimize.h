/* Finds the fewest target changes that reach a goal, and has the simulator confirm them. */
#pragma once

#include "model/error.h"
#include "model/result.h"

PLENUM_BEGIN_DECLS

typedef enum {
    PLENUM_GOAL_REPLAY,   /* the linear model with the timeline as it is */
    PLENUM_GOAL_SIMPLIFY, /* the same boundary pressures with the fewest changes */
    PLENUM_GOAL_PLAN,     /* the limits with the fewest changes */
} PlenumGoal;
extern const PlenumChoices plenum_goals;

typedef enum {
    PLENUM_PLAN_OPTIMAL, /* proved for the full linear model */
    PLENUM_PLAN_FEASIBLE,
    PLENUM_PLAN_INFEASIBLE,
    PLENUM_PLAN_NOT_FOUND,
} PlenumPlanStatus;
extern const PlenumChoices plenum_plan_statuses;

/* Reference-counted, and never changed once handed out. */
typedef struct {
    PlenumPlanStatus status;
    guint changes;
    guint lower_bound;
    gboolean verified;        /* the simulation keeps every limit to 0.05 bar */
    PlenumScenario *scenario; /* named "optimized"; NULL while there is no plan */
    PlenumResult *predicted;  /* the linear model's curves, or NULL */
    PlenumResult *simulated;  /* the simulator's, or NULL */
    char *reason;             /* why there is no verified plan: which limit, when, by how much */
    GStrv notes;              /* what was kept as given, and why; never NULL */
} PlenumPlan;

PlenumPlan *plenum_plan_ref(const PlenumPlan *plan);
void plenum_plan_unref(const PlenumPlan *plan);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PlenumPlan, plenum_plan_unref)

/* Called on the thread that called plenum_optimize(), whenever the plan or the bound improves. */
typedef void (*PlenumPlanFunc)(const PlenumPlan *best, gpointer user_data);

typedef struct {
    PlenumGoal goal;
    double time_limit; /* s; 0 means 120. The search ends sooner when it runs out of ideas */
    double tolerance;  /* bar, for simplify; 0 means 0.01 */
    PlenumPlanFunc progress;
    gpointer user_data;
} PlenumOptimizeOptions;

/* Blocks, and reads the input until it returns. Cancelling or the time limit gives the best plan so
 * far, not an error; NULL only for input that cannot be simulated or a failure of the program. */
PlenumPlan *plenum_optimize(const PlenumCase *input, const PlenumScenario *scenario,
                            const PlenumOptimizeOptions *options, GCancellable *cancellable,
                            GError **error);

/* Writes the whole mixed-integer program in CPLEX LP format. */
gboolean plenum_optimize_write_lp(const PlenumCase *input, const PlenumScenario *scenario,
                                  const PlenumOptimizeOptions *options, const char *path,
                                  GError **error);

/* The rows that set a target after time 0, up to the horizon. */
guint plenum_scenario_count_changes(const PlenumScenario *scenario);

PLENUM_END_DECLS
