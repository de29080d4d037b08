/* GasLib's schemas say which unit names a value may have. What they mean is in model/unit-names.c.
 */
#include "formats/import/measure-private.h"

#include "model/unit-names-private.h"

#include <glib/gi18n-lib.h>
#include <math.h>

static const struct {
    PlenumDimension dimension;
    const char *names[6]; /* the first is the schemas' default */
    double factor;        /* of the only unit, where the engine has no such dimension */
} measures[] = {
    [GASLIB_MEASURE_NUMBER] = {.names = {""}, 1},
    [GASLIB_MEASURE_LENGTH] = {PLENUM_DIMENSION_LENGTH, {"m", "meter", "mm", "cm", "km"}},
    [GASLIB_MEASURE_PRESSURE] = {PLENUM_DIMENSION_PRESSURE, {"barg", "bar", "Pa"}},
    [GASLIB_MEASURE_PRESSURE_DIFFERENCE] = {PLENUM_DIMENSION_PRESSURE_DIFFERENCE, {"bar", "Pa"}},
    [GASLIB_MEASURE_TEMPERATURE] = {PLENUM_DIMENSION_TEMPERATURE, {"K", "Celsius", "Fahrenheit"}},
    [GASLIB_MEASURE_FLOW] = {PLENUM_DIMENSION_FLOW,
                             {"1000m_cube_per_hour", "m_cube_per_hour", "m_cube_per_s"}},
    [GASLIB_MEASURE_NOMINATED_FLOW] = {PLENUM_DIMENSION_FLOW,
                                       {"m_cube_per_s", "m_cube_per_hour", "1000m_cube_per_hour"}},
    [GASLIB_MEASURE_POWER] = {PLENUM_DIMENSION_POWER, {"kW", "mW", "W", "MW"}},
    [GASLIB_MEASURE_DENSITY] = {PLENUM_DIMENSION_DENSITY, {"kg_per_m_cube"}},
    [GASLIB_MEASURE_MOLAR_MASS] = {PLENUM_DIMENSION_MOLAR_MASS, {"kg_per_kmol", "kg_per_mol"}},
    [GASLIB_MEASURE_CALORIFIC_VALUE] = {.names = {"MJ_per_m_cube"}, 1e3},
    [GASLIB_MEASURE_SPEED] = {.names = {"per_min"}, 1},
};

/* In any letter case, but for mW and MW. */
static gboolean is_named(const char *known, const char *name)
{
    return g_ascii_strcasecmp(name, "mw") ? !g_ascii_strcasecmp(name, known)
                                          : g_str_equal(name, known);
}

static PlenumUnit unit_of(GaslibMeasure measure, const char *name)
{
    PlenumUnit unit = {measures[measure].dimension, measures[measure].factor};
    g_autoptr(GString) usual = g_string_new(name);
    g_string_replace(usual, "_per_", "/", 0);
    g_string_replace(usual, "m_cube", unit.dimension == PLENUM_DIMENSION_FLOW ? "Nm3" : "m3", 0);
    /* With a density of 1, a flow stays one by volume. */
    if (unit.dimension != PLENUM_DIMENSION_NONE &&
        !plenum_unit_find(unit.dimension, usual->str, 1, &unit))
        g_assert_not_reached();
    return unit;
}

double plenum_measure_convert(GaslibMeasure measure, double value, const char *unit_name,
                              GError **error)
{
    for (const char *const *name = measures[measure].names; *name; name++) {
        if (!unit_name || is_named(*name, unit_name)) {
            PlenumUnit unit = unit_of(measure, *name);
            return value * unit.factor + unit.offset;
        }
    }

    g_autoptr(GString) known = g_string_new(NULL);
    for (const char *const *name = measures[measure].names; *name; name++)
        g_string_append_printf(known, "%s“%s”", known->len ? ", " : "", *name);
    plenum_fail(error, PLENUM_ERROR_INPUT, _("the unit “%s” is not one of %s"), unit_name,
                known->str);
    return NAN;
}
