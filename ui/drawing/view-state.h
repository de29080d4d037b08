/* What all views show: one scenario, its result, one selection and one time cursor. */
#pragma once

#include "edit/editor.h"
#include "model/problem.h"
#include "model/result.h"
#include "model/units.h"

#include <glib-object.h>

/* The argument of the "changed" signal. */
typedef enum {
    PLENUM_CHANGE_INPUT = 1 << 0,  /* an edit, another scenario or another case */
    PLENUM_CHANGE_RESULT = 1 << 1, /* the result or the overlay came, went, grew or went stale */
    PLENUM_CHANGE_SELECTION = 1 << 2,
    PLENUM_CHANGE_TIME = 1 << 3,
    PLENUM_CHANGE_UNITS = 1 << 4,    /* comes with INPUT and RESULT */
    PLENUM_CHANGE_REVEAL = 1 << 5,   /* bring the selection into sight */
    PLENUM_CHANGE_CASE = 1 << 6,     /* another case, not an edit: fit it, forget choices */
    PLENUM_CHANGE_SCENARIO = 1 << 7, /* another scenario of the case was chosen */
} PlenumChange;

#define PLENUM_CHANGE_ALL                                                                          \
    (PLENUM_CHANGE_INPUT | PLENUM_CHANGE_RESULT | PLENUM_CHANGE_SELECTION | PLENUM_CHANGE_TIME |   \
     PLENUM_CHANGE_UNITS | PLENUM_CHANGE_CASE)

#define PLENUM_TYPE_VIEW_STATE (plenum_view_state_get_type())
G_DECLARE_FINAL_TYPE(PlenumViewState, plenum_view_state, PLENUM, VIEW_STATE, GObject)

/* Read-only. Takes a snapshot, drops the result, and keeps the selection if that element still
 * exists. Without a scenario, the network is shown with an empty one. */
void plenum_view_state_set_input(PlenumViewState *self, const PlenumCase *input,
                                 const PlenumScenario *scenario);

/* For a read-only state: new rows on the same network. The result, cursor and selection stay. */
void plenum_view_state_update_scenario(PlenumViewState *self, const PlenumScenario *scenario);

/* Follows the editor's case from now on, at its first scenario and with no result. */
void plenum_view_state_set_editor(PlenumViewState *self, PlenumEditor *editor);

/* NULL when read-only. */
PlenumEditor *plenum_view_state_editor(PlenumViewState *self);

/* Among the scenarios of plenum_view_state_case(). Choosing another one drops the result;
 * the cursor returns to its time with the next. A scenario that was added, and goes again while it
 * is shown, gives way to the one that was shown when it came. */
guint plenum_view_state_scenario_index(PlenumViewState *self);
void plenum_view_state_set_scenario_index(PlenumViewState *self, guint index);

/* The editor's case, or else the snapshot. Valid until the input changes. */
const PlenumCase *plenum_view_state_case(PlenumViewState *self);

/* Needs an editor. Returns the draft's present scenario, and the draft if asked for. End with one
 * of the three below; the views hear of a commit before it returns. */
PlenumScenario *plenum_view_state_begin_edit(PlenumViewState *self, const char *label,
                                             PlenumCase **draft);
void plenum_view_state_commit(PlenumViewState *self);
void plenum_view_state_commit_merged(PlenumViewState *self, const char *key);
void plenum_view_state_abandon(PlenumViewState *self);

/* PlenumProblem of the gas, the network and the scenario. Valid until the input changes. */
const GPtrArray *plenum_view_state_problems(PlenumViewState *self);

/* Never NULL; the norm density is that of the case's gas. */
const PlenumUnits *plenum_view_state_units(PlenumViewState *self);
void plenum_view_state_set_units(PlenumViewState *self, PlenumPressureUnit pressure,
                                 PlenumFlowUnit flow);

/* Emits "message", which a window shows as a toast. Plain text. */
void plenum_view_state_notify(PlenumViewState *self, const char *message);

/* Never NULL, every node has a place and every arc two nodes. Valid until the input changes. */
const PlenumNetwork *plenum_view_state_network(PlenumViewState *self);
const PlenumScenario *plenum_view_state_scenario(PlenumViewState *self);
const PlenumTracks *plenum_view_state_tracks(PlenumViewState *self);

/* Set it again when it has grown: a cursor at its former end moves on to the new one. A result
 * survives edits, so its indices are those of its own input's network. */
void plenum_view_state_set_result(PlenumViewState *self, PlenumResult *result);
PlenumResult *plenum_view_state_result(PlenumViewState *self);

/* Whether there is a result, and the input would now give another one. */
gboolean plenum_view_state_result_is_stale(PlenumViewState *self);

/* Whether there is a result whose indices are also those of plenum_view_state_network(). */
gboolean plenum_view_state_result_fits(PlenumViewState *self);

/* A second result to compare with, or NULL, and what a legend calls it. */
void plenum_view_state_set_overlay(PlenumViewState *self, PlenumResult *overlay, const char *name);
PlenumResult *plenum_view_state_overlay(PlenumViewState *self);
const char *plenum_view_state_overlay_name(PlenumViewState *self);

/* In s: the length of time axes, above zero even for a faulty scenario. */
double plenum_view_state_horizon(PlenumViewState *self);

/* In s: the time of the last sample, or 0. */
double plenum_view_state_time_reached(PlenumViewState *self);

/* The id of a node or arc, or NULL. Of many that are selected, this is the first. */
void plenum_view_state_select(PlenumViewState *self, const char *element);
const char *plenum_view_state_selection(PlenumViewState *self);

/* Ids; those that do not exist, or no longer after an edit, are dropped. */
void plenum_view_state_select_many(PlenumViewState *self, const GPtrArray *elements);

/* Interned ids. Valid until the selection changes. */
const GPtrArray *plenum_view_state_selected(PlenumViewState *self);
gboolean plenum_view_state_is_selected(PlenumViewState *self, const char *element);

/* Selects the element and asks the views to bring it into sight. */
void plenum_view_state_reveal(PlenumViewState *self, const char *element);

/* Indices in plenum_view_state_network(), or -1. */
int plenum_view_state_selected_node(PlenumViewState *self);
int plenum_view_state_selected_arc(PlenumViewState *self);

/* In s. The cursor stays within the time reached. */
void plenum_view_state_set_time(PlenumViewState *self, double time);
double plenum_view_state_time(PlenumViewState *self);

/* The sample at the cursor, or NULL. */
const PlenumSample *plenum_view_state_sample(PlenumViewState *self);
