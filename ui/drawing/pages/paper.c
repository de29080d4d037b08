#include "paper-private.h"

#include "formats/text-file.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <glib/gi18n-lib.h>

#define POINTS_PER_PX 0.72
#define PIXELS_PER_PX 2 /* sharp enough for a slide or a printout */

gboolean plenum_paper_format_of(const char *path, PaperFormat *format, GError **error)
{
    static const char *const endings[] = {
        [PAPER_PNG] = ".png", [PAPER_SVG] = ".svg", [PAPER_PDF] = ".pdf"};
    const char *ending = strrchr(path, '.');
    for (*format = PAPER_PNG; ending && *format <= PAPER_PDF; ++*format)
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

static cairo_surface_t *new_surface(Paper *paper, double width, double height, const char *title)
{
    if (paper->format == PAPER_PNG)
        return cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)width, (int)height);
    if (paper->format == PAPER_SVG)
        return cairo_svg_surface_create_for_stream(append, paper->bytes, width, height);
    cairo_surface_t *pdf = cairo_pdf_surface_create_for_stream(append, paper->bytes, width, height);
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

Paper *plenum_paper_new(PaperFormat format, double width, double height, const char *title)
{
    Paper *paper = g_new(Paper, 1);
    *paper = (Paper){format, g_string_new(NULL), new_context()};
    double scale = format == PAPER_PNG ? PIXELS_PER_PX : POINTS_PER_PX;
    cairo_surface_t *surface = new_surface(paper, width * scale, height * scale, title);
    cairo_t *cr = cairo_create(surface);
    cairo_surface_destroy(surface);
    cairo_scale(cr, scale, scale);

    paper->painter = plenum_painter_begin(cr, paper->context, FALSE);
    plenum_painter_use(&paper->painter, PLENUM_COLOR_PAPER, 1);
    cairo_paint(cr);
    return paper;
}

void plenum_paper_free(Paper *paper)
{
    cairo_t *cr = paper->painter.cr;
    plenum_painter_end(&paper->painter);
    cairo_destroy(cr);
    g_object_unref(paper->context);
    g_string_free(paper->bytes, TRUE);
    g_free(paper);
}

gboolean plenum_paper_save(Paper *paper, const char *path, GError **error)
{
    cairo_surface_t *surface = cairo_get_target(paper->painter.cr);
    cairo_status_t status = cairo_status(paper->painter.cr);
    if (!status && paper->format == PAPER_PNG)
        status = cairo_surface_write_to_png_stream(surface, append, paper->bytes);
    cairo_surface_finish(surface);
    if (!status)
        status = cairo_surface_status(surface);
    if (!status)
        return plenum_text_file_write(path, paper->bytes, error);

    g_autofree char *name = g_filename_display_name(path);
    return plenum_fail(error, PLENUM_ERROR_FAILED, _("%s could not be drawn: %s"), name,
                       cairo_status_to_string(status));
}
