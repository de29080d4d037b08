#include "formats/table/notation-private.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* Two ways to read a number or a date, as bits. */
typedef enum {
    POINT = 1,
    COMMA = 2,
    EITHER_MARK = 3
} Marks;
typedef enum {
    DAY_FIRST = 1,
    MONTH_FIRST = 2,
    EITHER_ORDER = 3
} Orders;

typedef struct {
    double seconds; /* since the year 1; NAN if not given */
    gboolean has_zone;
} Moment;

struct PlenumNotation {
    GRegex *with_point, *with_comma, *date, *clock;
    char delimiter;
    Marks named_mark;
    Marks seen_marks;
    Orders seen_orders;
    Moment start;
};

static GRegex *number_pattern(char mark, char other)
{
    g_autofree char *pattern = g_strdup_printf(
        "^[-+−–]?(?:(?:[1-9][0-9]{0,2}([%c'’ \u00a0\u202f])[0-9]{3}(?:\\1[0-9]{3})*|[0-9]+)"
        "(?:[%c][0-9]*)?|[%c][0-9]+)(?:[eE][-+]?[0-9]+)?(?![0-9.,])",
        other, mark, mark);
    return g_regex_new(pattern, G_REGEX_OPTIMIZE, 0, NULL);
}

PlenumNotation *plenum_notation_new(char delimiter, char decimal_mark)
{
    PlenumNotation *self = g_new0(PlenumNotation, 1);
    self->with_point = number_pattern('.', ',');
    self->with_comma = number_pattern(',', '.');
    self->date = g_regex_new("^([0-9]{1,4})([-./])([0-9]{1,2})\\2([0-9]{1,4})"
                             "(?:(?:T|,?\\s+)(.+?)\\s*(Z|UTC|[-+][0-9]{2}(?::?[0-9]{2})?)?)?$",
                             G_REGEX_CASELESS, 0, NULL);
    self->clock = g_regex_new("^([^:]*:.*?)\\s*(?:([ap])m)?$", G_REGEX_CASELESS, 0, NULL);
    self->delimiter = delimiter;
    self->named_mark = decimal_mark == '.' ? POINT : decimal_mark == ',' ? COMMA : 0;
    self->start.seconds = NAN;
    return self;
}

void plenum_notation_free(PlenumNotation *self)
{
    g_regex_unref(self->with_point);
    g_regex_unref(self->with_comma);
    g_regex_unref(self->date);
    g_regex_unref(self->clock);
    g_free(self);
}

static int match_length(const GRegex *pattern, const char *text)
{
    g_autoptr(GMatchInfo) match = NULL;
    int end = 0;
    if (g_regex_match(pattern, text, 0, &match))
        g_match_info_fetch_pos(match, 0, NULL, &end);
    return end;
}

/* The decimal marks with which the text starts as a number, and that number's length. */
static Marks possible_marks(const PlenumNotation *self, const char *text, int *length)
{
    int point = match_length(self->with_point, text), comma = match_length(self->with_comma, text);
    *length = MAX(point, comma);
    return *length ? (point == *length ? POINT : 0) | (comma == *length ? COMMA : 0) : 0;
}

static double number_with(const char *text, int length, Marks mark)
{
    g_autoptr(GString) plain = g_string_new(*text & 0x80 ? "-" : "");
    for (int i = 0; i < length; i++) {
        if (text[i] == (mark == COMMA ? ',' : '.'))
            g_string_append_c(plain, '.');
        else if (g_ascii_isalnum(text[i]) || text[i] == '-')
            g_string_append_c(plain, text[i]);
    }
    return g_ascii_strtod(plain->str, NULL);
}

static Marks usual_mark(const PlenumNotation *self)
{
    if (self->seen_marks)
        return self->seen_marks;
    return self->delimiter == ',' ? POINT : self->delimiter == ';' ? COMMA : EITHER_MARK;
}

static gboolean refuse_doubtful(const char *text, GError **error)
{
    return plenum_fail(error, PLENUM_ERROR_INPUT,
                       _("“%s” may have a decimal mark or a thousands separator. Name the decimal "
                         "mark (--decimal point or comma)."),
                       text);
}

