/* The canvas's edits. Each is one step to undo, and selects what it adds; one that fails changes
 * nothing and says why. */
#pragma once

#include "canvas-private.h"

void plenum_draw_node(PlenumViewState *state, PlenumPoint place);

/* The bends may be empty. An end on a pipe splits it. */
void plenum_draw_arc(PlenumViewState *state, PlenumArcType type, PlenumEnd from, PlenumEnd to,
                     GArray *bends);
void plenum_draw_split(PlenumViewState *state, const char *pipe, double share);
void plenum_draw_paste(PlenumViewState *state, const char *label, const char *text,
                       PlenumPoint offset);

/* A NULL place removes the bend. */
void plenum_draw_bend(PlenumViewState *state, PlenumBend bend, const PlenumPoint *place);

/* These act on the selection. Consecutive moves with one key, unless it is NULL, are one step. */
void plenum_draw_move(PlenumViewState *state, PlenumPoint offset, const char *key);
void plenum_draw_join(PlenumViewState *state, PlenumEnd junction);
void plenum_draw_delete(PlenumViewState *state, const char *label);
void plenum_draw_reverse(PlenumViewState *state);
void plenum_draw_straighten(PlenumViewState *state);

/* The same changes to a bare network, for the preview of a drag. An arc moves with its ends, and
 * its bends move where both ends do. */
void plenum_shift_elements(PlenumNetwork *network, const GPtrArray *ids, PlenumPoint offset);
void plenum_put_bend(PlenumNetwork *network, PlenumBend bend, const PlenumPoint *place);
