#include "formats/json-record-private.h"

#include <glib/gi18n-lib.h>

#define DEEPEST_NESTING 64
#define MOST_INTEGER_DIGITS 18
#define FIRST_SURROGATE 0xd800
#define SECOND_SURROGATE 0xdc00

typedef struct {
    guint line;
    guint n_members;
} OpenObject;

struct PlenumJson {
    JsonParser *parser;
    GPtrArray *problems;
    GHashTable *lines; /* JsonObject, or a member's JsonNode → line */
    GArray *open;      /* OpenObject, while parsing */
};

static const char *number_fault(const char *start, gsize length)
{
    gsize digits = strspn(start, "0123456789");
    if (start[0] == '0' && length > 1 && !strchr(".eE", start[1]))
        return _("A number must not start with an extra zero.");
    if (digits == length && digits > MOST_INTEGER_DIGITS)
        return _("This number has too many digits. Write it with an exponent, as in 1e20.");
    return NULL;
}

/* The UTF-16 unit that a \uXXXX at this place stands for, or 0. */
static guint escaped_unit(const char *escape)
{
    if (escape[0] != '\\' || escape[1] != 'u' || strspn(escape + 2, "0123456789abcdefABCDEF") < 4)
        return 0;
    const char digits[] = {escape[2], escape[3], escape[4], escape[5], '\0'};
    return (guint)g_ascii_strtoull(digits, NULL, 16);
}

/* 0 if the escape stands for no character. */
static gsize escape_length(const char *escape)
{
    if (escape[1] && strchr("\"\\/bfnrt", escape[1]))
        return 2;
    guint unit = escaped_unit(escape);
    if ((unit & 0xfc00) == FIRST_SURROGATE)
        return (escaped_unit(escape + 6) & 0xfc00) == SECOND_SURROGATE ? 12 : 0;
    return unit && (unit & 0xfc00) != SECOND_SURROGATE ? 6 : 0;
}

/* Moves from the opening quotation mark to the closing one. */
static const char *text_fault(const char **place)
{
    for (++*place; **place != '"';) {
        if (!**place || **place == '\n')
            return _("A text has no closing quotation mark on its line.");
        gsize length = **place == '\\' ? escape_length(*place) : 1;
        if (!length)
            return _("A backslash starts no valid escape. Write \\\\ for a backslash itself.");
        *place += length;
    }
    return NULL;
}

/* JSON-GLib reads 010 as eight, wraps long integers around, garbles wrong escapes, and recurses
 * without a limit. */
static gboolean is_safe_to_parse(const char *text, GPtrArray *problems)
{
    const char *fault = NULL;
    guint line = 1;
    int depth = 0;
    for (const char *c = text; *c; c++) {
        if (*c == '"') {
            fault = text_fault(&c);
        } else if (g_ascii_isdigit(*c)) {
            gsize length = strspn(c, "0123456789.eExX+-");
            fault = number_fault(c, length);
            c += length - 1;
        } else if (*c == '[' || *c == '{') {
            if (++depth > DEEPEST_NESTING)
                fault = _("Lists and objects are nested too deeply.");
        } else if (*c == '\'' || *c == '/' || *c == '#') {
            fault = _("JSON has no comments and no single quotation marks.");
        } else {
            depth -= *c == ']' || *c == '}';
            line += *c == '\n';
            if (depth == 0 && (*c == ']' || *c == '}') && c[1 + strspn(c + 1, " \t\n")])
                fault = _("More text follows the closing bracket on this line.");
        }
        if (fault)
            break;
    }
    if (!fault && depth > 0)
        fault = _("The file ends before all its brackets are closed.");
    if (fault)
        plenum_problems_add(problems, PLENUM_SEVERITY_ERROR, NULL, line, "%s", fault);
    return !fault;
}

static OpenObject *innermost(const PlenumJson *json)
{
    return &g_array_index(json->open, OpenObject, json->open->len - 1);
}

static void on_object_start(JsonParser *parser, PlenumJson *json)
{
    OpenObject object = {json_parser_get_current_line(parser)};
    g_array_append_val(json->open, object);
}

static void on_object_member(JsonParser *parser, JsonObject *object, const char *key,
                             PlenumJson *json)
{
    guint line = json_parser_get_current_line(parser);
    g_hash_table_insert(json->lines, json_object_get_member(object, key), GUINT_TO_POINTER(line));
    if (json_object_get_size(object) == innermost(json)->n_members)
        plenum_problems_add(json->problems, PLENUM_SEVERITY_ERROR, NULL, line,
                            _("The key “%s” is given twice."), key);
    innermost(json)->n_members = json_object_get_size(object);
}

