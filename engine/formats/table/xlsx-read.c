/* Reads the cells of an xlsx workbook from the XML parts of its archive. */
#include "formats/table/table-private.h"

#include <archive.h>
#include <archive_entry.h>
#include <glib/gi18n-lib.h>
#include <libxml/parser.h>
#include <math.h>

#define SECONDS_PER_DAY 86400
#define LAST_DAY 2958465 /* 31 December 9999 */
#define MOST_SHEETS 256

G_DEFINE_AUTOPTR_CLEANUP_FUNC(xmlDoc, xmlFreeDoc)
typedef struct archive Archive;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Archive, archive_read_free)

/* A workbook keeps times as numbers of days; only the cell's format tells. */
typedef enum {
    STYLE_NUMBER,
    STYLE_ELAPSED,
    STYLE_CALENDAR
} Style;

typedef struct {
    GBytes *bytes;
    GPtrArray *strings;
    GArray *styles;   /* Style */
    GPtrArray *units; /* per style: what its format shows after a number */
    gboolean counts_from_1904;
    gsize unpacked; /* bytes so far */
    guint cells;    /* so far */
} Workbook;

static gboolean is_too_large(const Workbook *book)
{
    return book->unpacked > PLENUM_SHEET_MOST_BYTES || book->cells > PLENUM_SHEET_MOST_CELLS;
}

/* NULL if it is missing, damaged or too large. */
static xmlDoc *read_part(Workbook *book, const char *path)
{
    g_autoptr(Archive) zip = archive_read_new();
    gsize size;
    gconstpointer data = g_bytes_get_data(book->bytes, &size);
    archive_read_support_format_zip_seekable(zip);
    if (archive_read_open_memory(zip, data, size) != ARCHIVE_OK)
        return NULL;
    struct archive_entry *entry;
    do {
        if (archive_read_next_header(zip, &entry) != ARCHIVE_OK)
            return NULL;
    } while (g_strcmp0(archive_entry_pathname(entry), path) != 0);

    g_autoptr(GString) xml = g_string_new(NULL);
    char block[16384];
    la_ssize_t length;
    while ((length = archive_read_data(zip, block, sizeof block)) > 0 && !is_too_large(book)) {
        g_string_append_len(xml, block, length);
        book->unpacked += length;
    }
    if (length)
        return NULL;
    g_autoptr(xmlDoc) part =
        xmlReadMemory(xml->str, (int)xml->len, NULL, NULL,
                      XML_PARSE_NONET | XML_PARSE_NOERROR | XML_PARSE_NOWARNING);
    /* No workbook declares entities. */
    return part && !part->intSubset ? g_steal_pointer(&part) : NULL;
}

/* This node or the first after it that has the name. */
static const xmlNode *seek(const xmlNode *node, const char *name)
{
    while (node && (node->type != XML_ELEMENT_NODE || !g_str_equal(node->name, name)))
        node = node->next;
    return node;
}

static const xmlNode *child(const xmlNode *parent, const char *name)
{
    return parent ? seek(parent->children, name) : NULL;
}

#define XLSX_FOR_EACH(node, parent, name)                                                          \
    for (const xmlNode *node = child(parent, name); node; node = seek(node->next, name))

static const char *content(const xmlNode *first_child)
{
    return first_child && first_child->content ? (const char *)first_child->content : "";
}

static const char *attribute(const xmlNode *node, const char *name)
{
    const xmlAttr *found = node ? xmlHasProp(node, (const xmlChar *)name) : NULL;
    return found ? content(found->children) : "";
}

static guint whole_number(const char *text)
{
    return MIN(g_ascii_strtoull(text, NULL, 10), G_MAXINT);
}

/* Joins the runs of a text in several fonts. */
static char *read_string(const xmlNode *item)
{
    GString *text = g_string_new(NULL);
    XLSX_FOR_EACH (plain, item, "t")
        g_string_append(text, content(plain->children));
    XLSX_FOR_EACH (run, item, "r")
        XLSX_FOR_EACH (piece, run, "t")
            g_string_append(text, content(piece->children));
    return plenum_sheet_trim(g_string_free(text, FALSE));
}

