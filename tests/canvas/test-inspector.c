/* Types into the inspector with the real keyboard. */
#include "desk.h"
#include "model/gas-presets.h"

static GtkWidget *field(Desk *desk, const char *key)
{
    driver_settle(desk->inspector);
    GtkWidget *editor = driver_find(desk->inspector, key);
    if (!editor)
        g_error("No field %s in %s", key, driver_shown(desk->inspector));
    return editor;
}

static const char *text_in(Desk *desk, const char *key)
{
    return gtk_editable_get_text(GTK_EDITABLE(field(desk, key)));
}

static void type_in(Desk *desk, const char *key, const char *text)
{
    gtk_widget_grab_focus(field(desk, key));
    if (*text)
        driver_type(text);
    else
        driver_keys("BackSpace");
}

static void choose(Desk *desk, const char *key, guint item)
{
    gtk_drop_down_set_selected(GTK_DROP_DOWN(field(desk, key)), item);
}

static void unfold(Desk *desk, const char *title)
{
    gtk_expander_set_expanded(
        GTK_EXPANDER(gtk_widget_get_ancestor(field(desk, title), GTK_TYPE_EXPANDER)), TRUE);
}

static void select_ids(Desk *desk, const char *ids)
{
    g_auto(GStrv) words = g_strsplit(ids, " ", -1);
    plenum_view_state_select_many(desk->state,
                                  &(GPtrArray){(gpointer *)words, g_strv_length(words)});
}

static Desk *open_at(const char *ids)
{
    Desk *desk = desk_open(build_line());
    select_ids(desk, ids);
    return desk;
}

static Desk *open_page(const char *title)
{
    Desk *desk = desk_open(build_line());
    driver_click_on(desk->inspector, title);
    return desk;
}

static const PlenumScenario *scenario_of(Desk *desk)
{
    return plenum_view_state_scenario(desk->state);
}

static double first_value(Desk *desk, const char *id, PlenumQuantity quantity)
{
    PlenumTrack track =
        plenum_tracks_find(plenum_view_state_tracks(desk->state), g_intern_string(id), quantity);
    return plenum_track_value(track, 0, PLENUM_SIDE_AFTER);
}

static void test_typing_is_one_step(void)
{
    Desk *desk = open_at("p1");
    type_in(desk, "length", "12,5 km");
    g_assert_cmpfloat(desk_arc(desk, "p1")->length, ==, 12500);
    driver_keys("Tab");
    g_assert_cmpstr(text_in(desk, "length"), ==, "12500");
    driver_type("0.9");
    g_assert_cmpfloat(desk_arc(desk, "p1")->diameter, ==, 0.9);
    desk_undo(desk, "Change “Diameter”");
    desk_undo(desk, "Change “Length”");
    desk_assert_untouched(desk);
    g_assert_cmpstr(text_in(desk, "length"), ==, "10000");
}

static void test_faulty_text_changes_nothing(void)
{
    Desk *desk = open_at("p1");
    static const char *const faults[][2] = {
        {"12 apples", "apples"}, {"-3", "above zero"}, {"", "needs a value"}, {"1e999", "1e999"}};
    type_in(desk, "length", "700");
    driver_keys("Return");
    for (guint i = 0; i < G_N_ELEMENTS(faults); i++) {
        type_in(desk, "length", faults[i][0]);
        assert_contains(driver_shown(desk->inspector), faults[i][1]);
        g_assert_true(gtk_widget_has_css_class(field(desk, "length"), "error"));
        g_assert_cmpfloat(desk_arc(desk, "p1")->length, ==, 700);
    }
    driver_screenshot(desk->window, "inspector-fault");
    driver_keys("Escape");
    g_assert_cmpstr(text_in(desk, "length"), ==, "700");

    /* On its way, this text passes through the value that it began with. */
    type_in(desk, "length", "700x");
    g_assert_cmpfloat(desk_arc(desk, "p1")->length, ==, 700);
    desk_undo(desk, "Change “Length”");
    desk_assert_untouched(desk);
}

static void test_conflict_is_told_at_once(void)
{
    Desk *desk = open_at("a");
    type_in(desk, "pressure_max", "50");
    type_in(desk, "pressure_min", "70");
    g_assert_cmpfloat(desk_node(desk, "a")->pressure_min, ==, 70);
    assert_contains(strstr(driver_shown(desk->inspector), "|Lowest pressure|"), "is above");
}

