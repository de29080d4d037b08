/* The plots without a window. With PLENUM_SCREENSHOTS set, each is also saved in that folder. */
#include "edit/operations.h"
#include "figure.h"
#include "path-private.h"
#include "sample.h"
#include "series-private.h"
#include "support/build.h"
#include "support/scratch.h"

#define WIDTH 800
#define HEIGHT 270

static void paint(PlenumFigure *figure, gboolean dark, int width, int height, const char *name)
{
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, width, height);
    cairo_t *cr = cairo_create(surface);
    PangoContext *context = pango_cairo_create_context(cr);
    g_auto(PlenumPainter) painter = plenum_painter_begin(cr, context, dark);
    plenum_painter_use(&painter, PLENUM_COLOR_PAPER, 1);
    cairo_paint(cr);
    plenum_figure_draw(figure, &painter, (cairo_rectangle_t){0, 0, width, height});
    g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
    if (name && g_getenv("PLENUM_SCREENSHOTS")) {
        g_autofree char *path = g_strdup_printf(
            "%s/figure-%s-%s.png", g_getenv("PLENUM_SCREENSHOTS"), name, dark ? "dark" : "light");
        cairo_surface_write_to_png(surface, path);
    }
    g_object_unref(context);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
}

/* Draws the figure, and returns its legend. */
static const char *look(PlenumFigure *figure, const char *name)
{
    for (int dark = 0; dark <= 1; dark++)
        paint(figure, dark, WIDTH, HEIGHT, name);
    char *text = plenum_figure_describe(figure);
    g_test_queue_free(text);
    return text;
}

static PlenumFigure *figure_of(PlenumViewState *state, PlenumPlotKind kind)
{
    PlenumFigure *figure = plenum_figure_new(state, kind);
    g_signal_connect_swapped(state, "changed", G_CALLBACK(plenum_figure_update), figure);
    g_test_queue_destroy((GDestroyNotify)plenum_figure_free, figure);
    return figure;
}

static PlenumViewState *simulated(PlenumCase *input, const char *selection, double time)
{
    PlenumViewState *state = sample_state(input);
    sample_simulate(state);
    sample_select(state, selection);
    plenum_view_state_set_time(state, time);
    return state;
}

static void add_limit(PlenumCase *input, const char *element, PlenumLimitQuantity quantity,
                      double from, double to, double min, double max)
{
    PlenumLimit limit = {g_intern_string(element), quantity, from, to, min, max};
    g_array_append_val(plenum_case_scenario(input, 0)->limits, limit);
}

static void test_thinning_keeps_peaks(void)
{
    g_autoptr(GArray) points = plenum_points_new();
    for (int i = 0; i <= 100000; i++)
        plenum_points_add(points, i, i == 31416 ? 9 : i == 31417 ? -7 : i == 60000 ? NAN : sin(i));
    g_autoptr(GArray) kept = plenum_points_thin(points, (PlenumSpan){0, 100000}, 200);
    g_assert_cmpuint(kept->len, <=, 4 * 202 + 1);
    g_assert_cmpfloat(plenum_points_value(kept, 31416), ==, 9);
    g_assert_cmpfloat(plenum_points_value(kept, 31417), ==, -7);
    g_assert_true(isnan(plenum_points_value(kept, 60000)));

    g_autoptr(GArray) cut = plenum_points_thin(points, (PlenumSpan){31416.25, 31416.5}, 200);
    g_assert_cmpuint(cut->len, ==, 2);
    g_assert_cmpfloat(plenum_points_get(cut, 0).y, ==, 5);
    g_assert_cmpfloat(plenum_points_get(cut, 1).y, ==, 1);
}

