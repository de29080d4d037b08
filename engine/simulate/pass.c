#include "simulate/pass-private.h"

#include "simulate/diagnosis-private.h"
#include "simulate/difference-private.h"
#include "simulate/recorder-private.h"
#include "simulate/start-private.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* A run that needs this many steps for one second will not end. */
#define MOST_STEPS_PER_SECOND 20000

#define CHECKPOINTS 24 /* over the horizon */

/* A state that a later pass may go on from. Reference-counted, and never changed. */
typedef struct {
    double time;
    double *y;
    RecorderMemory *memory;
} Checkpoint;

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
    GPtrArray *checkpoints;
    double horizon;     /* s */
    double output_step; /* s */
    double next_output; /* s; infinite after the last */
    gboolean has_started;
    gboolean has_new_rows;
    guint steps_this_second;
    GError *failure;
};

static void clear_checkpoint(gpointer data)
{
    Checkpoint *checkpoint = data;
    g_free(checkpoint->y);
    plenum_recorder_memory_free(checkpoint->memory);
}

static void release_checkpoint(gpointer checkpoint)
{
    g_atomic_rc_box_release_full(checkpoint, clear_checkpoint);
}

Pass *plenum_pass_new(PlenumCase *input, GError **error)
{
    g_autoptr(Pass) self = g_new0(Pass, 1);
    const PlenumScenario *scenario = plenum_case_scenario(input, 0);
    self->horizon = scenario->horizon;
    self->output_step = scenario->output_step;
    self->checkpoints = g_ptr_array_new_with_free_func(release_checkpoint);
    self->schedule = plenum_schedule_new(input->network, scenario->timeline);
    System *system = self->system = plenum_system_new(input, self->schedule);
    self->statistics.unknowns = system->size;
    self->state = (State){0, g_new0(double, system->size), g_new0(double, system->size)};
    self->between = (State){0, g_new0(double, system->size), g_new0(double, system->size)};

    g_autofree guint *points = g_new(guint, input->network->arcs->len + 1);
    for (guint arc = 0; arc < input->network->arcs->len; arc++)
        points[arc] = MAX(system->links[arc].n_cells, 1) - 1;
    self->result = plenum_result_new(input, points);
    self->recorder = plenum_recorder_new(system, self->result);
    self->newton = plenum_newton_new(system, &self->statistics);
    if (self->newton)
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
    g_ptr_array_unref(pass->checkpoints);
    g_free(pass->state.y);
    g_free(pass->state.yp);
    g_free(pass->between.y);
    g_free(pass->between.yp);
    g_clear_error(&pass->failure);
    g_free(pass);
}

static void plan_output(Pass *self)
{
    double time = plenum_result_count(self->result) * self->output_step;
    self->next_output = time > self->horizon * (1 - 1e-12) ? self->horizon : time;
}

static gboolean have_the_same_columns(const Pass *a, const Pass *b)
{
    gsize bytes = a->system->network->nodes->len * sizeof(int);
    return memcmp(a->system->feed_of, b->system->feed_of, bytes) == 0 &&
           memcmp(plenum_result_layout(a->result)->boundary,
                  plenum_result_layout(b->result)->boundary, bytes) == 0;
}

void plenum_pass_follow(Pass *pass, const Pass *earlier, double latest)
{
    latest = fmin(latest, plenum_inputs_agree_until(plenum_result_input(earlier->result),
                                                    plenum_result_input(pass->result)));
    if (latest < 0 || !have_the_same_columns(pass, earlier))
        return;
    const Checkpoint *last = NULL;
    for (guint i = 0; i < earlier->checkpoints->len; i++) {
        Checkpoint *checkpoint = earlier->checkpoints->pdata[i];
        if (checkpoint->time <= latest) {
            g_ptr_array_add(pass->checkpoints, g_atomic_rc_box_acquire(checkpoint));
            last = checkpoint;
        }
    }
    if (!last)
        return;
    pass->state.time = last->time;
    memcpy(pass->state.y, last->y, pass->system->size * sizeof(double));
    plenum_recorder_restore(pass->recorder, last->memory, earlier->result);
    plan_output(pass);
    pass->has_started = pass->has_new_rows = TRUE;
}

