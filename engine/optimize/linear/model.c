#include "optimize/linear/trace-private.h"

#include <glib/gi18n-lib.h>
#include <math.h>

static guint nearest_step(const Grid *grid, double time)
{
    guint step = plenum_grid_step_of(grid, time);
    return step > 1 ? step - 1 : 1;
}

static gboolean applies(const Grid *grid, const Bound *bound, guint step, guint nearest)
{
    if (bound->role != BOUND_LIMIT)
        return bound->role == BOUND_TRACKING && grid->is_end[step];
    /* A span that falls between two steps is checked at the nearer one. */
    return (grid->time[step] >= bound->from && grid->time[step] <= bound->to) ||
           (step == nearest && bound->from > 0);
}

static Check make_check(const LinearModel *model, const Bound *bound, guint step)
{
    Check check = {bound, step, plenum_form_new(), bound->value};
    if (bound->arc >= 0)
        plenum_form_add_flow(&check.measure, model->network, bound->arc, step);
    else if (bound->quantity == PLENUM_LIMIT_FLOW)
        plenum_form_add_inflow(&check.measure, model->network, bound->node, step);
    else
        plenum_form_add(&check.measure, step * model->width + bound->node, 1);
    return check;
}

static void add_checks(LinearModel *model)
{
    const Task *task = model->task;
    model->first_check = g_new0(guint, model->grid.n_steps + 2);
    for (guint k = 1; k <= model->grid.n_steps; k++) {
        for (guint i = 0; i < task->bounds->len; i++) {
            const Bound *bound = plenum_task_bound(task, i);
            if (applies(&model->grid, bound, k,
                        nearest_step(&model->grid, (bound->from + bound->to) / 2))) {
                Check check = make_check(model, bound, k);
                g_array_append_val(model->checks, check);
            }
        }
        model->first_check[k + 1] = model->checks->len;
    }
}

static void centre_on_given(LinearModel *model)
{
    g_autoptr(Trace) trace = plenum_trace_new(model);
    plenum_trace_run(trace, NULL);
    for (guint i = 0; i < model->checks->len; i++) {
        Check *check = plenum_check(model, i);
        if (check->bound->role == BOUND_TRACKING)
            check->value += plenum_form_value(&check->measure, trace->state);
    }
}

LinearModel *plenum_linear_model_new(const Task *task, GridKind kind, PlenumResult *reference,
                                     GError **error)
{
    g_autoptr(LinearModel) model = g_new(LinearModel, 1);
    *model = (LinearModel){task, kind, plenum_grid_make(task, kind),
                           .checks = g_array_new(FALSE, FALSE, sizeof(Check))};
    model->network = plenum_linear_network_new(task, &model->grid, reference);
    model->width = plenum_state_width(model->network);
    model->system = plenum_nodal_system_new(model->network);
    if (!model->system) {
        plenum_fail(error, PLENUM_ERROR_FAILED,
                    _("The linearized network has no unique pressures."));
        return NULL;
    }
    model->controls = g_new(Control, (model->grid.n_steps + 1) * task->n_stations + 1);
    for (guint k = 0; k <= model->grid.n_steps; k++)
        for (guint i = 0; i < task->n_stations; i++)
            model->controls[k * task->n_stations + i] = plenum_control_make(model->network, i, k);
    add_checks(model);
    if (task->goal == PLENUM_GOAL_SIMPLIFY)
        centre_on_given(model);
    return g_steal_pointer(&model);
}

void plenum_linear_model_free(LinearModel *model)
{
    if (!model)
        return;
    for (guint i = 0; i < model->checks->len; i++)
        plenum_form_clear(&plenum_check(model, i)->measure);
    g_array_unref(model->checks);
    g_free(model->first_check);
    g_free(model->controls);
    g_clear_pointer(&model->system, plenum_nodal_system_free);
    plenum_linear_network_free(model->network);
    plenum_grid_clear(&model->grid);
    g_free(model);
}
