/* Runs a view state's scenario on a thread and feeds the state with the result as it grows. It
 * simulates by itself whenever the state has no result and, if "after-edit" is set, a stale one.
 *
 * Signals: "progress"; "ended" (PlenumResult or NULL, GError or NULL) after a run of the scenario
 * on show; "refused" (name, GError) if another scenario cannot start; "keep" (PlenumResult) after a
 * run that was asked for and has completed or failed. */
#pragma once

#include "view-state.h"

#define PLENUM_TYPE_SIMULATOR (plenum_simulator_get_type())
G_DECLARE_FINAL_TYPE(PlenumSimulator, plenum_simulator, PLENUM, SIMULATOR, GObject)

typedef enum {
    PLENUM_SIMULATE_PREVIEW, /* gives way to the next edit, and is not kept */
    PLENUM_SIMULATE_START_STATE,
    PLENUM_SIMULATE_SCENARIO,
    PLENUM_SIMULATE_ALL_SCENARIOS,
} PlenumSimulation;

PlenumSimulator *plenum_simulator_new(PlenumViewState *state);

/* Works on a snapshot, in place of any run under way. */
void plenum_simulator_start(PlenumSimulator *self, PlenumSimulation kind);

/* The result so far stays on show. */
void plenum_simulator_cancel(PlenumSimulator *self);

/* Shows a result from elsewhere until the next edit or run. */
void plenum_simulator_show(PlenumSimulator *self, PlenumResult *result);

/* For good, and with no further signal. */
void plenum_simulator_stop(PlenumSimulator *self);

/* Whether a run is under way or about to start. */
gboolean plenum_simulator_is_busy(PlenumSimulator *self);

/* From 0 to 1, or NAN while there is nothing that has taken long enough to tell of. */
double plenum_simulator_progress(PlenumSimulator *self);
