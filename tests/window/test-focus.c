/* After each menu and dialog, the keys must work with no click. */
#include "workbench.h"

static GtkWidget *open_popover(GtkWidget *window)
{
    return driver_find_type(window, GTK_TYPE_POPOVER);
}

/* Clicks through the menu of the button with this tooltip, and on through its submenus. */
static void pick(PlenumWindow *window, const char *button, const char *items)
{
    g_auto(GStrv) labels = g_strsplit(items, " > ", -1);
    driver_click_on(GTK_WIDGET(window), button);
    for (GStrv label = labels; *label; label++) {
        wait_until(open_popover(GTK_WIDGET(window)));
        driver_click_on(open_popover(GTK_WIDGET(window)), *label);
    }
}

static void test_report_then_save(void)
{
    const char *path = new_project("day.plenum");
    PlenumWindow *window = open_window(path);
    edit_first_row(window, 10.1);
    wait_until_idle(window);
    pick(window, "Main Menu", "Export > Report as PDF…");
    choose_file(scratch_path("report.pdf"), NULL);
    driver_keys("ctrl+s");
    wait_until(!plenum_document_is_modified(window->document));
    driver_keys("ctrl+n");
    wait_for_window(PLENUM_TYPE_WINDOW, window);
}

static gboolean is_dialog_of(GtkWindow *dialog, PlenumWindow *window)
{
    return gtk_widget_get_mapped(GTK_WIDGET(dialog)) && dialog != GTK_WINDOW(window) &&
           gtk_window_is_active(dialog);
}

static GtkWindow *find_dialog(PlenumWindow *window)
{
    g_autoptr(GList) windows = gtk_window_list_toplevels();
    for (GList *link = windows; link; link = link->next)
        if (is_dialog_of(link->data, window))
            return link->data;
    return NULL;
}

static void test_dialogs(void)
{
    static const char *const ways[][2] = {
        {"Main Menu", "Save As…"},
        {"Main Menu", "Import Network…"},
        {"Main Menu", "Import Timeline…"},
        {"Main Menu", "Export > Results > As CSV…"},
        {"Main Menu", "Export > Case as JSON…"},
        {"Main Menu", "Preferences"},
        {"Main Menu", "Keyboard Shortcuts"},
        {"Main Menu", "Help"},
        {"Main Menu", "About Plenum"},
        {"Scenario", "Rename…"},
        {"Scenario", "Edit Exercise…"},
        {"Scenario", "Play as Exercise"},
    };
    PlenumWindow *window = open_window(fixture(REGULATOR_CASE));
    wait_until_idle(window);
    for (guint i = 0; i < G_N_ELEMENTS(ways); i++) {
        g_test_message("%s", ways[i][1]);
        pick(window, ways[i][0], ways[i][1]);
        wait_until(find_dialog(window));
        g_autoptr(GtkWindow) dialog = g_object_ref(find_dialog(window));
        driver_settle(GTK_WIDGET(dialog));
        gtk_window_close(dialog);
        wait_until(!gtk_widget_get_mapped(GTK_WIDGET(dialog)));
        driver_assert_keys_arrive(GTK_WINDOW(window));
    }
}

static void collect_menus(GtkWidget *widget, GPtrArray *buttons)
{
    if (GTK_IS_MENU_BUTTON(widget) || GTK_IS_DROP_DOWN(widget)) {
        if (gtk_widget_is_sensitive(widget))
            g_ptr_array_add(buttons, widget);
        return;
    }
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        if (gtk_widget_get_mapped(child))
            collect_menus(child, buttons);
}

static void escape_from_popover(PlenumWindow *window)
{
    wait_until(open_popover(GTK_WIDGET(window)));
    driver_settle(GTK_WIDGET(window));
    driver_keys("Escape");
    wait_until(!open_popover(GTK_WIDGET(window)));
    driver_assert_keys_arrive(GTK_WINDOW(window));
}

