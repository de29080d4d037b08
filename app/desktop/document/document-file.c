/* Saving, and keeping up with what other programs save. */
#include "document-private.h"

#include <glib/gi18n-lib.h>

#define CHECK_DELAY 300 /* ms; one save makes many events */

gboolean plenum_file_state_read(PlenumFileState *state, const char *path, GPtrArray *problems,
                                GError **error)
{
    state->file = plenum_file_open(path, &state->content, problems, error);
    if (!state->file)
        return FALSE;
    plenum_case_make_editable(state->content);
    state->digest = plenum_case_digest(state->content);
    return TRUE;
}

void plenum_file_state_clear(PlenumFileState *state)
{
    g_clear_pointer(&state->file, plenum_file_close);
    g_clear_pointer(&state->content, plenum_case_free);
    g_clear_pointer(&state->digest, g_free);
}

void plenum_document_adopt_file(PlenumDocument *self, PlenumFileState *state)
{
    if (state->file) {
        plenum_file_close(self->file);
        self->file = g_steal_pointer(&state->file);
    }
    g_free(self->digest);
    self->digest = g_steal_pointer(&state->digest);
    self->is_read_only = !plenum_file_is_writable(self->file);
    self->is_outdated = FALSE;
}

typedef struct {
    PlenumWork work;
    GTask *task;
    char *path; /* or NULL */
    PlenumFileState state;
} SaveWork;

static void prepare_save(PlenumWork *work)
{
    PlenumDocument *self = PLENUM_DOCUMENT(work->owner);
    ((SaveWork *)work)->state.content = plenum_case_copy(plenum_editor_case(self->editor));
    /* Edits that are made while the worker writes must count as unsaved. */
    plenum_editor_mark_saved(self->editor);
}

static void save(PlenumWork *work)
{
    SaveWork *job = (SaveWork *)work;
    PlenumDocument *self = PLENUM_DOCUMENT(work->owner);
    if (!job->path && plenum_path_is_vacant(self->path))
        job->path = g_strdup(self->path);
    if (job->path)
        job->state.file =
            plenum_file_save_as(self->file, job->state.content, job->path, &work->error);
    else
        plenum_file_store(self->file, job->state.content, &work->error);
    job->state.digest = plenum_case_digest(job->state.content);
}

static void conclude_save(PlenumWork *work)
{
    SaveWork *job = (SaveWork *)work;
    PlenumDocument *self = PLENUM_DOCUMENT(work->owner);
    g_autoptr(GTask) task = job->task;
    if (work->error) {
        plenum_editor_mark_unsaved(self->editor);
        self->is_outdated |= g_error_matches(work->error, PLENUM_ERROR, PLENUM_ERROR_CONFLICT);
    } else {
        plenum_document_adopt_file(self, &job->state);
        if (job->path) {
            g_free(self->path);
            self->path = g_steal_pointer(&job->path);
            plenum_document_watch_file(self);
        }
        plenum_document_sync_runs(self);
    }
    self->saves--;
    plenum_document_update_backup(self);
    plenum_document_announce_status(self);
    plenum_file_state_clear(&job->state);
    g_free(job->path);
    if (work->error)
        g_task_return_error(task, g_steal_pointer(&work->error));
    else
        g_task_return_boolean(task, TRUE);
}

void plenum_document_save_async(PlenumDocument *self, const char *path,
                                GAsyncReadyCallback callback, gpointer user_data)
{
    g_return_if_fail(path || self->path);
    SaveWork *job = g_new0(SaveWork, 1);
    job->work = (PlenumWork){prepare_save, save, conclude_save};
    job->task = g_task_new(self, NULL, callback, user_data);
    job->path = path ? g_canonicalize_filename(path, NULL) : NULL;
    self->saves++;
    plenum_work_start(&job->work, self, &self->queue);
    plenum_document_announce_status(self);
}

gboolean plenum_document_save_finish(PlenumDocument *self, GAsyncResult *result, GError **error)
{
    return g_task_propagate_boolean(G_TASK(result), error);
}

