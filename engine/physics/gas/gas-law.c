/* The compressibility factor z(p), and the conversion between the pressure p and p/z. */
#include "physics/gas-law.h"

#include <math.h>

#define HIGHEST_PRESSURE 1000 /* bar */

double plenum_gas_z(const PlenumGasLaw *law, double pressure, double *slope)
{
    double z = 0, derivative = 0;
    for (guint i = law->count; i-- > 0;) {
        derivative = derivative * pressure + z;
        z = z * pressure + law->z[i];
    }
    if (slope)
        *slope = derivative;
    return z;
}

static double find_ceiling(const PlenumGasLaw *law)
{
    for (int bar = 2; bar <= HIGHEST_PRESSURE; bar++) {
        double slope, z = plenum_gas_z(law, bar, &slope);
        if (z < 0.2 * law->z[0] || z - bar * slope < 0.05 * z)
            return bar - 1;
    }
    return HIGHEST_PRESSURE;
}

PlenumGasLaw plenum_gas_law(const PlenumGas *gas)
{
    double rs_t = PLENUM_GAS_CONSTANT / gas->molar_mass * gas->temperature;
    double reduced = gas->temperature / gas->critical_temperature, pc = gas->critical_pressure;
    PlenumGasLaw law = {.z = {1},
                        .count = 1,
                        .density_per_content = PLENUM_PA_PER_BAR / rs_t,
                        .valid_to = INFINITY};

    switch (gas->z_model) {
    case PLENUM_Z_AGA:
        law.z[law.count++] = (0.257 - 0.533 / reduced) / pc;
        law.valid_to = 70;
        break;
    case PLENUM_Z_PAPAY:
        law.z[law.count++] = -3.52 * exp(-2.26 * reduced) / pc;
        law.z[law.count++] = 0.274 * exp(-1.878 * reduced) / (pc * pc);
        law.valid_to = 150;
        break;
    case PLENUM_Z_CONSTANT:
        law.z[0] = gas->speed_of_sound * gas->speed_of_sound / rs_t;
        break;
    case PLENUM_Z_POLYNOMIAL:
        law.count = gas->n_z_coefficients;
        for (guint i = 0; i < law.count; i++)
            law.z[i] = gas->z_coefficients[i];
        break;
    case PLENUM_Z_IDEAL:
        break;
    }
    law.ceiling = find_ceiling(&law);
    law.ceiling_content = law.ceiling / plenum_gas_z(&law, law.ceiling, NULL);
    return law;
}

/* Above the ceiling z stays as it is there, so that a solver may stray and come back. */
double plenum_gas_content(const PlenumGasLaw *law, double pressure, double *slope)
{
    double z_slope, z = plenum_gas_z(law, MIN(pressure, law->ceiling), &z_slope);
    if (slope)
        *slope = pressure > law->ceiling ? 1 / z : (z - pressure * z_slope) / (z * z);
    return pressure / z;
}

/* Newton's method on p - content z(p), from the root of the terms up to p². */
double plenum_gas_pressure(const PlenumGasLaw *law, double content, double *slope)
{
    if (content > law->ceiling_content) {
        double z = law->ceiling / law->ceiling_content;
        if (slope)
            *slope = z;
        return content * z;
    }
    double b = 1 - content * law->z[1], c = content * law->z[0];
    double pressure = 2 * c / (b + sqrt(MAX(b * b - 4 * content * law->z[2] * c, 0)));
    double z_slope, z = plenum_gas_z(law, pressure, &z_slope);
    for (int i = 0; law->count > 3 && i < 50 && fabs(pressure - content * z) > 1e-14 * pressure;
         i++) {
        pressure -= (pressure - content * z) / (1 - content * z_slope);
        pressure = CLAMP(pressure, 0, law->ceiling);
        z = plenum_gas_z(law, pressure, &z_slope);
    }
    if (slope)
        *slope = z / (1 - content * z_slope);
    return pressure;
}

void plenum_gas_pressures(const PlenumGasLaw *law, guint count, const double *restrict contents,
                          double *restrict pressures, double *restrict slopes)
{
    /* The closed form for a z of up to second degree, in a loop with no branch. */
    const double z0 = law->z[0], z1 = law->z[1], z2 = law->z[2];
#pragma omp simd
    for (gsize i = 0; i < count; i++) {
        double b = 1 - contents[i] * z1;
        double root = sqrt(fabs(b * b - 4 * z0 * z2 * contents[i] * contents[i]));
        slopes[i] = 2 * z0 / ((b + root) * root);
        pressures[i] = contents[i] * slopes[i] * root;
    }
    const double closed_form_to = law->count > 3 ? -INFINITY : law->ceiling_content;
    for (guint i = 0; i < count; i++)
        if (contents[i] > closed_form_to)
            pressures[i] = plenum_gas_pressure(law, contents[i], &slopes[i]);
}
