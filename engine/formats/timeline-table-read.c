#include "formats/text-file.h"
#include "formats/timeline-table-private.h"
#include "model/check.h"

#include <glib/gi18n-lib.h>

typedef struct {
    const char *name;
    const PlenumCase *input;
    const PlenumScenario *scenario;
    PlenumTableOptions options;
    GPtrArray *problems; /* or NULL */
} Request;

static void check_rows(const Request *request, GArray *rows, GPtrArray *found)
{
    PlenumScenario trial = *request->scenario;
    trial.timeline = rows;
    g_autoptr(GPtrArray) all = plenum_problems_new();
    plenum_check_scenario(request->input, &trial, all);
    for (guint i = 0; i < all->len; i++) {
        const PlenumProblem *problem = g_ptr_array_index(all, i);
        if (problem->row >= 0)
            plenum_problems_add(found, problem->severity, problem->element, problem->line, "%s",
                                problem->message);
    }
    /* From here on, a line would be looked for in the case's file. */
    for (guint i = 0; i < rows->len; i++)
        g_array_index(rows, PlenumRow, i).line = 0;
}

static GArray *read_sheet(const Request *request, const PlenumSheet *sheet, GError **error)
{
    if (!sheet) {
        plenum_fail(error, PLENUM_ERROR_INPUT,
                    _("%s:1: No row of headings was found. It needs time, element, quantity and "
                      "value, or time and columns such as town.inflow, with commas, semicolons or "
                      "tabs between them."),
                    request->name);
        return NULL;
    }
    g_autoptr(GPtrArray) found = plenum_problems_new();
    g_autoptr(GArray) rows =
        plenum_timeline_from_sheet(sheet, request->input, &request->options, found);
    if (!plenum_problems_pass(found, request->name, error))
        return NULL;
    check_rows(request, rows, found);
    if (!plenum_problems_pass(found, request->name, error))
        return NULL;
    if (request->problems)
        g_ptr_array_extend_and_steal(request->problems, g_steal_pointer(&found));
    return g_steal_pointer(&rows);
}

/* The delimiter is the one that sets the time's heading apart. */
static GArray *read_text(const Request *request, const char *text, GError **error)
{
    g_autoptr(GError) fault = NULL;
    for (const char *delimiter = "\t;,|"; *delimiter; delimiter++) {
        g_autoptr(PlenumSheet) sheet =
            plenum_sheet_from_text(text, *delimiter, request->name, fault ? NULL : &fault);
        if (sheet && plenum_heading_find_row(sheet) >= 0)
            return read_sheet(request, sheet, error);
    }
    if (!fault)
        return read_sheet(request, NULL, error);
    g_propagate_error(error, g_steal_pointer(&fault));
    return NULL;
}

static GArray *read_workbook(const Request *request, GBytes *bytes, GError **error)
{
    g_autoptr(GPtrArray) sheets = plenum_sheets_from_xlsx(bytes, request->name, error);
    if (!sheets)
        return NULL;
    const char *wanted = request->options.sheet;
    const PlenumSheet *chosen = NULL;
    g_autoptr(GString) names = g_string_new(NULL);
    guint candidates = 0;
    for (guint i = 0; i < sheets->len; i++) {
        const PlenumSheet *sheet = g_ptr_array_index(sheets, i);
        if (plenum_heading_find_row(sheet) < 0)
            continue;
        g_string_append_printf(names, "%s“%s”", candidates++ ? ", " : "", sheet->name);
        if (!wanted || !g_ascii_strcasecmp(wanted, sheet->name))
            chosen = sheet;
    }
    if (!candidates || (wanted ? chosen != NULL : candidates == 1))
        return read_sheet(request, chosen, error);
    plenum_fail(error, PLENUM_ERROR_INPUT, _("%s: Name one of the sheets %s (--sheet)."),
                request->name, names->str);
    return NULL;
}

/* A wrong guess of the code page cannot pass unseen: every word is an id, a keyword or a unit. */
static GArray *read_narrow_text(const Request *request, const char *data, gsize length,
                                GError **error)
{
    g_autofree char *text =
        g_utf8_validate_len(data, length, NULL)
            ? g_strndup(data, length)
            : g_convert(data, (gssize)length, "UTF-8", "WINDOWS-1252", NULL, NULL, NULL);
    if (text)
        return read_text(request, text + (g_str_has_prefix(text, "\ufeff") ? 3 : 0), error);
    plenum_fail(error, PLENUM_ERROR_INPUT,
                _("%s: The text's encoding is not known. Save it as UTF-8."), request->name);
    return NULL;
}

static GArray *refuse_size(const char *name, GError **error)
{
    plenum_fail(error, PLENUM_ERROR_INPUT, _("%s: The table is larger than %d MiB."), name,
                PLENUM_SHEET_MOST_BYTES >> 20);
    return NULL;
}

/* Stops just past the limit, since a pipe does not tell its size. */
static GBytes *read_bytes(const char *path, GError **error)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(GError) cause = NULL;
    g_autoptr(GFileInputStream) stream = g_file_read(file, NULL, &cause);
    g_autofree char *data = g_malloc(PLENUM_SHEET_MOST_BYTES + 1);
    gsize length = 0;
    if (stream && g_input_stream_read_all(G_INPUT_STREAM(stream), data, PLENUM_SHEET_MOST_BYTES + 1,
                                          &length, NULL, &cause))
        return g_bytes_new_take(g_steal_pointer(&data), length);
    plenum_fail_on_file(error, path, cause);
    return NULL;
}

GArray *plenum_timeline_table_load(const char *path, const PlenumCase *input,
                                   const PlenumScenario *scenario,
                                   const PlenumTableOptions *options, GPtrArray *problems,
                                   GError **error)
{
    Request request = {path, input, scenario, options ? *options : (PlenumTableOptions){0},
                       problems};
    g_autoptr(GBytes) bytes = read_bytes(path, error);
    if (!bytes)
        return NULL;
    gsize length;
    const char *data = g_bytes_get_data(bytes, &length);
    if (length > PLENUM_SHEET_MOST_BYTES)
        return refuse_size(path, error);
    /* The second is an old or encrypted workbook, which gets the advice to save it as xlsx. */
    if (length >= 4 && (!memcmp(data, "PK\3\4", 4) || !memcmp(data, "\xd0\xcf\x11\xe0", 4)))
        return read_workbook(&request, bytes, error);
    if (!memchr(data, 0, length))
        return read_narrow_text(&request, data, length, error);
    if (!g_file_test(path, G_FILE_TEST_IS_REGULAR)) {
        plenum_fail(error, PLENUM_ERROR_INPUT, _("%s: Text from a pipe must be UTF-8."), path);
        return NULL;
    }
    g_autofree char *text = plenum_text_file_read(path, error);
    return text ? read_text(&request, text, error) : NULL;
}

GArray *plenum_timeline_table_parse(const char *text, const char *name, const PlenumCase *input,
                                    const PlenumScenario *scenario,
                                    const PlenumTableOptions *options, GPtrArray *problems,
                                    GError **error)
{
    Request request = {name, input, scenario, options ? *options : (PlenumTableOptions){0},
                       problems};
    gsize length = strlen(text);
    return length > PLENUM_SHEET_MOST_BYTES ? refuse_size(name, error)
                                            : read_narrow_text(&request, text, length, error);
}
