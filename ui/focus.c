/* GTK can leave the focus on an item of a menu that has closed, above all after a submenu or when a
 * dialog opens at once. Keys go to the focus first, and end there if it is out of use, so no
 * shortcut works until a click. The focus is then put back where it was before the menu opened. */
#include "focus.h"

typedef struct {
    GtkWindow *window;
    GtkWidget *focus;   /* weak, like the next; or NULL */
    GtkWidget *home;    /* the last focus outside of any popover */
    GtkViewport *still; /* weak; kept from following the focus, or NULL */
    guint check;        /* an idle source, or 0 */
} Keeper;

static gboolean is_in_popover(GtkWidget *widget)
{
    return gtk_widget_get_ancestor(widget, GTK_TYPE_POPOVER) != NULL;
}

static gboolean check_focus(gpointer data)
{
    Keeper *self = data;
    GtkWidget *focus = gtk_window_get_focus(self->window);
    self->check = 0;
    if (!gtk_widget_get_mapped(GTK_WIDGET(self->window)) || !focus || gtk_widget_get_mapped(focus))
        return G_SOURCE_REMOVE;
    /* An open menu that is changing its page moves the focus by itself. */
    GtkWidget *popover = gtk_widget_get_ancestor(focus, GTK_TYPE_POPOVER);
    if (popover ? gtk_widget_get_mapped(popover) : gtk_widget_get_root(focus) != NULL)
        return G_SOURCE_REMOVE;
    if (!self->home || !gtk_widget_get_mapped(self->home) || !gtk_widget_grab_focus(self->home))
        gtk_window_set_focus(self->window, NULL);
    return G_SOURCE_REMOVE;
}

static void check_soon(GtkWindow *window)
{
    Keeper *self = g_object_get_data(G_OBJECT(window), "plenum-focus-keeper");
    if (!self->check)
        self->check = g_idle_add_full(G_PRIORITY_HIGH_IDLE, check_focus, self, NULL);
}

/* GTK 4.8 scrolls a pane to the focus even if that is in a list which has dropped down from it. The
 * list would move between press and release, and another item be chosen. */
static void hold_pane_still(Keeper *self, GtkWidget *focus)
{
    if (self->still)
        gtk_viewport_set_scroll_to_focus(self->still, TRUE);
    GtkWidget *popover = focus ? gtk_widget_get_ancestor(focus, GTK_TYPE_POPOVER) : NULL;
    GtkViewport *pane =
        popover ? GTK_VIEWPORT(gtk_widget_get_ancestor(popover, GTK_TYPE_VIEWPORT)) : NULL;
    g_set_weak_pointer(&self->still, pane && gtk_viewport_get_scroll_to_focus(pane) ? pane : NULL);
    if (self->still)
        gtk_viewport_set_scroll_to_focus(self->still, FALSE);
}

static void on_focus_moved(GtkWindow *window, GParamSpec *property, Keeper *self)
{
    if (self->focus)
        g_signal_handlers_disconnect_by_func(self->focus, check_soon, window);
    g_set_weak_pointer(&self->focus, gtk_window_get_focus(window));
    hold_pane_still(self, self->focus);
    if (!self->focus)
        return;
    if (!is_in_popover(self->focus)) {
        g_set_weak_pointer(&self->home, self->focus);
        return;
    }
    g_signal_connect_object(self->focus, "unmap", G_CALLBACK(check_soon), window,
                            G_CONNECT_SWAPPED);
    check_soon(window);
}

static void keeper_free(gpointer data)
{
    Keeper *self = data;
    g_clear_handle_id(&self->check, g_source_remove);
    g_clear_weak_pointer(&self->focus);
    g_clear_weak_pointer(&self->home);
    g_clear_weak_pointer(&self->still);
    g_free(self);
}

/* A focused widget that leaves the window, such as the row of a table that is filled anew, keeps
 * the focus until the next frame. A key that comes before that frame would end there. This hook
 * runs before GTK routes the key. */
static gboolean rescue_key(GSignalInvocationHint *hint, guint n_values, const GValue *values,
                           gpointer unused)
{
    GtkNative *native = gtk_native_get_for_surface(g_value_get_object(&values[0]));
    if (gdk_event_get_event_type(g_value_peek_pointer(&values[1])) == GDK_KEY_PRESS &&
        GTK_IS_WINDOW(native)) {
        GtkWidget *focus = gtk_window_get_focus(GTK_WINDOW(native));
        if (focus && !gtk_widget_get_root(focus))
            gtk_window_set_focus(GTK_WINDOW(native), NULL);
    }
    return TRUE;
}

void plenum_keep_focus(GtkWindow *window)
{
    static gsize hook;
    if (g_once_init_enter(&hook)) {
        g_type_class_ref(GDK_TYPE_SURFACE);
        g_once_init_leave(&hook,
                          g_signal_add_emission_hook(g_signal_lookup("event", GDK_TYPE_SURFACE), 0,
                                                     rescue_key, NULL, NULL));
    }
    Keeper *self = g_new0(Keeper, 1);
    self->window = window;
    g_object_set_data_full(G_OBJECT(window), "plenum-focus-keeper", self, keeper_free);
    g_signal_connect(window, "notify::focus-widget", G_CALLBACK(on_focus_moved), self);
    g_signal_connect(window, "notify::is-active", G_CALLBACK(check_soon), NULL);
}
