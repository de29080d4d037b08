#include "simulate/pass-private.h"

#include "simulate/diagnosis-private.h"
#include "simulate/recorder-private.h"
#include "simulate/start-private.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* A run that needs this many steps for one second will not end. */
#define MOST_STEPS_PER_SECOND 20000

struct Pass {
    PlenumResult *result;
    Schedule *schedule;
    System *system;
    Newton *newton;
    Stepper *stepper;
    Recorder *recorder;
    PlenumRunStatistics statistics;
    State state;
    State between; /* at an output time inside the last step */
    gboolean has_started;
    gboolean has_new_rows;
    guint steps_this_second;
    GError *failure;
};

static const PlenumScenario *scenario_of(const Pass *self)
{
    return plenum_case_scenario(plenum_result_input(self->result), 0);
}

Pass *plenum_pass_new(PlenumCase *input, GError **error)
{
    g_autoptr(Pass) self = g_new0(Pass, 1);
    self->schedule = plenum_schedule_new(input->network, plenum_case_scenario(input, 0)->timeline);
    System *system = self->system = plenum_system_new(input, self->schedule);
    self->statistics.unknowns = system->size;
    self->state = (State){0, g_new0(double, system->size), g_new0(double, system->size)};
    self->between = (State){0, g_new0(double, system->size), g_new0(double, system->size)};

    g_autofree guint *points = g_new(guint, input->network->arcs->len + 1);
    for (guint arc = 0; arc < input->network->arcs->len; arc++)
        points[arc] = MAX(system->links[arc].n_cells, 1) - 1;
    self->result = plenum_result_new(input, points);
    self->recorder = plenum_recorder_new(system, self->result);
    self->newton =
        plenum_newton_new(system, plenum_schedule_at(self->schedule, 0), &self->statistics);
    self->stepper = plenum_stepper_new(system, self->schedule, self->newton, &self->statistics);
    if (!self->stepper) {
        plenum_fail(error, PLENUM_ERROR_FAILED,
                    _("There is not enough memory to start the simulation."));
        return NULL;
    }
    return g_steal_pointer(&self);
}

void plenum_pass_free(Pass *pass)
{
    if (!pass)
        return;
    plenum_stepper_free(pass->stepper);
    plenum_newton_free(pass->newton);
    plenum_recorder_free(pass->recorder);
    plenum_system_free(pass->system);
    plenum_schedule_free(pass->schedule);
    plenum_result_unref(pass->result);
    g_free(pass->state.y);
    g_free(pass->state.yp);
    g_free(pass->between.y);
    g_free(pass->between.yp);
    g_clear_error(&pass->failure);
    g_free(pass);
}

static double next_output(const Pass *self)
{
    const PlenumScenario *scenario = scenario_of(self);
    double time = plenum_result_count(self->result) * scenario->output_step;
    if (plenum_result_outcome(self->result) == PLENUM_OUTCOME_COMPLETE)
        return INFINITY;
    return time > scenario->horizon * (1 - 1e-12) ? scenario->horizon : time;
}

static void keep(Pass *self, const State *state, PlenumSampleFunc func, gpointer user_data)
{
    const PlenumSample *sample = plenum_recorder_keep(self->recorder, state);
    if (state->time >= scenario_of(self)->horizon)
        plenum_result_finish(self->result, PLENUM_OUTCOME_COMPLETE, NULL);
    if (func)
        func(sample, user_data);
}

static gboolean start(Pass *self, GCancellable *cancellable, GError **error)
{
    g_autoptr(Schedule) own =
        plenum_schedule_new(self->system->network, scenario_of(self)->timeline);
    Conditions *conditions = plenum_schedule_at(own, 0);
    if (!plenum_start_find(self->system, self->newton, conditions, self->result, &self->state,
                           cancellable, error))
        return FALSE;

    /* The first sample shows the start's modes, but the timeline's own inflows. */
    const Conditions *timeline = plenum_schedule_at(self->schedule, 0);
    memcpy(conditions->pressure, timeline->pressure,
           self->system->network->nodes->len * sizeof(double));
    plenum_recorder_watch(self->recorder, &self->state, conditions);
    self->has_started = TRUE;
    return TRUE;
}

