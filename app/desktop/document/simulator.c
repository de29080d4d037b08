#include "simulator.h"

#include "simulate/run.h"
#include "work.h"

#include <math.h>

#define PROGRESS_INTERVAL 150 /* ms */
#define EDIT_DELAY 250        /* ms; lets a number be typed to its end */

typedef struct {
    PlenumWork work;
    PlenumSimulation kind;
    PlenumCase *input;
    guint scenario;
    GCancellable *cancellable;
    PlenumRun *run;       /* the earlier one, until the worker has made the new one from it */
    PlenumResult *result; /* atomic; set once by the worker */
    gboolean is_for_view; /* the state is still at its scenario, and wants its result */
    gboolean is_slow;
    guint samples_shown;
} Job;

struct _PlenumSimulator {
    GObject parent_instance;
    PlenumViewState *state;
    gboolean after_edit;
    GQueue queue; /* of work, so that each run can build on the last */
    Job *job;     /* the latest, or NULL */
    PlenumRun *last_run;
    PlenumCase *tried; /* the input of the latest attempt, or NULL */
    guint scenario_index;
    guint progress_timer;
    guint edit_timer;
};

G_DEFINE_FINAL_TYPE(PlenumSimulator, plenum_simulator, G_TYPE_OBJECT)

static void launch(PlenumSimulator *self, PlenumSimulation kind, PlenumCase *input, guint scenario);
static void consider_preview(PlenumSimulator *self, guint delay);

static void prepare(PlenumWork *work)
{
    ((Job *)work)->run = g_steal_pointer(&PLENUM_SIMULATOR(work->owner)->last_run);
}

static void simulate(PlenumWork *work)
{
    Job *job = (Job *)work;
    const PlenumScenario *scenario = plenum_case_scenario(job->input, job->scenario);
    if (g_cancellable_set_error_if_cancelled(job->cancellable, &work->error))
        return;
    /* A run that is kept starts afresh, so that the terminal gives the very same numbers. */
    PlenumRun *run = plenum_run_new_after(job->kind == PLENUM_SIMULATE_PREVIEW ? job->run : NULL,
                                          job->input, scenario, &work->error);
    if (!run)
        return;
    g_clear_pointer(&job->run, plenum_run_free);
    job->run = run;
    g_atomic_pointer_set(&job->result, plenum_result_ref(plenum_run_result(run)));
    plenum_run_advance(run, job->kind == PLENUM_SIMULATE_START_STATE ? 0 : scenario->horizon,
                       job->cancellable, &work->error);
}

static double time_reached(Job *job)
{
    PlenumResult *result = g_atomic_pointer_get(&job->result);
    const PlenumSample *last = result ? plenum_result_sample_at(result, G_MAXDOUBLE) : NULL;
    return last ? last->time : 0;
}

static gboolean on_progress_due(gpointer simulator)
{
    PlenumSimulator *self = simulator;
    Job *job = self->job;
    PlenumResult *result = g_atomic_pointer_get(&job->result);
    /* After an edit the former curves stay until the new ones have reached the cursor. */
    if (job->is_for_view && result && plenum_result_count(result) > job->samples_shown &&
        time_reached(job) >= plenum_view_state_time(self->state)) {
        job->samples_shown = plenum_result_count(result);
        plenum_view_state_set_result(self->state, result);
    }
    job->is_slow = TRUE;
    g_signal_emit_by_name(self, "progress");
    return G_SOURCE_CONTINUE;
}

static void drop_job(PlenumSimulator *self)
{
    if (self->job)
        g_cancellable_cancel(self->job->cancellable);
    self->job = NULL;
    g_clear_handle_id(&self->progress_timer, g_source_remove);
    g_clear_handle_id(&self->edit_timer, g_source_remove);
}

