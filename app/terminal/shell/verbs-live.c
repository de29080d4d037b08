#include "interrupt.h"
#include "physics/explain.h"
#include "progress.h"
#include "rows.h"
#include "style.h"
#include "suggestion.h"
#include "summary.h"
#include "verbs.h"
#include "watch.h"

#include <glib/gi18n.h>
#include <math.h>

#define MOST_NEWS 20 /* of a kind */

/* "TIME" counts from now in this direction, and "to TIME" from the start. */
static gboolean read_goal(const Call *call, double now, int direction, double *goal, GError **error)
{
    g_autofree char *text = call_join(call, 0);
    double span = 0;
    if (!call->count == !call_clause(call, "to"))
        return plenum_fail(error, PLENUM_ERROR_INPUT,
                           _("Say either how long, as in “0:30”, or where to, as in “to 6:00”."));
    if (!call->count)
        return call_read_time(call, "to", goal, error);
    if (!plenum_time_parse(text, &span, error))
        return FALSE;
    *goal = MAX(0, now + direction * span);
    return TRUE;
}

static void print_disturbances(const PlenumScenario *scenario, double since, double now,
                               const PlenumUnits *units)
{
    for (guint i = 0; i < scenario->timeline->len; i++) {
        const PlenumRow *row = &g_array_index(scenario->timeline, PlenumRow, i);
        if (row->hidden && row->time > since && row->time <= now) {
            g_print("%s", _("Unforeseen: "));
            rows_print_one(row, units);
        }
    }
}

static void print_news(PlenumResult *result, double since, const PlenumUnits *units)
{
    const PlenumCase *input = plenum_result_input(result);
    g_autoptr(GArray) events = plenum_result_dup_events(result);
    g_autoptr(GArray) alarms = plenum_result_dup_alarms(result);
    guint n_events = 0, n_alarms = 0;
    for (guint i = 0; i < events->len; i++) {
        const PlenumEvent *event = &g_array_index(events, PlenumEvent, i);
        if (event->time < since || event->time == 0 || ++n_events > MOST_NEWS)
            continue;
        g_autofree char *time = plenum_time_format(event->time);
        g_autofree char *status = summary_describe_status(event->status);
        g_print("%s  %s  %s\n", time, plenum_network_arc(input->network, event->arc)->id, status);
    }
    for (guint i = 0; i < alarms->len; i++) {
        const PlenumAlarm *alarm = &g_array_index(alarms, PlenumAlarm, i);
        g_autofree char *text = alarm->to > since && ++n_alarms <= MOST_NEWS
                                    ? plenum_alarm_describe(alarm, units)
                                    : NULL;
        if (text)
            style_print_line(STYLE_ALARM, text);
    }
    if (n_events > MOST_NEWS || n_alarms > MOST_NEWS)
        g_print(_("In all, changes of state: %u, alarms: %u.\n"), n_events, n_alarms);
}

static void print_clock(const Shell *shell)
{
    const PlenumScenario *scenario = shell_scenario(shell);
    g_autofree char *time = plenum_time_format(live_time(shell->live));
    if (live_time(shell->live) < scenario->horizon)
        g_print(_("It is %s.\n"), time);
    else if (scenario->exercise.briefing)
        g_print(_("It is %s, and the day is over. “debrief” tells how it went.\n"), time);
    else
        g_print(_("It is %s, the end of the scenario.\n"), time);
}

static gboolean run_until(Live *live, double goal, double stride, GError **error)
{
    g_autoptr(Interrupt) interrupt = interrupt_new();
    Progress bar = progress_start();
    double start = live_time(live);
    gboolean is_sound = TRUE;
    /* It halts only at output steps, where the solver would halt anyway. */
    for (guint step = (guint)(start / stride) + 1; is_sound && live_time(live) < goal; step++) {
        is_sound =
            live_advance(live, MIN(goal, step * stride), interrupt_cancellable(interrupt), error);
        g_autofree char *time = plenum_time_format(live_time(live));
        progress_show(&bar, (live_time(live) - start) / (goal - start), time);
    }
    progress_clear(&bar);
    return is_sound;
}