static void test_station(void)
{
    PlenumCase *input = sample_case();
    add_limit(input, "n_r", PLENUM_LIMIT_PRESSURE, 0, NAN, 43, NAN);
    add_limit(input, "n_r", PLENUM_LIMIT_PRESSURE, 21600, 32400, 46, 52);
    add_limit(input, "rg", PLENUM_LIMIT_FLOW, 0, NAN, NAN, 13);
    PlenumViewState *state = simulated(input, "rg", 30240);
    PlenumFigure *figure = figure_of(state, PLENUM_PLOT_ELEMENTS);
    const char *text = look(figure, "station");
    assert_contains(text, "inlet: 53.0 bar\n");
    assert_contains(text, "outlet limits: 46.0 … 52.0 bar\n");
    assert_contains(text, "p_out_min: 47.5 bar\n");
    assert_contains(text, "flow limits: ≤ 13.0 kg/s\n");
    assert_contains(text, "State: p_in_min");

    PlenumPoint early = sample_point(figure, 1, 1810, 0);
    plenum_figure_hover(figure, &early);
    text = look(figure, NULL);
    assert_contains(text, "flow: 9.0 kg/s\n");
    assert_contains(text, "outlet limits: ≥ 43.0 bar\n");
    assert_contains(text, "State: q_max");

    plenum_figure_hover(figure, NULL);
    plenum_view_state_set_units(state, PLENUM_PRESSURE_MPA, PLENUM_FLOW_1000_NM3_PER_H);
    assert_contains(look(figure, "units"), "inlet: 5.30 MPa\n");
}

static void test_difference_and_ratio(void)
{
    PlenumCase *input = build_station(PLENUM_ARC_COMPRESSOR);
    build_row(input, 0, "town", PLENUM_QUANTITY_INFLOW, -20);
    build_row(input, 0, "e", PLENUM_QUANTITY_RATIO_MAX, 1.2);
    build_row(input, 0, "e", PLENUM_QUANTITY_DP_MAX, 15);
    build_row(input, 1800, "e", PLENUM_QUANTITY_DP_MAX, 5);
    const char *text =
        look(figure_of(simulated(input, "e", 900), PLENUM_PLOT_ELEMENTS), "compressor");
    assert_contains(text, "ratio: 1.20\nratio_max: 1.20\n");
    assert_contains(text, "dp_max: 15.0 bar\n");
}

static void test_many_elements(void)
{
    PlenumViewState *state = simulated(sample_case(), "n_in rg n_l pipe_r", 30240);
    const char *text = look(figure_of(state, PLENUM_PLOT_ELEMENTS), "many");
    assert_contains(text, "n_l: 53.0 bar\nn_r: ");
    assert_contains(text, "rg q_max: 6.0 kg/s\n");
    assert_contains(text, "n_in: 10.0 kg/s\n");
}

static void test_linepack_and_states(void)
{
    PlenumViewState *state = simulated(sample_case(), "rg", 1800);
    g_autofree char *tonnes = g_strdup_printf(
        "in the pipes: %d.", (int)(plenum_view_state_sample(state)->linepack / 1000));
    const char *text = look(figure_of(state, PLENUM_PLOT_LINEPACK), "linepack");
    assert_contains(text, tonnes);
    assert_contains(text, "supply: 10.0 kg/s\ndemand: 10.0 kg/s");
    g_assert_cmpstr(look(figure_of(state, PLENUM_PLOT_STATES), "states"), ==, "rg: q_max");
}

static void assert_path(PlenumViewState *state, const char *selection, const char *expected)
{
    sample_select(state, selection);
    g_autoptr(GArray) steps =
        plenum_path_find(plenum_view_state_network(state), plenum_view_state_scenario(state),
                         plenum_view_state_selected(state));
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint i = 0; i < steps->len; i++) {
        PlenumStep step = g_array_index(steps, PlenumStep, i);
        g_string_append_printf(text, i ? " %s %s" : "%s%s", i ? step.arc : "", step.node);
    }
    g_assert_cmpstr(text->str, ==, expected);
}

static void test_paths(void)
{
    PlenumCase *input = build_case("s a b town island");
    build_pipe(input, "long", "s", "town")->length = 50000;
    build_pipe(input, "sa", "s", "a");
    build_pipe(input, "ba", "b", "a");
    build_pipe(input, "bt", "b", "town");
    build_row(input, 0, "s", PLENUM_QUANTITY_PRESSURE, 60);
    build_row(input, 0, "town", PLENUM_QUANTITY_INFLOW, -5);
    PlenumViewState *state = sample_state(input);
    assert_path(state, "town s", "town bt b ba a sa s");
    assert_path(state, "s long", "s long town");
    assert_path(state, "a s b", "a sa s sa a ba b");
    assert_path(state, "a", "s sa a ba b bt town");
    assert_path(state, "ba", "s sa a ba b bt town");
    assert_path(state, "s island", "");
}

