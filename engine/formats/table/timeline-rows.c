/* Turns a sheet's cells into timeline rows. A long table has a row per value, and a wide one a
 * column per element and quantity. */
#include "formats/table/timeline-private.h"

#include <glib/gi18n-lib.h>
#include <math.h>

typedef struct {
    PlenumColumnRole role;
    char *unit;          /* from the heading, or empty */
    const char *element; /* these three in the wide form */
    PlenumQuantity quantity;
    int sign;
} Column;

typedef struct {
    const PlenumSheet *sheet;
    const PlenumCase *input;
    GPtrArray *problems;
    PlenumNotation *notation;
    GHashTable *ids;                /* folded id → id, or NULL where several fold alike */
    GHashTable *units;              /* text → PlenumUnit */
    GArray *columns;                /* Column */
    int place[PLENUM_COLUMN_OTHER]; /* of the column with this role, or -1 */
    gboolean is_wide;
    const char *title_with_unit; /* or NULL */
    guint row;                   /* being read */
    double last_time;
    gboolean clock_went_back;      /* in this row, as if past midnight */
    GHashTable *seen;              /* id → a bit for each quantity that it has had */
    const PlenumUnits *bare_units; /* or NULL */
    GArray *rows;
} Reader;

#define refuse(error, ...) plenum_fail(error, PLENUM_ERROR_INPUT, __VA_ARGS__)

static Column *column_at(const Reader *self, guint index)
{
    return &g_array_index(self->columns, Column, index);
}

static PlenumSheetCell cell_at(const Reader *self, int column)
{
    return plenum_sheet_cell(self->sheet, self->row, column);
}

static const char *text_of(const Reader *self, PlenumColumnRole role)
{
    return cell_at(self, self->place[role]).text;
}

static const PlenumSheetRow *this_row(const Reader *self)
{
    return plenum_sheet_row(self->sheet, self->row);
}

static gboolean is_word(const char *text, const char *words)
{
    g_autofree char *folded = plenum_table_fold(text), *word = g_strdup_printf(" %s ", folded);
    return !strchr(folded, ' ') && strstr(words, word);
}

static void index_id(Reader *self, const char *id)
{
    char *key = plenum_table_fold(id);
    g_hash_table_insert(self->ids, key,
                        g_hash_table_contains(self->ids, key) ? NULL : (gpointer)id);
}

static const char *find_element(const Reader *self, const char *text, GError **error)
{
    const PlenumNetwork *network = self->input->network;
    gboolean is_guarded =
        self->sheet->delimiter && *text == '\'' && plenum_sheet_needs_guard(text + 1);
    for (int skip = is_guarded; skip >= 0; skip--)
        if (plenum_network_find_node(network, text + skip) >= 0 ||
            plenum_network_find_arc(network, text + skip) >= 0)
            return g_intern_string(text + skip);

    g_autofree char *key = plenum_table_fold(text + is_guarded);
    const char *id = g_hash_table_lookup(self->ids, key);
    if (!*text)
        refuse(error, _("The element is missing."));
    else if (!id)
        refuse(error,
               g_hash_table_contains(self->ids, key)
                   ? _("“%s” fits several elements that differ only in letter case.")
                   : _("The network has no element “%s”."),
               text);
    return id;
}

static const PlenumUnit *find_unit(const Reader *self, const char *text, GError **error)
{
    PlenumUnit *unit = g_hash_table_lookup(self->units, text), parsed;
    if (!unit &&
        plenum_unit_recognize(text, plenum_gas_norm_density(&self->input->gas), &parsed, error)) {
        unit = g_memdup2(&parsed, sizeof parsed);
        g_hash_table_insert(self->units, g_strdup(text), unit);
    }
    return unit;
}

