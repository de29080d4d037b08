/* One search of the optimizer, on a thread of its own. Emits "changed" a few times a second while
 * it runs, and once when it has ended. */
#pragma once

#include "optimize/optimize.h"

#define PLENUM_TYPE_OPTIMIZATION (plenum_optimization_get_type())
G_DECLARE_FINAL_TYPE(PlenumOptimization, plenum_optimization, PLENUM, OPTIMIZATION, GObject)

/* Works on a snapshot. The options' progress function is not called. */
PlenumOptimization *plenum_optimization_start(const PlenumCase *input,
                                              const PlenumScenario *scenario,
                                              const PlenumOptimizeOptions *options);

/* It then ends with its best plan so far. */
void plenum_optimization_stop(PlenumOptimization *self);
gboolean plenum_optimization_is_running(PlenumOptimization *self);

/* With one scenario. */
const PlenumCase *plenum_optimization_input(PlenumOptimization *self);
const PlenumOptimizeOptions *plenum_optimization_options(PlenumOptimization *self);

/* The best so far, or NULL. Valid until the next "changed". */
const PlenumPlan *plenum_optimization_plan(PlenumOptimization *self);

/* Why it ended without a plan to report, or NULL. */
const GError *plenum_optimization_error(PlenumOptimization *self);
double plenum_optimization_seconds(PlenumOptimization *self);
