#include "chart.h"
#include "command.h"
#include "export.h"
#include "grid.h"
#include "interrupt.h"
#include "pages.h"
#include "resources.h"
#include "rows.h"
#include "training/exercise.h"
#include "training/lessons.h"
#include "training/wording.h"
#include "verbs.h"

#include <glib/gi18n.h>

static GPtrArray *list_lessons(GError **error)
{
    g_autofree char *folder = plenum_data_path("lessons");
    return plenum_lessons_list(folder, error);
}

static gboolean lessons(Shell *shell, const Call *call, GError **error)
{
    g_autoptr(GPtrArray) all = list_lessons(error);
    for (guint i = 0; all && i < all->len; i++) {
        const PlenumLesson *lesson = g_ptr_array_index(all, i);
        g_autofree char *title = g_strdup_printf("%2u  %s", i + 1, lesson->title);
        style_print_line(STYLE_BOLD, title);
        style_print_wrapped(lesson->summary, 4);
    }
    return all != NULL;
}

static gboolean briefing(Shell *shell, const Call *call, GError **error)
{
    const PlenumScenario *scenario = shell_scenario(shell);
    if (!scenario->exercise.briefing)
        return plenum_fail(error, PLENUM_ERROR_INPUT,
                           _("This scenario is no exercise. “lessons” lists some."));
    style_print_line(STYLE_BOLD, shell_case(shell)->name);
    style_print_wrapped(scenario->exercise.briefing, 0);

    g_autoptr(GArray) limits = plenum_exercise_list_limits(shell_case(shell)->network, scenario);
    g_autoptr(Grid) grid = grid_new();
    for (guint i = 0; i < limits->len; i++) {
        const PlenumLimit *limit = &g_array_index(limits, PlenumLimit, i);
        g_autofree char *text = plenum_limit_format(limit, scenario->horizon, shell_units(shell));
        grid_add(grid, STYLE_PLAIN, i ? "" : _("Keep"), limit->element, text);
    }
    for (guint i = 0; i < scenario->exercise.controls->len; i++)
        grid_add(grid, STYLE_PLAIN, i ? "" : _("Operate"),
                 g_array_index(scenario->exercise.controls, const char *, i));
    g_autofree char *horizon = plenum_time_format(scenario->horizon);
    grid_add(grid, STYLE_PLAIN, _("Until"), horizon);
    g_print("\n");
    grid_print(grid);
    g_print("\n");
    style_print_wrapped(_("“advance” or “watch” lets the clock run, “set” intervenes, and “show”, "
                          "“why” and “plot” tell how things stand. End with “debrief”."),
                        0);
    return TRUE;
}

static gboolean lesson(Shell *shell, const Call *call, GError **error)
{
    g_autoptr(GPtrArray) all = list_lessons(error);
    guint64 number = 0;
    if (!all)
        return FALSE;
    if (!all->len || !g_ascii_string_to_unsigned(call->operands[0], 10, 1, all->len, &number, NULL))
        return plenum_fail(error, PLENUM_ERROR_INPUT,
                           _("There is no lesson %s; “lessons” lists them."), call->operands[0]);
    const PlenumLesson *chosen = g_ptr_array_index(all, number - 1);
    PlenumCase *input = shell_check_saved(shell, call_clause(call, "force") != NULL, error)
                            ? plenum_lesson_load(chosen->path, error)
                            : NULL;
    if (!input)
        return FALSE;
    shell_replace_case(shell, input, NULL, NULL);
    shell->is_lesson = TRUE;
    return shell_live(shell, error) && briefing(shell, call, error);
}

static void add_score(Grid *grid, const char *who, PlenumScore score)
{
    g_autofree char *minutes = g_strdup_printf("%u", plenum_score_whole_minutes(score));
    g_autofree char *changes = g_strdup_printf("%u", score.changes);
    grid_add(grid, STYLE_PLAIN, who, minutes, changes);
}