static void test_profile(void)
{
    PlenumCase *input = sample_case();
    add_limit(input, "n_out", PLENUM_LIMIT_PRESSURE, 0, NAN, 45, 54);
    PlenumViewState *state = simulated(input, "n_out n_in", 30240);
    PlenumFigure *figure = figure_of(state, PLENUM_PLOT_PROFILE);
    look(figure, NULL);
    g_assert_cmpfloat(plenum_figure_extent(figure).high, ==, 20000);
    PlenumPoint upstream = sample_point(figure, 0, 10500, 50);
    plenum_figure_hover(figure, &upstream);
    assert_contains(look(figure, "profile"), "at 08:24: 53.0 bar\n");
    plenum_view_state_set_time(state, 0);
    assert_contains(look(figure, NULL), "at 00:00: 50.0 bar\n");
}

static void set_demand(PlenumViewState *state, double flow)
{
    GArray *timeline = plenum_view_state_begin_edit(state, "", NULL)->timeline;
    g_array_index(timeline, PlenumRow, 1).value = -flow;
    g_array_index(timeline, PlenumRow, 6).value = 8;
    plenum_view_state_commit(state);
}

static void test_overlay(void)
{
    PlenumViewState *state = simulated(sample_case(), "rg", 1800);
    PlenumFigure *errors = figure_of(state, PLENUM_PLOT_ERRORS);
    assert_contains(look(errors, NULL), "Overlay a second run");
    plenum_view_state_set_overlay(state, plenum_view_state_result(state), "Run 1");
    set_demand(state, 9.8);
    sample_simulate(state);

    const char *text = look(figure_of(state, PLENUM_PLOT_ELEMENTS), "overlay");
    assert_contains(text, "Run 1\n");
    assert_contains(text, "flow: 8.0 (9.0) kg/s\nq_max: 8.0 (9.0) kg/s\n");
    assert_contains(text, "p_in_min: 48.0 bar\n");
    /* 8 against 9 kg/s, but for the seconds in which the regulator closes to them. */
    assert_contains(look(errors, "errors"), "rg: -11.");
}

/* The result's indices are no longer those of the network. */
static void test_stale_result(void)
{
    PlenumViewState *state = simulated(sample_case(), "rg", 30240);
    PlenumCase *draft;
    plenum_view_state_begin_edit(state, "", &draft);
    g_autoptr(GPtrArray) doomed = g_ptr_array_new();
    g_ptr_array_add(doomed, (gpointer) "n_in");
    plenum_edit_delete(draft, doomed);
    plenum_edit_add_node(draft, "new", 0, 0, NULL);
    plenum_edit_add_arc(draft, "valve", PLENUM_ARC_VALVE, "new", "n_l", NULL);
    plenum_view_state_commit(state);

    assert_contains(look(figure_of(state, PLENUM_PLOT_ELEMENTS), "stale"), "inlet: 53.0 bar\n");
    plenum_view_state_set_overlay(state, plenum_view_state_result(state), "same");
    for (PlenumPlotKind kind = 0; kind <= PLENUM_PLOT_ERRORS; kind++) {
        PlenumFigure *figure = figure_of(state, kind);
        const char *const selections[] = {"new", "valve", "new n_out", "rg valve n_l", ""};
        for (guint i = 0; i < G_N_ELEMENTS(selections); i++) {
            sample_select(state, selections[i]);
            paint(figure, FALSE, 1 + 100 * i, 1 + 40 * i, NULL);
            g_assert_null(strstr(look(figure, NULL), "valve:"));
        }
    }
}

static void test_growing_result(void)
{
    PlenumViewState *state = sample_state(sample_case());
    PlenumFigure *figure = figure_of(state, PLENUM_PLOT_ELEMENTS);
    assert_contains(look(figure, "no-result"), "q_max: 9.0 kg/s");
    g_autoptr(PlenumRun) run =
        plenum_run_new(plenum_view_state_case(state), plenum_view_state_scenario(state), NULL);
    for (int hour = 0; hour <= 4; hour++) {
        g_assert_true(plenum_run_advance(run, hour * 3600, NULL, NULL));
        plenum_view_state_set_result(state, plenum_run_result(run));
        g_assert_cmpstr(look(figure, "live"), ==,
                        look(figure_of(state, PLENUM_PLOT_ELEMENTS), NULL));
    }
    assert_contains(look(figure, NULL), "outlet: 47.0 bar");
}

