/* Units by the names that GasLib gives them, and that other tools have taken over. */
#pragma once

#include "model/error.h"

/* Each is returned in the engine's unit, unless said otherwise. */
typedef enum {
    PLENUM_MEASURE_NUMBER,
    PLENUM_MEASURE_LENGTH,
    PLENUM_MEASURE_PRESSURE,
    PLENUM_MEASURE_PRESSURE_DIFFERENCE,
    PLENUM_MEASURE_TEMPERATURE,
    PLENUM_MEASURE_FLOW,           /* normal m³/s */
    PLENUM_MEASURE_NOMINATED_FLOW, /* the same, with another default unit */
    PLENUM_MEASURE_POWER,
    PLENUM_MEASURE_DENSITY,
    PLENUM_MEASURE_MOLAR_MASS,
    PLENUM_MEASURE_CALORIFIC_VALUE, /* kJ per normal m³ */
    PLENUM_MEASURE_SPEED,           /* 1/min */
} PlenumMeasure;

/* NAN, with an error that names no place, if the unit is not known. NULL is GasLib's default. */
double plenum_measure_convert(PlenumMeasure measure, double value, const char *unit_name,
                              GError **error);
