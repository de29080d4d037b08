#include "training/score.h"

#include "training/exercise.h"
#include "training/wording.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define FORGIVEN 0.05 /* bar */

/* In s; alarms that overlap count once. */
static double time_outside(PlenumResult *result, gboolean *any)
{
    g_autoptr(GArray) alarms = plenum_result_dup_alarms(result);
    double total = 0, counted_until = 0;
    for (guint i = 0; i < alarms->len; i++) {
        const PlenumAlarm *alarm = &g_array_index(alarms, PlenumAlarm, i);
        if (alarm->quantity == PLENUM_LIMIT_PRESSURE &&
            fabs(alarm->worst - alarm->bound) <= FORGIVEN)
            continue;
        *any = TRUE;
        total += fmax(0, alarm->to - fmax(alarm->from, counted_until));
        counted_until = fmax(counted_until, alarm->to);
    }
    return total;
}

static const PlenumRow *find_twin(const PlenumTracks *given, const PlenumRow *row)
{
    const PlenumRow *twin = plenum_track_row(plenum_tracks_find(given, row->element, row->quantity),
                                             row->time, PLENUM_SIDE_AFTER);
    return twin && twin->time == row->time && plenum_rows_agree(twin, row) ? twin : NULL;
}

GArray *plenum_score_list_changes(const PlenumScenario *exercise, const PlenumCase *played)
{
    const PlenumScenario *scenario = plenum_case_scenario(played, 0);
    g_autoptr(PlenumTracks) given = plenum_tracks_new(exercise->timeline);
    g_autoptr(PlenumTracks) tracks = plenum_tracks_new(scenario->timeline);
    GArray *changes = g_array_new(FALSE, FALSE, sizeof(PlenumRow));

    for (guint t = 0; t < plenum_tracks_count(tracks); t++) {
        PlenumTrack track = plenum_tracks_get(tracks, t);
        if (!plenum_exercise_permits(exercise, track.rows->element))
            continue;
        int arc = plenum_network_find_arc(played->network, track.rows->element);
        PlenumRow unset =
            plenum_row_unset(played->network, track.rows->element, track.rows->quantity);
        for (guint i = 0; i < track.count; i++) {
            const PlenumRow *row = &track.rows[i];
            const PlenumRow *twin = find_twin(given, row);
            /* A node's own rows are demand, and a session adds a ramp only to end one. */
            gboolean is_operation = twin ? arc >= 0 && !twin->hidden : !row->ramp;
            if (is_operation && row->time > 0 && row->time < scenario->horizon &&
                !plenum_rows_agree(row, i ? row - 1 : &unset))
                g_array_append_vals(changes, row, 1);
        }
    }
    plenum_rows_sort(changes);
    return changes;
}

PlenumScore plenum_score(const PlenumScenario *exercise, PlenumResult *result)
{
    g_autoptr(GArray) changes = plenum_score_list_changes(exercise, plenum_result_input(result));
    gboolean broke_a_limit = FALSE;
    double seconds = time_outside(result, &broke_a_limit);
    return (PlenumScore){seconds / 60, changes->len,
                         !broke_a_limit &&
                             plenum_result_outcome(result) == PLENUM_OUTCOME_COMPLETE};
}

guint plenum_score_whole_minutes(PlenumScore score)
{
    return (guint)ceil(score.minutes_outside);
}

char *plenum_score_verdict(PlenumScore score, PlenumResult *result)
{
    guint minutes = MAX(1, plenum_score_whole_minutes(score));
    if (score.passed)
        return g_strdup(_("Passed: every limit was kept."));
    if (plenum_result_outcome(result) == PLENUM_OUTCOME_FAILED)
        return g_strdup_printf(_("Not passed. %s"), plenum_result_failure(result));
    if (plenum_result_outcome(result) == PLENUM_OUTCOME_UNFINISHED && score.minutes_outside == 0)
        return g_strdup(_("Every limit has been kept so far, but the day is not over."));
    return g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "Not passed: %u minute outside limits.",
                                       "Not passed: %u minutes outside limits.", minutes),
                           minutes);
}