static void on_object_end(JsonParser *parser, JsonObject *object, PlenumJson *json)
{
    g_hash_table_insert(json->lines, object, GUINT_TO_POINTER(innermost(json)->line));
    g_array_set_size(json->open, json->open->len - 1);
}

static void on_error(JsonParser *parser, const GError *error, PlenumJson *json)
{
    /* The parser's own words follow its "name:line:column: Parse error: ". */
    g_auto(GStrv) parts = g_strsplit(error->message, ": ", 3);
    plenum_problems_add(json->problems, PLENUM_SEVERITY_ERROR, NULL,
                        json_parser_get_current_line(parser), _("This is not valid JSON: %s."),
                        parts[g_strv_length(parts) - 1]);
}

PlenumJson *plenum_json_parse(const char *text, GPtrArray *problems)
{
    if (!is_safe_to_parse(text, problems))
        return NULL;

    g_autoptr(PlenumJson) json = g_new(PlenumJson, 1);
    *json = (PlenumJson){json_parser_new(), problems, g_hash_table_new(NULL, NULL),
                         g_array_new(FALSE, FALSE, sizeof(OpenObject))};
    g_signal_connect(json->parser, "object-start", G_CALLBACK(on_object_start), json);
    g_signal_connect(json->parser, "object-member", G_CALLBACK(on_object_member), json);
    g_signal_connect(json->parser, "object-end", G_CALLBACK(on_object_end), json);
    g_signal_connect(json->parser, "error", G_CALLBACK(on_error), json);

    guint known_problems = problems->len;
    if (json_parser_load_from_data(json->parser, text, -1, NULL) &&
        json_parser_get_root(json->parser))
        return g_steal_pointer(&json);
    if (problems->len == known_problems)
        plenum_problems_add(problems, PLENUM_SEVERITY_ERROR, NULL, 0, _("The file is empty."));
    return NULL;
}

void plenum_json_free(PlenumJson *json)
{
    g_object_unref(json->parser);
    g_hash_table_unref(json->lines);
    g_array_unref(json->open);
    g_free(json);
}

static gboolean open_node(PlenumRecord *record, PlenumJson *json, JsonNode *node, const char *kind)
{
    if (!JSON_NODE_HOLDS_OBJECT(node))
        return FALSE;
    JsonObject *object = json_node_get_object(node);
    *record = (PlenumRecord){json, object,
                             GPOINTER_TO_UINT(g_hash_table_lookup(json->lines, object)), kind};
    return TRUE;
}

gboolean plenum_record_open_root(PlenumRecord *record, PlenumJson *json, const char *kind)
{
    return open_node(record, json, json_parser_get_root(json->parser), kind);
}

void plenum_record_report(const PlenumRecord *record, PlenumSeverity severity, const char *key,
                          const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);

    JsonNode *member = key ? json_object_get_member(record->object, key) : NULL;
    guint line =
        member ? GPOINTER_TO_UINT(g_hash_table_lookup(record->json->lines, member)) : record->line;
    plenum_problems_add(record->json->problems, severity, record->element, line, "%s%s%s: %s",
                        record->kind, record->element ? " " : "",
                        record->element ? record->element : "", message);
}

JsonNode *plenum_record_member(PlenumRecord *record, const char *key, PlenumKeyNeed need)
{
    if (record->n_known < PLENUM_RECORD_MOST_KEYS - 1 && !g_strv_contains(record->known, key))
        record->known[record->n_known++] = key;
    JsonNode *node = json_object_get_member(record->object, key);
    if (node && !JSON_NODE_HOLDS_NULL(node))
        return node;
    if (need == PLENUM_KEY_REQUIRED)
        plenum_record_report(record, PLENUM_SEVERITY_ERROR, key, _("“%s” is missing."), key);
    return NULL;
}

static void report_type(const PlenumRecord *record, const char *key, const char *expected)
{
    g_autofree char *found = json_to_string(json_object_get_member(record->object, key), FALSE);
    g_autofree char *start = g_utf8_substring(found, 0, MIN(g_utf8_strlen(found, -1), 40));
    plenum_record_report(record, PLENUM_SEVERITY_ERROR, key, _("“%s” must be %s, not %s."), key,
                         expected, start);
}

gboolean plenum_record_open(PlenumRecord *record, PlenumRecord *parent, const char *key,
                            const char *kind)
{
    JsonNode *node = plenum_record_member(parent, key, PLENUM_KEY_OPTIONAL);
    if (node && open_node(record, parent->json, node, kind))
        return TRUE;
    if (node)
        report_type(parent, key, _("an object in { }"));
    return FALSE;
}

