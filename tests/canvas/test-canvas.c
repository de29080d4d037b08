/* Draws with the real pointer and keyboard. */
#include "desk.h"
#include "edit/operations.h"
#include "map.h"

#define AT(id) desk_point(desk, id, 0, 0)
#define assert_near(a, b) g_assert_cmpfloat(plenum_point_distance(a, b), <, 2.5)

static const PlenumArc *newest_arc(Desk *desk)
{
    return desk_arc(desk, plenum_view_state_selection(desk->state));
}

static void assert_arc(const PlenumArc *arc, PlenumArcType type, const char *from, const char *to)
{
    g_assert_cmpint(arc->type, ==, type);
    g_assert_cmpstr(arc->from, ==, from);
    g_assert_cmpstr(arc->to, ==, to);
}

static void test_draws_from_nothing(void)
{
    Desk *desk = desk_open(plenum_case_new(""));
    const PlenumPoint first = {200, 150}, second = {350, 150}, third = {500, 200};
    assert_contains(driver_shown(desk->canvas), "Choose a tool");
    driver_click_on(desk->canvas, "node");
    desk_click(desk, first);
    desk_click(desk, second);
    desk_click(desk, second);
    g_assert_cmpuint(desk_network(desk)->nodes->len, ==, 2);
    assert_near(AT("n1"), first);

    driver_keys("p");
    desk_drag(desk, first, second);
    assert_arc(newest_arc(desk), PLENUM_ARC_PIPE, "n1", "n2");
    driver_keys("r");
    desk_drag(desk, second, third);
    assert_arc(newest_arc(desk), PLENUM_ARC_REGULATOR, "n2", "n3");
    assert_near(AT("n3"), third);
    driver_screenshot(desk->window, "canvas-drawing");

    desk_undo(desk, "Add Arc");
    g_assert_cmpuint(desk_network(desk)->nodes->len, ==, 2);
}

static void test_arc_joins_pipes(void)
{
    Desk *desk = desk_open(build_line());
    const char *before = desk_json(desk);
    double length = desk_arc(desk, "p1")->length;
    desk_keys(desk, "p");
    desk_drag(desk, desk_point(desk, "p1", 0, -80), desk_point(desk, "p1", 0, -3));
    g_assert_cmpstr(newest_arc(desk)->to, ==, desk_arc(desk, "p1")->to);
    g_assert_cmpstr(desk_arc(desk, "p3")->from, ==, desk_arc(desk, "p1")->to);
    g_assert_cmpfloat_with_epsilon(desk_arc(desk, "p1")->length, length / 2, length / 50);
    g_assert_cmpfloat(desk_arc(desk, "p1")->length + desk_arc(desk, "p3")->length, ==, length);
    desk_undo(desk, "Add Arc");
    g_assert_cmpstr(desk_json(desk), ==, before);

    /* A loop line, which leaves a pipe and joins it again. */
    PlenumPoint fork = plenum_point_between(AT("s"), AT("a"), 0.25);
    PlenumPoint join = plenum_point_between(AT("s"), AT("a"), 0.75);
    desk_click(desk, fork);
    desk_click(desk, desk_point(desk, "p1", 0, -70));
    desk_click(desk, join);
    assert_near(AT(newest_arc(desk)->from), fork);
    assert_near(AT(newest_arc(desk)->to), join);
    assert_arc(desk_arc(desk, "p3"), PLENUM_ARC_PIPE, newest_arc(desk)->from, newest_arc(desk)->to);
    desk_undo(desk, "Add Arc");

    desk_drag(desk, desk_point(desk, "e", 0, -80), AT("e"));
    assert_contains(desk->messages->str, "Only a pipe can be split");
    g_assert_cmpstr(desk_json(desk), ==, before);
}

