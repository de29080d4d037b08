/* Keeps the document's backup in step with what its file lacks: edits, and runs that wait in
 * memory. */
#include "document-private.h"

#include <glib/gi18n-lib.h>

#define BACKUP_DELAY 1000 /* ms from an edit to its backup */

typedef struct {
    PlenumWork work;
    PlenumCase *content; /* NULL removes the backup */
    GPtrArray *runs;
    char *name;
    PlenumBackup *backup;
} BackupWork;

static void prepare_backup(PlenumWork *work)
{
    BackupWork *job = (BackupWork *)work;
    PlenumDocument *self = PLENUM_DOCUMENT(work->owner);
    job->backup = g_steal_pointer(&self->backup);
    job->name = plenum_document_name(self);
    job->runs = plenum_document_dup_unstored_runs(self);
    if (self->is_attached && plenum_document_has_unsaved_work(self))
        job->content = plenum_case_copy(plenum_editor_case(self->editor));
}

static void write_backup(PlenumWork *work)
{
    BackupWork *job = (BackupWork *)work;
    PlenumDocument *self = PLENUM_DOCUMENT(work->owner);
    if (!job->content) {
        g_clear_pointer(&job->backup, plenum_backup_discard);
        return;
    }
    if (!job->backup)
        job->backup = plenum_backup_new(&work->error);
    PlenumBackupInfo info = {.name = job->name, .path = self->path, .digest = self->digest};
    if (job->backup)
        plenum_backup_write(job->backup, job->content, job->runs, &info, &work->error);
}

static void conclude_backup(PlenumWork *work)
{
    BackupWork *job = (BackupWork *)work;
    PlenumDocument *self = PLENUM_DOCUMENT(work->owner);
    self->backup = job->backup;
    if (work->error && !self->backup_has_failed)
        g_signal_emit_by_name(self, "failed", _("Unsaved changes would not survive a crash"),
                              work->error->message);
    self->backup_has_failed = work->error != NULL;
    plenum_case_free(job->content);
    g_ptr_array_unref(job->runs);
    g_free(job->name);
}

void plenum_document_update_backup(PlenumDocument *self)
{
    g_clear_handle_id(&self->backup_timer, g_source_remove);
    BackupWork *job = g_new0(BackupWork, 1);
    job->work = (PlenumWork){prepare_backup, write_backup, conclude_backup};
    plenum_work_start(&job->work, self, &self->queue);
}

static gboolean on_backup_due(gpointer document)
{
    plenum_document_update_backup(document);
    return G_SOURCE_REMOVE;
}

void plenum_document_update_backup_soon(PlenumDocument *self)
{
    if (self->is_attached && !self->backup_timer)
        self->backup_timer = g_timeout_add(BACKUP_DELAY, on_backup_due, self);
}
