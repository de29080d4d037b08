/* Simulating and optimizing in the background, and the scenarios that they work on. */
#include "workbench.h"

static PlenumWindow *open_variant(const char *old, const char *new)
{
    const char *text = replaced(text_of_file(fixture(REGULATOR_CASE)), old, new);
    return open_window(scratch_write("variant.json", text, -1));
}

static double final_linepack(PlenumWindow *window)
{
    wait_until_idle(window);
    return plenum_result_sample_at(plenum_view_state_result(window->state), G_MAXDOUBLE)->linepack;
}

static void test_explains_a_run(void)
{
    PlenumWindow *window = open_window(fixture(REGULATOR_CASE));
    assert_contains(shown(window), "|00:00|rg|p_in_min|48");
    g_assert_cmpfloat(plenum_view_state_time(window->state), ==, 43200);
    g_assert_false(gtk_widget_get_visible(GTK_WIDGET(window->run_notice)));

    plenum_view_state_set_time(window->state, 1800);
    assert_contains(shown(window), "(maximum flow)");
    assert_contains(shown(window), "|9.0 kg/s|");
    plenum_view_state_select(window->state, "n_out");
    assert_contains(shown(window), "|-10.0 kg/s|");
    activate(window, "win.play");
    wait_until(plenum_view_state_time(window->state) > 1800);
}

static void test_failure_keeps_results(void)
{
    PlenumWindow *window = open_window(fixture("cases/awkward/supply-cut-off.json"));
    assert_contains(shown(window), "|The simulation stopped early|");
    assert_contains(driver_shown(GTK_WIDGET(window->run_notice)), "town");
    g_assert_cmpfloat(plenum_view_state_time_reached(window->state), >, 0);
}

static void test_faulty_network(void)
{
    PlenumWindow *window = open_variant("\"to\": \"n_out\"", "\"to\": \"nowhere\"");
    assert_contains(shown(window), "|The simulation could not start|");
    assert_contains(driver_shown(GTK_WIDGET(window->run_notice)), "nowhere");
}

static void test_editing_goes_on_until_cancel(void)
{
    /* Millions of steps, which take far longer than it takes to get to Cancel. */
    PlenumWindow *window = open_variant("\"linear_storage\": \"constant_z\"",
                                        "\"time_step\": 0.01, \"cell_length\": 20");
    /* The preview that opening starts may be on show already. Simulate takes its place. */
    PlenumResult *on_show = plenum_view_state_result(window->state);
    g_autoptr(PlenumResult) preview = on_show ? plenum_result_ref(on_show) : NULL;
    activate(window, "win.simulate");
    wait_until(plenum_view_state_result(window->state) != preview &&
               plenum_view_state_time_reached(window->state) > 0);
    PlenumResult *growing = plenum_view_state_result(window->state);
    edit_first_row(window, 10.5);
    g_assert_true(plenum_view_state_result_is_stale(window->state));
    guint count = plenum_result_count(growing);
    wait_until(plenum_result_count(growing) > count);

    activate(window, "win.cancel");
    assert_contains(shown(window), "|Simulation cancelled|");
    g_assert_true(plenum_view_state_result(window->state) == growing);
    g_assert_cmpuint(g_list_model_get_n_items(plenum_document_runs(window->document)), ==, 0);
    /* Closing the window must end this one. */
    activate(window, "win.simulate");
}

static void test_after_each_edit(void)
{
    PlenumWindow *window = open_window(fixture(REGULATOR_CASE));
    double linepack = final_linepack(window);
    plenum_view_state_set_time(window->state, 1800);
    edit_first_row(window, 10.1);
    g_assert_cmpfloat(final_linepack(window), !=, linepack);
    g_assert_false(plenum_view_state_result_is_stale(window->state));
    g_assert_cmpfloat(plenum_view_state_time(window->state), ==, 1800);

    PlenumCase *draft;
    plenum_view_state_begin_edit(window->state, "Move", &draft);
    plenum_network_node(draft->network, 0)->y += 10;
    plenum_view_state_commit(window->state);
    g_assert_false(plenum_simulator_is_busy(window->simulator));

    activate(window, "app.simulate-after-edit");
    edit_first_row(window, 10);
    g_assert_false(plenum_simulator_is_busy(window->simulator));
    g_assert_true(plenum_view_state_result_is_stale(window->state));
    activate(window, "win.simulate");
    g_assert_cmpfloat(final_linepack(window), ==, linepack);
}

static void test_start_state(void)
{
    PlenumWindow *window = open_window(fixture(REGULATOR_CASE));
    activate(window, "win.start-state");
    wait_until_idle(window);
    g_assert_cmpuint(plenum_result_count(plenum_view_state_result(window->state)), ==, 1);
    g_assert_cmpfloat_with_epsilon(plenum_view_state_sample(window->state)->pressure[0], 50, 1e-4);
}

