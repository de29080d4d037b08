#include "support/scratch.h"
#include "terminal/keyboard.h"
#include "terminal/program.h"

#include <glib/gstdio.h>

#define CONTROL_C "\003"
#define CONTROL_D "\004"
#define ARROW_UP "\033[A"

static Keyboard *start_shell(const char *file, const char *state, const char *variable)
{
    Keyboard *keys = keyboard_start(WORDS("shell", file), state, variable);
    keyboard_expect(keys, "plenum>");
    return keys;
}

/* Returns the answer up to the next prompt. Until that is there, keys could be lost. */
static const char *enter(Keyboard *keys, const char *line, const char *prompt)
{
    keyboard_type(keys, line);
    keyboard_type(keys, "\r");
    keyboard_expect(keys, "\n");
    return keyboard_expect(keys, prompt);
}

static void leave(Keyboard *keys)
{
    keyboard_type(keys, CONTROL_D);
    g_assert_cmpint(keyboard_finish(keys), ==, 0);
}

/* The scratch folder is removed only if it has no folders in it. */
static void remove_history(const char *state)
{
    g_autofree char *folder = g_build_filename(state, "plenum", NULL);
    g_autofree char *history = g_build_filename(folder, "history", NULL);
    g_assert_cmpint(g_remove(history), ==, 0);
    g_assert_cmpint(g_rmdir(folder), ==, 0);
    g_assert_cmpint(g_rmdir(state), ==, 0);
}

static void test_lesson(void)
{
    const char *state = scratch_path("state"), *report = scratch_path("day.pdf");
    Keyboard *keys = start_shell(NULL, state, NULL);
    assert_contains(enter(keys, "lessons", "plenum>"), "Flow control and linepack");
    assert_contains(enter(keys, "lesson 1", "plenum 00:00>"), "37.0 bar to 43.0 bar");

    enter(keys, "advance 4:00", "plenum 04:00>");
    assert_contains(enter(keys, "alarms", "plenum 04:00>"), "\033[1;31m");
    assert_contains(enter(keys, "show town", "plenum 04:00>"), "TOO LOW");
    enter(keys, "rewind 2:00", "plenum 02:00>");
    assert_contains(enter(keys, "set town inflow -5", "plenum 02:00>"), "not yours");
    assert_contains(enter(keys, "set sta\tq_ma\t28", "plenum 02:00>"), "station  q_max: 28.0 kg/s");
    enter(keys, "adv\t4:15", "plenum 06:15>");
    assert_contains(enter(keys, "why station", "plenum 06:15>"), "Holding the flow at 28.0 kg/s");
    enter(keys, "set station q_max 14", "plenum 06:15>");

    keyboard_type(keys, "watch speed 3600\r");
    keyboard_expect(keys, "finished");
    keyboard_type(keys, "q");
    keyboard_expect(keys, "plenum 12:00>");
    assert_contains(enter(keys, "plot town", "plenum 12:00>"), "Pressure [bar]");

    g_autofree char *line = g_strconcat("debrief ", report, NULL);
    const char *debrief = enter(keys, line, "plenum 12:00>");
    assert_contains(debrief, "Passed");
    g_assert_true(g_regex_match_simple("You +0 +2\\b.*Optimizer +0 ", debrief, G_REGEX_DOTALL, 0));
    g_assert_true(g_str_has_prefix(text_of_file(report), "%PDF"));
    assert_contains(enter(keys, "lesson 1", "plenum 12:00>"), "that you played is not saved");
    assert_contains(enter(keys, "quit", "plenum 12:00>"), "that you played is not saved");
    leave(keys);
    remove_history(state);
}

static void test_history_and_no_colour(void)
{
    const char *state = scratch_path("state");
    Keyboard *keys = start_shell(one_regulator(), state, NULL);
    enter(keys, "show n_o\t", "plenum>");
    leave(keys);

    keys = start_shell(one_regulator(), state, "NO_COLOR=1");
    const char *answer = enter(keys, ARROW_UP, "plenum>");
    assert_contains(answer, "Node n_out");
    g_assert_false(g_regex_match_simple("\033\\[[0-9;]*m", answer, 0, 0));
    leave(keys);
    remove_history(state);
}

static void test_interrupt_and_quit(void)
{
    const char *state = scratch_path("state");
    Keyboard *keys = start_shell(endless_case(), state, NULL);
    enter(keys, "rename rg gate", "plenum*>");
    keyboard_type(keys, "half a line");
    keyboard_expect(keys, "half a line");
    keyboard_type(keys, CONTROL_C);
    keyboard_expect(keys, "plenum*>");

    enter(keys, "simulate", " % ");
    keyboard_type(keys, CONTROL_C);
    assert_contains(keyboard_expect(keys, "plenum*>"), "The run was interrupted");
    assert_contains(enter(keys, "list regulator", "plenum*>"), "gate");
    keyboard_type(keys, CONTROL_D);
    assert_contains(keyboard_expect(keys, "plenum*>"), "unsaved changes");
    leave(keys);
    remove_history(state);
}

static void test_runs_in_memory(void)
{
    const char *state = scratch_path("state");
    Keyboard *keys = start_shell(scratch_copy("a.json", one_regulator()), state, NULL);
    for (int i = 0; i < 11; i++)
        enter(keys, "simulate", "plenum>");
    enter(keys, "save", "plenum>");
    assert_contains(enter(keys, "new", "plenum>"), "only a project");
    assert_contains(enter(keys, "quit", "plenum>"), "only a project");
    g_autofree char *line = g_strconcat("save ", scratch_path("a.plenum"), NULL);
    assert_contains(enter(keys, line, "plenum>"), "stored as run 11");
    enter(keys, "optimize simplify", "plenum>");
    assert_contains(enter(keys, "quit", "plenum>"), "plan has not been accepted");
    leave(keys);
    remove_history(state);
}

static void test_watch_keys(void)
{
    const char *state = scratch_path("state");
    Keyboard *keys = start_shell(one_regulator(), state, NULL);
    keyboard_type(keys, "watch speed 1\r");
    keyboard_expect(keys, "holding q_max");
    keyboard_type(keys, " ");
    keyboard_expect(keys, "paused");
    keyboard_type(keys, "++++++ ");
    keyboard_expect(keys, "finished");
    /* The left arrow, as xterm sends it to a full-screen program. */
    keyboard_type(keys, "\033OD");
    keyboard_expect(keys, "paus");
    keyboard_type(keys, CONTROL_C);
    keyboard_expect(keys, "plenum 11:45>");
    leave(keys);
    remove_history(state);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/keyboard/lesson", test_lesson);
    g_test_add_func("/keyboard/history-and-no-colour", test_history_and_no_colour);
    g_test_add_func("/keyboard/interrupt-and-quit", test_interrupt_and_quit);
    g_test_add_func("/keyboard/runs-in-memory", test_runs_in_memory);
    g_test_add_func("/keyboard/watch-keys", test_watch_keys);
    return g_test_run();
}