/* A unit may stand in the heading, in its own column and after the number; all must agree. */
static gboolean convert(const Reader *self, const Column *column, const char *suffix,
                        PlenumRow *row, GError **error)
{
    const char *texts[] = {column->unit, text_of(self, PLENUM_COLUMN_UNIT), suffix}, *first = NULL;
    const PlenumUnit *unit = NULL;
    for (guint i = 0; i < G_N_ELEMENTS(texts); i++) {
        if (!*texts[i])
            continue;
        const PlenumUnit *next = find_unit(self, texts[i], error);
        if (!next)
            return FALSE;
        if (unit && (unit->dimension != next->dimension || unit->factor != next->factor ||
                     unit->offset != next->offset))
            return refuse(error, _("The value has two units, “%s” and “%s”."), first, texts[i]);
        unit = next;
        first = texts[i];
    }

    PlenumDimension dimension = plenum_quantity_dimension(row->quantity);
    gboolean is_difference = dimension == PLENUM_DIMENSION_PRESSURE_DIFFERENCE;
    if (!unit) {
        row->value = plenum_units_from_user(self->bare_units, dimension, row->value);
        return !self->title_with_unit || dimension == PLENUM_DIMENSION_NONE ||
               refuse(error,
                      _("The title “%s” names a unit, but this value has none. Put units in the "
                        "headings or in a column “unit”."),
                      self->title_with_unit);
    }
    if (unit->dimension != (is_difference ? PLENUM_DIMENSION_PRESSURE : dimension))
        return refuse(error, _("“%s” is not a unit of %s."), first,
                      plenum_choice_key(&plenum_quantities, row->quantity));
    row->value = row->value * unit->factor + (is_difference ? 0 : unit->offset);
    return TRUE;
}

static gboolean read_value(const Reader *self, guint index, int sign, PlenumRow *row,
                           GError **error)
{
    PlenumSheetCell cell = cell_at(self, index);
    if (!*cell.text)
        return refuse(error, _("The value is missing. Write null to take a target out of use."));
    if (row->quantity == PLENUM_QUANTITY_MODE) {
        int mode = plenum_choice_find(&plenum_modes, cell.text);
        row->mode = MAX(mode, 0);
        row->ramp &= !self->is_wide;
        g_autofree char *modes = mode < 0 ? plenum_choice_list(&plenum_modes) : NULL;
        return mode >= 0 || refuse(error, _("“%s” is not a mode. Use: %s."), cell.text, modes);
    }
    if (is_word(cell.text, " null none off ")) {
        row->value = NAN;
        return TRUE;
    }

    const char *suffix = "";
    if (!plenum_notation_number(self->notation, cell, &row->value, &suffix, error))
        return FALSE;
    suffix += strspn(suffix, " ");
    if (*suffix && (g_ascii_isdigit(suffix[strlen(suffix) - 1]) || strpbrk(suffix, "-:")))
        return refuse(error, _("“%s” is not a number."), cell.text);
    if (sign < 0 && row->value < 0)
        return refuse(error, _("The demand “%s” is negative. For signed values, write inflow."),
                      cell.text);
    row->value = sign * row->value + 0.0;
    return convert(self, column_at(self, index), suffix, row, error);
}

static gboolean read_flag(const char *text, gboolean *flag, GError **error)
{
    *flag = *text && is_word(text, " true yes y x 1 ramp wahr ja vrai ");
    return *flag || !*text || is_word(text, " false no n 0 step falsch nein faux ") ||
           refuse(error, _("“%s” is neither true nor false."), text);
}

static gboolean read_time(Reader *self, double *time, GError **error)
{
    int place = self->place[PLENUM_COLUMN_TIME];
    PlenumSheetCell cell = cell_at(self, place);
    if (!*cell.text)
        return refuse(error, _("The time is missing."));

    g_autofree char *joined = NULL;
    if (self->place[PLENUM_COLUMN_DATE] >= 0) {
        const char *date = text_of(self, PLENUM_COLUMN_DATE);
        if (!*date)
            return refuse(error, _("The date is missing."));
        int length = strlen(date) - (g_str_has_suffix(date, " 00:00:00") ? 9 : 0);
        joined = g_strdup_printf("%.*s %s", length, date, cell.text);
        cell = (PlenumSheetCell){joined, FALSE};
    }
    if (!plenum_notation_time(self->notation, cell, column_at(self, place)->unit, time, error))
        return FALSE;

    /* A gas day from 06:00 to 05:00 would otherwise be read with its night first. */
    self->clock_went_back = *time < self->last_time && self->last_time <= 86400 &&
                            self->last_time - *time >= 43200 && strchr(cell.text, ':') &&
                            strcspn(cell.text, "-./") > strcspn(cell.text, ":");
    self->last_time = *time;
    return !self->clock_went_back || !self->is_wide ||
           refuse(error,
                  _("The time goes back to “%s”. Past midnight, count on (25:00) or write dates."),
                  cell.text);
}

