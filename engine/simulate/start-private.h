/* The state that a run starts from. */
#pragma once

#include "simulate/stepper-private.h"

/* Fills in the scenario's own start state, or else finds the steady one. Edits the conditions to
 * those that hold for the start alone, and adds warnings to the result. */
gboolean plenum_start_find(System *system, Newton *newton, Conditions *conditions,
                           PlenumResult *result, State *state, GCancellable *cancellable,
                           GError **error);

/* Contents at rest, spread from the held pressures. FALSE if none is held. */
gboolean plenum_start_guess(const System *system, const Conditions *conditions, double *y);

/* Per node: whether gas can flow freely between it and a held pressure. */
gboolean *plenum_start_find_fed(const System *system, const Conditions *conditions);

/* Gives the points inside each pipe that have no content yet one between their neighbours'. */
void plenum_start_fill_pipes(const System *system, double *y);
