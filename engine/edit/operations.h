/* Edits of a draft (see editor.h) that keep its timelines, limits, locks, start values and
 * exercises consistent. One that fails changes nothing. Ids passed in need not be interned; those
 * returned are. A list of ids is a GPtrArray of const char *. */
#pragma once

#include "model/error.h"
#include "model/result.h"

PLENUM_BEGIN_DECLS

/* Elements */

/* The stem, less any digits at its end, with the first number that is free: "n1", "n2". */
const char *plenum_edit_fresh_id(const PlenumNetwork *network, const char *stem);

/* A NULL id takes a fresh one. The record is valid until the next edit. NULL on an error. */
PlenumNode *plenum_edit_add_node(PlenumCase *draft, const char *id, double x, double y,
                                 GError **error);

/* A pipe is like the newest pipe, or else 10 km long and 0.5 m wide. */
PlenumArc *plenum_edit_add_arc(PlenumCase *draft, const char *id, PlenumArcType type,
                               const char *from, const char *to, GError **error);

gboolean plenum_edit_rename(PlenumCase *draft, const char *id, const char *new_id, GError **error);

/* A node takes its arcs with it. Ids that are not there are passed over. */
void plenum_edit_delete(PlenumCase *draft, const GPtrArray *ids);

/* Fills in what the new type needs, and drops the rows, locks and modes that it cannot have. */
gboolean plenum_edit_set_arc_type(PlenumCase *draft, const char *id, PlenumArcType type,
                                  GError **error);

/* Swaps the ends. Flow limits and start flows keep their meaning, except on a regulator or
 * compressor, where they turn round with it. */
gboolean plenum_edit_reverse(PlenumCase *draft, const char *id, GError **error);

/* Puts a new node at a fraction of the pipe's drawn way, and returns its id. The second part
 * becomes the network's last arc. NULL on an error. */
const char *plenum_edit_split_pipe(PlenumCase *draft, const char *id, double fraction,
                                   GError **error);

/* The same with a node that is there already. It moves onto the pipe and keeps its numbers, except
 * that a height of 0 becomes the pipe's height at that place. */
gboolean plenum_edit_join_pipe(PlenumCase *draft, const char *id, double fraction, const char *node,
                               GError **error);

/* Clipboard */

/* A case as JSON text with these elements, the ends of those that are arcs, the arcs between those
 * that are nodes, and the rows, limits and locks of them all. */
char *plenum_edit_copy(const PlenumCase *input, const GPtrArray *ids);

/* Adds the elements of such a text, moved by the offset, with fresh ids where theirs are taken.
 * Each scenario gets the rows of the text's scenario of its name, or else of the first. Returns a
 * new list of their ids, or NULL on an error. */
GPtrArray *plenum_edit_paste(PlenumCase *draft, const char *text, PlenumPoint offset,
                             GError **error);

/* Scenarios */

/* These append, and add a number to a name that is taken. A NULL name is chosen for you. */
PlenumScenario *plenum_edit_add_scenario(PlenumCase *draft, const char *name);
PlenumScenario *plenum_edit_duplicate_scenario(PlenumCase *draft, guint index, const char *name);

/* The same for a copy of any scenario, such as a plan. A NULL name keeps its own. */
PlenumScenario *plenum_edit_adopt_scenario(PlenumCase *draft, const PlenumScenario *scenario,
                                           const char *name);

/* The same for a run's scenario that goes on from one of its samples, whose time becomes time 0.
 * Its horizon is what was left, or the whole again from the run's end. NULL if the draft's nodes
 * and arcs are no longer the run's. */
PlenumScenario *plenum_edit_continue_run(PlenumCase *draft, PlenumResult *result,
                                         const PlenumSample *sample, const char *name,
                                         GError **error);

gboolean plenum_edit_rename_scenario(PlenumCase *draft, guint index, const char *name,
                                     GError **error);

/* Refuses to delete the only one. */
gboolean plenum_edit_delete_scenario(PlenumCase *draft, guint index, GError **error);

/* Rows, by their indices in the timeline, in any order */

/* Refuses to move a row before the start or onto another of its element and quantity. */
gboolean plenum_edit_shift_rows(PlenumScenario *scenario, const guint *rows, guint count,
                                double seconds, GError **error);
void plenum_edit_delete_rows(PlenumScenario *scenario, const guint *rows, guint count);

PLENUM_END_DECLS
