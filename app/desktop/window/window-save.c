/* Saving, with its questions. */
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
        plenum_window_stop_closing(self);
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

static void tell_of_unstored_runs(PlenumWindow *self)
{
    if (plenum_document_can_store_runs(self->document) ||
        !plenum_document_count_unstored_runs(self->document))
        return;
    plenum_notice_show(self->file_notice, GTK_MESSAGE_WARNING, _("Saved without the runs"),
                       _("A case file holds no runs. A project holds them, each with its input."));
    plenum_notice_add_button(self->file_notice, _("Save as _Project…"), "win.save-as");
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
    if (error) {
        plenum_window_stop_closing(self);
        plenum_tell_failure(GTK_WINDOW(self), _("The File Could Not Be Saved"), error->message);
        return;
    }
    plenum_notice_clear(self->file_notice);
    plenum_recent_add(self->settings, plenum_document_path(self->document));
    plenum_window_remember_scenario(self);
    if (self->closing_step == PLENUM_CLOSING_AFTER_SAVE)
        gtk_window_close(GTK_WINDOW(self));
    else
        tell_of_unstored_runs(self);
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

static void on_chosen(GtkWidget *window, const char *path)
{
    if (path)
        save_to(PLENUM_WINDOW(window), path);
    else
        plenum_window_stop_closing(PLENUM_WINDOW(window));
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
    plenum_ask_for_file(GTK_WIDGET(self), &question, on_chosen);
}
