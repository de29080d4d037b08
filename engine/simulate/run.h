/* A simulation that can be advanced, paused, rewound and given new rows. One thread at a time may
 * use a run, except for plenum_run_pause(); its result may be read from any. */
#pragma once

#include "model/error.h"
#include "model/result.h"

PLENUM_BEGIN_DECLS

typedef struct PlenumRun PlenumRun;

/* Called on the advancing thread once the sample is in the result. */
typedef void (*PlenumSampleFunc)(const PlenumSample *sample, gpointer user_data);

typedef struct {
    guint unknowns;
    guint steps;
    guint rejected_steps;
    guint restarts;
    guint iterations;
    guint factorizations;
} PlenumRunStatistics;

/* Checks the input and takes a snapshot of it. The scenario need not be one of the case's own. */
PlenumRun *plenum_run_new(const PlenumCase *input, const PlenumScenario *scenario, GError **error);

/* Likewise, but keeps what an earlier run has found up to its last saved state before the first
 * difference; plenum_run_time() tells how far that is. The sample func is not told of the samples
 * that are kept. `earlier` may be NULL or of any case; it stays as it is, and must not be
 * advancing. */
PlenumRun *plenum_run_new_after(const PlenumRun *earlier, const PlenumCase *input,
                                const PlenumScenario *scenario, GError **error);
void plenum_run_free(PlenumRun *run);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PlenumRun, plenum_run_free)

void plenum_run_set_sample_func(PlenumRun *run, PlenumSampleFunc func, gpointer user_data);

/* Advances to this time (s), at most to the horizon; 0 finds the start state alone. TRUE also when
 * paused on the way. A cancelled run can go on; a failed one only after rewinding. */
gboolean plenum_run_advance(PlenumRun *run, double until, GCancellable *cancellable,
                            GError **error);

/* Makes the plenum_run_advance() under way return early. */
void plenum_run_pause(PlenumRun *run);

/* Adds rows at the present time or later; each replaces a row of the same element, quantity and
 * time. Changes nothing if one is wrong. */
gboolean plenum_run_add_rows(PlenumRun *run, const PlenumRow *rows, guint count, GError **error);

/* Goes back to the last sample not after this time, and forgets rows that were added since. */
gboolean plenum_run_rewind(PlenumRun *run, double time, GError **error);

double plenum_run_time(const PlenumRun *run);

/* The run owns it. Rewinding or adding rows may put a new result in its place: ask again. */
PlenumResult *plenum_run_result(const PlenumRun *run);

/* The state at the present time, also between output steps; NULL before the start state is found.
 */
PlenumSample *plenum_run_observe(PlenumRun *run);

PlenumRunStatistics plenum_run_statistics(const PlenumRun *run);

/* A whole run. NULL on any error; use a PlenumRun to keep the results up to a failure. */
PlenumResult *plenum_simulate(const PlenumCase *input, const PlenumScenario *scenario,
                              GCancellable *cancellable, GError **error);

PLENUM_END_DECLS
