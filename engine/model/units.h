/* The engine works in bar (absolute), kg/s, m, s, K, kg/kmol and kW. This converts for people. */
#pragma once

#include "model/choice.h"

#define PLENUM_PA_PER_BAR 1e5
#define PLENUM_NORM_PRESSURE 1.01325   /* bar */
#define PLENUM_NORM_TEMPERATURE 273.15 /* K */

typedef enum {
    PLENUM_DIMENSION_NONE,
    PLENUM_DIMENSION_PRESSURE,
    PLENUM_DIMENSION_PRESSURE_DIFFERENCE,
    PLENUM_DIMENSION_FLOW,
    PLENUM_DIMENSION_LENGTH,
    PLENUM_DIMENSION_TIME,
    PLENUM_DIMENSION_TEMPERATURE,
    PLENUM_DIMENSION_MASS,
    PLENUM_DIMENSION_MOLAR_MASS,
    PLENUM_DIMENSION_DENSITY,
    PLENUM_DIMENSION_SPEED,
    PLENUM_DIMENSION_VISCOSITY,
    PLENUM_DIMENSION_POWER,
    PLENUM_DIMENSION_KV,
} PlenumDimension;

typedef enum {
    PLENUM_PRESSURE_BAR,
    PLENUM_PRESSURE_BARG,
    PLENUM_PRESSURE_MPA,
    PLENUM_PRESSURE_PSI,
} PlenumPressureUnit;
extern const PlenumChoices plenum_pressure_units;

typedef enum {
    PLENUM_FLOW_KG_PER_S,
    PLENUM_FLOW_1000_NM3_PER_H,
} PlenumFlowUnit;
extern const PlenumChoices plenum_flow_units;

/* Wherever these are asked for, NULL means the engine's own. */
typedef struct {
    PlenumPressureUnit pressure;
    PlenumFlowUnit flow;
    double norm_density; /* kg/m³, from plenum_gas_norm_density() */
} PlenumUnits;

const char *plenum_units_symbol(const PlenumUnits *units, PlenumDimension dimension);
double plenum_units_to_user(const PlenumUnits *units, PlenumDimension dimension, double value);
double plenum_units_from_user(const PlenumUnits *units, PlenumDimension dimension, double value);

/* "53.0 bar", in the user's locale. */
char *plenum_units_format(const PlenumUnits *units, PlenumDimension dimension, double value);

/* "06:30", "06:30:15" or "1d 06:30". */
char *plenum_time_format(double seconds);
