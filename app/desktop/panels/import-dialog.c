#include "import-dialog.h"

#include "dialogs.h"

#include <glib/gi18n-lib.h>

struct _PlenumImportDialog {
    AdwWindow parent_instance;
    char *network;
    char *nomination;
    AdwActionRow *network_row;
    AdwActionRow *nomination_row;
};

G_DEFINE_FINAL_TYPE(PlenumImportDialog, plenum_import_dialog, ADW_TYPE_WINDOW)

static void show_path(AdwActionRow *row, const char *path)
{
    g_autofree char *name = path ? g_filename_display_basename(path) : g_strdup(_("None chosen"));
    g_autofree char *markup = g_markup_escape_text(name, -1);
    adw_action_row_set_subtitle(row, markup);
}

static void set_path(PlenumImportDialog *self, char **member, const char *path)
{
    g_free(*member);
    *member = g_strdup(path);
    show_path(self->network_row, self->network);
    show_path(self->nomination_row, self->nomination);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "import.start", self->network != NULL);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "import.clear", self->nomination != NULL);
}

static void on_network_chosen(GtkWidget *dialog, const char *path)
{
    if (path)
        set_path(PLENUM_IMPORT_DIALOG(dialog), &PLENUM_IMPORT_DIALOG(dialog)->network, path);
}

static void on_nomination_chosen(GtkWidget *dialog, const char *path)
{
    if (path)
        set_path(PLENUM_IMPORT_DIALOG(dialog), &PLENUM_IMPORT_DIALOG(dialog)->nomination, path);
}

static void choose(GtkWidget *widget, const char *name, GVariant *parameter)
{
    gboolean is_nomination = g_str_equal(name, "import.nomination");
    PlenumFileQuestion question = {
        g_str_equal(name, "import.folder") ? GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER
                                           : GTK_FILE_CHOOSER_ACTION_OPEN,
        is_nomination ? _("Choose the Nomination") : _("Choose the Network"),
        .neighbor = PLENUM_IMPORT_DIALOG(widget)->network};
    plenum_ask_for_file(GTK_WIDGET(widget), &question,
                        is_nomination ? on_nomination_chosen : on_network_chosen);
}

static void clear(GtkWidget *widget, const char *name, GVariant *parameter)
{
    set_path(PLENUM_IMPORT_DIALOG(widget), &PLENUM_IMPORT_DIALOG(widget)->nomination, NULL);
}

static void start(GtkWidget *widget, const char *name, GVariant *parameter)
{
    PlenumImportDialog *self = PLENUM_IMPORT_DIALOG(widget);
    plenum_window_load(PLENUM_WINDOW(gtk_window_get_transient_for(GTK_WINDOW(self))),
                       PLENUM_ORIGIN_IMPORT, self->network, self->nomination);
    gtk_window_close(GTK_WINDOW(self));
}

void plenum_import_dialog_show(PlenumWindow *parent)
{
    gtk_window_present(g_object_new(PLENUM_TYPE_IMPORT_DIALOG, "transient-for", parent, NULL));
}

static void finalize(GObject *object)
{
    g_free(PLENUM_IMPORT_DIALOG(object)->network);
    g_free(PLENUM_IMPORT_DIALOG(object)->nomination);
    G_OBJECT_CLASS(plenum_import_dialog_parent_class)->finalize(object);
}

static void plenum_import_dialog_class_init(PlenumImportDialogClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = finalize;
    gtk_widget_class_install_action(widget_class, "import.network", NULL, choose);
    gtk_widget_class_install_action(widget_class, "import.folder", NULL, choose);
    gtk_widget_class_install_action(widget_class, "import.nomination", NULL, choose);
    gtk_widget_class_install_action(widget_class, "import.clear", NULL, clear);
    gtk_widget_class_install_action(widget_class, "import.start", NULL, start);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/org/plenum/Plenum/import-dialog.ui");
    gtk_widget_class_bind_template_child(widget_class, PlenumImportDialog, network_row);
    gtk_widget_class_bind_template_child(widget_class, PlenumImportDialog, nomination_row);
}

static void plenum_import_dialog_init(PlenumImportDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    set_path(self, &self->network, NULL);
}
