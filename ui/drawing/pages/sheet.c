#include "sheet-private.h"

#include "formats/text-file.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <glib/gi18n-lib.h>

#define POINTS_PER_PX 0.72
#define PIXELS_PER_PX 2 /* sharp enough for a slide or a printout */

gboolean plenum_sheet_format_of(const char *path, SheetFormat *format, GError **error)
{
    static const char *const endings[] = {
        [SHEET_PNG] = ".png", [SHEET_SVG] = ".svg", [SHEET_PDF] = ".pdf"};
    const char *ending = strrchr(path, '.');
    for (*format = SHEET_PNG; ending && *format <= SHEET_PDF; ++*format)
        if (g_ascii_strcasecmp(ending, endings[*format]) == 0)
            return TRUE;
    g_autofree char *name = g_filename_display_name(path);
    return plenum_fail(error, PLENUM_ERROR_INPUT,
                       _("%s: the name of a picture must end in .png, .svg or .pdf."), name);
}

static cairo_status_t append(void *bytes, const unsigned char *data, unsigned int length)
{
    g_string_append_len(bytes, (const char *)data, length);
    return CAIRO_STATUS_SUCCESS;
}

static cairo_surface_t *new_surface(Sheet *sheet, double width, double height, const char *title)
{
    if (sheet->format == SHEET_PNG)
        return cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)width, (int)height);
    if (sheet->format == SHEET_SVG)
        return cairo_svg_surface_create_for_stream(append, sheet->bytes, width, height);
    cairo_surface_t *pdf = cairo_pdf_surface_create_for_stream(append, sheet->bytes, width, height);
    g_autofree char *valid = g_utf8_make_valid(title ? title : "", -1);
    cairo_pdf_surface_set_metadata(pdf, CAIRO_PDF_METADATA_TITLE, valid);
    cairo_pdf_surface_set_metadata(pdf, CAIRO_PDF_METADATA_CREATOR, "Plenum " PLENUM_VERSION);
    return pdf;
}

/* Without hinting, text takes the same room in every format. */
static PangoContext *new_context(void)
{
    PangoContext *context = pango_font_map_create_context(pango_cairo_font_map_get_default());
    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    pango_cairo_context_set_font_options(context, options);
    cairo_font_options_destroy(options);
    pango_context_set_round_glyph_positions(context, FALSE);

    PangoFontDescription *font = pango_font_description_from_string("Cantarell, Sans");
    pango_context_set_font_description(context, font);
    pango_font_description_free(font);
    return context;
}

Sheet *plenum_sheet_new(SheetFormat format, double width, double height, const char *title)
{
    Sheet *sheet = g_new(Sheet, 1);
    *sheet = (Sheet){format, g_string_new(NULL), new_context()};
    double scale = format == SHEET_PNG ? PIXELS_PER_PX : POINTS_PER_PX;
    cairo_surface_t *surface = new_surface(sheet, width * scale, height * scale, title);
    cairo_t *cr = cairo_create(surface);
    cairo_surface_destroy(surface);
    cairo_scale(cr, scale, scale);

    sheet->painter = plenum_painter_begin(cr, sheet->context, FALSE);
    plenum_painter_use(&sheet->painter, PLENUM_COLOR_PAPER, 1);
    cairo_paint(cr);
    return sheet;
}

void plenum_sheet_free(Sheet *sheet)
{
    cairo_t *cr = sheet->painter.cr;
    plenum_painter_end(&sheet->painter);
    cairo_destroy(cr);
    g_object_unref(sheet->context);
    g_string_free(sheet->bytes, TRUE);
    g_free(sheet);
}

gboolean plenum_sheet_save(Sheet *sheet, const char *path, GError **error)
{
    cairo_surface_t *surface = cairo_get_target(sheet->painter.cr);
    cairo_status_t status = cairo_status(sheet->painter.cr);
    if (!status && sheet->format == SHEET_PNG)
        status = cairo_surface_write_to_png_stream(surface, append, sheet->bytes);
    cairo_surface_finish(surface);
    if (!status)
        status = cairo_surface_status(surface);
    if (!status)
        return plenum_text_file_write(path, sheet->bytes, error);

    g_autofree char *name = g_filename_display_name(path);
    return plenum_fail(error, PLENUM_ERROR_FAILED, _("%s could not be drawn: %s"), name,
                       cairo_status_to_string(status));
}