static Style style_of(guint id, const char *code)
{
    if (!code && id == 46)
        return STYLE_ELAPSED;
    if (!code) {
        gboolean is_time = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) ||
                           (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
        return is_time ? STYLE_CALENDAR : STYLE_NUMBER;
    }
    if (g_regex_match_simple("\\[(h+|m+|s+)\\]", code, G_REGEX_CASELESS, 0))
        return STYLE_ELAPSED;
    /* A letter for a part of a date, outside quotes, brackets and escapes. */
    return g_regex_match_simple("^(?:\"[^\"]*\"|\\[[^]]*\\]|[\\\\_*].|[^ymdhs])*+[ymdhs]", code,
                                G_REGEX_CASELESS, 0)
               ? STYLE_CALENDAR
               : STYLE_NUMBER;
}

/* A format such as 0.0 "barg" shows a unit that the cell's value lacks. */
static char *unit_of(const char *code)
{
    GString *unit = g_string_new(" ");
    gboolean is_quoted = FALSE, has_letter = FALSE;
    for (const char *c = code; c && *c && (is_quoted || *c != ';'); c = g_utf8_next_char(c)) {
        gboolean is_escaped = !is_quoted && *c == '\\' && c[1];
        c += is_escaped;
        if (*c == '"' && !is_escaped) {
            is_quoted = !is_quoted;
        } else if (is_quoted || is_escaped) {
            g_string_append_unichar(unit, g_utf8_get_char(c));
            has_letter |= g_ascii_isalpha(*c);
        }
    }
    return g_string_free(g_string_truncate(unit, has_letter ? unit->len : 0), FALSE);
}

static void read_styles(Workbook *book, const xmlNode *root)
{
    g_autoptr(GHashTable) codes = g_hash_table_new(g_str_hash, g_str_equal);
    XLSX_FOR_EACH (format, child(root, "numFmts"), "numFmt")
        g_hash_table_insert(codes, (gpointer)attribute(format, "numFmtId"),
                            (gpointer)attribute(format, "formatCode"));
    XLSX_FOR_EACH (format, child(root, "cellXfs"), "xf") {
        const char *id = attribute(format, "numFmtId");
        Style style = style_of(whole_number(id), g_hash_table_lookup(codes, id));
        g_array_append_val(book->styles, style);
        g_ptr_array_add(book->units, unit_of(g_hash_table_lookup(codes, id)));
    }
}

static char *format_days(const Workbook *book, double days, Style style)
{
    if (!(days >= 0 && days < LAST_DAY - 1462))
        return g_strdup("#####");
    gint64 ms = llround(days * SECONDS_PER_DAY * 1000), hours = ms / 3600000;
    GString *text = g_string_new(NULL);
    /* Nobody means a date in the first year of the count. */
    if (style == STYLE_CALENDAR && days > 366) {
        GDate date = {0};
        g_date_set_dmy(&date, 30, G_DATE_DECEMBER, 1899);
        g_date_add_days(&date, hours / 24 + (book->counts_from_1904 ? 1462 : 0));
        g_string_printf(text, "%d-%02d-%02d ", g_date_get_year(&date), g_date_get_month(&date),
                        g_date_get_day(&date));
        hours %= 24;
    }
    g_string_append_printf(text, "%02d:%02d:%02d", (int)hours, (int)(ms / 60000 % 60),
                           (int)(ms / 1000 % 60));
    if (ms % 1000)
        g_string_append_printf(text, ".%03d", (int)(ms % 1000));
    return g_string_free(text, FALSE);
}

static gboolean read_cell(const Workbook *book, const xmlNode *cell, PlenumSheet *sheet)
{
    const xmlNode *stored = child(cell, "v"), *formula = child(cell, "f");
    const char *type = attribute(cell, "t"), *value = stored ? content(stored->children) : "";
    gboolean is_number = *value && (!*type || g_str_equal(type, "n"));
    guint index = whole_number(attribute(cell, "s"));
    if (is_number && index && index >= book->styles->len)
        return FALSE;
    Style style = index < book->styles->len ? g_array_index(book->styles, Style, index) : 0;

    g_autofree char *text = NULL;
    if (g_str_equal(type, "s") && *value) {
        if (whole_number(value) >= book->strings->len)
            return FALSE;
        text = g_strdup(g_ptr_array_index(book->strings, whole_number(value)));
    } else if (g_str_equal(type, "inlineStr")) {
        text = read_string(child(cell, "is"));
    } else if (g_str_equal(type, "b")) {
        text = g_strdup(whole_number(value) ? "true" : "false");
    } else if (formula && !*value && !g_str_equal(type, "str")) {
        /* Never calculated, which must not pass for an empty cell. */
        text = g_strconcat("=", content(formula->children), NULL);
    } else if (is_number && style != STYLE_NUMBER) {
        text = format_days(book, g_ascii_strtod(value, NULL), style);
    } else {
        const char *unit = is_number && index < book->units->len ? book->units->pdata[index] : "";
        text = plenum_sheet_trim(g_strconcat(value, unit, NULL));
    }
    plenum_sheet_add_cell(sheet, text, is_number && style == STYLE_NUMBER);
    return TRUE;
}

