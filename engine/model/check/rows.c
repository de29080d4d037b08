/* Checks timeline rows, each alone and against the others of its element. */
#include "model/check/check-private.h"

#include <glib/gi18n-lib.h>
#include <math.h>

static guint hash_row(gconstpointer key)
{
    const PlenumRow *row = key;
    /* Adding zero makes -0 hash as 0. Round times differ only in their high bits. */
    union {
        double time;
        guint64 bits;
    } pun = {row->time + 0.0};
    return (guint)(pun.bits ^ pun.bits >> 32) * 31 + g_direct_hash(row->element) + row->quantity;
}

static gboolean rows_coincide(gconstpointer a, gconstpointer b)
{
    const PlenumRow *first = a, *second = b;
    return first->element == second->element && first->quantity == second->quantity &&
           first->time == second->time;
}

static PlenumSubject subject_of(const PlenumScenario *scenario, const PlenumRow *row,
                                GPtrArray *problems)
{
    return (PlenumSubject){problems, scenario, NULL, row->element, row->line, row};
}

static void check_setting(const PlenumSubject *subject, const PlenumNetwork *network,
                          const PlenumRow *row)
{
    if (!plenum_quantity_exists(row->quantity)) {
        plenum_subject_refuse(subject, _("the row has no quantity"));
        return;
    }
    const char *key = plenum_choice_key(&plenum_quantities, row->quantity);
    int index = plenum_network_find_arc(network, row->element);
    const PlenumArc *arc = index < 0 ? NULL : plenum_network_arc(network, index);

    if (!arc && plenum_network_find_node(network, row->element) < 0)
        plenum_subject_refuse(subject, _("the network has no such element"));
    else if (!plenum_network_accepts(network, row->element, row->quantity))
        plenum_subject_refuse(subject, _("%s cannot be set on an element of the type “%s”"), key,
                              arc ? plenum_choice_key(&plenum_arc_types, arc->type) : "node");
    else if (arc && row->quantity == PLENUM_QUANTITY_MODE)
        plenum_check_mode(subject, arc->type, row->mode);
    else if (!isnan(row->value))
        plenum_check_value(subject, key, plenum_quantity_range(row->quantity), row->value);
}

static void check_clash(const PlenumSubject *subject, GHashTable *earlier, const PlenumRow *row)
{
    if (!g_hash_table_add(earlier, (gpointer)row)) {
        plenum_subject_refuse(subject, _("%s has two values at this time"),
                              plenum_choice_key(&plenum_quantities, row->quantity));
        return;
    }
    gboolean is_inflow = row->quantity == PLENUM_QUANTITY_INFLOW;
    if (isnan(row->value) || (!is_inflow && row->quantity != PLENUM_QUANTITY_PRESSURE))
        return;
    PlenumRow wanted = *row;
    wanted.quantity = is_inflow ? PLENUM_QUANTITY_PRESSURE : PLENUM_QUANTITY_INFLOW;
    const PlenumRow *other = g_hash_table_lookup(earlier, &wanted);
    if (other && !isnan(other->value))
        plenum_subject_refuse(subject, _("a node takes a pressure or an inflow, not both at once"));
}

void plenum_check_rows(const PlenumNetwork *network, const PlenumScenario *scenario,
                       GPtrArray *problems)
{
    g_autoptr(GHashTable) earlier = g_hash_table_new(hash_row, rows_coincide);
    const PlenumRow *first_late = NULL;
    guint late = 0;
    for (guint i = 0; i < scenario->timeline->len; i++) {
        const PlenumRow *row = &g_array_index(scenario->timeline, PlenumRow, i);
        PlenumSubject subject = subject_of(scenario, row, problems);
        check_setting(&subject, network, row);
        if (!plenum_check_value(&subject, "time", PLENUM_RANGE_NOT_NEGATIVE, row->time))
            continue;
        if (plenum_quantity_exists(row->quantity))
            check_clash(&subject, earlier, row);
        /* A ramp acts before its time. */
        if (row->time > scenario->horizon && !row->ramp && !late++)
            first_late = row;
    }
    if (first_late) {
        PlenumSubject subject = subject_of(scenario, first_late, problems);
        plenum_subject_warn(&subject, _("the row lies past the horizon (such rows in all: %u)"),
                            late);
    }
}

void plenum_check_flow_bands(const PlenumScenario *scenario, const PlenumTracks *tracks,
                             GPtrArray *problems)
{
    g_autoptr(GHashTable) warned = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < scenario->timeline->len; i++) {
        const PlenumRow *row = &g_array_index(scenario->timeline, PlenumRow, i);
        if (row->quantity != PLENUM_QUANTITY_Q_MIN && row->quantity != PLENUM_QUANTITY_Q_MAX)
            continue;
        double low =
            plenum_track_value(plenum_tracks_find(tracks, row->element, PLENUM_QUANTITY_Q_MIN),
                               row->time, PLENUM_SIDE_AFTER);
        double high =
            plenum_track_value(plenum_tracks_find(tracks, row->element, PLENUM_QUANTITY_Q_MAX),
                               row->time, PLENUM_SIDE_AFTER);
        PlenumSubject subject = subject_of(scenario, row, problems);
        if (low > high && g_hash_table_add(warned, (gpointer)row->element))
            plenum_subject_warn(&subject, _("q_min (%g kg/s) is above q_max (%g kg/s)"), low, high);
    }
}
