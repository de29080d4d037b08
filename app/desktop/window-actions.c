/* Every command of the window, for buttons, shortcuts and tests alike. */
#include "window-private.h"

#include <glib/gi18n-lib.h>

static void on_file_chosen(PlenumWindow *self, int response)
{
    g_autoptr(GtkFileChooserNative) chooser = g_steal_pointer(&self->chooser);
    if (response != GTK_RESPONSE_ACCEPT)
        return;
    g_autoptr(GFile) file = gtk_file_chooser_get_file(GTK_FILE_CHOOSER(chooser));
    plenum_window_open(self, file);
}

static void choose_file(GtkWidget *widget, const char *name, GVariant *parameter)
{
    PlenumWindow *self = PLENUM_WINDOW(widget);
    if (self->chooser)
        return;
    g_autoptr(GtkFileFilter) filter = gtk_file_filter_new();
    gtk_file_filter_set_name(filter, _("Projects and cases"));
    gtk_file_filter_add_suffix(filter, "plenum");
    gtk_file_filter_add_suffix(filter, "json");

    self->chooser = gtk_file_chooser_native_new(_("Open a Project or Case"), GTK_WINDOW(self),
                                                GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL);
    gtk_file_chooser_add_filter(GTK_FILE_CHOOSER(self->chooser), filter);
    g_signal_connect_swapped(self->chooser, "response", G_CALLBACK(on_file_chosen), self);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(self->chooser), TRUE);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(self->chooser));
}

static void simulate(GtkWidget *widget, const char *name, GVariant *parameter)
{
    plenum_window_simulate(PLENUM_WINDOW(widget), PLENUM_RUN_TO_KEEP);
}

static void cancel(GtkWidget *widget, const char *name, GVariant *parameter)
{
    plenum_simulation_job_cancel(PLENUM_WINDOW(widget)->job);
}

static void play(GtkWidget *widget, const char *name, GVariant *parameter)
{
    plenum_time_bar_toggle_play(PLENUM_WINDOW(widget)->time_bar);
}

static void zoom_in(GtkWidget *widget, const char *name, GVariant *parameter)
{
    plenum_canvas_zoom(PLENUM_WINDOW(widget)->canvas, 1);
}

static void zoom_out(GtkWidget *widget, const char *name, GVariant *parameter)
{
    plenum_canvas_zoom(PLENUM_WINDOW(widget)->canvas, -1);
}

static void zoom_fit(GtkWidget *widget, const char *name, GVariant *parameter)
{
    plenum_canvas_fit(PLENUM_WINDOW(widget)->canvas);
}

void plenum_window_install_actions(GtkWidgetClass *widget_class)
{
    gtk_widget_class_install_action(widget_class, "win.open", NULL, choose_file);
    gtk_widget_class_install_action(widget_class, "win.simulate", NULL, simulate);
    gtk_widget_class_install_action(widget_class, "win.cancel", NULL, cancel);
    gtk_widget_class_install_action(widget_class, "win.play", NULL, play);
    gtk_widget_class_install_action(widget_class, "win.zoom-in", NULL, zoom_in);
    gtk_widget_class_install_action(widget_class, "win.zoom-out", NULL, zoom_out);
    gtk_widget_class_install_action(widget_class, "win.zoom-fit", NULL, zoom_fit);
}

void plenum_window_update_actions(PlenumWindow *self)
{
    gboolean has_scenario = self->document && plenum_document_case(self->document)->scenarios->len;
    gboolean is_running = self->job != NULL;
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "win.simulate", has_scenario && !is_running);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "win.cancel", is_running);
    gtk_widget_set_visible(GTK_WIDGET(self->scenarios), has_scenario);
    gtk_widget_set_visible(self->simulate_button, has_scenario && !is_running);
    gtk_widget_set_visible(self->running, is_running);
}
