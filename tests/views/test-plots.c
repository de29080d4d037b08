/* The plots in a real window, with real keys and mouse. */
#include "driver.h"
#include "plots-private.h"
#include "sample.h"
#include "support/build.h"
#include "support/scratch.h"

#define FLOWS 1 /* the panel's index */

static PlenumPlots *show(PlenumViewState *state)
{
    PlenumPlots *plots = g_object_new(PLENUM_TYPE_PLOTS, "state", state, NULL);
    driver_show(GTK_WIDGET(plots), 800, 300);
    return plots;
}

static PlenumViewState *simulated(void)
{
    PlenumViewState *state = sample_state(sample_case());
    sample_simulate(state);
    sample_select(state, "rg");
    return state;
}

static PlenumPoint point_of(PlenumPlots *plots, double time, double flow)
{
    driver_settle(plots->area);
    return sample_point(plots->figure, FLOWS, time, flow);
}

static void drag(PlenumPlots *plots, PlenumPoint from, PlenumPoint to)
{
    driver_drag(plots->area, from.x, from.y, to.x, to.y);
}

static const char *legend(PlenumPlots *plots)
{
    char *text = plenum_figure_describe(plots->figure);
    g_test_queue_free(text);
    return text;
}

static void test_cursor(void)
{
    PlenumViewState *state = simulated();
    PlenumPlots *plots = show(state);
    PlenumPoint early = point_of(plots, 1800, 3), late = point_of(plots, 36000, 3);
    driver_move(plots->area, early.x, early.y);
    assert_contains(legend(plots), "flow: 9.0 kg/s");
    g_assert_cmpfloat(plenum_view_state_time(state), ==, 43200);
    drag(plots, early, late);
    g_assert_cmpfloat(plenum_view_state_time(state), ==, 36000);
    driver_keys("Left Left Right");
    g_assert_cmpfloat(plenum_view_state_time(state), ==, 35820);
    driver_keys("Home");
    g_assert_cmpfloat(plenum_view_state_time(state), ==, 0);
}

static void test_zoom_and_pan(void)
{
    PlenumViewState *state = simulated();
    PlenumPlots *plots = show(state);
    PlenumPoint point = point_of(plots, 21600, 3);
    driver_move(plots->area, point.x, point.y);
    driver_xdotool("click --repeat 6 --delay 20 4");
    PlenumSpan visible = plenum_figure_visible(plots->figure);
    g_assert_cmpfloat(plenum_span_length(visible), <, 20000);
    g_assert_cmpfloat_with_epsilon(plenum_span_share(visible, 21600), 0.5, 0.01);

    drag(plots, point, point_of(plots, 24600, 3));
    g_assert_cmpfloat_with_epsilon(plenum_figure_visible(plots->figure).low, visible.low - 3000,
                                   60);
    g_assert_cmpfloat(plenum_view_state_time(state), ==, 43200);
    point = point_of(plots, 19800, 3);
    driver_click_at(plots->area, point.x, point.y);
    g_assert_cmpfloat(plenum_view_state_time(state), ==, 19800);
    driver_screenshot(plots->area, "plots-zoomed");

    driver_click_on(GTK_WIDGET(plots), "plots.zoom-fit");
    g_assert_cmpfloat(plenum_span_length(plenum_figure_visible(plots->figure)), ==, 43200);
    gtk_widget_grab_focus(plots->area);
    driver_keys("plus plus minus");
    g_assert_cmpfloat_with_epsilon(plenum_span_length(plenum_figure_visible(plots->figure)), 21600,
                                   1e-6);
}

