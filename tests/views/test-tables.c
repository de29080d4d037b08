/* The tables in a real window, with real keys and mouse. */
#include "driver.h"
#include "edit/operations.h"
#include "sample.h"
#include "support/scratch.h"
#include "tables.h"

#include <math.h>

#define REPORT_ROWS 18

typedef struct {
    PlenumViewState *state;
    GtkWidget *table;
} Bench;

static Bench show(GType type, PlenumViewState *state)
{
    Bench bench = {state, g_object_new(type, "state", state, NULL)};
    driver_show(bench.table, 520, 260);
    gtk_widget_grab_focus(bench.table);
    return bench;
}

static Bench show_timeline(void)
{
    return show(PLENUM_TYPE_TIMELINE_TABLE, sample_state(sample_case()));
}

static const PlenumScenario *scenario_of(Bench bench)
{
    return plenum_view_state_scenario(bench.state);
}

static double value_of(Bench bench, const char *element, PlenumQuantity quantity, double time)
{
    const PlenumRow *row = sample_row(bench.state, element, quantity, time);
    g_assert_nonnull(row);
    return row->value;
}

static void undo(Bench bench)
{
    g_assert_true(plenum_editor_undo(plenum_view_state_editor(bench.state)));
}

static void assert_unchanged(Bench bench)
{
    g_assert_false(plenum_editor_is_modified(plenum_view_state_editor(bench.state)));
}

static void paste(Bench bench, const char *text, const char *expected)
{
    if (text)
        gdk_clipboard_set_text(gtk_widget_get_clipboard(bench.table), text);
    driver_keys("ctrl+v");
    driver_wait_for_text(bench.table, expected);
}

static const char *copy(Bench bench)
{
    driver_keys("ctrl+c");
    g_auto(GValue) value = G_VALUE_INIT;
    g_value_init(&value, G_TYPE_STRING);
    g_assert_true(gdk_content_provider_get_value(
        gdk_clipboard_get_content(gtk_widget_get_clipboard(bench.table)), &value, NULL));
    char *text = g_value_dup_string(&value);
    g_test_queue_free(text);
    return text;
}

static void test_type_rows(void)
{
    PlenumCase *input = sample_case();
    g_array_set_size(plenum_case_scenario(input, 0)->timeline, 0);
    Bench bench = show(PLENUM_TYPE_TIMELINE_TABLE, sample_state(input));
    assert_contains(driver_shown(bench.table), "|The timeline is empty|");
    driver_click_on(bench.table, "Add Row");
    driver_type("6:30\trg\tq_max\t6,5\n");
    driver_keys("Insert");
    driver_type("1d 06:30\tN_IN\tpr\t50 barg\tr\t0\trg\t");
    driver_screenshot(bench.table, "table-suggestions");
    driver_type("m\tcl\n");
    assert_contains(driver_shown(bench.table),
                    "|00:00|rg|mode|closed|step|06:30|rg|q_max|6.5 kg/s|step|"
                    "1d 06:30|n_in|pressure|51.01 bar|ramp|");
    g_assert_cmpfloat(value_of(bench, "rg", PLENUM_QUANTITY_Q_MAX, 23400), ==, 6.5);
    g_assert_cmpfloat(value_of(bench, "n_in", PLENUM_QUANTITY_PRESSURE, 109800), ==, 51.01325);
    for (guint rows = 3; rows > 0; rows--) {
        g_assert_cmpuint(plenum_table_count(PLENUM_TABLE(bench.table)), ==, rows);
        undo(bench);
    }
    assert_unchanged(bench);

    driver_keys("Insert Escape");
    g_assert_cmpuint(plenum_table_count(PLENUM_TABLE(bench.table)), ==, 0);
}

