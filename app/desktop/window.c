#include "window-private.h"

#include "inspector.h"
#include "plots.h"

#include <glib/gi18n-lib.h>

G_DEFINE_FINAL_TYPE(PlenumWindow, plenum_window, ADW_TYPE_APPLICATION_WINDOW)

static void show_notice(PlenumWindow *self, GtkMessageType type, const char *title,
                        const char *text)
{
    /* Messages quote file names, which need not be UTF-8. */
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    gtk_info_bar_set_message_type(self->notice, type);
    gtk_label_set_text(self->notice_title, title);
    gtk_label_set_text(self->notice_text, g_strstrip(valid));
    gtk_widget_show(GTK_WIDGET(self->notice));
}

static void show_result(PlenumWindow *self, PlenumResult *result)
{
    plenum_view_state_set_result(self->state, result);
    guint alarms = plenum_table_count(self->alarms);
    g_autofree char *title =
        alarms ? g_strdup_printf(_("Alarms (%u)"), alarms) : g_strdup(_("Alarms"));
    gtk_stack_page_set_title(self->alarms_page, title);
    gtk_progress_bar_set_fraction(self->progress, plenum_view_state_time_reached(self->state) /
                                                      plenum_view_state_horizon(self->state));
}

static void on_progress(PlenumWindow *self, PlenumSimulationJob *job)
{
    show_result(self, plenum_simulation_job_result(job));
}

static void report_failure(PlenumWindow *self, const GError *error)
{
    g_autofree char *reached = plenum_time_format(plenum_view_state_time_reached(self->state));
    g_autofree char *kept = plenum_view_state_sample(self->state)
                                ? g_strdup_printf(_("Results are shown up to %s."), reached)
                                : g_strdup("");
    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED)) {
        show_notice(self, GTK_MESSAGE_INFO, _("Simulation cancelled"), kept);
        return;
    }
    g_autofree char *text = g_strjoin("\n", error->message, kept, NULL);
    show_notice(self, GTK_MESSAGE_ERROR,
                *kept ? _("The simulation stopped early") : _("The simulation could not start"),
                text);
}

static void report_warnings(PlenumWindow *self, PlenumResult *result)
{
    g_auto(GStrv) warnings = plenum_result_dup_warnings(result);
    g_autofree char *of_run = g_strjoinv("\n", warnings);
    g_autofree char *text = g_strconcat(plenum_document_warnings(self->document), of_run, NULL);
    if (*text)
        show_notice(self, GTK_MESSAGE_WARNING, _("Simulated with warnings"), text);
}

static void report_storing(PlenumWindow *self, PlenumSimulationJob *job, const GError *run_error)
{
    g_autoptr(GError) error = NULL;
    gint64 number = plenum_simulation_job_stored_run(job, &error);
    if (number) {
        g_autofree char *text = g_strdup_printf(_("Stored as run %ld"), (long)number);
        adw_toast_overlay_add_toast(self->toasts, adw_toast_new(text));
    } else if (error) {
        g_autofree char *text =
            g_strjoin("\n", error->message, run_error ? run_error->message : NULL, NULL);
        show_notice(self, GTK_MESSAGE_ERROR, _("The run could not be stored"), text);
    }
}

static void on_simulated(GObject *source, GAsyncResult *outcome, gpointer window)
{
    g_autoptr(PlenumWindow) self = window;
    g_autoptr(GError) error = NULL;
    PlenumSimulationJob *job = PLENUM_SIMULATION_JOB(source);
    plenum_simulation_job_finish(job, outcome, &error);
    g_application_release(g_application_get_default());
    if (job != self->job)
        return;

    on_progress(self, job);
    if (error)
        report_failure(self, error);
    else
        report_warnings(self, plenum_simulation_job_result(job));
    report_storing(self, job, error);
    g_clear_object(&self->job);
    plenum_window_update_actions(self);
}

static void abandon_job(PlenumWindow *self)
{
    if (self->job)
        plenum_simulation_job_cancel(self->job);
    g_clear_object(&self->job);
}

void plenum_window_simulate(PlenumWindow *self, PlenumRunPurpose purpose)
{
    abandon_job(self);
    show_result(self, NULL);
    gtk_widget_hide(GTK_WIDGET(self->notice));
    if (plenum_document_case(self->document)->scenarios->len) {
        /* The program must not end while a run is being written to its project. */
        g_application_hold(g_application_get_default());
        self->job =
            plenum_simulation_job_start(self->document, gtk_drop_down_get_selected(self->scenarios),
                                        purpose, on_simulated, g_object_ref(self));
        g_signal_connect_object(self->job, "progress", G_CALLBACK(on_progress), self,
                                G_CONNECT_SWAPPED);
    } else {
        show_notice(self, GTK_MESSAGE_INFO, _("Nothing to simulate"),
                    _("This file has no scenario."));
    }
    plenum_window_update_actions(self);
}

static void show_scenario(PlenumWindow *self)
{
    if (!self->document)
        return;
    plenum_view_state_set_scenario_index(self->state, gtk_drop_down_get_selected(self->scenarios));
    plenum_window_simulate(self, PLENUM_RUN_TO_SHOW);
}

