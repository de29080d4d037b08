#include "optimize/search/trial-private.h"

#include "model/channel.h"
#include "simulate/run.h"

#include <math.h>

#define SAMPLES_PER_STEP 5
#define RINGING 60.0   /* s after a change */
#define LEAST_JUMP 0.1 /* bar */

typedef struct {
    PlenumRun *run;
    const Budget *budget;
} Watch;

static void mind_budget(const PlenumSample *sample, gpointer user_data)
{
    const Watch *watch = user_data;
    if (plenum_budget_is_spent(watch->budget))
        plenum_run_pause(watch->run);
}

PlenumResult *plenum_trial_simulate(const PlenumCase *input, const PlenumScenario *scenario,
                                    gboolean for_model, const Budget *budget, GError **error)
{
    PlenumScenario sampled = *scenario;
    double samples = scenario->settings.optimizer_step / scenario->output_step;
    if (for_model && (samples != round(samples) || samples > 4 * SAMPLES_PER_STEP))
        sampled.output_step = scenario->settings.optimizer_step / SAMPLES_PER_STEP;
    g_autoptr(PlenumRun) run = plenum_run_new(input, &sampled, error);
    if (!run || !plenum_run_advance(run, 0, NULL, error))
        return NULL;
    Watch watch = {run, budget};
    plenum_run_set_sample_func(run, mind_budget, &watch);
    plenum_run_advance(run, scenario->horizon, budget->cancellable, NULL);
    return plenum_result_ref(plenum_run_result(run));
}

typedef void (*ExcessFunc)(const Bound *bound, double time, double excess, gpointer user_data);

static gboolean ends_a_step(const PlenumScenario *scenario, double time)
{
    double steps = time / scenario->settings.optimizer_step;
    return fabs(steps - round(steps)) < 1e-9 || time == scenario->horizon;
}

/* Samples miss what happens between them, but an alarm knows its worst moment. */
static void visit_excesses(const Task *task, PlenumResult *result, PlenumResult *given,
                           ExcessFunc visit, gpointer user_data)
{
    guint count = plenum_result_count(result);
    for (guint i = 0; i < count; i++) {
        const PlenumSample *sample = plenum_result_sample(result, i);
        const PlenumSample *wanted = plenum_result_sample_at(given, sample->time);
        for (guint j = 0; j < task->bounds->len; j++) {
            const Bound *bound = plenum_task_bound(task, j);
            gboolean tracks = bound->role == BOUND_TRACKING;
            if (sample->time < bound->from || sample->time > bound->to ||
                (tracks && !ends_a_step(task->scenario, sample->time)))
                continue;
            double value = bound->value + (tracks ? plenum_limit_value(wanted, bound->slot) : 0);
            visit(bound, sample->time,
                  bound->weight * (plenum_limit_value(sample, bound->slot) - value), user_data);
        }
    }
    g_autoptr(GArray) alarms = plenum_result_dup_alarms(result);
    for (guint i = 0; i < alarms->len; i++) {
        const PlenumAlarm *alarm = &g_array_index(alarms, PlenumAlarm, i);
        for (guint j = 0; j < task->bounds->len; j++) {
            const Bound *bound = plenum_task_bound(task, j);
            if (plenum_bound_raised(bound, alarm))
                visit(bound, alarm->worst_time, bound->weight * (alarm->worst - bound->value),
                      user_data);
        }
    }
}

typedef struct {
    JudgeScope scope;
    Verdict verdict;
} Judge;

static void note_worst(const Bound *bound, double time, double excess, gpointer user_data)
{
    Judge *judge = user_data;
    if ((judge->scope == JUDGE_ALL || bound->role != BOUND_WAIVED) &&
        (judge->scope != JUDGE_START || time == 0) && excess > judge->verdict.excess)
        judge->verdict = (Verdict){bound, time, excess};
}

Verdict plenum_trial_judge(const Task *task, PlenumResult *result, PlenumResult *given,
                           JudgeScope scope)
{
    Judge judge = {scope, {.excess = -INFINITY}};
    visit_excesses(task, result, given, note_worst, &judge);
    return judge.verdict;
}

typedef struct {
    const LinearModel *model;
    int *check_of; /* per bound and step, or −1 */
    double *worst; /* per check */
} Corrector;

/* Each moment belongs to the check at the end of its step, or else to the bound's last. */
static void note_at_check(const Bound *bound, double time, double excess, gpointer user_data)
{
    const Corrector *self = user_data;
    const Grid *grid = &self->model->grid;
    const int *check_of =
        self->check_of + plenum_task_bound_index(self->model->task, bound) * (grid->n_steps + 1);
    guint step = MAX(plenum_grid_step_of(grid, time), 1) - 1;
    step += time > grid->time[step];
    int check = check_of[step] < 0 && step ? check_of[step - 1] : check_of[step];
    if (check >= 0)
        self->worst[check] = fmax(self->worst[check], excess);
}

void plenum_trial_correct(LinearModel *model, const Trace *trace, PlenumResult *result,
                          PlenumResult *given)
{
    gsize rows = model->grid.n_steps + 1, size = model->task->bounds->len * rows;
    g_autofree int *check_of = g_new0(int, size + 1);
    g_autofree double *worst = g_new0(double, model->checks->len + 1);
    for (gsize i = 0; i < size; i++)
        check_of[i] = -1;
    for (guint i = 0; i < model->checks->len; i++) {
        const Check *check = plenum_check(model, i);
        check_of[plenum_task_bound_index(model->task, check->bound) * rows + check->step] = (int)i;
        worst[i] = NAN;
    }
    visit_excesses(model->task, result, given, note_at_check, &(Corrector){model, check_of, worst});
    for (guint i = 0; i < model->checks->len; i++) {
        Check *check = plenum_check(model, i);
        if (!isnan(worst[i]))
            check->offset += worst[i] - trace->excess[i];
        /* A peak that raised no alarm went unseen, which is no reason to doubt it. */
        if (check->bound->arc >= 0 ||
            model->overshoot[plenum_task_bound_index(model->task, check->bound)] > 0)
            check->offset = MAX(check->offset, 0);
    }
}

void plenum_trial_learn_overshoot(const Trace *trace, const Draft *draft, PlenumResult *result,
                                  double *overshoot)
{
    const LinearModel *model = trace->model;
    g_autoptr(GArray) alarms = plenum_result_dup_alarms(result);
    for (guint i = 0; i < alarms->len * draft->len; i++) {
        const PlenumAlarm *alarm = &g_array_index(alarms, PlenumAlarm, i / draft->len);
        double time = plenum_change(draft, i % draft->len)->time;
        if (alarm->worst_time < time || alarm->worst_time > time + RINGING)
            continue;
        guint step = plenum_grid_step_of(&model->grid, time);
        for (guint j = model->first_check[step]; j < model->first_check[step + 1]; j++) {
            const Check *check = plenum_check(model, j);
            double jump = plenum_trace_jump(trace, check);
            if (jump < LEAST_JUMP || !plenum_bound_raised(check->bound, alarm))
                continue;
            double *share = &overshoot[plenum_task_bound_index(model->task, check->bound)];
            double settled = plenum_form_value(&check->measure, trace->state);
            *share = MAX(*share, check->bound->weight * (alarm->worst - settled) / jump);
        }
    }
}
