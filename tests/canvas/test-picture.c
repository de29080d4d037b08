/* Reads the pixels of the map, which is drawn without GTK. */
#include "edit/operations.h"
#include "map-drawing.h"
#include "marks.h"
#include "readings.h"
#include "support/build.h"

#define WIDTH 800
#define HEIGHT 300
#define GREY 0x6e6e6e
#define VERMILION 0xd55e00
#define LOWEST 0x440154
#define HIGHEST 0xb5cf1f

static PlenumViewState *open_simulated(void)
{
    PlenumCase *input = build_station(PLENUM_ARC_REGULATOR);
    build_row(input, 0, "e", PLENUM_QUANTITY_P_OUT_MAX, 40);
    build_row(input, 0, "town", PLENUM_QUANTITY_INFLOW, -10);
    PlenumLimit limit = {g_intern_string("b"), PLENUM_LIMIT_PRESSURE, 3600, NAN, 45, NAN};
    g_array_append_val(plenum_case_scenario(input, 0)->limits, limit);
    g_autoptr(PlenumResult) result = simulate_first(input);
    g_autoptr(PlenumEditor) editor = plenum_editor_new(input);
    PlenumViewState *state = g_object_new(PLENUM_TYPE_VIEW_STATE, NULL);
    plenum_view_state_set_editor(state, editor);
    plenum_view_state_set_result(state, result);
    plenum_view_state_select(state, NULL);
    return state;
}

/* The colour at so many px from an element. */
static guint32 color_at(PlenumViewState *state, const char *id, int dx, int dy)
{
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, WIDTH, HEIGHT);
    cairo_t *cr = cairo_create(image);
    PangoContext *context = pango_cairo_create_context(cr);
    g_auto(PlenumPainter) painter = plenum_painter_begin(cr, context, FALSE);
    g_object_unref(context);
    g_autoptr(PlenumMap) map = plenum_map_new(plenum_view_state_network(state));
    g_auto(PlenumPressureScale) scale = {0};
    PlenumPoint point;
    plenum_map_fit(map, WIDTH, HEIGHT);
    plenum_map_draw(map, &painter, state,
                    plenum_pressure_scale_follow(&scale, plenum_view_state_result(state)), WIDTH,
                    HEIGHT);
    plenum_marks_draw_problems(map, &painter, state, WIDTH, HEIGHT);
    g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
    g_assert_true(plenum_map_locate(map, id, &point));
    cairo_surface_flush(image);
    guint32 color = ((const guint32 *)cairo_image_surface_get_data(
        image))[((int)point.y + dy) * WIDTH + (int)point.x + dx];
    cairo_destroy(cr);
    cairo_surface_destroy(image);
    return color & 0xffffff;
}

static void test_pressure_state_and_alarm(void)
{
    g_autoptr(PlenumViewState) state = open_simulated();
    g_assert_cmphex(color_at(state, "s", 0, 0), ==, HIGHEST);
    g_assert_cmphex(color_at(state, "town", 0, 0), ==, LOWEST);
    g_assert_cmphex(color_at(state, "e", -4, 0), ==, VERMILION);
    g_assert_cmphex(color_at(state, "b", 0, -11), ==, VERMILION);
    plenum_view_state_set_time(state, 0);
    g_assert_cmphex(color_at(state, "b", 0, -11), !=, VERMILION);
}

/* Deleting the first node shifts every index, and leaves the rest without a pressure level. */
static void test_after_edits(void)
{
    g_autoptr(PlenumViewState) state = open_simulated();
    g_assert_cmphex(color_at(state, "a", 7, -12), !=, VERMILION);
    PlenumCase *draft;
    plenum_view_state_begin_edit(state, "Edit", &draft);
    plenum_edit_delete(draft, &(GPtrArray){(gpointer[]){(gpointer) "s"}, 1});
    const char *added = plenum_edit_split_pipe(draft, "p2", 0.5, NULL);
    plenum_view_state_commit(state);

    g_assert_cmphex(color_at(state, "town", 0, 0), ==, LOWEST);
    g_assert_cmphex(color_at(state, added, 0, 0), ==, GREY);
    g_assert_cmphex(color_at(state, "e", -4, 0), ==, VERMILION);
    g_assert_cmphex(color_at(state, "a", 7, -12), ==, VERMILION);
    PlenumReadings readings = plenum_readings_at_cursor(state);
    g_assert_true(
        isnan(plenum_readings_flow(&readings, plenum_network_find_arc(readings.shown, "p2"))));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/picture/pressure-state-and-alarm", test_pressure_state_and_alarm);
    g_test_add_func("/picture/after-edits", test_after_edits);
    return g_test_run();
}