static void report(PlenumSimulator *self, Job *job)
{
    gboolean goes_on = job->kind == PLENUM_SIMULATE_ALL_SCENARIOS &&
                       job->scenario + 1 < job->input->scenarios->len &&
                       !g_cancellable_is_cancelled(job->cancellable);
    gboolean is_kept =
        job->kind == PLENUM_SIMULATE_SCENARIO || job->kind == PLENUM_SIMULATE_ALL_SCENARIOS;
    self->job = NULL;
    drop_job(self);
    if (job->is_for_view && job->result)
        plenum_view_state_set_result(self->state, job->result);
    if (job->is_for_view)
        g_signal_emit_by_name(self, "ended", job->result, job->work.error);
    else if (is_kept && !job->result && !g_cancellable_is_cancelled(job->cancellable))
        g_signal_emit_by_name(self, "refused",
                              plenum_case_scenario(job->input, job->scenario)->name,
                              job->work.error);
    if (is_kept && job->result && plenum_result_outcome(job->result) != PLENUM_OUTCOME_UNFINISHED)
        g_signal_emit_by_name(self, "keep", job->result);
    if (goes_on)
        launch(self, job->kind, g_steal_pointer(&job->input), job->scenario + 1);
    else
        consider_preview(self, 0);
}

static void conclude(PlenumWork *work)
{
    Job *job = (Job *)work;
    PlenumSimulator *self = PLENUM_SIMULATOR(work->owner);
    self->last_run = job->run;
    if (job == self->job)
        report(self, job);
    plenum_case_free(job->input);
    g_object_unref(job->cancellable);
    g_clear_pointer(&job->result, plenum_result_unref);
}

static void note_attempt(PlenumSimulator *self, const PlenumCase *input, guint scenario)
{
    plenum_case_free(self->tried);
    self->tried = plenum_case_copy_with(input, plenum_case_scenario(input, scenario));
}

/* No preview starts until the next edit. */
static void pass_over_input(PlenumSimulator *self)
{
    g_clear_handle_id(&self->edit_timer, g_source_remove);
    note_attempt(self, plenum_view_state_case(self->state),
                 plenum_view_state_scenario_index(self->state));
}

/* Takes the input. */
static void launch(PlenumSimulator *self, PlenumSimulation kind, PlenumCase *input, guint scenario)
{
    Job *job = g_new0(Job, 1);
    *job = (Job){{prepare, simulate, conclude}, kind, input, scenario, g_cancellable_new()};
    job->is_for_view = scenario == plenum_view_state_scenario_index(self->state);
    if (job->is_for_view)
        note_attempt(self, input, scenario);
    drop_job(self);
    self->job = job;
    if (job->is_for_view && kind != PLENUM_SIMULATE_PREVIEW)
        plenum_view_state_set_result(self->state, NULL);
    self->progress_timer = g_timeout_add(PROGRESS_INTERVAL, on_progress_due, self);
    plenum_work_start(&job->work, self, &self->queue);
}

void plenum_simulator_start(PlenumSimulator *self, PlenumSimulation kind)
{
    launch(self, kind, plenum_case_copy(plenum_view_state_case(self->state)),
           kind == PLENUM_SIMULATE_ALL_SCENARIOS ? 0
                                                 : plenum_view_state_scenario_index(self->state));
    g_signal_emit_by_name(self, "progress");
}

static gboolean is_untried(PlenumSimulator *self)
{
    return !self->tried ||
           !plenum_case_runs_alike(self->tried, plenum_case_scenario(self->tried, 0),
                                   plenum_view_state_case(self->state),
                                   plenum_view_state_scenario(self->state));
}

static gboolean on_preview_due(gpointer simulator)
{
    PlenumSimulator *self = simulator;
    drop_job(self);
    /* A network being drawn is faulty most of the time; its marks say so better than a run. */
    if (!plenum_view_state_network(self->state)->arcs->len ||
        (self->tried &&
         !plenum_problems_pass(plenum_view_state_problems(self->state), NULL, NULL))) {
        pass_over_input(self);
        g_signal_emit_by_name(self, "ended", NULL, NULL);
        g_signal_emit_by_name(self, "progress");
    } else {
        plenum_simulator_start(self, PLENUM_SIMULATE_PREVIEW);
    }
    return G_SOURCE_REMOVE;
}

static void consider_preview(PlenumSimulator *self, guint delay)
{
    g_clear_handle_id(&self->edit_timer, g_source_remove);
    if ((!self->job || self->job->kind == PLENUM_SIMULATE_PREVIEW) &&
        (!self->tried || self->after_edit) && is_untried(self))
        self->edit_timer = g_timeout_add(delay, on_preview_due, self);
    g_signal_emit_by_name(self, "progress");
}

