/* Imports and exports. */
#include "workbench.h"

#include "import-dialog.h"

static void test_import_network(void)
{
    PlenumWindow *window = open_start_page();
    driver_click_on(GTK_WIDGET(window), "Import…");
    GtkWidget *dialog = wait_for_window(PLENUM_TYPE_IMPORT_DIALOG, NULL);
    driver_click_on(dialog, "import.network");
    choose_file(fixture("import/samples/valley.net"), NULL);
    driver_click_on(dialog, "import.nomination");
    choose_file(fixture("import/samples/valley.scn"), NULL);
    driver_screenshot(dialog, "import");
    driver_click_on(dialog, "Import");
    assert_contains(shown(window), "|Imported with notes|");
    g_assert_true(plenum_document_is_modified(window->document));
    g_assert_cmpfloat(plenum_view_state_time_reached(window->state), ==, 86400);
}

static void test_import_can_be_cancelled(void)
{
    PlenumWindow *window = plenum_window_load(open_start_page(), PLENUM_ORIGIN_IMPORT,
                                              fixture("import/samples/valley.net"), NULL);
    g_signal_emit_by_name(driver_find_type(GTK_WIDGET(window->loading_page), GTK_TYPE_BUTTON),
                          "clicked");
    assert_contains(shown(window), "|Examples|");
    g_assert_null(window->document);
}

static void test_import_timeline(void)
{
    PlenumWindow *window = open_window(fixture(REGULATOR_CASE));
    guint count = plenum_view_state_scenario(window->state)->timeline->len;
    const char *table = scratch_write("day.csv",
                                      "time;element;quantity;value\n"
                                      "31.01.2026 06:00;n_in;inflow;10,5\n"
                                      "31.01.2026 06:45;n_in;inflow;9,5\n",
                                      -1);
    for (int replaces = 0; replaces < 2; replaces++) {
        activate(window, "win.import-timeline");
        choose_file(table, NULL);
        GtkWidget *dialog = wait_for_window(ADW_TYPE_MESSAGE_DIALOG, NULL);
        driver_click(driver_find_type(dialog, ADW_TYPE_ENTRY_ROW));
        driver_type("2026-01-31 06:00");
        driver_screenshot(dialog, "timeline-import");
        answer("day.csv", "Try Again");
        answer("Import 2 Rows?", replaces ? "Replace" : "Add");
        const GArray *rows = plenum_view_state_scenario(window->state)->timeline;
        g_assert_cmpuint(rows->len, ==, replaces ? 2 : count + 1);
        g_assert_cmpfloat(g_array_index(rows, PlenumRow, rows->len - 1).time, ==, 2700);
        g_assert_cmpfloat(g_array_index(rows, PlenumRow, rows->len - 1).value, ==, 9.5);
        activate(window, "win.undo");
    }
}

static void export(PlenumWindow *window, const char *name)
{
    g_autofree char *action = g_strconcat("win.export::", name, NULL);
    activate(window, action);
    choose_file(scratch_path(name), NULL);
    wait_until_idle(window);
}

static void test_exports(void)
{
    static const struct {
        const char *name, *part;
    } files[] = {
        {"results.csv", "n_in.pressure [barg]"},
        {"results.xlsx", "PK"},
        {"timeline.csv", "barg"},
        {"network.png", "PNG"},
        {"plots.svg", "<svg"},
        {"report.pdf", "%PDF"},
        {"case.json", "plenum-case"},
        {"program.lp", "Subject To"},
    };
    PlenumWindow *window = open_window(fixture(REGULATOR_CASE));
    g_settings_set_string(window->settings, "pressure-unit", "barg");
    wait_until_idle(window);
    for (guint i = 0; i < G_N_ELEMENTS(files); i++) {
        export(window, files[i].name);
        assert_contains(text_of_file(scratch_path(files[i].name)), files[i].part);
    }
}

static void test_export_needs_results(void)
{
    PlenumWindow *window = open_start_page();
    activate(window, "win.new");
    activate(window, "win.export::report.pdf");
    assert_contains(shown(window), "no results to export");
}

void add_exchange_tests(void)
{
    g_test_add_func("/exchange/import-network", test_import_network);
    g_test_add_func("/exchange/import-can-be-cancelled", test_import_can_be_cancelled);
    g_test_add_func("/exchange/import-timeline", test_import_timeline);
    g_test_add_func("/exchange/exports", test_exports);
    g_test_add_func("/exchange/export-needs-results", test_export_needs_results);
}
