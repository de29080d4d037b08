#include "workbench.h"

#include "formats/file.h"
#include "resources.h"
#include "work.h"

const char *fixture(const char *name)
{
    return g_test_get_filename(G_TEST_DIST, name, NULL);
}

const char *example(const char *name)
{
    g_autofree char *folder = plenum_data_path("examples");
    char *path = g_build_filename(folder, name, NULL);
    g_test_queue_free(path);
    return path;
}

const char *new_project(const char *name)
{
    const char *path = scratch_path(name);
    g_autoptr(PlenumCase) input = plenum_file_load(fixture(REGULATOR_CASE), NULL, NULL);
    g_assert_true(plenum_file_save(input, path, NULL));
    return path;
}

static void close_all(gpointer unused)
{
    GtkApplication *application = GTK_APPLICATION(g_application_get_default());
    for (GList *windows; (windows = gtk_application_get_windows(application));) {
        gpointer window = windows->data;
        gpointer state = PLENUM_IS_WINDOW(window) ? PLENUM_WINDOW(window)->state : window;
        g_object_add_weak_pointer(state, &state);
        g_object_add_weak_pointer(window, &window);
        gtk_window_destroy(window);
        wait_until(!window);
        wait_until(!state);
    }
    wait_until(!plenum_work_pending());

    g_autoptr(GSettings) settings = plenum_settings_new();
    g_autoptr(GSettingsSchema) schema = NULL;
    g_object_get(settings, "settings-schema", &schema, NULL);
    g_auto(GStrv) keys = g_settings_schema_list_keys(schema);
    for (GStrv key = keys; *key; key++)
        g_settings_reset(settings, *key);
}

PlenumWindow *open_start_page(void)
{
    PlenumWindow *window = plenum_window_new(GTK_APPLICATION(g_application_get_default()));
    driver_present(GTK_WINDOW(window));
    /* The scratch folder is removed after the windows have let go of it. */
    scratch_path("");
    g_test_queue_destroy(close_all, window);
    return window;
}

PlenumWindow *open_window(const char *path)
{
    PlenumWindow *window = plenum_window_load(open_start_page(), PLENUM_ORIGIN_FILE, path, NULL);
    wait_until(!window->loading);
    return window;
}

void wait_until_idle(PlenumWindow *window)
{
    wait_until(!window->loading && !plenum_work_pending() &&
               !plenum_simulator_is_busy(window->simulator));
}

const char *shown(PlenumWindow *window)
{
    wait_until_idle(window);
    return driver_shown(GTK_WIDGET(window));
}

void activate(gpointer widget, const char *action)
{
    g_autofree char *name = NULL;
    g_autoptr(GVariant) target = NULL;
    g_assert_true(g_action_parse_detailed_name(action, &name, &target, NULL));
    if (g_str_has_prefix(name, "win."))
        g_assert_true(g_action_group_get_action_enabled(widget, name + strlen("win.")));
    g_assert_true(gtk_widget_activate_action_variant(widget, name, target));
}

void edit_first_row(PlenumWindow *window, double value)
{
    PlenumScenario *scenario = plenum_view_state_begin_edit(window->state, "Edit Row", NULL);
    g_array_index(scenario->timeline, PlenumRow, 0).value = value;
    plenum_view_state_commit(window->state);
}

double first_row(PlenumWindow *window)
{
    return g_array_index(plenum_view_state_scenario(window->state)->timeline, PlenumRow, 0).value;
}

double first_row_of_file(const char *path)
{
    g_autoptr(PlenumCase) input = plenum_file_load(path, NULL, NULL);
    g_assert_nonnull(input);
    return g_array_index(plenum_case_scenario(input, 0)->timeline, PlenumRow, 0).value;
}

static GtkWidget *find_window(GType type, gpointer other_than)
{
    g_autoptr(GList) windows = gtk_window_list_toplevels();
    for (GList *link = windows; link; link = link->next)
        if (G_TYPE_CHECK_INSTANCE_TYPE(link->data, type) && link->data != other_than &&
            gtk_widget_get_mapped(link->data))
            return link->data;
    return NULL;
}

