/* Nothing that a user has made goes without a question. */
#include "workbench.h"

#include "desk.h"
#include "edit/operations.h"
#include "formats/file.h"
#include "table.h"

static void edit_and_run(PlenumWindow *window, double value)
{
    edit_first_row(window, value);
    driver_keys("F5");
    wait_until_idle(window);
}

static void test_runs_of_a_case(void)
{
    const char *path = scratch_copy("day.json", fixture(REGULATOR_CASE));
    PlenumWindow *window = open_window(path);
    edit_and_run(window, 10.1);
    edit_and_run(window, 10.2);
    driver_keys("ctrl+s");
    assert_contains(shown(window), "|Saved without the runs|");
    g_assert_cmpfloat(first_row_of_file(path), ==, 10.2);

    driver_keys("ctrl+w");
    answer("2 runs and their inputs will be lost", "Cancel");
    g_object_add_weak_pointer(G_OBJECT(window), (gpointer *)&window);
    driver_keys("ctrl+w");
    answer("Save the Runs?", "Save as Project…");
    choose_file(scratch_path("day.plenum"), NULL);
    wait_until(!window);

    g_autoptr(PlenumProject) project = plenum_project_open(scratch_path("day.plenum"), NULL);
    g_autoptr(PlenumCase) first = plenum_project_load_run_input(project, 1, NULL);
    const GArray *rows = plenum_case_scenario(first, 0)->timeline;
    g_assert_cmpfloat(g_array_index(rows, PlenumRow, 0).value, ==, 10.1);
    g_assert_cmpuint(stored_runs(scratch_path("day.plenum"))->len, ==, 2);
}

static void test_saving_a_case_leads_on_to_its_runs(void)
{
    const char *path = scratch_copy("day.json", fixture(REGULATOR_CASE));
    PlenumWindow *window = open_window(path);
    edit_and_run(window, 10.1);
    driver_keys("ctrl+w");
    answer("1 run and its input", "Save");
    g_object_add_weak_pointer(G_OBJECT(window), (gpointer *)&window);
    answer("Save the Runs?", "Discard");
    wait_until(!window);
    g_assert_cmpfloat(first_row_of_file(path), ==, 10.1);
}

static void test_closing_waits_for_a_run(void)
{
    const char *path = new_project("day.plenum");
    PlenumWindow *window = open_window(path);
    wait_until_idle(window);
    plenum_document_keep_run(window->document, plenum_view_state_result(window->state));
    g_object_add_weak_pointer(G_OBJECT(window), (gpointer *)&window);
    gtk_window_close(GTK_WINDOW(window));
    wait_until(!window);
    g_assert_cmpuint(stored_runs(path)->len, ==, 1);
}

static void test_discard(void)
{
    PlenumWindow *window = open_window(new_project("day.plenum"));
    edit_first_row(window, 11);
    wait_until_idle(window);
    close_and_answer(window, "Save Changes?", "Discard");
}

static void test_plan(void)
{
    const char *path = new_project("day.plenum");
    PlenumWindow *window = open_window(path);
    activate(window, "win.optimize");
    wait_until_idle(window);
    driver_keys("ctrl+w");
    answer("Keep the Plan?", "Keep");
    g_object_add_weak_pointer(G_OBJECT(window), (gpointer *)&window);
    answer("Save Changes?", "Save");
    wait_until(!window);
    g_autoptr(PlenumCase) saved = plenum_file_load(path, NULL, NULL);
    g_assert_cmpint(plenum_case_find_scenario(saved, "optimized"), ==, 1);
}

static PlenumTable *type_faulty_row(PlenumWindow *window)
{
    wait_until_idle(window);
    driver_keys("alt+3 alt+1 Insert");
    driver_type("3:00\tnowhere\tinflow\t5\n");
    PlenumTable *table = PLENUM_TABLE(gtk_stack_get_visible_child(window->tables));
    g_assert_cmpuint(plenum_table_count_faulty(table), ==, 1);
    return table;
}

static void test_faulty_row(void)
{
    PlenumWindow *window = open_window(scratch_copy("two.json", example("one-regulator.json")));
    type_faulty_row(window);
    activate(window, "win.scenario(1)");
    driver_keys("alt+5 ctrl+w");
    answer("1 row of a table has a fault", "Show");
    g_assert_cmpstr(scenario_name(window), ==, "stress test");
    assert_contains(shown(window), "|nowhere|");

    /* Agreeing to drop the row holds only for that attempt to close. */
    edit_first_row(window, 11);
    driver_keys("ctrl+w");
    answer("Discard Unfinished Rows?", "Discard");
    answer("Save Changes?", "Cancel");
    activate(window, "win.save");
    wait_until_idle(window);
    close_and_answer(window, "Discard Unfinished Rows?", "Discard");
}

static void test_faulty_row_follows_its_scenario(void)
{
    PlenumWindow *window = open_window(example("one-regulator.json"));
    activate(window, "win.scenario(1)");
    PlenumTable *table = type_faulty_row(window);
    activate(window, "win.rename-scenario");
    wait_for_window(ADW_TYPE_MESSAGE_DIALOG, NULL);
    driver_type("other");
    answer("Rename Scenario", "Rename");
    activate(window, "win.scenario(0)");
    activate(window, "win.delete-scenario");
    assert_contains(shown(window), "|nowhere|");

    activate(window, "win.undo");
    g_assert_null(strstr(shown(window), "|nowhere|"));
    g_assert_cmpuint(plenum_table_count_faulty(table), ==, 1);
}

