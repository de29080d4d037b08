#include "formats/table-notation-private.h"

#include <glib/gi18n-lib.h>

static const struct {
    const char *names; /* as squeezed, each between blanks */
    PlenumTableUnit unit;
} plain_units[] = {
    {" - 1 ", {PLENUM_DIMENSION_NONE, 1}},
    {" bar bara barabs barabsolute ", {PLENUM_DIMENSION_PRESSURE, 1}},
    {" barg bargauge barü ", {PLENUM_DIMENSION_PRESSURE, 1, PLENUM_NORM_PRESSURE}},
    {" mpa mpaa ", {PLENUM_DIMENSION_PRESSURE, 10}},
    {" mpag ", {PLENUM_DIMENSION_PRESSURE, 10, PLENUM_NORM_PRESSURE}},
    {" kpa kpaa ", {PLENUM_DIMENSION_PRESSURE, 0.01}},
    {" kpag ", {PLENUM_DIMENSION_PRESSURE, 0.01, PLENUM_NORM_PRESSURE}},
    {" mbar mbara hpa ", {PLENUM_DIMENSION_PRESSURE, 0.001}},
    {" mbarg ", {PLENUM_DIMENSION_PRESSURE, 0.001, PLENUM_NORM_PRESSURE}},
    {" pa ", {PLENUM_DIMENSION_PRESSURE, 1 / PLENUM_PA_PER_BAR}},
    {" psi psia ", {PLENUM_DIMENSION_PRESSURE, PLENUM_BAR_PER_PSI}},
    {" psig ", {PLENUM_DIMENSION_PRESSURE, PLENUM_BAR_PER_PSI, PLENUM_NORM_PRESSURE}},
    {" kg/s ", {PLENUM_DIMENSION_FLOW, 1}},
    {" kg/h ", {PLENUM_DIMENSION_FLOW, 1 / 3600.0}},
    {" t/h ", {PLENUM_DIMENSION_FLOW, 1 / 3.6}},
    {" s sec second seconds ", {PLENUM_DIMENSION_TIME, 1}},
    {" min minute minutes ", {PLENUM_DIMENSION_TIME, 60}},
    {" h hr hour hours ", {PLENUM_DIMENSION_TIME, 3600}},
    {" d day days ", {PLENUM_DIMENSION_TIME, 86400}},
};

char *plenum_table_fold(const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1), *lower = g_utf8_casefold(valid, -1);
    return plenum_sheet_trim(g_utf8_normalize(lower, -1, G_NORMALIZE_NFKC));
}

/* "Bar (g)" becomes "barg". */
static char *squeeze(const char *text)
{
    char *folded = plenum_table_fold(text), *out = folded;
    for (const char *in = folded; *in; in++)
        if (!strchr(" ()[]^", *in))
            *out++ = *in;
    *out = '\0';
    return folded;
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

static gboolean parse_volume_flow(const char *text, const char *squeezed, double norm_density,
                                  PlenumTableUnit *unit, GError **error)
{
    g_autoptr(GRegex) pattern =
        g_regex_new("^(?:(?<thousand>1000|103|1e3)|(?<million>106|1e6|mio\\.?))?"
                    "(?:(?<norm>nm3|m3n)|s?m3)/(?:s|(?<hour>hour|hr|h)|(?<day>day|d))"
                    "(?:(?:[,;@]|at)?(?<celsius>\\d\\d?(?:[.,]\\d+)?)(?:°|deg)?c"
                    "(?:(?:[,;/]|and)?(?:(?<bar>[01](?:[.,]\\d+)?)bara?|"
                    "(?<kpa>(?:9|10)\\d(?:[.,]\\d+)?)kpa))?)?$",
                    0, 0, NULL);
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
    *unit = (PlenumTableUnit){PLENUM_DIMENSION_FLOW, density * volume / period};
    return pressure > 0 ||
           plenum_fail(error, PLENUM_ERROR_INPUT, _("The unit “%s” states no pressure."), text);
}

gboolean plenum_table_unit_parse(const char *text, double norm_density, PlenumTableUnit *unit,
                                 GError **error)
{
    g_autofree char *squeezed = squeeze(text), *word = g_strdup_printf(" %s ", squeezed);
    for (guint i = 0; i < G_N_ELEMENTS(plain_units); i++) {
        if (strstr(plain_units[i].names, word)) {
            *unit = plain_units[i].unit;
            return TRUE;
        }
    }
    return parse_volume_flow(text, squeezed, norm_density, unit, error);
}
