#include "formats/json/record-private.h"

#include <glib/gi18n-lib.h>

static gboolean open_node(PlenumRecord *record, PlenumJson *json, JsonNode *node, const char *kind)
{
    if (!JSON_NODE_HOLDS_OBJECT(node))
        return FALSE;
    JsonObject *object = json_node_get_object(node);
    *record = (PlenumRecord){json, object, plenum_json_line(json, object), kind};
    return TRUE;
}

gboolean plenum_record_open_root(PlenumRecord *record, PlenumJson *json, const char *kind)
{
    return open_node(record, json, json->root, kind);
}

void plenum_record_report(const PlenumRecord *record, PlenumSeverity severity, const char *key,
                          const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);

    JsonNode *member = key ? json_object_get_member(record->object, key) : NULL;
    guint line = member ? plenum_json_line(record->json, member) : record->line;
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
    JsonObjectIter members;
    const char *key;
    json_object_iter_init_ordered(&members, record->object);
    while (!record->ignores_other_keys && json_object_iter_next_ordered(&members, &key, NULL)) {
        if (g_strv_contains(record->known, key))
            continue;
        g_autofree char *known = g_strjoinv(", ", (GStrv)record->known);
        plenum_record_report(record, PLENUM_SEVERITY_WARNING, key,
                             _("the key “%s” is not known here and is left out. Known are: %s."),
                             key, known);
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

static const char *read_text(PlenumRecord *record, const char *key, PlenumKeyNeed need,
                             const char *(*convert)(JsonNode *node))
{
    JsonNode *node = plenum_record_member(record, key, need);
    const char *text = convert(node);
    if (node && !text)
        report_type(record, key, _("text"));
    return text;
}

const char *plenum_record_text(PlenumRecord *record, const char *key, PlenumKeyNeed need)
{
    return read_text(record, key, need, text_of);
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
    return read_text(record, key, need, plenum_json_id);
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
