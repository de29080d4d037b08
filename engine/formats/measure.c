#include "formats/measure-private.h"

#include "model/units.h"

#include <glib/gi18n-lib.h>
#include <math.h>

typedef struct {
    PlenumMeasure measure;
    const char *name;
    double factor;
    double offset;
} Unit;

/* The first unit of a measure is the schemas' default. */
static const Unit units[] = {
    {PLENUM_MEASURE_NUMBER, "", 1},
    {PLENUM_MEASURE_LENGTH, "m", 1},
    {PLENUM_MEASURE_LENGTH, "meter", 1},
    {PLENUM_MEASURE_LENGTH, "mm", 1e-3},
    {PLENUM_MEASURE_LENGTH, "cm", 1e-2},
    {PLENUM_MEASURE_LENGTH, "km", 1e3},
    {PLENUM_MEASURE_PRESSURE, "barg", 1, PLENUM_NORM_PRESSURE},
    {PLENUM_MEASURE_PRESSURE, "bar", 1},
    {PLENUM_MEASURE_PRESSURE, "Pa", 1 / PLENUM_PA_PER_BAR},
    {PLENUM_MEASURE_PRESSURE_DIFFERENCE, "bar", 1},
    {PLENUM_MEASURE_PRESSURE_DIFFERENCE, "Pa", 1 / PLENUM_PA_PER_BAR},
    {PLENUM_MEASURE_TEMPERATURE, "K", 1},
    {PLENUM_MEASURE_TEMPERATURE, "Celsius", 1, PLENUM_NORM_TEMPERATURE},
    {PLENUM_MEASURE_TEMPERATURE, "Fahrenheit", 1 / 1.8, PLENUM_NORM_TEMPERATURE - 32 / 1.8},
    {PLENUM_MEASURE_FLOW, "1000m_cube_per_hour", 1 / 3.6},
    {PLENUM_MEASURE_FLOW, "m_cube_per_hour", 1 / 3600.0},
    {PLENUM_MEASURE_FLOW, "m_cube_per_s", 1},
    {PLENUM_MEASURE_NOMINATED_FLOW, "m_cube_per_s", 1},
    {PLENUM_MEASURE_NOMINATED_FLOW, "m_cube_per_hour", 1 / 3600.0},
    {PLENUM_MEASURE_NOMINATED_FLOW, "1000m_cube_per_hour", 1 / 3.6},
    {PLENUM_MEASURE_POWER, "kW", 1},
    {PLENUM_MEASURE_POWER, "mW", 1e-6},
    {PLENUM_MEASURE_POWER, "W", 1e-3},
    {PLENUM_MEASURE_POWER, "MW", 1e3},
    {PLENUM_MEASURE_DENSITY, "kg_per_m_cube", 1},
    {PLENUM_MEASURE_MOLAR_MASS, "kg_per_kmol", 1},
    {PLENUM_MEASURE_MOLAR_MASS, "kg_per_mol", 1e3},
    {PLENUM_MEASURE_CALORIFIC_VALUE, "MJ_per_m_cube", 1e3},
    {PLENUM_MEASURE_SPEED, "per_min", 1},
};

/* In any letter case, but for mW and MW. */
static gboolean is_named(const Unit *unit, const char *name)
{
    if (!g_ascii_strcasecmp(name, "mw"))
        return g_str_equal(name, unit->name);
    return !g_ascii_strcasecmp(name, unit->name);
}

double plenum_measure_convert(PlenumMeasure measure, double value, const char *unit_name,
                              GError **error)
{
    for (const Unit *unit = units; unit < units + G_N_ELEMENTS(units); unit++)
        if (unit->measure == measure && (!unit_name || is_named(unit, unit_name)))
            return value * unit->factor + unit->offset;

    g_autoptr(GString) known = g_string_new(NULL);
    for (const Unit *unit = units; unit < units + G_N_ELEMENTS(units); unit++)
        if (unit->measure == measure)
            g_string_append_printf(known, "%s“%s”", known->len ? ", " : "", unit->name);
    plenum_fail(error, PLENUM_ERROR_INPUT, _("the unit “%s” is not one of %s"), unit_name,
                known->str);
    return NAN;
}