static void test_day_outlives_its_document(void)
{
    g_autoptr(PlenumWindow) window = g_object_ref(open_window(new_project("day.plenum")));
    activate(window, "win.play-exercise");
    GtkWidget *desk = wait_for_window(PLENUM_TYPE_DESK, NULL);
    gtk_window_close(GTK_WINDOW(window));
    wait_until(driver_find(desk, "rg.q_max"));
    driver_focus(desk);
    driver_keys("ctrl+s");
    choose_file(scratch_path("played"), NULL);
    g_autoptr(PlenumCase) saved = plenum_file_load(scratch_path("played.plenum"), NULL, NULL);
    g_assert_cmpint(plenum_case_find_scenario(saved, "played day"), >, 0);
}

static GtkWidget *play_a_change(PlenumWindow *window)
{
    activate(window, "win.play-exercise");
    GtkWidget *desk = wait_for_window(PLENUM_TYPE_DESK, NULL);
    driver_wait_for_text(desk, "|At 00:00|");
    driver_click_on(desk, "rg.p_in_min");
    driver_keys("ctrl+a 4 7 Return F7");
    driver_wait_for_text(desk, "|00:15:00|");
    return desk;
}

static guint count_questions(void)
{
    guint count = 0;
    g_autoptr(GList) windows = gtk_window_list_toplevels();
    for (GList *link = windows; link; link = link->next)
        count += ADW_IS_MESSAGE_DIALOG(link->data) && gtk_widget_get_visible(link->data);
    return count;
}

static void test_quitting_asks_in_turn(void)
{
    g_autoptr(PlenumWindow) window = g_object_ref(open_window(new_project("day.plenum")));
    play_a_change(window);
    activate(window, "app.quit");
    g_assert_cmpuint(count_questions(), ==, 1);
    answer("Keep This Day?", "Keep");
    answer("Save Changes?", "Cancel");

    /* Cancelling has called the quitting off. */
    gtk_window_close(GTK_WINDOW(open_start_page()));
    wait_until_idle(window);
    driver_settle(GTK_WIDGET(window));
    g_assert_cmpuint(count_questions(), ==, 0);
}

static void test_discarding_covers_only_what_was_asked(void)
{
    PlenumWindow *window = open_window(scratch_copy("day.json", fixture(REGULATOR_CASE)));
    activate(window, "win.simulate");
    wait_until_idle(window);
    GtkWidget *desk = play_a_change(window);
    gtk_window_close(GTK_WINDOW(window));
    wait_for_window(ADW_TYPE_MESSAGE_DIALOG, NULL);
    driver_focus(desk);
    driver_keys("ctrl+s");
    wait_until(plenum_document_is_modified(window->document));
    answer("Save the Runs?", "Discard");
    answer("Save Changes?", "Cancel");
}

static void test_day_of_a_renamed_station(void)
{
    PlenumWindow *window = open_window(new_project("day.plenum"));
    GtkWidget *desk = play_a_change(window);
    driver_keys("shift+F7");
    driver_wait_for_text(desk, "took back 1 change");
    driver_keys("ctrl+z");
    driver_wait_for_text(desk, "|00:15:00|");

    PlenumCase *draft;
    plenum_view_state_begin_edit(window->state, "Rename", &draft);
    plenum_edit_rename(draft, "rg", "gate", NULL);
    plenum_view_state_commit(window->state);
    driver_keys("ctrl+s");
    PlenumWindow *other = PLENUM_WINDOW(wait_for_window(PLENUM_TYPE_WINDOW, window));
    wait_until_idle(other);
    g_assert_cmpstr(scenario_name(other), ==, "played day");
    g_assert_cmpfloat(plenum_view_state_time_reached(other->state), ==, 43200);
}

void add_unsaved_tests(void)
{
    g_test_add_func("/unsaved/runs-of-a-case", test_runs_of_a_case);
    g_test_add_func("/unsaved/saving-leads-on-to-runs", test_saving_a_case_leads_on_to_its_runs);
    g_test_add_func("/unsaved/closing-waits-for-a-run", test_closing_waits_for_a_run);
    g_test_add_func("/unsaved/discard", test_discard);
    g_test_add_func("/unsaved/quitting-asks-in-turn", test_quitting_asks_in_turn);
    g_test_add_func("/unsaved/discarding-covers-only-what-was-asked",
                    test_discarding_covers_only_what_was_asked);
    g_test_add_func("/unsaved/day-of-a-renamed-station", test_day_of_a_renamed_station);
    g_test_add_func("/unsaved/plan", test_plan);
    g_test_add_func("/unsaved/faulty-row", test_faulty_row);
    g_test_add_func("/unsaved/faulty-row-follows-scenario", test_faulty_row_follows_its_scenario);
    g_test_add_func("/unsaved/day-outlives-its-document", test_day_outlives_its_document);
}
