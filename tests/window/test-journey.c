/* A dispatcher's first project, the report's stress test, with nothing but the mouse and the
 * keyboard. */
#include "workbench.h"

#include "formats/file.h"
#include "simulate/run.h"

#include <math.h>

static const char *const nodes[] = {"n_in", "n_l", "n_r", "n_out"};

static GtkWidget *canvas_of(PlenumWindow *window)
{
    return GTK_WIDGET(window->canvas);
}

static void click_element(PlenumWindow *window, const char *id)
{
    PlenumPoint place = plenum_canvas_locate(window->canvas, id);
    driver_click_at(canvas_of(window), place.x, place.y);
    g_assert_cmpstr(plenum_view_state_selection(window->state), ==, id);
}

/* The inspector's field may be out of sight. */
static void tab_to(PlenumWindow *window, const char *key)
{
    GtkWidget *field = driver_find(GTK_WIDGET(window->inspector), key);
    g_assert_nonnull(field);
    for (int tabs = 0; !(gtk_widget_get_state_flags(field) & GTK_STATE_FLAG_FOCUS_WITHIN); tabs++) {
        g_assert_cmpint(tabs, <, 40);
        driver_keys("Tab");
    }
}

static void fill_in(PlenumWindow *window, const char *key, const char *text)
{
    tab_to(window, key);
    driver_type(text);
}

static void name_selection(PlenumWindow *window, const char *id)
{
    driver_click_on(GTK_WIDGET(window->inspector), "id");
    driver_keys("ctrl+a");
    driver_type(id);
    driver_keys("Return");
    g_assert_cmpstr(plenum_view_state_selection(window->state), ==, id);
}

static void draw_arc(PlenumWindow *window, const char *tool, guint from, const char *id)
{
    driver_click_on(canvas_of(window), tool);
    PlenumPoint start = plenum_canvas_locate(window->canvas, nodes[from]);
    PlenumPoint end = plenum_canvas_locate(window->canvas, nodes[from + 1]);
    driver_drag(canvas_of(window), start.x, start.y, end.x, end.y);
    name_selection(window, id);
    if (!g_str_equal(tool, "pipe"))
        return;
    fill_in(window, "length", "10 km");
    fill_in(window, "diameter", "0,9");
    fill_in(window, "roughness", "0.012 mm");
}

static void draw_network(PlenumWindow *window)
{
    driver_click_on(canvas_of(window), "node");
    for (guint i = 0; i < G_N_ELEMENTS(nodes); i++) {
        driver_click_at(canvas_of(window), 200 + 160 * i, 140);
        name_selection(window, nodes[i]);
    }
    draw_arc(window, "pipe", 0, "pipe_l");
    draw_arc(window, "regulator", 1, "rg");
    draw_arc(window, "pipe", 2, "pipe_r");
}

static void set_start_and_horizon(PlenumWindow *window)
{
    GtkWidget *inspector = GTK_WIDGET(window->inspector);
    driver_click_on(canvas_of(window), "select");
    click_element(window, "n_in");
    fill_in(window, "initial_pressure", "50");
    click_element(window, "rg");
    tab_to(window, "initial_mode");
    driver_keys("space");
    driver_click_on(driver_find(inspector, "initial_mode"), "open");
    const GArray *modes = plenum_view_state_scenario(window->state)->initial.modes;
    g_assert_cmpint(g_array_index(modes, PlenumStartMode, 0).mode, ==, PLENUM_MODE_OPEN);
    driver_click_on(inspector, "Scenario");
    fill_in(window, "horizon", "12:00\r");
}

static void type_timeline(PlenumWindow *window)
{
    static const char *const rows[] = {
        "0\tn_in\tinflow\t10",    "0\tn_out\tinflow\t-10",     "0\trg\tp_in_min\t48",
        "0\trg\tp_out_max\t55",   "0\trg\tp_in_max\t100",      "0\trg\tp_out_min\t40",
        "0\trg\tq_max\t9",        "1:00\trg\tq_max\t15",       "2:00\trg\tq_max\t6",
        "2:30\trg\tq_max\t10",    "3:30\trg\tp_out_max\t47",   "4:30\trg\tp_out_max\t55",
        "5:00\trg\tp_in_min\t55", "5:30\trg\tp_in_min\t53",    "6:30\trg\tp_out_min\t46",
        "6:30\trg\tq_max\t6",     "7:00\trg\tp_out_min\t46,5", "7:30\trg\tp_out_min\t47.5",
    };
    for (guint i = 0; i < G_N_ELEMENTS(rows); i++) {
        g_autofree char *line = g_strconcat(rows[i], "\n", NULL);
        if (i == 0)
            driver_click_on(GTK_WIDGET(window->tables), "Add Row");
        else
            driver_keys("Insert");
        driver_settle(GTK_WIDGET(window));
        driver_type(line);
        g_assert_cmpuint(plenum_view_state_scenario(window->state)->timeline->len, ==, i + 1);
    }
}

