/* Reads a timeline from a file or from pasted text, and checks its rows against the case. */
#include "formats/table/timeline-private.h"
#include "model/check.h"

#include <glib/gi18n-lib.h>

typedef struct {
    const char *name;
    const PlenumCase *input;
    const PlenumScenario *scenario;
    const PlenumTableOptions *options; /* or NULL */
    GPtrArray *problems;               /* or NULL */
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
    g_autoptr(GPtrArray) found = plenum_problems_new();
    g_autoptr(GArray) rows = plenum_timeline_from_sheet(
        sheet, request->input, request->options ? request->options : &(PlenumTableOptions){0},
        found);
    if (!plenum_problems_pass(found, request->name, error))
        return NULL;
    check_rows(request, rows, found);
    if (!plenum_problems_pass(found, request->name, error))
        return NULL;
    if (request->problems)
        g_ptr_array_extend_and_steal(request->problems, g_steal_pointer(&found));
    return g_steal_pointer(&rows);
}

static PlenumSheetSearch search_for(const PlenumTableOptions *options)
{
    return (PlenumSheetSearch){
        plenum_heading_find_row, NULL,
        _("It needs time, element, quantity and value, or time and columns such as town.inflow, "
          "with commas, semicolons or tabs between them."),
        options ? options->sheet : NULL};
}

GArray *plenum_timeline_table_load(const char *path, const PlenumCase *input,
                                   const PlenumScenario *scenario,
                                   const PlenumTableOptions *options, GPtrArray *problems,
                                   GError **error)
{
    PlenumSheetSearch search = search_for(options);
    g_autoptr(PlenumSheet) sheet = plenum_sheet_load(path, &search, error);
    return sheet ? read_sheet(&(Request){path, input, scenario, options, problems}, sheet, error)
                 : NULL;
}

GArray *plenum_timeline_table_parse(const char *text, const char *name, const PlenumCase *input,
                                    const PlenumScenario *scenario,
                                    const PlenumTableOptions *options, GPtrArray *problems,
                                    GError **error)
{
    PlenumSheetSearch search = search_for(options);
    g_autoptr(GBytes) bytes = g_bytes_new_static(text, strlen(text));
    g_autoptr(PlenumSheet) sheet = plenum_sheet_parse(bytes, name, &search, error);
    return sheet ? read_sheet(&(Request){name, input, scenario, options, problems}, sheet, error)
                 : NULL;
}
