#include "model/network.h"

#include <glib/gi18n-lib.h>
#include <math.h>

PLENUM_DEFINE_FIELDS(plenum_node_fields,
                     PLENUM_FIELD(PlenumNode, x, "x", NONE, ANY, NAN, PLENUM_ALL_KINDS, 0),
                     PLENUM_FIELD(PlenumNode, y, "y", NONE, ANY, NAN, PLENUM_ALL_KINDS, 0),
                     PLENUM_FIELD(PlenumNode, height, N_("Height"), LENGTH, ANY, 0,
                                  PLENUM_ALL_KINDS, PLENUM_ALL_KINDS),
                     PLENUM_FIELD(PlenumNode, pressure_min, N_("Lowest pressure"), PRESSURE,
                                  NOT_NEGATIVE, NAN, PLENUM_ALL_KINDS, 0),
                     PLENUM_FIELD(PlenumNode, pressure_max, N_("Highest pressure"), PRESSURE,
                                  POSITIVE, NAN, PLENUM_ALL_KINDS, 0));

enum {
    PIPE = 1 << PLENUM_ARC_PIPE,
    REGULATOR = 1 << PLENUM_ARC_REGULATOR,
    COMPRESSOR = 1 << PLENUM_ARC_COMPRESSOR,
    LOSSY = 1 << PLENUM_ARC_RESISTOR | REGULATOR | COMPRESSOR,
};

PLENUM_DEFINE_FIELDS(
    plenum_arc_fields,
    PLENUM_FIELD(PlenumArc, length, N_("Length"), LENGTH, POSITIVE, NAN, PIPE, PIPE),
    PLENUM_FIELD(PlenumArc, diameter, N_("Diameter"), LENGTH, POSITIVE, NAN, PIPE | LOSSY, PIPE),
    PLENUM_FIELD(PlenumArc, roughness, N_("Roughness"), LENGTH, NOT_NEGATIVE, NAN, PIPE, 0),
    PLENUM_FIELD(PlenumArc, friction_factor, N_("Friction factor"), NONE, POSITIVE, NAN, PIPE, 0),
    PLENUM_FIELD(PlenumArc, loss_coefficient, N_("Loss coefficient"), NONE, NOT_NEGATIVE, NAN, PIPE,
                 0),
    PLENUM_FIELD(PlenumArc, drag_factor, N_("Drag factor"), NONE, NOT_NEGATIVE, NAN, LOSSY, 0),
    PLENUM_FIELD(PlenumArc, pressure_loss, N_("Pressure loss"), PRESSURE_DIFFERENCE, NOT_NEGATIVE,
                 NAN, LOSSY, 0),
    PLENUM_FIELD(PlenumArc, kv, N_("Flow coefficient Kv"), KV, POSITIVE, NAN, REGULATOR, 0),
    PLENUM_FIELD(PlenumArc, capacity, N_("Capacity"), FLOW, POSITIVE, NAN, REGULATOR | COMPRESSOR,
                 0),
    PLENUM_FIELD(PlenumArc, power_max, N_("Power limit"), POWER, POSITIVE, NAN, COMPRESSOR, 0),
    PLENUM_FIELD(PlenumArc, efficiency, N_("Efficiency"), NONE, POSITIVE, 0.8, COMPRESSOR,
                 COMPRESSOR));

static void clear_arc(gpointer data)
{
    PlenumArc *arc = data;
    g_clear_pointer(&arc->bends, g_array_unref);
}

PlenumNetwork *plenum_network_new(void)
{
    PlenumNetwork *network = g_new(PlenumNetwork, 1);
    network->nodes = g_array_new(FALSE, FALSE, sizeof(PlenumNode));
    network->arcs = g_array_new(FALSE, FALSE, sizeof(PlenumArc));
    g_array_set_clear_func(network->arcs, clear_arc);
    network->index = g_hash_table_new(g_str_hash, g_str_equal);
    return network;
}

PlenumNetwork *plenum_network_copy(const PlenumNetwork *network)
{
    PlenumNetwork *copy = plenum_network_new();
    g_array_append_vals(copy->nodes, network->nodes->data, network->nodes->len);
    g_array_append_vals(copy->arcs, network->arcs->data, network->arcs->len);
    for (guint i = 0; i < copy->arcs->len; i++)
        if (plenum_network_arc(copy, i)->bends)
            g_array_ref(plenum_network_arc(copy, i)->bends);
    plenum_network_reindex(copy);
    return copy;
}

void plenum_network_free(PlenumNetwork *network)
{
    if (!network)
        return;
    g_array_unref(network->nodes);
    g_array_unref(network->arcs);
    g_hash_table_unref(network->index);
    g_free(network);
}

/* Nodes count from 1 upwards and arcs from -1 downwards. Of two equal ids the first is found. */
static void enter(PlenumNetwork *network, const char *id, int slot)
{
    if (!g_hash_table_contains(network->index, id))
        g_hash_table_insert(network->index, (gpointer)id, GINT_TO_POINTER(slot));
}

static int slot_of(const PlenumNetwork *network, const char *id)
{
    return id ? GPOINTER_TO_INT(g_hash_table_lookup(network->index, id)) : 0;
}

PlenumNode *plenum_network_add_node(PlenumNetwork *network, const char *id)
{
    PlenumNode node = {.id = g_intern_string(id)};
    plenum_fields_reset(&plenum_node_fields, &node);
    g_array_append_val(network->nodes, node);
    enter(network, node.id, (int)network->nodes->len);
    return plenum_network_node(network, network->nodes->len - 1);
}

PlenumArc *plenum_network_add_arc(PlenumNetwork *network, const char *id, PlenumArcType type,
                                  const char *from, const char *to)
{
    PlenumArc arc = {.id = g_intern_string(id),
                     .from = g_intern_string(from),
                     .to = g_intern_string(to),
                     .type = type};
    plenum_fields_reset(&plenum_arc_fields, &arc);
    for (guint target = 0; target < PLENUM_N_TARGETS; target++)
        arc.target_ranges[target] = (PlenumInterval){NAN, NAN};
    g_array_append_val(network->arcs, arc);
    enter(network, arc.id, -(int)network->arcs->len);
    return plenum_network_arc(network, network->arcs->len - 1);
}

void plenum_network_reindex(PlenumNetwork *network)
{
    g_hash_table_remove_all(network->index);
    for (guint i = 0; i < network->nodes->len; i++)
        enter(network, plenum_network_node(network, i)->id, (int)i + 1);
    for (guint i = 0; i < network->arcs->len; i++)
        enter(network, plenum_network_arc(network, i)->id, -(int)i - 1);
}

int plenum_network_find_node(const PlenumNetwork *network, const char *id)
{
    int slot = slot_of(network, id);
    return slot > 0 ? slot - 1 : -1;
}

int plenum_network_find_arc(const PlenumNetwork *network, const char *id)
{
    int slot = slot_of(network, id);
    return slot < 0 ? -slot - 1 : -1;
}

gboolean plenum_network_accepts(const PlenumNetwork *network, const char *id,
                                PlenumQuantity quantity)
{
    int slot = slot_of(network, id);
    const PlenumArc *arc = slot < 0 ? plenum_network_arc(network, -slot - 1) : NULL;
    switch (plenum_quantity_owner(quantity)) {
    case PLENUM_OWNER_NODE:
        return slot > 0;
    case PLENUM_OWNER_STATION:
        return arc && plenum_arc_type_has_targets(arc->type);
    case PLENUM_OWNER_ACTIVE:
        return arc && plenum_arc_type_has_mode(arc->type);
    case PLENUM_OWNER_NONE:
        break;
    }
    return FALSE;
}
