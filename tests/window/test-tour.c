/* Every view, light and dark, must fit a screen of 1366 by 768. With PLENUM_SCREENSHOTS set to a
 * folder, this leaves a picture of each. */
#include "workbench.h"

#include "support/files.h"

#define SCREEN_WIDTH 1366
#define SCREEN_HEIGHT 768
#define PANEL_HEIGHT 32 /* of the desktop's top bar */

/* Icon themes drop names from one version to the next. */
static void assert_icons_exist(GtkWidget *widget)
{
    const char *name = GTK_IS_IMAGE(widget) ? gtk_image_get_icon_name(GTK_IMAGE(widget)) : NULL;
    GtkIconTheme *theme = gtk_icon_theme_get_for_display(gtk_widget_get_display(widget));
    if (name && *name && !gtk_icon_theme_has_icon(theme, name))
        g_error("There is no icon %s", name);
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        assert_icons_exist(child);
}

static void look(GtkWidget *window, const char *subject, const char *view)
{
    int width = 0, height = 0;
    driver_settle(window);
    assert_icons_exist(window);
    gtk_widget_measure(window, GTK_ORIENTATION_HORIZONTAL, -1, &width, NULL, NULL, NULL);
    gtk_widget_measure(window, GTK_ORIENTATION_VERTICAL, SCREEN_WIDTH, &height, NULL, NULL, NULL);
    g_test_message("%s, %s: at least %d by %d", subject, view, width, height);
    g_assert_cmpint(width, <=, SCREEN_WIDTH);
    g_assert_cmpint(height, <=, SCREEN_HEIGHT - PANEL_HEIGHT);
    for (int is_dark = 0; g_getenv("PLENUM_SCREENSHOTS") && is_dark < 2; is_dark++) {
        g_autofree char *name = g_strjoin("-", subject, view, is_dark ? "dark" : "light", NULL);
        adw_style_manager_set_color_scheme(adw_style_manager_get_default(),
                                           is_dark ? ADW_COLOR_SCHEME_FORCE_DARK
                                                   : ADW_COLOR_SCHEME_FORCE_LIGHT);
        driver_screenshot(window, name);
    }
    adw_style_manager_set_color_scheme(adw_style_manager_get_default(), ADW_COLOR_SCHEME_DEFAULT);
}

static PlenumWindow *fill_screen(void)
{
    PlenumWindow *window = open_start_page();
    gtk_window_set_default_size(GTK_WINDOW(window), SCREEN_WIDTH, SCREEN_HEIGHT - PANEL_HEIGHT);
    driver_move(GTK_WIDGET(window), SCREEN_WIDTH / 3.0, 0);
    return window;
}

static void tour(PlenumWindow *window, const char *subject)
{
    static const char *const pairs[][2] = {{"timeline", "elements"},
                                           {"limits", "states"},
                                           {"locks", "linepack"},
                                           {"alarms", "profile"},
                                           {"runs", "errors"}};
    driver_screenshot(GTK_WIDGET(window), "loading");
    wait_until(window->document);
    activate(window, "win.simulate");
    wait_until_idle(window);
    plenum_view_state_set_time(window->state, plenum_view_state_horizon(window->state) / 2);
    for (guint i = 0; i < G_N_ELEMENTS(pairs); i++) {
        if (g_str_equal(pairs[i][0], "runs")) {
            edit_first_row(window, first_row(window) * 1.01);
            activate(window->runs, "runs.compare");
            wait_until_idle(window);
        }
        gtk_stack_set_visible_child_name(window->tables, pairs[i][0]);
        gtk_widget_activate_action(GTK_WIDGET(window->plots), "plots.show", "s", pairs[i][1]);
        look(GTK_WIDGET(window), subject, pairs[i][0]);
    }
    activate(window, "win.undo");
    activate(window, "win.show-table::timeline");
    activate(window->plots, "plots.show::elements");
    activate(window, "win.optimizer");
    look(GTK_WIDGET(window), subject, "optimizer");
}

static void test_small(void)
{
    PlenumWindow *window = fill_screen();
    wait_until_idle(window);
    look(GTK_WIDGET(window), "small", "start");
    tour(plenum_window_load(window, PLENUM_ORIGIN_EXAMPLE, example("one-regulator.json"), NULL),
         "small");
    activate(window, "win.optimize");
    wait_until_idle(window);
    look(GTK_WIDGET(window), "small", "plan");
}

static void test_large(void)
{
    g_autofree char *folder = shared_file("data/gaslib/GasLib-4197");
    if (folder && !g_test_slow())
        g_test_skip("Takes a minute: ask for it with -m slow");
    else if (folder)
        tour(plenum_window_load(fill_screen(), PLENUM_ORIGIN_IMPORT, folder, NULL), "large");
}

static void test_dialogs(void)
{
    PlenumWindow *window = fill_screen();
    activate(window, "win.new");
    look(GTK_WIDGET(window), "empty", "project");
    driver_keys("ctrl+question");
    GtkWidget *dialog = wait_for_window(GTK_TYPE_SHORTCUTS_WINDOW, NULL);
    static const char *const sections[] = {"general", "running", "drawing", "tables"};
    for (guint i = 0; i < G_N_ELEMENTS(sections); i++) {
        g_object_set(dialog, "section-name", sections[i], NULL);
        look(dialog, "shortcuts", sections[i]);
    }
    gtk_window_close(GTK_WINDOW(dialog));

    activate(window, "app.about");
    dialog = wait_for_window(ADW_TYPE_ABOUT_WINDOW, NULL);
    assert_contains(driver_shown(dialog), PLENUM_VERSION);
    gtk_window_close(GTK_WINDOW(dialog));

    driver_focus(GTK_WIDGET(window));
    driver_keys("F1");
    dialog = wait_for_window(ADW_TYPE_WINDOW, NULL);
    look(dialog, "help", "first");
    gtk_window_close(GTK_WINDOW(dialog));
}

void add_tour_tests(void)
{
    g_test_add_func("/tour/small", test_small);
    g_test_add_func("/tour/large", test_large);
    g_test_add_func("/tour/dialogs", test_dialogs);
}
