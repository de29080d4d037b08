#include "application.h"
#include "canvas.h"
#include "choose.h"
#include "desk-private.h"
#include "formats/file.h"
#include "pages/pdf-text.h"
#include "simulate/run.h"
#include "support/build.h"
#include "training/lessons.h"
#include "training/score.h"
#include "workbench.h"

static PlenumCase *load(const char *name)
{
    const char *path = g_test_get_filename(G_TEST_DIST, "..", "data", "lessons", name, NULL);
    PlenumCase *lesson = plenum_lesson_load(path, NULL);
    g_assert_nonnull(lesson);
    return lesson;
}

static GtkWidget *open_desk(const PlenumCase *input, const PlenumUnits *units)
{
    PlenumDesk *desk = plenum_desk_open(NULL, input, plenum_case_scenario(input, 0), units);
    driver_present(GTK_WINDOW(desk));
    return GTK_WIDGET(desk);
}

static PlenumViewState *wait_for_start(GtkWidget *desk)
{
    GtkWidget *canvas = driver_find_type(desk, PLENUM_TYPE_CANVAS);
    PlenumViewState *state = plenum_view_get_state(PLENUM_VIEW(canvas));
    wait_until(plenum_view_state_sample(state));
    return state;
}

/* In steps of a quarter of an hour. */
static void advance(PlenumViewState *state, int steps)
{
    double goal = plenum_view_state_time_reached(state) + 900 * steps;
    driver_xdotool("key --repeat %d %s", ABS(steps), steps > 0 ? "F7" : "shift+F7");
    wait_until(plenum_view_state_time_reached(state) == goal);
}

static void enter(GtkWidget *desk, const char *setting, const char *text)
{
    driver_click_on(desk, setting);
    driver_keys("ctrl+a BackSpace");
    if (*text)
        driver_type(text);
    driver_keys("Return");
}

static const char *text_in(GtkWidget *desk, const char *setting)
{
    return gtk_editable_get_text(GTK_EDITABLE(driver_find(desk, setting)));
}

static void wait_until_freed(const gpointer *weak)
{
    wait_until(!*weak);
}

static void screenshots(GtkWidget *desk, const char *name)
{
    if (!g_getenv("PLENUM_SCREENSHOTS"))
        return;
    g_autofree char *dark = g_strconcat(name, "-dark", NULL);
    driver_screenshot(desk, name);
    adw_style_manager_set_color_scheme(adw_style_manager_get_default(),
                                       ADW_COLOR_SCHEME_FORCE_DARK);
    driver_screenshot(desk, dark);
    adw_style_manager_set_color_scheme(adw_style_manager_get_default(), ADW_COLOR_SCHEME_DEFAULT);
}

static void test_lesson(void)
{
    PlenumWindow *start = open_start_page();
    driver_click_on(GTK_WIDGET(start), "win.play-lesson");
    GtkWidget *desk = wait_for_window(PLENUM_TYPE_DESK, NULL);
    PlenumViewState *state = wait_for_start(desk);
    driver_wait_for_text(desk, "Keep the town’s pressure");

    /* Doing nothing, at top speed, ends in an alarm that stops the clock. */
    choose(driver_find(desk, "Speed of the Clock"), "3600×");
    driver_click_on(desk, "Start the Clock");
    driver_wait_for_text(desk, "Alarm: “town” is outside its limits");
    g_assert_nonnull(driver_find(desk, "Start the Clock"));
    g_assert_nonnull(driver_find(desk, "Broken"));
    screenshots(desk, "desk-alarm");
    driver_keys("F10");
    driver_wait_for_text(desk, "Start Over");
    driver_keys("s");
    leave_popover(desk);
    driver_wait_for_text(desk, "|00:00:00|Within limits|");
    g_assert_null(strstr(driver_shown(desk), "Alarm: "));

    advance(state, 8);
    enter(desk, "station.q_max", "2,8");
    advance(state, 1);
    driver_wait_for_text(desk, "Holding the flow at 2.8 kg/s");
    advance(state, -1);
    g_assert_cmpstr(text_in(desk, "station.q_max"), ==, "20");
    enter(desk, "station.q_max", "28");
    advance(state, 17);
    enter(desk, "station.q_max", "14");
    advance(state, 4);
    screenshots(desk, "desk");

    driver_click_on(desk, "Start the Clock");
    driver_wait_for_text(desk, "Passed: every limit was kept.");
    driver_wait_for_text(desk, "The simulator has verified its plan.");
    driver_wait_for_text(desk, "|Minutes outside limits|0|0|Changes|2|");
    screenshots(desk, "debrief");

    driver_click_on(desk, "debrief.export");
    const char *path = scratch_path("debrief.pdf");
    choose_file(path, NULL);
    driver_wait_for_text(desk, "The debrief is exported");
    const char *text = pdf_text(path);
    assert_contains(text, "Your day 0 2 The optimizer’s plan 0");
    assert_contains(text, "06:15 station maximum flow 28.0 kg/s 14.0 kg/s");

    driver_click_on(desk, "desk.keep");
    PlenumViewState *kept = PLENUM_WINDOW(wait_for_window(PLENUM_TYPE_WINDOW, start))->state;
    g_assert_cmpstr(plenum_view_state_scenario(kept)->name, ==, "played day");
    g_autoptr(PlenumResult) batch =
        plenum_simulate(plenum_view_state_case(kept), plenum_view_state_scenario(kept), NULL, NULL);
    for (int time = 0; time <= 43200; time += 1800)
        g_assert_cmpfloat_with_epsilon(pressure_at(plenum_view_state_result(state), "town", time),
                                       pressure_at(batch, "town", time), 0.01);

    driver_focus(desk);
    g_object_add_weak_pointer(G_OBJECT(state), (gpointer *)&state);
    driver_keys("ctrl+w");
    wait_until_freed((gpointer *)&state);
}

