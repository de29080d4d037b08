/* Keeping the played day, and asking for that before the desk closes or starts over. */
#include "desk-private.h"

#include "dialogs.h"
#include "edit/operations.h"
#include "formats/file.h"

#include <glib/gi18n-lib.h>
#include <math.h>

gboolean plenum_desk_has_unkept_day(PlenumDesk *self)
{
    return self->is_unkept && plenum_live_run_count_settings(self->run);
}

static void go_on(PlenumDesk *self)
{
    self->is_unkept = FALSE;
    plenum_desk_update_actions(self);
    if (self->sequel == PLENUM_DESK_CLOSES)
        gtk_window_close(GTK_WINDOW(self));
    else if (self->sequel == PLENUM_DESK_STARTS_OVER)
        plenum_desk_start_over(self);
}

static void stay(PlenumDesk *self)
{
    gtk_widget_activate_action(GTK_WIDGET(self), "app.stop-quitting", NULL);
}

static void save_day(GtkWidget *window, const char *path)
{
    PlenumDesk *self = PLENUM_DESK(window);
    if (!path) {
        stay(self);
        return;
    }
    g_autoptr(PlenumCase) kept = plenum_case_copy(self->input);
    g_autoptr(GError) error = NULL;
    plenum_edit_adopt_scenario(kept, plenum_live_run_record(self->run), NULL);
    if (!plenum_file_save(kept, path, &error)) {
        stay(self);
        plenum_tell_failure(GTK_WINDOW(window), _("The File Could Not Be Saved"), error->message);
        return;
    }
    plenum_desk_tell(self, _("The day is saved"));
    go_on(self);
}

static void keep(PlenumDesk *self)
{
    self->waits_to_keep = plenum_live_run_is_busy(self->run);
    if (self->waits_to_keep)
        return;
    guint recorded = g_signal_lookup("recorded", PLENUM_TYPE_DESK);
    if (g_signal_has_handler_pending(self, recorded, 0, FALSE)) {
        g_signal_emit(self, recorded, 0, plenum_live_run_record(self->run));
        plenum_desk_tell(self, _("The day is now a scenario of the project"));
        go_on(self);
        return;
    }
    PlenumFileQuestion question = {.action = GTK_FILE_CHOOSER_ACTION_SAVE,
                                   .title = _("Save the Day"),
                                   .filter = _("Projects and cases"),
                                   .endings = "plenum json",
                                   .name = gtk_window_get_title(GTK_WINDOW(self))};
    plenum_ask_for_file(GTK_WIDGET(self), &question, save_day);
}

void plenum_desk_resume_keeping(PlenumDesk *self)
{
    if (self->waits_to_keep)
        keep(self);
}

void plenum_desk_keep_day(PlenumDesk *self)
{
    self->sequel = PLENUM_DESK_STAYS;
    keep(self);
}

static void on_answer(PlenumDesk *self, const char *response)
{
    self->is_asking = FALSE;
    if (g_str_equal(response, "accept"))
        keep(self);
    else if (g_str_equal(response, "other"))
        go_on(self);
    else
        stay(self);
}

/* Returns whether there is a day to ask about. */
static gboolean ask_before(PlenumDesk *self, PlenumDeskSequel sequel)
{
    if (!plenum_desk_has_unkept_day(self))
        return FALSE;
    if (self->is_asking)
        return TRUE;
    self->is_asking = TRUE;
    self->sequel = sequel;
    plenum_live_run_set_running(self->run, FALSE);
    AdwMessageDialog *dialog = plenum_keep_question_new(
        GTK_WINDOW(self), _("Keep This Day?"),
        _("Your changes are lost unless you keep them as a scenario."), _("_Keep"));
    g_signal_connect_object(dialog, "response", G_CALLBACK(on_answer), self, G_CONNECT_SWAPPED);
    gtk_window_present(GTK_WINDOW(dialog));
    return TRUE;
}

void plenum_desk_start_over(PlenumDesk *self)
{
    if (ask_before(self, PLENUM_DESK_STARTS_OVER))
        return;
    plenum_view_state_set_time(self->state, INFINITY);
    plenum_live_run_move(self->run, -INFINITY);
}

gboolean plenum_desk_ask_before_closing(GtkWindow *window)
{
    return ask_before(PLENUM_DESK(window), PLENUM_DESK_CLOSES);
}
