/* The grid's own cells as lines of text with tabs, which spreadsheets read and write. */
#include "cell-text-private.h"
#include "table-private.h"

#include <glib/gi18n-lib.h>
#include <locale.h>

/* A spreadsheet takes a cell that begins so for a formula, unless an apostrophe comes first. */
#define FORMULA_STARTS "=+-@'"

/* More suggest the wrong table or network, and nobody would mend them one by one. */
#define MOST_BAD_ROWS 100

static void write_line(Table *self, const PlenumRecord *record, GString *text)
{
    const PlenumTableKind *kind = self->kind;
    for (guint column = 0; column < kind->n_columns; column++) {
        g_autofree char *cell = kind->format(self->state, record, column, PLENUM_TEXT_TYPED);
        gboolean needs_guard =
            kind->columns[column].style != PLENUM_COLUMN_NUMBER && strspn(cell, FORMULA_STARTS);
        g_string_append_printf(text, "%s%s%s", column ? "\t" : "", needs_guard ? "'" : "",
                               g_strdelimit(cell, "\t\r\n", ' '));
    }
    if (kind->dimension)
        g_string_append_printf(
            text, "\t%s",
            plenum_units_symbol(plenum_view_state_units(self->state), kind->dimension(record)));
    g_string_append_c(text, '\n');
}

static char *write_selected(Table *self)
{
    GString *text = g_string_new(NULL);
    for (guint column = 0; column < self->kind->n_columns; column++)
        g_string_append_printf(text, "%s%s", column ? "\t" : "",
                               _(self->kind->columns[column].title));
    if (self->kind->dimension)
        g_string_append_printf(text, "\t%s", _("Unit"));
    g_string_append_c(text, '\n');
    g_autoptr(GArray) indices = plenum_table_dup_selected_indices(self);
    for (guint i = 0; i < indices->len; i++) {
        PlenumRecord record = plenum_lines_record(self->lines, g_array_index(indices, guint, i));
        write_line(self, &record, text);
    }
    return g_string_free(text, FALSE);
}

void plenum_table_copy(Table *self)
{
    PlenumTableClass *klass = PLENUM_TABLE_GET_CLASS(self->widget);
    g_autoptr(GArray) records = plenum_table_dup_selected_records(self);
    g_autofree char *text = klass->copy ? klass->copy(self->widget, records) : write_selected(self);
    gdk_clipboard_set_text(gtk_widget_get_clipboard(self->grid), text);
}

/* A GStrv for each line that is neither empty nor the headings. */
static GPtrArray *split_lines(Table *self, const char *text)
{
    GPtrArray *lines = g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev);
    g_auto(GStrv) raw = g_strsplit_set(text, "\r\n", -1);
    for (GStrv line = raw; *line; line++) {
        g_auto(GStrv) cells = g_strsplit(*line, "\t", -1);
        if (!(*line)[strspn(*line, " \t")])
            continue;
        gboolean is_heading = line == raw && cells[1] &&
                              plenum_cell_is_word(cells[0], self->kind->columns[0].title) &&
                              plenum_cell_is_word(cells[1], self->kind->columns[1].title);
        if (!is_heading)
            g_ptr_array_add(lines, g_steal_pointer(&cells));
    }
    return lines;
}

/* A cell beyond the last column is the unit of the line's numbers. */
static void type_cells(Table *self, guint line, guint first, GStrv cells)
{
    guint count = g_strv_length(cells), room = self->kind->n_columns - first;
    const char *unit = count > room ? cells[room] : "";
    for (guint i = 0; i < MIN(count, room); i++) {
        const char *cell = cells[i] + (cells[i][0] == '\'' && strspn(cells[i] + 1, FORMULA_STARTS));
        gboolean has_unit = strpbrk(cell, "0123456789") &&
                            self->kind->columns[first + i].style == PLENUM_COLUMN_NUMBER;
        g_autofree char *text = g_strjoin(" ", cell, has_unit ? unit : "", NULL);
        plenum_lines_type(self->lines, line, first + i, text);
    }
}

/* Drops the lines that were added from this position on, and says why the first bad one is. */
static void refuse_rows(Table *self, guint first)
{
    g_auto(PlenumFaults) faults = {0};
    for (guint line = first; line < plenum_lines_count(self->lines); line++) {
        if (plenum_lines_is_draft(self->lines, line) && plenum_faults_first(&faults) < 0)
            plenum_lines_read(self->lines, line, &faults);
        plenum_lines_discard(self->lines, line);
    }
    plenum_table_reload(self, 0, self->line);
    g_autofree char *reason =
        g_strdup_printf(_("Nothing was pasted, since more than %d rows are bad. The first: %s"),
                        MOST_BAD_ROWS, faults.reasons[plenum_faults_first(&faults)]);
    plenum_table_refuse(self, reason);
}