GtkWidget *wait_for_window(GType type, gpointer other_than)
{
    wait_until(find_window(type, other_than));
    GtkWidget *window = find_window(type, other_than);
    driver_settle(window);
    driver_focus(window);
    return window;
}

/* The parent is held only weakly, or a use of it after its end would go unseen. The keyboard must
 * return to it, unless the answer has opened another window. */
static void wait_until_closed(GtkWidget *dialog, GWeakRef *parent)
{
    wait_until(!gtk_widget_get_mapped(dialog));
    g_autoptr(GtkWindow) window = g_weak_ref_get(parent);
    g_weak_ref_clear(parent);
    GtkWindow *foremost =
        gtk_application_get_active_window(GTK_APPLICATION(g_application_get_default()));
    if (window && (window == foremost || !gtk_window_get_application(window)))
        driver_assert_keys_arrive(window);
}

void answer(const char *text, const char *button)
{
    g_autoptr(GtkWidget) dialog = g_object_ref(wait_for_window(ADW_TYPE_MESSAGE_DIALOG, NULL));
    GWeakRef parent;
    g_weak_ref_init(&parent, gtk_window_get_transient_for(GTK_WINDOW(dialog)));
    assert_contains(driver_shown(dialog), text);
    driver_click_on(dialog, button);
    wait_until_closed(dialog, &parent);
}

void choose_file(const char *path, const char *button)
{
    g_autoptr(GtkWidget) dialog = g_object_ref(wait_for_window(GTK_TYPE_FILE_CHOOSER_DIALOG, NULL));
    GWeakRef parent;
    g_weak_ref_init(&parent, gtk_window_get_transient_for(GTK_WINDOW(dialog)));
    gboolean saves =
        gtk_file_chooser_get_action(GTK_FILE_CHOOSER(dialog)) == GTK_FILE_CHOOSER_ACTION_SAVE;
    if (!saves)
        driver_keys("ctrl+l");
    wait_until(GTK_IS_TEXT(gtk_window_get_focus(GTK_WINDOW(dialog))));
    /* Pasted, since the chooser's completion would mix with typing on a busy machine. */
    gdk_clipboard_set_text(gtk_widget_get_clipboard(dialog), path);
    driver_keys("ctrl+a ctrl+v");
    driver_wait_for_text(dialog, path);
    wait_until(gtk_widget_is_sensitive(gtk_window_get_default_widget(GTK_WINDOW(dialog))));
    if (button)
        driver_click_on(dialog, button);
    else
        driver_keys("Return");
    wait_until_closed(dialog, &parent);
}

void close_and_answer(gpointer window, const char *text, const char *button)
{
    g_object_add_weak_pointer(window, &window);
    driver_keys("ctrl+w");
    answer(text, button);
    wait_until(!window);
}

GArray *stored_runs(const char *path)
{
    g_autoptr(PlenumProject) project = plenum_project_open(path, NULL);
    GArray *runs = plenum_project_list_runs(project, NULL);
    g_test_queue_destroy((GDestroyNotify)g_array_unref, runs);
    return runs;
}

const char *scenario_name(PlenumWindow *window)
{
    return plenum_view_state_scenario(window->state)->name;
}

void run_terminal_with(const char **words)
{
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_add(builder, g_test_get_filename(G_TEST_BUILT, "../app/plenum", NULL));
    g_strv_builder_addv(builder, words);
    g_auto(GStrv) arguments = g_strv_builder_end(builder);
    int status = 0;
    g_assert_true(g_spawn_sync(NULL, arguments, NULL, G_SPAWN_STDOUT_TO_DEV_NULL, NULL, NULL, NULL,
                               NULL, &status, NULL));
    g_assert_cmpint(status, ==, 0);
}