static void test_loose_end_joins_pipe(void)
{
    Desk *desk = desk_open(build_line());
    PlenumPoint middle = AT("p1");
    desk_keys(desk, "p");
    desk_drag(desk, desk_point(desk, "p1", 0, -100), desk_point(desk, "p1", 0, -50));
    const char *end = newest_arc(desk)->to;
    desk_keys(desk, "s");
    desk_drag(desk, AT(end), middle);
    g_assert_cmpstr(desk_arc(desk, "p1")->to, ==, end);
    assert_contains(desk->messages->str, "Joined");
    desk_undo(desk, "Join Pipe");

    driver_xdotool("keydown shift");
    desk_drag(desk, AT(end), middle);
    driver_xdotool("keyup shift");
    g_assert_cmpstr(desk_arc(desk, "p1")->to, ==, "a");
    desk_undo(desk, "Move");
}

static void test_every_kind_of_arc(void)
{
    Desk *desk = desk_open(build_line());
    for (PlenumArcType type = 0; type < plenum_arc_types.count; type++) {
        driver_click_on(desk->canvas, plenum_choice_key(&plenum_arc_types, type));
        desk_drag(desk, AT("b"), AT("a"));
        assert_arc(newest_arc(desk), type, "b", "a");
    }
    driver_screenshot(desk->window, "canvas-arcs");
}

static void test_arc_by_clicks(void)
{
    Desk *desk = desk_open(build_line());
    desk_keys(desk, "v");
    desk_click(desk, AT("a"));
    desk_click(desk, desk_point(desk, "a", 0, -70));
    driver_keys("Escape");
    desk_click(desk, AT("b"));
    desk_click(desk, AT("b"));
    desk_assert_untouched(desk);

    desk_click(desk, AT("a"));
    desk_click(desk, desk_point(desk, "a", 0, -70));
    desk_click(desk, desk_point(desk, "b", 0, -70));
    desk_click(desk, AT("b"));
    assert_arc(newest_arc(desk), PLENUM_ARC_VALVE, "a", "b");
    g_assert_cmpuint(plenum_count_bends(newest_arc(desk)), ==, 2);
}

static void test_keyboard_alone(void)
{
    Desk *desk = desk_open(plenum_case_new(""));
    desk_keys(desk, "n Return Return c Page_Up Return Page_Down Return");
    assert_arc(newest_arc(desk), PLENUM_ARC_COMPRESSOR, "n1", "n2");
    driver_keys("ctrl+r");
    assert_arc(newest_arc(desk), PLENUM_ARC_COMPRESSOR, "n2", "n1");

    driver_keys("Page_Down Up Up Left");
    g_assert_cmpfloat(desk_node(desk, "n1")->y, ==, -2 * desk_node(desk, "n1")->x);
    g_assert_cmpfloat(desk_node(desk, "n1")->y, >, 0);
    desk_undo(desk, "Move");
    g_assert_cmpfloat(desk_node(desk, "n1")->y, ==, 0);
    driver_keys("Delete");
    g_assert_cmpuint(desk_network(desk)->arcs->len, ==, 0);
}

static void test_a_drag_is_one_step(void)
{
    Desk *desk = desk_open(build_line());
    const char *before = desk_json(desk);
    PlenumPoint goal = desk_point(desk, "a", 30, -60), other = AT("b");
    desk_drag(desk, AT("a"), goal);
    assert_near(AT("a"), goal);
    assert_near(AT("b"), other);
    desk_undo(desk, "Move");
    desk_assert_untouched(desk);
    g_assert_cmpstr(desk_json(desk), ==, before);

    driver_move(desk->canvas, other.x, other.y);
    driver_xdotool("mousedown 1");
    driver_move(desk->canvas, other.x, other.y + 50);
    g_assert_cmpfloat(AT("b").y, >, other.y + 40);
    driver_xdotool("key Escape mouseup 1");
    assert_near(AT("b"), other);
    desk_assert_untouched(desk);
}

static void test_snap(void)
{
    Desk *desk = desk_open(build_line());
    driver_click_on(desk->canvas, "canvas.snap");
    desk_drag(desk, AT("a"), desk_point(desk, "a", 33, -57));
    g_assert_cmpfloat(desk_node(desk, "a")->y, >, 0);
    g_assert_cmpfloat(fmod(desk_node(desk, "a")->x, 10), ==, 0);
    g_assert_cmpfloat(fmod(desk_node(desk, "a")->y, 10), ==, 0);
    driver_screenshot(desk->window, "canvas-grid");
}