static guint count_scenarios(PlenumWindow *window)
{
    return plenum_view_state_case(window->state)->scenarios->len;
}

static void optimize_and_accept(PlenumWindow *window)
{
    driver_click_on(GTK_WIDGET(window), "Optimize");
    assert_contains(shown(window), "Plan Found|");
    driver_screenshot(GTK_WIDGET(window), "journey");
    driver_click_on(GTK_WIDGET(window), "Accept as a New Scenario");
    g_assert_cmpuint(count_scenarios(window), ==, 2);
    driver_keys("ctrl+z");
    g_assert_cmpuint(count_scenarios(window), ==, 1);
    driver_keys("ctrl+shift+z");
    g_assert_cmpuint(count_scenarios(window), ==, 2);

    /* A slip, which must not reach the file. */
    click_element(window, "rg");
    driver_keys("Delete");
    g_assert_cmpuint(plenum_view_state_network(window->state)->arcs->len, ==, 2);
    driver_click_on(GTK_WIDGET(window), "win.undo");
}

/* In bar, over all nodes and samples. */
static double largest_difference(PlenumResult *a, PlenumResult *b)
{
    double largest = 0;
    g_assert_cmpuint(plenum_result_count(a), ==, plenum_result_count(b));
    for (guint i = 0; i < plenum_result_count(a); i++)
        for (guint n = 0; n < G_N_ELEMENTS(nodes); n++)
            largest = MAX(largest, fabsf(plenum_result_sample(a, i)->pressure[n] -
                                         plenum_result_sample(b, i)->pressure[n]));
    return largest;
}

static void check_stored_numbers(const char *path)
{
    g_autoptr(PlenumCase) report = plenum_file_load(fixture(REGULATOR_CASE), NULL, NULL);
    g_autoptr(PlenumResult) expected =
        plenum_simulate(report, plenum_case_scenario(report, 0), NULL, NULL);
    g_autoptr(PlenumProject) project = plenum_project_open(path, NULL);
    g_autoptr(PlenumCase) stored = plenum_project_load(project, NULL);
    g_autoptr(PlenumResult) run = plenum_project_load_run(project, 1, NULL);

    const PlenumArc *pipe = plenum_network_arc(stored->network, 2);
    g_assert_cmpstr(pipe->id, ==, "pipe_r");
    g_assert_cmpfloat(pipe->length, ==, 10000);
    g_assert_cmpfloat(pipe->diameter, ==, 0.9);
    g_assert_cmpfloat_with_epsilon(pipe->roughness, 1.2e-5, 1e-12);
    g_assert_cmpfloat(largest_difference(run, expected), <, 1e-3);

    const PlenumScenario *plan = plenum_case_scenario(stored, 1);
    g_assert_cmpstr(plan->name, ==, "optimized");
    g_assert_cmpuint(plenum_scenario_count_changes(plenum_case_scenario(stored, 0)), ==, 11);
    g_assert_cmpuint(plenum_scenario_count_changes(plan), <=, 8);
}

static void test_first_project(void)
{
    const char *path = scratch_path("first.plenum");
    PlenumWindow *window = open_start_page();
    driver_click_on(GTK_WIDGET(window), "New Project");
    draw_network(window);
    set_start_and_horizon(window);
    type_timeline(window);
    driver_click_on(GTK_WIDGET(window), "Simulate");
    wait_until_idle(window);
    optimize_and_accept(window);
    driver_keys("ctrl+s");
    choose_file(path, "Save");
    assert_contains(shown(window), "|first.plenum|");

    g_autoptr(PlenumWindow) first = g_object_ref(window);
    driver_keys("ctrl+shift+n");
    window = PLENUM_WINDOW(wait_for_window(PLENUM_TYPE_WINDOW, first));
    driver_focus(GTK_WIDGET(first));
    driver_keys("ctrl+w");
    wait_until(!plenum_window_is_open(first));
    driver_focus(GTK_WIDGET(window));
    driver_keys("ctrl+o");
    choose_file(path, "Open");
    wait_until_idle(window);
    driver_keys("alt+5");
    assert_contains(shown(window), "|Run 1 · Normal day|");
    g_assert_null(strstr(shown(window), "Input changed"));
    check_stored_numbers(path);
}

void add_journey_tests(void)
{
    g_test_add_func("/journey/first-project", test_first_project);
}
