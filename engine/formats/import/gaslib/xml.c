#include "formats/import/gaslib/xml-private.h"

#include "formats/import/import-private.h"

#include <glib/gi18n-lib.h>
#include <libxml/parser.h>
#include <math.h>

struct GaslibFile {
    char *path;
    xmlDoc *document;
    GStringChunk *texts;
    GHashTable *read; /* the xmlNode whose values were imported */
    GError *fault;
};

/* Later errors only follow from the first. */
static void keep_first_error(void *context, xmlError *problem)
{
    GaslibFile *file = ((xmlParserCtxt *)context)->_private;
    if (file->fault || problem->level != XML_ERR_FATAL)
        return;
    g_autofree char *cause = g_utf8_make_valid(problem->message ? problem->message : "", -1);
    plenum_fail(&file->fault, PLENUM_ERROR_INPUT, _("%s:%d: this is not well-formed XML: %s"),
                file->path, problem->line, g_strchomp(cause));
}

/* Entities could pull in other files or swell without bound, and GasLib has no use for them. */
static void refuse_entity(void *context, const xmlChar *name, int type, const xmlChar *public_id,
                          const xmlChar *system_id,
                          xmlChar *content) /* NOLINT(readability-non-const-parameter) */
{
    xmlParserCtxt *parser = context;
    GaslibFile *file = parser->_private;
    if (!file->fault)
        plenum_fail(&file->fault, PLENUM_ERROR_INPUT,
                    _("%s:%d: the entity “%s” is declared, but entities are not read"), file->path,
                    parser->input->line, (const char *)name);
    xmlStopParser(parser);
}

GaslibFile *plenum_gaslib_open(const char *path, const char *root_name, GError **error)
{
    g_autoptr(GBytes) bytes = plenum_read_bytes(path, PLENUM_MOST_FILE_BYTES, error);
    if (!bytes)
        return NULL;
    gsize length;
    const char *content = g_bytes_get_data(bytes, &length);
    g_autoptr(GaslibFile) file = g_new0(GaslibFile, 1);
    file->path = g_strdup(path);
    file->texts = g_string_chunk_new(4096);
    file->read = g_hash_table_new(NULL, NULL);

    xmlInitParser();
    xmlParserCtxt *parser = xmlNewParserCtxt();
    parser->_private = file;
    parser->sax->serror = (xmlStructuredErrorFunc)keep_first_error;
    parser->sax->entityDecl = refuse_entity;
    file->document = xmlCtxtReadMemory(parser, content, (int)length, NULL, NULL,
                                       XML_PARSE_NONET | XML_PARSE_BIG_LINES);
    xmlFreeParserCtxt(parser);

    const xmlNode *root = plenum_gaslib_root(file);
    if (!root && !file->fault)
        plenum_fail(&file->fault, PLENUM_ERROR_INPUT, _("%s: the file is empty"), path);
    if (root && !plenum_gaslib_is(root, root_name))
        plenum_gaslib_fail(file, root, _("expected a GasLib file that begins with <%s>"),
                           root_name);
    return plenum_gaslib_pass(file, error) ? g_steal_pointer(&file) : NULL;
}

void plenum_gaslib_close(GaslibFile *file)
{
    g_free(file->path);
    xmlFreeDoc(file->document);
    g_string_chunk_free(file->texts);
    g_hash_table_unref(file->read);
    g_clear_error(&file->fault);
    g_free(file);
}

const char *plenum_gaslib_path(const GaslibFile *file)
{
    return file->path;
}

xmlNode *plenum_gaslib_root(const GaslibFile *file)
{
    return xmlDocGetRootElement(file->document);
}

gboolean plenum_gaslib_is(const xmlNode *element, const char *name)
{
    /* An undeclared prefix stays part of the name. */
    const char *colon = strchr((const char *)element->name, ':');
    return g_str_equal(colon ? colon + 1 : (const char *)element->name, name);
}

xmlNode *plenum_gaslib_next(xmlNode *node, const char *name)
{
    while (node && (node->type != XML_ELEMENT_NODE || (name && !plenum_gaslib_is(node, name))))
        node = node->next;
    return node;
}

xmlNode *plenum_gaslib_child(const xmlNode *parent, const char *name)
{
    return parent ? plenum_gaslib_next(parent->children, name) : NULL;
}

guint plenum_gaslib_line(const xmlNode *element)
{
    return (guint)MAX(xmlGetLineNo(element), 0);
}

const char *plenum_gaslib_text(GaslibFile *file, const xmlNode *element, const char *attribute)
{
    xmlChar *value = xmlGetProp(element, (const xmlChar *)attribute);
    if (!value)
        return NULL;
    const char *text = g_strstrip(g_string_chunk_insert(file->texts, (const char *)value));
    xmlFree(value);
    return *text ? text : NULL;
}

