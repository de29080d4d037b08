/* Each bound may be missed at a price, and the stations move as often as they like. The model gains
 * detail only where its answer is one that no station could follow. */
#include "optimize/proof/proof-private.h"

#include "optimize/proof/labels-private.h"
#include "optimize/proof/milp-private.h"
#include "optimize/search/moves-private.h"

#include <math.h>

#define MOST_ROUNDS 12
#define PROVED_EXCESS (2 * KEPT_EXCESS)
#define PUMPING 1e-3 /* bar kg/s */
#define SHARP 0.9    /* of the attempt's excess: a proof need come no closer */

typedef enum {
    DETAIL_FLOW,
    DETAIL_DIRECTION,
    DETAIL_TARGETS,
} Detail;

typedef struct {
    const LinearModel *model;
    Box *boxes;
    Detail *details;    /* per station */
    gboolean *included; /* per check */
    Trace *trace;       /* of the last solution */
    int *slacks;        /* per bound: its column in the last program */
    const Budget *budget;
    guint last_step;
} Doctor;

/* The first check that the attempt breaks about as badly as any. */
static guint telling_check(const Trace *attempt)
{
    double worst = -INFINITY;
    for (guint i = 0; i < attempt->model->checks->len; i++)
        worst = fmax(worst, attempt->excess[i]);
    guint check = 0;
    while (check + 1 < attempt->model->checks->len &&
           attempt->excess[check] < worst - (1 - SHARP) * fabs(worst))
        check++;
    return check;
}

static Milp *build(const Doctor *self, double comfort_share)
{
    const LinearModel *model = self->model;
    Milp *milp = plenum_milp_new(model, MILP_ELIMINATED, self->last_step, self->boxes);
    for (guint i = 0; i < model->task->bounds->len; i++)
        self->slacks[i] = NO_COLUMN;
    for (guint i = 0; i < model->checks->len && !plenum_budget_is_spent(self->budget); i++) {
        const Check *check = plenum_check(model, i);
        int *slack = &self->slacks[plenum_task_bound_index(model->task, check->bound)];
        if (!self->included[i] || check->step > self->last_step)
            continue;
        if (*slack == NO_COLUMN)
            *slack = (int)plenum_program_add_column(milp->program, (Column){{0, INFINITY}, 1});
        plenum_milp_add_check(milp, check, *slack, comfort_share * check->bound->comfort);
    }
    for (guint i = 0; i < model->task->n_stations; i++) {
        if (self->details[i] == DETAIL_DIRECTION)
            plenum_milp_add_direction(milp, i);
        else if (self->details[i] == DETAIL_TARGETS)
            plenum_milp_add_targets(milp, i, 0, CHANGES_FREE);
    }
    return milp;
}

/* A small price on every change of flow gives a course that few target changes can follow. */
static void add_smoothing(Milp *milp)
{
    const LinearModel *model = milp->model;
    double price = 0.01 / model->task->throughput;
    for (guint k = 2; k <= model->grid.n_steps; k++)
        for (guint i = 0; i < model->task->n_stations; i++) {
            ProgramRow row = {plenum_form_new()};
            plenum_form_add(&row.form, plenum_milp_column(milp, plenum_flow_index(model, i, k)), 1);
            plenum_form_add(&row.form, plenum_milp_column(milp, plenum_flow_index(model, i, k - 1)),
                            -1);
            for (int sign = -1; sign <= 1; sign += 2)
                plenum_form_add(
                    &row.form,
                    plenum_program_add_column(milp->program, (Column){{0, INFINITY}, price}), sign);
            plenum_program_add_row(milp->program, row);
        }
}

static void follow(const Doctor *self, Milp *milp, const double *values)
{
    const LinearModel *model = self->model;
    guint count = model->task->n_stations;
    g_autofree double *flows = g_new0(double, (model->grid.n_steps + 1) * count + 1);
    for (guint i = count; i < (self->last_step + 1) * count; i++)
        flows[i] = values[plenum_milp_column(milp, plenum_flow_index(model, i % count, i / count))];
    plenum_trace_impose(self->trace, flows);
}

/* The sum over the steps of flow times rise in pressure. */
static double pumping(const Doctor *self, guint station)
{
    double sum = 0;
    for (guint k = 1; k <= self->last_step; k++) {
        const Control *control = plenum_control(self->model, station, k);
        PlenumOperatingPoint point =
            plenum_station_point(self->model, self->trace->state, station, k);
        if (plenum_control_competes(control) && !control->lifts)
            sum += point.flow * MAX(0, -plenum_plane_at(&control->gap, point));
    }
    return sum;
}

/* Takes in what the solution broke unseen. FALSE if there was nothing. */
static gboolean refine(const Doctor *self, const double *values)
{
    const LinearModel *model = self->model;
    gboolean refined = FALSE;
    g_autoptr(GArray) tightest = plenum_checks_select(self->trace);
    for (guint i = 0; i < tightest->len; i++) {
        guint check = g_array_index(tightest, guint, i);
        int slack =
            self->slacks[plenum_task_bound_index(model->task, plenum_check(model, check)->bound)];
        if (!self->included[check] && check < model->first_check[self->last_step + 1] &&
            self->trace->excess[check] > KEPT_EXCESS + (slack == NO_COLUMN ? 0 : values[slack]))
            refined = self->included[check] = TRUE;
    }
    /* One station at a time, since every needless binary doubles the work. */
    Detail *worst = NULL;
    double most = PUMPING;
    for (guint i = 0; i < model->task->n_stations; i++)
        if (self->details[i] == DETAIL_FLOW && pumping(self, i) > most) {
            most = pumping(self, i);
            worst = &self->details[i];
        }
    if (worst)
        *worst = DETAIL_DIRECTION;
    return refined || worst;
}

