#include "model/partition-private.h"
#include "study/operating-plan-private.h"

#include <math.h>

#define USUAL_PRESSURE 70.0 /* bar, where no upper bound is given */
#define TARGET_LEVEL 0.97   /* targets stay clear of the bounds, since heights shift pressures */

enum {
    RIGID = 1 << PLENUM_ARC_PIPE | 1 << PLENUM_ARC_SHORT_PIPE | 1 << PLENUM_ARC_RESISTOR,
    PASSIVE = RIGID | 1 << PLENUM_ARC_VALVE,
};

PlenumOperatingPlan *plenum_plan_new(const PlenumNetwork *network, const PlenumDuties *duties)
{
    guint n_arcs = network->arcs->len;
    const GArray *rules = duties->rules;
    guint n_groups =
        rules->len ? g_array_index(rules, PlenumSwitchRule, rules->len - 1).group + 1 : 0;
    PlenumOperatingPlan *plan = g_new(PlenumOperatingPlan, 1);
    *plan = (PlenumOperatingPlan){.network = network,
                                  .duties = duties,
                                  .from = g_new(guint, n_arcs),
                                  .to = g_new(guint, n_arcs),
                                  .n_groups = n_groups,
                                  .decisions = g_new0(guint, n_groups),
                                  .first_rule = g_new0(guint, n_groups + 1),
                                  .is_working = g_new0(gboolean, n_arcs),
                                  .level = TARGET_LEVEL,
                                  .load = 1,
                                  .ratio = 1.2};
    for (guint i = 0; i < n_arcs; i++) {
        plan->from[i] = plenum_network_find_node(network, plenum_network_arc(network, i)->from);
        plan->to[i] = plenum_network_find_node(network, plenum_network_arc(network, i)->to);
    }
    for (guint i = 0; i < rules->len; i++)
        plan->first_rule[g_array_index(rules, PlenumSwitchRule, i).group + 1] = i + 1;
    return plan;
}

void plenum_plan_free(PlenumOperatingPlan *plan)
{
    g_free(plan->from);
    g_free(plan->to);
    g_free(plan->first_rule);
    g_free(plan->decisions);
    g_free(plan->is_working);
    g_free(plan);
}

static PlenumArcType type_of(const PlenumOperatingPlan *plan, guint arc)
{
    return plenum_network_arc(plan->network, arc)->type;
}

/* Per node, one node that stands for all it reaches by arcs of these types that are not closed, or
 * through an idle station. */
static guint *join_nodes(const PlenumOperatingPlan *plan, const PlenumMode *modes, guint types,
                         gboolean by_idle)
{
    guint n_nodes = plan->network->nodes->len;
    guint *roots = plenum_partition_new(n_nodes);
    for (guint i = 0; i < plan->network->arcs->len; i++) {
        if ((types & 1U << type_of(plan, i) && modes[i] != PLENUM_MODE_CLOSED) ||
            (by_idle && (modes[i] == PLENUM_MODE_BYPASS || modes[i] == PLENUM_MODE_OPEN)))
            plenum_partition_join(roots, plan->from[i], plan->to[i]);
    }
    for (guint i = 0; i < n_nodes; i++)
        roots[i] = plenum_partition_find(roots, i);
    return roots;
}

static gint64 link_key(const PlenumOperatingPlan *plan, guint inlet, guint outlet)
{
    return (gint64)inlet * plan->network->nodes->len + outlet;
}

/* The working stations of these types that lead from one set of joined nodes to another, as keys
 * from link_key(). */
static GHashTable *find_links(const PlenumOperatingPlan *plan, const PlenumMode *modes,
                              const guint *roots, guint types)
{
    GHashTable *links = g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, NULL);
    for (guint i = 0; i < plan->network->arcs->len; i++) {
        guint inlet = roots[plan->from[i]], outlet = roots[plan->to[i]];
        gint64 key = link_key(plan, inlet, outlet);
        if (modes[i] == PLENUM_MODE_TARGETS && types & 1U << type_of(plan, i) && inlet != outlet)
            g_hash_table_add(links, g_memdup2(&key, sizeof key));
    }
    return links;
}

