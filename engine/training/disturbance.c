#include "training/disturbance.h"

#include "training/exercise.h"
#include "training/wording.h"

#include <glib/gi18n-lib.h>
#include <math.h>

PLENUM_DEFINE_CHOICES(plenum_disturbance_kinds, {"peak", N_("Demand peak")}, {"trip", N_("Trip")},
                      {"lost_supply", N_("Lost supply")});

GPtrArray *plenum_disturbance_list_elements(const PlenumNetwork *network,
                                            const PlenumScenario *scenario,
                                            PlenumDisturbanceKind kind, double time)
{
    GPtrArray *ids = g_ptr_array_new();
    if (kind == PLENUM_DISTURBANCE_TRIP) {
        for (guint i = 0; i < network->arcs->len; i++)
            if (plenum_arc_type_has_mode(plenum_network_arc(network, i)->type))
                g_ptr_array_add(ids, (gpointer)plenum_network_arc(network, i)->id);
        return ids;
    }
    g_autoptr(PlenumTracks) tracks = plenum_tracks_new(scenario->timeline);
    int customers = 0;
    for (guint i = 0; i < network->nodes->len; i++) {
        const char *id = plenum_network_node(network, i)->id;
        PlenumTrack inflow = plenum_tracks_find(tracks, id, PLENUM_QUANTITY_INFLOW);
        gboolean supplies =
            !isnan(plenum_tracks_held_pressure(tracks, id, time, PLENUM_SIDE_AFTER)) ||
            plenum_track_value(inflow, time, PLENUM_SIDE_AFTER) > 0;
        if (supplies == (kind == PLENUM_DISTURBANCE_LOST_SUPPLY))
            g_ptr_array_insert(ids, inflow.count ? customers++ : -1, (gpointer)id);
    }
    return ids;
}

static PlenumRow disturbed(PlenumRow row, const PlenumDisturbance *disturbance)
{
    row.hidden = TRUE;
    if (disturbance->kind == PLENUM_DISTURBANCE_TRIP)
        row.mode = PLENUM_MODE_CLOSED;
    else if (disturbance->kind == PLENUM_DISTURBANCE_PEAK)
        row.value = (isnan(row.value) ? 0 : row.value) - disturbance->extra;
    else
        row.value = row.quantity == PLENUM_QUANTITY_PRESSURE ? NAN : 0;
    row.ramp &= disturbance->kind == PLENUM_DISTURBANCE_PEAK;
    return row;
}

/* A hidden step to what is planned for this time. */
static PlenumRow planned(PlenumTrack track, PlenumRow unset, double time)
{
    unset.time = time;
    unset.hidden = TRUE;
    unset.mode = plenum_track_mode(track, time, PLENUM_SIDE_AFTER, unset.mode);
    unset.value = plenum_track_value(track, time, PLENUM_SIDE_AFTER);
    if (isnan(unset.value) && unset.quantity != PLENUM_QUANTITY_PRESSURE)
        unset.value = 0;
    return unset;
}

/* Returns the time at which it begins. */
static double disturb_track(PlenumScenario *scenario, PlenumTrack track, PlenumRow unset,
                            const PlenumDisturbance *disturbance)
{
    double from = disturbance->from, until = disturbance->until;
    PlenumRow end;
    if (plenum_exercise_end_ramp(track, from, &end)) {
        end.hidden |= plenum_track_row(track, from, PLENUM_SIDE_AFTER)->time < from;
        plenum_scenario_put_row(scenario, &end);
        from += PLENUM_EXERCISE_DELAY;
    }
    if (!isnan(until) && plenum_exercise_end_ramp(track, until, &end)) {
        end = disturbed(end, disturbance);
        plenum_scenario_put_row(scenario, &end);
        until += PLENUM_EXERCISE_DELAY;
    }
    PlenumRow row = disturbed(planned(track, unset, from), disturbance);
    plenum_scenario_put_row(scenario, &row);
    for (guint i = 0; i < track.count; i++) {
        row = disturbed(track.rows[i], disturbance);
        if (row.time > from && !(row.time >= disturbance->until))
            plenum_scenario_put_row(scenario, &row);
    }
    if (!isnan(until)) {
        row = planned(track, unset, until);
        plenum_scenario_put_row(scenario, &row);
    }
    return from;
}

static gboolean check(const PlenumNetwork *network, const PlenumScenario *scenario,
                      const PlenumDisturbance *disturbance, GError **error)
{
    g_autofree char *horizon = plenum_time_format(scenario->horizon);
    g_autofree char *from = plenum_time_format(disturbance->from);
    if (!(disturbance->from > 0 && disturbance->from < scenario->horizon))
        return plenum_fail(error, PLENUM_ERROR_INPUT,
                           _("A disturbance must begin after 00:00 and before %s."), horizon);
    if (disturbance->until <= disturbance->from + PLENUM_EXERCISE_DELAY)
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("The disturbance must end after %s."),
                           from);
    if (disturbance->kind == PLENUM_DISTURBANCE_PEAK && !(disturbance->extra > 0))
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("The extra demand must be above zero."));
    g_autoptr(GPtrArray) ids =
        plenum_disturbance_list_elements(network, scenario, disturbance->kind, disturbance->from);
    return g_ptr_array_find(ids, g_intern_string(disturbance->element), NULL) ||
           plenum_fail(error, PLENUM_ERROR_INPUT, _("This disturbance cannot befall “%s” at %s."),
                       disturbance->element, from);
}

gboolean plenum_disturbance_add(const PlenumNetwork *network, PlenumScenario *scenario,
                                const PlenumDisturbance *disturbance, GError **error)
{
    if (!check(network, scenario, disturbance, error))
        return FALSE;
    const char *id = g_intern_string(disturbance->element);
    g_autoptr(PlenumTracks) tracks = plenum_tracks_new(scenario->timeline);
    PlenumQuantity quantity = PLENUM_QUANTITY_INFLOW;
    if (disturbance->kind == PLENUM_DISTURBANCE_TRIP)
        quantity = PLENUM_QUANTITY_MODE;
    else if (!isnan(plenum_tracks_held_pressure(tracks, id, disturbance->from, PLENUM_SIDE_AFTER)))
        quantity = PLENUM_QUANTITY_PRESSURE;

    double from = disturb_track(scenario, plenum_tracks_find(tracks, id, quantity),
                                plenum_row_unset(network, id, quantity), disturbance);
    /* An earlier inflow would come back into force with the pressure gone. */
    if (quantity == PLENUM_QUANTITY_PRESSURE &&
        plenum_tracks_find(tracks, id, PLENUM_QUANTITY_INFLOW).count)
        plenum_scenario_put_row(scenario,
                                &(PlenumRow){from, id, PLENUM_QUANTITY_INFLOW, .hidden = TRUE});
    return TRUE;
}
