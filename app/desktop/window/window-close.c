/* The questions that stand between closing a window and losing work. Closing starts anew after each
 * answer, and so meets the next question or none. */
#include "window-private.h"

#include "dialogs.h"
#include "table.h"

#include <glib/gi18n-lib.h>

/* The rows whose faults keep them out of their scenarios, and the first table that has any. */
static guint count_faulty_rows(PlenumWindow *self, PlenumTable **first)
{
    guint count = 0;
    for (GtkWidget *page = gtk_widget_get_last_child(GTK_WIDGET(self->tables)); page;
         page = gtk_widget_get_prev_sibling(page)) {
        guint rows = PLENUM_IS_TABLE(page) ? plenum_table_count_faulty(PLENUM_TABLE(page)) : 0;
        if (rows && first)
            *first = PLENUM_TABLE(page);
        count += rows;
    }
    return count;
}

gboolean plenum_window_has_unsaved_work(PlenumWindow *self)
{
    return self->document &&
           (plenum_document_has_unsaved_work(self->document) || count_faulty_rows(self, NULL));
}

void plenum_window_stop_closing(PlenumWindow *self)
{
    self->closing_step = PLENUM_CLOSING_NOT;
    self->may_drop_rows = self->may_drop_plan = FALSE;
    gtk_widget_activate_action(GTK_WIDGET(self), "app.stop-quitting", NULL);
}

static void go_on_closing(PlenumWindow *self)
{
    self->closing_step = PLENUM_CLOSING_NOT;
    gtk_window_close(GTK_WINDOW(self));
}

static void on_rows_answered(PlenumWindow *self, const char *response)
{
    PlenumTable *table = NULL;
    if (g_str_equal(response, "other")) {
        self->may_drop_rows = TRUE;
        go_on_closing(self);
        return;
    }
    plenum_window_stop_closing(self);
    if (g_str_equal(response, "accept") && count_faulty_rows(self, &table)) {
        gtk_stack_set_visible_child(self->tables, GTK_WIDGET(table));
        plenum_table_show_faulty(table);
    }
}

static AdwMessageDialog *ask_about_rows(PlenumWindow *self, guint count)
{
    g_autofree char *body = g_strdup_printf(
        g_dngettext(GETTEXT_PACKAGE,
                    "%u row of a table has a fault. It cannot be saved until it is corrected.",
                    "%u rows of the tables have faults. They cannot be saved until they are "
                    "corrected.",
                    count),
        count);
    AdwMessageDialog *dialog =
        plenum_keep_question_new(GTK_WINDOW(self), _("Discard Unfinished Rows?"), body, _("_Show"));
    g_signal_connect_swapped(dialog, "response", G_CALLBACK(on_rows_answered), self);
    return dialog;
}

static void on_plan_answered(PlenumWindow *self, const char *response)
{
    if (g_str_equal(response, "cancel")) {
        plenum_window_stop_closing(self);
        return;
    }
    if (g_str_equal(response, "accept"))
        plenum_optimizer_panel_accept(self->optimizer);
    self->may_drop_plan = TRUE;
    go_on_closing(self);
}

static AdwMessageDialog *ask_about_plan(PlenumWindow *self)
{
    AdwMessageDialog *dialog = plenum_keep_question_new(
        GTK_WINDOW(self), _("Keep the Plan?"),
        _("The optimizer's plan is lost unless you keep it as a scenario."), _("_Keep"));
    g_signal_connect_swapped(dialog, "response", G_CALLBACK(on_plan_answered), self);
    return dialog;
}

/* Saving to the present file would not help. */
static gboolean needs_project(PlenumWindow *self)
{
    return !plenum_document_is_modified(self->document) &&
           !plenum_document_can_store_runs(self->document);
}

static void on_saving_answered(PlenumWindow *self, const char *response)
{
    if (g_str_equal(response, "other")) {
        /* A desk may have added its day, or a run have ended, since the question was put. */
        if (plenum_document_count_additions(self->document) == self->additions_asked_about)
            gtk_window_destroy(GTK_WINDOW(self));
        else
            go_on_closing(self);
    } else if (g_str_equal(response, "accept")) {
        self->closing_step = PLENUM_CLOSING_AFTER_SAVE;
        if (needs_project(self))
            plenum_window_save_as(self);
        else
            plenum_window_save(self);
    } else {
        plenum_window_stop_closing(self);
    }
}

static AdwMessageDialog *ask_about_saving(PlenumWindow *self)
{
    g_autofree char *name = plenum_document_name(self->document);
    gboolean is_modified = plenum_document_is_modified(self->document);
    guint runs = plenum_document_count_unstored_runs(self->document);
    self->additions_asked_about = plenum_document_count_additions(self->document);
    g_autoptr(GString) body = g_string_new(NULL);
    if (is_modified)
        g_string_printf(body, _("“%s” has changes that will be lost unless they are saved."), name);
    if (is_modified && runs)
        g_string_append_c(body, ' ');
    if (runs)
        g_string_append_printf(
            body,
            g_dngettext(
                GETTEXT_PACKAGE, "%u run and its input will be lost unless a project stores them.",
                "%u runs and their inputs will be lost unless a project stores them.", runs),
            runs);
    AdwMessageDialog *dialog = plenum_keep_question_new(
        GTK_WINDOW(self), is_modified ? _("Save Changes?") : _("Save the Runs?"), body->str,
        needs_project(self) ? _("Save as _Project…") : _("_Save"));
    g_signal_connect_swapped(dialog, "response", G_CALLBACK(on_saving_answered), self);
    return dialog;
}

gboolean plenum_window_agree_to_close(PlenumWindow *self)
{
    if (!self->document)
        return TRUE;
    if (self->closing_step == PLENUM_CLOSING_ASKS)
        return FALSE;
    /* Either may yet fail. */
    if (plenum_document_is_saving(self->document)) {
        self->closing_step = PLENUM_CLOSING_AFTER_SAVE;
        return FALSE;
    }
    if (plenum_document_is_storing_runs(self->document)) {
        self->closing_step = PLENUM_CLOSING_AFTER_RUNS;
        return FALSE;
    }
    guint rows = self->may_drop_rows ? 0 : count_faulty_rows(self, NULL);
    gboolean has_plan =
        !self->may_drop_plan && plenum_optimizer_panel_has_unaccepted_plan(self->optimizer);
    if (!rows && !has_plan && !plenum_document_has_unsaved_work(self->document))
        return TRUE;
    self->closing_step = PLENUM_CLOSING_ASKS;
    gtk_window_present(GTK_WINDOW(rows       ? ask_about_rows(self, rows)
                                  : has_plan ? ask_about_plan(self)
                                             : ask_about_saving(self)));
    return FALSE;
}