static void test_edit_cells(void)
{
    Bench bench = show_timeline();
    driver_click_on(bench.table, "48.0 bar");
    driver_type("49\n");
    g_assert_cmpfloat(value_of(bench, "rg", PLENUM_QUANTITY_P_IN_MIN, 0), ==, 49);
    driver_keys("Down 5 6 Down o f f Return");
    g_assert_cmpfloat(value_of(bench, "rg", PLENUM_QUANTITY_P_OUT_MAX, 0), ==, 56);
    g_assert_true(isnan(value_of(bench, "rg", PLENUM_QUANTITY_P_IN_MAX, 0)));

    /* The cursor stays with a row that a new time moves. */
    driver_keys("Left Left Left");
    driver_type("11:00\t\t\t90\n");
    assert_contains(driver_shown(bench.table), "|11:00|rg|p_in_max|90.0 bar|");
    g_assert_cmpfloat(value_of(bench, "rg", PLENUM_QUANTITY_P_IN_MAX, 39600), ==, 90);
    wait_until(driver_find(bench.table, "90.0 bar"));

    driver_keys("Left Return Down Down Down Down Return");
    assert_contains(driver_shown(bench.table), "|11:00|rg|p_out_min|90.0 bar|");
    driver_keys("Right 7 Escape");
    g_assert_cmpfloat(value_of(bench, "rg", PLENUM_QUANTITY_P_OUT_MIN, 39600), ==, 90);
}

static void test_units(void)
{
    Bench bench = show_timeline();
    plenum_view_state_set_units(bench.state, PLENUM_PRESSURE_BARG, PLENUM_FLOW_1000_NM3_PER_H);
    driver_click_on(bench.table, "46.99 barg");
    driver_keys("Return");
    assert_contains(driver_shown(bench.table), "|46.98675|barg|");
    driver_screenshot(bench.table, "table-units");
    driver_keys("Return");
    assert_unchanged(bench);
    driver_type("47\n");
    g_assert_cmpfloat(value_of(bench, "rg", PLENUM_QUANTITY_P_IN_MIN, 0), ==, 48.01325);

    /* Another quantity keeps the number that was on show. */
    driver_keys("Left");
    driver_type("dp_min\n");
    g_assert_cmpfloat(value_of(bench, "rg", PLENUM_QUANTITY_DP_MIN, 0), ==, 47);
}

static void test_bad_cells(void)
{
    Bench bench = show_timeline();
    driver_click_on(bench.table, "48.0 bar");
    driver_type("4<b>8\n");
    GtkWidget *cell = driver_find(bench.table, "4<b>8");
    g_assert_true(gtk_widget_has_css_class(cell, "bad"));
    assert_contains(driver_shown(bench.table), "The row is in use as it was before.|");
    assert_unchanged(bench);
    driver_screenshot(bench.table, "table-bad-cell");

    /* The text outlasts scrolling, other edits, and a look at another scenario. */
    driver_keys("Home Delete End");
    assert_contains(driver_shown(bench.table),
                    "|What was typed in 1 marked row is not in use yet.|");
    PlenumCase *draft;
    plenum_view_state_begin_edit(bench.state, "", &draft);
    plenum_edit_duplicate_scenario(draft, 0, NULL);
    plenum_view_state_commit(bench.state);
    plenum_view_state_set_scenario_index(bench.state, 1);
    g_assert_null(strstr(driver_shown(bench.table), "marked row"));
    plenum_view_state_set_scenario_index(bench.state, 0);
    driver_keys("Home Down");
    driver_wait_for_text(bench.table, "|p_in_min|4<b>8|");
    driver_type("-1\n");
    assert_contains(driver_shown(bench.table), "|The value must not be below 0.0 bar.");
    driver_keys("Escape");
    assert_contains(driver_shown(bench.table), "|p_in_min|48.0 bar|");

    driver_keys("Left Left");
    driver_type("n_l\n");
    assert_contains(driver_shown(bench.table), "|n_l takes only these: inflow, pressure.");
    driver_keys("Right");
    driver_type("pressure\n");
    g_assert_cmpfloat(value_of(bench, "n_l", PLENUM_QUANTITY_PRESSURE, 0), ==, 48);
}

