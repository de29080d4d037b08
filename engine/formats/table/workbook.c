#include "formats/table/workbook-private.h"
#include "formats/text-file.h"

#include <archive.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <locale.h>
#include <xlsxwriter.h>

#define COLUMN_WIDTH 20 /* characters */

struct PlenumWorkbook {
    PlenumWorkbookFunc fill;
    gconstpointer source;
    GCancellable *cancellable;
    lxw_workbook *book;
    lxw_worksheet *page;
    lxw_format *heading;
    lxw_format *text;
    lxw_error status; /* the first fault */
};

void plenum_workbook_add_page(PlenumWorkbook *book, const char *name, guint n_columns)
{
    if (book->status)
        return;
    book->page = workbook_add_worksheet(book->book, name);
    book->status = book->page
                       ? worksheet_set_column(book->page, 0, n_columns - 1, COLUMN_WIDTH, NULL)
                       : LXW_ERROR_CREATING_TMPFILE;
    if (book->page)
        worksheet_freeze_panes(book->page, 1, 1);
}

void plenum_workbook_put(PlenumWorkbook *book, guint row, guint column, PlenumSheetCell cell)
{
    if (book->status || !*cell.text)
        return;
    book->status = cell.is_number ? worksheet_write_number(book->page, row, column,
                                                           g_ascii_strtod(cell.text, NULL), NULL)
                                  : worksheet_write_string(book->page, row, column, cell.text,
                                                           row ? book->text : book->heading);
}

static lxw_error write_draft(PlenumWorkbook *book, const char *draft)
{
    book->book = workbook_new_opt(draft, &(lxw_workbook_options){.constant_memory = TRUE});
    if (!book->book)
        return LXW_ERROR_MEMORY_MALLOC_FAILED;
    book->heading = workbook_add_format(book->book);
    book->text = workbook_add_format(book->book);
    format_set_bold(book->heading);
    /* The text format keeps =1+1 a name even after the cell is edited. */
    format_set_num_format(book->heading, "@");
    format_set_num_format(book->text, "@");
    book->fill(book, book->source);
    lxw_error closed = workbook_close(book->book);
    return book->status ? book->status : closed;
}

/* Whether the part's XML closes as many elements as it opens. */
static gboolean is_part_whole(struct archive *zip)
{
    char buffer[16384], before = 0;
    gint64 depth = 0;
    gssize length;
    while ((length = archive_read_data(zip, buffer, sizeof buffer)) > 0) {
        for (gssize i = 0; i < length; before = buffer[i++]) {
            if (before == '<' && buffer[i] != '?')
                depth += buffer[i] == '/' ? -1 : 1;
            depth -= before == '/' && buffer[i] == '>';
        }
    }
    return length == 0 && depth == 0 && (before == '>' || before == '\n');
}

/* The library takes no notice when the disk fills under its temporary files. */
static gboolean is_whole(const char *draft)
{
    struct archive *zip = archive_read_new();
    struct archive_entry *entry;
    archive_read_support_format_zip_seekable(zip);
    int status = archive_read_open_filename(zip, draft, 65536);
    while (status == ARCHIVE_OK) {
        status = archive_read_next_header(zip, &entry);
        if (status == ARCHIVE_OK && !is_part_whole(zip))
            status = ARCHIVE_FATAL;
    }
    archive_read_free(zip);
    return status == ARCHIVE_EOF;
}

static gboolean copy_draft(const char *draft, GOutputStream *stream, GError **error)
{
    g_autoptr(GFile) file = g_file_new_for_path(draft);
    g_autoptr(GFileInputStream) bytes = g_file_read(file, NULL, error);
    return bytes && g_output_stream_splice(stream, G_INPUT_STREAM(bytes),
                                           G_OUTPUT_STREAM_SPLICE_NONE, NULL, error) >= 0;
}

/* The library writes only to a path and not atomically, so a draft is made and then copied. */
static gboolean write_through_draft(GOutputStream *stream, gpointer source, GError **error)
{
    PlenumWorkbook *book = source;
    g_autofree char *draft = NULL;
    int descriptor = g_file_open_tmp("plenum-XXXXXX.xlsx", &draft, error);
    if (descriptor < 0)
        return FALSE;
    g_close(descriptor, NULL);

    /* The library prints numbers in the thread's locale. */
    locale_t plain = newlocale(LC_ALL_MASK, "C", NULL), previous = uselocale(plain);
    lxw_error status = write_draft(book, draft);
    uselocale(previous);
    freelocale(plain);
    gboolean is_made = !g_cancellable_set_error_if_cancelled(book->cancellable, error);
    if (is_made && (status || !is_whole(draft))) {
        g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_FAILED,
                            status ? lxw_strerror(status)
                                   : _("There is no room for temporary files"));
        is_made = FALSE;
    }
    is_made = is_made && copy_draft(draft, stream, error);
    g_unlink(draft);
    return is_made;
}

gboolean plenum_workbook_save(const char *path, PlenumWorkbookFunc fill, gconstpointer source,
                              GCancellable *cancellable, GError **error)
{
    return plenum_text_file_stream(path, write_through_draft,
                                   &(PlenumWorkbook){fill, source, cancellable}, error);
}
