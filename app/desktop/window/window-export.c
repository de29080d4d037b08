/* Every file that is made from the scenario or its result. Each is written on a thread, from a
 * snapshot of what is on show. */
#include "window-private.h"

#include "dialogs.h"
#include "formats/case-json.h"
#include "formats/result-table.h"
#include "formats/text-file.h"
#include "formats/timeline-table.h"
#include "pages.h"
#include "texts.h"
#include "work.h"

#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>

typedef struct {
    PlenumWork work;
    const PlenumExport *export;
    char *path;
    PlenumViewState *view;
    PlenumCase *whole; /* with every scenario */
    guint scenario;
    PlenumPlotKind plot;
    PlenumOptimizeOptions options;
} Job;

struct PlenumExport {
    const char *thing;
    const char *title; /* of the file chooser; not yet translated */
    const char *noun;  /* in the suggested name; likewise */
    gboolean is_of_result;
    gboolean (*write)(const Job *job, GError **error);
};

static gboolean write_results(const Job *job, GError **error)
{
    return plenum_result_table_export(plenum_view_state_result(job->view),
                                      plenum_view_state_units(job->view), job->path, NULL, error);
}

static gboolean write_timeline(const Job *job, GError **error)
{
    return plenum_timeline_table_save(plenum_view_state_scenario(job->view)->timeline,
                                      plenum_view_state_units(job->view), job->path, error);
}

static gboolean write_network(const Job *job, GError **error)
{
    return plenum_pages_write_network(job->view, job->path, error);
}

static gboolean write_plots(const Job *job, GError **error)
{
    return plenum_pages_write_plots(job->view, job->plot, job->path, error);
}

static gboolean write_report(const Job *job, GError **error)
{
    return plenum_pages_write_report(job->view, job->path, error);
}

static gboolean write_case(const Job *job, GError **error)
{
    return plenum_case_write_json(job->whole, job->path, error);
}

static gboolean write_program(const Job *job, GError **error)
{
    return plenum_optimize_write_lp(job->whole, plenum_case_scenario(job->whole, job->scenario),
                                    &job->options, job->path, error);
}

static const PlenumExport exports[] = {
    {"results", N_("Export Results"), N_("results"), TRUE, write_results},
    {"timeline", N_("Export Timeline"), N_("timeline"), FALSE, write_timeline},
    {"network", N_("Export Network"), N_("network"), FALSE, write_network},
    {"plots", N_("Export Plots"), N_("plots"), TRUE, write_plots},
    {"report", N_("Export Report"), N_("report"), TRUE, write_report},
    {"case", N_("Export Case"), N_("case"), FALSE, write_case},
    {"program", N_("Export Optimization Model"), N_("model"), FALSE, write_program},
};

/* What is about a stale result shows the input that it came from; the rest leaves that result out.
 */
static PlenumViewState *take_snapshot(PlenumViewState *state, gboolean is_of_result)
{
    PlenumViewState *view = g_object_new(PLENUM_TYPE_VIEW_STATE, NULL);
    PlenumResult *result = plenum_view_state_result(state);
    gboolean is_stale = plenum_view_state_result_is_stale(state);
    const PlenumUnits *units = plenum_view_state_units(state);
    if (is_of_result && is_stale)
        plenum_view_state_set_input(view, plenum_result_input(result),
                                    plenum_case_scenario(plenum_result_input(result), 0));
    else
        plenum_view_state_set_input(view, plenum_view_state_case(state),
                                    plenum_view_state_scenario(state));
    plenum_view_state_set_result(view, is_of_result || !is_stale ? result : NULL);
    plenum_view_state_set_overlay(view, plenum_view_state_overlay(state),
                                  plenum_view_state_overlay_name(state));
    plenum_view_state_set_units(view, units->pressure, units->flow);
    plenum_view_state_select_many(view, plenum_view_state_selected(state));
    plenum_view_state_set_time(view, plenum_view_state_time(state));
    return view;
}

static void run(PlenumWork *work)
{
    ((Job *)work)->export->write((Job *)work, &work->error);
}

static void conclude(PlenumWork *work)
{
    Job *job = (Job *)work;
    PlenumWindow *self = PLENUM_WINDOW(work->owner);
    g_autofree char *name = g_filename_display_basename(job->path);
    g_autofree char *brief = plenum_text_shorten(name);
    g_autofree char *text = g_strdup_printf(_("Exported “%s”"), brief);
    self->exports--;
    if (plenum_window_is_open(self)) {
        plenum_window_update_actions(self);
        if (work->error)
            plenum_tell_failure(GTK_WINDOW(self), _("The Export Failed"), work->error->message);
        else
            plenum_window_toast(self, text);
    }
    g_free(job->path);
    g_object_unref(job->view);
    plenum_case_free(job->whole);
}

/* Asked before the file chooser and after it, since a run may start meanwhile. */
static gboolean has_material(PlenumWindow *self)
{
    if (!self->export->is_of_result || plenum_view_state_sample(self->state))
        return TRUE;
    plenum_window_toast(self, _("There are no results to export. Simulate first."));
    return FALSE;
}

static void on_chosen(GtkWidget *window, const char *path)
{
    PlenumWindow *self = PLENUM_WINDOW(window);
    if (!path || !has_material(self))
        return;
    if (plenum_path_is_same(plenum_document_path(self->document), path)) {
        plenum_tell_failure(GTK_WINDOW(window), _("The Export Failed"),
                            _("That is the file which is open here. Choose another name."));
        return;
    }
    Job *job = g_new(Job, 1);
    *job = (Job){{NULL, run, conclude},
                 self->export,
                 g_strdup(path),
                 take_snapshot(self->state, self->export->is_of_result),
                 plenum_case_copy(plenum_view_state_case(self->state)),
                 plenum_view_state_scenario_index(self->state),
                 plenum_plots_kind(self->plots),
                 plenum_optimizer_panel_options(self->optimizer)};
    self->exports++;
    plenum_window_update_actions(self);
    plenum_work_start(&job->work, self, NULL);
}

void plenum_window_export(PlenumWindow *self, const char *name)
{
    g_auto(GStrv) parts = g_strsplit(name, ".", 2);
    const PlenumExport *export = NULL;
    for (guint i = 0; i < G_N_ELEMENTS(exports); i++)
        if (g_strcmp0(parts[0], exports[i].thing) == 0)
            export = &exports[i];
    g_return_if_fail(export && parts[1]);
    self->export = export;
    if (!has_material(self))
        return;

    g_autofree char *stem = plenum_window_file_stem(self);
    g_autofree char *suggestion = g_strjoin(" ", stem, _(export->noun), NULL);
    g_autofree char *filter = g_ascii_strup(parts[1], -1);
    PlenumFileQuestion question = {
        GTK_FILE_CHOOSER_ACTION_SAVE,        _(export->title), filter, parts[1], suggestion,
        plenum_document_path(self->document)};
    plenum_ask_for_file(GTK_WIDGET(self), &question, on_chosen);
}
