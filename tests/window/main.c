/* Runs the real window. It waits for conditions, never for a length of time. */
#include "application.h"
#include "workbench.h"

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    add_simulation_tests();
    add_document_tests();
    add_runs_tests();
    add_exchange_tests();
    add_journey_tests();
    add_tour_tests();
    add_unsaved_tests();
    add_focus_tests();
    add_view_tests();

    g_autoptr(GApplication) application = plenum_application_new();
    g_assert_true(g_application_register(application, NULL, NULL));
    return g_test_run();
}
