#include "support/scratch.h"
#include "terminal/program.h"

#include <glib/gstdio.h>

#define LINES(...) queue_text(g_strdup_printf(__VA_ARGS__))

static const char *queue_text(char *text)
{
    g_test_queue_free(text);
    return text;
}

static void test_build_a_network(void)
{
    const char *saved = scratch_path("line.json");
    Answer answer = shell(
        NULL,
        LINES("\xef\xbb\xbf# A gate, with Windows line ends\r\nnew Gate\r\n"
              "add node x\nadd node y\nadd node b\nadd node 'old town'\n"
              "add pipe p1 x y length 12,5 km diameter 600 mm\nadd regulator rg y b\nadd pipe p2 b "
              "'old town'\n"
              "units barg\nset x pressure 60\nset rg p_out_max 40 bar\nset 'old town' inflow -10\n"
              "set 'old town' inflow -20 at 2:00 ramp\nset rg p_out_max 42 bar at 1:00\nshift rg "
              "by 30 min\n"
              "setting horizon 3:00\ngas preset h_gas 0.1\nrename 'old town' town\nsplit "
              "p2\nreverse p1\n"
              "delete rg\nundo\nlimit town min 39 from 1:00\ncheck\nsimulate\nalarms\nsave %s",
              saved));
    assert_status(answer, 0);
    assert_contains(answer.out, "Undone: delete rg");
    assert_contains(answer.out, "39.0 barg");
    g_assert_null(strchr(answer.out, '\033'));

    const char *table = plenum("simulate", saved, "--csv", "-").out;
    g_assert_cmpfloat_with_epsilon(table_value(table, 0, "x.pressure [bar]"), 61.01325, 1e-4);
    g_assert_cmpfloat_with_epsilon(table_value(table, 3600, "town.inflow [kg/s]"), -15, 1e-4);
    g_assert_cmpfloat_with_epsilon(table_value(table, 5400, "b.pressure [bar]"), 40, 0.01);
    g_assert_cmpfloat_with_epsilon(table_value(table, 10800, "b.pressure [bar]"), 42, 0.01);
    g_assert_cmpfloat_with_epsilon(table_value(table, 10800, "p1.flow [kg/s]"), -20, 0.05);
    assert_contains(text_of_file(saved), "\"to\": \"x\", \"length\": 12500, \"diameter\": 0.6");
}

static void test_first_error_stops(void)
{
    static const char *const slips[][2] = {
        {"advnce 1:00", "Did you mean “advance”?"},
        {"show n_ot", "Did you mean “n_out”?"},
        {"set rg qmax 6", "Did you mean “q_max”?"},
        {"set rg mode close", "Did you mean “closed”?"},
        {"set rg q_max -1", "q_max must not be negative"},
        {"set rg q_max 6 bar", "does not fit"},
        {"set n_in pressure 50", "not both at once"},
        {"set pipe_l length 0", "length must be above zero"},
        {"set pipe_l length 5 at 1:00", "does not change with time"},
        {"add node rg", "already"},
        {"advance soon", "is not a time"},
        {"limit n_out min 50 max 40", "is above max"},
        {"lock pipe_l", "neither a regulator"},
        {"rewind 0:30", "No live run"},
        {"plot n_l", "nothing to plot"},
        {"accept", "no plan"},
        {"undo", "nothing to undo"},
        {"watch", "needs a terminal"},
        {"show 'rg", "not closed"},
    };
    const char *never = scratch_path("never.json");
    for (guint i = 0; i < G_N_ELEMENTS(slips); i++) {
        Answer answer =
            shell(one_regulator(), LINES("# comment\n\n%s\nsave %s\n", slips[i][0], never));
        assert_wrong(answer, slips[i][1]);
        assert_contains(answer.err, "line 3: ");
    }
    const char *script =
        scratch_write("day.txt", "set rg mode closed at 0:10\nadvance 12:00\n", -1);
    Answer answer = plenum("shell", one_regulator(), "--script", script);
    assert_status(answer, 3);
    assert_contains(answer.err, "day.txt, line 2: The run stops at");
    g_assert_false(g_file_test(never, G_FILE_TEST_EXISTS));
}

