/* The one table of units, for typed numbers, tables and imports alike. Flows by volume are too many
 * to list, and are read by a pattern. */
#include "model/unit-names-private.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define GAUGE PLENUM_NORM_PRESSURE
#define ROW(dimension, names, ...)                                                                 \
    {                                                                                              \
        " " names " ",                                                                             \
        {                                                                                          \
            PLENUM_DIMENSION_##dimension, __VA_ARGS__                                              \
        }                                                                                          \
    }

static const struct {
    const char *names; /* as squeeze() leaves them, each between blanks */
    PlenumUnit unit;
} units[] = {
    ROW(NONE, "- 1", 1),
    ROW(PRESSURE, "bar bara barabs barabsolute", 1),
    ROW(PRESSURE, "barg bargauge barü", 1, GAUGE),
    ROW(PRESSURE, "mpa mpaa", 10),
    ROW(PRESSURE, "mpag", 10, GAUGE),
    ROW(PRESSURE, "kpa kpaa", 0.01),
    ROW(PRESSURE, "kpag", 0.01, GAUGE),
    ROW(PRESSURE, "mbar mbara hpa", 0.001),
    ROW(PRESSURE, "mbarg", 0.001, GAUGE),
    ROW(PRESSURE, "pa", 1 / PLENUM_PA_PER_BAR),
    ROW(PRESSURE, "psi psia", PLENUM_BAR_PER_PSI),
    ROW(PRESSURE, "psig", PLENUM_BAR_PER_PSI, GAUGE),
    ROW(FLOW, "kg/s", 1),
    ROW(FLOW, "kg/h", 1 / 3600.0),
    ROW(FLOW, "t/h", 1 / 3.6),
    ROW(TIME, "s sec second seconds", 1),
    ROW(TIME, "min minute minutes", 60),
    ROW(TIME, "h hr hour hours", 3600),
    ROW(TIME, "d day days", 86400),
    ROW(LENGTH, "m meter", 1),
    ROW(LENGTH, "km", 1e3),
    ROW(LENGTH, "cm", 1e-2),
    ROW(LENGTH, "mm", 1e-3),
    ROW(LENGTH, "μm", 1e-6),
    ROW(LENGTH, "in", 0.0254),
    ROW(TEMPERATURE, "k", 1),
    ROW(TEMPERATURE, "°c c celsius", 1, PLENUM_NORM_TEMPERATURE),
    ROW(TEMPERATURE, "°f f fahrenheit", 1 / 1.8, PLENUM_NORM_TEMPERATURE - 32 / 1.8),
    ROW(MASS, "kg", 1),
    ROW(MASS, "t", 1e3),
    ROW(MOLAR_MASS, "kg/kmol g/mol", 1),
    ROW(MOLAR_MASS, "kg/mol", 1e3),
    ROW(DENSITY, "kg/m3", 1),
    ROW(SPEED, "m/s", 1),
    ROW(VISCOSITY, "pas", 1),
    ROW(POWER, "milliwatt", 1e-6),
    ROW(POWER, "w", 1e-3),
    ROW(POWER, "kw", 1),
    ROW(POWER, "mw", 1e3),
    ROW(KV, "m3/h", 1),
};

/* "Bar (g)" becomes "barg", and "m³" becomes "m3". */
static char *squeeze(const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_autofree char *plain = g_utf8_normalize(valid, -1, G_NORMALIZE_NFKC);
    g_autoptr(GString) kept = g_string_new(NULL);
    for (const char *at = plain; *at; at = g_utf8_next_char(at)) {
        gunichar letter = g_utf8_get_char(at);
        if (!g_unichar_isspace(letter) && !g_utf8_strchr("()[]^·\u200b\ufeff", -1, letter))
            g_string_append_unichar(kept, letter);
    }
    /* The one name whose letter case counts. */
    return g_str_equal(kept->str, "mW") ? g_strdup("milliwatt") : g_utf8_casefold(kept->str, -1);
}

static gboolean look_up(PlenumDimension dimension, const char *squeezed, PlenumUnit *unit)
{
    g_autofree char *word = g_strconcat(" ", squeezed, " ", NULL);
    for (guint i = 0; i < G_N_ELEMENTS(units); i++) {
        if (units[i].unit.dimension == dimension && strstr(units[i].names, word)) {
            *unit = units[i].unit;
            return TRUE;
        }
    }
    return FALSE;
}

