#include "batch.h"
#include "command.h"
#include "options.h"
#include "simulation.h"

#include <glib/gi18n.h>
#include <math.h>

#define NO_RUN G_MININT64
#define NO_JOBS G_MININT
#define MOST_JOBS 1024

static const PlenumSample *pick_sample(PlenumResult *run, const char *at, GError **error)
{
    const PlenumSample *last = plenum_result_sample_at(run, INFINITY);
    double time = last->time;
    if ((at && !plenum_time_parse(at, &time, NULL)) || time > last->time) {
        g_autofree char *end = plenum_time_format(last->time);
        plenum_fail(error, PLENUM_ERROR_INPUT,
                    _("--at %s: give seconds or hours:minutes, up to the run's end at %s."), at,
                    end);
        return NULL;
    }
    const PlenumSample *sample = plenum_result_sample_at(run, time);
    if (sample->time < time) {
        g_autofree char *earlier = plenum_time_format(sample->time);
        g_printerr(_("note: The run has no sample at %s, so that of %s is used.\n"), at, earlier);
    }
    return sample;
}

static gboolean start_from_run(PlenumCase *input, const char *path, gint64 number, const char *at,
                               GError **error)
{
    g_autoptr(PlenumResult) run = simulation_load(path, number, error);
    const PlenumSample *sample = run ? pick_sample(run, at, error) : NULL;
    for (guint i = 0; sample && i < input->scenarios->len; i++)
        plenum_scenario_start_from(plenum_case_scenario(input, i), run, sample);
    return sample != NULL;
}

static gboolean run_one(const Batch *batch, const PlenumCase *input, const PlenumScenario *scenario,
                        const char *path, GError **error)
{
    GError *fault = NULL, *further = NULL;
    g_autoptr(PlenumResult) result = simulation_run(input, scenario, scenario->horizon, &fault);
    if (result && !simulation_report(result, batch->units, batch->table, &further))
        command_gather(&fault, &further);
    gint64 number =
        result && batch->project ? plenum_project_add_run(batch->project, result, &further) : 0;
    command_gather(&fault, &further);
    if (number && !command_is_standard_output(batch->table))
        g_print(_("\nStored as run %lld in %s.\n"), (long long)number, path);
    return command_conclude(fault, error);
}

static gboolean check_batch(gboolean wants_all, int jobs, const char *name, const char *table,
                            GError **error)
{
    if (jobs != NO_JOBS && !wants_all)
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("--jobs needs --all."));
    if (jobs != NO_JOBS && (jobs < 1 || jobs > MOST_JOBS))
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("--jobs must be from 1 to %d."), MOST_JOBS);
    if (wants_all && name)
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("Give either --scenario or --all."));
    if (wants_all && command_is_standard_output(table))
        return plenum_fail(
            error, PLENUM_ERROR_INPUT,
            _("--all writes a table per scenario, so --csv needs the name of a file."));
    return TRUE;
}

static gboolean simulate(GStrv arguments, GError **error)
{
    g_autofree char *name = NULL, *table = NULL, *at = NULL;
    g_auto(UnitKeys) keys = {NULL};
    gint64 from_run = NO_RUN;
    gboolean wants_all = FALSE;
    int jobs = NO_JOBS;
    const GOptionEntry options[] = {
        option_scenario(&name),
        {"all", 0, 0, G_OPTION_ARG_NONE, &wants_all, N_("Run every scenario"), NULL},
        {"jobs", 'j', 0, G_OPTION_ARG_INT, &jobs, N_("So many at once; by default one per core"),
         "N"},
        option_table(&table),
        {"from-run", 0, 0, G_OPTION_ARG_INT64, &from_run,
         N_("Start from the state of a stored run"), "N"},
        option_text("at", &at, N_("The time in that run, as seconds or 06:30; by default its end"),
                    N_("TIME")),
        option_pressure_unit(&keys),
        option_flow_unit(&keys),
        {NULL}};
    g_auto(GStrv) files = command_parse(&simulate_command, arguments, options, 1, 1, error);
    if (!files || !check_batch(wants_all, jobs, name, table, error) ||
        !command_check_output(table, files[0], error))
        return FALSE;
    if (at && from_run == NO_RUN)
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("--at needs --from-run."));

    PlenumUnits units;
    g_autoptr(PlenumCase) input = NULL;
    g_autoptr(PlenumFile) file = command_open(files[0], &input, error);
    const PlenumScenario *scenario = file ? command_pick_scenario(input, name, error) : NULL;
    if (!scenario || !option_read_units(&keys, input, &units, error) ||
        (from_run != NO_RUN && !start_from_run(input, files[0], from_run, at, error)))
        return FALSE;

    Batch batch = {jobs == NO_JOBS ? g_get_num_processors() : (guint)jobs, table, &units,
                   plenum_file_project(file)};
    if (batch.project && !plenum_project_is_writable(batch.project)) {
        g_printerr(_("warning: %s is read-only, so the run is not stored.\n"), files[0]);
        batch.project = NULL;
    }
    return wants_all ? batch_run(&batch, input, error)
                     : run_one(&batch, input, scenario, files[0], error);
}

const Command simulate_command = {"simulate", "FILE",
                                  N_("Runs a scenario, and stores the run in a project"), simulate};
