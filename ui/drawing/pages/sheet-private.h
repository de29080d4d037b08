/* A Cairo surface in memory that becomes a file. */
#pragma once

#include "model/error.h"
#include "painter.h"

typedef enum {
    SHEET_PNG,
    SHEET_SVG,
    SHEET_PDF,
} SheetFormat;

typedef struct {
    SheetFormat format;
    GString *bytes;
    PangoContext *context;
    PlenumPainter painter;
} Sheet;

gboolean plenum_sheet_format_of(const char *path, SheetFormat *format, GError **error);

/* White, and as large as given in the painter's px. */
Sheet *plenum_sheet_new(SheetFormat format, double width, double height, const char *title);
void plenum_sheet_free(Sheet *sheet);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Sheet, plenum_sheet_free)

/* Ends the drawing. */
gboolean plenum_sheet_save(Sheet *sheet, const char *path, GError **error);
