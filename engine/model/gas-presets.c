/* Ready-made gases. With hydrogen, z is a cubic in the pressure, fitted to a virial equation. */
#include "model/gas-presets.h"

#include <glib/gi18n-lib.h>
#include <math.h>

PLENUM_DEFINE_CHOICES(plenum_gas_presets, {"methane", N_("Methane")}, {"h_gas", N_("H-gas")},
                      {"l_gas", N_("L-gas")}, {"hydrogen", N_("Hydrogen")});

#define MOLAR_GAS_CONSTANT (PLENUM_GAS_CONSTANT / PLENUM_PA_PER_BAR) /* bar m³/(kmol K) */
#define FIT_SPACING 50.0 /* bar, between the points that the cubic for z passes through */

typedef struct {
    double molar_mass;
    double critical_pressure; /* of a mixture, the mean by mole fractions (Kay's rule) */
    double critical_temperature;
    double viscosity;
    double isentropic_exponent;
} Substance;

static const Substance substances[] = {
    [PLENUM_GAS_METHANE] = {16.043, 45.99, 190.56, 1.1e-5, 1.3},
    [PLENUM_GAS_H] = {17.284, 46.22, 197.44, 1.1e-5, 1.29},
    [PLENUM_GAS_L] = {18.500, 44.71, 187.35, 1.2e-5, 1.31},
    [PLENUM_GAS_HYDROGEN] = {2.016, 12.96, 33.15, 8.7e-6, 1.41},
};

/* z = 1 + second ρ + third ρ², with ρ in kmol/m³. */
typedef struct {
    double second;
    double third;
} Virial;

static double mix(double base, double added, double fraction)
{
    return (1 - fraction) * base + fraction * added;
}

/* Corresponding states for small molecules: Tsonopoulos for the second coefficient, Orbey and Vera
 * for the third. */
static Virial natural_gas_virial(const Substance *gas, double temperature)
{
    double volume = MOLAR_GAS_CONSTANT * gas->critical_temperature / gas->critical_pressure;
    double r = gas->critical_temperature / temperature;
    return (Virial){
        volume * (0.1445 - 0.330 * r - 0.1385 * r * r - 0.0121 * pow(r, 3) - 0.000607 * pow(r, 8)),
        volume * volume * (0.01407 + 0.02432 * pow(r, 2.8) - 0.00313 * pow(r, 10.5))};
}

/* Hydrogen follows no corresponding states; its terms are those of the SGERG-88 equation. */
static Virial blend_virial(const Substance *base, double hydrogen, double t)
{
    Virial gas = natural_gas_virial(base, t);
    Virial pure = {-1.10596e-3 + 8.13385e-5 * t - 9.87220e-8 * t * t,
                   1.04711e-3 - 3.64887e-6 * t + 4.67095e-9 * t * t};
    double cross = -5.21280e-2 + 2.71570e-4 * t - 2.5e-7 * t * t;
    return (Virial){
        mix(mix(gas.second, cross, hydrogen), mix(cross, pure.second, hydrogen), hydrogen),
        pow(mix(cbrt(gas.third), cbrt(pure.third), hydrogen), 3)};
}

/* Newton's method on the density. */
static double virial_z(Virial virial, double pressure, double temperature)
{
    double ideal = pressure / (MOLAR_GAS_CONSTANT * temperature), density = ideal;
    for (int i = 0; i < 20; i++)
        density -= (density * (1 + density * (virial.second + density * virial.third)) - ideal) /
                   (1 + density * (2 * virial.second + 3 * density * virial.third));
    return ideal / density;
}

static void fit_z(PlenumGas *gas, Virial virial)
{
    double h = FIT_SPACING, z[4] = {1};
    for (int i = 1; i < 4; i++)
        z[i] = virial_z(virial, i * h, gas->temperature);
    double first = z[1] - z[0], second = z[2] - 2 * z[1] + z[0];
    double third = z[3] - 3 * z[2] + 3 * z[1] - z[0];

    gas->z_model = PLENUM_Z_POLYNOMIAL;
    gas->n_z_coefficients = 4;
    gas->z_coefficients[0] = z[0];
    gas->z_coefficients[1] = (first - second / 2 + third / 3) / h;
    gas->z_coefficients[2] = (second - third) / (2 * h * h);
    gas->z_coefficients[3] = third / (6 * h * h * h);
}

/* Herning and Zipperer weigh viscosities by the root of the molar mass. */
static double blend_viscosity(const Substance *base, const Substance *added, double fraction)
{
    double weight = fraction * sqrt(added->molar_mass);
    return mix(base->viscosity, added->viscosity,
               weight / (weight + (1 - fraction) * sqrt(base->molar_mass)));
}

PlenumGas plenum_gas_preset(PlenumGasPreset preset, double hydrogen, double temperature)
{
    const Substance *base = &substances[preset], *added = &substances[PLENUM_GAS_HYDROGEN];
    double x = preset == PLENUM_GAS_HYDROGEN ? 1 : CLAMP(hydrogen, 0, 1);
    PlenumGas gas = {
        .molar_mass = mix(base->molar_mass, added->molar_mass, x),
        .critical_pressure = mix(base->critical_pressure, added->critical_pressure, x),
        .critical_temperature = mix(base->critical_temperature, added->critical_temperature, x),
        .temperature = temperature,
        .speed_of_sound = NAN,
        .viscosity = blend_viscosity(base, added, x),
        .norm_density = NAN,
        /* Heat capacities add up, and go with 1 / (κ - 1). */
        .isentropic_exponent = 1 + 1 / mix(1 / (base->isentropic_exponent - 1),
                                           1 / (added->isentropic_exponent - 1), x),
        .z_model = PLENUM_Z_PAPAY,
    };
    if (x > 0)
        fit_z(&gas, blend_virial(base, x, temperature));
    return gas;
}
