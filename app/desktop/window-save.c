/* Saving and closing, with the questions that keep work from being lost. */
#include "window-private.h"

#include "dialogs.h"
#include "recent.h"

#include <glib/gi18n-lib.h>

static void save_to(PlenumWindow *self, const char *path);

static void on_conflict_answered(PlenumWindow *self, const char *response)
{
    if (g_str_equal(response, "accept"))
        save_to(self, plenum_document_path(self->document));
    else if (g_str_equal(response, "other"))
        plenum_window_save_as(self);
    else
        self->closes_after_save = FALSE;
}

static void ask_about_conflict(PlenumWindow *self)
{
    g_autofree char *name = plenum_document_name(self->document);
    g_autofree char *body = g_strdup_printf(
        _("Another program has saved “%s” since you opened it. Overwriting loses its changes."),
        name);
    AdwMessageDialog *dialog =
        plenum_question_new(GTK_WINDOW(self), _("Overwrite the Changed File?"), body,
                            _("Save _As…"), _("_Overwrite"), ADW_RESPONSE_DESTRUCTIVE);
    g_signal_connect_swapped(dialog, "response", G_CALLBACK(on_conflict_answered), self);
    gtk_window_present(GTK_WINDOW(dialog));
}

static void on_saved(GObject *document, GAsyncResult *outcome, gpointer window)
{
    g_autoptr(PlenumWindow) self = window;
    g_autoptr(GError) error = NULL;
    plenum_document_save_finish(PLENUM_DOCUMENT(document), outcome, &error);
    if (!plenum_window_is_open(self))
        return;
    if (g_error_matches(error, PLENUM_ERROR, PLENUM_ERROR_CONFLICT)) {
        ask_about_conflict(self);
        return;
    }
    gboolean closes = self->closes_after_save;
    self->closes_after_save = FALSE;
    if (error) {
        plenum_tell_failure(GTK_WINDOW(self), _("The File Could Not Be Saved"), error->message);
        return;
    }
    plenum_notice_clear(self->file_notice);
    plenum_recent_add(self->settings, plenum_document_path(self->document));
    if (closes)
        gtk_window_close(GTK_WINDOW(self));
}

static void save_to(PlenumWindow *self, const char *path)
{
    plenum_document_save_async(self->document, path, on_saved, g_object_ref(self));
}

void plenum_window_save(PlenumWindow *self)
{
    if (plenum_document_path(self->document) && !plenum_document_is_read_only(self->document))
        save_to(self, NULL);
    else
        plenum_window_save_as(self);
}

char *plenum_window_file_stem(PlenumWindow *self)
{
    char *name = plenum_document_name(self->document);
    char *dot = plenum_document_path(self->document) ? strrchr(name, '.') : NULL;
    if (dot && dot != name)
        *dot = '\0';
    return name;
}

static void on_chosen(GtkWindow *window, const char *path)
{
    if (path)
        save_to(PLENUM_WINDOW(window), path);
    else
        PLENUM_WINDOW(window)->closes_after_save = FALSE;
}

void plenum_window_save_as(PlenumWindow *self)
{
    g_autofree char *stem = plenum_window_file_stem(self);
    PlenumFileQuestion question = {GTK_FILE_CHOOSER_ACTION_SAVE,
                                   _("Save As"),
                                   _("Projects and cases"),
                                   "plenum json",
                                   stem,
                                   plenum_document_path(self->document)};
    plenum_ask_for_file(GTK_WINDOW(self), &question, on_chosen);
}

static void on_close_answered(PlenumWindow *self, const char *response)
{
    self->asks_to_close = FALSE;
    if (g_str_equal(response, "accept")) {
        self->closes_after_save = TRUE;
        plenum_window_save(self);
    } else if (g_str_equal(response, "other")) {
        gtk_window_destroy(GTK_WINDOW(self));
    }
}

gboolean plenum_window_agree_to_close(PlenumWindow *self)
{
    if (!self->document)
        return TRUE;
    /* A save may yet fail. */
    if (plenum_document_is_saving(self->document)) {
        self->closes_after_save = TRUE;
        return FALSE;
    }
    if (!plenum_document_is_modified(self->document))
        return TRUE;
    if (self->asks_to_close)
        return FALSE;

    g_autofree char *name = plenum_document_name(self->document);
    g_autofree char *body =
        g_strdup_printf(_("“%s” has changes that will be lost unless they are saved."), name);
    AdwMessageDialog *dialog =
        plenum_question_new(GTK_WINDOW(self), _("Save Changes?"), body, _("_Discard"), _("_Save"),
                            ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_response_appearance(dialog, "other", ADW_RESPONSE_DESTRUCTIVE);
    g_signal_connect_swapped(dialog, "response", G_CALLBACK(on_close_answered), self);
    self->asks_to_close = TRUE;
    gtk_window_present(GTK_WINDOW(dialog));
    return FALSE;
}
