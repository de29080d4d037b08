#include "formats/json/tree-private.h"

#include <glib/gi18n-lib.h>

#define MOST_INTEGER_DIGITS 18

PlenumJson *plenum_json_new(GPtrArray *problems)
{
    PlenumJson *json = g_new(PlenumJson, 1);
    *json = (PlenumJson){NULL, problems, g_hash_table_new(NULL, NULL), g_ptr_array_new()};
    return json;
}

void plenum_json_free(PlenumJson *json)
{
    g_clear_pointer(&json->root, json_node_unref);
    g_hash_table_unref(json->lines);
    g_ptr_array_unref(json->open);
    g_free(json->key);
    g_free(json);
}

guint plenum_json_line(const PlenumJson *json, gconstpointer place)
{
    return GPOINTER_TO_UINT(g_hash_table_lookup(json->lines, place));
}

void plenum_json_fail(PlenumJson *json, guint line, const char *format, ...)
{
    if (json->has_failed)
        return;
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    plenum_problems_add(json->problems, PLENUM_SEVERITY_ERROR, NULL, line, "%s", message);
    json->has_failed = TRUE;
}

static JsonNode *innermost(const PlenumJson *json)
{
    return json->open->len ? g_ptr_array_index(json->open, json->open->len - 1) : NULL;
}

gboolean plenum_json_wants_key(const PlenumJson *json)
{
    return !json->key && innermost(json) && JSON_NODE_HOLDS_OBJECT(innermost(json));
}

void plenum_json_add_key(PlenumJson *json, const char *key, guint line)
{
    if (json->has_failed)
        return;
    if (json_object_has_member(json_node_get_object(innermost(json)), key))
        plenum_problems_add(json->problems, PLENUM_SEVERITY_ERROR, NULL, line,
                            _("The key “%s” is given twice."), key);
    json->key = g_strdup(key);
    json->key_line = line;
}

void plenum_json_check_count(PlenumJson *json, gsize n_values, guint line)
{
    if (n_values > PLENUM_JSON_MOST_VALUES)
        plenum_json_fail(json, line, _("The file holds more than %d values, which is the limit."),
                         PLENUM_JSON_MOST_VALUES);
}

void plenum_json_add(PlenumJson *json, JsonNode *node, guint line)
{
    JsonNode *parent = innermost(json);
    plenum_json_check_count(json, ++json->n_values, line);
    if (plenum_json_wants_key(json))
        plenum_json_fail(json, line, _("A key must be plain text."));
    if (!parent && json->root)
        plenum_json_fail(json, line, _("More text follows the end."));

    if (json->has_failed) {
        json_node_unref(node);
    } else if (!parent) {
        json->root = node;
    } else if (JSON_NODE_HOLDS_ARRAY(parent)) {
        json_array_add_element(json_node_get_array(parent), node);
    } else {
        json_object_set_member(json_node_get_object(parent), json->key, node);
        g_hash_table_insert(json->lines, node, GUINT_TO_POINTER(json->key_line));
        g_clear_pointer(&json->key, g_free);
    }
}

void plenum_json_add_text(PlenumJson *json, const char *text, guint line)
{
    plenum_json_add(json, json_node_init_string(json_node_alloc(), text), line);
}

gboolean plenum_json_add_number(PlenumJson *json, const char *word, guint line)
{
    const char *digits = word + (*word == '-' || *word == '+');
    gsize n_digits = strspn(digits, "0123456789");
    /* 007 is a name, or octal. */
    if (word[strspn(word, "0123456789.eE+-")] || (*digits == '0' && n_digits > 1))
        return FALSE;
    if (n_digits && n_digits <= MOST_INTEGER_DIGITS && !digits[n_digits]) {
        plenum_json_add(
            json, json_node_init_int(json_node_alloc(), g_ascii_strtoll(word, NULL, 10)), line);
        return TRUE;
    }
    char *end;
    double number = g_ascii_strtod(word, &end);
    if (end == word || *end)
        return FALSE;
    plenum_json_add(json, json_node_init_double(json_node_alloc(), number), line);
    return TRUE;
}

void plenum_json_open(PlenumJson *json, JsonNodeType type, guint line)
{
    if (json->open->len == PLENUM_JSON_DEEPEST_NESTING)
        plenum_json_fail(json, line, _("Lists and objects are nested too deeply."));
    JsonNode *node = json_node_new(type);
    if (type == JSON_NODE_OBJECT) {
        json_node_take_object(node, json_object_new());
        g_hash_table_insert(json->lines, json_node_get_object(node), GUINT_TO_POINTER(line));
    } else {
        json_node_take_array(node, json_array_new());
    }
    plenum_json_add(json, node, line);
    if (!json->has_failed)
        g_ptr_array_add(json->open, node);
}

JsonNode *plenum_json_close(PlenumJson *json)
{
    return json->has_failed ? NULL : g_ptr_array_steal_index(json->open, json->open->len - 1);
}

PlenumJson *plenum_json_finish(PlenumJson *json)
{
    if (!json->root)
        plenum_json_fail(json, 0, _("The file is empty."));
    if (!json->has_failed)
        return json;
    plenum_json_free(json);
    return NULL;
}
