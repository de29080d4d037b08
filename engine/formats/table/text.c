/* Reads and writes delimited text, and keeps a cell from being taken for a formula. */
#include "formats/table/table-private.h"
#include "formats/text-file.h"

#include <glib/gi18n-lib.h>

/* Appends what stands in the quotes. Returns the place after them, or NULL if they never close. */
static const char *read_quoted(const char *quote, GString *cell, guint *line)
{
    for (const char *c = quote + 1; *c; c++) {
        if (*c == '"' && *++c != '"')
            return c;
        *line += *c == '\n';
        g_string_append_c(cell, *c);
    }
    return NULL;
}

PlenumSheet *plenum_sheet_from_text(const char *text, char delimiter, const char *name,
                                    GError **error)
{
    g_autoptr(PlenumSheet) sheet = plenum_sheet_new();
    g_autoptr(GString) cell = g_string_new(NULL);
    const char ends[] = {delimiter, '\r', '\n', '\0'};
    guint line = 1;
    sheet->delimiter = delimiter;
    plenum_sheet_add_row(sheet, line);

    for (const char *c = text; sheet->cells->len < PLENUM_SHEET_MOST_CELLS; c++) {
        guint first_line = line;
        g_string_truncate(cell, 0);
        c += strspn(c, " ");
        if (*c == '"')
            c = read_quoted(c, cell, &line);
        if (!c) {
            plenum_fail(error, PLENUM_ERROR_INPUT, _("%s:%u: A quotation mark is never closed."),
                        name, first_line);
            return NULL;
        }
        gsize length = strcspn(c, ends);
        g_string_append_len(cell, c, (gssize)length);
        plenum_sheet_add_cell(sheet, plenum_sheet_trim(cell->str), FALSE);
        c += length;
        if (!*c)
            return g_steal_pointer(&sheet);
        if (*c != delimiter)
            plenum_sheet_add_row(sheet, ++line);
        c += c[0] == '\r' && c[1] == '\n';
    }
    plenum_fail(error, PLENUM_ERROR_INPUT, _("%s: The table has more than %d cells."), name,
                PLENUM_SHEET_MOST_CELLS);
    return NULL;
}

gboolean plenum_sheet_needs_guard(const char *text)
{
    return strspn(text, "=+-@\t\r'") > 0;
}

void plenum_sheet_append_cell(GString *text, PlenumSheetCell cell, char delimiter)
{
    g_autoptr(GString) content = g_string_new(cell.text);
    const char *quote = strpbrk(cell.text, ",;\"\t\r\n") ? "\"" : "";
    if (!cell.is_number && plenum_sheet_needs_guard(cell.text))
        g_string_prepend_c(content, '\'');
    /* Between tabs, nothing would tell 1.125 from a thousand and more. */
    const char *point = cell.is_number && delimiter != ',' ? strchr(cell.text, '.') : NULL;
    if (point && strlen(point) == strlen(".125"))
        g_string_append_c(content, '0');
    g_string_replace(content, "\"", "\"\"", 0);
    g_string_append_printf(text, "%s%s%s", quote, content->str, quote);
}

GString *plenum_sheet_to_text(const PlenumSheet *sheet, char delimiter)
{
    GString *text = g_string_new(NULL);
    for (guint row = 0; row < sheet->rows->len; row++) {
        guint width = plenum_sheet_row(sheet, row)->width;
        for (guint column = 0; column < width; column++) {
            plenum_sheet_append_cell(text, plenum_sheet_cell(sheet, row, column), delimiter);
            g_string_append_c(text, column + 1 < width ? delimiter : '\n');
        }
    }
    return text;
}

char plenum_sheet_delimiter_for(const char *path)
{
    if (plenum_path_has_suffix(path, ".xlsx"))
        return 0;
    return plenum_path_has_suffix(path, ".tsv") ? '\t' : ',';
}

char *plenum_sheet_unit_symbol(const PlenumUnits *units, PlenumDimension dimension)
{
    return g_utf8_normalize(plenum_units_symbol(units, dimension), -1, G_NORMALIZE_NFKC);
}