static void test_select_many(void)
{
    Desk *desk = desk_open(build_line());
    desk_drag(desk, desk_point(desk, "a", -30, -60), desk_point(desk, "b", 30, 60));
    g_assert_cmpstr(desk_selected(desk), ==, "a b e");
    driver_xdotool("keydown shift");
    desk_click(desk, AT("town"));
    desk_click(desk, AT("e"));
    driver_xdotool("keyup shift");
    g_assert_cmpstr(desk_selected(desk), ==, "a b town");

    desk_drag(desk, AT("b"), desk_point(desk, "b", 0, 50));
    g_assert_cmpfloat(desk_node(desk, "a")->y, <, 0);
    g_assert_cmpfloat(desk_node(desk, "town")->y, ==, desk_node(desk, "a")->y);
    g_assert_cmpfloat(desk_node(desk, "s")->y, ==, 0);
    driver_keys("Delete");
    g_assert_cmpuint(desk_network(desk)->nodes->len, ==, 1);
    g_assert_cmpuint(plenum_view_state_scenario(desk->state)->timeline->len, ==, 1);
}

static void test_bends(void)
{
    Desk *desk = desk_open(build_line());
    PlenumPoint first = desk_point(desk, "p1", 0, -50), second = desk_point(desk, "p1", 20, -90);
    desk_drag(desk, AT("p1"), first);
    desk_drag(desk, first, second);
    g_assert_cmpuint(plenum_count_bends(desk_arc(desk, "p1")), ==, 1);
    desk_undo(desk, "Move Bend");

    driver_move(desk->canvas, first.x, first.y);
    driver_xdotool("mousedown 1 mouseup 1 mousedown 1 mouseup 1");
    g_assert_null(desk_arc(desk, "p1")->bends);
    g_assert_cmpstr(desk_selected(desk), ==, "p1");
    desk_undo(desk, "Remove Bend");

    double height = g_array_index(desk_arc(desk, "p1")->bends, PlenumPoint, 0).y;
    driver_keys("Up");
    g_assert_cmpfloat_with_epsilon(g_array_index(desk_arc(desk, "p1")->bends, PlenumPoint, 0).y,
                                   height + desk_node(desk, "s")->y, 1e-9);
    gtk_widget_activate_action(desk->canvas, "canvas.straighten", NULL);
    g_assert_null(desk_arc(desk, "p1")->bends);
}

static void test_split(void)
{
    Desk *desk = desk_open(build_line());
    desk_keys(desk, "x");
    desk_click(desk, AT("e"));
    assert_contains(desk->messages->str, "Only a pipe");
    desk_click(desk, plenum_point_between(AT("s"), AT("a"), 0.25));
    const PlenumArc *rest = plenum_network_arc(desk_network(desk), 3);
    assert_arc(rest, PLENUM_ARC_PIPE, desk_selected(desk), "a");
    g_assert_cmpfloat_with_epsilon(desk_arc(desk, "p1")->length, 2500, 100);
    g_assert_cmpfloat_with_epsilon(desk_arc(desk, "p1")->length + rest->length, 10000, 1e-6);
}

static void test_context_menu(void)
{
    Desk *desk = desk_open(build_line());
    driver_move(desk->canvas, AT("p2").x, AT("p2").y);
    driver_xdotool("mousedown 3 mouseup 3");
    driver_wait_for_text(desk->canvas, "|Split Pipe Here|");
    g_assert_null(driver_find(desk->canvas, "Straighten"));
    driver_screenshot(desk->window, "canvas-menu");
    driver_click_on(desk->canvas, "Reverse");
    wait_until(g_str_equal(desk_arc(desk, "p2")->from, "town"));
}

static void test_clipboard(void)
{
    Desk *desk = desk_open(build_line());
    PlenumPoint goal = desk_point(desk, "e", 40, 80);
    desk_click(desk, AT("e"));
    driver_keys("ctrl+c");
    driver_move(desk->canvas, goal.x, goal.y);
    driver_keys("ctrl+v");
    wait_until(desk_network(desk)->arcs->len == 4);
    g_assert_cmpstr(desk_selected(desk), ==, "a_2 b_2 e_2");
    assert_near(AT("e_2"), goal);

    driver_keys("ctrl+d");
    g_assert_cmpuint(desk_network(desk)->arcs->len, ==, 5);
    g_assert_cmpfloat(
        plenum_point_distance(AT(plenum_view_state_selection(desk->state)), AT("a_2")), >, 20);
    driver_keys("ctrl+x");
    desk_undo(desk, "Cut");

    gdk_clipboard_set_text(gtk_widget_get_clipboard(desk->canvas), "a shopping list");
    driver_keys("ctrl+v");
    wait_until(strstr(desk->messages->str, "no nodes"));
    desk_undo(desk, "Duplicate");
}