static void test_names_and_ends(void)
{
    Desk *desk = open_at("town");
    type_in(desk, "id", "a <b>city");
    g_assert_cmpstr(desk_arc(desk, "p2")->to, ==, "a <b>city");
    g_assert_cmpfloat(first_value(desk, "a <b>city", PLENUM_QUANTITY_INFLOW), ==, -10);
    assert_contains(driver_shown(desk->inspector), "|Node a <b>city|");
    type_in(desk, "id", "p1");
    assert_contains(driver_shown(desk->inspector), "already an element");
    g_assert_cmpstr(desk_selected(desk), ==, "town");
    desk_assert_untouched(desk);

    select_ids(desk, "p2");
    type_in(desk, "to", "b");
    assert_contains(driver_shown(desk->inspector), "to itself");
    type_in(desk, "to", "s");
    g_assert_cmpstr(desk_arc(desk, "p2")->to, ==, "s");
}

static void test_many(void)
{
    Desk *desk = open_at("p1");
    type_in(desk, "diameter", "1");
    select_ids(desk, "p1 p2 a");
    assert_contains(driver_shown(desk->inspector), "|1 Node, 2 Arcs|");
    g_assert_null(driver_find(desk->inspector, "id"));
    g_assert_cmpstr(text_in(desk, "length"), ==, "10000");
    g_assert_cmpstr(text_in(desk, "diameter"), ==, "");
    driver_screenshot(desk->window, "inspector-many");
    type_in(desk, "diameter", "800 mm");
    g_assert_cmpfloat(desk_arc(desk, "p1")->diameter, ==, 0.8);
    g_assert_cmpfloat(desk_arc(desk, "p2")->diameter, ==, 0.8);

    select_ids(desk, "p1 e");
    assert_contains(driver_shown(desk->inspector), "|Type|Mixed|");
    driver_click(field(desk, "type"));
    driver_wait_for_text(desk->inspector, "|Valve|");
    driver_screenshot(desk->window, "inspector-choice");
    driver_click_on(desk->inspector, "Valve");
    g_assert_cmpint(desk_arc(desk, "p1")->type, ==, PLENUM_ARC_VALVE);
    g_assert_cmpint(desk_arc(desk, "e")->type, ==, PLENUM_ARC_VALVE);
    g_assert_null(driver_find(desk->inspector, "length"));
    desk_undo(desk, "Change “Type”");
}

static void test_station(void)
{
    Desk *desk = open_at("e");
    unfold(desk, "Optimizer");
    type_in(desk, "q_max", "8");
    type_in(desk, "p_out_max", "");
    type_in(desk, "q_max.low", "2\t20");
    driver_screenshot(desk->window, "inspector-station");
    gtk_check_button_set_active(GTK_CHECK_BUTTON(field(desk, "no_remote_access")), TRUE);
    choose(desk, "initial_mode", 1 + PLENUM_MODE_OPEN);
    g_assert_cmpfloat(first_value(desk, "e", PLENUM_QUANTITY_Q_MAX), ==, 8);
    g_assert_cmpuint(scenario_of(desk)->timeline->len, ==, 3);
    g_assert_cmpfloat(desk_arc(desk, "e")->target_ranges[PLENUM_QUANTITY_Q_MAX].low, ==, 2);
    g_assert_cmpfloat(desk_arc(desk, "e")->target_ranges[PLENUM_QUANTITY_Q_MAX].high, ==, 20);
    g_assert_true(desk_arc(desk, "e")->no_remote_access);
    g_assert_cmpint(g_array_index(scenario_of(desk)->initial.modes, PlenumStartMode, 0).mode, ==,
                    PLENUM_MODE_OPEN);
    choose(desk, "initial_mode", 0);
    g_assert_cmpuint(scenario_of(desk)->initial.modes->len, ==, 0);
}

static void test_units_and_explanation(void)
{
    Desk *desk = open_at("e");
    desk_simulate(desk);
    assert_contains(driver_shown(desk->inspector), "Holding the outlet at 40.0 bar");
    plenum_view_state_set_units(desk->state, PLENUM_PRESSURE_MPA, PLENUM_FLOW_KG_PER_S);
    assert_contains(driver_shown(desk->inspector), "Holding the outlet at 4.00 MPa");
    assert_contains(driver_shown(desk->inspector), "|Outlet pressure|4.00 MPa|");
    g_assert_cmpstr(text_in(desk, "p_out_max"), ==, "4");
    type_in(desk, "p_out_max", "4.5");
    g_assert_cmpfloat_with_epsilon(first_value(desk, "e", PLENUM_QUANTITY_P_OUT_MAX), 45, 1e-9);
}

static void test_stale_result(void)
{
    Desk *desk = open_at("s");
    desk_simulate(desk);
    desk_keys(desk, "Delete n Return");
    g_assert_null(strstr(driver_shown(desk->inspector), "|At 02:00|"));
    select_ids(desk, "p2");
    assert_contains(driver_shown(desk->inspector),
                    "|At 02:00|before the last edit|Inlet pressure|40.0 bar|");
    driver_keys("ctrl+r");
    assert_contains(driver_shown(desk->inspector), "|Outlet pressure|40.0 bar|Flow|-10.0 kg/s|");
    driver_screenshot(desk->window, "inspector-stale");
}