static gboolean read_rows(Workbook *book, const xmlNode *root, PlenumSheet *sheet)
{
    guint line = 0;
    XLSX_FOR_EACH (row, child(root, "sheetData"), "row") {
        line = MAX(line + 1, whole_number(attribute(row, "r")));
        plenum_sheet_add_row(sheet, line);
        guint width = 0;
        XLSX_FOR_EACH (cell, row, "c") {
            guint column = 0; /* from 1 */
            for (const char *c = attribute(cell, "r"); g_ascii_isupper(*c) && column < 1000; c++)
                column = column * 26 + (*c - 'A' + 1);
            if (column && column <= width)
                return FALSE;
            for (width++; width < column; width++)
                plenum_sheet_add_cell(sheet, "", FALSE);
            if (!read_cell(book, cell, sheet))
                return FALSE;
        }
        book->cells += width;
        if (is_too_large(book))
            return FALSE;
    }
    return TRUE;
}

/* The part whose link has an attribute with this ending. Only a link that exists must lead to one.
 */
static gboolean follow(Workbook *book, xmlDoc *links, const char *key, const char *ending,
                       xmlDoc **part)
{
    XLSX_FOR_EACH (link, xmlDocGetRootElement(links), "Relationship") {
        const char *value = attribute(link, key);
        if (*ending == '/' ? g_str_has_suffix(value, ending) : g_str_equal(value, ending)) {
            g_autofree char *path = g_canonicalize_filename(attribute(link, "Target"), "/xl");
            *part = read_part(book, path + 1);
            return *part != NULL;
        }
    }
    return TRUE;
}

static gboolean read_workbook(Workbook *book, GPtrArray *sheets)
{
    g_autoptr(xmlDoc) index = read_part(book, "xl/workbook.xml");
    g_autoptr(xmlDoc) links = read_part(book, "xl/_rels/workbook.xml.rels");
    g_autoptr(xmlDoc) strings = NULL, styles = NULL;
    if (!index || !links || !follow(book, links, "Type", "/sharedStrings", &strings) ||
        !follow(book, links, "Type", "/styles", &styles))
        return FALSE;
    XLSX_FOR_EACH (item, xmlDocGetRootElement(strings), "si")
        g_ptr_array_add(book->strings, read_string(item));
    read_styles(book, xmlDocGetRootElement(styles));

    const xmlNode *root = xmlDocGetRootElement(index);
    book->counts_from_1904 = strspn(attribute(child(root, "workbookPr"), "date1904"), "1t") > 0;
    XLSX_FOR_EACH (entry, child(root, "sheets"), "sheet") {
        if (g_str_has_suffix(attribute(entry, "state"), "idden"))
            continue;
        g_autoptr(xmlDoc) part = NULL;
        PlenumSheet *sheet = plenum_sheet_new();
        sheet->name = g_strdup(attribute(entry, "name"));
        g_ptr_array_add(sheets, sheet);
        if (sheets->len > MOST_SHEETS ||
            !follow(book, links, "Id", attribute(entry, "id"), &part) || !part ||
            !read_rows(book, xmlDocGetRootElement(part), sheet))
            return FALSE;
    }
    return TRUE;
}

GPtrArray *plenum_sheets_from_xlsx(GBytes *bytes, const char *name, GError **error)
{
    g_autoptr(GPtrArray) sheets = g_ptr_array_new_with_free_func((GDestroyNotify)plenum_sheet_free);
    g_autoptr(GPtrArray) strings = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GArray) styles = g_array_new(FALSE, FALSE, sizeof(Style));
    g_autoptr(GPtrArray) units = g_ptr_array_new_with_free_func(g_free);
    Workbook book = {bytes, strings, styles, units};
    if (read_workbook(&book, sheets))
        return g_steal_pointer(&sheets);
    plenum_fail(error, PLENUM_ERROR_INPUT,
                is_too_large(&book) || sheets->len > MOST_SHEETS
                    ? _("%s: The workbook is too large. Save the timeline's sheet as CSV.")
                    : _("%s: This is not an xlsx workbook, or it is damaged. Save it again as "
                        "xlsx or CSV."),
                name);
    return NULL;
}
