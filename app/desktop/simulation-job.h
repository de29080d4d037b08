/* A simulation on a thread of its own. Emits "progress" on the main thread as samples come in. */
#pragma once

#include "document.h"
#include "model/result.h"

#define PLENUM_TYPE_SIMULATION_JOB (plenum_simulation_job_get_type())
G_DECLARE_FINAL_TYPE(PlenumSimulationJob, plenum_simulation_job, PLENUM, SIMULATION_JOB, GObject)

typedef enum {
    PLENUM_RUN_TO_SHOW, /* looking at a project does not change it */
    PLENUM_RUN_TO_KEEP, /* in a project it is stored, once it completes or fails */
} PlenumRunPurpose;

/* Works on a snapshot. */
PlenumSimulationJob *plenum_simulation_job_start(PlenumDocument *document, guint scenario,
                                                 PlenumRunPurpose purpose,
                                                 GAsyncReadyCallback callback, gpointer user_data);
gboolean plenum_simulation_job_finish(PlenumSimulationJob *self, GAsyncResult *result,
                                      GError **error);
void plenum_simulation_job_cancel(PlenumSimulationJob *self);

/* What there is so far, also after a failure; NULL until the input has passed its checks. */
PlenumResult *plenum_simulation_job_result(PlenumSimulationJob *self);

/* Once finished: the run's number in the project, or 0, with an error if storing it failed. */
gint64 plenum_simulation_job_stored_run(PlenumSimulationJob *self, GError **error);
