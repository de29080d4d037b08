#include "optimize/search/search-private.h"

#include "optimize/search/beam-private.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define MOST_REPAIRS 10
#define PLAIN_REPAIRS 2
#define QUIET_EXCESS 0.01 /* bar: raises no alarm, so repairing can stop */

static void attempt_clear(Attempt *attempt)
{
    g_clear_pointer(&attempt->scenario, plenum_scenario_free);
    g_clear_pointer(&attempt->draft, g_array_unref);
    g_clear_pointer(&attempt->result, plenum_result_unref);
}

static void announce(const Search *self)
{
    if (!self->options->progress)
        return;
    g_autoptr(PlenumPlan) plan = plenum_search_report(self);
    self->options->progress(plan, self->options->user_data);
}

static gboolean is_whole(PlenumResult *result)
{
    return plenum_result_outcome(result) == PLENUM_OUTCOME_COMPLETE;
}

static gboolean is_closer(const Attempt *attempt, const Attempt *other)
{
    if (!other->scenario)
        return TRUE;
    if (is_whole(attempt->result) && is_whole(other->result))
        return attempt->verdict.excess < other->verdict.excess;
    return is_whole(attempt->result) ||
           plenum_result_count(attempt->result) > plenum_result_count(other->result);
}

/* Takes the scenario. TRUE if it is the new best. */
static gboolean enter(Search *self, PlenumScenario *scenario, const Draft *draft,
                      PlenumResult *result, gboolean is_allowed, Verdict *verdict)
{
    *verdict = plenum_trial_judge(self->task, result, self->given, JUDGE_PLANNED);
    Attempt attempt = {
        scenario, draft ? g_array_copy((Draft *)draft) : NULL, plenum_result_ref(result),
        plenum_scenario_count_changes(scenario) - self->task->kept_changes, *verdict};
    const Attempt *best = &self->best;
    gboolean wins = is_allowed && is_whole(result) && verdict->excess <= VERIFIED_EXCESS &&
                    (!best->scenario || attempt.changes < best->changes ||
                     (attempt.changes == best->changes && verdict->excess < best->verdict.excess));
    if (wins || is_closer(&attempt, &self->closest)) {
        Attempt *place = wins ? &self->best : &self->closest;
        attempt_clear(place);
        *place = attempt;
    } else {
        attempt_clear(&attempt);
    }
    if (wins)
        announce(self);
    return wins;
}

static gboolean is_allowed(const Task *task, const Draft *draft)
{
    for (guint i = 0; i < draft->len; i++) {
        const Change *change = plenum_change(draft, i);
        PlenumInterval range = task->stations[change->station].range[change->target];
        if (change->value < range.low || change->value > range.high ||
            !plenum_draft_has_room(draft, task, change->station, change->time))
            return FALSE;
    }
    return TRUE;
}

Search plenum_search_begin(const Task *task, const PlenumOptimizeOptions *options, Budget budget,
                           PlenumResult *given)
{
    Search search = {task, options, budget, given,
                     .overshoot = g_new0(double, task->bounds->len + 1)};
    g_autoptr(Draft) draft = plenum_draft_from_timeline(task->scenario->timeline, task);
    Verdict verdict;
    enter(&search, plenum_scenario_copy(task->scenario), draft, given,
          draft ? is_allowed(task, draft) : task->scenario->settings.change_spacing == 0, &verdict);
    verdict = plenum_trial_judge(task, given, given, JUDGE_START);
    if (verdict.excess > VERIFIED_EXCESS)
        search.miss = verdict;
    return search;
}

void plenum_search_clear(Search *search)
{
    attempt_clear(&search->best);
    attempt_clear(&search->closest);
    g_free(search->overshoot);
    g_clear_pointer(&search->trace, plenum_trace_free);
    g_clear_pointer(&search->model, plenum_linear_model_free);
}

