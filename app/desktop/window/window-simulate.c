/* What the window shows of the simulator's work. */
#include "window-private.h"

#include <glib/gi18n-lib.h>
#include <math.h>

static void on_progress(PlenumWindow *self)
{
    double fraction = plenum_simulator_progress(self->simulator);
    gtk_widget_set_visible(self->running, !isnan(fraction));
    if (!isnan(fraction))
        gtk_progress_bar_set_fraction(self->progress, fraction);
    plenum_window_update_actions(self);
}

static void report_stop(PlenumWindow *self, PlenumResult *result, const char *reason)
{
    const PlenumSample *last = result ? plenum_result_sample_at(result, G_MAXDOUBLE) : NULL;
    g_autofree char *reached = plenum_time_format(last ? last->time : 0);
    g_autofree char *kept =
        last ? g_strdup_printf(_("Results are shown up to %s."), reached) : g_strdup("");
    g_autofree char *text = g_strjoin(" ", reason ? reason : "", kept, NULL);
    plenum_notice_show(self->run_notice, reason ? GTK_MESSAGE_ERROR : GTK_MESSAGE_INFO,
                       !reason ? _("Simulation cancelled")
                       : last  ? _("The simulation stopped early")
                               : _("The simulation could not start"),
                       text);
}

static void report_warnings(PlenumWindow *self, PlenumResult *result)
{
    g_auto(GStrv) warnings = plenum_result_dup_warnings(result);
    g_autofree char *text = g_strjoinv("\n", warnings);
    if (*text)
        plenum_notice_show(self->run_notice, GTK_MESSAGE_WARNING, _("Simulated with warnings"),
                           text);
    else
        plenum_notice_clear(self->run_notice);
}

static void on_ended(PlenumWindow *self, PlenumResult *result, const GError *error)
{
    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        report_stop(self, result, NULL);
    else if (error)
        report_stop(self, result, error->message);
    else if (!result)
        plenum_notice_clear(self->run_notice);
    else if (plenum_result_failure(result))
        report_stop(self, result, plenum_result_failure(result));
    else
        report_warnings(self, result);
}

static void on_refused(PlenumWindow *self, const char *scenario, const GError *error)
{
    g_autofree char *title =
        g_strdup_printf(_("The scenario “%s” could not be simulated"), scenario);
    plenum_notice_show(self->file_notice, GTK_MESSAGE_ERROR, title, error->message);
}

static void on_keep(PlenumWindow *self, PlenumResult *result)
{
    plenum_document_keep_run(self->document, result);
}

void plenum_window_set_up_simulator(PlenumWindow *self)
{
    self->simulator = plenum_simulator_new(self->state);
    g_settings_bind(self->settings, "simulate-after-edit", self->simulator, "after-edit",
                    G_SETTINGS_BIND_GET);
    g_signal_connect_swapped(self->simulator, "progress", G_CALLBACK(on_progress), self);
    g_signal_connect_swapped(self->simulator, "ended", G_CALLBACK(on_ended), self);
    g_signal_connect_swapped(self->simulator, "refused", G_CALLBACK(on_refused), self);
    g_signal_connect_swapped(self->simulator, "keep", G_CALLBACK(on_keep), self);
    g_signal_connect_object(self->runs, "show-run", G_CALLBACK(plenum_simulator_show),
                            self->simulator, G_CONNECT_SWAPPED);
}