static void test_units(void)
{
    PlenumWindow *window = open_window(fixture(REGULATOR_CASE));
    activate(window, "app.preferences");
    GtkWidget *dialog = wait_for_window(ADW_TYPE_PREFERENCES_WINDOW, NULL);
    driver_screenshot(dialog, "preferences");
    adw_combo_row_set_selected(ADW_COMBO_ROW(driver_find_type(dialog, ADW_TYPE_COMBO_ROW)),
                               PLENUM_PRESSURE_MPA);
    gtk_window_close(GTK_WINDOW(dialog));
    assert_contains(shown(window), "|rg|p_in_min|4.8");
    g_assert_false(plenum_document_is_modified(window->document));
    g_assert_cmpint(plenum_view_state_units(open_start_page()->state)->pressure, ==,
                    PLENUM_PRESSURE_MPA);
}

static void test_scenarios(void)
{
    PlenumWindow *window = open_window(example("one-regulator.json"));
    activate(window, "win.duplicate-scenario");
    g_assert_cmpuint(plenum_view_state_scenario_index(window->state), ==, 2);
    activate(window, "win.rename-scenario");
    GtkWidget *dialog = wait_for_window(ADW_TYPE_MESSAGE_DIALOG, NULL);
    driver_type("fewer changes");
    g_assert_false(adw_message_dialog_get_response_enabled(ADW_MESSAGE_DIALOG(dialog), "accept"));
    driver_keys("ctrl+a");
    driver_type("<b>a_b & c");
    answer("Rename Scenario", "Rename");
    g_assert_cmpstr(scenario_name(window), ==, "<b>a_b & c");
    driver_click(GTK_WIDGET(window->scenario_name));
    driver_wait_for_text(GTK_WIDGET(window), "|fewer changes|<b>a_b & c|");
    driver_click_on(GTK_WIDGET(window), "stress test");
    g_assert_cmpstr(scenario_name(window), ==, "stress test");

    edit_first_row(window, 11);
    activate(window, "win.scenario(2)");
    activate(window, "win.delete-scenario");
    assert_contains(shown(window), "“<b>a_b & c”");
    activate(window, "win.undo");
    g_assert_cmpstr(scenario_name(window), ==, "<b>a_b & c");
    activate(window, "win.undo");
    g_assert_cmpstr(scenario_name(window), ==, "stress test");
    g_assert_cmpfloat(first_row(window), ==, 10);
    activate(window, "win.new-scenario");
    g_assert_cmpuint(plenum_view_state_scenario(window->state)->timeline->len, ==, 0);
}

static void test_plan(void)
{
    PlenumWindow *window = open_window(fixture("cases/plan-3-towns.json"));
    assert_contains(shown(window), "|Alarms (");
    activate(window, "win.optimize");
    assert_contains(shown(window), "Plan Found|");
    g_assert_cmpstr(plenum_view_state_overlay_name(window->state), ==, "Plan");
    driver_screenshot(GTK_WIDGET(window), "plan");

    driver_click_on(GTK_WIDGET(window), "Accept as a New Scenario");
    g_assert_cmpstr(scenario_name(window), ==, "optimized");
    g_assert_null(plenum_view_state_overlay(window->state));
    g_assert_cmpuint(plenum_scenario_count_changes(plenum_view_state_scenario(window->state)), >,
                     0);
}

static void test_node_bounds_are_planned_for(void)
{
    PlenumWindow *window =
        open_variant("\"id\": \"n_out\"", "\"id\": \"n_out\", \"pressure_min\": 46");
    activate(window, "win.optimize");
    assert_contains(shown(window), "Plan Found|");
}

static void test_search_can_be_stopped(void)
{
    PlenumWindow *window = open_window(fixture("cases/plan-10-towns.json"));
    activate(window, "win.optimize");
    edit_first_row(window, first_row(window) + 1);
    assert_contains(driver_shown(GTK_WIDGET(window)), "input has changed");
    g_assert_true(plenum_optimizer_panel_is_running(window->optimizer));
    activate(window, "win.cancel");
    assert_contains(shown(window), "|Start|");
    /* Closing the window must end this one. */
    activate(window, "win.optimize");
}

static void test_optimizer_tells_of_faults(void)
{
    PlenumWindow *window = open_variant("\"to\": \"n_out\"", "\"to\": \"nowhere\"");
    activate(window, "win.optimize-for::replay");
    assert_contains(shown(window), "|The Optimizer Could Not Run|");
    assert_contains(driver_shown(GTK_WIDGET(window->optimizer)), "nowhere");
    g_assert_false(gtk_widget_is_sensitive(driver_find(GTK_WIDGET(window), "optimizer.accept")));
}

void add_simulation_tests(void)
{
    g_test_add_func("/simulation/explains-a-run", test_explains_a_run);
    g_test_add_func("/simulation/failure-keeps-results", test_failure_keeps_results);
    g_test_add_func("/simulation/faulty-network", test_faulty_network);
    g_test_add_func("/simulation/editing-goes-on-until-cancel", test_editing_goes_on_until_cancel);
    g_test_add_func("/simulation/after-each-edit", test_after_each_edit);
    g_test_add_func("/simulation/start-state", test_start_state);
    g_test_add_func("/simulation/units", test_units);
    g_test_add_func("/simulation/scenarios", test_scenarios);
    g_test_add_func("/optimizer/plan", test_plan);
    g_test_add_func("/optimizer/node-bounds", test_node_bounds_are_planned_for);
    g_test_add_func("/optimizer/can-be-stopped", test_search_can_be_stopped);
    g_test_add_func("/optimizer/tells-of-faults", test_optimizer_tells_of_faults);
}
