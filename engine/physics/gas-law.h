/* The equation of state, p = Rs T ρ z(p). The "content" p / z(p), in bar, is proportional to the
 * density, so mass balances are linear in it. */
#pragma once

#include "model/gas.h"

PLENUM_BEGIN_DECLS

typedef struct {
    double z[PLENUM_MAX_Z_COEFFICIENTS]; /* of powers of p in bar */
    guint count;
    double density_per_content; /* kg/m³ per bar */
    double valid_to;            /* bar: the range that the formula was made for */
    double ceiling;             /* bar: above it the formula describes no gas at all */
    double ceiling_content;
} PlenumGasLaw;

PlenumGasLaw plenum_gas_law(const PlenumGas *gas);

/* Each of these also gives its derivative, unless slope is NULL. */
double plenum_gas_z(const PlenumGasLaw *law, double pressure, double *slope);
double plenum_gas_content(const PlenumGasLaw *law, double pressure, double *slope);
double plenum_gas_pressure(const PlenumGasLaw *law, double content, double *slope);

/* Many pressures at once, and faster. */
void plenum_gas_pressures(const PlenumGasLaw *law, guint count, const double *contents,
                          double *pressures, double *slopes);

PLENUM_END_DECLS