static gboolean shows_hidden_rows(PlenumResult *result, PlenumViewState *state)
{
    const GArray *timelines[] = {plenum_view_state_scenario(state)->timeline,
                                 plenum_case_scenario(plenum_result_input(result), 0)->timeline};
    for (guint t = 0; t < G_N_ELEMENTS(timelines); t++)
        for (guint i = 0; i < timelines[t]->len; i++)
            if (g_array_index(timelines[t], PlenumRow, i).hidden)
                return TRUE;
    return FALSE;
}

static void test_trip(void)
{
    g_autoptr(PlenumCase) lesson = load("6-compressor-trip.json");
    GtkWidget *desk = open_desk(lesson, NULL);
    PlenumViewState *state = wait_for_start(desk);
    driver_click_on(desk, "Timeline");
    advance(state, 7);
    g_assert_false(shows_hidden_rows(plenum_view_state_result(state), state));
    g_assert_null(strstr(driver_shown(desk), "|08:00|compressor|"));
    advance(state, 2);
    driver_wait_for_text(desk, "|02:00|compressor|");
    g_assert_null(strstr(driver_shown(desk), "|08:00|compressor|"));

    choose(driver_find(desk, "Mode of compressor"), "follows targets");
    driver_wait_for_text(desk, "A disturbance is acting on “compressor”");
    driver_wait_for_text(driver_find(desk, "Mode of compressor"), "closed");
    enter(desk, "withdrawal.q_max", "much");
    driver_wait_for_text(desk, "“much”");
    enter(desk, "withdrawal.q_max", "17.5");
    choose(driver_find(desk, "Mode of bypass"), "open");
    advance(state, 1);
    g_assert_cmpfloat(flow_at(plenum_view_state_result(state), "bypass", 9000), <, 0);
    screenshots(desk, "desk-trip");

    plenum_view_state_select(state, "city");
    g_assert_null(driver_find(desk, "city.inflow"));
    driver_click_on(desk, "desk.finish");
    driver_wait_for_text(desk, "Not passed");
    driver_wait_for_text(desk, "|Plots of|bypass|");
    driver_click_on(desk, "Model Answer");
    driver_wait_for_text(desk, "After a trip, first slow the fall");
    driver_wait_for_text(desk, "The simulator has verified its plan.");
    driver_screenshot(desk, "debrief-trip");

    g_object_add_weak_pointer(G_OBJECT(desk), (gpointer *)&desk);
    driver_keys("ctrl+w");
    answer("Keep This Day?", "Keep");
    const char *path = scratch_path("day.plenum");
    choose_file(path, NULL);
    wait_until_freed((gpointer *)&desk);
    g_autoptr(PlenumCase) saved = plenum_file_load(path, NULL, NULL);
    g_autoptr(PlenumResult) day =
        plenum_simulate(saved, plenum_case_scenario(saved, 2), NULL, NULL);
    g_assert_cmpuint(plenum_score(plenum_case_scenario(saved, 0), day).changes, ==, 2);
}

static void test_plain_scenario(void)
{
    g_autoptr(PlenumCase) input = build_station(PLENUM_ARC_REGULATOR);
    plenum_network_add_node(input->network, "<b>");
    build_pipe(input, "p3", "town", "<b>");
    build_row(input, 0, "<b>", PLENUM_QUANTITY_INFLOW, -10);
    build_row(input, 0, "e", PLENUM_QUANTITY_P_OUT_MAX, 41.01325);
    GtkWidget *desk = open_desk(input, &(PlenumUnits){PLENUM_PRESSURE_BARG});
    PlenumViewState *state = wait_for_start(desk);
    g_assert_cmpstr(text_in(desk, "e.p_out_max"), ==, "40");

    /* At the slowest speed, the state follows second by second. */
    choose(driver_find(desk, "Speed of the Clock"), "1×");
    enter(desk, "e.p_out_max", "");
    driver_keys("F5");
    wait_until(plenum_view_state_time(state) >= 2);
    driver_keys("F5");
    g_assert_cmpint(status_at(plenum_view_state_result(state), "e", 1e9).state, ==,
                    PLENUM_STATE_OPEN);

    driver_click_on(desk, "Add a Setting");
    driver_wait_for_text(desk, "q_max · maximum flow");
    driver_keys("Down Down Down Down Return");
    leave_popover(desk);
    driver_keys("0 Return");
    plenum_view_state_select(state, "<b>");
    enter(desk, "<b>.inflow", "-40");
    driver_xdotool("key --repeat 8 F7");
    driver_wait_for_text(desk, "The pressure at “<b>” falls to nothing");
    driver_screenshot(desk, "desk-plain");
    driver_click_on(desk, "Rewind an Hour");
    driver_wait_for_text(desk, "|00:00:00|");
    g_assert_cmpstr(text_in(desk, "<b>.inflow"), ==, "-10");
    driver_click_on(desk, "desk.finish");
    driver_wait_for_text(desk, "Passed");
}

