#include "formats/import/table-private.h"
#include "formats/table/notation-private.h"

#include <glib/gi18n-lib.h>
#include <math.h>

struct PlenumImportTable {
    char *path;
    PlenumSheet *sheet;
    PlenumNotation *notation;
    guint headings; /* a row */
    guint row;
    gboolean has_start;
    GError *fault;
};

PlenumImportTable *plenum_import_table_open(const char *path, const char *const *headings,
                                            GError **error)
{
    g_autofree char *list = g_strjoinv(", ", (GStrv)headings);
    g_autofree char *advice = g_strdup_printf(_("It needs %s."), list);
    PlenumSheetSearch search = {.headings = headings, .advice = advice};
    PlenumSheet *sheet = plenum_sheet_load(path, &search, error);
    if (!sheet)
        return NULL;
    guint first = plenum_sheet_find_headings(sheet, headings);
    PlenumImportTable *table = g_new(PlenumImportTable, 1);
    *table = (PlenumImportTable){g_strdup(path), sheet, plenum_notation_new(sheet->delimiter, 0),
                                 first, first};
    int values = plenum_sheet_find_column(sheet, first, "value");
    for (guint row = first + 1; row < sheet->rows->len; row++)
        plenum_notation_learn(table->notation, plenum_sheet_cell(sheet, row, values));
    return table;
}

void plenum_import_table_free(PlenumImportTable *table)
{
    g_free(table->path);
    plenum_sheet_free(table->sheet);
    plenum_notation_free(table->notation);
    g_clear_error(&table->fault);
    g_free(table);
}

/* The number of columns up to the last that is filled. */
static guint filled_width(const PlenumSheet *sheet, guint row)
{
    guint width = plenum_sheet_row(sheet, row)->width;
    while (width && !*plenum_sheet_cell(sheet, row, width - 1).text)
        width--;
    return width;
}

gboolean plenum_import_table_next(PlenumImportTable *table)
{
    while (!table->fault && table->row + 1 < table->sheet->rows->len) {
        guint width = filled_width(table->sheet, ++table->row);
        if (width > plenum_sheet_row(table->sheet, table->headings)->width)
            plenum_import_table_fail(table, _("The row has more cells than there are headings."));
        else if (width)
            return TRUE;
    }
    return FALSE;
}

static PlenumSheetCell cell_under(const PlenumImportTable *table, const char *heading)
{
    return plenum_sheet_cell(table->sheet, table->row,
                             plenum_sheet_find_column(table->sheet, table->headings, heading));
}

const char *plenum_import_table_text(const PlenumImportTable *table, const char *heading)
{
    return cell_under(table, heading).text;
}

gboolean plenum_import_table_is(const PlenumImportTable *table, const char *heading,
                                const char *word)
{
    return g_ascii_strcasecmp(plenum_import_table_text(table, heading), word) == 0;
}

double plenum_import_table_number(PlenumImportTable *table, const char *heading)
{
    PlenumSheetCell cell = cell_under(table, heading);
    g_autoptr(GError) cause = NULL;
    const char *rest = "";
    double value = NAN;
    if (!plenum_notation_number(table->notation, cell, &value, &rest, &cause))
        plenum_import_table_fail(table, "%s", cause->message);
    else if (*rest)
        plenum_import_table_fail(table, _("“%s” is not a number."), cell.text);
    return table->fault ? NAN : value;
}

double plenum_import_table_time(PlenumImportTable *table, const char *heading)
{
    PlenumSheetCell cell = cell_under(table, heading);
    g_autoptr(GError) cause = NULL;
    double seconds = NAN;
    if (!plenum_notation_time(table->notation, cell, "", &seconds, &cause))
        plenum_import_table_fail(table, "%s", cause->message);
    return table->fault ? NAN : seconds;
}

double plenum_import_table_date(PlenumImportTable *table, const char *heading)
{
    int column = plenum_sheet_find_column(table->sheet, table->headings, heading);
    for (guint row = table->row; !table->has_start && row < table->sheet->rows->len; row++)
        plenum_notation_learn(table->notation, plenum_sheet_cell(table->sheet, row, column));
    g_autoptr(GError) cause = NULL;
    if (!table->has_start && !plenum_notation_set_start(
                                 table->notation, plenum_import_table_text(table, heading), &cause))
        plenum_import_table_fail(table, "%s", cause->message);
    table->has_start = TRUE;
    return plenum_import_table_time(table, heading);
}

void plenum_import_table_fail(PlenumImportTable *table, const char *format, ...)
{
    if (table->fault)
        return;
    va_list arguments;
    va_start(arguments, format);
    table->fault = g_error_new_valist(PLENUM_ERROR, PLENUM_ERROR_INPUT, format, arguments);
    va_end(arguments);
    g_prefix_error(&table->fault, "%s:%u: ", table->path,
                   plenum_sheet_row(table->sheet, table->row)->line);
}

gboolean plenum_import_table_pass(const PlenumImportTable *table, GError **error)
{
    if (table->fault)
        g_propagate_error(error, g_error_copy(table->fault));
    return !table->fault;
}
