/* Builds the tree of JSON values from libyaml's events. */
#include "formats/json/tree-private.h"

#include <glib/gi18n-lib.h>
#include <yaml.h>

typedef struct {
    PlenumJson *json;
    GHashTable *anchors; /* name → JsonNode */
    char *anchor;        /* of the innermost mapping, as long as it holds only scalars */
} Reader;

static void add_scalar(PlenumJson *json, const yaml_event_t *event, guint line)
{
    const char *text = (const char *)event->data.scalar.value;
    gboolean is_plain = event->data.scalar.style == YAML_PLAIN_SCALAR_STYLE;
    if (!g_utf8_validate_len(text, event->data.scalar.length, NULL))
        plenum_json_fail(json, line, _("An escape stands for no character."));
    else if (plenum_json_wants_key(json))
        plenum_json_add_key(json, text, line);
    else if (is_plain && (!*text || g_str_equal(text, "~") || g_str_equal(text, "null")))
        plenum_json_add(json, json_node_new(JSON_NODE_NULL), line);
    else if (!is_plain || !plenum_json_add_number(json, text, line))
        plenum_json_add_text(json, text, line);
}

/* Only flat mappings may be repeated, so that a small file cannot stand for a huge one. */
static void add_alias(const Reader *reader, const char *name, guint line)
{
    JsonNode *node = g_hash_table_lookup(reader->anchors, name);
    if (node)
        plenum_json_add(reader->json, json_node_copy(node), line);
    else
        plenum_json_fail(reader->json, line,
                         _("The alias “%s” must stand for a mapping of plain values."), name);
}

static void take_event(Reader *reader, const yaml_event_t *event)
{
    PlenumJson *json = reader->json;
    guint line = event->start_mark.line + 1;
    if (event->type == YAML_SCALAR_EVENT) {
        add_scalar(json, event, line);
        return;
    }
    g_autofree char *anchor = g_steal_pointer(&reader->anchor);
    if (event->type == YAML_ALIAS_EVENT) {
        add_alias(reader, (const char *)event->data.alias.anchor, line);
    } else if (event->type == YAML_SEQUENCE_START_EVENT) {
        plenum_json_open(json, JSON_NODE_ARRAY, line);
    } else if (event->type == YAML_MAPPING_START_EVENT) {
        plenum_json_open(json, JSON_NODE_OBJECT, line);
        reader->anchor = g_strdup((const char *)event->data.mapping_start.anchor);
    } else if (event->type == YAML_SEQUENCE_END_EVENT || event->type == YAML_MAPPING_END_EVENT) {
        JsonNode *closed = plenum_json_close(json);
        if (anchor && closed)
            g_hash_table_insert(reader->anchors, g_steal_pointer(&anchor), json_node_ref(closed));
    }
}

PlenumJson *plenum_yaml_parse(const char *text, GPtrArray *problems)
{
    g_autoptr(GHashTable) anchors =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)json_node_unref);
    Reader reader = {plenum_json_new(problems), anchors};
    yaml_parser_t parser;
    yaml_parser_initialize(&parser);
    yaml_parser_set_input_string(&parser, (const guchar *)text, strlen(text));
    for (gboolean is_over = FALSE; !is_over && !reader.json->has_failed;) {
        yaml_event_t event;
        if (!yaml_parser_parse(&parser, &event)) {
            plenum_json_fail(reader.json, parser.problem_mark.line + 1,
                             _("This is not valid YAML: %s."), parser.problem);
            break;
        }
        take_event(&reader, &event);
        is_over = event.type == YAML_STREAM_END_EVENT;
        yaml_event_delete(&event);
    }
    yaml_parser_delete(&parser);
    g_free(reader.anchor);
    return plenum_json_finish(reader.json);
}
