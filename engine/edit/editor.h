/* One case with undo and redo. An edit changes a draft, which then takes the case's place.
 *
 * The signal "changed", without arguments, follows each commit that changed something, each undo
 * and each redo. Pointers into the former case are valid until its handlers have returned. The
 * property "modified" notifies when plenum_editor_is_modified() changes. */
#pragma once

#include "model/case.h"

#include <glib-object.h>

PLENUM_BEGIN_DECLS

/* Past either, the oldest steps are forgotten. A step holds only the records that it changed. */
#define PLENUM_EDITOR_MOST_STEPS 1000
#define PLENUM_EDITOR_MOST_BYTES (64 << 20)

#define PLENUM_TYPE_EDITOR (plenum_editor_get_type())
G_DECLARE_FINAL_TYPE(PlenumEditor, plenum_editor, PLENUM, EDITOR, GObject)

/* Takes the case, which counts as saved. */
PlenumEditor *plenum_editor_new(PlenumCase *taken);

/* Never the draft. */
const PlenumCase *plenum_editor_case(PlenumEditor *self);

/* A copy of the case to change in place, and then to commit or abandon. The editor owns it, and
 * there is one at a time. The label names the edit for people, as "Delete" does. */
PlenumCase *plenum_editor_begin(PlenumEditor *self, const char *label);

/* A draft that equals the case leaves no step. */
void plenum_editor_commit(PlenumEditor *self);

/* Consecutive commits with one key, as from typing or dragging, are undone as one. Any other
 * commit, an undo, a redo and a save end the series. */
void plenum_editor_commit_merged(PlenumEditor *self, const char *key);
void plenum_editor_abandon(PlenumEditor *self);

/* FALSE if there is no such step, or while a draft is open. */
gboolean plenum_editor_undo(PlenumEditor *self);
gboolean plenum_editor_redo(PlenumEditor *self);

/* NULL if there is no such step. */
const char *plenum_editor_undo_label(PlenumEditor *self);
const char *plenum_editor_redo_label(PlenumEditor *self);

/* Undoing back to the saved case makes it unmodified again. */
gboolean plenum_editor_is_modified(PlenumEditor *self);
void plenum_editor_mark_saved(PlenumEditor *self);

/* For a case that no file holds yet, such as an imported or a recovered one. */
void plenum_editor_mark_unsaved(PlenumEditor *self);

/* About how many bytes the steps take. */
gsize plenum_editor_history_size(PlenumEditor *self);

PLENUM_END_DECLS
