/* The columns, and what their cells show. */
#include "table-private.h"

#include <glib/gi18n-lib.h>

#define MARK_COLUMN PLENUM_MOST_COLUMNS /* an icon before the others */

typedef struct {
    Table *table;
    GtkListItem *item;
    guint column;
} Cell;

static Cell *cell_of(gpointer widget)
{
    return g_object_get_data(widget, "cell");
}

static const char *explain_idle(Table *self, guint line)
{
    PlenumTableClass *klass = PLENUM_TABLE_GET_CLASS(self->widget);
    if (!klass->explain_idle || plenum_lines_is_draft(self->lines, line))
        return NULL;
    return klass->explain_idle(self->widget, plenum_lines_index(self->lines, line));
}

static const PlenumProblem *find_problem(Table *self, int index)
{
    if (!self->kind->find_subject)
        return NULL;
    const GPtrArray *problems = plenum_view_state_problems(self->state);
    for (guint i = 0; i < problems->len; i++)
        if (self->kind->find_subject(problems->pdata[i]) == index)
            return problems->pdata[i];
    return NULL;
}

/* A new line is not wrong before it has been left. */
static gboolean is_being_written(Table *self, guint line)
{
    return self->is_editing && line == self->line && plenum_lines_index(self->lines, line) < 0;
}

PlenumNote plenum_table_note(Table *self, guint line, guint column)
{
    g_auto(PlenumFaults) faults = {0};
    plenum_lines_read(self->lines, line, &faults);
    gboolean is_draft = plenum_lines_is_draft(self->lines, line);
    int index = plenum_lines_index(self->lines, line), bad = plenum_faults_first(&faults);
    if (is_being_written(self, line) && (guint)bad >= self->column)
        return (PlenumNote){"document-edit-symbolic", "accent",
                            g_strdup(_("Tab goes to the next cell, and Enter adds the row."))};
    if (column < MARK_COLUMN && faults.reasons[column])
        bad = (int)column;
    if (bad >= 0) {
        const char *outcome = !is_draft   ? ""
                              : index < 0 ? _("The row is not in use yet.")
                                          : _("The row is in use as it was before.");
        return (PlenumNote){"dialog-error-symbolic", "error",
                            g_strchomp(g_strjoin(" ", faults.reasons[bad], outcome, NULL))};
    }
    if (is_draft)
        return (PlenumNote){"document-edit-symbolic", "accent",
                            g_strdup(_("Press Enter to store the row as typed."))};
    const PlenumProblem *problem = find_problem(self, index);
    if (problem)
        return (PlenumNote){"dialog-warning-symbolic", "warning", g_strdup(problem->message)};
    const char *idle = explain_idle(self, line);
    return (PlenumNote){idle ? "action-unavailable-symbolic" : NULL, "dim-label", g_strdup(idle)};
}

void plenum_table_set_style(GtkWidget *widget, const char *style, gboolean is_set)
{
    if (is_set == gtk_widget_has_css_class(widget, style))
        return;
    if (is_set)
        gtk_widget_add_css_class(widget, style);
    else
        gtk_widget_remove_css_class(widget, style);
}

static void fill_mark(Table *self, GtkWidget *image, guint line)
{
    static const char *const styles[] = {"error", "warning", "accent", "dim-label"};
    PlenumNote note = plenum_table_note(self, line, MARK_COLUMN);
    if (g_strcmp0(note.icon, gtk_image_get_icon_name(GTK_IMAGE(image))) != 0) {
        gtk_image_set_from_icon_name(GTK_IMAGE(image), note.icon);
        for (guint i = 0; i < G_N_ELEMENTS(styles); i++)
            plenum_table_set_style(image, styles[i], g_str_equal(styles[i], note.style));
    }
    g_free(note.text);
}

static void fill_text(Table *self, GtkWidget *widget, guint line, guint column)
{
    g_autofree char *text = plenum_lines_text(self->lines, line, column, PLENUM_TEXT_SHOWN);
    if (GTK_IS_INSCRIPTION(widget))
        gtk_inscription_set_text(GTK_INSCRIPTION(widget), text);
    else if (!g_str_equal(text, gtk_label_get_text(GTK_LABEL(widget))))
        gtk_label_set_text(GTK_LABEL(widget), text);

    g_auto(PlenumFaults) faults = {0};
    plenum_lines_read(self->lines, line, &faults);
    gboolean is_ahead = is_being_written(self, line) && column >= self->column;
    plenum_table_set_style(widget, "bad", faults.reasons[column] && !is_ahead);
    plenum_table_set_style(widget, "idle", explain_idle(self, line) != NULL);
    plenum_table_set_style(widget, "cursor",
                           self->kind->list && line == self->line && column == self->column);
}

static void fill_cell(GtkWidget *widget)
{
    const Cell *cell = cell_of(widget);
    Table *self = cell->table;
    guint line = gtk_list_item_get_position(cell->item);
    if (!self->lines || line >= plenum_lines_count(self->lines))
        return;
    if (cell->column == MARK_COLUMN)
        fill_mark(self, widget, line);
    else
        fill_text(self, widget, line, cell->column);
}

void plenum_table_fill_cells(Table *self)
{
    g_hash_table_foreach(self->cells, (GHFunc)(GCallback)fill_cell, NULL);
}

