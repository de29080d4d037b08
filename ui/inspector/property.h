/* Everything that the inspector shows and edits, described once. */
#pragma once

#include "view-state.h"

/* What a property belongs to: a bit per arc type, and one for nodes. None: the case or scenario. */
enum {
    PLENUM_KINDS_VALVE = 1 << PLENUM_ARC_VALVE,
    PLENUM_KINDS_STATION = 1 << PLENUM_ARC_REGULATOR | 1 << PLENUM_ARC_COMPRESSOR,
    PLENUM_KINDS_NODE = 1 << 30, /* clear of every type of arc to come */
    PLENUM_KINDS_ARC = PLENUM_KINDS_NODE - 1,
};

typedef enum {
    PLENUM_PROPERTY_NUMBER,
    PLENUM_PROPERTY_CHOICE,
    PLENUM_PROPERTY_FLAG,
    PLENUM_PROPERTY_TEXT,
} PlenumPropertyType;

/* Choices and flags are numbers too. NAN and NULL mean "not given". */
typedef struct {
    double number;
    char *text;
} PlenumValue;

typedef struct {
    PlenumCase *input;
    PlenumScenario *scenario;
    const char *element; /* or NULL; a new name is put here */
} PlenumDraft;

typedef enum {
    PLENUM_RECORD_ELEMENT,
    PLENUM_RECORD_GAS,
    PLENUM_RECORD_SCENARIO,
} PlenumRecord;

typedef struct PlenumProperty PlenumProperty;
struct PlenumProperty {
    const char *key;
    const char *label;
    PlenumPropertyType type;
    guint kinds;

    /* The caller frees the text. Without these two, the value is a member of a record. */
    PlenumValue (*get)(const PlenumProperty *self, PlenumViewState *state, const char *element);
    gboolean (*set)(const PlenumProperty *self, PlenumDraft *draft, PlenumValue value,
                    GError **error);
    PlenumRecord record;
    gsize offset;
    PlenumQuantity quantity;

    PlenumDimension dimension;
    PlenumRange range;
    guint required_for; /* kinds; PLENUM_ALL_KINDS also where there are none */
    const char *blank;  /* what stands for no value, or NULL */
    const PlenumChoices *choices;
    guint left_out;                                  /* a bit per choice */
    gboolean (*is_relevant)(PlenumViewState *state); /* or NULL */
    gboolean is_individual;                          /* many elements cannot share one value */
    gboolean ends_pair;                              /* stands in the row of the one before */
};

typedef enum {
    PLENUM_SECTION_PLAIN = 0,
    PLENUM_SECTION_FOLDED = 1 << 0,
    PLENUM_SECTION_EDITOR_ONLY = 1 << 1, /* left out when read-only */
} PlenumSectionFlags;

typedef struct {
    const char *title; /* or NULL */
    PlenumSectionFlags flags;
    GArray *properties; /* PlenumProperty */
} PlenumSection;

/* Arrays of PlenumSection. */
GArray *plenum_element_sections(void);
GArray *plenum_scenario_sections(void);
GArray *plenum_gas_sections(void);

/* For those three. A section's properties are returned; a property is valid until the next. */
GArray *plenum_sections_new(void);
GArray *plenum_sections_add(GArray *sections, const char *title, PlenumSectionFlags flags);
PlenumProperty *plenum_properties_add(GArray *properties, PlenumProperty property);
PlenumProperty *plenum_properties_add_field(GArray *properties, const PlenumField *field,
                                            PlenumRecord record);

/* One of the bits above, or 0 for no element. */
guint plenum_kind_of(const PlenumNetwork *network, const char *element);

PlenumValue plenum_property_get(const PlenumProperty *self, PlenumViewState *state,
                                const char *element);

/* Refuses a value that is out of range, or that is missing but needed. */
gboolean plenum_property_set(const PlenumProperty *self, PlenumDraft *draft, PlenumValue value,
                             GError **error);

/* Numbers and texts as they are typed; an empty text is no value. */
char *plenum_property_format(const PlenumProperty *self, const PlenumUnits *units,
                             PlenumValue value);
gboolean plenum_property_parse(const PlenumProperty *self, const PlenumUnits *units,
                               const char *text, PlenumValue *value, GError **error);

static inline void plenum_value_clear(PlenumValue *value)
{
    g_clear_pointer(&value->text, g_free);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PlenumValue, plenum_value_clear)
