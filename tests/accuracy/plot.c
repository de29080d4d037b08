#include "plot.h"

#include "axis.h"
#include "model/network.h"
#include "painter.h"

#define WIDTH 720 /* px */
#define HEIGHT 280
#define LEFT 60
#define RIGHT (WIDTH - 20)
#define TOP 50
#define BOTTOM (HEIGHT - 44)

typedef struct {
    const char *label; /* interned */
    PlotMark mark;
    GArray *points; /* PlenumPoint */
} Series;

struct Plot {
    const char *name;
    const char *x_label;
    const char *y_label;
    PlenumSpan x;
    PlenumSpan y;
    Series series[PLENUM_N_HUES];
    guint count;
};

Plot *plot_new(const char *name, const char *x_label, const char *y_label)
{
    return g_memdup2(&(Plot){name, x_label, y_label, PLENUM_SPAN_EMPTY, PLENUM_SPAN_EMPTY},
                     sizeof(Plot));
}

void plot_add(Plot *plot, const char *label, PlotMark mark, double x, double y)
{
    guint index = 0;
    while (index < plot->count && !g_str_equal(plot->series[index].label, label))
        index++;
    g_assert_cmpuint(index, <, G_N_ELEMENTS(plot->series));
    if (index == plot->count)
        plot->series[plot->count++] =
            (Series){g_intern_string(label), mark, g_array_new(FALSE, FALSE, sizeof(PlenumPoint))};
    g_array_append_vals(plot->series[index].points, &(PlenumPoint){x, y}, 1);
    plenum_span_include(&plot->x, x);
    plenum_span_include(&plot->y, y);
}

static double across(const Plot *plot, double x)
{
    return LEFT + (RIGHT - LEFT) * plenum_span_share(plot->x, x);
}

static double down(const Plot *plot, double y)
{
    return BOTTOM + (TOP - BOTTOM) * plenum_span_share(plot->y, y);
}

static void paint_axes(const Plot *plot, const PlenumPainter *painter)
{
    for (gboolean is_y = FALSE; is_y <= TRUE; is_y++) {
        PlenumTicks ticks = plenum_axis_value_ticks(is_y ? plot->y : plot->x, is_y ? 6 : 10);
        for (guint i = 0; i < ticks.count; i++) {
            double value = plenum_ticks_get(ticks, i);
            double x = is_y ? LEFT : across(plot, value), y = is_y ? down(plot, value) : BOTTOM;
            g_autofree char *text = g_strdup_printf("%g", value + 0.0);
            plenum_painter_use(painter, PLENUM_COLOR_GRID, 1);
            plenum_painter_line(painter, x, y, is_y ? RIGHT : x, is_y ? y : TOP);
            plenum_painter_use(painter, PLENUM_COLOR_INK, 1);
            plenum_painter_text(painter, text, is_y ? x - 6 : x, is_y ? y : y + 12, is_y ? 1 : 0.5);
        }
    }
    plenum_painter_text(painter, plot->x_label, RIGHT, HEIGHT - 12, 1);
    plenum_painter_text(painter, plot->y_label, 8, 14, 0);
}

static void paint_series(const Plot *plot, const Series *series, cairo_t *cr)
{
    cairo_new_path(cr);
    for (guint i = 0; i < series->points->len; i++) {
        PlenumPoint point = g_array_index(series->points, PlenumPoint, i);
        if (series->mark == PLOT_LINE) {
            cairo_line_to(cr, across(plot, point.x), down(plot, point.y));
        } else {
            cairo_new_sub_path(cr);
            cairo_arc(cr, across(plot, point.x), down(plot, point.y), 2.5, 0, 2 * G_PI);
        }
    }
    cairo_set_line_width(cr, 1.5);
    cairo_stroke(cr);
}

static void paint(const Plot *plot, cairo_t *cr)
{
    PangoContext *context = pango_cairo_create_context(cr);
    g_auto(PlenumPainter) painter = plenum_painter_begin(cr, context, FALSE);
    g_object_unref(context);
    plenum_painter_use(&painter, PLENUM_COLOR_PAPER, 1);
    cairo_paint(cr);
    paint_axes(plot, &painter);
    double x = LEFT;
    for (guint i = 0; i < plot->count; i++) {
        const Series *series = &plot->series[i];
        g_autofree char *key =
            g_strconcat(series->mark == PLOT_LINE ? "— " : "○ ", series->label, NULL);
        plenum_painter_use(&painter, (PlenumColor)i, 1);
        plenum_painter_text(&painter, key, x, TOP - 16, 0);
        x += plenum_painter_text_width(&painter, key) + 18;
        paint_series(plot, series, cr);
    }
}

void plot_finish(Plot *plot)
{
    const char *folder = g_getenv("PLENUM_ACCURACY_PLOTS");
    if (folder) {
        plot->x = plenum_span_at_least(plot->x, 1.02 * plenum_span_length(plot->x));
        plot->y = plenum_span_at_least(plot->y, 1.1 * plenum_span_length(plot->y));
        g_autofree char *path = g_strdup_printf("%s/accuracy-%s.png", folder, plot->name);
        cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, WIDTH, HEIGHT);
        cairo_t *cr = cairo_create(surface);
        paint(plot, cr);
        g_assert_cmpint(cairo_surface_write_to_png(surface, path), ==, CAIRO_STATUS_SUCCESS);
        cairo_destroy(cr);
        cairo_surface_destroy(surface);
    }
    for (guint i = 0; i < plot->count; i++)
        g_array_unref(plot->series[i].points);
    g_free(plot);
}
