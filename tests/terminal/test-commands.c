#include "model/version.h"
#include "support/files.h"
#include "support/scratch.h"
#include "terminal/program.h"

#include <glib/gstdio.h>

static void test_help(void)
{
    g_assert_cmpstr(plenum("--version").out, ==, "plenum " PLENUM_VERSION "\n");
    assert_contains(plenum("--help").out, "  convert ");
    Answer answer = plenum("simulate", "--help");
    assert_status(answer, 0);
    assert_contains(answer.out, "--from-run");
}

static void test_wrong_calls(void)
{
    const char *path = one_regulator();
    assert_wrong(plenum(NULL), "A command is missing");
    assert_wrong(plenum("simulat"), "“simulat” is not a command");
    assert_wrong(plenum("simulate"), "Usage: plenum simulate FILE");
    assert_wrong(plenum("simulate", path, "more"), "“more” is one argument too many");
    assert_wrong(plenum("simulate", path, "--fast"), "--fast");
    assert_wrong(plenum("simulate", "absent.json"), "absent.json: No such file");
    assert_wrong(plenum("simulate", "absent.plenum"), "absent.plenum: No such file");
    assert_wrong(plenum("simulate", path, "--scenario", "night"), "“night”. It has: day.");
    assert_wrong(plenum("simulate", path, "--csv", scratch_path("no/a.csv")), "cannot be written");
    assert_wrong(plenum("simulate", path, "--at", "60"), "--at needs --from-run");
    assert_wrong(plenum("simulate", path, "--from-run", "1"), "only a project has stored runs");
    const char *project = project_of(path);
    assert_wrong(plenum("simulate", project, "--csv", project), "is the input too");
}

static void test_summary(void)
{
    const char *table = scratch_path("a.csv");
    Answer answer = plenum("simulate", case_path("plan-windows.json"), "--csv", table);
    assert_status(answer, 0);
    g_assert_cmpstr(answer.err, ==, "");
    assert_contains(answer.out, "simulated 12:00 of 12:00");
    assert_contains(answer.out, "Mass balance");
    assert_contains(answer.out, "States at 12:00\n  rg: ");
    assert_contains(answer.out, "Alarms: 2\n");
    g_assert_cmpfloat(table_value(text_of_file(table), 43200, "n_out.inflow [kg/s]"), ==, -10);
    assert_contains(plenum("simulate", one_regulator()).out, "rg: holding p_in_min");
}

static void test_steady(void)
{
    Answer answer = plenum("steady", one_regulator(), "--csv", "-");
    assert_status(answer, 0);
    g_auto(GStrv) lines = g_strsplit(answer.out, "\n", -1);
    g_assert_cmpuint(g_strv_length(lines), ==, 3);
    g_assert_cmpfloat(table_value(answer.out, 0, "n_in.pressure [bar]"), ==, 50);

    Answer both = plenum("steady", one_regulator(), "--csv", "/dev/stdout");
    assert_status(both, 0);
    assert_contains(both.out, "10.0 kg/s in, 10.0 kg/s out");
    assert_contains(both.out, answer.out);
}

static void test_check_lists_all(void)
{
    assert_status(plenum("check", one_regulator()), 0);
    const char *text = replaced(text_of_file(one_regulator()), "0.9", "0");
    text = replaced(text, "\"value\": 9}", "\"value\": \"nine\", \"rmap\": true}");
    Answer answer = plenum("check", scratch_write("a.json", text, -1));
    assert_wrong(answer, "errors: 2, warnings: 1");
    assert_contains(answer.err, "a.json:8: ");
    assert_contains(answer.err, "a.json:26: Timeline row rg: “value” must be a number");
    assert_contains(answer.err, "“rmap”");
}

static void test_stored_run(void)
{
    const char *project = project_of(one_regulator());
    const char *table = plenum("simulate", one_regulator(), "--csv", "-").out;
    g_assert_cmpstr(plenum("simulate", project, "--csv", "-").out, ==, table);
    assert_contains(plenum("simulate", project).out, "Stored as run 2");
    assert_status(plenum("convert", case_path("plan-windows.json"), project), 0);
    g_assert_cmpstr(plenum("runs", project, "1", "--csv", "-").out, ==, table);
    assert_status(plenum("runs", project, "1", "--delete"), 0);
    assert_wrong(plenum("runs", project, "1"), "There is no run 1");
    assert_contains(plenum("runs", project).out, "\n   2  ");
    assert_status(plenum("check", project), 0);
}