static gboolean read_long_row(Reader *self, PlenumRow row, GError **error)
{
    const char *quantity = text_of(self, PLENUM_COLUMN_QUANTITY);
    int sign;
    row.element = find_element(self, text_of(self, PLENUM_COLUMN_ELEMENT), error);
    if (!row.element)
        return FALSE;
    row.quantity = plenum_heading_quantity(quantity, &sign);
    if (row.quantity == PLENUM_QUANTITY_NONE) {
        g_autofree char *known = plenum_choice_list(&plenum_quantities);
        return refuse(error, _("“%s” is not a quantity. Use: %s, demand."), quantity, known);
    }
    if (!read_value(self, self->place[PLENUM_COLUMN_VALUE], sign, &row, error))
        return FALSE;
    g_array_append_val(self->rows, row);

    /* Here rows may come in any order, and each new quantity starts the day again. */
    guint seen = GPOINTER_TO_UINT(g_hash_table_lookup(self->seen, row.element));
    g_hash_table_insert(self->seen, (gpointer)row.element,
                        GUINT_TO_POINTER(seen | 1U << row.quantity));
    if (self->clock_went_back && seen & 1U << row.quantity)
        plenum_problems_add(self->problems, PLENUM_SEVERITY_WARNING, row.element, row.line,
                            _("“%s” is read as a time of the first day. Past midnight, count on "
                              "(25:00) or write dates."),
                            text_of(self, PLENUM_COLUMN_TIME));
    return TRUE;
}

static gboolean read_wide_row(Reader *self, PlenumRow common, GError **error)
{
    for (guint i = 0; i < MIN(self->columns->len, this_row(self)->width); i++) {
        const Column *column = column_at(self, i);
        PlenumRow row = common;
        if (!column->element || !*cell_at(self, i).text)
            continue;
        row.element = column->element;
        row.quantity = column->quantity;
        if (!read_value(self, i, column->sign, &row, error)) {
            g_prefix_error(error, "%s.%s: ", row.element,
                           plenum_choice_key(&plenum_quantities, row.quantity));
            return FALSE;
        }
        g_array_append_val(self->rows, row);
    }
    return TRUE;
}

/* Nothing that could change a value may stand in a column that is not read. */
static gboolean check_unread_cells(const Reader *self, guint header, GError **error)
{
    for (guint i = 0; i < this_row(self)->width; i++) {
        const char *text = cell_at(self, i).text;
        if (!*text)
            continue;
        if (!*plenum_sheet_cell(self->sheet, header, i).text)
            return refuse(error,
                          _("“%s” stands in column %u, which has no heading. Is a decimal comma "
                            "taken for a delimiter?"),
                          text, i + 1);
        if (self->is_wide || column_at(self, i)->role != PLENUM_COLUMN_OTHER ||
            !(strchr(text, '/') || strlen(text) < 8))
            continue;
        const PlenumUnit *unit = find_unit(self, text, NULL);
        if (unit && unit->dimension != PLENUM_DIMENSION_NONE)
            return refuse(error, _("“%s” is a unit, but its column is not headed “unit”."), text);
    }
    return TRUE;
}

static gboolean read_row(Reader *self, GError **error)
{
    PlenumRow row = {.line = this_row(self)->line};
    gboolean ramp, hidden;
    if (!read_time(self, &row.time, error) ||
        !read_flag(text_of(self, PLENUM_COLUMN_RAMP), &ramp, error) ||
        !read_flag(text_of(self, PLENUM_COLUMN_HIDDEN), &hidden, error))
        return FALSE;
    row.ramp = ramp;
    row.hidden = hidden;
    return self->is_wide ? read_wide_row(self, row, error) : read_long_row(self, row, error);
}