static gboolean linearize(Search *self, PlenumResult *result, const Draft *draft)
{
    LinearModel *model = plenum_linear_model_new(self->task, GRID_SPLIT, result, NULL);
    if (!model)
        return FALSE;
    g_clear_pointer(&self->trace, plenum_trace_free);
    plenum_linear_model_free(self->model);
    self->model = model;
    model->overshoot = self->overshoot;
    self->trace = plenum_trace_new(model);
    plenum_trace_run(self->trace, draft);
    return TRUE;
}

static void correct(Search *self, PlenumResult *result, const Draft *draft)
{
    plenum_trial_correct(self->model, self->trace, result, self->given);
    plenum_trace_run(self->trace, draft);
}

gboolean plenum_search_rebase(Search *search)
{
    const Attempt *leader = plenum_search_leader(search);
    if (!linearize(search, leader->result, leader->draft))
        return FALSE;
    if (leader != &search->best)
        return TRUE;
    correct(search, leader->result, leader->draft);
    /* What a verified plan gets away with, the next may too. */
    for (guint i = 0; i < search->model->checks->len; i++)
        plenum_check(search->model, i)->offset -= fmax(search->trace->excess[i], 0);
    plenum_trace_run(search->trace, leader->draft);
    return TRUE;
}

static gboolean is_near_enough(const Trace *trace)
{
    for (guint i = 0; i < trace->model->checks->len; i++)
        if (!(trace->excess[i] < VERIFIED_EXCESS - QUIET_EXCESS))
            return FALSE;
    return TRUE;
}

static void prepare(Search *self, Draft *draft, guint most)
{
    plenum_trace_run(self->trace, draft);
    if (!plenum_mend(self->trace, draft, EVERY_STATION, &self->budget) &&
        !is_near_enough(self->trace) && draft->len < most) {
        g_autoptr(Draft) longer = g_array_copy(draft);
        if (plenum_extend(self->trace, longer, 1, MIN(most, 2 * draft->len + 4), &self->budget))
            plenum_draft_assign(draft, longer);
        plenum_trace_run(self->trace, draft);
    }
    if (plenum_trace_is_kept(self->trace)) {
        plenum_prune(self->trace, draft, &self->budget);
        plenum_centre(self->trace, draft, &self->budget);
    }
    plenum_round(self->trace, draft);
}

static gboolean is_same(const Draft *a, const Draft *b)
{
    gboolean same = a->len == b->len;
    for (guint i = 0; same && i < a->len; i++)
        same = plenum_change(a, i)->time == plenum_change(b, i)->time &&
               plenum_change(a, i)->value == plenum_change(b, i)->value;
    return same;
}

/* Repairs can go round in a circle, so a check that a run broke stays at least that tight. */
static void keep_tight(const Search *self, double *tightened)
{
    for (guint i = 0; i < self->model->checks->len; i++) {
        Check *check = plenum_check(self->model, i);
        if (self->trace->excess[i] > QUIET_EXCESS)
            tightened[i] = MAX(tightened[i], check->offset);
        if (tightened[i] > 0)
            check->offset = MAX(check->offset, tightened[i]);
    }
}

gboolean plenum_search_confirm(Search *search, const Draft *draft)
{
    guint most = search->best.scenario ? search->best.changes - 1 : G_MAXUINT;
    g_autoptr(Draft) tried = g_array_copy((Draft *)draft);
    g_autoptr(Draft) last = plenum_draft_new();
    g_autofree double *tightened = g_new0(double, search->model->checks->len + 1);
    gboolean won = FALSE;
    for (guint i = 0; i < MOST_REPAIRS && !plenum_budget_is_spent(&search->budget); i++) {
        prepare(search, tried, most);
        if (tried->len > most || (i && is_same(tried, last)))
            break;
        plenum_draft_assign(last, tried);
        g_autoptr(PlenumScenario) scenario = plenum_draft_to_scenario(tried, search->task);
        g_autoptr(PlenumResult) result =
            plenum_trial_simulate(search->task->input, scenario, TRUE, &search->budget, NULL);
        if (!result || plenum_result_outcome(result) == PLENUM_OUTCOME_UNFINISHED)
            break;
        Verdict verdict;
        if (enter(search, g_steal_pointer(&scenario), tried, result,
                  is_allowed(search->task, tried), &verdict)) {
            won = TRUE;
            most = tried->len;
        }
        if ((is_whole(result) && verdict.excess <= QUIET_EXCESS) ||
            !linearize(search, result, tried))
            break;
        plenum_trial_learn_overshoot(search->trace, tried, result, search->overshoot);
        plenum_trace_run(search->trace, tried);
        correct(search, result, tried);
        if (i >= PLAIN_REPAIRS && search->task->goal == PLENUM_GOAL_PLAN)
            keep_tight(search, tightened);
    }
    return won;
}

