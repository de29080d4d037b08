#include "simulation.h"

#include "command.h"
#include "interrupt.h"
#include "progress.h"
#include "simulate/run.h"
#include "summary.h"

#include <glib/gi18n.h>

typedef struct {
    Progress bar;
    double horizon;
} Watcher;

static void on_sample(const PlenumSample *sample, gpointer user_data)
{
    Watcher *watcher = user_data;
    g_autofree char *time = plenum_time_format(sample->time);
    progress_show(&watcher->bar, sample->time / watcher->horizon, time);
}

gboolean simulation_fail_interrupted(double time, GError **error)
{
    g_autofree char *text = plenum_time_format(time);
    return plenum_fail(error, PLENUM_ERROR_FAILED, _("The run was interrupted at %s."), text);
}

PlenumResult *simulation_run(const PlenumCase *input, const PlenumScenario *scenario, double until,
                             GError **error)
{
    g_autoptr(PlenumRun) run = plenum_run_new(input, scenario, error);
    if (!run)
        return NULL;

    g_autoptr(Interrupt) interrupt = interrupt_new();
    g_autoptr(GError) fault = NULL;
    Watcher watcher = {progress_start(), scenario->horizon};
    plenum_run_set_sample_func(run, on_sample, &watcher);
    plenum_run_advance(run, until, interrupt_cancellable(interrupt), &fault);
    progress_clear(&watcher.bar);

    if (g_error_matches(fault, G_IO_ERROR, G_IO_ERROR_CANCELLED)) {
        simulation_fail_interrupted(plenum_run_time(run), error);
    } else if (fault) {
        g_propagate_error(error, g_steal_pointer(&fault));
    }
    PlenumResult *result = plenum_run_result(run);
    return plenum_result_count(result) ? plenum_result_ref(result) : NULL;
}

void simulation_print_warnings(PlenumResult *result)
{
    g_auto(GStrv) warnings = plenum_result_dup_warnings(result);
    for (GStrv warning = warnings; *warning; warning++)
        g_printerr("%s: %s\n", _("warning"), *warning);
}

gboolean simulation_report(PlenumResult *result, const PlenumUnits *units, const char *table,
                           GError **error)
{
    simulation_print_warnings(result);
    if (!command_is_standard_output(table))
        summary_print(result, units);
    return !table || command_write_table(result, units, table, error);
}

PlenumResult *simulation_load(const char *path, gint64 number, GError **error)
{
    if (!plenum_path_is_project(path)) {
        plenum_fail(error, PLENUM_ERROR_INPUT,
                    _("%s is a case, and only a project has stored runs."), path);
        return NULL;
    }
    g_autoptr(PlenumProject) project = plenum_project_open(path, error);
    return project ? simulation_load_from(project, number, error) : NULL;
}

PlenumResult *simulation_load_from(PlenumProject *project, gint64 number, GError **error)
{
    g_autoptr(PlenumResult) run = plenum_project_load_run(project, number, error);
    if (!run || plenum_result_count(run))
        return g_steal_pointer(&run);
    plenum_fail(error, PLENUM_ERROR_INPUT, _("Run %lld has no results."), (long long)number);
    return NULL;
}