static void test_clash(void)
{
    Bench bench = show_timeline();
    driver_keys("Insert");
    driver_type("1:00\trg\tq_max\t3\n");
    assert_contains(driver_shown(bench.table), "|Another row sets q_max of rg at this time.");
    assert_unchanged(bench);
    driver_keys("Home Down Down Down Down Down Down Down Delete");
    assert_contains(driver_shown(bench.table), "|Press Enter to store the row as typed.|");
    driver_keys("Return");
    g_assert_cmpfloat(value_of(bench, "rg", PLENUM_QUANTITY_Q_MAX, 3600), ==, 3);
}

static void test_commands(void)
{
    Bench bench = show_timeline();
    driver_keys("End shift+Up ctrl+d");
    g_assert_cmpfloat(value_of(bench, "rg", PLENUM_QUANTITY_P_OUT_MIN, 28800), ==, 46.5);
    g_assert_cmpfloat(value_of(bench, "rg", PLENUM_QUANTITY_P_OUT_MIN, 30600), ==, 47.5);

    driver_keys("ctrl+t");
    driver_wait_for_text(bench.table, "|Earlier|");
    driver_type("-1:00\r");
    driver_wait_for_text(bench.table, "p_out_min at");
    driver_screenshot(bench.table, "table-shift");
    driver_keys("ctrl+a");
    driver_type("15 min\r");
    wait_until(!driver_find(bench.table, "Earlier"));
    driver_focus(bench.table);
    driver_keys("ctrl+r ctrl+h");
    const PlenumRow *row = sample_row(bench.state, "rg", PLENUM_QUANTITY_P_OUT_MIN, 31500);
    g_assert_true(row->ramp && row->hidden);
    assert_contains(driver_shown(bench.table), "|08:15|rg|p_out_min|46.5 bar|ramp|yes|");
    driver_screenshot(bench.table, "table-hidden");

    driver_click_on(bench.table, "Delete Rows");
    g_assert_cmpuint(scenario_of(bench)->timeline->len, ==, REPORT_ROWS);
    g_assert_null(strstr(driver_shown(bench.table), "|Hidden|"));
    for (int step = 0; step < 5; step++)
        undo(bench);
    assert_unchanged(bench);
}

static void test_select_by_mouse(void)
{
    Bench bench = show_timeline();
    driver_click_on(bench.table, "n_out");
    g_assert_cmpstr(plenum_view_state_selection(bench.state), ==, "n_out");
    driver_move(driver_find(bench.table, "55.0 bar"), 10, 10);
    driver_xdotool("keydown shift click 1 keyup shift");
    driver_move(driver_find(bench.table, "48.0 bar"), 10, 10);
    driver_xdotool("keydown ctrl click 1 keyup ctrl");
    g_assert_cmpstr(copy(bench), ==,
                    "time\telement\tquantity\tvalue\tunit\tramp\n"
                    "0\tn_out\tinflow\t-10\tkg/s\tfalse\n"
                    "0\trg\tp_out_max\t55\tbar\tfalse\n");
}

static void test_double_click_and_menu(void)
{
    Bench bench = show_timeline();
    driver_settle(bench.table);
    driver_move(driver_find(bench.table, "100.0 bar"), 10, 10);
    driver_xdotool("click --repeat 2 --delay 1 1");
    driver_wait_for_text(bench.table, "|100|bar|");
    driver_type("99");
    driver_move(driver_find(bench.table, "n_in"), 10, 10);
    driver_xdotool("click 3");
    g_assert_cmpfloat(value_of(bench, "rg", PLENUM_QUANTITY_P_IN_MAX, 0), ==, 99);
    driver_wait_for_text(bench.table, "|Duplicate|");
    driver_screenshot(bench.table, "table-menu");
    driver_click_on(bench.table, "Duplicate");
    wait_until(sample_row(bench.state, "n_in", PLENUM_QUANTITY_INFLOW, 3600));
}

