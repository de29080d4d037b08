#include "support/random-case.h"

#include "support/build.h"

#include <math.h>

static double change_time(GRand *random, int change)
{
    return change ? 2400 * (change - 1) + 60 * g_rand_int_range(random, 1, 40) : 0;
}

static void add_targets(PlenumCase *input, const PlenumArc *arc, GRand *random)
{
    static const PlenumInterval ranges[PLENUM_N_TARGETS] = {
        {30, 62}, {35, 75}, {55, 80}, {25, 55},    {5, 60},
        {0, 5},   {0.5, 5}, {5, 30},  {1.01, 1.1}, {1.1, 1.8}};
    for (PlenumQuantity target = 0; target < PLENUM_N_TARGETS; target++) {
        double chance = target < PLENUM_QUANTITY_Q_MIN ? 0.5 : 0.1;
        gboolean needed = arc->type == PLENUM_ARC_COMPRESSOR && target == PLENUM_QUANTITY_P_OUT_MAX;
        if (!needed && g_rand_double(random) > chance)
            continue;
        for (int change = 0, count = g_rand_int_range(random, 1, 5); change < count; change++) {
            double time = change_time(random, change);
            double value = g_rand_double_range(random, ranges[target].low, ranges[target].high);
            build_row(input, time, arc->id, target, value)->ramp = g_rand_double(random) < 0.3;
        }
    }
}

static void add_arc(PlenumCase *input, guint from, guint to, GRand *random)
{
    static const PlenumArcType types[] = {
        PLENUM_ARC_SHORT_PIPE, PLENUM_ARC_VALVE,     PLENUM_ARC_RESISTOR,  PLENUM_ARC_REGULATOR,
        PLENUM_ARC_REGULATOR,  PLENUM_ARC_REGULATOR, PLENUM_ARC_COMPRESSOR};
    guint pick = g_rand_int_range(random, 0, 18);
    g_autofree char *id = g_strdup_printf("a%u", input->network->arcs->len);
    PlenumArc *arc = plenum_network_add_arc(
        input->network, id, pick < G_N_ELEMENTS(types) ? types[pick] : PLENUM_ARC_PIPE,
        plenum_network_node(input->network, from)->id, plenum_network_node(input->network, to)->id);

    if (arc->type == PLENUM_ARC_PIPE) {
        arc->length = g_rand_double_range(random, 500, 20000);
        arc->diameter = g_rand_double_range(random, 0.3, 0.9);
        arc->roughness = g_rand_double_range(random, 1e-5, 1e-4);
    } else if (arc->type == PLENUM_ARC_RESISTOR && g_rand_boolean(random)) {
        arc->pressure_loss = 0.5;
    } else if (arc->type == PLENUM_ARC_RESISTOR) {
        arc->drag_factor = 20;
        arc->diameter = 0.4;
    } else if (arc->type == PLENUM_ARC_COMPRESSOR) {
        arc->power_max = g_rand_double_range(random, 500, 5000);
    } else if (arc->type == PLENUM_ARC_REGULATOR) {
        arc->kv = g_rand_boolean(random) ? 2000 : NAN;
        arc->capacity = g_rand_boolean(random) ? 80 : NAN;
    }
    if (plenum_arc_type_has_targets(arc->type))
        add_targets(input, arc, random);
    if (plenum_arc_type_has_mode(arc->type) && g_rand_double(random) < 0.3) {
        PlenumScenario *day = plenum_case_scenario(input, 0);
        double time = change_time(random, 1);
        plenum_scenario_add_mode(day, time, id, PLENUM_MODE_CLOSED);
        plenum_scenario_add_mode(day, time + 300, id, plenum_arc_type_default_mode(arc->type));
    }
}

PlenumCase *random_case(guint32 seed)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    PlenumCase *input = build_case("n0");
    PlenumScenario *day = plenum_case_scenario(input, 0);
    day->horizon = 21600;
    day->settings.friction = g_rand_int_range(random, 0, (int)plenum_frictions.count);
    input->gas.z_model = g_rand_int_range(random, 0, PLENUM_Z_CONSTANT);
    build_row(input, 0, "n0", PLENUM_QUANTITY_PRESSURE, 65);
    build_row(input, change_time(random, 2), "n0", PLENUM_QUANTITY_PRESSURE,
              g_rand_double_range(random, 60, 70));

    int count = g_rand_int_range(random, 4, 14);
    for (int node = 1; node < count; node++) {
        g_autofree char *id = g_strdup_printf("n%d", node);
        plenum_network_add_node(input->network, id)->height = g_rand_double_range(random, 0, 100);
        add_arc(input, g_rand_int_range(random, MAX(0, node - 3), node), node, random);
        gboolean has_demand = plenum_network_arc(input->network, node - 1)->type == PLENUM_ARC_PIPE;
        for (int change = 0; has_demand && change < 3; change++) {
            double time = change_time(random, change), demand = g_rand_double_range(random, 0, 6);
            build_row(input, time, id, PLENUM_QUANTITY_INFLOW, -demand)->ramp =
                g_rand_boolean(random);
        }
    }
    for (int loop = 0; loop < count / 3; loop++) {
        int to = g_rand_int_range(random, 1, count);
        add_arc(input, g_rand_int_range(random, 0, to), to, random);
    }
    return input;
}
