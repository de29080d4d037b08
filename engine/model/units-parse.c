/* Times and numbers as people type them. */
#include "model/error.h"
#include "model/units.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define DIGITS "0123456789"

/* engine = typed * factor + offset */
typedef struct {
    const char *symbol; /* as simplify_symbol() leaves it, in any case */
    double factor;
    double offset;
    gboolean is_norm_volume;
    PlenumDimension dimension;
} Unit;

#define UNIT(kind, ...)                                                                            \
    {                                                                                              \
        __VA_ARGS__, .dimension = PLENUM_DIMENSION_##kind                                          \
    }

static const Unit known_units[] = {
    UNIT(PRESSURE, "bar", 1),
    UNIT(PRESSURE, "bara", 1),
    UNIT(PRESSURE, "barg", 1, PLENUM_NORM_PRESSURE),
    UNIT(PRESSURE, "mbar", 1e-3),
    UNIT(PRESSURE, "Pa", 1e-5),
    UNIT(PRESSURE, "kPa", 1e-2),
    UNIT(PRESSURE, "MPa", 10),
    UNIT(PRESSURE, "psi", PLENUM_BAR_PER_PSI),
    UNIT(PRESSURE, "psia", PLENUM_BAR_PER_PSI),
    UNIT(PRESSURE, "psig", PLENUM_BAR_PER_PSI, PLENUM_NORM_PRESSURE),
    UNIT(FLOW, "kg/s", 1),
    UNIT(FLOW, "kg/h", 1 / 3600.0),
    UNIT(FLOW, "t/h", 1 / 3.6),
    UNIT(FLOW, "Nm3/h", 1 / 3600.0, 0, TRUE),
    UNIT(FLOW, "1000Nm3/h", 1 / 3.6, 0, TRUE),
    UNIT(FLOW, "kNm3/h", 1 / 3.6, 0, TRUE),
    UNIT(LENGTH, "m", 1),
    UNIT(LENGTH, "km", 1e3),
    UNIT(LENGTH, "cm", 1e-2),
    UNIT(LENGTH, "mm", 1e-3),
    UNIT(LENGTH, "µm", 1e-6),
    UNIT(LENGTH, "in", 0.0254),
    UNIT(TIME, "s", 1),
    UNIT(TIME, "min", 60),
    UNIT(TIME, "m", 60),
    UNIT(TIME, "h", 3600),
    UNIT(TIME, "d", 86400),
    UNIT(TEMPERATURE, "K", 1),
    UNIT(TEMPERATURE, "°C", 1, PLENUM_NORM_TEMPERATURE),
    UNIT(TEMPERATURE, "C", 1, PLENUM_NORM_TEMPERATURE),
    UNIT(MASS, "kg", 1),
    UNIT(MASS, "t", 1e3),
    UNIT(MOLAR_MASS, "kg/kmol", 1),
    UNIT(MOLAR_MASS, "g/mol", 1),
    UNIT(DENSITY, "kg/m3", 1),
    UNIT(SPEED, "m/s", 1),
    UNIT(VISCOSITY, "Pas", 1),
    UNIT(POWER, "W", 1e-3),
    UNIT(POWER, "kW", 1),
    UNIT(POWER, "MW", 1e3),
    UNIT(KV, "m3/h", 1),
};

static const char *skip_spaces(const char *text)
{
    return text + strspn(text, " \t\r\n");
}

static gboolean is_mark(char c)
{
    return c == '.' || c == ',';
}

/* Reads digits with one decimal mark and an exponent, and moves past them. NAN if there are none.
 */
static double take_number(const char **text)
{
    const char *end = *text + strspn(*text, DIGITS);
    if (is_mark(*end) && (end > *text || g_ascii_isdigit(end[1])))
        end += 1 + strspn(end + 1, DIGITS);
    if (end == *text)
        return NAN;
    if (*end == 'e' || *end == 'E') {
        const char *exponent = end + 1 + (end[1] == '+' || end[1] == '-');
        if (g_ascii_isdigit(*exponent))
            end = exponent + strspn(exponent, DIGITS);
    }
    g_autofree char *number = g_strndup(*text, end - *text);
    *text = end;
    return g_ascii_strtod(g_strdelimit(number, ",", '.'), NULL);
}

static char *simplify_symbol(const char *text)
{
    static const char *const dropped[] = {" ", "\t", "\r", "\n", "\u00a0", "\u202f", "·", "(", ")"};
    GString *symbol = g_string_new(text);
    for (guint i = 0; i < G_N_ELEMENTS(dropped); i++)
        g_string_replace(symbol, dropped[i], "", 0);
    g_string_replace(symbol, "³", "3", 0);
    return g_string_free(symbol, FALSE);
}