/* Takes the reason. */
static gboolean stop_for(char *reason, double time, GError **error)
{
    g_autofree char *when = plenum_time_format(time);
    plenum_fail(error, PLENUM_ERROR_NO_SOLUTION, _("The run stops at %s. %s"), when, reason);
    g_free(reason);
    return FALSE;
}

static gboolean take_in(Pass *self, const State *state, PlenumSampleFunc func, gpointer user_data,
                        GError **error)
{
    const Conditions *conditions = plenum_schedule_at(self->schedule, state->time);
    gboolean is_output = state->time == next_output(self);
    char *reason = plenum_diagnose_pressures(self->system, conditions, state->y);
    if (!reason && is_output)
        reason = plenum_diagnose_flows(self->system, state->y, state->yp);
    if (reason)
        return stop_for(reason, state->time, error);
    plenum_recorder_watch(self->recorder, state, conditions);
    if (is_output)
        keep(self, state, func, user_data);
    return TRUE;
}

static gboolean step(Pass *self, double until, PlenumSampleFunc func, gpointer user_data,
                     GError **error)
{
    State *state = &self->state;
    if (self->has_new_rows || state->time >= plenum_schedule_segment_end(self->schedule)) {
        self->has_new_rows = FALSE;
        if (plenum_schedule_enter(self->schedule, state->time))
            plenum_stepper_restart(self->stepper);
    }
    double second = floor(state->time),
           stop = MIN(until, plenum_schedule_segment_end(self->schedule));
    if (++self->steps_this_second > MOST_STEPS_PER_SECOND ||
        !plenum_stepper_step(self->stepper, state, stop, next_output(self)))
        return stop_for(plenum_diagnose_unrest(self->system, state->yp), state->time, error);
    if (floor(state->time) > second)
        self->steps_this_second = 0;

    while (next_output(self) < state->time) {
        self->between.time = next_output(self);
        plenum_stepper_interpolate(self->stepper, &self->between);
        if (!take_in(self, &self->between, func, user_data, error))
            return FALSE;
    }
    return take_in(self, state, func, user_data, error);
}

gboolean plenum_pass_step(Pass *pass, double until, PlenumSampleFunc func, gpointer user_data,
                          GCancellable *cancellable, GError **error)
{
    if (!pass->failure) {
        if (pass->has_started)
            step(pass, until, func, user_data, &pass->failure);
        else if (start(pass, cancellable, &pass->failure))
            keep(pass, &pass->state, func, user_data);
        if (!pass->failure)
            return TRUE;
        if (pass->failure->domain != PLENUM_ERROR) {
            g_propagate_error(error, g_steal_pointer(&pass->failure));
            return FALSE;
        }
        plenum_result_finish(pass->result, PLENUM_OUTCOME_FAILED, pass->failure->message);
    }
    g_propagate_error(error, g_error_copy(pass->failure));
    return FALSE;
}

gboolean plenum_pass_has_place_for(const Pass *pass, const PlenumRow *row)
{
    int node = plenum_network_find_node(pass->system->network, row->element);
    if (node < 0)
        return TRUE;
    return plenum_result_layout(pass->result)->boundary[node] >= 0 &&
           (row->quantity != PLENUM_QUANTITY_PRESSURE || pass->system->feed_of[node] >= 0);
}

void plenum_pass_set_input(Pass *pass, PlenumCase *input)
{
    plenum_result_set_input(pass->result, input);
    plenum_schedule_set_timeline(pass->schedule, scenario_of(pass)->timeline);
    pass->has_new_rows = TRUE;
}

gboolean plenum_pass_has_reached(const Pass *pass, double time)
{
    return pass->has_started && !pass->failure && pass->state.time >= time;
}

double plenum_pass_time(const Pass *pass)
{
    return pass->state.time;
}

PlenumResult *plenum_pass_result(const Pass *pass)
{
    return pass->result;
}

PlenumSample *plenum_pass_observe(const Pass *pass)
{
    const PlenumSample *last = plenum_result_sample_at(pass->result, INFINITY);
    if (last && (pass->failure || last->time == pass->state.time))
        return (PlenumSample *)plenum_sample_ref(last);
    return last ? plenum_recorder_describe(pass->recorder, &pass->state) : NULL;
}

PlenumRunStatistics plenum_pass_statistics(const Pass *pass)
{
    return pass->statistics;
}
