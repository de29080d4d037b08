#include "formats/result-table.h"

#include "formats/text-file.h"

#include <math.h>

#define FLOAT_DIGITS 7
#define DOUBLE_DIGITS 11
#define MOST_DECIMALS 12
#define CHUNK_SIZE 65536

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

static void append_cell(GString *text, float value)
{
    append_number(g_string_append_c(text, ','), value, FLOAT_DIGITS);
}

static void append_heading(GString *text, const char *id, const char *ending)
{
    const char *quote = strpbrk(id, ",;\"\t\r\n") ? "\"" : "";
    /* A spreadsheet would run such a cell as a formula. */
    const char *guard = strspn(id, "=+-@\t\r") ? "'" : "";
    g_autoptr(GString) name = g_string_new(id);
    g_string_replace(name, "\"", "\"\"", 0);
    g_string_append_printf(text, ",%s%s%s.%s%s", quote, guard, name->str, ending, quote);
}

static void append_header(GString *text, const PlenumNetwork *network, const PlenumLayout *layout)
{
    g_string_append(text, "time [s]");
    for (guint node = 0; node < layout->n_nodes; node++)
        append_heading(text, plenum_network_node(network, node)->id, "pressure [bar]");
    for (guint node = 0; node < layout->n_nodes; node++)
        if (layout->boundary[node] >= 0)
            append_heading(text, plenum_network_node(network, node)->id, "inflow [kg/s]");
    for (guint arc = 0; arc < layout->n_arcs; arc++)
        append_heading(text, plenum_network_arc(network, arc)->id, "flow [kg/s]");
    for (guint arc = 0; arc < layout->n_arcs; arc++)
        if (layout->switch_index[arc] >= 0)
            append_heading(text, plenum_network_arc(network, arc)->id, "state");
    g_string_append(text, ",linepack [kg]\n");
}

static void append_row(GString *text, const PlenumSample *sample, const PlenumLayout *layout)
{
    append_number(text, sample->time, DOUBLE_DIGITS);
    for (guint i = 0; i < layout->n_nodes; i++)
        append_cell(text, sample->pressure[i]);
    for (guint i = 0; i < layout->n_boundaries; i++)
        append_cell(text, sample->inflow[i]);
    for (guint i = 0; i < layout->n_arcs; i++)
        append_cell(text, sample->flow[i]);
    for (guint i = 0; i < layout->n_switches; i++)
        g_string_append(g_string_append_c(text, ','), plenum_status_key(sample->status[i]));
    append_number(g_string_append_c(text, ','), sample->linepack, DOUBLE_DIGITS);
    g_string_append_c(text, '\n');
}

static gboolean flush(GString *text, GOutputStream *stream, GError **error)
{
    gboolean written = g_output_stream_write_all(stream, text->str, text->len, NULL, NULL, error);
    g_string_truncate(text, 0);
    return written;
}

gboolean plenum_result_table_write(PlenumResult *result, GOutputStream *stream, GError **error)
{
    const PlenumLayout *layout = plenum_result_layout(result);
    g_autoptr(GString) text = g_string_new(NULL);
    append_header(text, plenum_result_input(result)->network, layout);
    for (guint i = 0, count = plenum_result_count(result); i < count; i++) {
        append_row(text, plenum_result_sample(result, i), layout);
        if (text->len >= CHUNK_SIZE && !flush(text, stream, error))
            return FALSE;
    }
    return flush(text, stream, error);
}

static gboolean write_table(GOutputStream *stream, gpointer result, GError **error)
{
    return plenum_result_table_write(result, stream, error);
}

gboolean plenum_result_table_save(PlenumResult *result, const char *path, GError **error)
{
    return plenum_text_file_stream(path, write_table, result, error);
}
