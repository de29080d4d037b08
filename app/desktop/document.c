#include "document.h"

#include "formats/file.h"
#include "model/check.h"
#include "model/layout.h"
#include "store/project.h"

#include <glib/gi18n-lib.h>

struct _PlenumDocument {
    GObject parent_instance;
    char *path;
    gboolean is_project;
    PlenumEditor *editor;
    GString *warnings;
};

G_DEFINE_FINAL_TYPE(PlenumDocument, plenum_document, G_TYPE_OBJECT)

/* The errors that checks find are left for a simulation to report. */
static PlenumDocument *load(const char *path, GError **error)
{
    g_autoptr(GPtrArray) problems = plenum_problems_new();
    PlenumCase *content = plenum_file_load(path, problems, error);
    if (!content)
        return NULL;

    PlenumDocument *self = g_object_new(PLENUM_TYPE_DOCUMENT, NULL);
    self->path = g_strdup(path);
    self->is_project = plenum_path_is_project(path);
    plenum_network_lay_out(content->network);
    self->editor = plenum_editor_new(content);
    plenum_check_case(content, problems);
    for (guint i = 0; i < problems->len; i++) {
        const PlenumProblem *problem = g_ptr_array_index(problems, i);
        if (problem->severity == PLENUM_SEVERITY_WARNING)
            g_string_append_printf(self->warnings, "%s\n", problem->message);
    }
    return self;
}

static void load_in_thread(GTask *task, gpointer source, gpointer file, GCancellable *cancellable)
{
    GError *error = NULL;
    const char *path = g_file_peek_path(file);
    PlenumDocument *self = NULL;
    if (path)
        self = load(path, &error);
    else
        plenum_fail(&error, PLENUM_ERROR_INPUT, _("Only files on this computer can be opened."));
    if (self)
        g_task_return_pointer(task, self, g_object_unref);
    else
        g_task_return_error(task, error);
}

void plenum_document_load_async(GFile *file, GCancellable *cancellable,
                                GAsyncReadyCallback callback, gpointer user_data)
{
    g_autoptr(GTask) task = g_task_new(NULL, cancellable, callback, user_data);
    g_task_set_task_data(task, g_object_ref(file), g_object_unref);
    g_task_run_in_thread(task, load_in_thread);
}

PlenumDocument *plenum_document_load_finish(GAsyncResult *result, GError **error)
{
    return g_task_propagate_pointer(G_TASK(result), error);
}

const PlenumCase *plenum_document_case(PlenumDocument *self)
{
    return plenum_editor_case(self->editor);
}

PlenumEditor *plenum_document_editor(PlenumDocument *self)
{
    return self->editor;
}

const char *plenum_document_path(PlenumDocument *self)
{
    return self->path;
}

gboolean plenum_document_is_project(PlenumDocument *self)
{
    return self->is_project;
}

const char *plenum_document_warnings(PlenumDocument *self)
{
    return self->warnings->str;
}

static void finalize(GObject *object)
{
    PlenumDocument *self = PLENUM_DOCUMENT(object);
    g_free(self->path);
    g_object_unref(self->editor);
    g_string_free(self->warnings, TRUE);
    G_OBJECT_CLASS(plenum_document_parent_class)->finalize(object);
}

static void plenum_document_class_init(PlenumDocumentClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = finalize;
}

static void plenum_document_init(PlenumDocument *self)
{
    self->warnings = g_string_new(NULL);
}
