/* The fields of a gas, and its density at norm conditions. */
#include "model/gas.h"

#include <glib/gi18n-lib.h>
#include <math.h>

PLENUM_DEFINE_CHOICES(plenum_z_models, {"aga", N_("AGA")}, {"papay", N_("Papay")},
                      {"ideal", N_("Ideal gas")}, {"constant", N_("Constant")},
                      {"polynomial", N_("Polynomial")});

#define GAS(member, label, dimension, fallback, required)                                          \
    PLENUM_FIELD(PlenumGas, member, label, dimension, POSITIVE, fallback, PLENUM_ALL_KINDS,        \
                 required)

/* The fallbacks are methane at 10 °C. */
PLENUM_DEFINE_FIELDS(
    plenum_gas_fields, GAS(molar_mass, N_("Molar mass"), MOLAR_MASS, 16.043, PLENUM_ALL_KINDS),
    GAS(critical_pressure, N_("Critical pressure"), PRESSURE, 45.99, PLENUM_ALL_KINDS),
    GAS(critical_temperature, N_("Critical temperature"), TEMPERATURE, 190.56, PLENUM_ALL_KINDS),
    GAS(temperature, N_("Temperature"), TEMPERATURE, 283.15, PLENUM_ALL_KINDS),
    GAS(speed_of_sound, N_("Speed of sound"), SPEED, NAN, 0),
    GAS(viscosity, N_("Viscosity"), VISCOSITY, 1.1e-5, PLENUM_ALL_KINDS),
    GAS(norm_density, N_("Norm density"), DENSITY, NAN, 0),
    GAS(isentropic_exponent, N_("Isentropic exponent"), NONE, 1.3, PLENUM_ALL_KINDS));

double plenum_gas_norm_density(const PlenumGas *gas)
{
    if (!isnan(gas->norm_density))
        return gas->norm_density;
    return PLENUM_NORM_PRESSURE * PLENUM_PA_PER_BAR * gas->molar_mass /
           (PLENUM_GAS_CONSTANT * PLENUM_NORM_TEMPERATURE);
}