static void test_played_day_is_not_lost(void)
{
    g_autoptr(PlenumCase) lesson = load("1-linepack.json");
    GtkWidget *desk = open_desk(lesson, NULL);
    PlenumViewState *state = wait_for_start(desk);
    advance(state, 4);
    enter(desk, "station.q_max", "28");
    advance(state, 2);
    enter(desk, "station.q_max", "21");
    advance(state, 1);
    double pressure = pressure_at(plenum_view_state_result(state), "town", 6300);

    advance(state, -4);
    driver_wait_for_text(desk, "Rewinding took back 2 changes");
    g_assert_cmpstr(text_in(desk, "station.q_max"), ==, "20");
    driver_click_on(desk, "Undo");
    wait_until(plenum_view_state_time_reached(state) == 6300);
    g_assert_cmpfloat_with_epsilon(pressure_at(plenum_view_state_result(state), "town", 6300),
                                   pressure, 0.01);

    activate(desk, "desk.start-over");
    answer("Keep This Day?", "Cancel");
    g_assert_cmpfloat(plenum_view_state_time_reached(state), ==, 6300);
    activate(desk, "desk.start-over");
    answer("Keep This Day?", "Keep");
    choose_file(scratch_path("day.plenum"), NULL);
    wait_until(plenum_view_state_time_reached(state) == 0);
    g_autoptr(PlenumCase) saved = plenum_file_load(scratch_path("day.plenum"), NULL, NULL);
    g_assert_cmpint(plenum_case_find_scenario(saved, "played day"), >, 0);

    enter(desk, "station.q_max", "25");
    advance(state, 1);
    close_and_answer(desk, "Keep This Day?", "Discard");
}

static void note_changes(guint *n_changes, const PlenumScenario *played)
{
    *n_changes = plenum_scenario_count_changes(played);
}

/* Each of these commands comes before the last has been carried out. */
static void test_hasty_commands(void)
{
    g_autoptr(PlenumCase) lesson = load("1-linepack.json");
    GtkWidget *widget = open_desk(lesson, NULL);
    PlenumViewState *state = wait_for_start(widget);
    PlenumLiveRun *run = PLENUM_DESK(widget)->run;
    PlenumRow row = {.element = "station", .quantity = PLENUM_QUANTITY_Q_MAX, .value = 28};
    guint n_changes = 0;
    g_signal_connect_swapped(widget, "recorded", G_CALLBACK(note_changes), &n_changes);
    plenum_live_run_move(run, 2105);
    plenum_live_run_set(run, &row);
    plenum_live_run_move(run, 900);
    row.value = 21;
    plenum_live_run_set(run, &row);
    plenum_live_run_move(run, 595);
    activate(widget, "desk.keep");
    wait_until(n_changes);
    g_assert_cmpuint(n_changes, ==, 2);

    advance(state, -1);
    plenum_live_run_move(run, -900);
    plenum_live_run_undo_rewind(run);
    wait_until(!plenum_live_run_is_busy(run));
    advance(state, 3);
    activate(widget, "desk.undo-rewind");
    wait_until(!plenum_live_run_is_busy(run));
    g_assert_cmpfloat(plenum_view_state_time_reached(state), ==, 3600);
    g_autoptr(GArray) changes = plenum_score_list_changes(
        plenum_case_scenario(lesson, 0), plenum_result_input(plenum_view_state_result(state)));
    g_assert_cmpuint(changes->len, ==, 2);
    g_assert_cmpfloat(g_array_index(changes, PlenumRow, 0).time, ==, 2105);
}

static void test_refusal(void)
{
    g_autoptr(PlenumCase) input = build_station(PLENUM_ARC_REGULATOR);
    build_row(input, 0, "<i>", PLENUM_QUANTITY_INFLOW, -10);
    GtkWidget *desk = open_desk(input, NULL);
    driver_keys("F5 F7 ctrl+s ctrl+d");
    driver_wait_for_text(desk, "This Scenario Cannot Run");
    driver_wait_for_text(desk, "<i>");
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    g_test_add_func("/desk/lesson", test_lesson);
    g_test_add_func("/desk/trip", test_trip);
    g_test_add_func("/desk/plain-scenario", test_plain_scenario);
    g_test_add_func("/desk/played-day-is-not-lost", test_played_day_is_not_lost);
    g_test_add_func("/desk/hasty-commands", test_hasty_commands);
    g_test_add_func("/desk/refusal", test_refusal);
    g_autoptr(GApplication) application = plenum_application_new();
    g_assert_true(g_application_register(application, NULL, NULL));
    return g_test_run();
}