static void test_live_equals_batch(void)
{
    const char *saved = scratch_path("played.plenum"), *live = scratch_path("live.csv");
    assert_status(
        shell(one_regulator(),
              LINES("advance 1:00\nset rg q_max 6\nadvance 0:20:30\nset rg q_max 12\nset n_out "
                    "inflow -11\n"
                    "advance 1:00\nset rg mode closed\nadvance 0:20\nrewind 0:30\n"
                    "set rg p_out_min 51\nadvance 0:07\nundo\nset pipe_r length 12 km\n"
                    "advance to 4:00\nset n_out inflow -10\nset rg q_max 11 at 9:00\nadvance 8:00\n"
                    "export results %s\nsave %s\n",
                    live, saved)),
        0);

    const char *rows = plenum("export", "timeline", saved, "-", "--scenario", "live").out;
    assert_contains(rows, "\n3600,rg,q_max,6,");
    assert_contains(rows, "\n4830,n_out,inflow,-11,");
    assert_contains(rows, "\n32400,rg,q_max,11,");
    g_assert_null(strstr(rows, "closed"));
    g_assert_null(strstr(rows, ",51,"));

    const char *played = text_of_file(live);
    const char *batch = plenum("simulate", saved, "--scenario", "live", "--csv", "-").out;
    const char *untouched = plenum("simulate", saved, "--csv", "-").out;
    for (int time = 0; time <= 43200; time += 180)
        for (const char *const *column = WORDS("n_l.pressure [bar]", "n_out.pressure [bar]");
             *column; column++)
            g_assert_cmpfloat_with_epsilon(table_value(played, time, *column),
                                           table_value(batch, time, *column), 0.002);
    g_assert_cmpfloat(table_value(played, 7200, "n_out.pressure [bar]"), <,
                      table_value(untouched, 7200, "n_out.pressure [bar]") - 0.3);
}

static void test_optimize_accept_compare(void)
{
    const char *project = project_of(case_path("plan-windows.json"));
    Answer answer =
        shell(project, "simulate\nlock rg p_in_min\noptimize\naccept\nalarms\nsimulate\ncompare 1 "
                       "2\nplot n_out against 1\nsave\n");
    assert_status(answer, 0);
    assert_contains(answer.out, "Verified by simulation");
    assert_contains(answer.out, "Largest difference");
    assert_contains(answer.out, "* n_out (1)   o n_out");
    assert_contains(plenum("runs", project).out, "optimized");
    g_assert_null(strstr(shell(project, "scenario optimized\ntimeline from 1\n").out, "p_in_min"));
}

static void test_chart(void)
{
    const char *chart =
        shell(one_regulator(), "simulate\nunits barg\nplot n_l n_r from 2:00 to 6:00\n").out;
    assert_contains(chart, "Pressure [barg]   * n_l   o n_r\n");
    g_assert_true(g_regex_match_simple("\n +54 ┤ +\\*+\n.*\n +44 ┤ +o+\n.*\n +02:00 .* 06:00\n$",
                                       chart, G_REGEX_DOTALL, 0));
}

static void test_hidden_stays_hidden(void)
{
    const char *early = shell(NULL, "lesson 6\nadvance 0:10\ntimeline compressor mode\n").out;
    const char *late = shell(NULL, "lesson 6\nadvance 3:00\ntimeline compressor mode\n").out;
    assert_contains(early, "The timeline has no such row.");
    assert_contains(late, "Unforeseen: 02:00  compressor  mode: closed");
    g_assert_true(g_str_has_suffix(late, "02:00  compressor  mode      closed\n"));
    assert_contains(shell(NULL, "lesson 1\ndebrief\n").out, "Not passed");
}

