/* Writes a result as a table, with a row per sample, as text or as a workbook. */
#include "formats/result-table.h"

#include "formats/table/table-private.h"
#include "formats/table/workbook-private.h"
#include "formats/text-file.h"
#include "model/channel.h"

#include <math.h>

#define FLOAT_DIGITS 7
#define DOUBLE_DIGITS 11
#define MOST_DECIMALS 12
#define CHUNK_SIZE 65536

typedef enum {
    COLUMN_TIME,
    COLUMN_CHANNEL,
    COLUMN_STATE,
    COLUMN_LINEPACK,
} ColumnKind;

typedef struct {
    ColumnKind kind;
    const char *name;
    PlenumDimension dimension;
    const char *element; /* or NULL */
    guint index;         /* among a sample's values, or its statuses */
} Column;

typedef struct {
    PlenumResult *result;
    const PlenumUnits *units;
    GArray *columns; /* Column; the first is the time */
    char delimiter;
    GCancellable *cancellable;
} Table;

/* A large network has millions of cells, and printf would take longer than its run. */
static void append_number(GString *text, double value, int significant_digits)
{
    char buffer[G_ASCII_DTOSTR_BUF_SIZE];
    double size = fabs(value);
    if (!(size < 1e15)) {
        g_string_append(text, g_ascii_dtostr(buffer, sizeof buffer, value));
        return;
    }

    static const double powers[] = {1,   1e1, 1e2, 1e3,  1e4,  1e5, 1e6,
                                    1e7, 1e8, 1e9, 1e10, 1e11, 1e12};
    int decimals = 0;
    while (decimals < MOST_DECIMALS && size * powers[decimals] < powers[significant_digits - 1])
        decimals++;
    guint64 digits = llrint(size * powers[decimals]);
    gboolean is_negative = value < 0 && digits;
    for (; decimals && digits % 10 == 0; decimals--)
        digits /= 10;

    char *end = buffer + sizeof buffer, *start = end;
    for (int place = -decimals; digits || place <= 0; place++, digits /= 10) {
        if (place == 0 && decimals)
            *--start = '.';
        *--start = (char)('0' + digits % 10);
    }
    if (is_negative)
        *--start = '-';
    g_string_append_len(text, start, end - start);
}

/* An element with an index of -1 has no such column. */
static void add_column(GArray *columns, Column column, int index)
{
    column.index = index;
    if (index >= 0)
        g_array_append_val(columns, column);
}

static void add_channel(GArray *columns, PlenumResult *result, PlenumChannel channel)
{
    const PlenumNetwork *network = plenum_result_input(result)->network;
    gboolean is_on_nodes = plenum_channel_is_on_nodes(channel);
    Column column = {COLUMN_CHANNEL, plenum_choice_key(&plenum_channels, channel),
                     plenum_channel_dimension(channel)};
    for (guint i = 0; i < (is_on_nodes ? network->nodes : network->arcs)->len; i++) {
        column.element =
            is_on_nodes ? plenum_network_node(network, i)->id : plenum_network_arc(network, i)->id;
        add_column(columns, column, plenum_channel_slot(plenum_result_layout(result), channel, i));
    }
}

static GArray *list_columns(PlenumResult *result)
{
    static const PlenumChannel channels[] = {PLENUM_CHANNEL_PRESSURE, PLENUM_CHANNEL_INFLOW,
                                             PLENUM_CHANNEL_FLOW};
    const PlenumNetwork *network = plenum_result_input(result)->network;
    const PlenumLayout *layout = plenum_result_layout(result);
    GArray *columns = g_array_new(FALSE, FALSE, sizeof(Column));
    add_column(columns, (Column){COLUMN_TIME, "time", PLENUM_DIMENSION_TIME}, 0);
    for (guint i = 0; i < G_N_ELEMENTS(channels); i++)
        add_channel(columns, result, channels[i]);
    for (guint i = 0; i < layout->n_arcs; i++)
        add_column(columns,
                   (Column){COLUMN_STATE, "state", .element = plenum_network_arc(network, i)->id},
                   layout->switch_index[i]);
    add_column(columns, (Column){COLUMN_LINEPACK, "linepack", PLENUM_DIMENSION_MASS}, 0);
    return columns;
}

static const Column *column_at(const Table *table, guint index)
{
    return &g_array_index(table->columns, Column, index);
}

static char *heading_of(const Table *table, const Column *column)
{
    g_autofree char *symbol = plenum_sheet_unit_symbol(table->units, column->dimension);
    GString *heading = g_string_new(column->element);
    g_string_append_printf(heading, "%s%s", column->element ? "." : "", column->name);
    if (*symbol)
        g_string_append_printf(heading, " [%s]", symbol);
    return g_string_free(heading, FALSE);
}

