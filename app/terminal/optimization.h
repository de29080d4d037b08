/* The optimizer in the foreground, for the command and the shell. */
#pragma once

#include "optimize/optimize.h"

/* Tells each better plan and bound on standard error. Ctrl-C gives the best plan so far. */
const PlenumPlan *optimization_run(const PlenumCase *input, const PlenumScenario *scenario,
                                   PlenumOptimizeOptions options, GError **error);

/* Fails with PLENUM_ERROR_NO_SOLUTION and the reason if there is no plan to use. */
gboolean optimization_check_plan(const PlenumPlan *plan, GError **error);

/* The notes, and the reason why a plan is not verified, on standard error. */
void optimization_print_notes(const PlenumPlan *plan);

/* For people: the status, the changes and the relative errors. `given` is what was optimized. */
void optimization_print(const PlenumPlan *plan, PlenumGoal goal, const PlenumScenario *given,
                        const PlenumUnits *units);

/* For scripts: one JSON object. */
void optimization_print_json(const PlenumPlan *plan);

/* The table of relative errors alone, for any two results. */
void optimization_print_errors(PlenumResult *result, PlenumResult *reference);