/* The shell has the file open once it has answered a line. */
static GSubprocess *open_elsewhere(const char *file)
{
    GSubprocess *process = start_process(WORDS(program_path(), "shell", file));
    const char line[] = "set rg q_max 7 at 0:30\n";
    char byte = 0;
    g_assert_true(g_output_stream_write_all(g_subprocess_get_stdin_pipe(process), line,
                                            strlen(line), NULL, NULL, NULL));
    g_assert_cmpint(
        g_input_stream_read(g_subprocess_get_stdout_pipe(process), &byte, 1, NULL, NULL), ==, 1);
    return process;
}

static void test_two_writers(gconstpointer name)
{
    const char *file = scratch_path(name);
    assert_status(plenum("convert", one_regulator(), file), 0);
    GSubprocess *careful = open_elsewhere(file), *forceful = open_elsewhere(file);
    assert_status(shell(file, "rename rg theirs\nsave\n"), 0);

    Answer answer = finish_process(careful, "save\n");
    assert_status(answer, 1);
    assert_contains(answer.err, "save --force");
    assert_contains(shell(file, "list\n").out, "theirs");
    assert_wrong(shell(one_regulator(), LINES("save %s\n", file)), "is there already");
    assert_status(finish_process(forceful, "save --force\n"), 0);
    assert_contains(shell(file, "timeline rg at 0:30\n").out, "7.0 kg/s");
    assert_contains(shell(file, "delete rg\nnew\n").err, "unsaved changes");
}

static void test_read_only_project(void)
{
    const char *project = project_of(one_regulator()), *copy = scratch_path("copy.plenum");
    assert_status(plenum("simulate", project), 0);
    g_chmod(project, 0444);
    const char *before = fingerprint(project);
    Answer answer = shell(project, LINES("simulate\ncompare 1 2\nsave %s\n", copy));
    assert_status(answer, 0);
    assert_status(plenum("runs", copy, "1"), 0);
    assert_status(plenum("runs", copy, "2"), 0);
    g_assert_cmpstr(fingerprint(project), ==, before);
}

static void test_manual_has_every_command(void)
{
    const char *manual =
        text_of_file(g_test_get_filename(G_TEST_DIST, "..", "docs", "shell.md", NULL));
    g_auto(GStrv) lines = g_strsplit(shell(NULL, "help\n").out, "\n", -1);
    g_autoptr(GString) script = g_string_new(NULL);
    guint count = 0;
    for (GStrv line = lines; **line; line++) {
        if (**line != ' ')
            continue;
        const char *name = queue_text(g_strndup(*line + 2, strcspn(*line + 2, " ")));
        assert_contains(manual, LINES("`%s", name));
        g_string_append_printf(script, "help %s\n", name);
        count++;
    }
    g_auto(GStrv) parts = g_strsplit(shell(NULL, script->str).out, "\nExample", -1);
    g_assert_cmpuint(count, >, 40);
    g_assert_cmpuint(g_strv_length(parts), ==, count + 1);
}

static void test_undo_turns_back(void)
{
    Answer answer =
        shell(one_regulator(), "scenario copy evening\nscenario day\nscenario copy night\n"
                               "undo\nscenario delete day\nundo\nscenario\n");
    assert_status(answer, 0);
    g_assert_true(g_regex_match_simple("\\* +day", answer.out, 0, 0));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/shell/build-a-network", test_build_a_network);
    g_test_add_func("/shell/first-error-stops", test_first_error_stops);
    g_test_add_func("/shell/live-equals-batch", test_live_equals_batch);
    g_test_add_func("/shell/optimize-accept-compare", test_optimize_accept_compare);
    g_test_add_func("/shell/chart", test_chart);
    g_test_add_func("/shell/hidden-stays-hidden", test_hidden_stays_hidden);
    g_test_add_data_func("/shell/two-writers/case", "a.json", test_two_writers);
    g_test_add_data_func("/shell/two-writers/project", "a.plenum", test_two_writers);
    g_test_add_func("/shell/read-only-project", test_read_only_project);
    g_test_add_func("/shell/manual-has-every-command", test_manual_has_every_command);
    g_test_add_func("/shell/undo-turns-back", test_undo_turns_back);
    return g_test_run();
}