static void test_menus(void)
{
    PlenumWindow *window = open_window(example("one-regulator.json"));
    wait_until_idle(window);
    driver_settle(GTK_WIDGET(window));
    g_autoptr(GPtrArray) buttons = g_ptr_array_new();
    collect_menus(GTK_WIDGET(window), buttons);
    g_assert_cmpuint(buttons->len, >=, 7);
    for (guint i = 0; i < buttons->len; i++) {
        gtk_widget_grab_focus(buttons->pdata[i]);
        driver_keys("space");
        escape_from_popover(window);
    }
    pick(window, "Main Menu", "Export > Plots");
    escape_from_popover(window);
    gtk_widget_grab_focus(GTK_WIDGET(window->canvas));
    driver_keys("Menu");
    escape_from_popover(window);

    /* Items that act at once, the last of which is then no longer to be had. */
    static const char *const items[] = {"Duplicate", "stress test", "Delete", "Delete"};
    for (guint i = 0; i < G_N_ELEMENTS(items); i++) {
        pick(window, "Scenario", items[i]);
        wait_until(!open_popover(GTK_WIDGET(window)));
        driver_assert_keys_arrive(GTK_WINDOW(window));
    }
}

static void test_controls_that_go(void)
{
    PlenumWindow *window = open_window(fixture(REGULATOR_CASE));
    edit_first_row(window, 10.1);
    static const char *const buttons[] = {"win.undo", "win.optimize", "Hide the Optimizer",
                                          "win.optimize", "Accept as a New Scenario"};
    for (guint i = 0; i < G_N_ELEMENTS(buttons); i++) {
        wait_until_idle(window);
        driver_click_on(GTK_WIDGET(window), buttons[i]);
        driver_assert_keys_arrive(GTK_WINDOW(window));
    }
}

static void stall(GTask *task, gpointer source, gpointer gate, GCancellable *cancellable)
{
    g_rw_lock_reader_lock(gate);
    g_rw_lock_reader_unlock(gate);
    g_task_return_boolean(task, TRUE);
}

/* With GIO's threads kept busy, the chooser is drawn before it has looked up its folder. GTK's
 * warning of a button without a place would be fatal. */
static void test_chooser_on_a_slow_disk(void)
{
    static GRWLock gate;
    PlenumWindow *window = open_window(fixture(REGULATOR_CASE));
    wait_until_idle(window);
    g_rw_lock_writer_lock(&gate);
    for (int i = 0; i < 100; i++) {
        g_autoptr(GTask) task = g_task_new(NULL, NULL, NULL, NULL);
        g_task_set_task_data(task, &gate, NULL);
        g_task_set_priority(task, G_PRIORITY_HIGH);
        g_task_run_in_thread(task, stall);
    }
    activate(window, "win.save-as");
    wait_for_window(GTK_TYPE_FILE_CHOOSER_DIALOG, NULL);
    g_rw_lock_writer_unlock(&gate);
    choose_file(scratch_path("slow.plenum"), NULL);
    assert_contains(shown(window), "|slow.plenum|");
}

/* The key is under way while the focused widget goes, so it comes before the next frame. */
static void test_key_before_the_next_frame(void)
{
    PlenumWindow *window = open_window(fixture(REGULATOR_CASE));
    wait_until_idle(window);
    GtkWidget *box = driver_find_type(GTK_WIDGET(window), GTK_TYPE_BOX), *button = gtk_button_new();
    gtk_box_append(GTK_BOX(box), button);
    driver_settle(button);
    g_assert_true(gtk_widget_grab_focus(button));
    driver_settle(button);
    g_assert_true(g_spawn_command_line_sync("xdotool key ctrl+n", NULL, NULL, NULL, NULL));
    gtk_box_remove(GTK_BOX(box), button);
    gdk_display_sync(gdk_display_get_default());
    wait_for_window(PLENUM_TYPE_WINDOW, window);
}

void add_focus_tests(void)
{
    g_test_add_func("/focus/key-before-the-next-frame", test_key_before_the_next_frame);
    g_test_add_func("/focus/report-then-save", test_report_then_save);
    g_test_add_func("/focus/dialogs", test_dialogs);
    g_test_add_func("/focus/menus", test_menus);
    g_test_add_func("/focus/controls-that-go", test_controls_that_go);
    g_test_add_func("/focus/chooser-on-a-slow-disk", test_chooser_on_a_slow_disk);
}
