#include "optimize/draft-private.h"

#include <math.h>

Draft *plenum_draft_new(void)
{
    return g_array_new(FALSE, FALSE, sizeof(Change));
}

guint plenum_draft_put(Draft *draft, Change change)
{
    guint index = 0;
    for (; index < draft->len && plenum_change(draft, index)->time <= change.time; index++) {
        Change *other = plenum_change(draft, index);
        if (other->time == change.time && other->station == change.station &&
            other->target == change.target) {
            *other = change;
            return index;
        }
    }
    g_array_insert_val(draft, index, change);
    return index;
}

void plenum_draft_assign(Draft *draft, const Draft *other)
{
    g_array_set_size(draft, 0);
    g_array_append_vals(draft, other->data, other->len);
}

gboolean plenum_draft_has_room(const Draft *draft, const Task *task, guint station, double time)
{
    for (guint i = 0; i < draft->len; i++) {
        const Change *other = plenum_change(draft, i);
        if (other->station == station && other->time != time &&
            fabs(other->time - time) < task->scenario->settings.change_spacing)
            return FALSE;
    }
    return TRUE;
}

Draft *plenum_draft_from_timeline(const GArray *timeline, const Task *task)
{
    g_autoptr(Draft) draft = plenum_draft_new();
    for (guint i = 0; i < timeline->len; i++) {
        const PlenumRow *row = &g_array_index(timeline, PlenumRow, i);
        if (plenum_task_keeps(task, row))
            continue;
        if (row->ramp || isnan(row->value))
            return NULL;
        int arc = plenum_network_find_arc(task->input->network, row->element);
        if (row->time <= task->scenario->horizon)
            plenum_draft_put(draft,
                             (Change){task->station_of[arc], row->quantity, row->time, row->value});
    }
    return g_steal_pointer(&draft);
}

/* Simplifying keeps the time of the row that a change stands for, or the pressures would shift. */
static double time_for(const LinearModel *model, guint station, PlenumQuantity target, guint step)
{
    const Task *task = model->task;
    const GArray *timeline = task->scenario->timeline;
    double first = INFINITY;
    for (guint i = 0; task->goal == PLENUM_GOAL_SIMPLIFY && i < timeline->len; i++) {
        const PlenumRow *row = &g_array_index(timeline, PlenumRow, i);
        if (row->element == plenum_task_arc(task, station)->id && !row->ramp &&
            plenum_grid_step_of(&model->grid, row->time) == step &&
            plenum_task_may_change(task, station, target, row->time))
            first = MIN(first, row->time);
    }
    return isfinite(first) ? first : model->grid.moment[step];
}

void plenum_draft_add_course(Draft *draft, const LinearModel *model, guint station,
                             const double *values)
{
    for (guint k = 1; k <= model->grid.n_steps; k++)
        for (PlenumQuantity target = 0; target < PLENUM_N_TARGETS; target++) {
            const double *value = &values[k * PLENUM_N_TARGETS + target];
            if (plenum_control(model, station, k)->freedom[target] == FREEDOM_OPEN &&
                *value != value[-PLENUM_N_TARGETS])
                plenum_draft_put(
                    draft, (Change){station, target, time_for(model, station, target, k), *value});
        }
}

PlenumScenario *plenum_draft_to_scenario(const Draft *draft, const Task *task)
{
    PlenumScenario *scenario = plenum_scenario_copy(task->scenario);
    const GArray *given = task->scenario->timeline;
    g_array_set_size(scenario->timeline, 0);
    for (guint i = 0; i < given->len; i++)
        if (plenum_task_keeps(task, &g_array_index(given, PlenumRow, i)))
            g_array_append_vals(scenario->timeline, &g_array_index(given, PlenumRow, i), 1);
    for (guint i = 0; i < draft->len; i++) {
        const Change *change = plenum_change(draft, i);
        plenum_scenario_add_row(scenario, change->time, plenum_task_arc(task, change->station)->id,
                                change->target, change->value);
    }
    return scenario;
}
