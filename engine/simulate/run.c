#include "simulate/run.h"

#include "model/check.h"
#include "simulate/difference-private.h"
#include "simulate/pass-private.h"

#include <glib/gi18n-lib.h>
#include <math.h>

typedef struct {
    double time; /* of the run when the row was added */
    PlenumRow row;
} Intervention;

struct PlenumRun {
    Pass *pass;
    PlenumScenario *original; /* NULL until rows are added */
    GArray *interventions;
    PlenumSampleFunc func;
    gpointer user_data;
    gint pause_asked;
};

static const PlenumScenario *scenario_of(const PlenumRun *run)
{
    return plenum_case_scenario(plenum_result_input(plenum_run_result(run)), 0);
}

static gboolean check(const PlenumCase *input, const PlenumScenario *scenario, GError **error)
{
    g_autoptr(GPtrArray) problems = plenum_problems_new();
    plenum_check_scenario(input, scenario, problems);
    if (!plenum_problems_pass(problems, input->source, error))
        return FALSE;
    return input->network->nodes->len ||
           plenum_fail(error, PLENUM_ERROR_INPUT, _("The network has no nodes."));
}

PlenumRun *plenum_run_new(const PlenumCase *input, const PlenumScenario *scenario, GError **error)
{
    Pass *pass = check(input, scenario, error)
                     ? plenum_pass_new(plenum_case_copy_with(input, scenario), error)
                     : NULL;
    if (!pass)
        return NULL;
    PlenumRun *run = g_new(PlenumRun, 1);
    *run = (PlenumRun){pass, NULL, g_array_new(FALSE, FALSE, sizeof(Intervention))};
    return run;
}

PlenumRun *plenum_run_new_after(const PlenumRun *earlier, const PlenumCase *input,
                                const PlenumScenario *scenario, GError **error)
{
    PlenumRun *run = plenum_run_new(input, scenario, error);
    if (run && earlier)
        plenum_pass_follow(run->pass, earlier->pass, INFINITY);
    return run;
}

void plenum_run_free(PlenumRun *run)
{
    if (!run)
        return;
    plenum_pass_free(run->pass);
    plenum_scenario_free(run->original);
    g_array_unref(run->interventions);
    g_free(run);
}

void plenum_run_set_sample_func(PlenumRun *run, PlenumSampleFunc func, gpointer user_data)
{
    run->func = func;
    run->user_data = user_data;
}

gboolean plenum_run_advance(PlenumRun *run, double until, GCancellable *cancellable, GError **error)
{
    until = fmin(until, scenario_of(run)->horizon);
    g_atomic_int_set(&run->pause_asked, FALSE);
    while (!plenum_pass_has_reached(run->pass, until) && !g_atomic_int_get(&run->pause_asked))
        if (g_cancellable_set_error_if_cancelled(cancellable, error) ||
            !plenum_pass_step(run->pass, until, run->func, run->user_data, cancellable, error))
            return FALSE;
    return TRUE;
}

void plenum_run_pause(PlenumRun *run)
{
    g_atomic_int_set(&run->pause_asked, TRUE);
}

/* Simulates the scenario up to this time, from where it differs, and makes that the run's past. */
static gboolean replay(PlenumRun *run, const PlenumScenario *scenario, double time, GError **error)
{
    PlenumResult *result = plenum_run_result(run);
    g_autoptr(Pass) pass =
        plenum_pass_new(plenum_case_copy_with(plenum_result_input(result), scenario), error);
    if (!pass)
        return FALSE;
    plenum_pass_follow(pass, run->pass, time);
    while (plenum_result_count(result) && !plenum_pass_has_reached(pass, time))
        if (!plenum_pass_step(pass, time, NULL, NULL, NULL, error))
            return FALSE;
    plenum_pass_free(run->pass);
    run->pass = g_steal_pointer(&pass);
    return TRUE;
}

gboolean plenum_run_add_rows(PlenumRun *run, const PlenumRow *rows, guint count, GError **error)
{
    const PlenumCase *input = plenum_result_input(plenum_run_result(run));
    g_autoptr(PlenumScenario) scenario = plenum_scenario_copy(scenario_of(run));
    g_autoptr(GArray) added = g_array_new(FALSE, FALSE, sizeof(Intervention));
    double now = plenum_run_time(run);
    gboolean must_replay = now == 0;

    for (guint i = 0; i < count; i++) {
        Intervention intervention = {now, rows[i]};
        PlenumRow *row = &intervention.row;
        row->element = g_intern_string(row->element);
        if (row->time < now) {
            g_autofree char *when = plenum_time_format(now);
            return plenum_fail(error, PLENUM_ERROR_INPUT,
                               _("The row for “%s” lies in the past: the run is at %s."),
                               row->element, when);
        }
        must_replay |= !plenum_pass_has_place_for(run->pass, row);
        plenum_scenario_put_row(scenario, row);
        g_array_append_val(added, intervention);
    }
    if (!check(input, scenario, error))
        return FALSE;
    if (!run->original)
        run->original = plenum_scenario_copy(scenario_of(run));
    /* A new row can start or cut short a ramp that leaves from a row before now. */
    must_replay |=
        plenum_timelines_agree_until(scenario_of(run)->timeline, scenario->timeline) < now;
    if (!must_replay)
        plenum_pass_set_scenario(run->pass, g_steal_pointer(&scenario));
    else if (!replay(run, scenario, now, error))
        return FALSE;
    g_array_append_vals(run->interventions, added->data, added->len);
    return TRUE;
}

gboolean plenum_run_rewind(PlenumRun *run, double time, GError **error)
{
    const PlenumSample *sample = plenum_result_sample_at(plenum_run_result(run), time);
    time = sample ? sample->time : 0;

    g_autoptr(PlenumScenario) scenario =
        plenum_scenario_copy(run->original ? run->original : scenario_of(run));
    guint kept = 0;
    for (; kept < run->interventions->len; kept++) {
        const Intervention *intervention = &g_array_index(run->interventions, Intervention, kept);
        if (intervention->time >= time)
            break;
        plenum_scenario_put_row(scenario, &intervention->row);
    }
    if (!replay(run, scenario, time, error))
        return FALSE;
    g_array_set_size(run->interventions, kept);
    return TRUE;
}

double plenum_run_time(const PlenumRun *run)
{
    return plenum_pass_time(run->pass);
}

PlenumResult *plenum_run_result(const PlenumRun *run)
{
    return plenum_pass_result(run->pass);
}

PlenumSample *plenum_run_observe(PlenumRun *run)
{
    return plenum_pass_observe(run->pass);
}

PlenumRunStatistics plenum_run_statistics(const PlenumRun *run)
{
    return plenum_pass_statistics(run->pass);
}

PlenumResult *plenum_simulate(const PlenumCase *input, const PlenumScenario *scenario,
                              GCancellable *cancellable, GError **error)
{
    g_autoptr(PlenumRun) run = plenum_run_new(input, scenario, error);
    if (!run || !plenum_run_advance(run, scenario->horizon, cancellable, error))
        return NULL;
    return plenum_result_ref(plenum_run_result(run));
}
