/* The ways in which a document comes to be. Each runs on a worker, layout included. */
#include "document-private.h"

#include "formats/import.h"
#include "texts.h"
#include "training/lessons.h"

#include <glib/gi18n-lib.h>

typedef struct {
    PlenumOrigin origin;
    char *path;
    char *nomination;
} Request;

static void request_free(gpointer data)
{
    Request *request = data;
    g_free(request->path);
    g_free(request->nomination);
    g_free(request);
}

static PlenumDocument *open_file(const char *path, GPtrArray *problems, GError **error)
{
    PlenumFileState state = {0};
    if (!plenum_file_state_read(&state, path, problems, error))
        return NULL;
    PlenumDocument *self = plenum_document_new(g_steal_pointer(&state.content));
    self->path = g_canonicalize_filename(path, NULL);
    plenum_document_adopt_file(self, &state);
    return self;
}

static PlenumDocument *wrap(PlenumCase *content)
{
    return content ? plenum_document_new(content) : NULL;
}

static PlenumDocument *open_example(const char *path, GError **error)
{
    PlenumCase *content = plenum_file_load(path, NULL, error);
    if (content)
        plenum_example_translate(content);
    return wrap(content);
}

/* The changes go on top of their file only if that is as it was; else saving would wipe out what
 * somebody has saved since. */
static PlenumDocument *recover(const char *folder, GPtrArray *problems, GError **error)
{
    PlenumBackup *backup = plenum_backup_claim(folder, error);
    g_autoptr(PlenumBackupInfo) info = backup ? plenum_backup_info_read(folder, error) : NULL;
    g_autoptr(PlenumCase) content = info ? plenum_backup_read(backup, error) : NULL;
    if (!content) {
        g_clear_pointer(&backup, plenum_backup_release);
        return NULL;
    }

    PlenumDocument *self = info->path ? open_file(info->path, NULL, NULL) : NULL;
    if (self && g_strcmp0(self->digest, info->digest) == 0) {
        plenum_document_replace_case(self, content, _("Restore Unsaved Changes"));
    } else {
        if (info->path)
            plenum_problems_add(problems, PLENUM_SEVERITY_WARNING, NULL, 0,
                                _("%s has since been changed or removed, so the unsaved work was "
                                  "restored as a new project."),
                                info->name);
        g_clear_object(&self);
        self = plenum_document_new(g_steal_pointer(&content));
        plenum_editor_mark_unsaved(self->editor);
    }
    g_autoptr(GPtrArray) runs = plenum_backup_read_runs(backup, problems);
    for (guint i = 0; i < runs->len; i++)
        g_list_store_insert(self->runs, 0, runs->pdata[i]);
    self->backup = backup;
    return self;
}

static PlenumDocument *load(const Request *request, GPtrArray *problems, GCancellable *cancellable,
                            GError **error)
{
    switch (request->origin) {
    case PLENUM_ORIGIN_FILE:
        return open_file(request->path, problems, error);
    case PLENUM_ORIGIN_EXAMPLE:
        return open_example(request->path, error);
    case PLENUM_ORIGIN_LESSON:
        return wrap(plenum_lesson_load(request->path, error));
    case PLENUM_ORIGIN_IMPORT:
        return wrap(plenum_import_cancellable(request->path, request->nomination, problems,
                                              cancellable, error));
    case PLENUM_ORIGIN_BACKUP:
        return recover(request->path, problems, error);
    }
    g_assert_not_reached();
}

static void load_in_thread(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
    const Request *request = data;
    GError *error = NULL;
    g_autoptr(GPtrArray) problems = plenum_problems_new();
    PlenumDocument *self = load(request, problems, cancellable, &error);
    if (!self) {
        g_task_return_error(task, error);
        return;
    }
    if (request->origin == PLENUM_ORIGIN_IMPORT)
        plenum_editor_mark_unsaved(self->editor);
    self->notes = plenum_problems_join(problems);
    g_task_return_pointer(task, self, g_object_unref);
}

void plenum_document_load_async(PlenumOrigin origin, const char *path, const char *nomination,
                                GCancellable *cancellable, GAsyncReadyCallback callback,
                                gpointer user_data)
{
    g_autoptr(GTask) task = g_task_new(NULL, cancellable, callback, user_data);
    Request *request = g_new(Request, 1);
    *request = (Request){origin, g_strdup(path), g_strdup(nomination)};
    g_task_set_task_data(task, request, request_free);
    g_task_run_in_thread(task, load_in_thread);
}

PlenumDocument *plenum_document_load_finish(GAsyncResult *result, GError **error)
{
    return g_task_propagate_pointer(G_TASK(result), error);
}
