/* The window stays where the user has put it: scenario, cursor, size and map. */
#include "workbench.h"

#include "formats/file.h"

static PlenumWindow *open_idle(const char *path)
{
    PlenumWindow *window = open_window(path);
    wait_until_idle(window);
    return window;
}

static void test_undo_after_accept(void)
{
    PlenumWindow *window = open_idle(example("one-regulator.json"));
    activate(window, "win.optimize");
    wait_until_idle(window);
    driver_click_on(GTK_WIDGET(window), "Accept as a New Scenario");
    g_assert_cmpstr(scenario_name(window), ==, "optimized");
    wait_until_idle(window);
    driver_keys("ctrl+z");
    g_assert_cmpstr(scenario_name(window), ==, "stress test");
    wait_until_idle(window);
    const PlenumCase *ran = plenum_result_input(plenum_view_state_result(window->state));
    g_assert_cmpstr(plenum_case_scenario(ran, 0)->name, ==, "stress test");
    driver_keys("ctrl+shift+z");
    g_assert_cmpstr(scenario_name(window), ==, "optimized");
}

static void test_reopening(void)
{
    const char *path = scratch_path("gate.plenum");
    run_terminal("convert", example("city-gate.json"), path);
    const char *before = fingerprint(path);
    PlenumWindow *other = open_start_page();
    PlenumWindow *window = open_idle(path);
    activate(window, "win.scenario(1)");
    driver_xdotool("getactivewindow windowsize 1111 701");
    int width = 0, height = 0;
    wait_until((gtk_window_get_default_size(GTK_WINDOW(window), &width, &height), width == 1111));
    wait_until(!window->size_timer);
    /* The optimizer beside the inspector needs more than that. */
    activate(window, "win.optimizer");
    activate(window, "win.inspector");
    wait_until(gtk_widget_get_width(GTK_WIDGET(window)) > 1111);
    gtk_window_close(GTK_WINDOW(window));
    /* The one that closes last has not been resized, and has no say. */
    gtk_window_close(GTK_WINDOW(other));

    window = open_idle(path);
    gtk_window_get_default_size(GTK_WINDOW(window), &width, &height);
    g_assert_cmpint(width, ==, 1111);
    g_assert_cmpint(height, ==, 701);
    g_assert_cmpstr(scenario_name(window), ==, "weak supply");
    g_assert_cmpstr(fingerprint(path), ==, before);
}

static void test_cursor_stays(void)
{
    PlenumWindow *window = open_idle(example("city-gate.json"));
    plenum_view_state_set_time(window->state, 36000);
    static const char *const commands[] = {"win.scenario(1)", "win.simulate",
                                           "win.duplicate-scenario", "win.undo"};
    for (guint i = 0; i < G_N_ELEMENTS(commands); i++) {
        activate(window, commands[i]);
        wait_until_idle(window);
        g_assert_cmpfloat(plenum_view_state_time(window->state), ==, 36000);
    }
}

static void assert_all_in_sight(PlenumWindow *window)
{
    driver_settle(GTK_WIDGET(window));
    const PlenumNetwork *network = plenum_view_state_network(window->state);
    for (guint i = 0; i < network->nodes->len; i++) {
        PlenumPoint point =
            plenum_canvas_locate(window->canvas, plenum_network_node(network, i)->id);
        g_assert_cmpfloat(point.x, >, 0);
        g_assert_cmpfloat(point.x, <, gtk_widget_get_width(GTK_WIDGET(window->canvas)));
    }
}

static void test_optimizer_spares_the_map(void)
{
    PlenumWindow *window = open_idle(example("city-gate.json"));
    activate(window, "win.zoom-in");
    activate(window, "win.zoom-out");
    assert_all_in_sight(window);
    int width = gtk_widget_get_width(GTK_WIDGET(window->canvas));
    driver_keys("F9");
    assert_all_in_sight(window);
    g_assert_cmpint(gtk_widget_get_width(GTK_WIDGET(window->canvas)), >, 0.9 * width);

    driver_click_on(GTK_WIDGET(window), "Show the Inspector");
    assert_all_in_sight(window);
    g_assert_true(gtk_widget_get_mapped(GTK_WIDGET(window->inspector)));
    driver_keys("F9");
    assert_all_in_sight(window);
    g_assert_cmpint(gtk_widget_get_width(GTK_WIDGET(window->canvas)), ==, width);
}

static void test_present_value_in_plan(void)
{
    PlenumWindow *window = open_idle(example("city-gate.json"));
    activate(window, "win.scenario(1)");
    activate(window, "win.optimize");
    assert_contains(shown(window), "|gate p_in_min|50.0 bar|");
    g_assert_null(strstr(driver_shown(GTK_WIDGET(window->optimizer)), "|–|"));
}

void add_view_tests(void)
{
    g_test_add_func("/view/undo-after-accept", test_undo_after_accept);
    g_test_add_func("/view/reopening", test_reopening);
    g_test_add_func("/view/cursor-stays", test_cursor_stays);
    g_test_add_func("/view/optimizer-spares-the-map", test_optimizer_spares_the_map);
    g_test_add_func("/view/present-value-in-plan", test_present_value_in_plan);
}
