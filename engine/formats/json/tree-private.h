/* A tree of JSON values that knows their lines. JSON, YAML and other texts are parsed into one. */
#pragma once

#include "model/problem.h"

#include <json-glib/json-glib.h>

#define PLENUM_JSON_DEEPEST_NESTING 64
#define PLENUM_JSON_MOST_VALUES 10000000

typedef struct {
    JsonNode *root;
    GPtrArray *problems;
    GHashTable *lines; /* JsonObject, or a member's JsonNode → line */
    GPtrArray *open; /* while it is built: the JsonNode of each list and object, outermost first */
    char *key;       /* likewise: that of the next member */
    guint key_line;
    guint n_values;
    gboolean has_failed;
} PlenumJson;

/* These return NULL, with a problem, if the text is not of their format. */
typedef PlenumJson *(*PlenumJsonParseFunc)(const char *text, GPtrArray *problems);
PlenumJson *plenum_json_parse(const char *text, GPtrArray *problems);
PlenumJson *plenum_matgas_parse(const char *text, GPtrArray *problems);
PlenumJson *plenum_yaml_parse(const char *text, GPtrArray *problems);

void plenum_json_free(PlenumJson *json);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PlenumJson, plenum_json_free)

/* Of a JsonObject or a member's JsonNode, or 0. */
guint plenum_json_line(const PlenumJson *json, gconstpointer place);

/* For parsers, which add values in the order of the text. After a fault, nothing more is added. */
PlenumJson *plenum_json_new(GPtrArray *problems);
void plenum_json_fail(PlenumJson *json, guint line, const char *format, ...) G_GNUC_PRINTF(3, 4);

/* Fails beyond the limit. Adding checks it too, but only once the memory is spent. */
void plenum_json_check_count(PlenumJson *json, gsize n_values, guint line);

/* Whether the innermost open value is an object that waits for its next key. */
gboolean plenum_json_wants_key(const PlenumJson *json);
void plenum_json_add_key(PlenumJson *json, const char *key, guint line);

/* Takes the node. */
void plenum_json_add(PlenumJson *json, JsonNode *node, guint line);

/* Adds nothing unless the word is a decimal number. */
gboolean plenum_json_add_number(PlenumJson *json, const char *word, guint line);
void plenum_json_add_text(PlenumJson *json, const char *text, guint line);

/* JSON_NODE_OBJECT or JSON_NODE_ARRAY. Closing returns it, or NULL after a fault. */
void plenum_json_open(PlenumJson *json, JsonNodeType type, guint line);
JsonNode *plenum_json_close(PlenumJson *json);

/* Takes the tree, and returns it unless it has failed or is empty. */
PlenumJson *plenum_json_finish(PlenumJson *json);
