/* A Cairo surface in memory that becomes a file. */
#pragma once

#include "model/error.h"
#include "painter.h"

typedef enum {
    PAPER_PNG,
    PAPER_SVG,
    PAPER_PDF,
} PaperFormat;

typedef struct {
    PaperFormat format;
    GString *bytes;
    PangoContext *context;
    PlenumPainter painter;
} Paper;

gboolean plenum_paper_format_of(const char *path, PaperFormat *format, GError **error);

/* White, and as large as given in the painter's px. */
Paper *plenum_paper_new(PaperFormat format, double width, double height, const char *title);
void plenum_paper_free(Paper *paper);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Paper, plenum_paper_free)

/* Ends the drawing. */
gboolean plenum_paper_save(Paper *paper, const char *path, GError **error);
