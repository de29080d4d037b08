#include "model/check.h"
#include "simulate/run.h"
#include "support/scratch.h"
#include "training/debrief.h"
#include "training/lessons.h"
#include "training/session.h"

#include <math.h>

static GPtrArray *lessons;

static PlenumCase *load(const char *path)
{
    g_autoptr(GError) error = NULL;
    PlenumCase *lesson = plenum_lesson_load(path, &error);
    g_assert_no_error(error);
    return lesson;
}

/* Makes these changes at the desk, each when its time has come. */
static PlenumSession *play(const PlenumCase *lesson, const PlenumRow *changes, guint count)
{
    g_autoptr(GError) error = NULL;
    PlenumSession *session = plenum_session_new(lesson, plenum_case_scenario(lesson, 0), &error);
    g_assert_no_error(error);
    for (guint i = 0; i < count; i++) {
        g_assert_true(plenum_session_advance(session, changes[i].time, NULL, NULL));
        plenum_session_set(session, &changes[i], &error);
        g_assert_no_error(error);
    }
    plenum_session_advance(session, INFINITY, NULL, &error);
    g_assert_no_error(error);
    return session;
}

static PlenumScore score_play(const PlenumCase *lesson, const PlenumRow *changes, guint count)
{
    g_autoptr(PlenumSession) session = play(lesson, changes, count);
    return plenum_score(plenum_session_exercise(session), plenum_session_result(session));
}

static void test_doing_nothing_fails(gconstpointer path)
{
    g_autoptr(PlenumCase) lesson = load(path);
    PlenumScore score = score_play(lesson, NULL, 0);
    g_assert_false(score.passed);
    g_assert_cmpuint(score.changes, ==, 0);
    g_assert_cmpfloat(score.minutes_outside, >, 60);
}

static void test_model_answer_passes(gconstpointer path)
{
    g_autoptr(PlenumCase) lesson = load(path);
    g_autoptr(GPtrArray) problems = plenum_problems_new();
    plenum_check_case(lesson, problems);
    g_assert_cmpuint(problems->len, ==, 0);

    const PlenumScenario *exercise = plenum_case_scenario(lesson, 0);
    const PlenumScenario *answer = plenum_lesson_answer(lesson, exercise);
    g_autoptr(PlenumResult) batch = plenum_simulate(lesson, answer, NULL, NULL);
    g_autoptr(GArray) alarms = plenum_result_dup_alarms(batch);
    g_assert_cmpuint(alarms->len, ==, 0);

    g_autoptr(GArray) changes = plenum_score_list_changes(exercise, plenum_result_input(batch));
    PlenumRow *rows = &g_array_index(changes, PlenumRow, 0);
    g_assert_cmpuint(answer->timeline->len, ==, exercise->timeline->len + changes->len);
    PlenumScore score = score_play(lesson, rows, changes->len);
    g_assert_true(score.passed);
    g_assert_cmpuint(score.changes, ==, changes->len);

    /* Each of its changes teaches something: without any one, the day fails. */
    for (guint i = 0; i < changes->len; i++) {
        g_autoptr(GArray) fewer = g_array_remove_index(g_array_copy(changes), i);
        g_assert_false(score_play(lesson, &g_array_index(fewer, PlenumRow, 0), fewer->len).passed);
    }
}

static void test_optimizer_passes(gconstpointer path)
{
    g_autoptr(PlenumCase) lesson = load(path);
    g_autoptr(PlenumSession) session = play(lesson, NULL, 0);
    g_autoptr(PlenumDebrief) debrief =
        plenum_debrief_new(plenum_session_exercise(session), plenum_session_result(session), NULL);
    g_assert_cmpstr(debrief->no_plan, ==, NULL);
    g_assert_false(debrief->score.passed);
    g_assert_true(debrief->plan_score.passed);
    g_assert_cmpuint(debrief->plan_score.changes, >, 0);
    g_test_message("Changes in the plan: %u", debrief->plan_score.changes);
}

static void test_no_plan(void)
{
    g_autoptr(PlenumCase) lesson = load(((PlenumLesson *)g_ptr_array_index(lessons, 0))->path);
    g_array_set_size(plenum_case_scenario(lesson, 0)->exercise.controls, 0);
    g_autoptr(PlenumSession) session = play(lesson, NULL, 0);
    g_autoptr(PlenumDebrief) debrief =
        plenum_debrief_new(plenum_session_exercise(session), plenum_session_result(session), NULL);
    g_assert_null(debrief->planned);
    assert_contains(debrief->no_plan, "town");
}

static void test_list(void)
{
    const PlenumLesson *first = g_ptr_array_index(lessons, 0);
    g_assert_cmpuint(lessons->len, >=, 6);
    g_assert_cmpstr(first->title, ==, "Flow control and linepack");
    g_assert_true(g_str_has_suffix(first->summary, "one station."));

    const char *text = replaced(text_of_file(first->path), "\"exercise\": {", "\"other\": {");
    g_autofree char *folder = g_path_get_dirname(scratch_write("plain.json", text, -1));
    g_autoptr(GError) error = NULL;
    g_assert_null(plenum_lessons_list(folder, &error));
    assert_contains(error->message, "plain.json” is no lesson");
}

static void add_test(const PlenumLesson *lesson, const char *name, GTestDataFunc test)
{
    g_autofree char *file = g_path_get_basename(lesson->path);
    g_autofree char *path = g_strdup_printf("/lessons/%s/%s", file, name);
    g_test_add_data_func(path, lesson->path, test);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_autofree char *folder = g_test_build_filename(G_TEST_DIST, "..", "data", "lessons", NULL);
    g_autoptr(GPtrArray) list = lessons = plenum_lessons_list(folder, NULL);
    g_assert_nonnull(list);
    g_test_add_func("/lessons/list", test_list);
    g_test_add_func("/lessons/no-plan", test_no_plan);
    for (guint i = 0; i < list->len; i++) {
        add_test(g_ptr_array_index(list, i), "doing-nothing-fails", test_doing_nothing_fails);
        add_test(g_ptr_array_index(list, i), "model-answer-passes", test_model_answer_passes);
        add_test(g_ptr_array_index(list, i), "optimizer-passes", test_optimizer_passes);
    }
    return g_test_run();
}