static void test_filter(void)
{
    Bench bench = show_timeline();
    sample_select(bench.state, "n_in n_out");
    driver_click_on(bench.table, "Filter by Selection");
    assert_contains(driver_shown(bench.table), "|2 of 18 rows|");
    driver_keys("End ctrl+d");
    assert_contains(driver_shown(bench.table), "|3 of 19 rows|");
    sample_select(bench.state, "pipe_l");
    assert_contains(driver_shown(bench.table), "|Nothing for the selected elements|");

    driver_keys("Insert");
    driver_type("9:00\trg\tq_max\t3\n");
    g_assert_cmpuint(plenum_table_count(PLENUM_TABLE(bench.table)), ==, 20);
}

static void test_clipboard(void)
{
    Bench bench = show_timeline();
    plenum_view_state_set_units(bench.state, PLENUM_PRESSURE_BARG, PLENUM_FLOW_1000_NM3_PER_H);
    driver_keys("ctrl+a");
    const char *all = copy(bench);
    driver_keys("Delete");
    paste(bench, NULL, "|18 rows|");
    g_assert_cmpfloat_with_epsilon(value_of(bench, "rg", PLENUM_QUANTITY_Q_MAX, 3600), 15, 1e-8);
    driver_keys("Delete");
    paste(bench, strchr(all, '\n') + 1, "|18 rows|");
    g_assert_cmpuint(scenario_of(bench)->timeline->len, ==, REPORT_ROWS);
    g_assert_cmpfloat_with_epsilon(value_of(bench, "rg", PLENUM_QUANTITY_Q_MAX, 3600), 15, 1e-8);
    g_assert_cmpfloat_with_epsilon(value_of(bench, "rg", PLENUM_QUANTITY_P_IN_MIN, 0), 48, 1e-8);

    paste(bench, "time\trg.p_out_max\r\n0:00\t50,5\r\n10:00\t51\r\n", "|19 rows|");
    g_assert_cmpfloat(value_of(bench, "rg", PLENUM_QUANTITY_P_OUT_MAX, 0), ==, 51.51325);
    paste(bench, "time\telement\tquantity\tvalue\n1:00\tghost\tinflow\t1\n", "Clipboard:2: ");
    paste(bench, "11:00\trg\tp_in_min\t40\n11:30\tghost\tp_in_min\t41\n", "no element “ghost”");
    g_assert_cmpuint(scenario_of(bench)->timeline->len, ==, 20);
    driver_wait_for_text(bench.table, "|11:30|ghost|p_in_min|41|");

    g_autoptr(GString) foreign = g_string_new("12:00\trg\tp_in_min\t40\n");
    for (int minute = 0; minute < 200; minute++)
        g_string_append_printf(foreign, "%d min\tother\tinflow\t1\n", minute);
    paste(bench, foreign->str, "are bad. The first: The network has no element “other”.");
    g_assert_cmpuint(plenum_table_count(PLENUM_TABLE(bench.table)), ==, 21);
    driver_keys("ctrl+a Escape");
    g_assert_cmpuint(plenum_table_count(PLENUM_TABLE(bench.table)), ==, 20);

    driver_keys("Home Right Right Right");
    paste(bench, "1,015\n980\n", "“1,015” may have decimals or thousands");
    paste(bench, "1,015 kg/s\n-9,5\n", "|-9.5 1000 Nm³/h|");
    g_assert_cmpfloat(value_of(bench, "n_in", PLENUM_QUANTITY_INFLOW, 0), ==, 1.015);
    paste(bench, "3 kg/s\n-3 kg/s\n", "|-15.09 1000 Nm³/h|");
    g_assert_cmpfloat(value_of(bench, "n_in", PLENUM_QUANTITY_INFLOW, 0), ==, 3);
}

static void test_marks(void)
{
    Bench bench = show_timeline();
    sample_simulate(bench.state);
    driver_click_on(bench.table, "100.0 bar");
    assert_contains(driver_shown(bench.table), "|No effect in the last run: the target was not");
    g_assert_true(gtk_widget_has_css_class(driver_find(bench.table, "100.0 bar"), "idle"));
    g_assert_false(gtk_widget_has_css_class(driver_find(bench.table, "9.0 kg/s"), "idle"));
    driver_screenshot(bench.table, "table-idle");
    driver_type("51\n");
    g_assert_false(gtk_widget_has_css_class(driver_find(bench.table, "51.0 bar"), "idle"));
}