typedef struct {
    PlenumWork work;
    gboolean is_wanted; /* by the user, whatever is unsaved here */
    gboolean has_changed;
    gboolean is_gone;
    PlenumFileState state;
} ReloadWork;

static void read_again(PlenumWork *work)
{
    ReloadWork *job = (ReloadWork *)work;
    PlenumDocument *self = PLENUM_DOCUMENT(work->owner);
    job->is_gone = !g_file_test(self->path, G_FILE_TEST_EXISTS);
    job->has_changed = job->is_wanted || plenum_file_has_changed(self->file, &work->error);
    if (job->has_changed)
        plenum_file_state_read(&job->state, self->path, NULL, &work->error);
}

static void conclude_reload(PlenumWork *work)
{
    ReloadWork *job = (ReloadWork *)work;
    PlenumDocument *self = PLENUM_DOCUMENT(work->owner);
    if (work->error && job->is_wanted) {
        g_signal_emit_by_name(self, "failed", _("The file could not be read again"),
                              work->error->message);
    } else if (g_error_matches(work->error, PLENUM_ERROR, PLENUM_ERROR_CONFLICT)) {
        /* Another program is still writing. The next check, or saving, will see what it wrote. */
    } else if (job->is_gone || work->error) {
        /* The window may now hold the only sound copy, so closing it must ask. */
        plenum_editor_mark_unsaved(self->editor);
        plenum_document_update_backup(self);
        g_autofree char *text = g_strjoin(" ", _("Save to keep what is open here."),
                                          job->is_gone ? NULL : work->error->message, NULL);
        g_signal_emit_by_name(self, "failed",
                              job->is_gone ? _("The file has been removed")
                                           : _("The file could not be read again"),
                              text);
    } else if (!job->is_wanted && g_strcmp0(job->state.digest, self->digest) == 0) {
        plenum_document_adopt_file(self, &job->state);
    } else if (job->state.file && (job->is_wanted || !plenum_editor_is_modified(self->editor))) {
        plenum_document_adopt_file(self, &job->state);
        plenum_document_replace_case(self, job->state.content, _("Reload"));
        plenum_editor_mark_saved(self->editor);
        g_signal_emit_by_name(self, "message", _("Loaded what another program has saved"));
    } else if (job->has_changed) {
        self->is_outdated = TRUE;
    }
    plenum_file_state_clear(&job->state);
    plenum_document_sync_runs(self);
    plenum_document_announce_status(self);
}

static void start_reload(PlenumDocument *self, gboolean is_wanted)
{
    ReloadWork *job = g_new0(ReloadWork, 1);
    job->work = (PlenumWork){NULL, read_again, conclude_reload};
    job->is_wanted = is_wanted;
    plenum_work_start(&job->work, self, &self->queue);
}

void plenum_document_reload(PlenumDocument *self)
{
    start_reload(self, TRUE);
}

static gboolean on_check_due(gpointer document)
{
    PLENUM_DOCUMENT(document)->check_timer = 0;
    start_reload(document, FALSE);
    return G_SOURCE_REMOVE;
}

void plenum_document_check_file(PlenumDocument *self)
{
    if (!self->path || !self->is_attached)
        return;
    g_clear_handle_id(&self->check_timer, g_source_remove);
    self->check_timer = g_timeout_add(CHECK_DELAY, on_check_due, self);
}

/* Where no monitor works, saving still notices a conflict. */
void plenum_document_watch_file(PlenumDocument *self)
{
    if (self->monitor)
        g_file_monitor_cancel(self->monitor);
    g_clear_object(&self->monitor);
    g_clear_handle_id(&self->check_timer, g_source_remove);
    if (!self->path || !self->is_attached)
        return;
    g_autoptr(GFile) file = g_file_new_for_path(self->path);
    self->monitor = g_file_monitor_file(file, G_FILE_MONITOR_NONE, NULL, NULL);
    if (self->monitor)
        g_signal_connect_object(self->monitor, "changed", G_CALLBACK(plenum_document_check_file),
                                self, G_CONNECT_SWAPPED);
}
