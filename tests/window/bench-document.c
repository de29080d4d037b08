/* The longest stall of the main loop while GasLib-4197 goes to and from files. See docs/window.md.
 */
#include "application.h"
#include "bench/window/turns.h"
#include "support/files.h"
#include "work.h"
#include "workbench.h"

/* With no limit of time, since the work may be slow on a busy machine. */
static void report(PlenumWindow *window, const char *name)
{
    while (window->loading || plenum_work_pending() || plenum_simulator_is_busy(window->simulator))
        g_main_context_iteration(NULL, TRUE);
    driver_settle(GTK_WIDGET(window));
    Turns turns = turns_so_far();
    g_print("# %-28s %6.1f ms (on the clock: %6.1f ms)\n", name, turns.longest.processor,
            turns.longest.wall);
    turns_start();
}

static void measure(void)
{
    g_autofree char *folder = shared_file("data/gaslib/GasLib-4197");
    if (!folder)
        return;
    const char *path = scratch_path("GasLib-4197.plenum");
    PlenumWindow *window = open_start_page();
    wait_until_idle(window);
    turns_start();
    plenum_window_load(window, PLENUM_ORIGIN_IMPORT, folder, NULL);
    report(window, "Importing, and a first run");
    plenum_document_save_async(window->document, path, NULL, NULL);
    report(window, "Saving");
    activate(window, "win.simulate");
    report(window, "Running and storing");
    edit_first_row(window, first_row(window) * 1.01);
    report(window, "An edit, its run and backup");
    activate(window, "win.show-table::runs");
    activate(window->runs, "runs.overlay");
    report(window, "Overlaying a stored run");
    g_assert_nonnull(plenum_view_state_overlay(window->state));
    gtk_window_destroy(GTK_WINDOW(window));

    window = open_start_page();
    wait_until_idle(window);
    turns_start();
    plenum_window_load(window, PLENUM_ORIGIN_FILE, path, NULL);
    report(window, "Opening, and a first run");
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    g_test_add_func("/document/gaslib-4197", measure);
    g_autoptr(GApplication) application = plenum_application_new();
    g_assert_true(g_application_register(application, NULL, NULL));
    return g_test_run();
}
