/* Edits of the list of scenarios. Each is one step to undo, and a new scenario comes on show. */
#pragma once

#include "view.h"

void plenum_scenarios_add(PlenumViewState *state);
void plenum_scenarios_delete(PlenumViewState *state);

/* Adds a copy, under a name that is free. The label is for Undo. */
void plenum_scenarios_adopt(PlenumViewState *state, const PlenumScenario *scenario,
                            const char *label);

/* Adds one that goes on from the result's state at this time (s). */
void plenum_scenarios_continue(GtkWindow *parent, PlenumViewState *state, PlenumResult *result,
                               double time);

/* Asks for the name. */
void plenum_scenarios_rename(GtkWindow *parent, PlenumViewState *state);

/* Undoes or redoes, and goes to the scenario that this changed if it was not the one on show. */
void plenum_scenarios_retrace(PlenumViewState *state, gboolean (*step)(PlenumEditor *editor));
