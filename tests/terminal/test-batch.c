#include "support/scratch.h"
#include "terminal/program.h"

static void test_all_scenarios(void)
{
    const char *project = project_of(one_regulator()), *pattern = scratch_path("t.csv");
    assert_status(shell(project,
                        "scenario copy shut\nset rg mode closed at 1:00\nscenario copy ../a "
                        "b\nunset rg mode\nset rg q_max 8 at 0:30\nscenario copy ../A/B\nsave\n"),
                  0);
    Answer answer = plenum("simulate", project, "--all", "--jobs", "3", "--csv", pattern);
    assert_status(answer, 3);
    assert_contains(answer.err, "Scenario “shut”: The run stops");
    g_assert_true(g_pattern_match_simple("*run 1*\nshut: failed*run 2*\n../a b: complete*run "
                                         "3*\n../A/B: complete*run 4*t----A-B-2.csv\n",
                                         answer.out));
    g_assert_cmpstr(text_of_file(replaced(pattern, "t.csv", "t----a-b.csv")), ==,
                    plenum("simulate", project, "--scenario", "../a b", "--csv", "-").out);
}

static void test_interrupt(void)
{
    Answer answer = signal_program(SIGINT, WORDS("simulate", endless_case(), "--all"));
    assert_status(answer, 1);
    assert_contains(answer.err, "interrupted");
}

static void test_wrong_calls(void)
{
    assert_wrong(plenum("simulate", one_regulator(), "--jobs", "2"), "needs --all");
    assert_wrong(plenum("simulate", one_regulator(), "--all", "--jobs", "0"), "from 1");
    assert_wrong(plenum("simulate", one_regulator(), "--all", "--scenario", "x"), "either");
    assert_wrong(plenum("simulate", one_regulator(), "--all", "--csv", "-"), "name of a file");
}

/* The manual's lines. Four processes store their runs in one project at once. */
static void test_gnu_parallel(void)
{
    g_autofree char *parallel = g_find_program_in_path("parallel");
    if (!parallel) {
        g_test_skip("GNU parallel is not installed.");
        return;
    }
    const char *project = project_of(one_regulator());
    const char *copy = scratch_write("b.json", text_of_file(one_regulator()), -1);
    g_autofree char *folder = g_path_get_dirname(copy);
    g_autofree char *home = g_strconcat("PARALLEL_HOME=", folder, NULL);
    assert_status(
        finish_process(start_process(WORDS("env", home, parallel, "-q", program_path(), "simulate",
                                           "{}", "--csv", "{.}.csv", ":::", project, copy)),
                       ""),
        0);
    g_assert_cmpstr(text_of_file(replaced(project, ".plenum", ".csv")), ==,
                    text_of_file(replaced(copy, ".json", ".csv")));

    assert_status(finish_process(
                      start_process(WORDS("env", home, parallel, "-q", "-j4", "-N0", program_path(),
                                          "simulate", project, ":::", "1", "2", "3", "4")),
                      ""),
                  0);
    assert_status(plenum("runs", project, "5"), 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/batch/all-scenarios", test_all_scenarios);
    g_test_add_func("/batch/interrupt", test_interrupt);
    g_test_add_func("/batch/wrong-calls", test_wrong_calls);
    g_test_add_func("/batch/gnu-parallel", test_gnu_parallel);
    return g_test_run();
}