static void test_zoom(void)
{
    PlenumFigure *figure = figure_of(simulated(sample_case(), "rg", 0), PLENUM_PLOT_ELEMENTS);
    look(figure, NULL);
    PlenumPoint point = sample_point(figure, 0, 10800, 50);
    plenum_figure_zoom(figure, 4, &point);
    g_assert_cmpfloat_with_epsilon(plenum_figure_visible(figure).low, 8100, 1e-6);
    g_assert_cmpfloat_with_epsilon(plenum_figure_visible(figure).high, 18900, 1e-6);
    look(figure, "zoomed");
    plenum_figure_pan(figure, 100);
    g_assert_cmpfloat_with_epsilon(plenum_figure_visible(figure).high, 43200, 1e-6);
    plenum_figure_show_cursor(figure);
    g_assert_cmpfloat(plenum_figure_visible(figure).low, ==, 0);
    plenum_figure_zoom(figure, 1e9, NULL);
    g_assert_cmpfloat(plenum_figure_visible(figure).high, ==, 60);
    look(figure, NULL);
    plenum_figure_zoom(figure, 1e-9, NULL);
    g_assert_false(plenum_figure_is_zoomed(figure));

    /* The far target of 100 bar comes into sight. */
    point.x = 30;
    plenum_figure_zoom(figure, 0.1, &point);
    g_assert_cmpfloat(sample_point(figure, 0, 0, 100).y, >, 0);
}

static PlenumRow drag(PlenumFigure *figure, PlenumPoint from, PlenumPoint to)
{
    PlenumRow row;
    g_assert_true(plenum_figure_begin_drag(figure, from));
    plenum_figure_drag_to(figure, to);
    look(figure, "drag");
    g_assert_cmpint(plenum_figure_end_drag(figure, &row), >=, 0);
    return row;
}

static void test_drag(void)
{
    PlenumViewState *state = simulated(sample_case(), "rg", 0);
    PlenumFigure *figure = figure_of(state, PLENUM_PLOT_ELEMENTS);
    look(figure, NULL);
    PlenumPoint line = sample_point(figure, 1, 30000, 6), step = sample_point(figure, 0, 23400, 43);
    g_assert_cmpfloat(drag(figure, line, sample_point(figure, 1, 0, -50)).value, ==, 0);
    g_assert_cmpfloat(drag(figure, step, sample_point(figure, 0, 19900, 0)).time, ==, 19800);
    g_assert_cmpfloat(drag(figure, step, sample_point(figure, 0, 40000, 0)).time, ==, 24900);
    PlenumRow row = drag(figure, line, sample_point(figure, 1, 31000, 3.03));
    g_assert_cmpfloat(row.value, ==, 3);
    g_assert_cmpfloat(row.time, ==, 23400);
    g_assert_false(plenum_figure_begin_drag(figure, sample_point(figure, 1, 30000, 2)));

    g_assert_true(plenum_figure_begin_drag(figure, line));
    plenum_figure_drag_to(figure, step);
    set_demand(state, 9);
    g_assert_cmpint(plenum_figure_end_drag(figure, &row), ==, -1);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/figure/thinning-keeps-peaks", test_thinning_keeps_peaks);
    g_test_add_func("/figure/station", test_station);
    g_test_add_func("/figure/difference-and-ratio", test_difference_and_ratio);
    g_test_add_func("/figure/many-elements", test_many_elements);
    g_test_add_func("/figure/linepack-and-states", test_linepack_and_states);
    g_test_add_func("/figure/paths", test_paths);
    g_test_add_func("/figure/profile", test_profile);
    g_test_add_func("/figure/overlay", test_overlay);
    g_test_add_func("/figure/stale-result", test_stale_result);
    g_test_add_func("/figure/growing-result", test_growing_result);
    g_test_add_func("/figure/zoom", test_zoom);
    g_test_add_func("/figure/drag", test_drag);
    return g_test_run();
}
