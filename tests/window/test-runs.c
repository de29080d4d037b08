/* The list of runs. */
#include "workbench.h"

#include "document-private.h"

#include <glib/gstdio.h>
#include <math.h>

static PlenumWindow *open_with_run(const char *path)
{
    PlenumWindow *window = open_window(path);
    activate(window, "win.show-table::runs");
    activate(window, "win.simulate");
    wait_until_idle(window);
    return window;
}

static void test_every_scenario_is_stored(void)
{
    const char *path = scratch_path("two.plenum");
    g_autoptr(PlenumCase) input = plenum_file_load(fixture(REGULATOR_CASE), NULL, NULL);
    PlenumScenario *strict = plenum_scenario_copy(plenum_case_scenario(input, 0));
    PlenumLimit limit = {g_intern_string("n_out"), PLENUM_LIMIT_PRESSURE, 0, NAN, 90, NAN};
    g_array_append_val(strict->limits, limit);
    g_free(strict->name);
    strict->name = g_strdup("<strict>");
    g_ptr_array_add(input->scenarios, strict);
    g_assert_true(plenum_file_save(input, path, NULL));
    const char *before = fingerprint(path);

    PlenumWindow *window = open_window(path);
    activate(window, "win.scenario(1)");
    assert_contains(shown(window), "|Alarms (1)|");
    g_assert_cmpstr(fingerprint(path), ==, before);
    activate(window, "win.simulate-all");
    assert_contains(shown(window), "|Run 2 · <strict>|");
    g_assert_cmpuint(stored_runs(path)->len, ==, 2);
    g_assert_cmpuint(g_array_index(stored_runs(path), PlenumRunInfo, 1).n_alarms, ==, 1);

    run_terminal("simulate", path);
    driver_wait_for_text(GTK_WIDGET(window), "|Run 3 · ");
    g_assert_false(plenum_document_is_outdated(window->document));
}

/* As through the portal, no monitor sees a write by another name. */
static void test_unwatched_file_is_checked_on_return(void)
{
    const char *path = new_project("runs.plenum"), *folder = scratch_path("other");
    g_assert_no_errno(g_mkdir(folder, 0700));
    const char *twin = scratch_path("other/twin.plenum");
    g_assert_no_errno(link(path, twin));
    PlenumWindow *window = open_window(path);
    activate(window, "win.show-table::runs");
    open_start_page();
    wait_until(!window->document->check_timer && !plenum_work_pending());
    run_terminal("simulate", twin);
    driver_focus(GTK_WIDGET(window));
    driver_wait_for_text(GTK_WIDGET(window), "|Run 1 · ");
    g_assert_no_errno(g_remove(twin));
}

static void test_stale_overlaid_and_deleted(void)
{
    const char *path = new_project("runs.plenum");
    PlenumWindow *window = open_with_run(path);
    g_assert_null(strstr(shown(window), "|Input changed|"));
    edit_first_row(window, 10.2);
    assert_contains(shown(window), "|Input changed|");

    driver_click_on(GTK_WIDGET(window->runs), "Compare");
    assert_contains(shown(window), "|Overlaid|");
    g_assert_cmpint(plenum_plots_kind(window->plots), ==, PLENUM_PLOT_ERRORS);
    g_assert_cmpstr(plenum_view_state_overlay_name(window->state), ==, "Run 1");
    driver_click_on(GTK_WIDGET(window->runs), "Overlay");
    g_assert_null(plenum_view_state_overlay(window->state));

    driver_click_on(GTK_WIDGET(window->runs), "Show");
    assert_contains(shown(window), "|Shown|");
    g_assert_true(plenum_view_state_result_is_stale(window->state));
    activate(window, "win.undo");
    g_assert_null(strstr(shown(window), "|Input changed|"));

    driver_click_on(GTK_WIDGET(window->runs), "Delete Run");
    answer("“Run 1”", "Delete");
    assert_contains(shown(window), "|No Runs|");
    g_assert_cmpuint(stored_runs(path)->len, ==, 0);
}

static void test_continue(void)
{
    PlenumWindow *window = open_with_run(new_project("continue.plenum"));
    activate(window->runs, "runs.show");
    wait_until_idle(window);
    plenum_view_state_set_time(window->state, 10800);
    double pressure = plenum_view_state_sample(window->state)->pressure[0];
    g_assert_cmpfloat(fabs(pressure - 50), >, 0.1);
    activate(window->runs, "runs.continue");
    wait_until_idle(window);
    g_assert_cmpuint(plenum_view_state_scenario_index(window->state), ==, 1);
    g_assert_cmpfloat_with_epsilon(
        plenum_result_sample(plenum_view_state_result(window->state), 0)->pressure[0], pressure,
        0.01);

    activate(window->runs, "runs.restore");
    g_assert_cmpuint(plenum_view_state_scenario_index(window->state), ==, 2);
    g_assert_cmpfloat(plenum_view_state_scenario(window->state)->horizon, ==, 43200);
}

static void test_runs_go_with_save_as(void)
{
    PlenumWindow *window = open_with_run(new_project("case.json"));
    assert_contains(shown(window), "Not stored in a project");
    for (int i = 0; i < 2; i++) {
        const char *path = scratch_path(i ? "second.plenum" : "first.plenum");
        activate(window, "win.save-as");
        choose_file(path, NULL);
        assert_contains(shown(window), "|Run 1 · ");
        g_assert_cmpuint(stored_runs(path)->len, ==, 1);
    }
}

void add_runs_tests(void)
{
    g_test_add_func("/runs/unwatched-file", test_unwatched_file_is_checked_on_return);
    g_test_add_func("/runs/every-scenario-is-stored", test_every_scenario_is_stored);
    g_test_add_func("/runs/stale-overlaid-and-deleted", test_stale_overlaid_and_deleted);
    g_test_add_func("/runs/continue", test_continue);
    g_test_add_func("/runs/go-with-save-as", test_runs_go_with_save_as);
}
