/* How the views share the window, and what of that is still so when a file is opened again. */
#include "window-private.h"

#include "last-view.h"

#define NARROW_TABLES 450 /* px, which still show all of the timeline's columns */
#define AMPLE_MAP 900     /* px, with tools and legend; no panel makes the map narrower than this */
#define SIZE_DELAY 500    /* ms; one drag of the window's edge brings many sizes */

/* The optimizer's room is taken from the tables first, since the plots show its plan. Above, it
 * takes the inspector's place unless the map can spare the width. */
static void share_width(PlenumWindow *self)
{
    gboolean is_open = gtk_widget_get_visible(GTK_WIDGET(self->optimizer));
    if (is_open)
        self->tables_width = gtk_paned_get_position(self->lower_pane);
    gtk_paned_set_position(self->lower_pane,
                           is_open ? MIN(self->tables_width, NARROW_TABLES) : self->tables_width);

    int panel = 0;
    gtk_widget_get_size_request(GTK_WIDGET(self->optimizer), &panel, NULL);
    gtk_widget_set_visible(GTK_WIDGET(self->inspector),
                           !is_open ||
                               gtk_widget_get_width(GTK_WIDGET(self->canvas)) - panel >= AMPLE_MAP);
    plenum_canvas_hold_view(self->canvas);
}

static gboolean is_at_minimum(AdwApplicationWindow *window, GtkOrientation orientation)
{
    GtkWidget *content = adw_application_window_get_content(window);
    int minimum = 0;
    gtk_widget_measure(content, orientation, -1, &minimum, NULL, NULL, NULL);
    return gtk_widget_get_size(content, orientation) <= minimum;
}

static gboolean remember_size(gpointer window)
{
    PlenumWindowSize size = {.is_maximized = gtk_window_is_maximized(window)};
    gtk_window_get_default_size(window, &size.width, &size.height);
    /* A bar or a panel can make the window grow, and that is not the user's choice. */
    PlenumWindowSize last = size;
    plenum_last_view_read_size(&last);
    if (is_at_minimum(window, GTK_ORIENTATION_HORIZONTAL))
        size.width = MIN(size.width, last.width);
    if (is_at_minimum(window, GTK_ORIENTATION_VERTICAL))
        size.height = MIN(size.height, last.height);
    plenum_last_view_write_size(size);
    PLENUM_WINDOW(window)->size_timer = 0;
    return G_SOURCE_REMOVE;
}

/* The size that was last chosen counts, whichever window closes last, and also after a crash. */
static void on_resized(PlenumWindow *self)
{
    if (!self->size_timer && gtk_widget_get_mapped(GTK_WIDGET(self)))
        self->size_timer = g_timeout_add(SIZE_DELAY, remember_size, self);
}

void plenum_window_set_up_layout(PlenumWindow *self)
{
    PlenumWindowSize size = {g_settings_get_int(self->settings, "window-width"),
                             g_settings_get_int(self->settings, "window-height"),
                             g_settings_get_boolean(self->settings, "window-maximized")};
    plenum_last_view_read_size(&size);
    g_object_set(self, "default-width", size.width, "default-height", size.height, "maximized",
                 size.is_maximized, NULL);
    g_signal_connect(self, "notify::default-width", G_CALLBACK(on_resized), NULL);
    g_signal_connect(self, "notify::default-height", G_CALLBACK(on_resized), NULL);
    g_signal_connect(self, "notify::maximized", G_CALLBACK(on_resized), NULL);
    g_signal_connect_swapped(self->optimizer, "notify::visible", G_CALLBACK(share_width), self);
    g_signal_connect_object(self->inspector, "notify::visible", G_CALLBACK(plenum_canvas_hold_view),
                            self->canvas, G_CONNECT_SWAPPED);
}

void plenum_window_shut_down_layout(PlenumWindow *self)
{
    if (self->size_timer) {
        g_source_remove(self->size_timer);
        remember_size(self);
    }
}

void plenum_window_remember_scenario(PlenumWindow *self)
{
    const char *path = plenum_document_path(self->document);
    if (path)
        plenum_last_view_write_scenario(path, plenum_view_state_scenario(self->state)->name);
}

void plenum_window_restore_scenario(PlenumWindow *self)
{
    const char *path = plenum_document_path(self->document);
    g_autofree char *name = path ? plenum_last_view_read_scenario(path) : NULL;
    int index = name ? plenum_case_find_scenario(plenum_view_state_case(self->state), name) : -1;
    if (index >= 0)
        plenum_view_state_set_scenario_index(self->state, index);
}
