#include "model/units.h"

#include <glib/gi18n-lib.h>
#include <math.h>

PLENUM_DEFINE_CHOICES(plenum_pressure_units, {"bar", "bar"}, {"barg", "barg"}, {"MPa", "MPa"},
                      {"psi", "psi"});
PLENUM_DEFINE_CHOICES(plenum_flow_units, {"kg/s", "kg/s"}, {"1000Nm3/h", "1000 Nm³/h"});

/* user = (engine - offset) * factor */
typedef struct {
    const char *symbol;
    double factor;
    double offset;
} Scale;

static Scale scale_of(const PlenumUnits *units, PlenumDimension dimension)
{
    static const char *const symbols[] = {"",   "bar",     "bar",   "kg/s", "m",    "s",  "K",
                                          "kg", "kg/kmol", "kg/m³", "m/s",  "Pa·s", "kW", "m³/h"};
    gboolean is_level = dimension == PLENUM_DIMENSION_PRESSURE;

    if (units && (is_level || dimension == PLENUM_DIMENSION_PRESSURE_DIFFERENCE)) {
        const char *symbol = plenum_pressure_units.items[units->pressure].label;
        if (units->pressure == PLENUM_PRESSURE_BARG && is_level)
            return (Scale){symbol, 1, PLENUM_NORM_PRESSURE};
        if (units->pressure == PLENUM_PRESSURE_MPA)
            return (Scale){symbol, 0.1, 0};
        if (units->pressure == PLENUM_PRESSURE_PSI)
            return (Scale){symbol, 1 / PLENUM_BAR_PER_PSI, 0};
    }
    if (units && dimension == PLENUM_DIMENSION_FLOW && units->flow == PLENUM_FLOW_1000_NM3_PER_H)
        return (Scale){plenum_flow_units.items[units->flow].label, 3.6 / units->norm_density, 0};
    return (Scale){symbols[dimension], 1, 0};
}

const char *plenum_units_symbol(const PlenumUnits *units, PlenumDimension dimension)
{
    return scale_of(units, dimension).symbol;
}

double plenum_units_to_user(const PlenumUnits *units, PlenumDimension dimension, double value)
{
    Scale scale = scale_of(units, dimension);
    return (value - scale.offset) * scale.factor;
}

double plenum_units_from_user(const PlenumUnits *units, PlenumDimension dimension, double value)
{
    Scale scale = scale_of(units, dimension);
    return value / scale.factor + scale.offset;
}

char *plenum_units_format(const PlenumUnits *units, PlenumDimension dimension, double value)
{
    Scale scale = scale_of(units, dimension);
    double shown = plenum_units_to_user(units, dimension, value);
    const char *space = *scale.symbol ? " " : "";

    if (dimension == PLENUM_DIMENSION_MASS)
        return g_strdup_printf("%.0f %s", shown, scale.symbol);
    if (dimension < PLENUM_DIMENSION_PRESSURE || dimension > PLENUM_DIMENSION_FLOW)
        return g_strdup_printf("%g%s%s", shown, space, scale.symbol);

    int decimals = scale.factor < 1 ? 3 : 2;
    double steps = round(shown * pow(10, decimals));
    /* Adding zero turns "-0.0" into "0.0". */
    return g_strdup_printf("%.*f %s", decimals - (fmod(steps, 10) == 0),
                           steps / pow(10, decimals) + 0.0, scale.symbol);
}

char *plenum_time_format(double seconds)
{
    if (!(seconds >= 0 && seconds < 1e10))
        return g_strdup_printf("%g s", seconds);

    gint64 whole = llround(seconds);
    GString *text = g_string_new(NULL);
    if (whole >= 86400)
        g_string_append_printf(text, "%dd ", (int)(whole / 86400));
    g_string_append_printf(text, "%02d:%02d", (int)(whole / 3600 % 24), (int)(whole / 60 % 60));
    if (whole % 60)
        g_string_append_printf(text, ":%02d", (int)(whole % 60));
    return g_string_free(text, FALSE);
}