static void on_state_changed(PlenumSimulator *self, PlenumChange change)
{
    if (!(change & PLENUM_CHANGE_INPUT))
        return;
    guint index = plenum_view_state_scenario_index(self->state);
    gboolean is_another =
        index != self->scenario_index || (change & (PLENUM_CHANGE_CASE | PLENUM_CHANGE_SCENARIO));
    self->scenario_index = index;
    if (is_another)
        g_clear_pointer(&self->tried, plenum_case_free);
    if (is_another && self->job)
        self->job->is_for_view = FALSE;
    consider_preview(self, is_another ? 0 : EDIT_DELAY);
}

void plenum_simulator_cancel(PlenumSimulator *self)
{
    pass_over_input(self);
    if (self->job)
        g_cancellable_cancel(self->job->cancellable);
    g_signal_emit_by_name(self, "progress");
}

void plenum_simulator_show(PlenumSimulator *self, PlenumResult *result)
{
    if (self->job && self->job->kind != PLENUM_SIMULATE_PREVIEW)
        self->job->is_for_view = FALSE;
    else
        drop_job(self);
    pass_over_input(self);
    plenum_view_state_set_result(self->state, result);
    g_signal_emit_by_name(self, "ended", result, NULL);
    g_signal_emit_by_name(self, "progress");
}

void plenum_simulator_stop(PlenumSimulator *self)
{
    drop_job(self);
    g_signal_handlers_disconnect_by_data(self->state, self);
    self->after_edit = FALSE;
}

gboolean plenum_simulator_is_busy(PlenumSimulator *self)
{
    return self->job || self->edit_timer;
}

double plenum_simulator_progress(PlenumSimulator *self)
{
    Job *job = self->job;
    if (!job || (job->kind == PLENUM_SIMULATE_PREVIEW && !job->is_slow))
        return NAN;
    double horizon = plenum_case_scenario(job->input, job->scenario)->horizon;
    double fraction = horizon > 0 ? time_reached(job) / horizon : 0;
    return job->kind == PLENUM_SIMULATE_ALL_SCENARIOS
               ? (job->scenario + fraction) / job->input->scenarios->len
               : fraction;
}

PlenumSimulator *plenum_simulator_new(PlenumViewState *state)
{
    PlenumSimulator *self = g_object_new(PLENUM_TYPE_SIMULATOR, NULL);
    self->state = g_object_ref(state);
    g_signal_connect_swapped(state, "changed", G_CALLBACK(on_state_changed), self);
    return self;
}

static void set_after_edit(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
    PlenumSimulator *self = PLENUM_SIMULATOR(object);
    self->after_edit = g_value_get_boolean(value);
    if (self->tried)
        consider_preview(self, 0);
}

static void finalize(GObject *object)
{
    PlenumSimulator *self = PLENUM_SIMULATOR(object);
    plenum_simulator_stop(self);
    g_object_unref(self->state);
    g_clear_pointer(&self->last_run, plenum_run_free);
    plenum_case_free(self->tried);
    G_OBJECT_CLASS(plenum_simulator_parent_class)->finalize(object);
}

static void plenum_simulator_class_init(PlenumSimulatorClass *klass)
{
    GObjectClass *object_class = G_OBJECT_CLASS(klass);
    object_class->finalize = finalize;
    object_class->set_property = set_after_edit;
    g_object_class_install_property(
        object_class, 1,
        g_param_spec_boolean("after-edit", NULL, NULL, FALSE,
                             G_PARAM_WRITABLE | G_PARAM_STATIC_STRINGS));
    g_signal_new("progress", PLENUM_TYPE_SIMULATOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 0);
    g_signal_new("ended", PLENUM_TYPE_SIMULATOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 2, G_TYPE_POINTER, G_TYPE_ERROR);
    g_signal_new("refused", PLENUM_TYPE_SIMULATOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 2, G_TYPE_STRING, G_TYPE_ERROR);
    g_signal_new("keep", PLENUM_TYPE_SIMULATOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                 1, G_TYPE_POINTER);
}

static void plenum_simulator_init(PlenumSimulator *self)
{
}
