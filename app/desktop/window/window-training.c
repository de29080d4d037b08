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

static void keep_in(PlenumWindow *window, const PlenumScenario *played)
{
    plenum_scenarios_adopt(window->state, played, _("Keep Played Day"));
}

static void keep_in_new_window(PlenumDesk *desk, const PlenumScenario *played)
{
    g_autoptr(PlenumDocument) document =
        plenum_document_new(plenum_case_copy(plenum_desk_input(desk)));
    PlenumWindow *window = plenum_window_new(gtk_window_get_application(GTK_WINDOW(desk)));
    gtk_window_present(GTK_WINDOW(window));
    keep_in(plenum_window_show_document(window, document), played);
}

/* A day whose elements have been renamed or deleted meanwhile would not run in the document. */
static void keep_in_document(PlenumDesk *desk, const PlenumScenario *played, PlenumWindow *self)
{
    const PlenumNetwork *network = plenum_view_state_case(self->state)->network;
    gboolean fits = TRUE;
    for (guint i = 0; fits && i < played->timeline->len; i++) {
        const PlenumRow *row = &g_array_index(played->timeline, PlenumRow, i);
        fits = plenum_network_accepts(network, row->element, row->quantity);
    }
    if (fits)
        keep_in(self, played);
    else
        keep_in_new_window(desk, played);
}

void plenum_window_play_lesson(PlenumWindow *self, const char *path)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(PlenumCase) lesson = plenum_lesson_load(path, &error);
    if (!lesson) {
        plenum_tell_failure(GTK_WINDOW(self), _("The Lesson Could Not Be Opened"), error->message);
        return;
    }
    PlenumDesk *desk = open_desk(self, lesson, plenum_case_scenario(lesson, 0));
    g_signal_connect(desk, "recorded", G_CALLBACK(keep_in_new_window), NULL);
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
    g_signal_connect_object(desk, "recorded", G_CALLBACK(keep_in_document), self, 0);
    g_signal_connect_object(self, "unrealize", G_CALLBACK(part_from_desk), desk, 0);
}

static gboolean save_document(GtkWidget *editor, GVariant *arguments, gpointer window)
{
    return gtk_widget_activate_action(window, "win.save", NULL);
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
        gtk_shortcut_controller_add_shortcut(
            GTK_SHORTCUT_CONTROLLER(keys),
            gtk_shortcut_new(gtk_shortcut_trigger_parse_string("<Control>s"),
                             gtk_callback_action_new(save_document, self, NULL)));
        gtk_widget_add_controller(GTK_WIDGET(editor), keys);
        plenum_keep_focus(editor);
        g_set_weak_pointer(&self->exercise_editor, editor);
    }
    gtk_window_present(self->exercise_editor);
}
