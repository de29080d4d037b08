#pragma once

#include "model/field.h"

PLENUM_BEGIN_DECLS

#define PLENUM_GAS_CONSTANT 8314.462618 /* J/(kmol K) */
#define PLENUM_MAX_Z_COEFFICIENTS 8

typedef enum {
    PLENUM_Z_AGA,
    PLENUM_Z_PAPAY,
    PLENUM_Z_IDEAL,
    PLENUM_Z_CONSTANT,
    PLENUM_Z_POLYNOMIAL,
} PlenumZModel;
extern const PlenumChoices plenum_z_models;

typedef struct {
    double molar_mass;           /* kg/kmol */
    double critical_pressure;    /* bar */
    double critical_temperature; /* K */
    double temperature;          /* K */
    double speed_of_sound;       /* m/s, for PLENUM_Z_CONSTANT */
    double viscosity;            /* Pa s */
    double norm_density;         /* kg/m³ at 0 °C and 1.01325 bar, or NAN */
    double isentropic_exponent;
    PlenumZModel z_model;
    guint n_z_coefficients;
    double z_coefficients[PLENUM_MAX_Z_COEFFICIENTS]; /* z = c0 + c1 p + ..., p in bar */
} PlenumGas;
extern const PlenumFields plenum_gas_fields;

/* kg/m³: the given one, or else that of an ideal gas. */
double plenum_gas_norm_density(const PlenumGas *gas);

PLENUM_END_DECLS