void plenum_record_close(const PlenumRecord *record)
{
    g_autoptr(GList) keys = json_object_get_members(record->object);
    for (const GList *key = keys; key; key = key->next) {
        if (g_strv_contains(record->known, key->data))
            continue;
        g_autofree char *known = g_strjoinv(", ", (GStrv)record->known);
        plenum_record_report(record, PLENUM_SEVERITY_WARNING, key->data,
                             _("the key “%s” is not known here and is left out. Known are: %s."),
                             (const char *)key->data, known);
    }
}

JsonArray *plenum_record_list(PlenumRecord *record, const char *key)
{
    JsonNode *node = plenum_record_member(record, key, PLENUM_KEY_OPTIONAL);
    if (node && JSON_NODE_HOLDS_ARRAY(node))
        return json_node_get_array(node);
    if (node)
        report_type(record, key, _("a list in [ ]"));
    return NULL;
}

void plenum_record_each(PlenumRecord *parent, const char *key, const char *kind,
                        PlenumRecordFunc read, gpointer target)
{
    JsonArray *list = plenum_record_list(parent, key);
    for (guint i = 0; list && i < json_array_get_length(list); i++) {
        PlenumRecord record;
        if (open_node(&record, parent->json, json_array_get_element(list, i), kind)) {
            read(&record, target);
            plenum_record_close(&record);
        } else {
            plenum_record_report(parent, PLENUM_SEVERITY_ERROR, key,
                                 _("entry %u of “%s” must be an object in { }."), i + 1, key);
        }
    }
}

static gboolean holds(JsonNode *node, GType type)
{
    return node && JSON_NODE_HOLDS_VALUE(node) && json_node_get_value_type(node) == type;
}

static gboolean holds_number(JsonNode *node)
{
    return holds(node, G_TYPE_DOUBLE) || holds(node, G_TYPE_INT64);
}

double plenum_record_number(PlenumRecord *record, const char *key, PlenumKeyNeed need,
                            double fallback)
{
    JsonNode *node = plenum_record_member(record, key, need);
    if (holds_number(node))
        return json_node_get_double(node);
    if (node)
        report_type(record, key, _("a number"));
    return fallback;
}

static const char *text_of(JsonNode *node)
{
    return holds(node, G_TYPE_STRING) ? json_node_get_string(node) : NULL;
}

const char *plenum_record_text(PlenumRecord *record, const char *key, PlenumKeyNeed need)
{
    JsonNode *node = plenum_record_member(record, key, need);
    const char *text = text_of(node);
    if (node && !text)
        report_type(record, key, _("text"));
    return text;
}

const char *plenum_json_id(JsonNode *node)
{
    if (!holds(node, G_TYPE_INT64))
        return g_intern_string(text_of(node));
    g_autofree char *digits = json_to_string(node, FALSE);
    return g_intern_string(digits);
}

const char *plenum_record_id(PlenumRecord *record, const char *key, PlenumKeyNeed need)
{
    JsonNode *node = plenum_record_member(record, key, need);
    const char *id = plenum_json_id(node);
    if (node && !id)
        report_type(record, key, _("text"));
    return id;
}

gboolean plenum_record_flag(PlenumRecord *record, const char *key)
{
    JsonNode *node = plenum_record_member(record, key, PLENUM_KEY_OPTIONAL);
    if (holds(node, G_TYPE_BOOLEAN))
        return json_node_get_boolean(node);
    if (node)
        report_type(record, key, _("true or false"));
    return FALSE;
}

int plenum_record_choice(PlenumRecord *record, const char *key, PlenumKeyNeed need,
                         const PlenumChoices *choices, int fallback)
{
    JsonNode *node = plenum_record_member(record, key, need);
    if (!node)
        return fallback;
    const char *text = text_of(node);
    int value = text ? plenum_choice_find(choices, text) : -1;
    if (value >= 0)
        return value;
    g_autofree char *list = plenum_choice_list(choices);
    g_autofree char *expected = g_strdup_printf(_("one of %s"), list);
    report_type(record, key, expected);
    return fallback;
}

void plenum_record_fields(PlenumRecord *record, const PlenumFields *fields, guint kinds,
                          gpointer target)
{
    for (const PlenumField *field = fields->items; field < fields->items + fields->count; field++)
        if (field->applies_to & kinds)
            plenum_field_set(field, target,
                             plenum_record_number(record, field->key, PLENUM_KEY_OPTIONAL,
                                                  plenum_field_get(field, target)));
}

guint plenum_json_numbers(JsonNode *node, double *numbers, guint most)
{
    JsonArray *list = JSON_NODE_HOLDS_ARRAY(node) ? json_node_get_array(node) : NULL;
    guint length = list ? json_array_get_length(list) : 0;
    for (guint i = 0; i < length; i++) {
        if (i == most || !holds_number(json_array_get_element(list, i)))
            return 0;
        numbers[i] = json_array_get_double_element(list, i);
    }
    return length;
}
