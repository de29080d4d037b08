/* The engine works in bar (absolute), kg/s, m, s, K, kg/kmol and kW. This converts for people. */
#pragma once

#include "model/choice.h"

PLENUM_BEGIN_DECLS

#define PLENUM_PA_PER_BAR 1e5
#define PLENUM_BAR_PER_PSI 0.06894757293168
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

/* Seconds, from what people type: "6:30", "06:30:15", "1d 06:30", "5400", "90 min", "1,5 h",
 * "1h30min" or "2d". FALSE, with the reason, for anything else and for a negative time. */
gboolean plenum_time_parse(const char *text, double *seconds, GError **error);

/* A typed number, with a decimal point or comma, in the engine's unit. Without a unit of its own
 * ("50 barg", "12,5 km", "10 °C") it is taken to be in the user's. Norm volumes need `units`, for
 * their density. Empty text is an error. */
gboolean plenum_units_parse(const PlenumUnits *units, PlenumDimension dimension, const char *text,
                            double *value, GError **error);

PLENUM_END_DECLS
