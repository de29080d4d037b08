/* A table's lines in the order shown: its records, and what was typed but cannot be stored yet.
 *
 * A line with a bad cell is a draft. It keeps the typed texts, while the scenario keeps the record
 * as it was, until the whole line is sound. Lines are named by their positions. */
#pragma once

#include "table-kind-private.h"

#define PLENUM_NO_LINE G_MAXUINT

typedef struct PlenumLines PlenumLines;

PlenumLines *plenum_lines_new(const PlenumTableKind *kind, PlenumViewState *state);
void plenum_lines_free(PlenumLines *self);

/* Whether only the lines of the selected elements are listed. Reload afterwards. */
void plenum_lines_set_filtered(PlenumLines *self, gboolean is_filtered);
gboolean plenum_lines_is_filtered(const PlenumLines *self);

/* Reads the state again. Moves the position along with its line, to PLENUM_NO_LINE if that has
 * gone. Returns whether any line has changed its position. */
gboolean plenum_lines_reload(PlenumLines *self, PlenumChange change, guint *position);

guint plenum_lines_count(const PlenumLines *self);

/* Before filtering. */
guint plenum_lines_total(const PlenumLines *self);
guint plenum_lines_count_drafts(const PlenumLines *self);

/* The drafts that were typed in, in all scenarios. Gives the name of a scenario that has some, if
 * asked: that on show if it can. */
guint plenum_lines_count_typed(const PlenumLines *self, const char **scenario);

/* Among the records, or -1 for a new line. */
int plenum_lines_index(const PlenumLines *self, guint position);

/* By that index, as it is stored. */
PlenumRecord plenum_lines_record(const PlenumLines *self, guint index);

/* As typed, as far as that can be read. Adds what is wrong with it, if asked. */
PlenumRecord plenum_lines_read(const PlenumLines *self, guint position, PlenumFaults *faults);
char *plenum_lines_text(const PlenumLines *self, guint position, guint column, PlenumTextForm form);
gboolean plenum_lines_is_draft(const PlenumLines *self, guint position);

/* Whether the line is new, and nothing has been typed in it. */
gboolean plenum_lines_is_blank(const PlenumLines *self, guint position);

/* These change only drafts. Those that add or remove one return before the lines are listed anew:
 * reload afterwards. */

/* Appends a draft like the neighbour, which may be PLENUM_NO_LINE. Returns its position. */
guint plenum_lines_add(PlenumLines *self, guint neighbour);
void plenum_lines_type(PlenumLines *self, guint position, guint column, const char *text);
void plenum_lines_discard(PlenumLines *self, guint position);

/* Takes the line's draft away if it is sound, and gives its record. Where `may_replace` is set, a
 * rival among the records is no fault. */
gboolean plenum_lines_take(PlenumLines *self, guint position, gboolean may_replace,
                           PlenumRecord *record);
