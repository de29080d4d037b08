/* Loads a sheet from delimited text or a workbook, and finds its row of headings. */
#include "formats/table/table-private.h"
#include "formats/text-file.h"

#include <glib/gi18n-lib.h>

static int find_headings(const PlenumSheetSearch *search, const PlenumSheet *sheet)
{
    return search->headings ? plenum_sheet_find_headings(sheet, search->headings)
                            : search->find_headings(sheet);
}

static PlenumSheet *refuse_headless(const char *name, const PlenumSheetSearch *search,
                                    GError **error)
{
    plenum_fail(error, PLENUM_ERROR_INPUT, _("%s:1: No row of headings was found. %s"), name,
                search->advice);
    return NULL;
}

/* The delimiter is the one that sets the headings apart. */
static PlenumSheet *from_text(const char *text, const char *name, const PlenumSheetSearch *search,
                              GError **error)
{
    g_autoptr(GError) fault = NULL;
    for (const char *delimiter = "\t;,|"; *delimiter; delimiter++) {
        g_autoptr(PlenumSheet) sheet =
            plenum_sheet_from_text(text, *delimiter, name, fault ? NULL : &fault);
        if (sheet && find_headings(search, sheet) >= 0)
            return g_steal_pointer(&sheet);
    }
    if (!fault)
        return refuse_headless(name, search, error);
    g_propagate_error(error, g_steal_pointer(&fault));
    return NULL;
}

static PlenumSheet *from_workbook(GBytes *bytes, const char *name, const PlenumSheetSearch *search,
                                  GError **error)
{
    g_autoptr(GPtrArray) sheets = plenum_sheets_from_xlsx(bytes, name, error);
    if (!sheets)
        return NULL;
    const char *wanted = search->sheet_name;
    int chosen = -1;
    g_autoptr(GString) names = g_string_new(NULL);
    guint candidates = 0;
    for (guint i = 0; i < sheets->len; i++) {
        const PlenumSheet *sheet = g_ptr_array_index(sheets, i);
        if (find_headings(search, sheet) < 0)
            continue;
        g_string_append_printf(names, "%s“%s”", candidates++ ? ", " : "", sheet->name);
        if (!wanted || !g_ascii_strcasecmp(wanted, sheet->name))
            chosen = i;
    }
    if (!candidates)
        return refuse_headless(name, search, error);
    if (wanted ? chosen >= 0 : candidates == 1)
        return g_ptr_array_steal_index(sheets, chosen);
    plenum_fail(error, PLENUM_ERROR_INPUT, _("%s: Name one of the sheets %s (--sheet)."), name,
                names->str);
    return NULL;
}

PlenumSheet *plenum_sheet_parse(GBytes *bytes, const char *name, const PlenumSheetSearch *search,
                                GError **error)
{
    gsize length;
    const char *data = g_bytes_get_data(bytes, &length);
    if (length > PLENUM_SHEET_MOST_BYTES) {
        plenum_fail(error, PLENUM_ERROR_INPUT, _("%s: The table is larger than %d MiB."), name,
                    PLENUM_SHEET_MOST_BYTES >> 20);
        return NULL;
    }
    /* The second is an old or encrypted workbook, which gets the advice to save it as xlsx. */
    if (length >= 4 && (!memcmp(data, "PK\3\4", 4) || !memcmp(data, "\xd0\xcf\x11\xe0", 4)))
        return from_workbook(bytes, name, search, error);
    /* Every word is an id, a keyword or a unit, so a wrong guess of the code page shows. */
    g_autofree char *text = plenum_text_decode(bytes, PLENUM_TEXT_OR_WINDOWS_1252, name, error);
    return text ? from_text(text, name, search, error) : NULL;
}

PlenumSheet *plenum_sheet_load(const char *path, const PlenumSheetSearch *search, GError **error)
{
    g_autoptr(GBytes) bytes = plenum_read_bytes(path, PLENUM_SHEET_MOST_BYTES, error);
    return bytes ? plenum_sheet_parse(bytes, path, search, error) : NULL;
}
