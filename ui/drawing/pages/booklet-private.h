/* Text, tables and figures that flow over A4 pages. All text is plain, never markup. */
#pragma once

#include "paper-private.h"

typedef struct Booklet Booklet;

typedef struct {
    const char *heading; /* not yet translated */
    double share;        /* of the page's width */
} BookletColumn;

/* NULL unless the path ends in .pdf. The title heads the first page and foots all. */
Booklet *plenum_booklet_new(const char *path, const char *title, const char *subtitle,
                            GError **error);
void plenum_booklet_free(Booklet *booklet);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Booklet, plenum_booklet_free)
gboolean plenum_booklet_save(Booklet *booklet, GError **error);

void plenum_booklet_heading(Booklet *booklet, const char *text);
void plenum_booklet_paragraph(Booklet *booklet, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* The columns end with a NULL heading and must last until the table's last row. Their headings come
 * with the first row, and again on each further page. */
void plenum_booklet_table(Booklet *booklet, const BookletColumn *columns);
void plenum_booklet_row(Booklet *booklet, const char *const *cells);

/* Makes room under a heading, and returns it. */
cairo_rectangle_t plenum_booklet_figure(Booklet *booklet, const char *heading, double height);
const PlenumPainter *plenum_booklet_painter(const Booklet *booklet);
