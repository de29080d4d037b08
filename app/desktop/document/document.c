#include "document-private.h"

#include "edit/operations.h"
#include "formats/case-json.h"
#include "model/layout.h"

#include <glib/gi18n-lib.h>

G_DEFINE_FINAL_TYPE(PlenumDocument, plenum_document, G_TYPE_OBJECT)

char *plenum_case_digest(const PlenumCase *content)
{
    g_autoptr(GString) text = plenum_case_to_json(content);
    return g_compute_checksum_for_string(G_CHECKSUM_SHA256, text->str, (gssize)text->len);
}

void plenum_case_make_editable(PlenumCase *content)
{
    plenum_network_lay_out(content->network);
    if (!content->scenarios->len)
        plenum_edit_add_scenario(content, _("Normal day"));
}

void plenum_document_replace_case(PlenumDocument *self, PlenumCase *content, const char *label)
{
    PlenumCase *draft = plenum_editor_begin(self->editor, label);
    PlenumCase former = *draft;
    *draft = *content;
    *content = former;
    plenum_editor_commit(self->editor);
}

void plenum_document_announce_status(PlenumDocument *self)
{
    g_signal_emit_by_name(self, "status-changed");
}

static void on_edited(PlenumDocument *self)
{
    self->n_additions++;
    plenum_document_update_backup_soon(self);
    plenum_document_announce_status(self);
}

PlenumDocument *plenum_document_new(PlenumCase *taken)
{
    PlenumDocument *self = g_object_new(PLENUM_TYPE_DOCUMENT, NULL);
    plenum_case_make_editable(taken);
    self->editor = plenum_editor_new(taken);
    g_signal_connect_object(self->editor, "changed", G_CALLBACK(on_edited), self,
                            G_CONNECT_SWAPPED);
    return self;
}

void plenum_document_attach(PlenumDocument *self)
{
    self->is_attached = TRUE;
    plenum_document_watch_file(self);
    plenum_document_sync_runs(self);
    plenum_document_update_backup(self);
}

void plenum_document_close(PlenumDocument *self)
{
    self->is_attached = FALSE;
    plenum_document_watch_file(self);
    plenum_document_update_backup(self);
}

PlenumEditor *plenum_document_editor(PlenumDocument *self)
{
    return self->editor;
}

const char *plenum_document_path(PlenumDocument *self)
{
    return self->path;
}

char *plenum_document_name(PlenumDocument *self)
{
    const char *name = plenum_editor_case(self->editor)->name;
    if (self->path)
        return g_filename_display_basename(self->path);
    return g_strdup(name && *name ? name : _("New Project"));
}

const char *plenum_document_notes(PlenumDocument *self)
{
    return self->notes ? self->notes : "";
}

gboolean plenum_document_is_modified(PlenumDocument *self)
{
    return plenum_editor_is_modified(self->editor);
}

gboolean plenum_document_has_unsaved_work(PlenumDocument *self)
{
    return plenum_document_is_modified(self) || plenum_document_count_unstored_runs(self);
}

guint plenum_document_count_additions(PlenumDocument *self)
{
    return self->n_additions;
}

gboolean plenum_document_is_read_only(PlenumDocument *self)
{
    return self->is_read_only;
}

gboolean plenum_document_is_saving(PlenumDocument *self)
{
    return self->saves > 0;
}

gboolean plenum_document_is_outdated(PlenumDocument *self)
{
    return self->is_outdated;
}

GListModel *plenum_document_runs(PlenumDocument *self)
{
    return G_LIST_MODEL(self->runs);
}

static void finalize(GObject *object)
{
    PlenumDocument *self = PLENUM_DOCUMENT(object);
    g_object_unref(self->editor);
    g_object_unref(self->runs);
    g_free(self->notes);
    g_free(self->path);
    g_free(self->digest);
    plenum_file_close(self->file);
    g_clear_pointer(&self->backup, plenum_backup_release);
    G_OBJECT_CLASS(plenum_document_parent_class)->finalize(object);
}

static void plenum_document_class_init(PlenumDocumentClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = finalize;
    g_signal_new("status-changed", PLENUM_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 0);
    g_signal_new("message", PLENUM_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 1, G_TYPE_STRING);
    g_signal_new("failed", PLENUM_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 2, G_TYPE_STRING, G_TYPE_STRING);
}

static void plenum_document_init(PlenumDocument *self)
{
    self->runs = g_list_store_new(PLENUM_TYPE_RUN_RECORD);
}
