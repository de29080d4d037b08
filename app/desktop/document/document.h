/* A case being edited, with its file, its runs and its backup. All that touches a file is
 * done on a thread, one thing after the other.
 *
 * Signals: "status-changed" (the name, the runs in memory, or whether it is modified, read-only,
 * outdated or being saved), "message" (text) for news, and "failed" (title, text) for work that
 * nobody waits for. */
#pragma once

#include "edit/editor.h"
#include "run-record.h"

#define PLENUM_TYPE_DOCUMENT (plenum_document_get_type())
G_DECLARE_FINAL_TYPE(PlenumDocument, plenum_document, PLENUM, DOCUMENT, GObject)

typedef enum {
    PLENUM_ORIGIN_FILE,
    PLENUM_ORIGIN_EXAMPLE, /* like the next two, it gives a document with no file */
    PLENUM_ORIGIN_LESSON,
    PLENUM_ORIGIN_IMPORT,
    PLENUM_ORIGIN_BACKUP, /* the folder of a PlenumBackupInfo */
} PlenumOrigin;

/* With no file. Takes the case. */
PlenumDocument *plenum_document_new(PlenumCase *taken);

/* The nomination is for an import, and may be NULL. */
void plenum_document_load_async(PlenumOrigin origin, const char *path, const char *nomination,
                                GCancellable *cancellable, GAsyncReadyCallback callback,
                                gpointer user_data);
PlenumDocument *plenum_document_load_finish(GAsyncResult *result, GError **error);

/* Call it once a window shows the document: from then on the file is watched and backups are kept.
 */
void plenum_document_attach(PlenumDocument *self);

/* Ends that, and removes the backup. */
void plenum_document_close(PlenumDocument *self);

PlenumEditor *plenum_document_editor(PlenumDocument *self);

/* NULL if it has no file yet. */
const char *plenum_document_path(PlenumDocument *self);

/* For titles: the file's name, or else the case's. */
char *plenum_document_name(PlenumDocument *self);

/* What reading had to say, one to a line; may be empty. */
const char *plenum_document_notes(PlenumDocument *self);

gboolean plenum_document_is_modified(PlenumDocument *self);

/* Edits, or runs that no project holds. */
gboolean plenum_document_has_unsaved_work(PlenumDocument *self);

/* Grows with each edit and each run that is kept. */
guint plenum_document_count_additions(PlenumDocument *self);
gboolean plenum_document_is_read_only(PlenumDocument *self);
gboolean plenum_document_is_saving(PlenumDocument *self);

/* Another program has saved the file while there were unsaved changes here. Without such changes
 * the document follows the file by itself. */
gboolean plenum_document_is_outdated(PlenumDocument *self);

/* Looks soon whether another program has changed the file. The document does so by itself where the
 * file can be watched, which it cannot through the portal or on many shares. */
void plenum_document_check_file(PlenumDocument *self);

/* Takes the file's case, as an edit that can be undone. */
void plenum_document_reload(PlenumDocument *self);

/* With no path: to its file, failing with PLENUM_ERROR_CONFLICT if somebody else has saved it.
 * With a path: in place of whatever is there. */
void plenum_document_save_async(PlenumDocument *self, const char *path,
                                GAsyncReadyCallback callback, gpointer user_data);
gboolean plenum_document_save_finish(PlenumDocument *self, GAsyncResult *result, GError **error);

/* PlenumRunRecord, the newest first. */
GListModel *plenum_document_runs(PlenumDocument *self);

/* Stores the run if the file is a project that can be written; else it waits in memory for one. */
void plenum_document_keep_run(PlenumDocument *self, PlenumResult *result);
guint plenum_document_count_unstored_runs(PlenumDocument *self);

/* Whether the file is such a project, and whether runs are on their way into it. */
gboolean plenum_document_can_store_runs(PlenumDocument *self);
gboolean plenum_document_is_storing_runs(PlenumDocument *self);
void plenum_document_delete_run(PlenumDocument *self, PlenumRunRecord *record);
void plenum_document_load_run_async(PlenumDocument *self, PlenumRunRecord *record,
                                    GAsyncReadyCallback callback, gpointer user_data);
PlenumResult *plenum_document_load_run_finish(PlenumDocument *self, GAsyncResult *result,
                                              GError **error);
