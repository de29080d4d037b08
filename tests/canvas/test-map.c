#include "picking.h"
#include "support/build.h"

static const PlenumPoint centre = {400, 200};

/* Two valves, drawn in opposite directions, between a on the left and b on the right. */
static PlenumCase *build_parallel_valves(void)
{
    PlenumCase *input = build_case("a b");
    for (guint i = 0; i < 2; i++) {
        plenum_network_node(input->network, i)->x = 1000.0 * i;
        plenum_network_node(input->network, i)->y = 70;
    }
    plenum_network_add_arc(input->network, "there", PLENUM_ARC_VALVE, "a", "b");
    plenum_network_add_arc(input->network, "back", PLENUM_ARC_VALVE, "b", "a");
    return input;
}

static void test_picking(void)
{
    g_autoptr(PlenumCase) input = build_parallel_valves();
    PlenumMap *map = plenum_map_new(input->network);
    plenum_map_fit(map, 2 * centre.x, 2 * centre.y);

    g_assert_cmpstr(plenum_map_pick(map, plenum_map_node(map, 1)), ==, "b");
    for (guint i = 0; i < 2; i++) {
        PlenumPoint point = plenum_route_point(plenum_map_route(map, i), 0.3, NULL);
        g_assert_cmpstr(plenum_map_pick(map, point), ==, plenum_network_arc(input->network, i)->id);
    }
    g_assert_null(plenum_map_pick(map, centre));
    plenum_map_free(map);
}

static void test_pan_and_zoom(void)
{
    g_autoptr(PlenumCase) input = build_parallel_valves();
    PlenumMap *map = plenum_map_new(input->network);
    plenum_map_fit(map, 2 * centre.x, 2 * centre.y);
    PlenumPoint a = plenum_map_node(map, 0), b = plenum_map_node(map, 1);
    g_assert_cmpfloat(a.x, >, 0);
    g_assert_cmpfloat_with_epsilon(a.x + b.x, 2 * centre.x, 1e-9);

    plenum_map_zoom(map, 2, a);
    plenum_map_pan(map, 0, 30);
    g_assert_cmpfloat_with_epsilon(plenum_map_node(map, 0).x, a.x, 1e-9);
    g_assert_cmpfloat_with_epsilon(plenum_map_node(map, 1).x, 2 * b.x - a.x, 1e-9);
    g_assert_cmpfloat_with_epsilon(plenum_map_node(map, 1).y, centre.y + 30, 1e-9);
    plenum_map_free(map);
}

static void test_box_and_bends(void)
{
    g_autoptr(PlenumCase) input = build_parallel_valves();
    PlenumArc *arc = plenum_network_arc(input->network, 0);
    arc->bends = g_array_append_vals(g_array_new(FALSE, FALSE, sizeof(PlenumPoint)),
                                     &(PlenumPoint){500, 200}, 1);
    g_autoptr(PlenumMap) map = plenum_map_new(input->network);
    plenum_map_fit(map, 2 * centre.x, 2 * centre.y);
    PlenumPoint bend = plenum_map_to_screen(map, (PlenumPoint){500, 200});
    g_assert_cmpint(plenum_map_pick_bend(map, 0, bend), ==, 0);
    g_assert_cmpint(plenum_map_pick_bend(map, 1, bend), ==, -1);
    g_assert_cmpfloat_with_epsilon(plenum_route_foot(plenum_map_route(map, 0), bend).share, 0.5,
                                   1e-9);

    g_autoptr(GPtrArray) left =
        plenum_map_pick_box(map, (PlenumPoint){centre.x, 400}, (PlenumPoint){0, 0});
    g_autoptr(GPtrArray) all =
        plenum_map_pick_box(map, (PlenumPoint){0, 0}, (PlenumPoint){800, 400});
    g_assert_cmpuint(left->len, ==, 1);
    g_assert_cmpuint(all->len, ==, 4);
}

static void test_rounding(void)
{
    g_autoptr(PlenumCase) input = plenum_case_new("");
    g_autoptr(PlenumMap) map = plenum_map_new(input->network);
    PlenumPoint place = plenum_map_round(map, (PlenumPoint){47, -4}, TRUE);
    g_assert_cmpfloat(place.x, ==, 40);
    g_assert_false(signbit(place.y));
    plenum_map_zoom(map, 200, centre);
    g_assert_cmpfloat(plenum_map_round(map, (PlenumPoint){0.31, 0}, TRUE).x, ==, 0.3);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/map/picking", test_picking);
    g_test_add_func("/map/pan-and-zoom", test_pan_and_zoom);
    g_test_add_func("/map/box-and-bends", test_box_and_bends);
    g_test_add_func("/map/rounding", test_rounding);
    return g_test_run();
}
