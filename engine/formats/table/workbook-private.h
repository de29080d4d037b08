/* Writes xlsx workbooks, in constant memory. */
#pragma once

#include "formats/table/table-private.h"

#define PLENUM_WORKBOOK_MOST_COLUMNS 16384

typedef struct PlenumWorkbook PlenumWorkbook;
typedef void (*PlenumWorkbookFunc)(PlenumWorkbook *book, gconstpointer source);

/* An old file stays as it is unless all could be written. */
gboolean plenum_workbook_save(const char *path, PlenumWorkbookFunc fill, gconstpointer source,
                              GCancellable *cancellable, GError **error);

/* Its first row is for headings. */
void plenum_workbook_add_page(PlenumWorkbook *book, const char *name, guint n_columns);

/* On the last page, one row after the other. */
void plenum_workbook_put(PlenumWorkbook *book, guint row, guint column, PlenumSheetCell cell);
