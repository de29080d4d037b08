#include "cases.h"

#include "holding.h"
#include "support/busy-day.h"

#define SEED 1
#define SWING 0.1
#define COPIES 10

static PlenumCase *swinging(PlenumCase *input)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(SEED);
    swing_demand(input, SWING, random);
    return input;
}

static PlenumCase *regulated(PlenumCase *input)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(SEED);
    hold_pressures(input, random);
    return swinging(input);
}

static PlenumCase *plain_582(const char *data)
{
    return swinging(import_gaslib_582(data));
}

static PlenumCase *regulated_582(const char *data)
{
    return regulated(import_gaslib_582(data));
}

static PlenumCase *import_gaslib_4197(const char *data)
{
    return import_gaslib(data, "gaslib/GasLib-4197/GasLib-4197.net",
                         "gaslib/GasLib-4197/nomination_mild_0006.scn");
}

static PlenumCase *plain_4197(const char *data)
{
    return swinging(import_gaslib_4197(data));
}

static PlenumCase *regulated_4197(const char *data)
{
    return regulated(import_gaslib_4197(data));
}

static const char *id_in_copy(const char *id, guint copy)
{
    g_autofree char *text = g_strdup_printf("%s.%u", id, copy);
    return g_intern_string(text);
}

static void add_copy(PlenumCase *whole, const PlenumCase *part, guint copy)
{
    for (guint i = 0; i < part->network->nodes->len; i++) {
        PlenumNode node = *plenum_network_node(part->network, i);
        node.id = id_in_copy(node.id, copy);
        *plenum_network_add_node(whole->network, node.id) = node;
    }
    for (guint i = 0; i < part->network->arcs->len; i++) {
        PlenumArc arc = *plenum_network_arc(part->network, i);
        arc.id = id_in_copy(arc.id, copy);
        arc.from = id_in_copy(arc.from, copy);
        arc.to = id_in_copy(arc.to, copy);
        arc.bends = NULL;
        *plenum_network_add_arc(whole->network, arc.id, arc.type, arc.from, arc.to) = arc;
    }
    const GArray *timeline = plenum_case_scenario(part, 0)->timeline;
    for (guint i = 0; i < timeline->len; i++) {
        PlenumRow row = g_array_index(timeline, PlenumRow, i);
        row.element = id_in_copy(row.element, copy);
        g_array_append_val(plenum_case_scenario(whole, 0)->timeline, row);
    }
}

/* A 10 km pipe leads from each copy's first inner node to that of the next. */
static PlenumCase *joined_4197(const char *data)
{
    g_autoptr(PlenumCase) part = swinging(import_gaslib_4197(data));
    const char *joint = "innode_1";
    PlenumCase *whole = plenum_case_new("joined");
    whole->gas = part->gas;
    plenum_case_add_scenario(whole, "day");
    for (guint copy = 0; copy < COPIES; copy++) {
        add_copy(whole, part, copy);
        if (copy == 0)
            continue;
        PlenumArc *pipe =
            plenum_network_add_arc(whole->network, id_in_copy("joint", copy), PLENUM_ARC_PIPE,
                                   id_in_copy(joint, copy - 1), id_in_copy(joint, copy));
        pipe->length = 10000;
        pipe->diameter = 0.5;
        pipe->roughness = 1e-5;
    }
    return whole;
}

const BenchCase bench_cases[] = {
    {"134", "GasLib-134, a demand each minute", import_gaslib_134_day, 0.2},
    {"582", "GasLib-582", plain_582, 0.2},
    {"582-regulated", "GasLib-582, regulators at work", regulated_582, 0.7},
    {"4197", "GasLib-4197", plain_4197, 1, 150},
    {"4197-regulated", "GasLib-4197, regulators at work", regulated_4197, 4},
    {"4197-joined", "Ten GasLib-4197 joined", joined_4197, .yardstick = "4197", .most_ratio = 12},
    {NULL},
};
