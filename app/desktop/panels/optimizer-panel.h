/* Sets the optimizer to work, shows its best plan as that improves, and lets the user accept it. */
#pragma once

#include "optimize/optimize.h"
#include "view.h"

#define PLENUM_TYPE_OPTIMIZER_PANEL (plenum_optimizer_panel_get_type())
G_DECLARE_FINAL_TYPE(PlenumOptimizerPanel, plenum_optimizer_panel, PLENUM, OPTIMIZER_PANEL,
                     PlenumView)

/* Until a goal has been set here or by the user, it is a plan for a scenario with limits, and
 * otherwise to simplify. */
void plenum_optimizer_panel_set_goal(PlenumOptimizerPanel *self, PlenumGoal goal);
PlenumOptimizeOptions plenum_optimizer_panel_options(PlenumOptimizerPanel *self);

/* On the scenario on show, in place of any search under way. */
void plenum_optimizer_panel_start(PlenumOptimizerPanel *self);
void plenum_optimizer_panel_stop(PlenumOptimizerPanel *self);

/* Whether a plan that differs from the timeline is on show, and has not been accepted. */
gboolean plenum_optimizer_panel_has_unaccepted_plan(PlenumOptimizerPanel *self);
void plenum_optimizer_panel_accept(PlenumOptimizerPanel *self);

/* Also the property "running", which notifies. */
gboolean plenum_optimizer_panel_is_running(PlenumOptimizerPanel *self);