const char *plenum_gaslib_required_text(GaslibFile *file, const xmlNode *element,
                                        const char *attribute)
{
    const char *text = plenum_gaslib_text(file, element, attribute);
    if (!text)
        plenum_gaslib_fail(file, element, _("the attribute “%s” is missing"), attribute);
    return text ? text : "";
}

double plenum_gaslib_number(GaslibFile *file, const xmlNode *element, const char *attribute)
{
    const char *text = plenum_gaslib_text(file, element, attribute);
    if (!text)
        return NAN;
    char *end;
    double number = g_ascii_strtod(text, &end);
    if (!*end && isfinite(number))
        return number;
    plenum_gaslib_fail(file, element, _("%s “%s” is not a number such as 1234.5"), attribute, text);
    return NAN;
}

gboolean plenum_gaslib_flag(GaslibFile *file, const xmlNode *element, const char *attribute)
{
    const char *text = plenum_gaslib_text(file, element, attribute);
    if (!text || g_str_equal(text, "0") || g_str_equal(text, "false"))
        return FALSE;
    if (!g_str_equal(text, "1") && !g_str_equal(text, "true"))
        plenum_gaslib_fail(file, element, _("%s must be 0 or 1, not “%s”"), attribute, text);
    return TRUE;
}

double plenum_gaslib_value(GaslibFile *file, xmlNode *element, GaslibMeasure measure)
{
    g_hash_table_add(file->read, element);
    plenum_gaslib_required_text(file, element, "value");
    double value = plenum_gaslib_number(file, element, "value");
    g_autoptr(GError) cause = NULL;
    value =
        plenum_measure_convert(measure, value, plenum_gaslib_text(file, element, "unit"), &cause);
    if (cause)
        plenum_gaslib_fail(file, element, "%s", cause->message);
    return value;
}

double plenum_gaslib_quantity(GaslibFile *file, const xmlNode *parent, const char *name,
                              GaslibMeasure measure)
{
    xmlNode *element = plenum_gaslib_child(parent, name);
    if (!element)
        return NAN;
    const xmlNode *second = plenum_gaslib_next(element->next, name);
    if (second)
        plenum_gaslib_fail(file, second, _("it is given twice"));
    return plenum_gaslib_value(file, element, measure);
}

void plenum_gaslib_fail(GaslibFile *file, const xmlNode *element, const char *format, ...)
{
    if (file->fault)
        return;
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);

    const char *id = NULL;
    for (const xmlNode *at = element; !id && at->type == XML_ELEMENT_NODE; at = at->parent)
        id = plenum_gaslib_text(file, at, "id");
    plenum_fail(&file->fault, PLENUM_ERROR_INPUT, "%s:%u: %s%s<%s>: %s", file->path,
                plenum_gaslib_line(element), id ? id : "", id ? ", " : "",
                (const char *)element->name, cause);
}

gboolean plenum_gaslib_pass(const GaslibFile *file, GError **error)
{
    if (file->fault)
        g_propagate_error(error, g_error_copy(file->fault));
    return !file->fault;
}

static void count_unread(const GaslibFile *file, const xmlNode *parent, GTree *counts)
{
    GASLIB_FOR_EACH (element, parent, NULL) {
        gboolean is_data =
            xmlHasProp(element, (const xmlChar *)"value") || plenum_gaslib_is(element, "path");
        if (is_data && !g_hash_table_contains(file->read, element)) {
            guint count = GPOINTER_TO_UINT(g_tree_lookup(counts, element->name));
            g_tree_insert(counts, (gpointer)element->name, GUINT_TO_POINTER(count + 1));
        }
        count_unread(file, element, counts);
    }
}

void plenum_gaslib_note_unread(const GaslibFile *file, GPtrArray *problems)
{
    g_autoptr(GTree) counts = g_tree_new((GCompareFunc)strcmp);
    count_unread(file, plenum_gaslib_root(file), counts);
    g_autoptr(GString) list = g_string_new(NULL);
    for (GTreeNode *at = g_tree_node_first(counts); at; at = g_tree_node_next(at))
        g_string_append_printf(list, "%s%s (%u)", list->len ? ", " : "",
                               (const char *)g_tree_node_key(at),
                               GPOINTER_TO_UINT(g_tree_node_value(at)));
    g_autofree char *name = g_filename_display_basename(file->path);
    if (list->len)
        plenum_problems_add(problems, PLENUM_SEVERITY_NOTE, NULL, 0, _("Not imported from %s: %s."),
                            name, list->str);
}
