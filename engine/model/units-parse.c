/* Times and numbers as people type them. */
#include "model/unit-names-private.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define DIGITS "0123456789"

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
        PlenumUnit unit;
        /* Within a time, as in 1h30m, an m is no metre. */
        if (!plenum_unit_find(PLENUM_DIMENSION_TIME,
                              g_ascii_strcasecmp(symbol, "m") ? symbol : "min", NAN, &unit) ||
            unit.factor >= last_factor)
            return NAN;
        /* To the microsecond, so that 1.1 h is 3960 s. */
        total += round(number * unit.factor * 1e6) / 1e6;
        last_factor = unit.factor;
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
    const char *symbol = rest;
    while (g_unichar_isspace(g_utf8_get_char_validated(symbol, -1)) || *symbol == '(' ||
           *symbol == ')')
        symbol = g_utf8_next_char(symbol);
    PlenumUnit unit;
    gboolean has_unit =
        dimension != PLENUM_DIMENSION_NONE &&
        plenum_unit_find(dimension, symbol, units ? units->norm_density : NAN, &unit);

    if (!isfinite(number) || (!has_unit && (g_ascii_isdigit(*symbol) || g_ascii_ispunct(*symbol))))
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("“%s” is not a number."), text);
    if (*symbol && dimension == PLENUM_DIMENSION_NONE)
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("“%s” must be a number without a unit."),
                           text);
    if (*symbol && !has_unit)
        return plenum_fail(error, PLENUM_ERROR_INPUT,
                           _("The unit in “%s” does not fit. Use one such as %s."), text,
                           plenum_units_symbol(units, dimension));

    number = has_unit ? number * unit.factor + unit.offset
                      : plenum_units_from_user(units, dimension, number);
    if (!isfinite(number))
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("“%s” is too large."), text);
    *value = number;
    return TRUE;
}