gboolean plenum_notation_number(const PlenumNotation *self, PlenumSheetCell cell, double *value,
                                const char **rest, GError **error)
{
    int length;
    Marks marks = possible_marks(self, cell.text, &length);
    if (cell.is_number || self->named_mark)
        marks &= cell.is_number ? POINT : self->named_mark;
    if (marks == EITHER_MARK && strcspn(cell.text, ".,") < (gsize)length) {
        marks = usual_mark(self);
        /* The delimiter alone is too weak a hint to make a number a thousand times as large. */
        gboolean would_group = !memchr(cell.text, marks == POINT ? '.' : ',', length);
        if (marks == EITHER_MARK || (would_group && !self->seen_marks))
            return refuse_doubtful(cell.text, error);
    }
    *value = marks ? number_with(cell.text, length, marks) : NAN;
    *rest = cell.text + length;
    return isfinite(*value) ||
           plenum_fail(error, PLENUM_ERROR_INPUT, _("“%s” is not a number."), cell.text);
}

static double group(const GMatchInfo *match, int index)
{
    g_autofree char *text = g_match_info_fetch(match, index);
    return text ? g_ascii_strtod(g_strdelimit(text, ",", '.'), NULL) : 0;
}

static Orders possible_orders(const GMatchInfo *date)
{
    return (group(date, 3) <= 12 ? DAY_FIRST : 0) | (group(date, 1) <= 12 ? MONTH_FIRST : 0);
}

void plenum_notation_learn(PlenumNotation *self, PlenumSheetCell cell)
{
    g_autoptr(GMatchInfo) date = NULL;
    int length;
    if (cell.is_number || !strpbrk(cell.text, ".,/-"))
        return;
    if (g_regex_match(self->date, cell.text, 0, &date)) {
        if (group(date, 1) <= 31 && possible_orders(date) != EITHER_ORDER)
            self->seen_orders |= possible_orders(date);
        return;
    }
    Marks marks = possible_marks(self, cell.text, &length);
    if (marks != EITHER_MARK)
        self->seen_marks |= marks;
}

/* NAN if it is none. */
static double clock_seconds(const PlenumNotation *self, const char *text)
{
    g_autoptr(GMatchInfo) match = NULL;
    if (!g_regex_match(self->clock, text, 0, &match))
        return NAN;
    g_autofree char *clock = g_match_info_fetch(match, 1), *half = g_match_info_fetch(match, 2);
    double seconds = NAN;
    plenum_time_parse(clock, &seconds, NULL);
    if (!half || !*half)
        return seconds;
    const double noon = 12 * 3600;
    return seconds < noon + 3600 ? fmod(seconds, noon) + (g_ascii_tolower(*half) == 'p' ? noon : 0)
                                 : NAN;
}

static gboolean read_moment(const PlenumNotation *self, const GMatchInfo *match, Moment *moment,
                            GError **error)
{
    const char *text = g_match_info_get_string(match);
    g_autofree char *separator = g_match_info_fetch(match, 2);
    g_autofree char *clock = g_match_info_fetch(match, 5), *zone = g_match_info_fetch(match, 6);
    int year = group(match, 1), month = group(match, 3), day = group(match, 4);
    if (year <= 31) {
        int first = year, second = month;
        Orders order = *separator == '.' || first == second ? DAY_FIRST : possible_orders(match);
        if (order == EITHER_ORDER && self->seen_orders)
            order = self->seen_orders;
        if (order == EITHER_ORDER || (day < 100 && *separator == '-'))
            return plenum_fail(error, PLENUM_ERROR_INPUT,
                               _("“%s” does not show which is the day and which the month. Write "
                                 "dates as 2026-01-31."),
                               text);
        year = day < 100 ? 2000 + day : day;
        day = order == DAY_FIRST ? first : second;
        month = order == DAY_FIRST ? second : first;
    }

    double seconds = clock && *clock ? clock_seconds(self, clock) : 0;
    if (day > 31 || month > 12 || !g_date_valid_dmy(day, month, year) || !(seconds <= 86400))
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("There is no date and time “%s”."), text);
    moment->has_zone = zone && *zone;
    if (moment->has_zone && !g_ascii_isalpha(*zone)) {
        g_autoptr(GTimeZone) offset = g_time_zone_new_identifier(zone);
        if (!offset)
            return plenum_fail(error, PLENUM_ERROR_INPUT, _("There is no time zone “%s”."), zone);
        seconds -= g_time_zone_get_offset(offset, 0);
    }
    GDate date = {0};
    g_date_set_dmy(&date, day, month, year);
    moment->seconds = g_date_get_julian(&date) * 86400.0 + seconds;
    return TRUE;
}