static gboolean has_link(const PlenumOperatingPlan *plan, GHashTable *links, guint inlet,
                         guint outlet)
{
    return g_hash_table_contains(links, &(gint64){link_key(plan, inlet, outlet)});
}

/* An open valve beside a working station would undo its work. */
static void close_valves_beside_stations(const PlenumOperatingPlan *plan, const gboolean *is_ruled,
                                         PlenumMode *modes)
{
    g_autofree guint *blocks = join_nodes(plan, modes, RIGID, FALSE);
    g_autoptr(GHashTable) links = find_links(plan, modes, blocks, PLENUM_ALL_KINDS);
    for (guint i = 0; i < plan->network->arcs->len; i++) {
        guint from = blocks[plan->from[i]], to = blocks[plan->to[i]];
        if (type_of(plan, i) == PLENUM_ARC_VALVE && !is_ruled[i] &&
            (has_link(plan, links, from, to) || has_link(plan, links, to, from)))
            modes[i] = PLENUM_MODE_CLOSED;
    }
}

/* A regulator from a working compressor's outlet to its inlet would only lead gas in a circle. */
static void close_ways_back(const PlenumOperatingPlan *plan, PlenumMode *modes)
{
    g_autofree guint *areas = join_nodes(plan, modes, PASSIVE, FALSE);
    g_autoptr(GHashTable) links = find_links(plan, modes, areas, 1 << PLENUM_ARC_COMPRESSOR);
    for (guint i = 0; i < plan->network->arcs->len; i++)
        if (type_of(plan, i) == PLENUM_ARC_REGULATOR &&
            has_link(plan, links, areas[plan->to[i]], areas[plan->from[i]]))
            modes[i] = PLENUM_MODE_CLOSED;
}

static PlenumMode *choose_modes(const PlenumOperatingPlan *plan, gboolean all_work)
{
    guint n_arcs = plan->network->arcs->len;
    PlenumMode *modes = g_new0(PlenumMode, n_arcs + 1);
    g_autofree gboolean *is_ruled = g_new0(gboolean, n_arcs + 1);
    for (guint i = 0; i < n_arcs; i++) {
        modes[i] = plenum_arc_type_default_mode(type_of(plan, i));
        if (modes[i] == PLENUM_MODE_TARGETS && !all_work && !plan->is_working[i])
            modes[i] = plan->duties->arcs[i].lacks_bypass ? PLENUM_MODE_OPEN : PLENUM_MODE_BYPASS;
    }
    for (guint i = 0; i < plan->duties->rules->len; i++) {
        PlenumSwitchRule rule = g_array_index(plan->duties->rules, PlenumSwitchRule, i);
        if (rule.decision != plan->decisions[rule.group])
            continue;
        is_ruled[rule.arc] = TRUE;
        if (rule.mode != PLENUM_MODE_OPEN)
            modes[rule.arc] = rule.mode;
    }
    close_valves_beside_stations(plan, is_ruled, modes);
    close_ways_back(plan, modes);
    return modes;
}

guint *plenum_plan_zones(const PlenumOperatingPlan *plan)
{
    g_autofree PlenumMode *modes = choose_modes(plan, TRUE);
    return join_nodes(plan, modes, PASSIVE, TRUE);
}

/* Per zone: its highest lower bound. */
static double *find_floors(const PlenumNetwork *network, const guint *zones)
{
    double *floors = g_new0(double, network->nodes->len);
    for (guint i = 0; i < network->nodes->len; i++)
        floors[zones[i]] = fmax(floors[zones[i]], plenum_network_node(network, i)->pressure_min);
    return floors;
}

/* Per node: the highest pressure that suits all of its zone, or NAN. Upper bounds below another
 * node's lower bound cannot be met by one pressure, and give way. */
static double *find_ceilings(const PlenumOperatingPlan *plan, const guint *zones,
                             const double *floors)
{
    guint n_nodes = plan->network->nodes->len;
    double *ceilings = g_new0(double, n_nodes);
    for (guint i = 0; i < n_nodes; i++)
        ceilings[i] = NAN;
    for (guint i = 0; i < n_nodes; i++) {
        double bound = plenum_network_node(plan->network, i)->pressure_max;
        if (bound >= floors[zones[i]])
            ceilings[zones[i]] = fmin(ceilings[zones[i]], bound);
    }
    for (guint i = 0; i < n_nodes; i++)
        ceilings[i] = ceilings[zones[i]];
    return ceilings;
}

