#include "optimize/proof/proof-private.h"

#include "optimize/proof/labels-private.h"
#include "optimize/proof/milp-private.h"

#include <math.h>

#define MOST_CHECKS 1500
#define MOST_PLACES 400  /* stations times steps: GLPK gets nowhere with a larger full model */
#define MOST_ENTRIES 5e6 /* in the eliminated network */
#define NARROWING_SHARE 0.4

/* Steps in which a station must make a change. */
typedef struct {
    guint station;
    guint first;
    guint last;
} Window;

struct Proof {
    const LinearModel *model;
    Draft *guide;
    GArray *checks;
    Box *boxes;
    guint *least;    /* per station */
    GArray *windows; /* a station's do not overlap */
};

static gint by_excess(gconstpointer a, gconstpointer b, gpointer user_data)
{
    const double *excess = user_data;
    double first = excess[*(const guint *)a], second = excess[*(const guint *)b];
    return (first < second) - (first > second);
}

GArray *plenum_checks_select(const Trace *trace)
{
    GArray *checks = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint i = 0; i < trace->model->checks->len; i++)
        g_array_append_val(checks, i);
    if (checks->len > MOST_CHECKS) {
        g_array_sort_with_data(checks, by_excess, trace->excess);
        g_array_set_size(checks, MOST_CHECKS);
    }
    return checks;
}

Proof *plenum_proof_new(const LinearModel *model, const Draft *guide)
{
    g_autoptr(Trace) trace = plenum_trace_new(model);
    Proof *self = g_new(Proof, 1);
    *self = (Proof){model, guide ? g_array_copy((Draft *)guide) : plenum_draft_new(),
                    .boxes = plenum_boxes_widest(model),
                    .least = g_new0(guint, model->task->n_stations + 1),
                    .windows = g_array_new(FALSE, FALSE, sizeof(Window))};
    plenum_trace_run(trace, self->guide);
    self->checks = plenum_checks_select(trace);
    return self;
}

void plenum_proof_free(Proof *proof)
{
    if (!proof)
        return;
    g_array_unref(proof->guide);
    g_array_unref(proof->checks);
    g_array_unref(proof->windows);
    g_free(proof->boxes);
    g_free(proof->least);
    g_free(proof);
}

static Milp *relaxation(const Proof *self, guint last_step, const Budget *budget)
{
    Milp *milp = plenum_milp_new(self->model, MILP_ELIMINATED, last_step, self->boxes);
    for (guint i = 0; i < self->checks->len && !plenum_budget_is_spent(budget); i++)
        plenum_milp_add_check(milp,
                              plenum_check(self->model, g_array_index(self->checks, guint, i)),
                              NO_COLUMN, -KEPT_EXCESS);
    return milp;
}

static void narrow_boxes(Proof *self, const Budget *budget)
{
    const LinearModel *model = self->model;
    const Task *task = model->task;
    g_autoptr(Milp) milp = relaxation(self, model->grid.n_steps, budget);
    g_autoptr(GArray) columns = g_array_new(FALSE, FALSE, sizeof(guint));
    g_autoptr(GPtrArray) sides = g_ptr_array_new();
    for (guint i = 0; i < 3 * task->n_stations && !plenum_budget_is_spent(budget); i++)
        for (guint k = 1; k <= model->grid.n_steps; k++) {
            guint station = i % task->n_stations, kind = i / task->n_stations;
            Box *box = &self->boxes[k * task->n_stations + station];
            const guint places[] = {model->network->n_points + station, task->stations[station].to,
                                    task->stations[station].from};
            PlenumInterval *const ranges[] = {&box->flow, &box->p_out, &box->p_in};
            guint column = plenum_milp_column(milp, k * model->width + places[kind]);
            g_array_append_val(columns, column);
            g_ptr_array_add(sides, ranges[kind]);
        }
    plenum_program_narrow(milp->program, columns, budget);
    for (guint i = 0; i < columns->len; i++)
        *(PlenumInterval *)sides->pdata[i] =
            plenum_column(milp->program, g_array_index(columns, guint, i))->range;
}

/* Whatever its targets were before, and whatever the other stations do. */
static gboolean needs_change(const Proof *self, Window window, const Budget *budget)
{
    Budget own = plenum_budget_share(budget, 0.25);
    g_autoptr(Milp) milp = relaxation(self, window.last, &own);
    if (plenum_budget_is_spent(&own))
        return FALSE;
    plenum_milp_add_targets(milp, window.station, window.first - 1, CHANGES_FORBIDDEN);
    g_auto(Solution) solution = plenum_program_solve(milp->program, &own);
    return solution.outcome == SOLVED_INFEASIBLE;
}

