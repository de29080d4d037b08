#include "model/field.h"

#include <glib/gi18n-lib.h>
#include <math.h>

const PlenumField *plenum_field_find(const PlenumFields *fields, const char *key)
{
    for (guint i = 0; i < fields->count; i++)
        if (g_str_equal(fields->items[i].key, key))
            return &fields->items[i];
    return NULL;
}

double plenum_field_get(const PlenumField *field, gconstpointer record)
{
    return G_STRUCT_MEMBER(const double, record, field->offset);
}

void plenum_field_set(const PlenumField *field, gpointer record, double value)
{
    G_STRUCT_MEMBER(double, record, field->offset) = value;
}

void plenum_fields_reset(const PlenumFields *fields, gpointer record)
{
    for (guint i = 0; i < fields->count; i++)
        plenum_field_set(&fields->items[i], record, fields->items[i].fallback);
}

const char *plenum_range_fault(PlenumRange range, double value)
{
    if (!isfinite(value))
        return _("must be a finite number");
    if (range == PLENUM_RANGE_POSITIVE && value <= 0)
        return _("must be above zero");
    if (range == PLENUM_RANGE_NOT_NEGATIVE && value < 0)
        return _("must not be negative");
    return NULL;
}
