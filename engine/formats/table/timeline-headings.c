/* What a table's heading names: an element, a quantity, a unit. */
#include "formats/table/timeline-private.h"

#define MOST_TITLE_ROWS 100
#define LONGEST_HEADING 500 /* bytes */

static gboolean is_among(const char *text, const char *words)
{
    g_autofree char *folded = plenum_table_fold(text);
    g_autofree char *word = g_strdup_printf("|%s|", g_strdelimit(folded, " -", '_'));
    return !strchr(folded, '|') && strstr(words, word);
}

/* The bracket that the last character closes, or NULL. */
static const char *opening_bracket(const char *text)
{
    int depth = 0;
    for (const char *c = text + strlen(text); c-- > text;) {
        depth += (*c == ']' || *c == ')') - (*c == '[' || *c == '(');
        if (depth <= 0)
            return depth == 0 && (*c == '[' || *c == '(') ? c : NULL;
    }
    return NULL;
}

PlenumColumnRole plenum_heading_split(const char *heading, char **name, char **unit)
{
    static const char *const names[] = {
        "|time|t|timestamp|date_time|datetime|date/time|",
        "|date|",
        "|element|",
        "|quantity|",
        "|value|",
        "|unit|units|",
        "|ramp|",
        "|hidden|",
        "|comment|comments|note|notes|remark|remarks|",
    };
    const char *bracket = opening_bracket(heading);
    *name = plenum_sheet_trim(bracket ? g_strndup(heading, bracket - heading) : g_strdup(heading));
    *unit = plenum_sheet_trim(bracket ? g_strndup(bracket + 1, strlen(bracket) - 2) : g_strdup(""));
    PlenumColumnRole role = 0;
    while (role < PLENUM_COLUMN_OTHER && !is_among(*name, names[role]))
        role++;
    return role;
}

PlenumQuantity plenum_heading_quantity(const char *text, int *sign)
{
    *sign = 1;
    int found = plenum_choice_find(&plenum_quantities, text);
    if (found >= 0)
        return found;
    if (is_among(text, "|demand|offtake|outflow|")) {
        *sign = -1;
        return PLENUM_QUANTITY_INFLOW;
    }
    for (guint i = 0; i < plenum_quantities.count; i++) {
        const PlenumChoice *choice = &plenum_quantities.items[i];
        g_autofree char *words = g_strdup_printf("|%s|%s|", choice->key, choice->label);
        if (plenum_quantity_exists(i) && is_among(text, g_strdelimit(words, " ", '_')))
            return i;
    }
    return PLENUM_QUANTITY_NONE;
}

char *plenum_heading_element(const char *name, PlenumQuantity *quantity, int *sign)
{
    if (!*name || strlen(name) > LONGEST_HEADING)
        return NULL;
    for (const char *c = name + 1; (c = strpbrk(c, ".:/_ \n")); c++) {
        *quantity = plenum_heading_quantity(c + 1, sign);
        if (*quantity != PLENUM_QUANTITY_NONE)
            return plenum_sheet_trim(g_strndup(name, c - name));
    }
    return NULL;
}

int plenum_heading_find_row(const PlenumSheet *sheet)
{
    int fallback = -1;
    for (guint row = 0; row < MIN(sheet->rows->len, MOST_TITLE_ROWS); row++) {
        gboolean has_time = FALSE, has_subject = FALSE, has_more = FALSE;
        for (guint column = 0; column < plenum_sheet_row(sheet, row)->width; column++) {
            const char *text = plenum_sheet_cell(sheet, row, column).text;
            if (!*text)
                continue;
            g_autofree char *name = NULL, *unit = NULL, *element = NULL;
            PlenumQuantity quantity;
            int sign;
            PlenumColumnRole role = plenum_heading_split(text, &name, &unit);
            has_time |= role <= PLENUM_COLUMN_DATE;
            has_more |= role > PLENUM_COLUMN_DATE;
            has_subject = has_subject || role == PLENUM_COLUMN_ELEMENT ||
                          (element = plenum_heading_element(name, &quantity, &sign));
        }
        if (has_time && has_subject)
            return (int)row;
        /* Not readable, but the place for a helpful message. */
        if (has_time && has_more)
            fallback = (int)row;
    }
    return fallback;
}