/* The step of the guide's first change of this station from a step on, or one past the last. */
static guint next_change(const Proof *self, guint station, guint from)
{
    for (guint i = 0; i < self->guide->len; i++) {
        const Change *change = plenum_change(self->guide, i);
        guint step = plenum_grid_step_of(&self->model->grid, change->time);
        if (change->station == station && step >= from)
            return step;
    }
    return self->model->grid.n_steps + 1;
}

/* A window holds one of the guide's changes. It grows from there, so it ends early and leaves room
 * for the next. */
static gboolean find_window(Proof *self, guint station, guint *first, const Budget *budget)
{
    guint change = next_change(self, station, *first), end = self->model->grid.n_steps;
    for (guint reach = 0; change <= end && !plenum_budget_is_spent(budget); reach = 2 * reach + 1) {
        Window window = {station, *first, MIN(change + reach, end)};
        if (needs_change(self, window, budget)) {
            g_array_append_val(self->windows, window);
            *first = window.last + 1;
            return TRUE;
        }
        if (window.last == end)
            break;
    }
    return FALSE;
}

static guint total(const Proof *self)
{
    guint sum = 0;
    for (guint i = 0; i < self->model->task->n_stations; i++)
        sum += self->least[i];
    return sum;
}

/* Each station's first window, then each one's second: the early ones are the easiest to prove. */
static void find_windows(Proof *self, guint enough, const Budget *budget)
{
    guint count = self->model->task->n_stations;
    g_autofree guint *next = g_new0(guint, count + 1);
    for (guint round = 1, found = 1; found; round++) {
        found = 0;
        for (guint i = 0; i < count && total(self) < enough; i++) {
            next[i] = MAX(next[i], 1);
            if (find_window(self, i, &next[i], budget)) {
                self->least[i] = MAX(self->least[i], round);
                found++;
            } else {
                next[i] = self->model->grid.n_steps + 1;
            }
        }
    }
}

/* With ε = 0 the targets decide the whole day, so a replay shows whether no change will do. */
static gboolean idleness_fails(const LinearModel *model)
{
    g_autoptr(Trace) trace = plenum_trace_new(model);
    g_autoptr(Draft) none = plenum_draft_new();
    plenum_trace_run(trace, none);
    return model->task->scenario->settings.epsilon == 0 && !plenum_trace_is_kept(trace);
}

guint plenum_proof_bound(Proof *proof, guint enough, const Budget *budget)
{
    const LinearModel *model = proof->model;
    guint count = model->task->n_stations, plain = idleness_fails(model);
    if (plain >= enough || pow(count * model->grid.n_steps, 2) > MOST_ENTRIES)
        return plain;
    if (count * model->grid.n_steps <= MOST_PLACES) {
        Budget narrowing = plenum_budget_share(budget, NARROWING_SHARE);
        narrow_boxes(proof, &narrowing);
        for (guint i = 0; i < count; i++)
            proof->least[i] = plenum_labels_bound(model, i, proof->boxes, budget);
    }
    find_windows(proof, enough, budget);
    return MAX(plain, total(proof));
}

Draft *plenum_proof_complete(Proof *proof, guint changes, guint *bound, const Budget *budget)
{
    const LinearModel *model = proof->model;
    guint end = model->grid.n_steps;
    if (model->task->n_stations * end > MOST_PLACES || plenum_budget_is_spent(budget))
        return NULL;
    g_autoptr(Milp) milp = relaxation(proof, end, budget);
    plenum_milp_add_stations(milp, CHANGES_COUNTED);
    plenum_milp_count_changes(milp, -1, 1, end, (PlenumInterval){*bound, changes - 1.0});
    for (guint i = 0; i < model->task->n_stations; i++)
        plenum_milp_count_changes(milp, (int)i, 1, end,
                                  (PlenumInterval){proof->least[i], INFINITY});
    for (guint i = 0; i < proof->windows->len; i++) {
        Window window = g_array_index(proof->windows, Window, i);
        plenum_milp_count_changes(milp, (int)window.station, window.first, window.last,
                                  (PlenumInterval){1, INFINITY});
    }
    g_auto(Solution) solution = plenum_program_solve(milp->program, budget);
    if (solution.outcome != SOLVED_FAILED)
        *bound = (guint)CLAMP(ceil(solution.bound - 1e-4), *bound, changes);
    return solution.values ? plenum_milp_draft(milp, solution.values) : NULL;
}