static double group_number(const GMatchInfo *match, const char *name, double fallback)
{
    g_autofree char *text = g_match_info_fetch_named(match, name);
    return text && *text ? g_ascii_strtod(g_strdelimit(text, ",", '.'), NULL) : fallback;
}

static gboolean has_group(const GMatchInfo *match, const char *name)
{
    g_autofree char *text = g_match_info_fetch_named(match, name);
    return text && *text;
}

static gboolean read_volume_flow(const char *text, const char *squeezed, double norm_density,
                                 PlenumUnit *unit, GError **error)
{
    static GRegex *pattern;
    if (g_once_init_enter(&pattern))
        g_once_init_leave(
            &pattern,
            g_regex_new("^(?:(?<thousand>1000|103|1e3|k(?=nm3))|(?<million>106|1e6|mio\\.?))?"
                        "(?:(?<norm>nm3|m3n)|s?m3)/(?:s|(?<hour>hour|hr|h)|(?<day>day|d))"
                        "(?:(?:[,;@]|at)?(?<celsius>\\d\\d?(?:[.,]\\d+)?)(?:°|deg)?c"
                        "(?:(?:[,;/]|and)?(?:(?<bar>[01](?:[.,]\\d+)?)bara?|"
                        "(?<kpa>(?:9|10)\\d(?:[.,]\\d+)?)kpa))?)?$",
                        0, 0, NULL));
    g_autoptr(GMatchInfo) match = NULL;
    if (!g_regex_match(pattern, squeezed, 0, &match))
        return plenum_fail(error, PLENUM_ERROR_INPUT,
                           _("The unit “%s” is not known. Use one such as bar, barg, MPa, kg/s or "
                             "1000 Nm³/h."),
                           text);
    if (!has_group(match, "norm") && !has_group(match, "celsius"))
        return plenum_fail(error, PLENUM_ERROR_INPUT,
                           _("The unit “%s” does not state its conditions. Write Nm³/h for 0 °C "
                             "and 1.01325 bar, or for example “m³/h at 15 °C”."),
                           text);

    double pressure =
        group_number(match, "bar", group_number(match, "kpa", 100 * PLENUM_NORM_PRESSURE) / 100);
    double temperature = PLENUM_NORM_TEMPERATURE + group_number(match, "celsius", 0);
    double density =
        norm_density * pressure / PLENUM_NORM_PRESSURE * PLENUM_NORM_TEMPERATURE / temperature;
    double volume = has_group(match, "million") ? 1e6 : has_group(match, "thousand") ? 1e3 : 1;
    double period = has_group(match, "day") ? 86400 : has_group(match, "hour") ? 3600 : 1;
    *unit = (PlenumUnit){PLENUM_DIMENSION_FLOW, density * volume / period};
    return pressure > 0 ||
           plenum_fail(error, PLENUM_ERROR_INPUT, _("The unit “%s” states no pressure."), text);
}

gboolean plenum_unit_find(PlenumDimension dimension, const char *name, double norm_density,
                          PlenumUnit *unit)
{
    g_autofree char *squeezed = squeeze(name);
    if (dimension == PLENUM_DIMENSION_PRESSURE_DIFFERENCE)
        return look_up(PLENUM_DIMENSION_PRESSURE, squeezed, unit) && unit->offset == 0;
    return look_up(dimension, squeezed, unit) ||
           (dimension == PLENUM_DIMENSION_FLOW && !isnan(norm_density) &&
            read_volume_flow(name, squeezed, norm_density, unit, NULL));
}

gboolean plenum_unit_recognize(const char *name, double norm_density, PlenumUnit *unit,
                               GError **error)
{
    g_autofree char *squeezed = squeeze(name);
    return look_up(PLENUM_DIMENSION_NONE, squeezed, unit) ||
           look_up(PLENUM_DIMENSION_PRESSURE, squeezed, unit) ||
           look_up(PLENUM_DIMENSION_FLOW, squeezed, unit) ||
           look_up(PLENUM_DIMENSION_TIME, squeezed, unit) ||
           read_volume_flow(name, squeezed, norm_density, unit, error);
}