static void test_drag_row(void)
{
    PlenumViewState *state = simulated();
    PlenumEditor *editor = plenum_view_state_editor(state);
    PlenumPlots *plots = show(state);
    PlenumPoint line = point_of(plots, 32400, 6), lower = point_of(plots, 32400, 3);
    driver_click_at(plots->area, line.x, line.y);
    g_assert_cmpfloat(plenum_view_state_time(state), ==, 32400);
    driver_xdotool("mousedown 1");
    driver_move(plots->area, lower.x, lower.y);
    driver_keys("Escape");
    driver_xdotool("mouseup 1");
    g_assert_false(plenum_editor_is_modified(editor));

    drag(plots, line, lower);
    g_assert_cmpfloat(sample_row(state, "rg", PLENUM_QUANTITY_Q_MAX, 23400)->value, ==, 3);
    assert_contains(driver_shown(GTK_WIDGET(plots)), "|Changed since this run|");
    drag(plots, point_of(plots, 23400, 7), point_of(plots, 28800, 7));
    g_assert_cmpfloat(sample_row(state, "rg", PLENUM_QUANTITY_Q_MAX, 28800)->value, ==, 3);
    driver_screenshot(plots->area, "plots-dragged");
    g_assert_true(plenum_editor_undo(editor) && plenum_editor_undo(editor));
    g_assert_false(plenum_editor_is_modified(editor));
}

static void test_read_only(void)
{
    g_autoptr(PlenumCase) input = sample_case();
    g_autoptr(PlenumViewState) state = g_object_new(PLENUM_TYPE_VIEW_STATE, NULL);
    plenum_view_state_set_input(state, input, plenum_case_scenario(input, 0));
    sample_simulate(state);
    PlenumPlots *plots = show(state);
    drag(plots, point_of(plots, 32400, 6), point_of(plots, 36000, 3));
    g_assert_cmpfloat(sample_row(state, "rg", PLENUM_QUANTITY_Q_MAX, 23400)->value, ==, 6);
    g_assert_cmpfloat(plenum_view_state_time(state), ==, 36000);
}

static void test_kinds(void)
{
    static const char *const buttons[] = {"Selection", "States", "Linepack", "Profile", "Errors"};
    static const char *const legends[] = {"inlet: ", "rg: p_in_min", "supply: ", "along the path",
                                          "Overlay a"};
    PlenumPlots *plots = show(simulated());
    for (PlenumPlotKind kind = G_N_ELEMENTS(buttons); kind-- > 0;) {
        driver_click_on(GTK_WIDGET(plots), buttons[kind]);
        g_assert_cmpint(plenum_plots_kind(plots), ==, kind);
        assert_contains(legend(plots), legends[kind]);
    }
}

static void test_many_strips(void)
{
    PlenumCase *input = build_station(PLENUM_ARC_REGULATOR);
    for (int i = 0; i < 40; i++) {
        g_autofree char *id = g_strdup_printf("valve %d", i);
        plenum_network_add_arc(input->network, id, PLENUM_ARC_VALVE, "a", "b");
        plenum_scenario_add_mode(plenum_case_scenario(input, 0), 0, id, PLENUM_MODE_CLOSED);
    }
    PlenumViewState *state = sample_state(input);
    sample_simulate(state);
    PlenumPlots *plots = show(state);
    driver_click_on(GTK_WIDGET(plots), "States");
    wait_until(gtk_widget_get_mapped(plots->scrollbar));
    driver_move(plots->area, 300, 100);
    driver_xdotool("click 5");
    driver_click_at(plots->area, 40, 15);
    g_assert_cmpstr(plenum_view_state_selection(state), ==, "valve 1");
    plenum_view_state_select(state, "valve 39");
    assert_contains(legend(plots), "valve 39: closed");
    driver_screenshot(plots->area, "plots-strips");

    gpointer weak[] = {plots};
    g_object_add_weak_pointer(G_OBJECT(plots), weak);
    gtk_window_destroy(GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(plots))));
    wait_until(!weak[0]);
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    g_test_add_func("/plots/cursor", test_cursor);
    g_test_add_func("/plots/zoom-and-pan", test_zoom_and_pan);
    g_test_add_func("/plots/drag-row", test_drag_row);
    g_test_add_func("/plots/read-only", test_read_only);
    g_test_add_func("/plots/kinds", test_kinds);
    g_test_add_func("/plots/many-strips", test_many_strips);
    return g_test_run();
}
