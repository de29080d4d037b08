#include "formats/operating-point-private.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define UNBOUNDED_PRESSURE 70.0 /* bar, for a node with no upper bound */

static guint find_root(guint *parents, guint node)
{
    while (parents[node] != node)
        node = parents[node] = parents[parents[node]];
    return node;
}

void plenum_choose_operating_point(PlenumCase *input, const PlenumDuties *duties,
                                   GPtrArray *problems)
{
    const PlenumNetwork *network = input->network;
    PlenumScenario *scenario = plenum_case_scenario(input, 0);
    guint count = network->nodes->len;
    g_autofree guint *parts = g_new0(guint, count);
    g_autofree guint *holders = g_new0(guint, count);
    for (guint i = 0; i < count; i++)
        parts[i] = holders[i] = i;
    for (guint i = 0; i < network->arcs->len; i++) {
        const PlenumArc *arc = plenum_network_arc(network, i);
        guint from = find_root(parts, plenum_network_find_node(network, arc->from));
        parts[from] = find_root(parts, plenum_network_find_node(network, arc->to));
        if (plenum_arc_type_has_targets(arc->type))
            plenum_scenario_add_mode(scenario, 0, arc->id, PLENUM_MODE_BYPASS);
    }
    for (guint i = 0; i < count; i++) {
        guint *holder = &holders[find_root(parts, i)];
        if (duties->nodes[i].is_entry && (!duties->nodes[*holder].is_entry ||
                                          duties->nodes[i].inflow > duties->nodes[*holder].inflow))
            *holder = i;
    }
    for (guint i = 0; i < count; i++) {
        const PlenumNode *node = plenum_network_node(network, i);
        double pressure = isnan(node->pressure_max) ? UNBOUNDED_PRESSURE : node->pressure_max;
        if (holders[find_root(parts, i)] == i) {
            plenum_scenario_add_row(scenario, 0, node->id, PLENUM_QUANTITY_PRESSURE, pressure);
            plenum_problems_add(problems, PLENUM_SEVERITY_NOTE, node->id, 0,
                                _("%s holds %.1f bar."), node->id, pressure);
        } else if (duties->nodes[i].inflow != 0) {
            plenum_scenario_add_row(scenario, 0, node->id, PLENUM_QUANTITY_INFLOW,
                                    duties->nodes[i].inflow);
        }
    }
}