void plenum_search_thin(Search *search, const Budget *budget)
{
    const Task *task = search->task;
    double allowed = MAX(search->best.verdict.excess, 0) + KEPT_EXCESS;
    for (guint i = search->best.scenario->timeline->len;
         i-- > 0 && !plenum_budget_is_spent(budget) && !plenum_search_is_over(search);) {
        if (plenum_task_keeps(task, &g_array_index(search->best.scenario->timeline, PlenumRow, i)))
            continue;
        g_autoptr(PlenumScenario) scenario = plenum_scenario_copy(search->best.scenario);
        g_array_remove_index(scenario->timeline, i);
        g_autoptr(PlenumResult) result =
            plenum_trial_simulate(task->input, scenario, TRUE, budget, NULL);
        if (!result || !is_whole(result) ||
            plenum_trial_judge(task, result, search->given, JUDGE_PLANNED).excess > allowed)
            continue;
        g_autoptr(Draft) draft = plenum_draft_from_timeline(scenario->timeline, task);
        Verdict verdict;
        enter(search, g_steal_pointer(&scenario), draft, result, TRUE, &verdict);
    }
}

void plenum_search_raise_bound(Search *search, guint bound)
{
    if (bound <= search->bound)
        return;
    search->bound = bound;
    announce(search);
}

static char *explain_failure(const Search *self)
{
    const Attempt *closest = &self->closest;
    Verdict verdict = closest->verdict;
    if (self->miss.bound)
        return plenum_bound_describe(self->miss.bound, self->miss.time, self->miss.excess, TRUE);
    g_autofree char *cause = g_strdup(plenum_result_failure(closest->result));
    if (!cause && verdict.excess > VERIFIED_EXCESS)
        cause = plenum_bound_describe(verdict.bound, verdict.time, verdict.excess, FALSE);
    if (cause)
        return g_strdup_printf(_("No plan was found. The closest attempt fails: %s"), cause);
    return g_strdup(plenum_budget_is_spent(&self->budget)
                        ? _("The search was stopped before it had a plan.")
                        : _("No plan was found within the target ranges and the least time "
                            "between changes."));
}

PlenumPlan *plenum_search_report(const Search *search)
{
    const Task *task = search->task;
    const Attempt *best = &search->best;
    PlenumPlan *plan = g_atomic_rc_box_new0(PlenumPlan);
    plan->notes = g_strdupv(task->notes);
    plan->lower_bound = task->kept_changes + search->bound;
    if (!best->scenario) {
        plan->status = search->miss.bound ? PLENUM_PLAN_INFEASIBLE : PLENUM_PLAN_NOT_FOUND;
        plan->reason = explain_failure(search);
        return plan;
    }

    plan->changes = task->kept_changes + best->changes;
    plan->lower_bound = MIN(plan->lower_bound, plan->changes);
    plan->status = plan->lower_bound == plan->changes && task->goal != PLENUM_GOAL_REPLAY
                       ? PLENUM_PLAN_OPTIMAL
                       : PLENUM_PLAN_FEASIBLE;
    plan->scenario = plenum_scenario_copy(best->scenario);
    g_free(plan->scenario->name);
    plan->scenario->name = g_strdup("optimized");
    plan->simulated = plenum_result_ref(best->result);
    Verdict verdict = plenum_trial_judge(task, best->result, search->given, JUDGE_ALL);
    plan->verified = verdict.excess <= VERIFIED_EXCESS;
    if (!plan->verified)
        plan->reason = plenum_bound_describe(verdict.bound, verdict.time, verdict.excess, FALSE);
    return plan;
}
