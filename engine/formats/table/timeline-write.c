/* Writes a timeline as a table, as text or as a workbook. */
#include "formats/table/table-private.h"
#include "formats/table/workbook-private.h"
#include "formats/text-file.h"
#include "formats/timeline-table.h"

#include <math.h>

static void add_value(PlenumSheet *sheet, const PlenumRow *row, const PlenumUnits *units)
{
    PlenumDimension dimension = plenum_quantity_dimension(row->quantity);
    if (row->quantity == PLENUM_QUANTITY_MODE)
        plenum_sheet_add_cell(sheet, plenum_choice_key(&plenum_modes, row->mode), FALSE);
    else if (isnan(row->value))
        plenum_sheet_add_cell(sheet, "null", FALSE);
    else
        plenum_sheet_add_number(sheet, plenum_units_to_user(units, dimension, row->value));

    g_autofree char *unit = plenum_sheet_unit_symbol(units, dimension);
    plenum_sheet_add_cell(sheet, unit, FALSE);
}

static PlenumSheet *tabulate(const GArray *rows, const PlenumUnits *units)
{
    static const char *const headings[] = {"time", "element", "quantity", "value", "unit", "ramp"};
    gboolean any_hidden = FALSE;
    for (guint i = 0; i < rows->len; i++)
        any_hidden |= g_array_index(rows, PlenumRow, i).hidden;

    PlenumSheet *sheet = plenum_sheet_new();
    plenum_sheet_add_row(sheet, 0);
    for (guint i = 0; i < G_N_ELEMENTS(headings); i++)
        plenum_sheet_add_cell(sheet, headings[i], FALSE);
    if (any_hidden)
        plenum_sheet_add_cell(sheet, "hidden", FALSE);

    for (guint i = 0; i < rows->len; i++) {
        const PlenumRow *row = &g_array_index(rows, PlenumRow, i);
        plenum_sheet_add_row(sheet, 0);
        plenum_sheet_add_number(sheet, row->time);
        plenum_sheet_add_cell(sheet, row->element, FALSE);
        plenum_sheet_add_cell(sheet, plenum_choice_key(&plenum_quantities, row->quantity), FALSE);
        add_value(sheet, row, units);
        plenum_sheet_add_cell(sheet, row->ramp ? "true" : "false", FALSE);
        if (any_hidden)
            plenum_sheet_add_cell(sheet, row->hidden ? "true" : "false", FALSE);
    }
    return sheet;
}

GString *plenum_timeline_table_format(const GArray *rows, const PlenumUnits *units, char delimiter)
{
    g_autoptr(PlenumSheet) sheet = tabulate(rows, units);
    return plenum_sheet_to_text(sheet, delimiter);
}

static void fill_workbook(PlenumWorkbook *book, gconstpointer source)
{
    const PlenumSheet *sheet = source;
    plenum_workbook_add_page(book, "timeline", plenum_sheet_row(sheet, 0)->width);
    for (guint row = 0; row < sheet->rows->len; row++)
        for (guint column = 0; column < plenum_sheet_row(sheet, row)->width; column++)
            plenum_workbook_put(book, row, column, plenum_sheet_cell(sheet, row, column));
}

gboolean plenum_timeline_table_save(const GArray *rows, const PlenumUnits *units, const char *path,
                                    GError **error)
{
    char delimiter = plenum_sheet_delimiter_for(path);
    g_autoptr(PlenumSheet) sheet = tabulate(rows, units);
    if (!delimiter)
        return plenum_workbook_save(path, fill_workbook, sheet, NULL, error);
    g_autoptr(GString) text = plenum_sheet_to_text(sheet, delimiter);
    return plenum_text_file_write(path, text, error);
}