static void test_pan_zoom_and_fit(void)
{
    Desk *desk = desk_open(build_line());
    PlenumPoint a = AT("a"), b = AT("b");
    driver_move(desk->canvas, a.x, a.y);
    driver_xdotool("click 4");
    wait_until(AT("b").x > b.x + 20);
    assert_near(AT("a"), a);

    driver_xdotool("mousedown 2");
    driver_move(desk->canvas, a.x + 40, a.y + 30);
    driver_xdotool("mouseup 2");
    assert_near(desk_point(desk, "a", -40, -30), a);
    desk_keys(desk, "h");
    desk_drag(desk, AT("a"), a);
    assert_near(AT("a"), a);
    driver_keys("0");
    assert_near(AT("b"), b);
    desk_assert_untouched(desk);
}

static void test_find(void)
{
    Desk *desk = desk_open(build_line());
    plenum_canvas_zoom(PLENUM_CANVAS(desk->canvas), 8);
    desk_keys(desk, "ctrl+f");
    driver_wait_for_text(desk->canvas, "|town|Node|");
    driver_type("TOW");
    driver_screenshot(desk->window, "canvas-find");
    driver_keys("Return");
    wait_until(g_str_equal(desk_selected(desk), "town"));
    g_assert_true(gtk_widget_contains(desk->canvas, AT("town").x, AT("town").y));

    driver_keys("ctrl+f");
    driver_wait_for_text(desk->canvas, "|town|Node|");
    driver_type("p");
    driver_click_on(desk->canvas, "Select All Matches");
    wait_until(g_str_equal(desk_selected(desk), "p1 p2"));
}

/* As a click on an alarm does. */
static void test_reveal_leaves_the_crowd(void)
{
    PlenumCase *input = plenum_case_new("");
    for (int row = 0; row < 30; row++)
        for (int column = 0; column < 30; column++)
            plenum_edit_add_node(input, NULL, column, row, NULL);
    Desk *desk = desk_open(input);
    g_assert_cmpfloat(plenum_point_distance(AT("n100"), AT("n101")), <, 15);
    plenum_view_state_reveal(desk->state, "n100");
    g_assert_cmpfloat(plenum_point_distance(AT("n100"), AT("n101")), >, 50);
    plenum_view_state_select(desk->state, NULL);
    desk_click(desk, AT("n100"));
    g_assert_cmpstr(desk_selected(desk), ==, "n100");
}

static void test_layout(void)
{
    PlenumCase *input = build_line();
    plenum_network_node(input->network, 1)->y = 50000;
    Desk *desk = desk_open(input);
    GActionGroup *actions = plenum_canvas_actions(PLENUM_CANVAS(desk->canvas));
    g_action_group_activate_action(actions, "lay-out", NULL);
    g_action_group_activate_action(actions, "cancel", NULL);
    g_action_group_activate_action(actions, "lay-out", NULL);
    /* An edit while the thread works is kept. */
    g_action_group_activate_action(actions, "delete", NULL);
    wait_until(desk_node(desk, "a")->y == desk_node(desk, "s")->y);
    g_assert_cmpuint(desk_network(desk)->arcs->len, ==, 2);
    desk_undo(desk, "Automatic Layout");
    g_assert_true(gtk_widget_contains(desk->canvas, AT("a").x, AT("a").y));
    desk_undo(desk, "Delete");
    desk_assert_untouched(desk);
    g_action_group_activate_action(actions, "lay-out", NULL);
}

