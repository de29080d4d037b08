/* A sheet of cells, from and to delimited text and xlsx. */
#pragma once

#include "model/error.h"
#include "model/units.h"

#define PLENUM_SHEET_MOST_BYTES (32 << 20)
#define PLENUM_SHEET_MOST_CELLS 5000000

typedef struct {
    const char *text;
    gboolean is_number; /* for certain, and so with a decimal point */
} PlenumSheetCell;

typedef struct {
    guint line; /* or the row's number in a workbook */
    guint first_cell;
    guint width;
} PlenumSheetRow;

typedef struct {
    char *name;     /* in a workbook, or NULL */
    char delimiter; /* of a text, or 0 */
    GArray *rows;   /* PlenumSheetRow */
    GArray *cells;  /* PlenumSheetCell */
    GStringChunk *texts;
} PlenumSheet;

PlenumSheet *plenum_sheet_new(void);
void plenum_sheet_free(PlenumSheet *sheet);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PlenumSheet, plenum_sheet_free)

void plenum_sheet_add_row(PlenumSheet *sheet, guint line);

/* These append to the last row. */
void plenum_sheet_add_cell(PlenumSheet *sheet, const char *text, gboolean is_number);
void plenum_sheet_add_number(PlenumSheet *sheet, double value);

/* An empty cell for a column that the row lacks, such as -1. */
PlenumSheetCell plenum_sheet_cell(const PlenumSheet *sheet, guint row, int column);

static inline const PlenumSheetRow *plenum_sheet_row(const PlenumSheet *sheet, guint row)
{
    return &g_array_index(sheet->rows, PlenumSheetRow, row);
}

/* Removes blanks of any script from both ends, in place. */
char *plenum_sheet_trim(char *text);

/* Whether a spreadsheet would take the text for a formula, so that CSV puts a ' before it. */
gboolean plenum_sheet_needs_guard(const char *text);

/* The name is for messages. Cells come trimmed. */
PlenumSheet *plenum_sheet_from_text(const char *text, char delimiter, const char *name,
                                    GError **error);
GString *plenum_sheet_to_text(const PlenumSheet *sheet, char delimiter);
void plenum_sheet_append_cell(GString *text, PlenumSheetCell cell, char delimiter);

/* By the name's ending; 0 for a workbook. */
char plenum_sheet_delimiter_for(const char *path);

/* With 3 for ³, since spreadsheets open CSV in the system's code page. */
char *plenum_sheet_unit_symbol(const PlenumUnits *units, PlenumDimension dimension);

/* Tells the wanted table from the other sheets of a workbook, and so a text's delimiter. */
typedef struct {
    int (*find_headings)(const PlenumSheet *sheet); /* the row, or -1 */
    const char *const *headings; /* in its place: those that the row must have, and NULL */
    const char *advice;          /* a sentence for when there is none */
    const char *sheet_name;      /* or NULL */
} PlenumSheetSearch;

/* From a workbook or a text in any encoding. The name is for messages. */
PlenumSheet *plenum_sheet_parse(GBytes *bytes, const char *name, const PlenumSheetSearch *search,
                                GError **error);
PlenumSheet *plenum_sheet_load(const char *path, const PlenumSheetSearch *search, GError **error);

/* The column whose cell in this row is the heading in any letter case, or -1. */
int plenum_sheet_find_column(const PlenumSheet *sheet, guint row, const char *heading);

/* The first row that has all these headings, which end with NULL; or -1. */
int plenum_sheet_find_headings(const PlenumSheet *sheet, const char *const *headings);

/* The visible sheets. Dates become ISO 8601 and durations h:mm:ss. */
GPtrArray *plenum_sheets_from_xlsx(GBytes *bytes, const char *name, GError **error);
