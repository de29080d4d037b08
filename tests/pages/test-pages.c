#include "pages.h"
#include "pdf-text.h"
#include "simulate/run.h"
#include "support/build.h"
#include "support/busy-day.h"
#include "support/files.h"
#include "support/scratch.h"

#include <math.h>

/* The outlet is raised from 40 to 45 bar at 01:00, half an hour after a limit asks for 44. */
static PlenumCase *build_day(const char *station)
{
    PlenumCase *input = build_case("s a b town");
    plenum_network_add_arc(input->network, station, PLENUM_ARC_REGULATOR, "a", "b")->capacity = 40;
    build_pipe(input, "p1", "s", "a");
    build_pipe(input, "p2", "b", "town");
    build_row(input, 0, "s", PLENUM_QUANTITY_PRESSURE, 60);
    build_row(input, 0, "town", PLENUM_QUANTITY_INFLOW, -10);
    build_row(input, 0, station, PLENUM_QUANTITY_P_OUT_MAX, 40);
    build_row(input, 3600, station, PLENUM_QUANTITY_P_OUT_MAX, 45);
    PlenumLimit limit = {g_intern_string("b"), PLENUM_LIMIT_PRESSURE, 1800, NAN, 44, NAN};
    g_array_append_val(plenum_case_scenario(input, 0)->limits, limit);
    return input;
}

static PlenumViewState *simulate(const PlenumCase *input, const PlenumUnits *units)
{
    g_autoptr(PlenumResult) result = simulate_first(input);
    return plenum_pages_state_new(result, units);
}

static const char *report_of(PlenumViewState *state, const char *name)
{
    const char *path = scratch_path(name);
    g_autoptr(GError) error = NULL;
    plenum_pages_write_report(state, path, &error);
    g_assert_no_error(error);
    return pdf_text(path);
}

static guint count(const char *text, const char *part)
{
    guint found = 0;
    for (; (text = strstr(text, part)); text++)
        found++;
    return found;
}

static guint count_coloured_pixels(const char *path)
{
    cairo_surface_t *image = cairo_image_surface_create_from_png(path);
    g_assert_cmpint(cairo_image_surface_get_width(image), ==, 2400);
    const guchar *pixel = cairo_image_surface_get_data(image);
    guint coloured = 0;
    for (int i = 0; i < 2400 * cairo_image_surface_get_height(image); i++, pixel += 4)
        coloured += pixel[1] != pixel[2];
    cairo_surface_destroy(image);
    return coloured;
}

static void test_pictures(void)
{
    g_autoptr(PlenumCase) input = build_day("gate");
    g_autoptr(PlenumViewState) state = simulate(input, NULL);
    const char *png = scratch_path("a.PNG"), *svg = scratch_path("a.svg");
    const char *pdf = scratch_path("a.pdf");

    g_assert_true(plenum_pages_write_network(state, png, NULL));
    g_assert_cmpuint(count_coloured_pixels(png), >, 3000);
    g_assert_true(plenum_pages_write_network(state, svg, NULL));
    assert_contains(text_of_file(svg), "</svg>");
    g_assert_true(plenum_pages_write_network(state, pdf, NULL));
    assert_contains(pdf_text(pdf), "town");

    g_assert_true(plenum_pages_write_plots(state, PLENUM_PLOT_ELEMENTS, png, NULL));
    g_assert_cmpuint(count_coloured_pixels(png), >, 3000);
    g_assert_true(plenum_pages_write_plots(state, PLENUM_PLOT_ELEMENTS, pdf, NULL));
    assert_contains(pdf_text(pdf), "45.0 bar");
}

static void test_refusals(void)
{
    g_autoptr(PlenumCase) input = build_day("gate");
    g_autoptr(PlenumViewState) state = simulate(input, NULL);
    const char *old = scratch_write("old.jpg", "old", -1);
    g_autoptr(GError) ending = NULL, report = NULL, folder = NULL, empty = NULL;

    g_assert_false(plenum_pages_write_network(state, old, &ending));
    assert_contains(ending->message, "old.jpg: the name of a picture must end in");
    g_assert_false(plenum_pages_write_report(state, old, &report));
    assert_contains(report->message, "must end in .pdf");
    g_assert_cmpstr(text_of_file(old), ==, "old");
    g_assert_false(plenum_pages_write_report(state, scratch_path("missing/a.pdf"), &folder));
    assert_contains(folder->message, "missing/a.pdf");

    plenum_view_state_set_result(state, NULL);
    g_assert_false(plenum_pages_write_report(state, scratch_path("a.pdf"), &empty));
    assert_contains(empty->message, "Simulate first");
    g_assert_true(plenum_pages_write_network(state, scratch_path("a.pdf"), NULL));
}

static void test_report(void)
{
    g_autoptr(PlenumCase) input = build_day("gate");
    g_autoptr(PlenumViewState) state = simulate(input, &(PlenumUnits){PLENUM_PRESSURE_BARG});
    const char *text = report_of(state, "report.pdf");
    assert_contains(text, "Changes to make: 1. Alarms: 1.");
    assert_contains(text, "The Network at 02:00");
    assert_contains(text, "01:00 gate maximum outlet pressure 38.99 barg 43.99 barg");
    assert_contains(text, "00:30 01:03 b at least 42.99 barg 38.9");
    assert_contains(text, "Pressure and Flow of gate");
    assert_contains(text, "Pressure and Flow of b");
    g_assert_null(strstr(text, " bar "));
}

static void test_names_stay_text(void)
{
    g_autoptr(PlenumCase) input = build_day("<b>%s&");
    g_free(input->name);
    input->name = g_strdup("<i>Süd</i> &amp; %n");
    g_autoptr(PlenumViewState) state = simulate(input, NULL);
    const char *text = report_of(state, "names.pdf");
    assert_contains(text, input->name);
    assert_contains(text, "01:00 <b>%s& maximum");
    assert_contains(text, "Pressure and Flow of <b>%s&");
}

static void test_long_report(void)
{
    g_autoptr(PlenumCase) input = build_day("gate");
    for (guint i = 1; i <= 119; i++)
        build_row(input, 60 * i, "gate", PLENUM_QUANTITY_Q_MAX, 20 + i % 2);
    g_autoptr(PlenumViewState) state = simulate(input, NULL);
    const char *text = report_of(state, "long.pdf");
    g_assert_cmpuint(count(text, " gate maximum flow "), ==, 119);
    g_assert_cmpuint(count(text, "Time Element Setting Before After"), >=, 3);
    assert_contains(text, "Page 5");
}

static void test_gaslib(void)
{
    g_autofree char *folder = shared_file("data/gaslib/GasLib-582");
    if (!folder)
        return;
    g_autoptr(PlenumCase) input =
        import_gaslib(folder, "GasLib-582-v2.net", "nomination_cold_5.scn");
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    work_regulators(input, random);
    g_autoptr(PlenumViewState) state = simulate(input, NULL);
    const char *text = report_of(state, "gaslib.pdf");
    g_assert_cmpuint(count(text, "Pressure and Flow of "), ==, 11);
    assert_contains(text, "more elements are not plotted");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/pages/pictures", test_pictures);
    g_test_add_func("/pages/refusals", test_refusals);
    g_test_add_func("/pages/report", test_report);
    g_test_add_func("/pages/names-stay-text", test_names_stay_text);
    g_test_add_func("/pages/long-report", test_long_report);
    g_test_add_func("/pages/gaslib", test_gaslib);
    return g_test_run();
}
