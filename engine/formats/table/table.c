#include "formats/table/table-private.h"

PlenumSheet *plenum_sheet_new(void)
{
    PlenumSheet *sheet = g_new0(PlenumSheet, 1);
    sheet->rows = g_array_new(FALSE, FALSE, sizeof(PlenumSheetRow));
    sheet->cells = g_array_new(FALSE, FALSE, sizeof(PlenumSheetCell));
    sheet->texts = g_string_chunk_new(4096);
    return sheet;
}

void plenum_sheet_free(PlenumSheet *sheet)
{
    if (!sheet)
        return;
    g_free(sheet->name);
    g_array_unref(sheet->rows);
    g_array_unref(sheet->cells);
    g_string_chunk_free(sheet->texts);
    g_free(sheet);
}

void plenum_sheet_add_row(PlenumSheet *sheet, guint line)
{
    PlenumSheetRow row = {line, sheet->cells->len, 0};
    g_array_append_val(sheet->rows, row);
}

void plenum_sheet_add_cell(PlenumSheet *sheet, const char *text, gboolean is_number)
{
    PlenumSheetCell cell = {g_string_chunk_insert_const(sheet->texts, text), is_number};
    g_array_append_val(sheet->cells, cell);
    g_array_index(sheet->rows, PlenumSheetRow, sheet->rows->len - 1).width++;
}

void plenum_sheet_add_number(PlenumSheet *sheet, double value)
{
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    if (g_ascii_strtod(g_ascii_formatd(text, sizeof text, "%.15g", value), NULL) != value)
        g_ascii_dtostr(text, sizeof text, value);
    plenum_sheet_add_cell(sheet, text, TRUE);
}

PlenumSheetCell plenum_sheet_cell(const PlenumSheet *sheet, guint row, int column)
{
    const PlenumSheetRow *place = plenum_sheet_row(sheet, row);
    if (column < 0 || (guint)column >= place->width)
        return (PlenumSheetCell){"", FALSE};
    return g_array_index(sheet->cells, PlenumSheetCell, place->first_cell + column);
}

static gboolean is_blank(const char *character)
{
    gunichar code = g_utf8_get_char(character);
    /* The last is the end-of-file mark of DOS. */
    return g_unichar_isspace(code) || g_unichar_type(code) == G_UNICODE_FORMAT || code == 0x1a;
}

char *plenum_sheet_trim(char *text)
{
    char *start = text, *end = text + strlen(text);
    while (start < end && is_blank(start))
        start = g_utf8_next_char(start);
    while (start < end && is_blank(g_utf8_prev_char(end)))
        end = g_utf8_prev_char(end);
    *end = '\0';
    return memmove(text, start, end - start + 1);
}

int plenum_sheet_find_column(const PlenumSheet *sheet, guint row, const char *heading)
{
    for (guint column = 0; column < plenum_sheet_row(sheet, row)->width; column++)
        if (!g_ascii_strcasecmp(plenum_sheet_cell(sheet, row, column).text, heading))
            return column;
    return -1;
}

int plenum_sheet_find_headings(const PlenumSheet *sheet, const char *const *headings)
{
    for (guint row = 0; row < sheet->rows->len; row++) {
        const char *const *heading = headings;
        while (*heading && plenum_sheet_find_column(sheet, row, *heading) >= 0)
            heading++;
        if (!*heading)
            return row;
    }
    return -1;
}
