#include "model/layout.h"

#include <math.h>

static PlenumNetwork *nodes_new(guint count)
{
    PlenumNetwork *network = plenum_network_new();
    for (guint i = 0; i < count; i++) {
        g_autofree char *id = g_strdup_printf("n%u", i);
        plenum_network_add_node(network, id);
    }
    return network;
}

static void join(PlenumNetwork *network, guint from, guint to)
{
    g_autofree char *id = g_strdup_printf("a%u", network->arcs->len);
    plenum_network_add_arc(network, id, PLENUM_ARC_VALVE, plenum_network_node(network, from)->id,
                           plenum_network_node(network, to)->id);
}

static double distance(const PlenumNetwork *network, guint first, guint second)
{
    const PlenumNode *a = plenum_network_node(network, first);
    const PlenumNode *b = plenum_network_node(network, second);
    return hypot(a->x - b->x, a->y - b->y);
}

static void assert_apart(const PlenumNetwork *network, double least)
{
    for (guint i = 0; i < network->nodes->len; i++)
        for (guint k = 0; k < i; k++)
            g_assert_cmpfloat(distance(network, i, k), >=, least);
}

static void assert_arcs_within(const PlenumNetwork *network, double least, double most)
{
    for (guint i = 0; i < network->arcs->len; i++) {
        const PlenumArc *arc = plenum_network_arc(network, i);
        double length = distance(network, plenum_network_find_node(network, arc->from),
                                 plenum_network_find_node(network, arc->to));
        g_assert_cmpfloat(length, >=, least);
        g_assert_cmpfloat(length, <=, most);
    }
}

static void test_chain_is_straight(void)
{
    const guint counts[] = {0, 1, 2, 4, 3000};
    for (guint k = 0; k < G_N_ELEMENTS(counts); k++) {
        g_autoptr(PlenumNetwork) network = nodes_new(counts[k]);
        for (guint i = 1; i < counts[k]; i++)
            join(network, i - 1, i);
        plenum_network_lay_out(network);
        for (guint i = 0; i < counts[k]; i++) {
            g_assert_cmpfloat(plenum_network_node(network, i)->x, ==, 100.0 * i);
            g_assert_cmpfloat(plenum_network_node(network, i)->y, ==, 0);
        }
    }
}

static void test_mesh_unfolds(void)
{
    const guint side = 30;
    g_autoptr(PlenumNetwork) network = nodes_new(side * side);
    for (guint i = 0; i < side * side; i++) {
        if (i % side)
            join(network, i - 1, i);
        if (i >= side)
            join(network, i - side, i);
    }
    plenum_network_lay_out(network);
    assert_apart(network, 50);
    assert_arcs_within(network, 50, 200);
}

static void test_parts_stay_apart(void)
{
    g_autoptr(PlenumNetwork) network = nodes_new(24);
    for (guint i = 0; i < 12; i++)
        join(network, i, (i + 1) % 12);
    for (guint i = 13; i < 20; i++)
        join(network, 12, i);
    plenum_network_lay_out(network);
    assert_apart(network, 50);
    assert_arcs_within(network, 50, 200);
}

static void test_placed_nodes_stay(void)
{
    g_autoptr(PlenumNetwork) network = nodes_new(5);
    for (guint i = 0; i < 2; i++) {
        plenum_network_node(network, i)->x = 11.5 + i * 0.01;
        plenum_network_node(network, i)->y = 48.123456;
    }
    join(network, 0, 1);
    join(network, 1, 2);
    join(network, 1, 3);
    plenum_network_lay_out(network);
    g_assert_cmpfloat(plenum_network_node(network, 0)->x, ==, 11.5);
    g_assert_cmpfloat(plenum_network_node(network, 1)->y, ==, 48.123456);
    assert_apart(network, 0.005);
    assert_arcs_within(network, 0.005, 0.02);
}

static void test_faulty_arcs_are_ignored(void)
{
    g_autoptr(PlenumNetwork) network = nodes_new(2);
    join(network, 0, 0);
    plenum_network_add_arc(network, "lost", PLENUM_ARC_VALVE, "nowhere", NULL);
    plenum_network_lay_out(network);
    assert_apart(network, 100);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/layout/chain-is-straight", test_chain_is_straight);
    g_test_add_func("/layout/mesh-unfolds", test_mesh_unfolds);
    g_test_add_func("/layout/parts-stay-apart", test_parts_stay_apart);
    g_test_add_func("/layout/placed-nodes-stay", test_placed_nodes_stay);
    g_test_add_func("/layout/faulty-arcs-are-ignored", test_faulty_arcs_are_ignored);
    return g_test_run();
}
