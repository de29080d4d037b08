#include "booklet-private.h"

#include <glib/gi18n-lib.h>

/* In px. */
#define PAGE_WIDTH 827
#define PAGE_HEIGHT 1169
#define MARGIN 60
#define WIDTH (PAGE_WIDTH - 2 * MARGIN)
#define BOTTOM (PAGE_HEIGHT - MARGIN - 16)
#define GAP 8
#define PADDING 4        /* around a cell's text */
#define HEADING_ROOM 110 /* for a heading and the first lines under it */

#define CELL_LINES 8 /* at most, so that a row always fits a page */

typedef struct {
    int size; /* px */
    PangoWeight weight;
    PlenumColor color;
} Style;

static const Style title_style = {26, PANGO_WEIGHT_BOLD, PLENUM_COLOR_INK};
static const Style subtitle_style = {15, PANGO_WEIGHT_NORMAL, PLENUM_COLOR_DIM};
static const Style heading_style = {17, PANGO_WEIGHT_BOLD, PLENUM_COLOR_INK};
static const Style body_style = {13, PANGO_WEIGHT_NORMAL, PLENUM_COLOR_INK};
static const Style column_style = {12, PANGO_WEIGHT_BOLD, PLENUM_COLOR_DIM};

struct Booklet {
    Paper *paper;
    char *path;
    char *title;
    guint page;
    double y; /* px: where the free part of the page begins */
    const BookletColumn *columns;
    gboolean needs_headings;
};

const PlenumPainter *plenum_booklet_painter(const Booklet *booklet)
{
    return &booklet->paper->painter;
}

static PangoLayout *lay_out(const Booklet *self, const char *text, Style style, double width)
{
    PangoLayout *layout = pango_layout_new(self->paper->context);
    PangoFontDescription *font = pango_font_description_new();
    pango_font_description_set_absolute_size(font, style.size * PANGO_SCALE);
    pango_font_description_set_weight(font, style.weight);
    pango_layout_set_font_description(layout, font);
    pango_font_description_free(font);
    pango_layout_set_width(layout, (int)(width * PANGO_SCALE));
    pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    pango_layout_set_text(layout, valid, -1);
    return layout;
}

static void draw_footer(Booklet *self)
{
    const PlenumPainter *painter = plenum_booklet_painter(self);
    g_autofree char *number = g_strdup_printf(_("Page %u"), self->page);
    double y = PAGE_HEIGHT - MARGIN + GAP;
    plenum_painter_use(painter, PLENUM_COLOR_DIM, 1);
    plenum_painter_text_within(painter, self->title, MARGIN, y, 0.8 * WIDTH);
    plenum_painter_text(painter, number, MARGIN + WIDTH, y, 1);
}

static void make_room(Booklet *self, double height)
{
    if (self->y + height <= BOTTOM)
        return;
    draw_footer(self);
    cairo_show_page(self->paper->painter.cr);
    self->page++;
    self->y = MARGIN;
    self->needs_headings = TRUE;
}

static void write_text(Booklet *self, const char *text, Style style)
{
    const PlenumPainter *painter = plenum_booklet_painter(self);
    g_autoptr(PangoLayout) layout = lay_out(self, text, style, WIDTH);
    double line_height = 1.4 * style.size;
    for (GSList *line = pango_layout_get_lines_readonly(layout); line; line = line->next) {
        make_room(self, line_height);
        plenum_painter_use(painter, style.color, 1);
        cairo_move_to(painter->cr, MARGIN, self->y + style.size);
        pango_cairo_show_layout_line(painter->cr, line->data);
        cairo_new_path(painter->cr);
        self->y += line_height;
    }
    self->y += GAP / 2.0;
}

Booklet *plenum_booklet_new(const char *path, const char *title, const char *subtitle,
                            GError **error)
{
    PaperFormat format;
    if (!plenum_paper_format_of(path, &format, NULL) || format != PAPER_PDF) {
        g_autofree char *name = g_filename_display_name(path);
        plenum_fail(error, PLENUM_ERROR_INPUT, _("%s: the name of a report must end in .pdf."),
                    name);
        return NULL;
    }
    Booklet *self = g_new(Booklet, 1);
    *self = (Booklet){plenum_paper_new(PAPER_PDF, PAGE_WIDTH, PAGE_HEIGHT, title), g_strdup(path),
                      g_strdup(title), 1, MARGIN};
    write_text(self, title, title_style);
    write_text(self, subtitle, subtitle_style);
    self->y += GAP;
    return self;
}