GtkWidget *plenum_table_find_cell(Table *self, guint line, guint column)
{
    GHashTableIter iter;
    g_hash_table_iter_init(&iter, self->cells);
    for (gpointer widget; g_hash_table_iter_next(&iter, &widget, NULL);) {
        const Cell *cell = cell_of(widget);
        if (cell->column == column && gtk_list_item_get_position(cell->item) == line)
            return widget;
    }
    return NULL;
}

gboolean plenum_table_cell_at(Table *self, double x, double y, guint *line, guint *column)
{
    GtkWidget *widget = gtk_widget_pick(GTK_WIDGET(self->view), x, y, GTK_PICK_DEFAULT);
    const Cell *cell = widget ? cell_of(widget) : NULL;
    if (!cell || !self->lines)
        return FALSE;
    *line = gtk_list_item_get_position(cell->item);
    *column = cell->column == MARK_COLUMN ? 0 : cell->column;
    return *line < plenum_lines_count(self->lines);
}

/* The line's note, or else a name that may have been cut short. */
static gboolean on_tooltip(Table *self, int x, int y, gboolean by_keys, GtkTooltip *tooltip)
{
    guint line, column;
    if (by_keys || !self->kind->list || !plenum_table_cell_at(self, x, y, &line, &column))
        return FALSE;
    g_autofree char *text = plenum_table_note(self, line, column).text;
    const PlenumColumn *heading = &self->kind->columns[column];
    if (!text && heading->style == PLENUM_COLUMN_NAME) {
        text = plenum_lines_text(self->lines, line, column, PLENUM_TEXT_SHOWN);
        if (strlen(text) <= heading->width)
            return FALSE;
    }
    gtk_tooltip_set_text(tooltip, text);
    return text != NULL;
}

/* An inscription's size does not depend on its text, so that scrolling measures nothing. */
static GtkWidget *new_cell_widget(const PlenumTableKind *kind, guint column)
{
    if (column == MARK_COLUMN)
        return g_object_new(GTK_TYPE_IMAGE, "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION,
                            NULL);
    const PlenumColumn *heading = &kind->columns[column];
    if (heading->style == PLENUM_COLUMN_PROSE)
        return g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "wrap", TRUE, "wrap-mode",
                            PANGO_WRAP_WORD_CHAR, NULL);
    /* Names tend to differ at their ends, while a number comes before its unit. */
    GtkInscriptionOverflow overflow = heading->style == PLENUM_COLUMN_NAME
                                          ? GTK_INSCRIPTION_OVERFLOW_ELLIPSIZE_MIDDLE
                                          : GTK_INSCRIPTION_OVERFLOW_ELLIPSIZE_END;
    return g_object_new(GTK_TYPE_INSCRIPTION, "min-chars", heading->width, "nat-chars",
                        heading->width, "text-overflow", overflow, "yalign", 0.0, NULL);
}

static void on_setup(const Cell *pattern, GtkListItem *item)
{
    GtkWidget *widget = new_cell_widget(pattern->table->kind, pattern->column);
    Cell cell = {pattern->table, item, pattern->column};
    g_object_set_data_full(G_OBJECT(widget), "cell", g_memdup2(&cell, sizeof cell), g_free);
    gtk_list_item_set_child(item, widget);
}

static void on_bind(const Cell *pattern, GtkListItem *item)
{
    g_hash_table_add(pattern->table->cells, gtk_list_item_get_child(item));
    fill_cell(gtk_list_item_get_child(item));
}

static void on_unbind(const Cell *pattern, GtkListItem *item)
{
    g_hash_table_remove(pattern->table->cells, gtk_list_item_get_child(item));
}

static GtkColumnViewColumn *add_column(Table *self, guint index, const char *title)
{
    GtkListItemFactory *factory = gtk_signal_list_item_factory_new();
    Cell *pattern = g_memdup2(&(Cell){self, NULL, index}, sizeof(Cell));
    g_object_set_data_full(G_OBJECT(factory), "pattern", pattern, g_free);
    g_signal_connect_swapped(factory, "setup", G_CALLBACK(on_setup), pattern);
    g_signal_connect_swapped(factory, "bind", G_CALLBACK(on_bind), pattern);
    g_signal_connect_swapped(factory, "unbind", G_CALLBACK(on_unbind), pattern);
    g_autoptr(GtkColumnViewColumn) column = gtk_column_view_column_new(title, factory);
    gtk_column_view_append_column(self->view, column);
    return column;
}

void plenum_table_add_columns(Table *self)
{
    if (self->kind->list)
        add_column(self, MARK_COLUMN, "");
    for (guint i = 0; i < self->kind->n_columns; i++) {
        const PlenumColumn *heading = &self->kind->columns[i];
        GtkColumnViewColumn *column = add_column(self, i, _(heading->title));
        gtk_column_view_column_set_expand(column, heading->expands);
        gtk_column_view_column_set_resizable(column, heading->style != PLENUM_COLUMN_PROSE);
        g_ptr_array_add(self->columns, column);
    }
    gtk_widget_set_has_tooltip(GTK_WIDGET(self->view), TRUE);
    g_signal_connect_swapped(self->view, "query-tooltip", G_CALLBACK(on_tooltip), self);
}