/* To a hundredth of a bar, for people to read. */
static double rounded(double pressure)
{
    return fmax(round(pressure * 100), 1) / 100;
}

static gboolean is_better_holder(const PlenumNodeDuty *node, const PlenumNodeDuty *other)
{
    if (!isnan(node->pressure) || !isnan(other->pressure))
        return isnan(other->pressure);
    return node->is_entry != other->is_entry ? node->is_entry : node->inflow > other->inflow;
}

static double held_pressure(const PlenumOperatingPlan *plan, guint index)
{
    const PlenumNode *node = plenum_network_node(plan->network, index);
    if (!isnan(plan->duties->nodes[index].pressure))
        return plan->duties->nodes[index].pressure;
    double top = isnan(node->pressure_max) ? USUAL_PRESSURE : node->pressure_max;
    return fmax(rounded(plan->level * top), node->pressure_min);
}

/* The largest entry of each connected part holds its pressure, unless a node is bound to. Returns
 * the departure. */
static double choose_holders(const PlenumOperatingPlan *plan, const PlenumMode *modes,
                             gboolean *holds)
{
    guint n_nodes = plan->network->nodes->len;
    const PlenumNodeDuty *duties = plan->duties->nodes;
    g_autofree guint *parts = join_nodes(plan, modes, PLENUM_ALL_KINDS, TRUE);
    g_autofree guint *holders = g_memdup2(parts, n_nodes * sizeof *parts);
    g_autofree double *surplus = g_new0(double, n_nodes);
    for (guint i = 0; i < n_nodes; i++) {
        surplus[parts[i]] += duties[i].inflow;
        if (is_better_holder(&duties[i], &duties[holders[parts[i]]]))
            holders[parts[i]] = i;
    }
    double departure = 0;
    for (guint i = 0; i < n_nodes; i++) {
        if (isnan(duties[holders[parts[i]]].pressure))
            departure += fabs(surplus[i]);
        holds[i] = holders[parts[i]] == i || !isnan(duties[i].pressure);
    }
    return departure;
}

double plenum_plan_departure(const PlenumOperatingPlan *plan)
{
    g_autofree PlenumMode *modes = choose_modes(plan, FALSE);
    g_autofree gboolean *holds = g_new0(gboolean, plan->network->nodes->len);
    return choose_holders(plan, modes, holds);
}

static void write_boundaries(const PlenumOperatingPlan *plan, const gboolean *holds,
                             PlenumScenario *scenario)
{
    for (guint i = 0; i < plan->network->nodes->len; i++) {
        const char *id = plenum_network_node(plan->network, i)->id;
        double inflow = plan->duties->nodes[i].inflow;
        if (holds[i])
            plenum_scenario_add_row(scenario, 0, id, PLENUM_QUANTITY_PRESSURE,
                                    held_pressure(plan, i));
        else if (inflow != 0)
            plenum_scenario_add_row(scenario, 0, id, PLENUM_QUANTITY_INFLOW, plan->load * inflow);
    }
}

static void write_directions(const PlenumOperatingPlan *plan, PlenumScenario *scenario)
{
    for (guint i = 0; i < plan->duties->rules->len; i++) {
        PlenumSwitchRule rule = g_array_index(plan->duties->rules, PlenumSwitchRule, i);
        PlenumLimit limit = {plenum_network_arc(plan->network, rule.arc)->id,
                             PLENUM_LIMIT_FLOW,
                             0,
                             NAN,
                             rule.direction > 0 ? 0 : NAN,
                             rule.direction < 0 ? 0 : NAN};
        if (rule.direction && rule.decision == plan->decisions[rule.group])
            g_array_append_val(scenario->limits, limit);
    }
}

/* Per arc: whether it is a working station that must hold its inlet, since the pressure is set only
 * behind it. Holding the outlet there would dam up the entries before it. Of several ways
 * out, the one into the zone that bears most is taken. */