static void test_far_away(void)
{
    PlenumCase *input = build_case("far");
    plenum_network_node(input->network, 0)->x = plenum_network_node(input->network, 0)->y = 1e300;
    Desk *desk = desk_open(input);
    desk_keys(desk, "g Page_Down ctrl+d n Return");
    driver_settle(desk->canvas);
    g_assert_cmpuint(desk_network(desk)->nodes->len, ==, 3);
}

static void test_problems(void)
{
    Desk *desk = desk_open(build_line());
    g_assert_null(strstr(driver_shown(desk->canvas), "Problem"));
    desk_click(desk, AT("p2"));
    driver_keys("Delete");
    driver_click_on(desk->canvas, "1 Problem");
    driver_wait_for_text(desk->canvas, "nothing sets the pressure of town");
    driver_screenshot(desk->window, "canvas-problems");
    driver_click(driver_find_type(desk->canvas, GTK_TYPE_LIST_BOX_ROW));
    wait_until(g_str_equal(desk_selected(desk), "town"));
    assert_contains(driver_shown(desk->inspector), "nothing sets the pressure of town");
}

static void test_read_only(void)
{
    Desk *desk = desk_open_read_only(build_line());
    const char *before = desk_json(desk);
    PlenumPoint b = AT("b");
    g_assert_null(driver_find(desk->canvas, "node"));
    desk_click(desk, AT("a"));
    g_assert_cmpstr(desk_selected(desk), ==, "a");
    driver_keys("n Return Delete ctrl+d ctrl+v ctrl+l p");
    desk_drag(desk, AT("a"), desk_point(desk, "a", 50, 20));
    assert_near(desk_point(desk, "b", -50, -20), b);
    g_assert_cmpstr(desk_json(desk), ==, before);
}

static void test_time_bar(void)
{
    Desk *desk = desk_open(build_line());
    desk_simulate(desk);
    assert_contains(driver_shown(desk->time_bar), "|02:00|");
    driver_click(driver_find_type(desk->time_bar, GTK_TYPE_SCALE));
    assert_contains(driver_shown(desk->time_bar), "|01:00|");
    driver_click_on(desk->time_bar, "Play or Pause");
    wait_until(plenum_view_state_time(desk->state) == 7200);

    /* The result keeps its own length of time when the scenario's changes. */
    plenum_view_state_begin_edit(desk->state, "Shorten", NULL)->horizon = 3600;
    plenum_view_state_commit(desk->state);
    assert_contains(driver_shown(desk->canvas), "before the last edit");
    g_assert_cmpfloat(
        gtk_range_get_value(GTK_RANGE(driver_find_type(desk->time_bar, GTK_TYPE_SCALE))), ==, 7200);
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    g_test_add_func("/canvas/draws-from-nothing", test_draws_from_nothing);
    g_test_add_func("/canvas/arc-joins-pipes", test_arc_joins_pipes);
    g_test_add_func("/canvas/loose-end-joins-pipe", test_loose_end_joins_pipe);
    g_test_add_func("/canvas/every-kind-of-arc", test_every_kind_of_arc);
    g_test_add_func("/canvas/arc-by-clicks", test_arc_by_clicks);
    g_test_add_func("/canvas/keyboard-alone", test_keyboard_alone);
    g_test_add_func("/canvas/a-drag-is-one-step", test_a_drag_is_one_step);
    g_test_add_func("/canvas/snap", test_snap);
    g_test_add_func("/canvas/select-many", test_select_many);
    g_test_add_func("/canvas/bends", test_bends);
    g_test_add_func("/canvas/split", test_split);
    g_test_add_func("/canvas/context-menu", test_context_menu);
    g_test_add_func("/canvas/clipboard", test_clipboard);
    g_test_add_func("/canvas/pan-zoom-and-fit", test_pan_zoom_and_fit);
    g_test_add_func("/canvas/find", test_find);
    g_test_add_func("/canvas/reveal-leaves-the-crowd", test_reveal_leaves_the_crowd);
    g_test_add_func("/canvas/layout", test_layout);
    g_test_add_func("/canvas/far-away", test_far_away);
    g_test_add_func("/canvas/problems", test_problems);
    g_test_add_func("/canvas/read-only", test_read_only);
    g_test_add_func("/canvas/time-bar", test_time_bar);
    return g_test_run();
}
