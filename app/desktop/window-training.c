/* The ways from the workbench to the training desk and back. */
#include "window-private.h"

#include "desk.h"
#include "dialogs.h"
#include "exercise-editor.h"
#include "focus.h"
#include "scenarios.h"
#include "training/lessons.h"

#include <glib/gi18n-lib.h>

#define EDITOR_WIDTH 640
#define EDITOR_HEIGHT 680

static PlenumDesk *open_desk(PlenumWindow *self, const PlenumCase *input,
                             const PlenumScenario *scenario)
{
    return plenum_desk_open(gtk_window_get_application(GTK_WINDOW(self)), input, scenario,
                            plenum_view_state_units(self->state));
}

static void keep_in_document(PlenumWindow *self, const PlenumScenario *played)
{
    plenum_scenarios_adopt(self->state, played, _("Keep Played Day"));
}

static void keep_with_lesson(PlenumDesk *desk, const PlenumScenario *played, PlenumCase *lesson)
{
    g_autoptr(PlenumDocument) document = plenum_document_new(plenum_case_copy(lesson));
    PlenumWindow *window = plenum_window_new(gtk_window_get_application(GTK_WINDOW(desk)));
    gtk_window_present(GTK_WINDOW(window));
    keep_in_document(plenum_window_show_document(window, document), played);
}

void plenum_window_play_lesson(PlenumWindow *self, const char *path)
{
    g_autoptr(GError) error = NULL;
    PlenumCase *lesson = plenum_lesson_load(path, &error);
    if (!lesson) {
        plenum_tell_failure(GTK_WINDOW(self), _("The Lesson Could Not Be Opened"), error->message);
        return;
    }
    PlenumDesk *desk = open_desk(self, lesson, plenum_case_scenario(lesson, 0));
    g_object_set_data_full(G_OBJECT(desk), "lesson", lesson, (GDestroyNotify)plenum_case_free);
    g_signal_connect(desk, "recorded", G_CALLBACK(keep_with_lesson), lesson);
}

/* A closed window may live on for a while. The desk must then ask for a file instead. */
static void part_from_desk(PlenumWindow *self, PlenumDesk *desk)
{
    g_signal_handlers_disconnect_by_func(desk, keep_in_document, self);
}

void plenum_window_play_scenario(PlenumWindow *self)
{
    PlenumDesk *desk = open_desk(self, plenum_view_state_case(self->state),
                                 plenum_view_state_scenario(self->state));
    g_signal_connect_object(desk, "recorded", G_CALLBACK(keep_in_document), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(self, "unrealize", G_CALLBACK(part_from_desk), desk, 0);
}

void plenum_window_edit_exercise(PlenumWindow *self)
{
    if (!self->exercise_editor) {
        GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 0));
        gtk_box_append(box, adw_header_bar_new());
        gtk_box_append(box, g_object_new(PLENUM_TYPE_EXERCISE_EDITOR, "state", self->state,
                                         "vexpand", TRUE, NULL));
        GtkWindow *editor =
            g_object_new(ADW_TYPE_WINDOW, "title", _("Exercise"), "transient-for", self,
                         "default-width", EDITOR_WIDTH, "default-height", EDITOR_HEIGHT, "content",
                         box, "hide-on-close", TRUE, NULL);
        GtkEventController *keys = gtk_shortcut_controller_new();
        gtk_shortcut_controller_add_shortcut(
            GTK_SHORTCUT_CONTROLLER(keys),
            gtk_shortcut_new(gtk_shortcut_trigger_parse_string("Escape|<Control>w"),
                             gtk_named_action_new("window.close")));
        gtk_widget_add_controller(GTK_WIDGET(editor), keys);
        plenum_keep_focus(editor);
        g_set_weak_pointer(&self->exercise_editor, editor);
    }
    gtk_window_present(self->exercise_editor);
}