static void set_document(PlenumWindow *self, PlenumDocument *document)
{
    const PlenumCase *input = plenum_document_case(document);
    g_autofree char *file_name = g_filename_display_basename(plenum_document_path(document));
    g_autoptr(GtkStringList) names = gtk_string_list_new(NULL);
    for (guint i = 0; i < input->scenarios->len; i++)
        gtk_string_list_append(names, plenum_case_scenario(input, i)->name);

    /* With no document in place, refilling the chooser starts no run of its own. */
    g_clear_object(&self->document);
    gtk_drop_down_set_model(self->scenarios, G_LIST_MODEL(names));
    self->document = g_object_ref(document);
    plenum_view_state_set_editor(self->state, plenum_document_editor(document));
    gtk_window_set_title(GTK_WINDOW(self), file_name);
    adw_window_title_set_subtitle(self->title, input->name);
    gtk_stack_set_visible_child_name(self->pages, "workbench");
    show_scenario(self);
}

static void on_loaded(GObject *source, GAsyncResult *outcome, gpointer window)
{
    g_autoptr(PlenumWindow) self = window;
    g_autoptr(GError) error = NULL;
    g_autoptr(PlenumDocument) document = plenum_document_load_finish(outcome, &error);
    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        return;
    g_clear_object(&self->loading);
    if (document)
        set_document(self, document);
    else
        show_notice(self, GTK_MESSAGE_ERROR, _("The file could not be opened"), error->message);
}

static void abandon_loading(PlenumWindow *self)
{
    g_cancellable_cancel(self->loading);
    g_clear_object(&self->loading);
}

void plenum_window_open(PlenumWindow *self, GFile *file)
{
    abandon_loading(self);
    self->loading = g_cancellable_new();
    plenum_document_load_async(file, self->loading, on_loaded, g_object_ref(self));
}

PlenumWindow *plenum_window_new(GtkApplication *application)
{
    return g_object_new(PLENUM_TYPE_WINDOW, "application", application, NULL);
}

/* Work under way holds the window, so it must end on closing and cannot wait for disposal. */
static void unrealize(GtkWidget *widget)
{
    PlenumWindow *self = PLENUM_WINDOW(widget);
    abandon_loading(self);
    abandon_job(self);
    GTK_WIDGET_CLASS(plenum_window_parent_class)->unrealize(widget);
}

static void dispose(GObject *object)
{
    PlenumWindow *self = PLENUM_WINDOW(object);
    g_clear_object(&self->document);
    g_clear_object(&self->chooser);
    G_OBJECT_CLASS(plenum_window_parent_class)->dispose(object);
}

static void plenum_window_class_init(PlenumWindowClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = dispose;
    widget_class->unrealize = unrealize;
    plenum_window_install_actions(widget_class);

    gtk_widget_class_set_template_from_resource(widget_class, "/org/plenum/Plenum/window.ui");
    gtk_widget_class_bind_template_child(widget_class, PlenumWindow, state);
    gtk_widget_class_bind_template_child(widget_class, PlenumWindow, title);
    gtk_widget_class_bind_template_child(widget_class, PlenumWindow, scenarios);
    gtk_widget_class_bind_template_child(widget_class, PlenumWindow, simulate_button);
    gtk_widget_class_bind_template_child(widget_class, PlenumWindow, running);
    gtk_widget_class_bind_template_child(widget_class, PlenumWindow, progress);
    gtk_widget_class_bind_template_child(widget_class, PlenumWindow, notice);
    gtk_widget_class_bind_template_child(widget_class, PlenumWindow, notice_title);
    gtk_widget_class_bind_template_child(widget_class, PlenumWindow, notice_text);
    gtk_widget_class_bind_template_child(widget_class, PlenumWindow, toasts);
    gtk_widget_class_bind_template_child(widget_class, PlenumWindow, pages);
    gtk_widget_class_bind_template_child(widget_class, PlenumWindow, canvas);
    gtk_widget_class_bind_template_child(widget_class, PlenumWindow, time_bar);
    gtk_widget_class_bind_template_child(widget_class, PlenumWindow, alarms);
    gtk_widget_class_bind_template_child(widget_class, PlenumWindow, alarms_page);
    gtk_widget_class_bind_template_callback(widget_class, show_scenario);
    gtk_widget_class_bind_template_callback(widget_class, gtk_widget_hide);
}

static void plenum_window_init(PlenumWindow *self)
{
    const GType used[] = {PLENUM_TYPE_VIEW_STATE,     PLENUM_TYPE_CANVAS,
                          PLENUM_TYPE_TIME_BAR,       PLENUM_TYPE_INSPECTOR,
                          PLENUM_TYPE_TIMELINE_TABLE, PLENUM_TYPE_LIMITS_TABLE,
                          PLENUM_TYPE_ALARMS_TABLE,   PLENUM_TYPE_PLOTS};
    for (guint i = 0; i < G_N_ELEMENTS(used); i++)
        g_type_ensure(used[i]);
    gtk_widget_init_template(GTK_WIDGET(self));
    plenum_window_update_actions(self);
}