static gboolean read_other_heading(Reader *self, guint index, GError **error)
{
    const char *heading = cell_at(self, index).text;
    Column *column = column_at(self, index);
    if (!self->is_wide) {
        plenum_problems_add(self->problems, PLENUM_SEVERITY_WARNING, NULL, this_row(self)->line,
                            _("The column “%s” is not known and is left out."), heading);
        return TRUE;
    }
    g_autofree char *name = NULL, *unit = NULL;
    plenum_heading_split(heading, &name, &unit);
    g_autofree char *element = plenum_heading_element(name, &column->quantity, &column->sign);
    if (!element)
        return refuse(error,
                      _("The heading “%s” names no element and quantity, as “town.inflow [kg/s]” "
                        "does, and there is no column “element”."),
                      heading);
    column->element = find_element(self, element, error);
    return column->element != NULL;
}

static gboolean read_headings(Reader *self, GError **error)
{
    int *place = self->place;
    for (guint role = 0; role < PLENUM_COLUMN_OTHER; role++)
        place[role] = -1;
    g_array_set_size(self->columns, this_row(self)->width);
    for (guint i = 0; i < self->columns->len; i++) {
        Column *column = column_at(self, i);
        g_autofree char *name = NULL;
        column->role = plenum_heading_split(cell_at(self, i).text, &name, &column->unit);
        if (column->role >= PLENUM_COLUMN_COMMENT)
            continue;
        if (place[column->role] >= 0)
            return refuse(error, _("The column “%s” is there twice."), name);
        place[column->role] = (int)i;
    }
    if (place[PLENUM_COLUMN_TIME] < 0) {
        place[PLENUM_COLUMN_TIME] = place[PLENUM_COLUMN_DATE];
        place[PLENUM_COLUMN_DATE] = -1;
    }

    int found = (place[PLENUM_COLUMN_ELEMENT] >= 0) + (place[PLENUM_COLUMN_QUANTITY] >= 0) +
                (place[PLENUM_COLUMN_VALUE] >= 0);
    self->is_wide = !found;
    if (found && found < 3)
        return refuse(error, _("The column “%s” is missing."),
                      place[PLENUM_COLUMN_ELEMENT] < 0    ? "element"
                      : place[PLENUM_COLUMN_QUANTITY] < 0 ? "quantity"
                                                          : "value");
    for (guint i = 0; i < self->columns->len; i++)
        if (column_at(self, i)->role == PLENUM_COLUMN_OTHER && *cell_at(self, i).text &&
            !read_other_heading(self, i, error))
            return FALSE;
    return TRUE;
}

/* The row's first cell that is not empty, or NULL. */
static const char *first_text(const Reader *self)
{
    for (guint i = 0; i < this_row(self)->width; i++)
        if (*cell_at(self, i).text)
            return cell_at(self, i).text;
    return NULL;
}

static void pass_titles(Reader *self, guint header)
{
    for (self->row = 0; self->row < header; self->row++) {
        if (first_text(self))
            plenum_problems_add(self->problems, PLENUM_SEVERITY_NOTE, NULL, this_row(self)->line,
                                _("“%s” is taken for a title."), first_text(self));
        for (guint i = 0; i < this_row(self)->width; i++) {
            const char *text = cell_at(self, i).text;
            if (*text && g_regex_match_simple("\\b(bar ?\\(?[gü]|mbar|[mk]pa|psi[ag]?|gauge|"
                                              "(kg|t)/h|hours|minutes)\\b|m[3³]",
                                              text, G_REGEX_CASELESS, 0))
                self->title_with_unit = text;
        }
    }
}

