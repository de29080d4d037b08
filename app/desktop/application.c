#include "application.h"

#include "preferences.h"
#include "resources.h"
#include "window.h"

#include <glib/gi18n-lib.h>

static void on_activate(GtkApplication *application)
{
    gtk_window_present(GTK_WINDOW(plenum_window_new(application)));
}

static void on_open(GtkApplication *application, GFile **files, int count)
{
    PlenumWindow *window = NULL;
    for (GList *link = gtk_application_get_windows(application); link && !window; link = link->next)
        if (PLENUM_IS_WINDOW(link->data))
            window = link->data;
    if (!window)
        window = plenum_window_new(application);
    for (int i = 0; i < count; i++)
        gtk_window_present(GTK_WINDOW(plenum_window_open(window, files[i])));
}

static void new_window(GSimpleAction *action, GVariant *parameter, gpointer application)
{
    on_activate(application);
}

static void show_preferences(GSimpleAction *action, GVariant *parameter, gpointer application)
{
    plenum_preferences_show(gtk_application_get_active_window(application));
}

static void show_about(GSimpleAction *action, GVariant *parameter, gpointer application)
{
    adw_show_about_window(gtk_application_get_active_window(application), "application-name",
                          "Plenum", "application-icon", PLENUM_APP_ID, "version", PLENUM_VERSION,
                          "comments", _("A workbench for gas dispatchers"), "license-type",
                          GTK_LICENSE_GPL_3_0, NULL);
}

/* Quitting closes one window after the other, so that only one question is open at a time. A desk
 * goes first, since keeping its day changes a document. */
static gboolean is_quitting;

static gboolean close_next(gpointer application)
{
    GList *windows = gtk_application_get_windows(application), *next = windows;
    while (next && PLENUM_IS_WINDOW(next->data))
        next = next->next;
    if (is_quitting && windows) {
        gtk_window_present((next ? next : windows)->data);
        gtk_window_close((next ? next : windows)->data);
    }
    return G_SOURCE_REMOVE;
}

static void on_window_removed(GtkApplication *application)
{
    is_quitting &= gtk_application_get_windows(application) != NULL;
    if (is_quitting)
        g_idle_add(close_next, application);
}

static void quit(GSimpleAction *action, GVariant *parameter, gpointer application)
{
    is_quitting = TRUE;
    close_next(application);
}

static void stop_quitting(GSimpleAction *action, GVariant *parameter, gpointer application)
{
    is_quitting = FALSE;
}

static void on_startup(GtkApplication *application)
{
    static const GActionEntry actions[] = {
        {"new-window", new_window},
        {"preferences", show_preferences},

        {"about", show_about},
        {"quit", quit},
        {"stop-quitting", stop_quitting},
    };
    static const struct {
        const char *action;
        const char *keys[3];
    } shortcuts[] = {
        {"app.quit", {"<Control>q"}},
        {"window.close", {"<Control>w"}},
        {"app.new-window", {"<Control><Shift>n"}},
        {"app.preferences", {"<Control>comma"}},
        {"win.help", {"F1"}},
        {"win.new", {"<Control>n"}},
        {"win.open", {"<Control>o"}},
        {"win.import", {"<Control>i"}},
        {"win.save", {"<Control>s"}},
        {"win.save-as", {"<Control><Shift>s"}},
        {"win.export::report.pdf", {"<Control>p"}},
        {"win.undo", {"<Control>z"}},
        {"win.redo", {"<Control><Shift>z", "<Control>y"}},
        {"win.show-table::timeline", {"<Alt>1"}},
        {"win.show-table::limits", {"<Alt>2"}},
        {"win.show-table::locks", {"<Alt>3"}},
        {"win.show-table::alarms", {"<Alt>4"}},
        {"win.show-table::runs", {"<Alt>5"}},
        {"canvas.find", {"<Control>f"}},
        {"win.optimize", {"F7"}},
        {"win.optimizer", {"F9"}},
        {"win.simulate", {"F5"}},
        {"win.cancel", {"<Shift>F5"}},
        {"win.play", {"<Control>space"}},
        {"win.zoom-in", {"<Control>plus", "<Control>equal"}},
        {"win.zoom-out", {"<Control>minus"}},
        {"win.zoom-fit", {"<Control>0"}},
    };
    g_action_map_add_action_entries(G_ACTION_MAP(application), actions, G_N_ELEMENTS(actions),
                                    application);
    g_autoptr(GSettings) settings = plenum_settings_new();
    g_autoptr(GAction) after_edit = g_settings_create_action(settings, "simulate-after-edit");
    g_action_map_add_action(G_ACTION_MAP(application), after_edit);
    for (guint i = 0; i < G_N_ELEMENTS(shortcuts); i++)
        gtk_application_set_accels_for_action(application, shortcuts[i].action, shortcuts[i].keys);
    gtk_window_set_default_icon_name(PLENUM_APP_ID);
}

GApplication *plenum_application_new(void)
{
    GApplication *application =
        G_APPLICATION(adw_application_new(PLENUM_APP_ID, G_APPLICATION_HANDLES_OPEN));
    g_application_set_option_context_parameter_string(application, _("[FILE…]"));
    g_signal_connect(application, "startup", G_CALLBACK(on_startup), NULL);
    g_signal_connect(application, "activate", G_CALLBACK(on_activate), NULL);
    g_signal_connect(application, "open", G_CALLBACK(on_open), NULL);
    g_signal_connect_after(application, "window-removed", G_CALLBACK(on_window_removed), NULL);
    return application;
}