void plenum_booklet_free(Booklet *booklet)
{
    plenum_paper_free(booklet->paper);
    g_free(booklet->path);
    g_free(booklet->title);
    g_free(booklet);
}

gboolean plenum_booklet_save(Booklet *booklet, GError **error)
{
    draw_footer(booklet);
    return plenum_paper_save(booklet->paper, booklet->path, error);
}

void plenum_booklet_heading(Booklet *booklet, const char *text)
{
    make_room(booklet, HEADING_ROOM);
    if (booklet->y > MARGIN)
        booklet->y += 2 * GAP;
    write_text(booklet, text, heading_style);
}

void plenum_booklet_paragraph(Booklet *booklet, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    write_text(booklet, text, body_style);
}

void plenum_booklet_table(Booklet *booklet, const BookletColumn *columns)
{
    booklet->columns = columns;
    booklet->needs_headings = TRUE;
}

/* Without cells, the headings. */
static GPtrArray *lay_out_row(const Booklet *self, const char *const *cells, int *height)
{
    GPtrArray *layouts = g_ptr_array_new_with_free_func(g_object_unref);
    *height = 0;
    for (guint i = 0; self->columns[i].heading; i++) {
        PangoLayout *layout =
            lay_out(self, cells ? cells[i] : _(self->columns[i].heading),
                    cells ? body_style : column_style, self->columns[i].share * WIDTH - GAP);
        pango_layout_set_ellipsize(layout, PANGO_ELLIPSIZE_END);
        pango_layout_set_height(layout, CELL_LINES * PLENUM_TEXT_HEIGHT * PANGO_SCALE);
        int own;
        pango_layout_get_pixel_size(layout, NULL, &own);
        *height = MAX(*height, own + 2 * PADDING);
        g_ptr_array_add(layouts, layout);
    }
    return layouts;
}

static void draw_row(Booklet *self, const GPtrArray *layouts, int height, gboolean is_heading)
{
    const PlenumPainter *painter = plenum_booklet_painter(self);
    double x = MARGIN;
    plenum_painter_use(painter, (is_heading ? column_style : body_style).color, 1);
    for (guint i = 0; i < layouts->len; i++) {
        cairo_move_to(painter->cr, x, self->y + PADDING);
        pango_cairo_show_layout(painter->cr, g_ptr_array_index(layouts, i));
        x += self->columns[i].share * WIDTH;
    }
    self->y += height;
    cairo_new_path(painter->cr);
    cairo_set_line_width(painter->cr, 1);
    plenum_painter_use(painter, is_heading ? PLENUM_COLOR_DIM : PLENUM_COLOR_GRID, 1);
    plenum_painter_line(painter, MARGIN, self->y, MARGIN + WIDTH, self->y);
}

void plenum_booklet_row(Booklet *booklet, const char *const *cells)
{
    int height, heading_height;
    g_autoptr(GPtrArray) layouts = lay_out_row(booklet, cells, &height);
    make_room(booklet, height + (booklet->needs_headings ? 2 * PLENUM_TEXT_HEIGHT : 0));
    if (booklet->needs_headings) {
        g_autoptr(GPtrArray) headings = lay_out_row(booklet, NULL, &heading_height);
        draw_row(booklet, headings, heading_height, TRUE);
        booklet->needs_headings = FALSE;
    }
    draw_row(booklet, layouts, height, FALSE);
}

cairo_rectangle_t plenum_booklet_figure(Booklet *booklet, const char *heading, double height)
{
    make_room(booklet, height + HEADING_ROOM / 2.0);
    plenum_booklet_heading(booklet, heading);
    make_room(booklet, height);
    booklet->y += height;
    return (cairo_rectangle_t){MARGIN, booklet->y - height, WIDTH, height};
}
