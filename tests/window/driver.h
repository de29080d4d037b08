/* Drives real windows on the display that on-display makes. Waits are for conditions, and fail
 * after a minute. */
#pragma once

#include <adwaita.h>

/* In place of g_test_init(), with folders of the test's own. Also starts libadwaita. */
void driver_init(int *argc, char ***argv);

/* Runs the main loop until the condition holds. */
#define wait_until(condition)                                                                      \
    do {                                                                                           \
        gint64 waiting_since = g_get_monotonic_time();                                             \
        while (!(condition))                                                                       \
            driver_iterate(waiting_since, #condition, G_STRLOC);                                   \
    } while (0)
void driver_iterate(gint64 since, const char *condition, const char *place);

/* Shows the window, gives it the keyboard, and destroys it when the test ends. */
void driver_present(GtkWindow *window);

/* The same with a new window of this size (pixels) around the widget. */
GtkWindow *driver_show(GtkWidget *content, int width, int height);

/* Until pending input has been handled and the widget's window has been drawn again. */
void driver_settle(GtkWidget *widget);

/* The text of every label and entry on show, each followed by a bar. Freed when the test ends. */
const char *driver_shown(GtkWidget *root);
void driver_wait_for_text(GtkWidget *root, const char *part);

/* The first widget on show of this type, or with just this text, tooltip, name or action; or NULL.
 */
GtkWidget *driver_find_type(GtkWidget *root, GType type);
GtkWidget *driver_find(GtkWidget *root, const char *text);

/* Real input through xdotool, which has been handled on return. Places are the widget's pixels. */
void driver_move(GtkWidget *widget, double x, double y);
void driver_click_at(GtkWidget *widget, double x, double y);
void driver_click(GtkWidget *widget);
void driver_drag(GtkWidget *widget, double from_x, double from_y, double to_x, double to_y);

/* Waits for driver_find() to succeed, then clicks what it found. */
void driver_click_on(GtkWidget *root, const char *text);

/* Has the window manager raise the widget's window and give it the keyboard. */
void driver_focus(GtkWidget *widget);

/* With no click and no help, the window must get the keyboard, and its shortcuts must work. */
void driver_assert_keys_arrive(GtkWindow *window);

/* Such as "ctrl+z" or "Tab Tab Return". */
void driver_keys(const char *keys);
void driver_type(const char *text);

/* Any other words for xdotool, such as "click --repeat 2 1" or "keydown shift". */
void driver_xdotool(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* Writes the screen to NAME.png in the folder that PLENUM_SCREENSHOTS names, if that is set. */
void driver_screenshot(GtkWidget *widget, const char *name);
