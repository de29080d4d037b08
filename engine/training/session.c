#include "training/session.h"

#include "simulate/run.h"
#include "training/exercise.h"

#include <glib/gi18n-lib.h>
#include <math.h>

struct PlenumSession {
    PlenumRun *run;
    PlenumScenario *exercise;
};

PlenumSession *plenum_session_new(const PlenumCase *input, const PlenumScenario *scenario,
                                  GError **error)
{
    PlenumRun *run = plenum_run_new(input, scenario, error);
    if (!run)
        return NULL;
    PlenumSession *session = g_new(PlenumSession, 1);
    *session = (PlenumSession){run, plenum_scenario_copy(scenario)};
    return session;
}

void plenum_session_free(PlenumSession *session)
{
    if (!session)
        return;
    plenum_run_free(session->run);
    plenum_scenario_free(session->exercise);
    g_free(session);
}

const PlenumScenario *plenum_session_exercise(const PlenumSession *session)
{
    return session->exercise;
}

double plenum_session_time(const PlenumSession *session)
{
    return plenum_run_time(session->run);
}

PlenumResult *plenum_session_result(const PlenumSession *session)
{
    return plenum_run_result(session->run);
}

static const PlenumCase *input_of(const PlenumSession *session)
{
    return plenum_result_input(plenum_session_result(session));
}

gboolean plenum_session_advance(PlenumSession *session, double until, GCancellable *cancellable,
                                GError **error)
{
    return plenum_run_advance(session->run, until, cancellable, error);
}

gboolean plenum_session_rewind(PlenumSession *session, double time, GError **error)
{
    return plenum_run_rewind(session->run, time, error);
}

static gboolean check_rules(const PlenumSession *session, const PlenumRow *row, GError **error)
{
    const PlenumNetwork *network = input_of(session)->network;
    double now = plenum_session_time(session);
    if (plenum_network_find_node(network, row->element) < 0 &&
        plenum_network_find_arc(network, row->element) < 0)
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("The network has no element “%s”."),
                           row->element);
    if (!plenum_exercise_permits(session->exercise, row->element))
        return plenum_fail(error, PLENUM_ERROR_INPUT,
                           _("“%s” is not yours to operate in this exercise."), row->element);
    if (now >= session->exercise->horizon ||
        plenum_result_outcome(plenum_session_result(session)) == PLENUM_OUTCOME_FAILED)
        return plenum_fail(error, PLENUM_ERROR_INPUT,
                           _("The run is over. Rewind it to change something."));
    if (plenum_exercise_is_disturbed(session->exercise, row->element, row->quantity, now))
        return plenum_fail(error, PLENUM_ERROR_INPUT,
                           _("A disturbance is acting on “%s”, so this cannot be changed now."),
                           row->element);
    return TRUE;
}

gboolean plenum_session_set(PlenumSession *session, const PlenumRow *row, GError **error)
{
    if (!check_rules(session, row, error))
        return FALSE;

    double now = plenum_session_time(session);
    PlenumRow step = {now, g_intern_string(row->element), row->quantity, row->mode, row->value};
    g_autoptr(PlenumTracks) tracks =
        plenum_tracks_new(plenum_case_scenario(input_of(session), 0)->timeline);
    PlenumTrack track = plenum_tracks_find(tracks, step.element, step.quantity);
    PlenumRow rows[] = {step, step};
    gboolean in_ramp = plenum_exercise_end_ramp(track, now, &rows[1]);
    if (now == 0 || in_ramp)
        rows[0].time += PLENUM_EXERCISE_DELAY;
    return plenum_run_add_rows(session->run, rows, in_ramp ? 2 : 1, error);
}

static void copy_findings(PlenumResult *from, PlenumResult *to)
{
    g_autoptr(GArray) events = plenum_result_dup_events(from);
    g_autoptr(GArray) alarms = plenum_result_dup_alarms(from);
    g_auto(GStrv) warnings = plenum_result_dup_warnings(from);
    for (guint i = 0, count = plenum_result_count(from); i < count; i++)
        plenum_result_add_sample(to, plenum_sample_ref(plenum_result_sample(from, i)));
    for (guint i = 0; i < events->len; i++)
        plenum_result_add_event(to, &g_array_index(events, PlenumEvent, i));
    for (guint i = 0; i < alarms->len; i++)
        plenum_result_put_alarm(to, i, &g_array_index(alarms, PlenumAlarm, i));
    for (guint i = 0; warnings[i]; i++)
        plenum_result_add_warning(to, warnings[i]);
}

PlenumResult *plenum_session_snapshot(PlenumSession *session)
{
    PlenumResult *whole = plenum_session_result(session);
    const PlenumCase *input = plenum_result_input(whole);
    const PlenumScenario *played = plenum_case_scenario(input, 0);
    const PlenumLayout *layout = plenum_result_layout(whole);
    g_autofree guint *points = g_new(guint, layout->n_arcs + 1);
    for (guint arc = 0; arc < layout->n_arcs; arc++)
        points[arc] = layout->first_point[arc + 1] - layout->first_point[arc];

    /* The samples are laid out by all rows, so the hidden ones leave only afterwards. */
    PlenumResult *snapshot = plenum_result_new(plenum_case_copy(input), points);
    g_autoptr(PlenumScenario) seen = plenum_exercise_as_seen(played, plenum_session_time(session));
    plenum_result_set_input(snapshot, plenum_case_copy_with(input, seen));
    copy_findings(whole, snapshot);

    g_autoptr(PlenumSample) present = plenum_run_observe(session->run);
    if (present && present->time > plenum_result_sample_at(whole, INFINITY)->time)
        plenum_result_add_sample(snapshot, g_steal_pointer(&present));
    if (plenum_result_outcome(whole) == PLENUM_OUTCOME_FAILED)
        plenum_result_fail(snapshot, plenum_result_cause(whole), plenum_result_failure(whole));
    else if (plenum_result_outcome(whole) == PLENUM_OUTCOME_COMPLETE)
        plenum_result_finish(snapshot, PLENUM_OUTCOME_COMPLETE, NULL);
    return snapshot;
}

PlenumScenario *plenum_session_record(const PlenumSession *session, const char *name)
{
    PlenumScenario *record = plenum_scenario_copy(plenum_case_scenario(input_of(session), 0));
    g_free(record->name);
    record->name = g_strdup(name);
    g_clear_pointer(&record->exercise.briefing, g_free);
    g_array_set_size(record->exercise.controls, 0);
    return record;
}