gboolean plenum_notation_set_start(PlenumNotation *self, const char *start, GError **error)
{
    g_autoptr(GMatchInfo) match = NULL;
    g_autofree char *text = plenum_sheet_trim(g_utf8_make_valid(start, -1));
    if (!g_regex_match(self->date, text, 0, &match))
        return plenum_fail(error, PLENUM_ERROR_INPUT,
                           _("The start “%s” is not a date and time such as 2026-01-31 06:00."),
                           text);
    return read_moment(self, match, &self->start, error);
}

static gboolean seconds_since_start(const PlenumNotation *self, const GMatchInfo *date,
                                    double *seconds, GError **error)
{
    const char *text = g_match_info_get_string(date);
    Moment moment = {0};
    if (!read_moment(self, date, &moment, error))
        return FALSE;
    if (isnan(self->start.seconds))
        return plenum_fail(error, PLENUM_ERROR_INPUT,
                           _("“%s” is a date. Name the date and time at which the scenario starts "
                             "(--start)."),
                           text);
    if (moment.has_zone != self->start.has_zone)
        return plenum_fail(error, PLENUM_ERROR_INPUT,
                           _("Of “%s” and the start, only one has a time zone."), text);
    *seconds = round((moment.seconds - self->start.seconds) * 1000) / 1000;
    return *seconds >= 0 ||
           plenum_fail(error, PLENUM_ERROR_INPUT, _("“%s” lies before the start."), text);
}

gboolean plenum_notation_time(const PlenumNotation *self, PlenumSheetCell cell, const char *unit,
                              double *seconds, GError **error)
{
    g_autoptr(GMatchInfo) date = NULL;
    if (g_regex_match(self->date, cell.text, 0, &date))
        return seconds_since_start(self, date, seconds, error);
    if (!isnan(self->start.seconds))
        return plenum_fail(error, PLENUM_ERROR_INPUT,
                           _("A start is given, but “%s” is not a date."), cell.text);
    *seconds = clock_seconds(self, cell.text);
    if (!isnan(*seconds))
        return TRUE;

    int length;
    Marks marks = possible_marks(self, cell.text, &length);
    if (marks) {
        const char *rest = "";
        PlenumUnit scale;
        if (!plenum_notation_number(self, cell, seconds, &rest, error))
            return FALSE;
        const char *symbol = *rest ? rest : *unit ? unit : "s";
        if (plenum_unit_recognize(symbol, 1, &scale, NULL) &&
            scale.dimension == PLENUM_DIMENSION_TIME) {
            /* 3.600 s is more likely an hour, whatever marks the values have. */
            if (marks == EITHER_MARK && !cell.is_number && !self->named_mark && scale.factor == 1 &&
                *seconds < 1000 && strcspn(cell.text, ".,") < (gsize)length &&
                cell.text[length - 1] == '0')
                return refuse_doubtful(cell.text, error);
            /* To the microsecond, so that 1.1 h is 3960 s. */
            if (scale.factor != 1)
                *seconds = round(*seconds * scale.factor * 1e6) / 1e6;
            return TRUE;
        }
        if (!*rest)
            return plenum_fail(error, PLENUM_ERROR_INPUT,
                               _("The time “%s” does not fit the column's unit “%s”."), cell.text,
                               unit);
        /* Such as 1h30min. */
        if (!strpbrk(cell.text, ".,") && plenum_time_parse(cell.text, seconds, NULL))
            return TRUE;
    }
    return plenum_fail(error, PLENUM_ERROR_INPUT,
                       _("“%s” is not a time. Write seconds, 6:30 or 2026-01-31 06:30."),
                       cell.text);
}

char *plenum_table_fold(const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1), *lower = g_utf8_casefold(valid, -1);
    return plenum_sheet_trim(g_utf8_normalize(lower, -1, G_NORMALIZE_NFKC));
}
