/* Opening, saving and closing, and the ways in which work could get lost. */
#include "workbench.h"

#include "backup.h"
#include "desk.h"
#include "formats/file.h"

#include <glib/gstdio.h>

/* The folders of those that hold anything. */
static GPtrArray *list_backups(void)
{
    g_autofree char *parent = g_build_filename(g_get_user_state_dir(), "plenum", "backups", NULL);
    g_autoptr(GDir) folders = g_dir_open(parent, 0, NULL);
    GPtrArray *backups = g_ptr_array_new_with_free_func(g_free);
    for (const char *name; folders && (name = g_dir_read_name(folders));) {
        g_autofree char *folder = g_build_filename(parent, name, NULL);
        g_autoptr(PlenumBackupInfo) info = plenum_backup_info_read(folder, NULL);
        if (info)
            g_ptr_array_add(backups, g_steal_pointer(&folder));
    }
    return backups;
}

static guint count_backups(void)
{
    g_autoptr(GPtrArray) backups = list_backups();
    return backups->len;
}

static char *backup_project(void)
{
    g_autoptr(GPtrArray) backups = list_backups();
    return backups->len ? g_build_filename(backups->pdata[0], "backup.plenum", NULL) : NULL;
}

static guint count_runs_in_backup(void)
{
    g_autofree char *path = backup_project();
    return path ? stored_runs(path)->len : 0;
}

static guint count_arcs_in_backup(void)
{
    g_autofree char *path = backup_project();
    g_autoptr(PlenumCase) content = path ? plenum_file_load(path, NULL, NULL) : NULL;
    return content ? content->network->arcs->len : 0;
}

static void save_elsewhere(const char *path, double value)
{
    g_autofree char *row = g_strdup_printf("\"value\": %.0f", value);
    const char *text = replaced(text_of_file(fixture(REGULATOR_CASE)), "\"value\": 10", row);
    run_terminal("convert", scratch_write("other.json", text, -1), path);
}

static void test_start_page(void)
{
    PlenumWindow *window = open_start_page();
    driver_click_on(GTK_WIDGET(window), "City gate on a winter day");
    assert_contains(shown(window), "|Not saved yet|");
    g_assert_false(plenum_document_is_modified(window->document));
    driver_keys("ctrl+s");
    choose_file(scratch_path("a <b> & c"), "Save");
    assert_contains(shown(window), "|a <b> & c.plenum|");
    gtk_window_close(GTK_WINDOW(window));

    window = open_start_page();
    driver_click_on(GTK_WIDGET(window), "a <b> & c.plenum");
    assert_contains(shown(window), "|City gate on a winter day|");
    g_assert_true(open_window(plenum_document_path(window->document)) == window);
}

static void test_open_button(void)
{
    PlenumWindow *window = open_start_page();
    driver_keys("ctrl+o");
    choose_file(new_project("typed.plenum"), "Open");
    assert_contains(shown(window), "|typed.plenum|");
}

static void test_bad_file_keeps_document(void)
{
    PlenumWindow *window = open_window(fixture(REGULATOR_CASE));
    PlenumWindow *other =
        plenum_window_load(window, PLENUM_ORIGIN_FILE, scratch_write("broken.json", "{", -1), NULL);
    assert_contains(shown(other), "|The file could not be opened|");
    assert_contains(shown(other), "broken.json");
    g_assert_cmpfloat(first_row(window), ==, 10);
}

static void test_closing_asks(void)
{
    const char *path = new_project("asks.plenum");
    g_autoptr(PlenumWindow) window = g_object_ref(open_window(path));
    edit_first_row(window, 11);
    g_assert_cmpstr(gtk_window_get_title(GTK_WINDOW(window)), ==, "• asks.plenum");
    driver_keys("ctrl+w");
    answer("Save Changes?", "Cancel");
    wait_until(count_backups() == 1);
    driver_keys("ctrl+q");
    answer("Save Changes?", "Discard");
    g_assert_false(plenum_window_is_open(window));
    wait_until(count_backups() == 0);
    g_assert_cmpfloat(first_row_of_file(path), ==, 10);

    g_set_object(&window, open_window(path));
    edit_first_row(window, 12);
    gtk_window_close(GTK_WINDOW(window));
    answer("Save Changes?", "Save");
    wait_until(!plenum_window_is_open(window));
    g_assert_cmpfloat(first_row_of_file(path), ==, 12);
}

static void test_failed_save_keeps_window(void)
{
    const char *folder = scratch_path("gone");
    g_assert_no_errno(g_mkdir(folder, 0700));
    const char *path = scratch_write("gone/case.json", text_of_file(fixture(REGULATOR_CASE)), -1);
    PlenumWindow *window = open_window(path);
    edit_first_row(window, 11);
    g_assert_no_errno(g_remove(path));
    g_assert_no_errno(g_rmdir(folder));
    activate(window, "win.save");
    gtk_window_close(GTK_WINDOW(window));
    answer("Could Not Be Saved", "Close");
    g_assert_true(plenum_document_is_modified(window->document));
    wait_until(count_backups() == 1);
}

