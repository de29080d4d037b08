/* GasLib gives each entry its own gas; a case has one. */
#include "formats/import/gaslib/gaslib-private.h"

#include <glib/gi18n-lib.h>
#include <math.h>

static const struct {
    const char *name;
    GaslibMeasure measure;
} properties[GASLIB_N_GAS_PROPERTIES] = {
    [GASLIB_GAS_TEMPERATURE] = {"gasTemperature", GASLIB_MEASURE_TEMPERATURE},
    [GASLIB_GAS_CALORIFIC_VALUE] = {"calorificValue", GASLIB_MEASURE_CALORIFIC_VALUE},
    [GASLIB_GAS_NORM_DENSITY] = {"normDensity", GASLIB_MEASURE_DENSITY},
    [GASLIB_GAS_MOLAR_MASS] = {"molarMass", GASLIB_MEASURE_MOLAR_MASS},
    [GASLIB_GAS_CRITICAL_PRESSURE] = {"pseudocriticalPressure", GASLIB_MEASURE_PRESSURE},
    [GASLIB_GAS_CRITICAL_TEMPERATURE] = {"pseudocriticalTemperature", GASLIB_MEASURE_TEMPERATURE},
};

void plenum_gaslib_read_gas(GaslibFile *file, const xmlNode *element, GaslibNode *node)
{
    for (guint i = 0; i < GASLIB_N_GAS_PROPERTIES; i++) {
        double value =
            plenum_gaslib_quantity(file, element, properties[i].name, properties[i].measure);
        if (value <= 0)
            plenum_gaslib_fail(file, element, _("%s must be above zero"), properties[i].name);
        if (!isnan(value))
            node->gas[i] = value;
    }
}

/* Normal m³/s. */
static double volume_flow(const GaslibNode *node, double mean_calorific_value)
{
    double own = node->gas[GASLIB_GAS_CALORIFIC_VALUE];
    return isnan(node->power) ? node->flow
                              : node->power / (isnan(own) ? mean_calorific_value : own);
}

/* Weighted by the entries' flows, or evenly if none has any. */
static double mean(const GArray *nodes, GaslibGasProperty property, double fallback)
{
    double weighted = 0, weights = 0, sum = 0;
    guint count = 0;
    for (guint i = 0; i < nodes->len; i++) {
        const GaslibNode *node = &g_array_index(nodes, GaslibNode, i);
        if (!node->is_entry || isnan(node->gas[property]))
            continue;
        double weight = fmax(volume_flow(node, NAN), 0);
        weighted += weight * node->gas[property];
        weights += weight;
        sum += node->gas[property];
        count++;
    }
    if (weights > 0)
        return weighted / weights;
    return count ? sum / count : fallback;
}

PlenumNodeDuty *plenum_gaslib_mix_gas(GaslibDraft *draft, GError **error)
{
    const GArray *nodes = draft->nodes;
    PlenumGas *gas = &draft->input->gas;
    gas->z_model = PLENUM_Z_PAPAY; /* GasLib's pressures pass the 70 bar to which AGA holds */
    gas->temperature = mean(nodes, GASLIB_GAS_TEMPERATURE, gas->temperature);
    gas->norm_density = mean(nodes, GASLIB_GAS_NORM_DENSITY, NAN);
    gas->molar_mass = mean(nodes, GASLIB_GAS_MOLAR_MASS, gas->molar_mass);
    gas->critical_pressure = mean(nodes, GASLIB_GAS_CRITICAL_PRESSURE, gas->critical_pressure);
    gas->critical_temperature =
        mean(nodes, GASLIB_GAS_CRITICAL_TEMPERATURE, gas->critical_temperature);
    double density = plenum_gas_norm_density(gas);
    double calorific_value = mean(nodes, GASLIB_GAS_CALORIFIC_VALUE, NAN);
    plenum_problems_add(draft->problems, PLENUM_SEVERITY_NOTE, NULL, 0,
                        _("The gas is the mean of the entries' gases (methane where they give "
                          "none): %.2f kg/kmol, norm density %.4f kg/m³, %.2f K."),
                        gas->molar_mass, density, gas->temperature);

    g_autofree PlenumNodeDuty *duties = g_new(PlenumNodeDuty, nodes->len);
    for (guint i = 0; i < nodes->len; i++) {
        const GaslibNode *node = &g_array_index(nodes, GaslibNode, i);
        const PlenumNode *place = plenum_network_node(draft->input->network, i);
        double flow = volume_flow(node, calorific_value) * density;
        if (isnan(flow)) {
            plenum_fail(error, PLENUM_ERROR_INPUT,
                        _("%s is nominated as a power, but no entry gives a calorificValue"),
                        place->id);
            return NULL;
        }
        gboolean is_fixed = node->is_entry && place->pressure_min == place->pressure_max;
        duties[i] = (PlenumNodeDuty){node->is_entry, node->is_entry ? flow : -flow,
                                     is_fixed ? place->pressure_max : NAN};
    }
    return g_steal_pointer(&duties);
}