static void paste_rows(Table *self, const GPtrArray *lines)
{
    guint first = plenum_lines_count(self->lines);
    g_autoptr(GArray) records = g_array_new(FALSE, FALSE, self->kind->record_size);
    for (guint i = 0; i < lines->len; i++) {
        guint line = plenum_lines_add(self->lines, PLENUM_NO_LINE);
        PlenumRecord record;
        type_cells(self, line, 0, lines->pdata[i]);
        if (plenum_lines_take(self->lines, line, TRUE, &record))
            g_array_append_vals(records, &record, 1);
        if (i + 1 - records->len > MOST_BAD_ROWS) {
            refuse_rows(self, first);
            return;
        }
    }
    plenum_table_append(self, records, _("Paste Rows"));
    for (guint line = 0; records->len < lines->len && line < plenum_lines_count(self->lines);
         line++) {
        if (plenum_lines_index(self->lines, line) < 0) {
            plenum_table_move_to(self, line, self->column, FALSE);
            break;
        }
    }
}

/* From the cursor down; one line fills all that are selected. */
static void paste_cells(Table *self, const GPtrArray *lines)
{
    g_autoptr(GArray) positions = plenum_table_dup_selected(self);
    if (!positions->len) {
        plenum_table_refuse(self, _("The clipboard holds no whole rows. To paste it into cells, "
                                    "choose the first of them."));
        return;
    }
    guint first = g_array_index(positions, guint, 0);
    if (first + lines->len > plenum_lines_count(self->lines)) {
        plenum_table_refuse(self,
                            _("The clipboard has more lines than there are rows from here on."));
        return;
    }
    if (lines->len > 1) {
        g_array_set_size(positions, 0);
        for (guint line = first; line < first + lines->len; line++)
            g_array_append_val(positions, line);
    }
    for (guint i = 0; i < positions->len; i++)
        type_cells(self, g_array_index(positions, guint, i), self->column,
                   lines->pdata[i % lines->len]);
    plenum_table_store(self, positions, _("Paste Cells"));
}

/* A number such as 1,015 whose mark is neither the locale's decimal one, nor shown to be decimal by
 * another number. NULL if there is none. */
static char *find_ambiguous_number(const char *text)
{
    for (const char *mark = ".,"; *mark; mark++) {
        g_autofree char *decimal =
            g_strdup_printf("\\d[%c](\\d{1,2}|\\d{4,})\\b|\\b0[%c]", *mark, *mark);
        if (*mark == *localeconv()->decimal_point || g_regex_match_simple(decimal, text, 0, 0))
            continue;
        g_autofree char *pattern = g_strdup_printf("(?<![^\\s-])\\d{1,3}[%c]\\d{3}\\b", *mark);
        g_autoptr(GRegex) grouped = g_regex_new(pattern, 0, 0, NULL);
        g_autoptr(GMatchInfo) match = NULL;
        if (g_regex_match(grouped, text, 0, &match))
            return g_match_info_fetch(match, 0);
    }
    return NULL;
}

static void paste_text(Table *self, const char *text)
{
    PlenumTableClass *klass = PLENUM_TABLE_GET_CLASS(self->widget);
    plenum_table_end_edit(self, PLENUM_EXIT_AWAY);
    g_autofree char *rest = klass->paste ? klass->paste(self->widget, text) : g_strdup(text);
    if (!rest)
        return;
    g_autoptr(GPtrArray) lines = split_lines(self, rest);
    g_autofree char *number = find_ambiguous_number(rest);
    g_autofree char *doubt =
        number ? g_strdup_printf(
                     _("Nothing was pasted, since “%s” may have decimals or thousands. Copy the "
                       "numbers without thousands separators, or with four decimals."),
                     number)
               : NULL;
    if (!lines->len || doubt)
        plenum_table_refuse(self, doubt ? doubt : _("The clipboard holds no rows."));
    else if (g_strv_length(lines->pdata[0]) >= self->kind->least_width)
        paste_rows(self, lines);
    else
        paste_cells(self, lines);
}

static void on_clipboard_read(GObject *clipboard, GAsyncResult *outcome, gpointer widget)
{
    g_autoptr(PlenumTable) held = widget;
    Table *self = plenum_table_get_private(held);
    g_autofree char *text = gdk_clipboard_read_text_finish(GDK_CLIPBOARD(clipboard), outcome, NULL);
    g_autofree char *valid = g_utf8_make_valid(text ? text : "", -1);
    if (self->lines && plenum_table_is_editable(self))
        paste_text(self, valid);
}

void plenum_table_paste(Table *self)
{
    gdk_clipboard_read_text_async(gtk_widget_get_clipboard(self->grid), NULL, on_clipboard_read,
                                  g_object_ref(self->widget));
}
