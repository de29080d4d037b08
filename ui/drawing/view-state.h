/* What all views show: one scenario, its result, one selection and one time cursor. */
#pragma once

#include "model/result.h"

#include <glib-object.h>

/* The argument of the "changed" signal. */
typedef enum {
    PLENUM_CHANGE_INPUT = 1 << 0,
    PLENUM_CHANGE_RESULT = 1 << 1, /* a result came, went or grew */
    PLENUM_CHANGE_SELECTION = 1 << 2,
    PLENUM_CHANGE_TIME = 1 << 3,
} PlenumChange;

#define PLENUM_TYPE_VIEW_STATE (plenum_view_state_get_type())
G_DECLARE_FINAL_TYPE(PlenumViewState, plenum_view_state, PLENUM, VIEW_STATE, GObject)

/* Takes a snapshot, drops the result, and keeps the selection if that element still exists.
 * Without a scenario, the network is shown with an empty one. */
void plenum_view_state_set_input(PlenumViewState *self, const PlenumCase *input,
                                 const PlenumScenario *scenario);

/* Never NULL, every node has a place and every arc two nodes. Valid until the input changes. */
const PlenumNetwork *plenum_view_state_network(PlenumViewState *self);
const PlenumScenario *plenum_view_state_scenario(PlenumViewState *self);
const PlenumTracks *plenum_view_state_tracks(PlenumViewState *self);

/* A result of the present input; set NULL between two. Set it again when it has grown: a cursor at
 * its former end moves on to the new one. */
void plenum_view_state_set_result(PlenumViewState *self, PlenumResult *result);
PlenumResult *plenum_view_state_result(PlenumViewState *self);

/* In s: the length of time axes, above zero even for a faulty scenario. */
double plenum_view_state_horizon(PlenumViewState *self);

/* In s: the time of the last sample, or 0. */
double plenum_view_state_time_reached(PlenumViewState *self);

/* The id of a node or arc, or NULL. */
void plenum_view_state_select(PlenumViewState *self, const char *element);
const char *plenum_view_state_selection(PlenumViewState *self);

/* Indices, or -1. */
int plenum_view_state_selected_node(PlenumViewState *self);
int plenum_view_state_selected_arc(PlenumViewState *self);

/* In s. The cursor stays within the time reached. */
void plenum_view_state_set_time(PlenumViewState *self, double time);
double plenum_view_state_time(PlenumViewState *self);

/* The sample at the cursor, or NULL. */
const PlenumSample *plenum_view_state_sample(PlenumViewState *self);