static void test_gas(void)
{
    Desk *desk = open_page("Gas");
    choose(desk, "preset", PLENUM_GAS_L);
    type_in(desk, "hydrogen", "20");
    type_in(desk, "temperature", "400");
    assert_contains(driver_shown(desk->inspector), "250 to 350 K");
    type_in(desk, "temperature", "295");
    driver_screenshot(desk->window, "inspector-gas");
    PlenumGas wanted = plenum_gas_preset(PLENUM_GAS_L, 0.2, 295);
    const PlenumGas *gas = &plenum_view_state_case(desk->state)->gas;
    g_assert_cmpfloat(gas->molar_mass, ==, wanted.molar_mass);
    g_assert_cmpmem(gas->z_coefficients, sizeof gas->z_coefficients, wanted.z_coefficients,
                    sizeof wanted.z_coefficients);

    type_in(desk, "molar_mass", "30");
    assert_contains(driver_shown(desk->inspector), "|Preset|Custom|");
    type_in(desk, "z_coefficients", "1; -0,002");
    gas = &plenum_view_state_case(desk->state)->gas;
    g_assert_cmpuint(gas->n_z_coefficients, ==, 2);
    g_assert_cmpfloat(gas->z_coefficients[1], ==, -0.002);
}

static void test_scenario(void)
{
    Desk *desk = open_page("Scenario");
    type_in(desk, "horizon", "1d 06:30");
    type_in(desk, "scenario_name", "winter");
    driver_screenshot(desk->window, "inspector-scenario");
    unfold(desk, "Simulation");
    unfold(desk, "Optimizer");
    choose(desk, "friction", PLENUM_FRICTION_HOFER);
    type_in(desk, "cell_length", "500");
    type_in(desk, "optimizer_step", "10 min");
    driver_screenshot(desk->window, "inspector-settings");
    g_assert_cmpfloat(scenario_of(desk)->horizon, ==, 109800);
    g_assert_cmpstr(scenario_of(desk)->name, ==, "winter");
    g_assert_cmpint(scenario_of(desk)->settings.friction, ==, PLENUM_FRICTION_HOFER);
    g_assert_cmpfloat(scenario_of(desk)->settings.cell_length, ==, 500);
    g_assert_cmpfloat(scenario_of(desk)->settings.optimizer_step, ==, 600);
}

static void test_initial_state(void)
{
    Desk *desk = open_at("a");
    type_in(desk, "initial_pressure", "55");
    g_assert_cmpfloat(
        g_array_index(scenario_of(desk)->initial.pressures, PlenumStartValue, 0).value, ==, 55);
    desk_undo(desk, "Change “Initial pressure”");

    desk_simulate(desk);
    plenum_inspector_show_page(PLENUM_INSPECTOR(desk->inspector), "scenario");
    driver_click_on(desk->inspector, "Start from the State at the Cursor");
    select_ids(desk, "b");
    g_assert_cmpfloat_with_epsilon(g_strtod(text_in(desk, "state_pressure"), NULL), 40, 0.01);
    plenum_inspector_show_page(PLENUM_INSPECTOR(desk->inspector), "scenario");
    driver_click_on(desk->inspector, "Start from the Steady State");
    g_assert_cmpuint(scenario_of(desk)->initial.state_pressures->len, ==, 0);
}

static void test_read_only(void)
{
    Desk *desk = desk_open_read_only(build_line());
    select_ids(desk, "p1");
    const char *text = driver_shown(desk->inspector);
    assert_contains(text, "|Length|10000 m|");
    g_assert_null(strstr(text, "Roughness"));
    g_assert_null(driver_find_type(desk->inspector, GTK_TYPE_ENTRY));
    driver_screenshot(desk->window, "inspector-read-only");
    select_ids(desk, "e");
    g_assert_null(strstr(driver_shown(desk->inspector), "Timeline"));
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    g_test_add_func("/inspector/typing-is-one-step", test_typing_is_one_step);
    g_test_add_func("/inspector/faulty-text-changes-nothing", test_faulty_text_changes_nothing);
    g_test_add_func("/inspector/conflict-is-told-at-once", test_conflict_is_told_at_once);
    g_test_add_func("/inspector/names-and-ends", test_names_and_ends);
    g_test_add_func("/inspector/many", test_many);
    g_test_add_func("/inspector/station", test_station);
    g_test_add_func("/inspector/units-and-explanation", test_units_and_explanation);
    g_test_add_func("/inspector/stale-result", test_stale_result);
    g_test_add_func("/inspector/gas", test_gas);
    g_test_add_func("/inspector/scenario", test_scenario);
    g_test_add_func("/inspector/initial-state", test_initial_state);
    g_test_add_func("/inspector/read-only", test_read_only);
    return g_test_run();
}