static void test_edit_during_save(void)
{
    const char *path = new_project("during.plenum");
    PlenumWindow *window = open_window(path);
    wait_until_idle(window);
    edit_first_row(window, 11);
    activate(window, "win.save");
    edit_first_row(window, 12);
    wait_until_idle(window);
    g_assert_cmpfloat(first_row_of_file(path), ==, 11);
    g_assert_true(plenum_document_is_modified(window->document));
    activate(window, "win.undo");
    g_assert_false(plenum_document_is_modified(window->document));
    wait_until(count_backups() == 0);
}

static void test_terminal_saves_too(gconstpointer name)
{
    const char *path = new_project(name);
    PlenumWindow *window = open_window(path);
    save_elsewhere(path, 11);
    wait_until(first_row(window) == 11);
    g_assert_false(plenum_document_is_modified(window->document));

    edit_first_row(window, 12);
    save_elsewhere(path, 13);
    activate(window, "win.save");
    answer("Overwrite the Changed File?", "Cancel");
    g_assert_cmpfloat(first_row_of_file(path), ==, 13);
    driver_click_on(GTK_WIDGET(window), "Reload");
    wait_until(first_row(window) == 13);
    activate(window, "win.undo");
    g_assert_cmpfloat(first_row(window), ==, 12);

    save_elsewhere(path, 14);
    driver_wait_for_text(GTK_WIDGET(window), "|Another program has changed the file|");
    activate(window, "win.save");
    answer("Overwrite the Changed File?", "Overwrite");
    wait_until_idle(window);
    g_assert_cmpfloat(first_row_of_file(path), ==, 12);
    g_assert_false(gtk_widget_get_visible(GTK_WIDGET(window->file_notice)));
}

static void test_removed_file(gconstpointer name)
{
    const char *path = new_project(name);
    PlenumWindow *window = open_window(path);
    wait_until_idle(window);
    g_assert_no_errno(g_remove(path));
    driver_wait_for_text(GTK_WIDGET(window), "has been removed");
    g_assert_true(plenum_document_is_modified(window->document));
    activate(window, "win.save");
    wait_until_idle(window);
    g_assert_cmpfloat(first_row_of_file(path), ==, 10);
    g_assert_false(gtk_widget_get_visible(GTK_WIDGET(window->file_notice)));
}

static void test_read_only(void)
{
    const char *path = new_project("locked.plenum");
    g_assert_no_errno(g_chmod(path, 0444));
    const char *before = fingerprint(path);
    PlenumWindow *window = open_window(path);
    edit_first_row(window, 10.1);
    activate(window, "win.simulate");
    assert_contains(shown(window), "|Read-only|");
    g_assert_cmpfloat(plenum_view_state_time_reached(window->state), ==, 43200);

    activate(window, "win.save");
    choose_file(scratch_path("copy.plenum"), NULL);
    assert_contains(shown(window), "|Stored as run 1|");
    g_assert_cmpstr(fingerprint(path), ==, before);
    g_assert_cmpfloat(first_row_of_file(scratch_path("copy.plenum")), ==, 10.1);
}

/* In a program of its own, runs are kept and the regulator is deleted; then it is killed. */
static void edit_and_crash(const char *path, guint n_runs)
{
    g_autoptr(GSubprocessLauncher) launcher = g_subprocess_launcher_new(G_SUBPROCESS_FLAGS_NONE);
    g_subprocess_launcher_setenv(launcher, "XDG_STATE_HOME", g_get_user_state_dir(), TRUE);
    g_subprocess_launcher_setenv(launcher, "XDG_CACHE_HOME", g_get_user_cache_dir(), TRUE);
    g_subprocess_launcher_unsetenv(launcher, "XDG_DATA_DIRS");
    g_autoptr(GSubprocess) program = g_subprocess_launcher_spawn(
        launcher, NULL, g_test_get_filename(G_TEST_BUILT, "../app/plenum-gui", NULL), path, NULL);
    driver_xdotool("search --sync --onlyvisible --name ^crash windowactivate --sync");
    for (guint i = 1; i <= n_runs; i++) {
        driver_keys("F5");
        wait_until(count_runs_in_backup() == i);
    }
    driver_keys("Delete");
    wait_until(count_arcs_in_backup() == 2);
    g_autoptr(GPtrArray) abandoned = plenum_backups_list_abandoned();
    g_assert_cmpuint(abandoned->len, ==, 0);
    g_subprocess_force_exit(program);
    g_assert_true(g_subprocess_wait(program, NULL, NULL));
}

static PlenumWindow *restore(void)
{
    PlenumWindow *window = open_start_page();
    driver_wait_for_text(GTK_WIDGET(window), "|Unsaved Work|");
    driver_screenshot(GTK_WIDGET(window), "recovery");
    driver_click_on(GTK_WIDGET(window), "win.restore");
    wait_until_idle(window);
    g_assert_cmpint(plenum_network_find_arc(plenum_view_state_network(window->state), "rg"), <, 0);
    g_assert_true(plenum_document_is_modified(window->document));
    return window;
}

