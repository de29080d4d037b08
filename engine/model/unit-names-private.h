/* Units by the names that people and files give them. */
#pragma once

#include "model/error.h"
#include "model/units.h"

/* engine = value * factor + offset */
typedef struct {
    PlenumDimension dimension;
    double factor;
    double offset;
} PlenumUnit;

/* A unit of this dimension. The norm density (kg/m³) turns a flow by volume into one by mass; where
 * it is NAN, such a unit is not found. */
gboolean plenum_unit_find(PlenumDimension dimension, const char *name, double norm_density,
                          PlenumUnit *unit);

/* A unit of whatever a timeline can hold: a number, pressure, flow or time. Pressure differences
 * come as pressures. */
gboolean plenum_unit_recognize(const char *name, double norm_density, PlenumUnit *unit,
                               GError **error);
