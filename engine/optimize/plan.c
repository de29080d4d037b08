/* The reference count of a plan, and the number of target changes in a scenario. */
#include "optimize/optimize.h"

#include <glib/gi18n-lib.h>

PLENUM_DEFINE_CHOICES(plenum_goals, {"replay", N_("Replay")}, {"simplify", N_("Simplify")},
                      {"plan", N_("Plan")});
PLENUM_DEFINE_CHOICES(plenum_plan_statuses, {"optimal", N_("optimal")},
                      {"feasible", N_("feasible")}, {"infeasible", N_("infeasible")},
                      {"no_plan_found", N_("no plan found")});

PlenumPlan *plenum_plan_ref(const PlenumPlan *plan)
{
    return g_atomic_rc_box_acquire((PlenumPlan *)plan);
}

static void clear(gpointer data)
{
    PlenumPlan *plan = data;
    g_clear_pointer(&plan->scenario, plenum_scenario_free);
    g_clear_pointer(&plan->predicted, plenum_result_unref);
    g_clear_pointer(&plan->simulated, plenum_result_unref);
    g_free(plan->reason);
    g_strfreev(plan->notes);
}

void plenum_plan_unref(const PlenumPlan *plan)
{
    g_atomic_rc_box_release_full((PlenumPlan *)plan, clear);
}

guint plenum_scenario_count_changes(const PlenumScenario *scenario)
{
    guint count = 0;
    for (guint i = 0; i < scenario->timeline->len; i++) {
        const PlenumRow *row = &g_array_index(scenario->timeline, PlenumRow, i);
        count +=
            row->quantity < PLENUM_N_TARGETS && row->time > 0 && row->time <= scenario->horizon;
    }
    return count;
}