static void test_start_from_run(void)
{
    const char *project = project_of(one_regulator());
    const char *first = plenum("simulate", project, "--csv", "-").out;
    const char *const times[] = {"23400", "06:30", "0d 06:30:59"};
    for (guint i = 0; i < G_N_ELEMENTS(times); i++) {
        Answer next =
            plenum("simulate", project, "--from-run", "1", "--at", times[i], "--csv", "-");
        assert_status(next, 0);
        g_assert_cmpfloat_with_epsilon(table_value(next.out, 0, "n_in.pressure [bar]"),
                                       table_value(first, 23400, "n_in.pressure [bar]"), 0.01);
    }
    assert_wrong(plenum("simulate", project, "--from-run", "1", "--at", "13:00"), "end at 12:00");
    assert_wrong(plenum("simulate", project, "--from-run", "1", "--at", "noon"), "--at noon");
    assert_wrong(plenum("simulate", project, "--from-run", "9"), "There is no run 9");
}

static void test_failure_keeps_results(void)
{
    const char *project = project_of(case_path("awkward/supply-cut-off.json"));
    const char *table = scratch_path("a.csv");
    assert_status(plenum("simulate", project, "--csv", table), 3);
    g_assert_cmpfloat(table_value(text_of_file(table), 180, "town.pressure [bar]"), >, 1);
    assert_contains(plenum("runs", project).out, "failed");
}

static void test_read_only_project(void)
{
    const char *project = project_of(one_regulator());
    const char *before = fingerprint(project);
    g_chmod(project, 0444);
    Answer answer = plenum("simulate", project);
    assert_status(answer, 0);
    assert_contains(answer.out, "Mass balance");
    assert_contains(answer.err, "the run is not stored");
    g_assert_cmpstr(fingerprint(project), ==, before);
}

static void test_hangup(void)
{
    struct sigaction former;
    sigaction(SIGHUP, &(struct sigaction){.sa_handler = SIG_DFL}, &former);
    g_assert_cmpint(signal_program(SIGHUP, WORDS("simulate", endless_case())).status, ==, -1);
    sigaction(SIGHUP, &former, NULL);
}

static void test_interrupt(void)
{
    Answer answer = signal_program(SIGINT, WORDS("simulate", endless_case()));
    assert_contains(answer.err, "The run was interrupted at");
    assert_status(answer, 1);
}

static void test_import(void)
{
    g_autofree char *network = shared_file("data/gaslib/GasLib-11/GasLib-11.net");
    if (!network)
        return;
    const char *project = scratch_path("a.plenum");
    assert_wrong(plenum("import", network), "-o FILE");
    Answer answer = plenum("import", network, replaced(network, ".net", ".scn"), "-o", project);
    assert_status(answer, 0);
    assert_contains(answer.out, "Nodes: 11, arcs: 11");
    assert_contains(answer.err, "note: ");
    assert_contains(plenum("simulate", project).out, "simulated 1d 00:00 of 1d 00:00");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/commands/help", test_help);
    g_test_add_func("/commands/wrong-calls", test_wrong_calls);
    g_test_add_func("/commands/summary", test_summary);
    g_test_add_func("/commands/steady", test_steady);
    g_test_add_func("/commands/check-lists-all", test_check_lists_all);
    g_test_add_func("/commands/stored-run", test_stored_run);
    g_test_add_func("/commands/start-from-run", test_start_from_run);
    g_test_add_func("/commands/failure-keeps-results", test_failure_keeps_results);
    g_test_add_func("/commands/read-only-project", test_read_only_project);
    g_test_add_func("/commands/interrupt", test_interrupt);
    g_test_add_func("/commands/hangup", test_hangup);
    g_test_add_func("/commands/import", test_import);
    return g_test_run();
}