/* Takes the row for a second line of the headings if it holds nothing but units. */
static gboolean take_unit_row(Reader *self)
{
    if (this_row(self)->width > self->columns->len)
        return FALSE;
    for (guint i = 0; i < this_row(self)->width; i++) {
        const char *text = cell_at(self, i).text;
        gboolean is_clock = column_at(self, i)->role == PLENUM_COLUMN_TIME && strstr(text, "h:mm");
        const char *given = column_at(self, i)->unit;
        if (!*text || g_str_equal(text, "-") || g_str_equal(text, given))
            continue;
        if (*given || g_str_equal(text, "1") || !(is_clock || find_unit(self, text, NULL)))
            return FALSE;
    }
    for (guint i = 0; i < this_row(self)->width; i++)
        if (*cell_at(self, i).text && !g_str_equal(cell_at(self, i).text, "-")) {
            g_free(column_at(self, i)->unit);
            column_at(self, i)->unit = g_strdup(cell_at(self, i).text);
        }
    return TRUE;
}

static void learn_notation(Reader *self, guint header)
{
    for (guint row = header + 1; row < self->sheet->rows->len; row++) {
        for (guint i = 0; i < MIN(self->columns->len, plenum_sheet_row(self->sheet, row)->width);
             i++) {
            const Column *column = column_at(self, i);
            if (column->element || column->role <= PLENUM_COLUMN_DATE ||
                column->role == PLENUM_COLUMN_VALUE)
                plenum_notation_learn(self->notation, plenum_sheet_cell(self->sheet, row, i));
        }
    }
}

static gboolean read_table(Reader *self, const char *start, GError **error)
{
    guint header = plenum_heading_find_row(self->sheet), first_width = 0;
    pass_titles(self, header);
    if (!read_headings(self, error))
        return FALSE;
    learn_notation(self, header);
    if (start && !plenum_notation_set_start(self->notation, start, error))
        return FALSE;

    for (self->row = header + 1; self->row < self->sheet->rows->len; self->row++) {
        const char *first = first_text(self);
        gboolean is_time_first =
            self->place[PLENUM_COLUMN_TIME] == 0 || self->place[PLENUM_COLUMN_DATE] == 0;
        gboolean is_comment = first && *first == '#' && is_time_first &&
                              first == cell_at(self, 0).text && (!first[1] || first[1] == ' ');
        if (!first || is_comment || (self->row == header + 1 && take_unit_row(self)))
            continue;
        if (!check_unread_cells(self, header, error))
            return FALSE;
        guint width = this_row(self)->width;
        first_width = first_width ? first_width : width;
        if (self->sheet->delimiter == ',' && width != first_width &&
            MAX(width, first_width) > self->columns->len)
            return refuse(error,
                          _("The row has %u cells, and the first has %u. Is a decimal comma taken "
                            "for a delimiter?"),
                          width, first_width);
        if (!read_row(self, error))
            return FALSE;
    }
    self->row = header;
    return self->rows->len || refuse(error, _("There are no values below the headings."));
}

static void clear_column(gpointer column)
{
    g_free(((Column *)column)->unit);
}

GArray *plenum_timeline_from_sheet(const PlenumSheet *sheet, const PlenumCase *input,
                                   const PlenumTableOptions *options, GPtrArray *problems)
{
    g_autoptr(PlenumNotation) notation =
        plenum_notation_new(sheet->delimiter, options->decimal_mark);
    g_autoptr(GHashTable) ids = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GHashTable) units = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    g_autoptr(GArray) columns = g_array_new(FALSE, TRUE, sizeof(Column));
    g_array_set_clear_func(columns, clear_column);
    Reader self = {sheet, input, problems, notation, ids, units, columns};
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    self.seen = seen;
    self.bare_units = options->units;
    self.rows = g_array_new(FALSE, TRUE, sizeof(PlenumRow));
    for (guint i = 0; i < input->network->nodes->len; i++)
        index_id(&self, plenum_network_node(input->network, i)->id);
    for (guint i = 0; i < input->network->arcs->len; i++)
        index_id(&self, plenum_network_arc(input->network, i)->id);

    g_autoptr(GError) fault = NULL;
    if (!read_table(&self, options->start, &fault))
        plenum_problems_add(problems, PLENUM_SEVERITY_ERROR, NULL, this_row(&self)->line, "%s",
                            fault->message);
    return self.rows;
}
