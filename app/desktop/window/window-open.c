/* Getting a document into a window. */
#include "window-private.h"

#include "backup.h"
#include "dialogs.h"
#include "recent.h"

#include <glib/gi18n-lib.h>

static void offer_backup(PlenumWindow *self)
{
    g_autoptr(GPtrArray) backups = plenum_backups_list_abandoned();
    for (guint i = 0; i < backups->len; i++) {
        const PlenumBackupInfo *info = backups->pdata[i];
        if (g_strcmp0(info->path, plenum_document_path(self->document)) != 0)
            continue;
        plenum_notice_show(self->file_notice, GTK_MESSAGE_WARNING,
                           _("This file had unsaved changes when Plenum last ended"),
                           _("They have been kept, and can be restored from the start page."));
        plenum_notice_add_button(self->file_notice, _("Show _Start Page"), "app.new-window");
        return;
    }
}

static void welcome(PlenumWindow *self)
{
    const char *path = plenum_document_path(self->document);
    const char *notes = plenum_document_notes(self->document);
    if (*notes && self->loading_origin == PLENUM_ORIGIN_IMPORT)
        plenum_notice_show(self->file_notice, GTK_MESSAGE_INFO, _("Imported with notes"), notes);
    else if (*notes)
        plenum_notice_show(self->file_notice, GTK_MESSAGE_WARNING, _("Opened with warnings"),
                           notes);
    if (path) {
        plenum_recent_add(self->settings, path);
        offer_backup(self);
    }
}

/* Two windows on one file would only get in each other's way. */
static PlenumWindow *window_with_file(const char *path)
{
    g_autofree char *canonical = g_canonicalize_filename(path, NULL);
    for (GList *link = gtk_application_get_windows(GTK_APPLICATION(g_application_get_default()));
         link; link = link->next) {
        PlenumWindow *window = PLENUM_IS_WINDOW(link->data) ? link->data : NULL;
        if (window && window->document &&
            g_strcmp0(plenum_document_path(window->document), canonical) == 0)
            return window;
    }
    return NULL;
}

/* The empty workbench is laid out beneath the cover while the worker reads. Doing that together
 * with a large network's first frame would stall the window. */
static void show_loading(PlenumWindow *self, gboolean is_loading)
{
    gtk_widget_set_visible(GTK_WIDGET(self->loading_page), is_loading);
    gtk_widget_set_can_focus(self->workbench, !is_loading);
    if (is_loading)
        gtk_stack_set_visible_child_name(self->pages, "workbench");
    else
        g_clear_object(&self->loading);
}

static void on_loaded(GObject *source, GAsyncResult *outcome, gpointer window)
{
    g_autoptr(PlenumWindow) self = window;
    g_autoptr(GError) error = NULL;
    g_autoptr(PlenumDocument) document = plenum_document_load_finish(outcome, &error);
    g_application_release(g_application_get_default());
    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        return;
    if (!document) {
        plenum_window_cancel_loading(self);
        plenum_notice_show(self->file_notice, GTK_MESSAGE_ERROR,
                           self->loading_origin == PLENUM_ORIGIN_IMPORT
                               ? _("The network could not be imported")
                               : _("The file could not be opened"),
                           error->message);
        return;
    }
    const char *path = plenum_document_path(document);
    PlenumWindow *twin = path ? window_with_file(path) : NULL;
    if (twin && !plenum_window_has_unsaved_work(twin))
        gtk_window_close(GTK_WINDOW(twin));
    show_loading(self, FALSE);
    welcome(plenum_window_show_document(self, document));
}

void plenum_window_cancel_loading(PlenumWindow *self)
{
    g_cancellable_cancel(self->loading);
    show_loading(self, FALSE);
    gtk_stack_set_visible_child_name(self->pages, "start");
}

PlenumWindow *plenum_window_load(PlenumWindow *self, PlenumOrigin origin, const char *path,
                                 const char *nomination)
{
    PlenumWindow *holder = origin == PLENUM_ORIGIN_FILE ? window_with_file(path) : NULL;
    if (holder) {
        gtk_window_present(GTK_WINDOW(holder));
        return holder;
    }
    self = plenum_window_find_vacant(self);
    g_autofree char *name = g_filename_display_basename(path);
    g_autofree char *markup = g_markup_escape_text(name, -1);
    adw_status_page_set_title(self->loading_page,
                              origin == PLENUM_ORIGIN_IMPORT ? _("Importing…") : _("Opening…"));
    adw_status_page_set_description(self->loading_page,
                                    origin == PLENUM_ORIGIN_BACKUP ? "" : markup);
    show_loading(self, TRUE);
    plenum_notice_clear(self->file_notice);
    self->loading = g_cancellable_new();
    self->loading_origin = origin;
    g_application_hold(g_application_get_default());
    plenum_document_load_async(origin, path, nomination, self->loading, on_loaded,
                               g_object_ref(self));
    return self;
}

PlenumWindow *plenum_window_open(PlenumWindow *self, GFile *file)
{
    if (g_file_peek_path(file))
        return plenum_window_load(self, PLENUM_ORIGIN_FILE, g_file_peek_path(file), NULL);
    plenum_notice_show(self->file_notice, GTK_MESSAGE_ERROR, _("The file could not be opened"),
                       _("Only files on this computer can be opened and saved."));
    return self;
}

static void on_chosen(GtkWidget *window, const char *path)
{
    if (path)
        plenum_window_load(PLENUM_WINDOW(window), PLENUM_ORIGIN_FILE, path, NULL);
}

void plenum_window_choose_and_open(PlenumWindow *self)
{
    g_auto(GStrv) recent = plenum_recent_list(self->settings);
    PlenumFileQuestion question = {GTK_FILE_CHOOSER_ACTION_OPEN,
                                   _("Open a Project or Case"),
                                   _("Projects and cases"),
                                   "plenum json",
                                   NULL,
                                   recent[0]};
    plenum_ask_for_file(GTK_WIDGET(self), &question, on_chosen);
}
