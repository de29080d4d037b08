/* The numeric members of a record, described once for files, checks and editors. */
#pragma once

#include "model/units.h"

PLENUM_BEGIN_DECLS

typedef enum {
    PLENUM_RANGE_ANY,
    PLENUM_RANGE_NOT_NEGATIVE,
    PLENUM_RANGE_POSITIVE,
} PlenumRange;

#define PLENUM_ALL_KINDS G_MAXUINT

/* A double in a record; NAN stands for "not given". The masks hold a bit per arc type. */
typedef struct {
    const char *key;
    const char *label; /* not yet translated */
    gsize offset;
    PlenumDimension dimension;
    PlenumRange range;
    double fallback; /* the value in a new record */
    guint applies_to;
    guint required_for;
} PlenumField;

typedef struct {
    const PlenumField *items;
    guint count;
} PlenumFields;

#define PLENUM_FIELD(Record, member, label, dimension, range, fallback, applies_to, required_for)  \
    {                                                                                              \
#member, label, offsetof(Record, member), PLENUM_DIMENSION_##dimension,                    \
            PLENUM_RANGE_##range, fallback, applies_to, required_for                               \
    }

#define PLENUM_DEFINE_FIELDS(name, ...)                                                            \
    static const PlenumField name##_items[] = {__VA_ARGS__};                                       \
    const PlenumFields name = {name##_items, G_N_ELEMENTS(name##_items)}

/* NULL if there is none. */
const PlenumField *plenum_field_find(const PlenumFields *fields, const char *key);
double plenum_field_get(const PlenumField *field, gconstpointer record);
void plenum_field_set(const PlenumField *field, gpointer record, double value);
void plenum_fields_reset(const PlenumFields *fields, gpointer record);

/* Why the value is outside the range ("must be above zero"), or NULL. */
const char *plenum_range_fault(PlenumRange range, double value);

PLENUM_END_DECLS