static void test_limits(void)
{
    Bench bench = show(PLENUM_TYPE_LIMITS_TABLE, sample_state(sample_case()));
    driver_keys("Insert");
    driver_type("n_out\t\t6:00\t\t45\t40\n");
    assert_contains(driver_shown(bench.table), "|The greatest value is below the least.");
    driver_screenshot(bench.table, "table-limits");
    driver_type("60\trg\t\t\t8:00\t\t12,5\n");
    assert_contains(driver_shown(bench.table), "|n_out|pressure|06:00|the end|45.0 bar|60.0 bar|"
                                               "rg|flow|00:00|08:00||12.5 kg/s|");
    const PlenumLimit *limit = &g_array_index(scenario_of(bench)->limits, PlenumLimit, 1);
    g_assert_true(isnan(limit->min) && limit->max == 12.5 && limit->to == 28800);

    driver_keys("ctrl+a");
    g_assert_cmpstr(copy(bench), ==,
                    "Element\tQuantity\tFrom\tTo\tAt Least\tAt Most\tUnit\n"
                    "n_out\tpressure\t06:00\t\t45\t60\tbar\n"
                    "rg\tflow\t00:00\t08:00\t\t12.5\tkg/s\n");
    plenum_view_state_set_units(bench.state, PLENUM_PRESSURE_PSI, PLENUM_FLOW_KG_PER_S);
    paste(bench, NULL, "|4 rows|");
    g_assert_cmpfloat(g_array_index(scenario_of(bench)->limits, PlenumLimit, 2).min, ==, 45);
    gtk_widget_activate_action(bench.table, "table.shift-by", "i", 1);
    g_assert_cmpfloat(g_array_index(scenario_of(bench)->limits, PlenumLimit, 3).to, ==, 30600);
}

static void test_locks(void)
{
    Bench bench = show(PLENUM_TYPE_LOCKS_TABLE, sample_state(sample_case()));
    driver_keys("Insert");
    driver_type("pipe_l\n");
    assert_contains(driver_shown(bench.table), "|Only a regulator or compressor can be locked.");
    driver_type("all\t\t\t2:00\trg\tq_max\n");
    assert_contains(driver_shown(bench.table), "|all|all|00:00|02:00|rg|q_max|00:00|the end|");
    const PlenumLock *locks = &g_array_index(scenario_of(bench)->locks, PlenumLock, 0);
    g_assert_true(!locks[0].element && locks[0].target == PLENUM_QUANTITY_NONE);
    g_assert_cmpint(locks[1].target, ==, PLENUM_QUANTITY_Q_MAX);
    driver_screenshot(bench.table, "table-locks");

    /* A new row is sound from the start, but one that is left untouched is not wanted. */
    driver_keys("Insert");
    driver_click_on(bench.table, "02:00");
    g_assert_cmpuint(plenum_table_count(PLENUM_TABLE(bench.table)), ==, 2);
}

static void note_change(PlenumChange *changes, PlenumChange change)
{
    *changes |= change;
}

static void test_alarms(void)
{
    PlenumCase *input = sample_case();
    PlenumLimit limit = {g_intern_string("n_out"), PLENUM_LIMIT_PRESSURE, 0, NAN, 46, NAN};
    g_array_append_val(plenum_case_scenario(input, 0)->limits, limit);
    Bench bench = show(PLENUM_TYPE_ALARMS_TABLE, sample_state(input));
    assert_contains(driver_shown(bench.table), "|Simulate to see alarms here|");
    g_autoptr(GArray) alarms = plenum_result_dup_alarms(sample_simulate(bench.state));
    const PlenumAlarm *alarm = &g_array_index(alarms, PlenumAlarm, 0);
    g_autofree char *time = plenum_time_format(alarm->from);

    PlenumChange changes = 0;
    gulong handler =
        g_signal_connect_swapped(bench.state, "changed", G_CALLBACK(note_change), &changes);
    driver_click_on(bench.table, time);
    g_signal_handler_disconnect(bench.state, handler);
    g_assert_true(changes & PLENUM_CHANGE_REVEAL);
    g_assert_cmpstr(plenum_view_state_selection(bench.state), ==, "n_out");
    g_assert_cmpfloat(plenum_view_state_time(bench.state), ==, alarm->worst_time);
    assert_contains(copy(bench), "n_out: pressure below its minimum of 46.0 bar");
    driver_screenshot(bench.table, "table-alarms");
}

