#include "support/scratch.h"
#include "terminal/program.h"

#include <json-glib/json-glib.h>

static JsonObject *read_json(Answer answer, int status)
{
    assert_status(answer, status);
    JsonNode *root = json_from_string(answer.out, NULL);
    g_assert_nonnull(root);
    g_test_queue_destroy((GDestroyNotify)json_node_unref, root);
    return json_node_get_object(root);
}

static void test_plan(void)
{
    const char *output = scratch_path("planned.plenum"), *table = scratch_path("plan.csv");
    Answer answer = plenum("optimize", case_path("plan-windows.json"), "--goal", "plan", "--json",
                           "--csv", table, "-o", output, "--lock", "@-0:30", "--lock",
                           "rg.p_in_min", "--spacing", "1:00");
    JsonObject *plan = read_json(answer, 0);
    g_assert_true(json_object_get_boolean_member(plan, "verified"));
    g_assert_cmpint(json_object_get_int_member(plan, "lower_bound"), <=,
                    json_object_get_int_member(plan, "changes"));
    g_assert_cmpfloat(json_object_get_double_member(
                          json_object_get_object_member(plan, "relative_errors"), "pressure_max"),
                      >, 0);
    assert_contains(answer.err, "best plan");

    JsonArray *rows = json_object_get_array_member(plan, "timeline");
    guint changes = 0;
    for (guint i = 0; i < json_array_get_length(rows); i++) {
        JsonObject *row = json_array_get_object_element(rows, i);
        if (json_object_get_double_member(row, "time") == 0)
            continue;
        g_assert_cmpfloat(json_object_get_double_member(row, "time"), >=, 1800);
        g_assert_cmpstr(json_object_get_string_member(row, "quantity"), !=, "p_in_min");
        changes++;
    }
    g_assert_cmpuint(changes, >, 0);
    g_assert_cmpint(json_object_get_int_member(plan, "changes"), ==, changes);

    const char *again = plenum("simulate", output, "--scenario", "optimized", "--csv", "-").out;
    g_assert_cmpfloat(table_value(again, 25200, "n_out.pressure [bar]"), >=, 48.95);
    g_assert_cmpfloat_with_epsilon(table_value(text_of_file(table), 25200, "n_out.pressure [bar]"),
                                   table_value(again, 25200, "n_out.pressure [bar]"), 0.01);
}

static void test_replay(void)
{
    const char *project = project_of(one_regulator()), *program = scratch_path("day.lp");
    Answer answer =
        plenum("optimize", project, "--goal", "replay", "--write-lp", program, "-o", project);
    assert_status(answer, 0);
    assert_contains(answer.out, "03:30  rg       p_out_max  55.0 bar   47.0 bar");
    assert_contains(answer.out, "Relative error");
    assert_contains(text_of_file(program), "Subject To");

    answer = plenum("optimize", project, "--goal", "replay", "--csv", "-", "-o", project);
    g_assert_cmpfloat_with_epsilon(table_value(answer.out, 43200, "n_l.pressure [bar]"), 53, 0.05);
    assert_contains(answer.err, "is now “optimized 2”");
    assert_status(plenum("check", project, "--scenario", "optimized 2"), 0);
}

static void test_no_plan(void)
{
    const char *output = scratch_path("never.json");
    Answer answer = plenum("optimize", case_path("plan-windows.json"), "--goal", "plan", "--lock",
                           "rg", "--json", "-o", output);
    JsonObject *plan = read_json(answer, 3);
    g_assert_true(g_strv_contains(WORDS("infeasible", "no_plan_found"),
                                  json_object_get_string_member(plan, "status")));
    g_assert_false(json_object_get_boolean_member(plan, "verified"));
    assert_contains(answer.err, "n_out");
    g_assert_false(g_file_test(output, G_FILE_TEST_EXISTS));
}

static void test_interrupt_gives_best(void)
{
    GSubprocess *process =
        start_process(WORDS(program_path(), "optimize", case_path("plan-10-towns.json"), "--goal",
                            "plan", "--time-limit", "600", "--json"));
    g_autoptr(GDataInputStream) news =
        g_data_input_stream_new(g_subprocess_get_stderr_pipe(process));
    g_filter_input_stream_set_close_base_stream(G_FILTER_INPUT_STREAM(news), FALSE);
    for (gboolean has_plan = FALSE; !has_plan;) {
        g_autofree char *line = g_data_input_stream_read_line(news, NULL, NULL, NULL);
        g_assert_nonnull(line);
        has_plan = strstr(line, "best plan") != NULL;
    }
    g_subprocess_send_signal(process, SIGINT);
    Answer answer = finish_process(process, "");
    g_assert_cmpint(json_object_get_int_member(read_json(answer, 0), "changes"), >, 0);
    assert_contains(answer.err, "interrupted");
}

static void test_wrong_calls(void)
{
    const char *file = one_regulator(), *twice = scratch_path("twice");
    assert_wrong(plenum("optimize", file), "--goal");
    assert_wrong(plenum("optimize", file, "--goal", "simplfy"), "Did you mean “simplify”?");
    assert_wrong(plenum("optimize", file, "--goal", "plan", "--time-limit", "0"), "above zero");
    assert_wrong(plenum("optimize", file, "--goal", "plan", "--tolerance", "nan"), "not a number");
    assert_wrong(plenum("optimize", file, "--goal", "plan", "--json", "--csv", "-"), "Only one");
    assert_wrong(plenum("optimize", file, "--goal", "plan", "--csv", twice, "-o", twice),
                 "two outputs");
    assert_wrong(plenum("optimize", file, "--goal", "plan", "--lock", "rg.mode"), "--lock rg.mode");
    assert_wrong(plenum("optimize", file, "--goal", "plan", "--lock", "gr"), "no such regulator");
    assert_wrong(plenum("optimize", file, "--goal", "plan", "--lock", "@6:00"), "not a span");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/optimize/plan", test_plan);
    g_test_add_func("/optimize/replay", test_replay);
    g_test_add_func("/optimize/no-plan", test_no_plan);
    g_test_add_func("/optimize/interrupt-gives-best", test_interrupt_gives_best);
    g_test_add_func("/optimize/wrong-calls", test_wrong_calls);
    return g_test_run();
}