/* Stations that cannot follow the course get their full law. */
static Draft *realize(const Doctor *self, gboolean *refined)
{
    g_autofree Box *boxes = plenum_boxes_around(self->model, self->trace->state);
    g_autoptr(Draft) draft = plenum_draft_new();
    gboolean follows = TRUE;
    for (guint i = 0; i < self->model->task->n_stations; i++)
        if (!plenum_labels_plan(self->model, i, boxes, draft, self->budget)) {
            follows = FALSE;
            *refined |= self->details[i] != DETAIL_TARGETS;
            self->details[i] = DETAIL_TARGETS;
        }
    return follows ? g_steal_pointer(&draft) : NULL;
}

/* The solution lets a missed bound slide at any step, so the attempt tells which one matters. */
static Verdict blame(const Doctor *self, const Trace *attempt, const Solution *solution)
{
    const LinearModel *model = self->model;
    gboolean is_exact = solution->outcome == SOLVED_OPTIMAL;
    Verdict verdict = {.excess = solution->bound};
    double highest = -INFINITY;
    for (guint i = 0; i < model->first_check[self->last_step + 1]; i++) {
        const Check *check = plenum_check(model, i);
        double rank = (is_exact ? 1e3 * self->trace->excess[i] : 0) + attempt->excess[i];
        if (self->included[i] && rank > highest + KEPT_EXCESS) {
            highest = rank;
            verdict.bound = check->bound;
            verdict.time = model->grid.time[check->step];
            if (is_exact)
                verdict.excess = MIN(solution->bound, self->trace->excess[i]);
        }
    }
    return verdict;
}

/* Free flows would do, so the fault may lie with the targets of a station next to the limit. */
static gboolean detail_suspects(const Doctor *self, const Trace *attempt)
{
    guint n_near;
    g_autoptr(GArray) stations = plenum_stations_around(
        self->model, plenum_check(self->model, telling_check(attempt))->bound, FALSE, &n_near);
    for (guint i = 0; i < stations->len; i++) {
        Detail *detail = &self->details[g_array_index(stations, guint, i)];
        if (*detail != DETAIL_TARGETS) {
            *detail = DETAIL_TARGETS;
            return TRUE;
        }
    }
    return FALSE;
}

static Diagnosis examine(const Doctor *self, const Trace *attempt, double sharp)
{
    Diagnosis diagnosis = {0};
    gboolean refined = TRUE;
    for (guint round = 0; round < MOST_ROUNDS && refined; round++) {
        Budget most = plenum_budget_share(self->budget, 0.8);
        g_autoptr(Milp) milp = build(self, 0);
        g_auto(Solution) solution = plenum_program_solve(milp->program, &most);
        if (solution.values)
            follow(self, milp, solution.values);
        if (solution.outcome != SOLVED_FAILED && isfinite(solution.bound) &&
            solution.bound > MAX(PROVED_EXCESS, diagnosis.miss.excess))
            diagnosis.miss = blame(self, attempt, &solution);
        if (solution.outcome != SOLVED_OPTIMAL || !solution.values || diagnosis.miss.excess > sharp)
            break;
        refined = refine(self, solution.values);
        if (refined || diagnosis.miss.bound)
            continue;

        if (self->last_step < self->model->grid.n_steps) {
            refined = detail_suspects(self, attempt);
            continue;
        }
        g_autoptr(Milp) smooth = build(self, 0.5);
        add_smoothing(smooth);
        g_auto(Solution) course = plenum_program_solve(smooth->program, &most);
        if (course.values) {
            follow(self, smooth, course.values);
            refined = refine(self, course.values);
        }
        if (!refined)
            diagnosis.draft = realize(self, &refined);
    }
    return diagnosis;
}

Diagnosis plenum_diagnose_limits(const Trace *attempt, const Budget *budget)
{
    const LinearModel *model = attempt->model;
    g_autofree Box *boxes = plenum_boxes_widest(model);
    g_autofree Detail *details = g_new0(Detail, model->task->n_stations + 1);
    g_autofree gboolean *included = g_new0(gboolean, model->checks->len + 1);
    g_autofree int *slacks = g_new(int, model->task->bounds->len + 1);
    g_autoptr(Trace) trace = plenum_trace_new(model);
    g_autoptr(GArray) tightest = plenum_checks_select(attempt);
    for (guint i = 0; i < tightest->len; i++)
        included[g_array_index(tightest, guint, i)] = TRUE;
    if (!model->checks->len)
        return (Diagnosis){0};

    /* A proof is far easier on a day that ends at the trouble. */
    guint check = telling_check(attempt);
    double sharp = MAX(SHARP * attempt->excess[check], PROVED_EXCESS);
    Budget half = plenum_budget_share(budget, 0.5);
    Doctor doctor = {model, boxes,  details, included,
                     trace, slacks, &half,   plenum_check(model, check)->step};
    Diagnosis diagnosis = examine(&doctor, attempt, sharp);
    if (diagnosis.miss.bound || doctor.last_step == model->grid.n_steps)
        return diagnosis;
    memset(details, 0, model->task->n_stations * sizeof(Detail));
    doctor.budget = budget;
    doctor.last_step = model->grid.n_steps;
    return examine(&doctor, attempt, sharp);
}
