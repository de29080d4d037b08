/* Units by the names that GasLib gives them, and that other tools have taken over. */
#pragma once

#include "model/error.h"

/* Each is returned in the engine's unit, unless said otherwise. */
typedef enum {
    GASLIB_MEASURE_NUMBER,
    GASLIB_MEASURE_LENGTH,
    GASLIB_MEASURE_PRESSURE,
    GASLIB_MEASURE_PRESSURE_DIFFERENCE,
    GASLIB_MEASURE_TEMPERATURE,
    GASLIB_MEASURE_FLOW,           /* normal m³/s */
    GASLIB_MEASURE_NOMINATED_FLOW, /* the same, with another default unit */
    GASLIB_MEASURE_POWER,
    GASLIB_MEASURE_DENSITY,
    GASLIB_MEASURE_MOLAR_MASS,
    GASLIB_MEASURE_CALORIFIC_VALUE, /* kJ per normal m³ */
    GASLIB_MEASURE_SPEED,           /* 1/min */
} GaslibMeasure;

/* NAN, with an error that names no place, if the unit is not known. NULL is GasLib's default. */
double plenum_measure_convert(GaslibMeasure measure, double value, const char *unit_name,
                              GError **error);