static double value_of(const Column *column, const PlenumSample *sample)
{
    switch (column->kind) {
    case COLUMN_CHANNEL:
        return sample->values[column->index];
    case COLUMN_LINEPACK:
        return sample->linepack;
    default:
        return sample->time;
    }
}

static void append_cell(GString *text, const Table *table, const Column *column,
                        const PlenumSample *sample)
{
    if (column->kind == COLUMN_STATE) {
        g_string_append(text, plenum_status_key(sample->status[column->index]));
        return;
    }
    double value = value_of(column, sample);
    if (table->units)
        value = plenum_units_to_user(table->units, column->dimension, value);
    append_number(text, value, (column->kind == COLUMN_CHANNEL ? FLOAT_DIGITS : DOUBLE_DIGITS));
}

static gboolean flush(GString *text, GOutputStream *stream, GCancellable *cancellable,
                      GError **error)
{
    gboolean written =
        !g_cancellable_set_error_if_cancelled(cancellable, error) &&
        g_output_stream_write_all(stream, text->str, text->len, NULL, cancellable, error);
    g_string_truncate(text, 0);
    return written;
}

static gboolean write_text(GOutputStream *stream, gpointer source, GError **error)
{
    const Table *table = source;
    guint width = table->columns->len;
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint i = 0; i < width; i++) {
        g_autofree char *heading = heading_of(table, column_at(table, i));
        plenum_sheet_append_cell(text, (PlenumSheetCell){heading}, table->delimiter);
        g_string_append_c(text, i + 1 < width ? table->delimiter : '\n');
    }
    for (guint row = 0, count = plenum_result_count(table->result); row < count; row++) {
        const PlenumSample *sample = plenum_result_sample(table->result, row);
        for (guint i = 0; i < width; i++) {
            append_cell(text, table, column_at(table, i), sample);
            g_string_append_c(text, i + 1 < width ? table->delimiter : '\n');
        }
        if (text->len >= CHUNK_SIZE && !flush(text, stream, table->cancellable, error))
            return FALSE;
    }
    return flush(text, stream, table->cancellable, error);
}

/* The time, and these columns after it. */
static void fill_page(PlenumWorkbook *book, const Table *table, guint first, guint count)
{
    g_autoptr(GString) cell = g_string_new(NULL);
    for (guint i = 0; i <= count; i++) {
        g_autofree char *heading = heading_of(table, column_at(table, i ? first + i - 1 : 0));
        plenum_workbook_put(book, 0, i, (PlenumSheetCell){heading});
    }
    for (guint row = 0; row < plenum_result_count(table->result) &&
                        !g_cancellable_is_cancelled(table->cancellable);
         row++) {
        const PlenumSample *sample = plenum_result_sample(table->result, row);
        for (guint i = 0; i <= count; i++) {
            const Column *column = column_at(table, i ? first + i - 1 : 0);
            append_cell(g_string_truncate(cell, 0), table, column, sample);
            plenum_workbook_put(book, row + 1, i,
                                (PlenumSheetCell){cell->str, column->kind != COLUMN_STATE});
        }
    }
}

static void fill_workbook(PlenumWorkbook *book, gconstpointer source)
{
    const Table *table = source;
    const guint room = PLENUM_WORKBOOK_MOST_COLUMNS - 1;
    for (guint first = 1, page = 1; first < table->columns->len; first += room, page++) {
        guint count = MIN(room, table->columns->len - first);
        g_autofree char *name =
            page == 1 ? g_strdup("results") : g_strdup_printf("results %u", page);
        plenum_workbook_add_page(book, name, count + 1);
        fill_page(book, table, first, count);
    }
}

gboolean plenum_result_table_export(PlenumResult *result, const PlenumUnits *units,
                                    const char *path, GCancellable *cancellable, GError **error)
{
    g_autoptr(GArray) columns = list_columns(result);
    Table table = {result, units, columns, plenum_sheet_delimiter_for(path), cancellable};
    return table.delimiter ? plenum_text_file_stream(path, write_text, &table, error)
                           : plenum_workbook_save(path, fill_workbook, &table, cancellable, error);
}

gboolean plenum_result_table_print(PlenumResult *result, const PlenumUnits *units,
                                   GOutputStream *stream, GError **error)
{
    g_autoptr(GArray) columns = list_columns(result);
    return write_text(stream, &(Table){result, units, columns, ','}, error);
}

gboolean plenum_result_table_save(PlenumResult *result, const char *path, GError **error)
{
    return plenum_result_table_export(result, NULL, path, NULL, error);
}