static void test_recovery(void)
{
    const char *path = new_project("crash.plenum");
    edit_and_crash(path, 0);
    assert_contains(shown(open_window(path)), "had unsaved changes");
    PlenumWindow *window = restore();
    g_assert_cmpstr(plenum_document_path(window->document), ==, path);
    activate(window, "win.save");
    wait_until_idle(window);
    g_autoptr(PlenumCase) saved = plenum_file_load(path, NULL, NULL);
    g_assert_cmpuint(saved->network->arcs->len, ==, 2);
    g_assert_cmpuint(count_backups(), ==, 0);
}

static void test_recovery_of_runs(void)
{
    edit_and_crash(scratch_copy("crash.json", fixture(REGULATOR_CASE)), 2);
    PlenumWindow *window = restore();
    g_assert_cmpuint(plenum_document_count_unstored_runs(window->document), ==, 2);
    activate(window, "win.save");
    wait_until_idle(window);
    g_assert_cmpuint(count_runs_in_backup(), ==, 2);

    activate(window, "win.save-as");
    choose_file(scratch_path("kept.plenum"), NULL);
    wait_until_idle(window);
    GArray *runs = stored_runs(scratch_path("kept.plenum"));
    g_assert_cmpuint(runs->len, ==, 2);
    g_assert_cmpfloat(g_array_index(runs, PlenumRunInfo, 1).end_time, ==, 43200);
    g_assert_cmpuint(count_backups(), ==, 0);
}

static void test_unreadable_file_is_not_called_damaged(void)
{
    const char *path = new_project("newer.plenum");
    PlenumWindow *window = open_window(path);
    wait_until_idle(window);
    g_assert_no_errno(g_rename(scratch_write("other", "Dear diary", -1), path));
    driver_wait_for_text(GTK_WIDGET(window), "not a Plenum project");
    g_assert_null(strstr(shown(window), "damaged"));
    g_assert_true(plenum_document_is_modified(window->document));
}

static void test_recovery_spares_newer_file(void)
{
    const char *path = new_project("crash.plenum");
    edit_and_crash(path, 0);
    save_elsewhere(path, 11);
    PlenumWindow *window = restore();
    g_assert_null(plenum_document_path(window->document));
    assert_contains(shown(window), "restored as a new project");
}

static void test_lessons(void)
{
    PlenumWindow *window = open_start_page();
    driver_click_on(GTK_WIDGET(window), "win.play-lesson");
    gtk_window_destroy(GTK_WINDOW(wait_for_window(PLENUM_TYPE_DESK, NULL)));
    driver_click_on(GTK_WIDGET(window), "Edit a Copy of the Lesson");
    wait_until_idle(window);
    g_assert_null(plenum_document_path(window->document));

    activate(window, "win.edit-exercise");
    driver_screenshot(wait_for_window(ADW_TYPE_WINDOW, NULL), "exercise");
    activate(window, "win.play-exercise");
    guint count = plenum_view_state_case(window->state)->scenarios->len;
    g_autoptr(PlenumScenario) played = plenum_scenario_new("played");
    g_signal_emit_by_name(wait_for_window(PLENUM_TYPE_DESK, NULL), "recorded", played);
    g_assert_cmpuint(plenum_view_state_scenario_index(window->state), ==, count);
    g_assert_cmpstr(plenum_view_state_scenario(window->state)->name, ==, "played");
}

void add_document_tests(void)
{
    g_test_add_func("/document/start-page", test_start_page);
    g_test_add_func("/document/open-button", test_open_button);
    g_test_add_func("/document/bad-file-keeps-document", test_bad_file_keeps_document);
    g_test_add_func("/document/closing-asks", test_closing_asks);
    g_test_add_func("/document/failed-save-keeps-window", test_failed_save_keeps_window);
    g_test_add_func("/document/edit-during-save", test_edit_during_save);
    g_test_add_data_func("/document/terminal-saves-project", "shared.plenum",
                         test_terminal_saves_too);
    g_test_add_data_func("/document/terminal-saves-case", "shared.json", test_terminal_saves_too);
    g_test_add_data_func("/document/removed-project", "removed.plenum", test_removed_file);
    g_test_add_data_func("/document/removed-case", "removed.json", test_removed_file);
    g_test_add_func("/document/read-only", test_read_only);
    g_test_add_func("/document/recovery", test_recovery);
    g_test_add_func("/document/recovery-spares-newer-file", test_recovery_spares_newer_file);
    g_test_add_func("/document/recovery-of-runs", test_recovery_of_runs);
    g_test_add_func("/document/unreadable-file", test_unreadable_file_is_not_called_damaged);
    g_test_add_func("/document/lessons", test_lessons);
}