static void save_if_due(Pass *self)
{
    const State *state = &self->state;
    double spacing = self->horizon / CHECKPOINTS;
    guint count = self->checkpoints->len;
    const Checkpoint *last = count ? self->checkpoints->pdata[count - 1] : NULL;
    if (state->time >= self->horizon ||
        (last && floor(state->time / spacing) <= floor(last->time / spacing)))
        return;
    Checkpoint *checkpoint = g_atomic_rc_box_new(Checkpoint);
    *checkpoint =
        (Checkpoint){state->time, g_memdup2(state->y, self->system->size * sizeof(double)),
                     plenum_recorder_save(self->recorder)};
    g_ptr_array_add(self->checkpoints, checkpoint);
}

static void keep(Pass *self, const State *state, PlenumSampleFunc func, gpointer user_data)
{
    const PlenumSample *sample = plenum_recorder_keep(self->recorder, state);
    plan_output(self);
    if (state->time >= self->horizon) {
        self->next_output = INFINITY;
        plenum_result_finish(self->result, PLENUM_OUTCOME_COMPLETE, NULL);
    }
    if (func)
        func(sample, user_data);
}

static gboolean start(Pass *self, GCancellable *cancellable, GError **error)
{
    const Conditions *timeline = plenum_schedule_at(self->schedule, 0);
    g_autoptr(Conditions) conditions = plenum_conditions_copy(timeline, self->system->network);
    if (!plenum_start_find(self->system, self->newton, conditions, self->result, &self->state,
                           cancellable, error))
        return FALSE;

    /* The first sample shows the start's modes, but the timeline's own inflows. */
    memcpy(conditions->pressure, timeline->pressure,
           self->system->network->nodes->len * sizeof(double));
    plenum_recorder_watch(self->recorder, &self->state, conditions);
    self->has_started = TRUE;
    return TRUE;
}

static gboolean stop_for(const GError *reason, double time, GError **error)
{
    g_autofree char *when = plenum_time_format(time);
    return plenum_fail_by(error, plenum_error_cause(reason), _("The run stops at %s. %s"), when,
                          reason->message);
}

static gboolean take_in(Pass *self, const State *state, PlenumSampleFunc func, gpointer user_data,
                        GError **error)
{
    const Conditions *conditions = plenum_schedule_at(self->schedule, state->time);
    gboolean is_output = state->time == self->next_output;
    g_autoptr(GError) reason = NULL;
    if (!plenum_check_pressures(self->system, conditions, state->y, &reason) ||
        (is_output && !plenum_check_flows(self->system, state->y, &reason)))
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
        !plenum_stepper_step(self->stepper, state, stop, self->next_output)) {
        g_autoptr(GError) reason = NULL;
        plenum_fail_numerically(self->system, state->yp, &reason);
        return stop_for(reason, state->time, error);
    }
    if (floor(state->time) > second)
        self->steps_this_second = 0;

    while (self->next_output < state->time) {
        self->between.time = self->next_output;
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
        if (!pass->failure) {
            save_if_due(pass);
            return TRUE;
        }
        if (pass->failure->domain != PLENUM_ERROR) {
            g_propagate_error(error, g_steal_pointer(&pass->failure));
            return FALSE;
        }
        plenum_result_fail(pass->result, plenum_error_cause(pass->failure), pass->failure->message);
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

void plenum_pass_set_scenario(Pass *pass, PlenumScenario *scenario)
{
    plenum_result_set_scenario(pass->result, scenario);
    plenum_schedule_set_timeline(pass->schedule, scenario->timeline);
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
