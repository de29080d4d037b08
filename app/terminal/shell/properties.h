/* The members of a record that can be set by their keys: numbers, and choices. */
#pragma once

#include "grid.h"
#include "model/case.h"
#include "model/error.h"

typedef struct {
    const char *key;
    const PlenumChoices *choices;
    gsize offset; /* of an enum or a gboolean */
} ChoiceMember;

/* A view of a record, which it does not own. */
typedef struct {
    gpointer record;
    const PlenumFields *fields;
    guint kind;                  /* the bit that its fields must apply to */
    const ChoiceMember *members; /* up to a NULL key; may be NULL */
} Properties;

/* The element must exist. */
Properties properties_of_element(const PlenumNetwork *network, const char *id);
Properties properties_of_node(const PlenumNode *node);
Properties properties_of_arc(const PlenumArc *arc);
Properties properties_of_gas(const PlenumGas *gas);
Properties properties_of_scenario(const PlenumScenario *scenario);
Properties properties_of_settings(const PlenumSettings *settings);

gboolean properties_have(Properties self, const char *key);
void properties_add_keys(Properties self, GPtrArray *candidates);

/* NULL unless the key is that of a choice. */
const PlenumChoices *properties_choices(Properties self, const char *key);

/* The record must be a draft's, and have the key. "off" takes away a number that is optional. */
gboolean properties_set(Properties self, const char *key, const char *text,
                        const PlenumUnits *units, GError **error);

/* A row of key and value for each that is given. */
void properties_list(Properties self, const PlenumUnits *units, Grid *grid);

/* Whether the text is "off", "none" or "null". */
gboolean text_means_unset(const char *text);
