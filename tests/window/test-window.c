/* Runs the real window and reads its labels. It waits for conditions, never for a length of time.
 */
#include "application.h"
#include "formats/file.h"
#include "store/project.h"
#include "support/scratch.h"
#include "window-private.h"

#include <math.h>

#define REGULATOR_CASE "cases/one-regulator.json"

static void collect_text(GtkWidget *widget, GString *text)
{
    if (GTK_IS_LABEL(widget))
        g_string_append_printf(text, "%s|", gtk_label_get_text(GTK_LABEL(widget)));
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        if (gtk_widget_get_mapped(child))
            collect_text(child, text);
}

static void wait_until_painted(PlenumWindow *window)
{
    GdkFrameClock *clock = gtk_widget_get_frame_clock(GTK_WIDGET(window));
    gint64 frame = gdk_frame_clock_get_frame_counter(clock);
    gtk_widget_queue_draw(GTK_WIDGET(window));
    while (gdk_frame_clock_get_frame_counter(clock) == frame)
        g_main_context_iteration(NULL, TRUE);
}

/* Every label on show, each followed by a bar. Freed at the end of the test. */
static const char *shown(PlenumWindow *window)
{
    GString *text = g_string_new(NULL);
    while (window->loading || window->job)
        g_main_context_iteration(NULL, TRUE);
    wait_until_painted(window);
    collect_text(GTK_WIDGET(window), text);
    g_test_queue_free(text->str);
    return g_string_free(text, FALSE);
}

static void close_window(gpointer window)
{
    g_object_add_weak_pointer(window, &window);
    gtk_window_destroy(window);
    while (window)
        g_main_context_iteration(NULL, TRUE);
}

static void load(PlenumWindow *window, const char *path)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);
    plenum_window_open(window, file);
    while (window->loading)
        g_main_context_iteration(NULL, TRUE);
}

static PlenumWindow *open_window(const char *path)
{
    PlenumWindow *window = plenum_window_new(GTK_APPLICATION(g_application_get_default()));
    g_test_queue_destroy(close_window, window);
    gtk_window_present(GTK_WINDOW(window));
    load(window, path);
    return window;
}

static const char *fixture(const char *name)
{
    return g_test_get_filename(G_TEST_DIST, name, NULL);
}

static PlenumWindow *open_variant(const char *old, const char *new)
{
    const char *text = replaced(text_of_file(fixture(REGULATOR_CASE)), old, new);
    return open_window(scratch_write("variant.json", text, -1));
}

static void activate(PlenumWindow *window, const char *action)
{
    g_assert_true(gtk_widget_activate_action(GTK_WIDGET(window), action, NULL));
}

static void test_explains_a_run(void)
{
    PlenumWindow *window = open_window(fixture(REGULATOR_CASE));
    const char *text = shown(window);
    assert_contains(text, "|Regulator rg|");
    assert_contains(text, "|At 12:00|");
    assert_contains(text, "|00:00|rg|p_in_min|48.0 bar|step|");
    g_assert_false(gtk_widget_get_visible(GTK_WIDGET(window->notice)));

    plenum_view_state_set_time(window->state, 1800);
    text = shown(window);
    assert_contains(text, "(maximum flow)");
    assert_contains(text, "|Flow|9.0 kg/s|");

    plenum_view_state_select(window->state, "n_out");
    assert_contains(shown(window), "|Inflow|-10.0 kg/s|");
    activate(window, "win.play");
    while (plenum_view_state_time(window->state) == 1800)
        g_main_context_iteration(NULL, TRUE);
    g_assert_cmpfloat(plenum_view_state_time(window->state), >, 1800);
}

static void test_project(void)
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

    PlenumWindow *window = open_window(path);
    assert_contains(shown(window), "|At 12:00|");
    activate(window, "win.simulate");
    assert_contains(shown(window), "|Stored as run 1|");
    gtk_drop_down_set_selected(window->scenarios, 1);
    assert_contains(shown(window), "|<strict>|");
    assert_contains(shown(window), "|Alarms (1)|");
    activate(window, "win.simulate");
    shown(window);

    g_autoptr(PlenumProject) project = plenum_project_open(path, NULL);
    g_autoptr(GArray) runs = plenum_project_list_runs(project, NULL);
    g_assert_cmpuint(runs->len, ==, 2);
    g_assert_cmpstr(g_array_index(runs, PlenumRunInfo, 1).scenario, ==, "<strict>");
}

static void test_failure_keeps_results(void)
{
    PlenumWindow *window = open_window(fixture("cases/awkward/supply-cut-off.json"));
    assert_contains(shown(window), "|The simulation stopped early|");
    assert_contains(gtk_label_get_text(window->notice_text), "town");
    g_assert_cmpfloat(plenum_view_state_time_reached(window->state), >, 0);
}

static void test_faulty_network(void)
{
    PlenumWindow *window = open_variant("\"to\": \"n_out\"", "\"to\": \"nowhere\"");
    assert_contains(shown(window), "|The simulation could not start|");
    assert_contains(gtk_label_get_text(window->notice_text), "nowhere");
}

static void test_bad_file_keeps_document(void)
{
    PlenumWindow *window = open_window(fixture(REGULATOR_CASE));
    assert_contains(shown(window), "|At 12:00|");
    load(window, scratch_write("broken.json", "{", -1));
    assert_contains(shown(window), "|The file could not be opened|");
    assert_contains(gtk_label_get_text(window->notice_text), "broken.json");
    assert_contains(shown(window), "|At 12:00|");
}

/* A year takes the worker far longer than it takes to get to Cancel. */
static void test_cancel(void)
{
    PlenumWindow *window = open_variant("43200", "31536000");
    activate(window, "win.cancel");
    assert_contains(shown(window), "|Simulation cancelled|");
    activate(window, "win.simulate");
    g_assert_nonnull(window->job);
}

int main(int argc, char **argv)
{
    /* Isolated folders hide the system's schemas and file types, so load those first. */
    g_settings_schema_source_get_default();
    g_free(g_content_type_guess("icon.png", NULL, 0, NULL));
    g_test_init(&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
    g_test_add_func("/window/explains-a-run", test_explains_a_run);
    g_test_add_func("/window/project", test_project);
    g_test_add_func("/window/failure-keeps-results", test_failure_keeps_results);
    g_test_add_func("/window/faulty-network", test_faulty_network);
    g_test_add_func("/window/bad-file-keeps-document", test_bad_file_keeps_document);
    g_test_add_func("/window/cancel", test_cancel);

    g_autoptr(GApplication) application = plenum_application_new();
    g_assert_true(g_application_register(application, NULL, NULL));
    return g_test_run();
}
