/* Another tool's table with fixed headings, read row by row however a spreadsheet saved it. Reading
 * ends at the first fault. */
#pragma once

#include "model/error.h"

typedef struct PlenumImportTable PlenumImportTable;

/* The table must have these headings, which end with NULL, and may have others. */
PlenumImportTable *plenum_import_table_open(const char *path, const char *const *headings,
                                            GError **error);
void plenum_import_table_free(PlenumImportTable *table);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PlenumImportTable, plenum_import_table_free)

/* Goes to the next row that is not empty. */
gboolean plenum_import_table_next(PlenumImportTable *table);

/* Of the present row; empty if there is no such column. */
const char *plenum_import_table_text(const PlenumImportTable *table, const char *heading);

/* Whether that text is the word, in any letter case. */
gboolean plenum_import_table_is(const PlenumImportTable *table, const char *heading,
                                const char *word);

/* These give NAN after a fault. A time is in seconds, and so is a date, since the first that was
 * read. */
double plenum_import_table_number(PlenumImportTable *table, const char *heading);
double plenum_import_table_time(PlenumImportTable *table, const char *heading);
double plenum_import_table_date(PlenumImportTable *table, const char *heading);

/* At the present row. */
void plenum_import_table_fail(PlenumImportTable *table, const char *format, ...)
    G_GNUC_PRINTF(2, 3);

/* FALSE after a fault. */
gboolean plenum_import_table_pass(const PlenumImportTable *table, GError **error);
