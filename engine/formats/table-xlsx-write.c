#include "formats/table-private.h"
#include "formats/text-file.h"

#include <glib/gstdio.h>
#include <locale.h>
#include <xlsxwriter.h>

#define COLUMN_WIDTH 14 /* characters */

static lxw_error fill(lxw_workbook *book, const PlenumSheet *sheet)
{
    lxw_worksheet *page = workbook_add_worksheet(book, sheet->name);
    lxw_format *heading = workbook_add_format(book), *plain = workbook_add_format(book);
    format_set_bold(heading);
    /* The text format keeps =1+1 a name even after the cell is edited. */
    format_set_num_format(plain, "@");
    worksheet_freeze_panes(page, 1, 0);
    lxw_error status =
        worksheet_set_column(page, 0, plenum_sheet_row(sheet, 0)->width - 1, COLUMN_WIDTH, NULL);

    for (guint row = 0; row < sheet->rows->len; row++) {
        for (guint column = 0; !status && column < plenum_sheet_row(sheet, row)->width; column++) {
            PlenumSheetCell cell = plenum_sheet_cell(sheet, row, column);
            if (cell.is_number)
                status = worksheet_write_number(page, row, column, g_ascii_strtod(cell.text, NULL),
                                                NULL);
            else if (*cell.text)
                status =
                    worksheet_write_string(page, row, column, cell.text, row ? plain : heading);
        }
    }
    return status;
}

static lxw_error write_workbook(const PlenumSheet *sheet, const char *path)
{
    lxw_workbook *book = workbook_new(path);
    if (!book)
        return LXW_ERROR_MEMORY_MALLOC_FAILED;
    lxw_error filled = fill(book, sheet), closed = workbook_close(book);
    return filled ? filled : closed;
}

/* The library writes only to a path and not atomically, so a draft is made and then copied. */
static gboolean write_through_draft(GOutputStream *stream, gpointer sheet, GError **error)
{
    g_autofree char *draft = NULL, *bytes = NULL;
    int descriptor = g_file_open_tmp("plenum-XXXXXX.xlsx", &draft, error);
    if (descriptor < 0)
        return FALSE;
    g_close(descriptor, NULL);

    gsize length = 0;
    lxw_error status = write_workbook(sheet, draft);
    if (status)
        g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_FAILED, lxw_strerror(status));
    gboolean is_made = !status && g_file_get_contents(draft, &bytes, &length, error);
    g_unlink(draft);
    return is_made && g_output_stream_write_all(stream, bytes, length, NULL, NULL, error);
}

gboolean plenum_sheet_save_xlsx(const PlenumSheet *sheet, const char *path, GError **error)
{
    /* The library prints numbers in the thread's locale. */
    locale_t plain = newlocale(LC_ALL_MASK, "C", NULL), previous = uselocale(plain);
    gboolean saved = plenum_text_file_stream(path, write_through_draft, (gpointer)sheet, error);
    uselocale(previous);
    freelocale(plain);
    return saved;
}