static void test_read_only(void)
{
    g_autoptr(PlenumCase) input = sample_case();
    g_autoptr(PlenumViewState) state = g_object_new(PLENUM_TYPE_VIEW_STATE, NULL);
    plenum_view_state_set_input(state, input, plenum_case_scenario(input, 0));
    Bench bench = show(PLENUM_TYPE_TIMELINE_TABLE, state);
    driver_keys("Down 5 Return Delete Insert ctrl+d ctrl+r ctrl+t ctrl+v");
    g_assert_null(driver_find(bench.table, "Add Row"));
    assert_contains(driver_shown(bench.table), "|18 rows|");
    assert_contains(copy(bench), "\n0\tn_in\tinflow\t10\tkg/s\tfalse\n");
}

static void test_long_timeline(void)
{
    Bench bench = show(PLENUM_TYPE_TIMELINE_TABLE, sample_state(sample_long_case(10000)));
    driver_keys("End Right Right Right 7 Return");
    g_assert_cmpfloat(g_array_index(scenario_of(bench)->timeline, PlenumRow, 9999).value, ==, 7);
    driver_wait_for_text(bench.table, "|7.0 kg/s|step|");
    driver_keys("Insert");
    driver_screenshot(bench.table, "table-long");
    driver_keys("Escape ctrl+a Delete");
    g_assert_cmpuint(scenario_of(bench)->timeline->len, ==, 0);
    undo(bench);
    assert_contains(driver_shown(bench.table), "|10000 rows|");
}

/* With the editor and its suggestions open, and a paste under way. */
static void test_is_freed(void)
{
    Bench bench = show_timeline();
    driver_keys("Insert Tab Tab");
    gtk_widget_activate_action(bench.table, "table.paste", NULL);
    gtk_widget_activate_action(bench.table, "table.add", NULL);
    g_object_add_weak_pointer(G_OBJECT(bench.table), (gpointer *)&bench.table);
    gtk_window_destroy(GTK_WINDOW(gtk_widget_get_root(bench.table)));
    wait_until(!bench.table);
    sample_select(bench.state, "n_l");
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    /* A busy machine may take long between two clicks. */
    g_object_set(gtk_settings_get_default(), "gtk-double-click-time", 30000, NULL);
    g_test_add_func("/tables/type-rows", test_type_rows);
    g_test_add_func("/tables/edit-cells", test_edit_cells);
    g_test_add_func("/tables/units", test_units);
    g_test_add_func("/tables/bad-cells", test_bad_cells);
    g_test_add_func("/tables/clash", test_clash);
    g_test_add_func("/tables/commands", test_commands);
    g_test_add_func("/tables/select-by-mouse", test_select_by_mouse);
    g_test_add_func("/tables/double-click-and-menu", test_double_click_and_menu);
    g_test_add_func("/tables/filter", test_filter);
    g_test_add_func("/tables/clipboard", test_clipboard);
    g_test_add_func("/tables/marks", test_marks);
    g_test_add_func("/tables/limits", test_limits);
    g_test_add_func("/tables/locks", test_locks);
    g_test_add_func("/tables/alarms", test_alarms);
    g_test_add_func("/tables/read-only", test_read_only);
    g_test_add_func("/tables/long-timeline", test_long_timeline);
    g_test_add_func("/tables/is-freed", test_is_freed);
    return g_test_run();
}