static void print_changes(const char *title, const PlenumScenario *exercise, PlenumResult *result,
                          const PlenumUnits *units)
{
    g_autoptr(GArray) rows = plenum_score_list_changes(exercise, plenum_result_input(result));
    if (rows->len) {
        g_print("\n");
        style_print_line(STYLE_BOLD, title);
    }
    for (guint i = 0; i < rows->len; i++) {
        g_print("  ");
        rows_print_one(&g_array_index(rows, PlenumRow, i), units);
    }
}

static void print_debrief(Shell *shell, const PlenumDebrief *debrief)
{
    g_autofree char *verdict = plenum_score_verdict(debrief->score, debrief->played);
    g_autoptr(Grid) grid = grid_new();
    style_print_line(debrief->score.passed ? STYLE_GOOD : STYLE_ALARM, verdict);
    grid_add(grid, STYLE_BOLD, "", _("Minutes outside limits"), _("Changes"));
    add_score(grid, _("You"), debrief->score);
    if (debrief->planned)
        add_score(grid, _("Optimizer"), debrief->plan_score);
    grid_print(grid);
    print_changes(_("Your changes"), debrief->exercise, debrief->played, shell_units(shell));
    if (debrief->planned)
        print_changes(_("The optimizer's changes"), debrief->exercise, debrief->planned,
                      shell_units(shell));
    else
        style_print_wrapped(debrief->no_plan, 0);

    const PlenumScenario *answer = plenum_lesson_answer(shell_case(shell), shell_scenario(shell));
    if (answer && answer->exercise.briefing) {
        g_print("\n");
        style_print_wrapped(answer->exercise.briefing, 0);
    }
}

static gboolean plot_both(Shell *shell, const PlenumDebrief *debrief, GError **error)
{
    g_autoptr(GPtrArray) ids =
        export_choose_elements(shell_case(shell)->network, debrief->exercise, 1);
    g_autoptr(Chart) chart = chart_new(shell_units(shell));
    g_print("\n");
    return chart_add(chart, debrief->planned, g_ptr_array_index(ids, 0), _("optimizer"), error) &&
           chart_add(chart, debrief->played, g_ptr_array_index(ids, 0), _("you"), error) &&
           chart_print(chart, 0, G_MAXDOUBLE, error);
}

static gboolean debrief(Shell *shell, const Call *call, GError **error)
{
    Export file = {EXPORT_REPORT, call->operands[0]};
    Live *live = !file.path || export_check_path(&file, shell->path, error)
                     ? shell_live(shell, error)
                     : NULL;
    if (!live)
        return FALSE;
    g_autoptr(Interrupt) interrupt = interrupt_new();
    GError *fault = NULL;
    live_advance(live, shell_scenario(shell)->horizon, interrupt_cancellable(interrupt), &fault);
    /* A network that was brought down is a result to discuss, and no error. */
    if (g_error_matches(fault, PLENUM_ERROR, PLENUM_ERROR_NO_SOLUTION))
        g_clear_error(&fault);
    if (!command_conclude(fault, error))
        return FALSE;

    if (shell->is_interactive)
        g_printerr("%s\n", _("The optimizer plans the same day; Ctrl-C takes its best so far."));
    g_autoptr(PlenumDebrief) outcome =
        plenum_debrief_new(shell_scenario(shell), plenum_session_result(live_session(live)),
                           interrupt_cancellable(interrupt));
    print_debrief(shell, outcome);
    if ((outcome->planned && !plot_both(shell, outcome, error)) ||
        (file.path && !plenum_pages_write_debrief(outcome, shell_units(shell), file.path, error)))
        return FALSE;
    if (file.path)
        g_print(_("Wrote %s.\n"), file.path);
    return TRUE;
}

DEFINE_VERBS(training_verbs, N_("Training"),
             {"lessons", "", N_("Lists the lessons."), "lessons", lessons},
             {"lesson", "N [--force]", N_("Starts a lesson, or starts it again."), "lesson 1",
              lesson, 1, 1, "force"},
             {"briefing", "", N_("Shows the task of the exercise."), "briefing", briefing},
             {"debrief",
              "[FILE.pdf]",
              N_("Runs the day to its end, and sets it beside the optimizer's plan."),
              "debrief\ndebrief my-day.pdf",
              debrief,
              0,
              1,
              NULL,
              {OFFER_FILE}});
