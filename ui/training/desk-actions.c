#include "desk-private.h"

#include "dialogs.h"
#include "help.h"

#include <glib/gi18n-lib.h>
#include <math.h>

static void toggle_clock(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    PlenumDesk *self = data;
    plenum_view_state_set_time(self->state, INFINITY);
    plenum_live_run_set_running(self->run, !plenum_live_run_is_running(self->run));
}

static void move(PlenumDesk *self, double seconds)
{
    plenum_view_state_set_time(self->state, INFINITY);
    plenum_live_run_move(self->run, seconds);
}

static void advance(GSimpleAction *action, GVariant *minutes, gpointer data)
{
    move(data, 60.0 * g_variant_get_int32(minutes));
}

static void go_back(GSimpleAction *action, GVariant *minutes, gpointer data)
{
    move(data, -60.0 * g_variant_get_int32(minutes));
}

static void rewind_to_cursor(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    PlenumDesk *self = data;
    double seconds =
        plenum_view_state_time(self->state) - plenum_view_state_time_reached(self->state);
    if (seconds < 0)
        move(self, seconds);
    else
        plenum_desk_tell(self, _("First drag the cursor in the plots to an earlier time"));
}

static void start_over(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    plenum_desk_start_over(data);
}

static void finish(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    plenum_desk_finish(data);
}

static void leave_debrief(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    PlenumDesk *self = data;
    gtk_stack_set_visible_child_name(self->pages, "desk");
    plenum_desk_update_actions(self);
}

static void keep(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    plenum_desk_keep_day(data);
}

static void undo_rewind(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    PlenumDesk *self = data;
    self->is_unkept = TRUE;
    plenum_view_state_set_time(self->state, INFINITY);
    plenum_live_run_undo_rewind(self->run);
}

static void show_help(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    plenum_help_show(data, "training");
}

static GAction *find(PlenumDesk *self, const char *name)
{
    return g_action_map_lookup_action(G_ACTION_MAP(self->actions), name);
}

void plenum_desk_install_actions(PlenumDesk *self)
{
    static const GActionEntry entries[] = {
        {"play", toggle_clock},
        {"advance", advance, "i"},
        {"rewind", go_back, "i"},
        {"rewind-to-cursor", rewind_to_cursor},
        {"undo-rewind", undo_rewind},
        {"start-over", start_over},
        {"finish", finish},
        {"leave-debrief", leave_debrief},
        {"keep", keep},
        {"pause-on-alarm", NULL, NULL, "true"},
        {"help", show_help},
    };
    self->actions = g_simple_action_group_new();
    g_action_map_add_action_entries(G_ACTION_MAP(self->actions), entries, G_N_ELEMENTS(entries),
                                    self);
    gtk_widget_insert_action_group(GTK_WIDGET(self), "desk", G_ACTION_GROUP(self->actions));

    /* A field with the focus would swallow Ctrl+Z, so the desk looks at that key first. */
    GtkEventController *keys = gtk_shortcut_controller_new();
    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    gtk_shortcut_controller_add_shortcut(
        GTK_SHORTCUT_CONTROLLER(keys),
        gtk_shortcut_new(gtk_keyval_trigger_new(GDK_KEY_z, GDK_CONTROL_MASK),
                         gtk_named_action_new("desk.undo-rewind")));
    gtk_widget_add_controller(GTK_WIDGET(self), keys);
}

void plenum_desk_install_shortcuts(GtkWidgetClass *klass)
{
    gtk_widget_class_add_binding_action(klass, GDK_KEY_F5, 0, "desk.play", NULL);
    gtk_widget_class_add_binding_action(klass, GDK_KEY_F7, 0, "desk.advance", "i", 15);
    gtk_widget_class_add_binding_action(klass, GDK_KEY_F7, GDK_SHIFT_MASK, "desk.rewind", "i", 15);
    gtk_widget_class_add_binding_action(klass, GDK_KEY_d, GDK_CONTROL_MASK, "desk.finish", NULL);
    gtk_widget_class_add_binding_action(klass, GDK_KEY_Left, GDK_ALT_MASK, "desk.leave-debrief",
                                        NULL);
    gtk_widget_class_add_binding_action(klass, GDK_KEY_s, GDK_CONTROL_MASK, "desk.keep", NULL);
    gtk_widget_class_add_binding_action(klass, GDK_KEY_w, GDK_CONTROL_MASK, "window.close", NULL);
    gtk_widget_class_add_binding_action(klass, GDK_KEY_F1, 0, "desk.help", NULL);
}

static void enable(PlenumDesk *self, const char *name, gboolean enabled)
{
    g_simple_action_set_enabled(G_SIMPLE_ACTION(find(self, name)), enabled);
}

void plenum_desk_update_actions(PlenumDesk *self)
{
    gboolean has_started = plenum_view_state_sample(self->state) != NULL;
    gboolean in_debrief = gtk_stack_get_visible_child(self->pages) == GTK_WIDGET(self->debrief);
    gboolean is_live = has_started && !in_debrief && !self->wants_debrief;
    gboolean can_advance = is_live && !plenum_live_run_is_over(self->run);
    enable(self, "play", can_advance);
    enable(self, "advance", can_advance);
    enable(self, "rewind", is_live);
    enable(self, "rewind-to-cursor", is_live);
    enable(self, "undo-rewind", is_live && plenum_live_run_can_undo_rewind(self->run));
    enable(self, "start-over", is_live);
    enable(self, "finish", is_live);
    enable(self, "leave-debrief", in_debrief);
    enable(self, "keep", has_started);
    plenum_guard_logout(GTK_WINDOW(self), plenum_desk_has_unkept_day(self), &self->logout_cookie);
}

gboolean plenum_desk_pauses_on_alarm(PlenumDesk *self)
{
    g_autoptr(GVariant) state = g_action_get_state(find(self, "pause-on-alarm"));
    return g_variant_get_boolean(state);
}
