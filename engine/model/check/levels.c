/* Flows alone leave the pressure of a steady state open: each connected part needs a level. */
#include "model/check/check-private.h"
#include "model/partition-private.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define MOST_NAMES 5

/* Kept at the node that stands for the part. */
typedef struct {
    guint size;
    gboolean has_level;
    gboolean has_inflow;
    guint n_names;
    const char *names[MOST_NAMES];
} Part;

static guint *find_parts(const PlenumNetwork *network, const PlenumScenario *scenario,
                         const PlenumTracks *tracks)
{
    g_autoptr(GHashTable) start_modes = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < scenario->initial.modes->len; i++) {
        PlenumStartMode *start = &g_array_index(scenario->initial.modes, PlenumStartMode, i);
        g_hash_table_insert(start_modes, (gpointer)start->arc, start);
    }

    guint *parents = plenum_partition_new(network->nodes->len);
    for (guint i = 0; i < network->arcs->len; i++) {
        const PlenumArc *arc = plenum_network_arc(network, i);
        const PlenumStartMode *start = g_hash_table_lookup(start_modes, arc->id);
        PlenumTrack modes = plenum_tracks_find(tracks, arc->id, PLENUM_QUANTITY_MODE);
        PlenumMode mode =
            start ? start->mode : plenum_track_mode(modes, 0, PLENUM_SIDE_AFTER, PLENUM_MODE_OPEN);
        if (mode == PLENUM_MODE_CLOSED)
            continue;
        guint from = plenum_partition_find(parents, plenum_network_find_node(network, arc->from));
        guint to = plenum_partition_find(parents, plenum_network_find_node(network, arc->to));
        /* Messages name a part by its first node. */
        plenum_partition_join(parents, MAX(from, to), MIN(from, to));
    }
    return parents;
}

/* Returns whether any part has a level. */
static gboolean survey(Part *parts, guint *parents, const PlenumNetwork *network,
                       const PlenumScenario *scenario, const PlenumTracks *tracks)
{
    gboolean any_level = scenario->initial.pressures->len > 0;
    for (guint i = 0; i < scenario->initial.pressures->len; i++) {
        const char *id = g_array_index(scenario->initial.pressures, PlenumStartValue, i).element;
        parts[plenum_partition_find(parents, plenum_network_find_node(network, id))].has_level =
            TRUE;
    }
    for (guint i = 0; i < network->nodes->len; i++) {
        const char *id = plenum_network_node(network, i)->id;
        Part *part = &parts[plenum_partition_find(parents, i)];
        PlenumTrack inflows = plenum_tracks_find(tracks, id, PLENUM_QUANTITY_INFLOW);
        part->size++;
        if (part->n_names < MOST_NAMES)
            part->names[part->n_names++] = id;
        if (!isnan(plenum_tracks_held_pressure(tracks, id, 0, PLENUM_SIDE_AFTER)))
            part->has_level = any_level = TRUE;
        if (fabs(plenum_track_value(inflows, 0, PLENUM_SIDE_AFTER)) > 0)
            part->has_inflow = TRUE;
    }
    return any_level;
}

static char *list_nodes(const Part *part)
{
    GString *list = g_string_new(NULL);
    for (guint i = 0; i < part->n_names; i++)
        g_string_append_printf(list, "%s%s", i ? ", " : "", part->names[i]);
    if (part->size > part->n_names)
        g_string_append_printf(list, _(" and %u more"), part->size - part->n_names);
    return g_string_free(list, FALSE);
}

void plenum_check_levels(const PlenumNetwork *network, const PlenumScenario *scenario,
                         const PlenumTracks *tracks, GPtrArray *problems)
{
    if (scenario->initial.state_pressures->len)
        return;
    g_autofree guint *parents = find_parts(network, scenario, tracks);
    g_autofree Part *parts = g_new0(Part, network->nodes->len);
    gboolean any_level = survey(parts, parents, network, scenario, tracks);

    for (guint i = 0; i < network->nodes->len; i++) {
        if (parents[i] != i || parts[i].has_level)
            continue;
        const PlenumNode *node = plenum_network_node(network, i);
        PlenumSubject subject = {problems, scenario, _("part around"), node->id, node->line};
        g_autofree char *names = list_nodes(&parts[i]);
        if (parts[i].has_inflow || !any_level)
            plenum_subject_refuse(&subject,
                                  _("nothing sets the pressure of %s at the start; connect the "
                                    "part, or give one of its nodes a pressure at time 0 or an "
                                    "initial pressure"),
                                  names);
        else
            plenum_subject_warn(&subject,
                                _("nothing sets the pressure of %s at the start, so it is taken "
                                  "from another part"),
                                names);
    }
}