static gboolean advance(Shell *shell, const Call *call, GError **error)
{
    const PlenumScenario *scenario = shell_scenario(shell);
    double since = shell->live ? live_time(shell->live) : 0, goal = 0;
    if (!read_goal(call, since, 1, &goal, error))
        return FALSE;
    if (goal < since)
        return plenum_fail(error, PLENUM_ERROR_INPUT,
                           _("That time has passed. Use “rewind” to go back."));
    Live *live = shell_live(shell, error);
    if (!live)
        return FALSE;
    gboolean is_sound = run_until(live, MIN(goal, scenario->horizon), scenario->output_step, error);
    print_disturbances(scenario, since, live_time(live), shell_units(shell));
    print_news(live_snapshot(live), since, shell_units(shell));
    print_clock(shell);
    return is_sound;
}

static gboolean check_live(const Shell *shell, GError **error)
{
    return shell->live || plenum_fail(error, PLENUM_ERROR_INPUT,
                                      _("No live run is under way. “advance” starts one."));
}

static gboolean rewind_clock(Shell *shell, const Call *call, GError **error)
{
    double goal = 0;
    if (!check_live(shell, error) || !read_goal(call, live_time(shell->live), -1, &goal, error))
        return FALSE;
    if (goal > live_time(shell->live))
        return plenum_fail(error, PLENUM_ERROR_INPUT,
                           _("That time is still to come. Use “advance” to go there."));
    live_rewind(shell->live, goal);
    if (!shell_live(shell, error))
        return FALSE;
    print_clock(shell);
    return TRUE;
}

static gboolean watch(Shell *shell, const Call *call, GError **error)
{
    double speed = 60;
    for (GStrv id = call->operands; *id; id++)
        if (!suggestion_check_element(shell_case(shell)->network, *id, error))
            return FALSE;
    if (!call_read(call, "speed", NULL, PLENUM_DIMENSION_NONE, &speed, error))
        return FALSE;
    if (speed < 1 || speed > WATCH_TOP_SPEED)
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("The speed must be from 1 to %d."),
                           WATCH_TOP_SPEED);
    if (!watch_check_terminal(error) || !shell_live(shell, error))
        return FALSE;
    gboolean is_sound = watch_run(shell, (const char *const *)call->operands, speed, error);
    print_clock(shell);
    return is_sound;
}

static gboolean keep(Shell *shell, const Call *call, GError **error)
{
    g_autofree char *name = call->count ? call_join(call, 0) : NULL;
    return check_live(shell, error) && shell_keep_live(shell, name, error);
}

static gboolean stop(Shell *shell, const Call *call, GError **error)
{
    if (!check_live(shell, error))
        return FALSE;
    if (call_clause(call, "force"))
        g_clear_pointer(&shell->live, live_free);
    return shell_end_live(shell, error);
}

DEFINE_VERBS(
    live_verbs, N_("Live run"),
    {"advance", "TIME | to TIME",
     N_("Lets the clock run, and starts a live run if none is under way.\nIt tells what happened "
        "meanwhile. “set” then acts at the present time."),
     "advance 1:00\nadvance 15 min\nadvance to 6:30", advance, 0, MANY, "to"},
    {"rewind", "TIME | to TIME", N_("Puts the clock back, and forgets what was set from then on."),
     "rewind 0:30\nrewind to 0:00", rewind_clock, 0, MANY, "to"},
    {"watch",
     "[ELEMENT...] [speed FACTOR]",
     N_("Lets the clock run in a full-screen view.\nSpace pauses, + and - change the speed, the "
        "left arrow goes back 15 minutes, up and down scroll, and q returns to the prompt."),
     "watch\nwatch rg n_out speed 600",
     watch,
     0,
     MANY,
     "speed",
     {OFFER_ELEMENT}},
    {"keep", "[NAME]", N_("Makes a scenario that repeats the live run."), "keep\nkeep my morning",
     keep, 0, MANY},
    {"stop", "[--force]",
     N_("Ends the live run.\nWhat was set in it is kept as a scenario, unless you add --force."),
     "stop", stop, 0, 0, "force"});
