/* The real window under a German locale, which in-german.py provides. */
#include "application.h"
#include "formats/file.h"
#include "resources.h"
#include "workbench.h"

#include <locale.h>

static void test_decimal_commas(void)
{
    const char *path = scratch_path("case.json");
    run_terminal("convert", fixture(REGULATOR_CASE), path, NULL);
    PlenumWindow *window = open_window(path);
    assert_contains(shown(window), "|Fahrplan|");

    plenum_view_state_select(window->state, "pipe_l");
    driver_click_on(GTK_WIDGET(window->inspector), "id");
    GtkWidget *field = driver_find(GTK_WIDGET(window->inspector), "diameter");
    gtk_widget_child_focus(field, GTK_DIR_TAB_FORWARD);
    driver_keys("ctrl+a");
    driver_type("0,85\n");

    driver_click_on(GTK_WIDGET(window->tables), "Zeile hinzufügen");
    driver_settle(GTK_WIDGET(window));
    driver_type("1,5 h\trg\tp_out_min\t41,25\n");
    assert_contains(shown(window), "41,25");
    driver_screenshot(GTK_WIDGET(window), "german");

    activate(window, "win.save");
    wait_until_idle(window);
    g_autofree char *text = NULL;
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    assert_contains(text, "\"diameter\": 0.85");
    assert_contains(text, "{\"time\": 5400, \"element\": \"rg\", \"quantity\": \"p_out_min\", "
                          "\"value\": 41.25}");
}

int main(int argc, char **argv)
{
    plenum_i18n_init();
    driver_init(&argc, &argv);
    g_assert_cmpstr(localeconv()->decimal_point, ==, ",");
    g_test_add_func("/german/decimal-commas", test_decimal_commas);

    g_autoptr(GApplication) application = plenum_application_new();
    g_assert_true(g_application_register(application, NULL, NULL));
    return g_test_run();
}