static gboolean *find_collectors(const PlenumOperatingPlan *plan, const PlenumMode *modes,
                                 const gboolean *holds, const double *ceilings)
{
    guint n_nodes = plan->network->nodes->len, n_arcs = plan->network->arcs->len;
    g_autofree guint *areas = join_nodes(plan, modes, PASSIVE, TRUE);
    g_autofree gboolean *is_set = g_new0(gboolean, n_nodes);
    gboolean *collects = g_new0(gboolean, n_arcs + 1);
    for (guint i = 0; i < n_nodes; i++)
        is_set[areas[i]] |= holds[i];
    g_autoptr(GArray) stations = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint i = 0; i < n_arcs; i++)
        if (modes[i] == PLENUM_MODE_TARGETS)
            g_array_append_val(stations, i);
    for (;;) {
        int collector = -1;
        gboolean has_spread = FALSE;
        for (guint place = 0; place < stations->len; place++) {
            guint i = g_array_index(stations, guint, place);
            gboolean inlet = is_set[areas[plan->from[i]]], outlet = is_set[areas[plan->to[i]]];
            if (inlet && !outlet)
                has_spread = is_set[areas[plan->to[i]]] = TRUE;
            else if (outlet && !inlet &&
                     (collector < 0 || ceilings[plan->to[i]] > ceilings[plan->to[collector]]))
                collector = (int)i;
        }
        if (has_spread)
            continue;
        if (collector < 0)
            return collects;
        guint area = areas[plan->from[collector]];
        for (guint place = 0; place < stations->len; place++) {
            guint i = g_array_index(stations, guint, place);
            collects[i] |=
                areas[plan->from[i]] == area && areas[plan->to[i]] == areas[plan->to[collector]];
        }
        is_set[area] = TRUE;
    }
}

static void add_target(PlenumScenario *scenario, const char *id, PlenumQuantity target,
                       double value)
{
    if (value > 0)
        plenum_scenario_add_row(scenario, 0, id, target, value);
}

void plenum_plan_write(const PlenumOperatingPlan *plan, PlenumScenario *scenario)
{
    g_array_set_size(scenario->timeline, 0);
    g_array_set_size(scenario->limits, 0);
    g_autofree PlenumMode *modes = choose_modes(plan, FALSE);
    g_autofree gboolean *holds = g_new0(gboolean, plan->network->nodes->len);
    choose_holders(plan, modes, holds);
    write_boundaries(plan, holds, scenario);
    write_directions(plan, scenario);
    g_autofree guint *zones = plenum_plan_zones(plan);
    g_autofree double *floors = find_floors(plan->network, zones);
    g_autofree double *ceilings = find_ceilings(plan, zones, floors);
    g_autofree gboolean *collects = find_collectors(plan, modes, holds, ceilings);

    for (guint i = 0; i < plan->network->arcs->len; i++) {
        const PlenumArc *arc = plenum_network_arc(plan->network, i);
        const PlenumArcDuty *duty = &plan->duties->arcs[i];
        if (plenum_arc_type_has_mode(arc->type))
            plenum_scenario_add_mode(scenario, 0, arc->id, modes[i]);
        if (modes[i] != PLENUM_MODE_TARGETS)
            continue;
        double top = fmin(duty->outlet_max, ceilings[plan->to[i]]);
        double outlet = isnan(top) ? NAN : rounded(TARGET_LEVEL * top);
        double least = collects[i] ? rounded(floors[zones[plan->from[i]]] / TARGET_LEVEL) : NAN;
        add_target(scenario, arc->id, PLENUM_QUANTITY_P_IN_MIN, fmax(duty->inlet_min, least));
        if (!collects[i])
            add_target(scenario, arc->id, PLENUM_QUANTITY_P_OUT_MAX,
                       isnan(duty->outlet_set) ? outlet : duty->outlet_set);
        if (arc->type == PLENUM_ARC_COMPRESSOR)
            add_target(scenario, arc->id, PLENUM_QUANTITY_RATIO_MAX,
                       duty->ratio_max > 0 ? fmin(plan->ratio, duty->ratio_max) : plan->ratio);
    }
}
