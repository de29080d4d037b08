#include "choose.h"
#include "driver.h"
#include "exercise-editor.h"
#include "support/build.h"
#include "training/exercise.h"

/* Focusing a widget scrolls the page to it. */
static GtkWidget *reach(GtkWidget *root, const char *text)
{
    wait_until(driver_find(root, text));
    GtkWidget *widget = driver_find(root, text);
    if (!gtk_widget_grab_focus(widget))
        gtk_widget_child_focus(widget, GTK_DIR_TAB_FORWARD);
    driver_settle(widget);
    return widget;
}

static void click_on(GtkWidget *root, const char *text)
{
    driver_click(reach(root, text));
}

static void fill_in(GtkWidget *root, const char *title, const char *text)
{
    click_on(root, title);
    driver_keys("ctrl+a");
    driver_type(text);
}

static void test_making_an_exercise(void)
{
    PlenumCase *input = build_station(PLENUM_ARC_REGULATOR);
    build_row(input, 0, "town", PLENUM_QUANTITY_INFLOW, -10);
    build_row(input, 0, "e", PLENUM_QUANTITY_P_OUT_MAX, 40);
    g_autoptr(PlenumEditor) editor = plenum_editor_new(input);
    g_autoptr(PlenumViewState) state = g_object_new(PLENUM_TYPE_VIEW_STATE, NULL);
    plenum_view_state_set_editor(state, editor);
    GtkWidget *view = g_object_new(PLENUM_TYPE_EXERCISE_EDITOR, "state", state, NULL);
    driver_show(view, 640, 720);

    fill_in(view, "briefing", "Keep <b> supplied.");
    g_assert_cmpstr(plenum_view_state_scenario(state)->exercise.briefing, ==, "Keep <b> supplied.");
    g_assert_false(plenum_exercise_permits(plenum_view_state_scenario(state), "e"));
    click_on(view, "exercise.add-control");
    g_assert_true(plenum_exercise_permits(plenum_view_state_scenario(state), "e"));
    driver_screenshot(view, "editor");

    fill_in(view, "from", "3:00");
    fill_in(view, "extra", "7,5");
    click_on(view, "disturbance.add");
    driver_wait_for_text(view, "must begin after 00:00 and before 02:00");
    fill_in(view, "from", "0:30");
    fill_in(view, "until", "1:15");
    click_on(view, "disturbance.add");
    driver_wait_for_text(view, "|00:30 · town|inflow: -17.5 kg/s|01:15 · town|inflow: -10.0 kg/s|");

    choose(reach(view, "kind"), "Trip");
    fill_in(view, "from", "1:30");
    driver_keys("Return");
    driver_wait_for_text(view, "|01:30 · e|mode: closed|");
    driver_screenshot(view, "editor-disturbances");
    g_autoptr(PlenumScenario) seen = plenum_exercise_as_seen(plenum_view_state_scenario(state), 0);
    g_assert_cmpuint(seen->timeline->len + 3, ==, plenum_view_state_scenario(state)->timeline->len);

    click_on(view, "exercise.remove-row");
    g_assert_null(driver_find(view, "00:30 · town"));
    click_on(view, "exercise.remove-control");
    g_assert_false(plenum_exercise_permits(plenum_view_state_scenario(state), "e"));

    guint steps = 0;
    for (; plenum_editor_undo_label(editor); steps++)
        plenum_editor_undo(editor);
    g_assert_cmpuint(steps, ==, 6);
    GtkTextView *briefing = GTK_TEXT_VIEW(driver_find(view, "briefing"));
    g_assert_cmpint(gtk_text_buffer_get_char_count(gtk_text_view_get_buffer(briefing)), ==, 0);
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    g_test_add_func("/exercise-editor/making-an-exercise", test_making_an_exercise);
    return g_test_run();
}
