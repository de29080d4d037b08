#include "command.h"
#include "simulation.h"
#include "store/project.h"

#include <glib/gi18n.h>
#include <math.h>

#define NO_RUN G_MININT64

/* Seconds, or a time as the summary prints it: "06:30", "06:30:15", "1d 06:30". NAN if neither. */
static double parse_time(const char *text)
{
    static const double seconds_per_part[] = {86400, 3600, 60, 1};
    g_autoptr(GRegex) clock = g_regex_new(
        "^(?:([0-9]+)d ?)?([0-9]+):([0-5][0-9])(?::([0-5][0-9]))?$", G_REGEX_RAW, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    if (!g_regex_match(clock, text, 0, &match)) {
        char *end;
        double seconds = g_ascii_strtod(text, &end);
        return end > text && !*end && seconds >= 0 ? seconds : NAN;
    }
    double seconds = 0;
    for (int part = 1; part < g_match_info_get_match_count(match); part++) {
        g_autofree char *digits = g_match_info_fetch(match, part);
        seconds += seconds_per_part[part - 1] * g_ascii_strtod(digits, NULL);
    }
    return seconds;
}

static const PlenumSample *pick_sample(PlenumResult *run, const char *at, GError **error)
{
    const PlenumSample *last = plenum_result_sample_at(run, INFINITY);
    if (!last) {
        plenum_fail(error, PLENUM_ERROR_INPUT, _("That run has no results to start from."));
        return NULL;
    }
    double time = at ? parse_time(at) : last->time;
    const PlenumSample *sample = plenum_result_sample_at(run, time);
    if (!sample || time > last->time) {
        g_autofree char *end = plenum_time_format(last->time);
        plenum_fail(error, PLENUM_ERROR_INPUT,
                    _("--at %s: give seconds or hours:minutes, up to the run's end at %s."), at,
                    end);
        return NULL;
    }
    if (sample->time < time) {
        g_autofree char *earlier = plenum_time_format(sample->time);
        g_printerr(_("note: The run has no sample at %s, so that of %s is used.\n"), at, earlier);
    }
    return sample;
}

static gboolean start_from_run(PlenumScenario *scenario, const char *path, gint64 number,
                               const char *at, GError **error)
{
    if (!plenum_path_is_project(path))
        return plenum_fail(error, PLENUM_ERROR_INPUT,
                           _("%s is a case, and only a project has stored runs."), path);
    g_autoptr(PlenumProject) project = plenum_project_open(path, error);
    g_autoptr(PlenumResult) run = project ? plenum_project_load_run(project, number, error) : NULL;
    const PlenumSample *sample = run ? pick_sample(run, at, error) : NULL;
    if (sample)
        plenum_scenario_start_from(scenario, run, sample);
    return sample != NULL;
}

static gboolean store(PlenumResult *result, const char *path, gboolean is_quiet, GError **error)
{
    g_autoptr(PlenumProject) project = plenum_project_open(path, error);
    if (!project)
        return FALSE;
    if (!plenum_project_is_writable(project)) {
        g_printerr(_("warning: %s is read-only, so the run is not stored.\n"), path);
        return TRUE;
    }
    gint64 number = plenum_project_add_run(project, result, error);
    if (number && !is_quiet)
        g_print(_("\nStored as run %lld in %s.\n"), (long long)number, path);
    return number != 0;
}

/* A failed run, a failed table and a failed store do not hold each other up. The first fault gives
 * the exit status, and all are told. */
static void gather(GError **first, GError **further)
{
    g_autoptr(GError) fault = g_steal_pointer(further);
    if (fault && *first)
        g_printerr("plenum: %s\n", fault->message);
    else if (fault)
        *first = g_steal_pointer(&fault);
}

static gboolean simulate(GStrv arguments, GError **error)
{
    g_autofree char *name = NULL, *table = NULL, *at = NULL;
    gint64 from_run = NO_RUN;
    const GOptionEntry options[] = {
        SIMULATION_SCENARIO_OPTION(&name),
        SIMULATION_TABLE_OPTION(&table),
        {"from-run", 0, 0, G_OPTION_ARG_INT64, &from_run,
         N_("Start from the state of a stored run"), "N"},
        {"at", 0, 0, G_OPTION_ARG_FILENAME, &at,
         N_("The time in that run, as seconds or 06:30; by default its end"), N_("TIME")},
        {NULL}};
    g_auto(GStrv) files = command_parse(&simulate_command, arguments, options, 1, 1, error);
    if (!files || !command_check_output(table, files[0], error))
        return FALSE;
    if (at && from_run == NO_RUN)
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("--at needs --from-run."));

    g_autoptr(PlenumCase) input = command_load(files[0], error);
    PlenumScenario *scenario = input ? command_pick_scenario(input, name, error) : NULL;
    if (!scenario ||
        (from_run != NO_RUN && !start_from_run(scenario, files[0], from_run, at, error)))
        return FALSE;

    GError *fault = NULL, *further = NULL;
    g_autoptr(PlenumResult) result = simulation_run(input, scenario, scenario->horizon, &fault);
    if (result && !simulation_report(result, table, &further))
        gather(&fault, &further);
    if (result && plenum_path_is_project(files[0]) &&
        !store(result, files[0], g_strcmp0(table, "-") == 0, &further))
        gather(&fault, &further);
    if (fault)
        g_propagate_error(error, fault);
    return !fault;
}

const Command simulate_command = {"simulate", "FILE",
                                  N_("Runs a scenario, and stores the run in a project"), simulate};
