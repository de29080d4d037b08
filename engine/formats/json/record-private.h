/* Typed access to JSON objects. Faults become problems with a line, and reading goes on. */
#pragma once

#include "formats/json/tree-private.h"
#include "model/field.h"

#define PLENUM_RECORD_MOST_KEYS 32

/* One object, and the keys that it has been asked for. */
typedef struct {
    PlenumJson *json;
    JsonObject *object;
    guint line;
    const char *kind;    /* such as "Node"; starts each message */
    const char *element; /* follows the kind once it is known */
    gboolean ignores_other_keys;
    guint n_known;
    const char *known[PLENUM_RECORD_MOST_KEYS];
} PlenumRecord;

typedef enum {
    PLENUM_KEY_OPTIONAL,
    PLENUM_KEY_REQUIRED,
} PlenumKeyNeed;

/* These return FALSE if there is no such object. */
gboolean plenum_record_open_root(PlenumRecord *record, PlenumJson *json, const char *kind);
gboolean plenum_record_open(PlenumRecord *record, PlenumRecord *parent, const char *key,
                            const char *kind);

/* Reports the keys that nobody asked for. */
void plenum_record_close(const PlenumRecord *record);

/* Opens, reads and closes each object of a list. */
typedef void (*PlenumRecordFunc)(PlenumRecord *record, gpointer target);
void plenum_record_each(PlenumRecord *parent, const char *key, const char *kind,
                        PlenumRecordFunc read, gpointer target);

/* At the line of this key, or else at that of the record. */
void plenum_record_report(const PlenumRecord *record, PlenumSeverity severity, const char *key,
                          const char *format, ...) G_GNUC_PRINTF(4, 5);

/* NULL if the key is missing or null. */
JsonNode *plenum_record_member(PlenumRecord *record, const char *key, PlenumKeyNeed need);

/* Where the key is missing, null or wrong, these return the fallback, NULL or FALSE. */
double plenum_record_number(PlenumRecord *record, const char *key, PlenumKeyNeed need,
                            double fallback);
const char *plenum_record_text(PlenumRecord *record, const char *key, PlenumKeyNeed need);
const char *plenum_record_id(PlenumRecord *record, const char *key, PlenumKeyNeed need);
gboolean plenum_record_flag(PlenumRecord *record, const char *key);
int plenum_record_choice(PlenumRecord *record, const char *key, PlenumKeyNeed need,
                         const PlenumChoices *choices, int fallback);
JsonArray *plenum_record_list(PlenumRecord *record, const char *key);

/* Sets the fields that are given and apply to one of these kinds. */
void plenum_record_fields(PlenumRecord *record, const PlenumFields *fields, guint kinds,
                          gpointer target);

/* An interned id, from text or a whole number; otherwise NULL. */
const char *plenum_json_id(JsonNode *node);

/* The length of a list of at most `most` numbers, or 0 if the node is anything else. */
guint plenum_json_numbers(JsonNode *node, double *numbers, guint most);
