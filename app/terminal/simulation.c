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
        g_autofree char *time = plenum_time_format(plenum_run_time(run));
        plenum_fail(error, PLENUM_ERROR_FAILED, _("The run was interrupted at %s."), time);
    } else if (fault) {
        g_propagate_error(error, g_steal_pointer(&fault));
    }
    PlenumResult *result = plenum_run_result(run);
    return plenum_result_count(result) ? plenum_result_ref(result) : NULL;
}

gboolean simulation_report(PlenumResult *result, const char *table, GError **error)
{
    g_auto(GStrv) warnings = plenum_result_dup_warnings(result);
    for (GStrv warning = warnings; *warning; warning++)
        g_printerr("%s: %s\n", _("warning"), *warning);
    if (g_strcmp0(table, "-") != 0)
        summary_print(result);
    return !table || command_write_table(result, table, error);
}
