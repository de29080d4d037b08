#include "simulation-job.h"

#include "simulate/run.h"
#include "store/project.h"

#define PROGRESS_INTERVAL 150 /* ms */

struct _PlenumSimulationJob {
    GObject parent_instance;
    PlenumCase *input;
    char *project_path; /* or NULL */
    GCancellable *cancellable;
    PlenumResult *result; /* atomic; set once by the worker */
    guint samples_announced;
    guint timer;
    gint64 stored_run;
    GError *store_error;
};

G_DEFINE_FINAL_TYPE(PlenumSimulationJob, plenum_simulation_job, G_TYPE_OBJECT)

static guint progress_signal;

static void store(PlenumSimulationJob *self)
{
    g_autoptr(PlenumProject) project = plenum_project_open(self->project_path, &self->store_error);
    if (project)
        self->stored_run = plenum_project_add_run(project, self->result, &self->store_error);
}

static void run_in_thread(GTask *task, gpointer job, gpointer data, GCancellable *cancellable)
{
    PlenumSimulationJob *self = job;
    const PlenumScenario *scenario = plenum_case_scenario(self->input, 0);
    GError *error = NULL;
    g_autoptr(PlenumRun) run = plenum_run_new(self->input, scenario, &error);
    if (run) {
        g_atomic_pointer_set(&self->result, plenum_result_ref(plenum_run_result(run)));
        plenum_run_advance(run, scenario->horizon, cancellable, &error);
        if (self->project_path && plenum_result_outcome(self->result) != PLENUM_OUTCOME_UNFINISHED)
            store(self);
    }
    if (error)
        g_task_return_error(task, error);
    else
        g_task_return_boolean(task, TRUE);
}

static gboolean announce_progress(gpointer job)
{
    PlenumSimulationJob *self = job;
    PlenumResult *result = plenum_simulation_job_result(self);
    if (result && plenum_result_count(result) > self->samples_announced) {
        self->samples_announced = plenum_result_count(result);
        g_signal_emit(self, progress_signal, 0);
    }
    return G_SOURCE_CONTINUE;
}

PlenumSimulationJob *plenum_simulation_job_start(PlenumDocument *document, guint scenario,
                                                 PlenumRunPurpose purpose,
                                                 GAsyncReadyCallback callback, gpointer user_data)
{
    PlenumSimulationJob *self = g_object_new(PLENUM_TYPE_SIMULATION_JOB, NULL);
    const PlenumCase *input = plenum_document_case(document);
    self->input = plenum_case_copy_with(input, plenum_case_scenario(input, scenario));
    if (purpose == PLENUM_RUN_TO_KEEP && plenum_document_is_project(document))
        self->project_path = g_strdup(plenum_document_path(document));
    self->timer = g_timeout_add(PROGRESS_INTERVAL, announce_progress, self);

    g_autoptr(GTask) task = g_task_new(self, self->cancellable, callback, user_data);
    /* A run that was complete before Cancel took effect counts as complete. */
    g_task_set_check_cancellable(task, FALSE);
    g_task_run_in_thread(task, run_in_thread);
    return self;
}

gboolean plenum_simulation_job_finish(PlenumSimulationJob *self, GAsyncResult *result,
                                      GError **error)
{
    g_clear_handle_id(&self->timer, g_source_remove);
    return g_task_propagate_boolean(G_TASK(result), error);
}

void plenum_simulation_job_cancel(PlenumSimulationJob *self)
{
    g_clear_handle_id(&self->timer, g_source_remove);
    g_cancellable_cancel(self->cancellable);
}

PlenumResult *plenum_simulation_job_result(PlenumSimulationJob *self)
{
    return g_atomic_pointer_get(&self->result);
}

gint64 plenum_simulation_job_stored_run(PlenumSimulationJob *self, GError **error)
{
    if (self->store_error)
        g_propagate_error(error, g_error_copy(self->store_error));
    return self->stored_run;
}

static void finalize(GObject *object)
{
    PlenumSimulationJob *self = PLENUM_SIMULATION_JOB(object);
    plenum_case_free(self->input);
    g_free(self->project_path);
    g_object_unref(self->cancellable);
    g_clear_pointer(&self->result, plenum_result_unref);
    g_clear_error(&self->store_error);
    G_OBJECT_CLASS(plenum_simulation_job_parent_class)->finalize(object);
}

static void plenum_simulation_job_class_init(PlenumSimulationJobClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = finalize;
    progress_signal = g_signal_new("progress", PLENUM_TYPE_SIMULATION_JOB, G_SIGNAL_RUN_LAST, 0,
                                   NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void plenum_simulation_job_init(PlenumSimulationJob *self)
{
    self->cancellable = g_cancellable_new();
}
