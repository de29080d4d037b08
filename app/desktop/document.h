/* An open case or project file. */
#pragma once

#include "edit/editor.h"

#include <gio/gio.h>

#define PLENUM_TYPE_DOCUMENT (plenum_document_get_type())
G_DECLARE_FINAL_TYPE(PlenumDocument, plenum_document, PLENUM, DOCUMENT, GObject)

void plenum_document_load_async(GFile *file, GCancellable *cancellable,
                                GAsyncReadyCallback callback, gpointer user_data);
PlenumDocument *plenum_document_load_finish(GAsyncResult *result, GError **error);

const PlenumCase *plenum_document_case(PlenumDocument *self);
PlenumEditor *plenum_document_editor(PlenumDocument *self);
const char *plenum_document_path(PlenumDocument *self);

/* Only a project keeps runs. */
gboolean plenum_document_is_project(PlenumDocument *self);

/* What reading and checking warned of, one to a line; may be empty. */
const char *plenum_document_warnings(PlenumDocument *self);
