#include "training/debrief.h"

#include "training/exercise.h"

#include <glib/gi18n-lib.h>

#define TIME_LIMIT 60 /* s; a lesson takes a few */

PlenumDebrief *plenum_debrief_new(const PlenumScenario *exercise, PlenumResult *played,
                                  GCancellable *cancellable)
{
    PlenumDebrief *self = g_new(PlenumDebrief, 1);
    *self = (PlenumDebrief){plenum_scenario_copy(exercise), plenum_result_ref(played),
                            plenum_score(exercise, played)};

    const PlenumCase *input = plenum_result_input(played);
    g_autoptr(PlenumScenario) locked = plenum_exercise_lock(input->network, exercise);
    g_autoptr(GError) error = NULL;
    PlenumOptimizeOptions options = {.goal = PLENUM_GOAL_PLAN, .time_limit = TIME_LIMIT};
    g_autoptr(PlenumPlan) plan =
        (PlenumPlan *)plenum_optimize(input, locked, &options, cancellable, &error);

    if (plan && plan->verified) {
        self->planned = plenum_result_ref(plan->simulated);
        self->plan_score = plenum_score(exercise, self->planned);
    } else {
        const char *reason = plan ? plan->reason : error->message;
        self->no_plan = g_strjoin(" ", _("The optimizer has no verified plan."), reason, NULL);
    }
    return self;
}

void plenum_debrief_free(PlenumDebrief *debrief)
{
    if (!debrief)
        return;
    plenum_scenario_free(debrief->exercise);
    plenum_result_unref(debrief->played);
    g_clear_pointer(&debrief->planned, plenum_result_unref);
    g_free(debrief->no_plan);
    g_free(debrief);
}

GPtrArray *plenum_debrief_list_elements(const PlenumScenario *exercise, PlenumResult *played)
{
    GPtrArray *ids = plenum_exercise_list_elements(plenum_result_input(played)->network, exercise);
    g_autoptr(GArray) alarms = plenum_result_dup_alarms(played);
    for (guint i = alarms->len; i-- > 0;) {
        gpointer id = (gpointer)g_array_index(alarms, PlenumAlarm, i).element;
        g_ptr_array_remove(ids, id);
        g_ptr_array_insert(ids, 0, id);
    }
    return ids;
}
