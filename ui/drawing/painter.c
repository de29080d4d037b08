#include "painter.h"

#define FONT_SIZE 12 /* px */

PlenumPainter plenum_painter_begin(cairo_t *cr, PangoContext *context, gboolean dark)
{
    PangoLayout *layout = pango_layout_new(context);
    PangoFontDescription *font = pango_font_description_new();
    pango_font_description_set_absolute_size(font, FONT_SIZE * PANGO_SCALE);
    pango_layout_set_font_description(layout, font);
    pango_font_description_free(font);
    pango_layout_set_ellipsize(layout, PANGO_ELLIPSIZE_MIDDLE);
    return (PlenumPainter){cr, layout, dark};
}

void plenum_painter_end(PlenumPainter *painter)
{
    g_clear_object(&painter->layout);
}

static void use_blend(cairo_t *cr, guint32 from, guint32 to, double share, double opacity)
{
    double rgb[3];
    for (int i = 0; i < 3; i++) {
        int shift = 16 - 8 * i;
        rgb[i] = ((from >> shift & 0xff) * (1 - share) + (to >> shift & 0xff) * share) / 255;
    }
    cairo_set_source_rgba(cr, rgb[0], rgb[1], rgb[2], opacity);
}

void plenum_painter_use(const PlenumPainter *painter, PlenumColor color, double opacity)
{
    static const guint32 light_and_dark[][2] = {
        [PLENUM_COLOR_BLUE] = {0x0072b2, 0x56b4e9},
        [PLENUM_COLOR_VERMILION] = {0xd55e00, 0xf5853a},
        [PLENUM_COLOR_GREEN] = {0x009e73, 0x2cc49a},
        [PLENUM_COLOR_PURPLE] = {0xb8608f, 0xcc79a7},
        [PLENUM_COLOR_ORANGE] = {0xe69f00, 0xf0e442},
        [PLENUM_COLOR_INK] = {0x2e2e2e, 0xeeeeee},
        [PLENUM_COLOR_DIM] = {0x6e6e6e, 0xa5a5a5},
        [PLENUM_COLOR_GRID] = {0xe4e4e4, 0x383838},
        [PLENUM_COLOR_PAPER] = {0xffffff, 0x1e1e1e},
    };
    use_blend(painter->cr, light_and_dark[color][painter->dark], 0, 0, opacity);
}

void plenum_painter_use_scale(const PlenumPainter *painter, double fraction)
{
    /* Each style leaves out the end that would vanish against its background. */
    static const guint32 light_and_dark[][2] = {{0x440154, 0x6a5acd},
                                                {0x3e4a89, 0x3585b5},
                                                {0x26828e, 0x22a884},
                                                {0x35b779, 0x7ad151},
                                                {0xb5cf1f, 0xfde725}};
    const guint last = G_N_ELEMENTS(light_and_dark) - 1;
    double place = CLAMP(fraction, 0, 1) * last;
    guint stop = MIN((guint)place, last - 1);
    use_blend(painter->cr, light_and_dark[stop][painter->dark],
              light_and_dark[stop + 1][painter->dark], place - stop, 1);
}

void plenum_painter_line(const PlenumPainter *painter, double x0, double y0, double x1, double y1)
{
    cairo_move_to(painter->cr, x0, y0);
    cairo_line_to(painter->cr, x1, y1);
    cairo_stroke(painter->cr);
}

double plenum_painter_text_width(const PlenumPainter *painter, const char *text)
{
    int width;
    pango_layout_set_text(painter->layout, text, -1);
    pango_layout_get_pixel_size(painter->layout, &width, NULL);
    return width;
}

void plenum_painter_text(const PlenumPainter *painter, const char *text, double x, double y,
                         double alignment)
{
    int width, height;
    pango_layout_set_text(painter->layout, text, -1);
    pango_layout_get_pixel_size(painter->layout, &width, &height);
    cairo_move_to(painter->cr, (int)(x - alignment * width), (int)(y - height / 2.0));
    pango_cairo_show_layout(painter->cr, painter->layout);
    cairo_new_path(painter->cr);
}

void plenum_painter_text_within(const PlenumPainter *painter, const char *text, double x, double y,
                                double width)
{
    pango_layout_set_width(painter->layout, (int)(MAX(width, 1) * PANGO_SCALE));
    plenum_painter_text(painter, text, x, y, 0);
    pango_layout_set_width(painter->layout, -1);
}