static const Unit *find_unit(PlenumDimension dimension, const char *symbol)
{
    gboolean is_difference = dimension == PLENUM_DIMENSION_PRESSURE_DIFFERENCE;
    for (const Unit *unit = known_units; unit < known_units + G_N_ELEMENTS(known_units); unit++)
        if (unit->dimension == (is_difference ? PLENUM_DIMENSION_PRESSURE : dimension) &&
            !(is_difference && unit->offset != 0) && g_ascii_strcasecmp(unit->symbol, symbol) == 0)
            return unit;
    return NULL;
}

/* "6:30" or "6:30:15.5" and nothing more, or else NAN. */
static double read_clock(const char *text)
{
    const char *rest = text + strspn(text, DIGITS);
    if (rest == text || *rest != ':' || strspn(rest + 1, DIGITS) != 2)
        return NAN;
    double hours = take_number(&text);
    double minutes = g_ascii_digit_value(rest[1]) * 10 + g_ascii_digit_value(rest[2]);
    double seconds = 0;
    rest += 3;
    if (*rest == ':' && strspn(rest + 1, DIGITS) == 2) {
        rest++;
        seconds = take_number(&rest);
    }
    return *skip_spaces(rest) || minutes >= 60 || seconds >= 60
               ? NAN
               : hours * 3600 + minutes * 60 + seconds;
}

/* Parts with ever smaller units, of which the last may be a clock after days. NAN if not that. */
static double read_time(const char *text)
{
    double total = 0, last_factor = INFINITY;
    do {
        gboolean is_first = isinf(last_factor);
        double clock = read_clock(text);
        if (!isnan(clock))
            return is_first || (last_factor == 86400 && clock < 86400) ? total + clock : NAN;
        double number = take_number(&text);
        text = skip_spaces(text);
        if (is_first && !*text)
            return number;

        const char *end = text;
        while (g_ascii_isalpha(*end))
            end++;
        g_autofree char *symbol = g_strndup(text, end - text);
        const Unit *unit = find_unit(PLENUM_DIMENSION_TIME, symbol);
        if (!unit || unit->factor >= last_factor)
            return NAN;
        /* To the microsecond, so that 1.1 h is 3960 s. */
        total += round(number * unit->factor * 1e6) / 1e6;
        last_factor = unit->factor;
        text = skip_spaces(end);
    } while (*text);
    return total;
}

gboolean plenum_time_parse(const char *text, double *seconds, GError **error)
{
    double time = read_time(skip_spaces(text));
    if (!isfinite(time))
        return plenum_fail(error, PLENUM_ERROR_INPUT,
                           _("“%s” is not a time. Write 6:30, 1d 06:30, 90 min, or seconds."),
                           text);
    *seconds = time;
    return TRUE;
}

gboolean plenum_units_parse(const PlenumUnits *units, PlenumDimension dimension, const char *text,
                            double *value, GError **error)
{
    if (dimension == PLENUM_DIMENSION_TIME)
        return plenum_time_parse(text, value, error);

    const char *rest = skip_spaces(text);
    double sign = *rest == '-' || g_str_has_prefix(rest, "−") ? -1 : 1;
    if (sign < 0 || *rest == '+')
        rest = g_utf8_next_char(rest);
    double number = sign * take_number(&rest);
    g_autofree char *symbol = simplify_symbol(rest);
    const Unit *unit = find_unit(dimension, symbol);

    if (!isfinite(number) || (!unit && (g_ascii_isdigit(*symbol) || g_ascii_ispunct(*symbol))))
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("“%s” is not a number."), text);
    if (*symbol && dimension == PLENUM_DIMENSION_NONE)
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("“%s” must be a number without a unit."),
                           text);
    if (*symbol && (!unit || (unit->is_norm_volume && !units)))
        return plenum_fail(error, PLENUM_ERROR_INPUT,
                           _("The unit in “%s” does not fit. Use one such as %s."), text,
                           plenum_units_symbol(units, dimension));

    if (unit)
        number =
            number * unit->factor * (unit->is_norm_volume ? units->norm_density : 1) + unit->offset;
    else
        number = plenum_units_from_user(units, dimension, number);
    if (!isfinite(number))
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("“%s” is too large."), text);
    *value = number;
    return TRUE;
}
