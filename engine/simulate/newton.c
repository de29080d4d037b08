#include "simulate/newton-private.h"

#include <math.h>
#include <suitesparse/klu.h>

#define MOST_EULER_ITERATIONS 60
#define CONTENT_TOLERANCE 1e-7 /* relative */
#define FLOW_TOLERANCE 1e-4    /* kg/s, and relative */
#define GOOD_CONTRACTION 0.2   /* an update that shrinks less asks for a new Jacobian */
#define MOST_PIVOT_DECAY 1e-3  /* how far the condition may worsen before pivots are chosen anew */

/* An iteration that circles gets another ranking of the terms, and then goes from kink to kink. */
static const double flow_weights[] = {1e-2, 1e-4, 1e-2};
#define ITERATIONS_PER_WEIGHT 8
#define LAST_WEIGHT (G_N_ELEMENTS(flow_weights) - 1)
#define BISECTIONS 24
#define BRISK_ELEMENT_FLOW 200.0 /* kg/s */

struct Newton {
    System *system;
    PlenumRunStatistics *statistics;
    Entries entries;
    int *slots; /* per entry: its place in the compressed columns */
    int *column_starts;
    int *rows;
    double *values;
    double *update;
    double *trial;
    double *trial_rate;
    double *probe; /* y, yp and residual at a share of the update */
    klu_common klu;
    klu_symbolic *symbolic;
    klu_numeric *numeric;
    double pivoted_rcond;
};

static int compare_entries(gconstpointer a, gconstpointer b, gpointer data)
{
    const Entries *entries = data;
    int first = *(const int *)a, second = *(const int *)b;
    int order = entries->columns[first] - entries->columns[second];
    return order ? order : entries->rows[first] - entries->rows[second];
}

static void find_pattern(Newton *self, const Conditions *conditions)
{
    System *system = self->system;
    Entries places = {0};
    for (guint i = 0; i < system->n_points; i++)
        self->trial[i] = 1;
    plenum_system_evaluate(system, conditions, self->trial, self->trial_rate, self->update,
                           &places);
    guint count = places.count;
    g_autofree int *rows = places.rows = g_new(int, count);
    g_autofree int *columns = places.columns = g_new(int, count);
    plenum_system_evaluate(system, conditions, self->trial, self->trial_rate, self->update,
                           &places);

    g_autofree int *order = g_new(int, count);
    for (guint i = 0; i < count; i++)
        order[i] = (int)i;
    g_qsort_with_data(order, (int)count, sizeof *order, compare_entries, &places);

    self->entries.values = g_new(double, count);
    self->slots = g_new(int, count);
    self->rows = g_new(int, count);
    self->values = g_new(double, count);
    self->column_starts = g_new0(int, system->size + 1);
    int filled = 0;
    for (guint i = 0; i < count; i++) {
        if (i == 0 || compare_entries(&order[i - 1], &order[i], &places) != 0)
            self->rows[filled++] = rows[order[i]];
        self->slots[order[i]] = filled - 1;
        self->column_starts[columns[order[i]] + 1] = filled;
    }
}

Newton *plenum_newton_new(System *system, const Conditions *conditions,
                          PlenumRunStatistics *statistics)
{
    Newton *self = g_new0(Newton, 1);
    self->system = system;
    self->statistics = statistics;
    self->update = g_new0(double, system->size);
    self->trial = g_new0(double, system->size);
    self->trial_rate = g_new0(double, system->size);
    self->probe = g_new0(double, 3 * system->size);
    find_pattern(self, conditions);
    klu_defaults(&self->klu);
    self->symbolic = klu_analyze((int)system->size, self->column_starts, self->rows, &self->klu);
    return self;
}

void plenum_newton_free(Newton *newton)
{
    if (!newton)
        return;
    klu_free_numeric(&newton->numeric, &newton->klu);
    klu_free_symbolic(&newton->symbolic, &newton->klu);
    g_free(newton->entries.values);
    g_free(newton->slots);
    g_free(newton->column_starts);
    g_free(newton->rows);
    g_free(newton->values);
    g_free(newton->update);
    g_free(newton->trial);
    g_free(newton->probe);
    g_free(newton->trial_rate);
    g_free(newton);
}

static gboolean factorize(Newton *self, gboolean keep_pivots)
{
    self->statistics->factorizations++;
    for (int i = 0; i < self->column_starts[self->system->size]; i++)
        self->values[i] = 0;
    for (guint i = 0; i < self->entries.count; i++)
        self->values[self->slots[i]] += self->entries.values[i];

    if (keep_pivots && self->numeric &&
        klu_refactor(self->column_starts, self->rows, self->values, self->symbolic, self->numeric,
                     &self->klu) &&
        klu_rcond(self->symbolic, self->numeric, &self->klu) &&
        self->klu.rcond > MOST_PIVOT_DECAY * self->pivoted_rcond)
        return TRUE;

    klu_free_numeric(&self->numeric, &self->klu);
    self->numeric =
        klu_factor(self->column_starts, self->rows, self->values, self->symbolic, &self->klu);
    if (!self->numeric || !klu_rcond(self->symbolic, self->numeric, &self->klu))
        return FALSE;
    self->pivoted_rcond = self->klu.rcond;
    return TRUE;
}

/* In units of the tolerance; infinite if any part is not a number. */
static double update_size(const Newton *self, const double *y)
{
    double size = 0;
    for (guint i = 0; i < self->system->first_meter; i++) {
        double allowed = i < self->system->n_points ? CONTENT_TOLERANCE * y[i]
                                                    : FLOW_TOLERANCE * (1 + fabs(y[i]));
        double part = fabs(self->update[i]) / allowed;
        if (isnan(part))
            return INFINITY;
        size = MAX(size, part);
    }
    return size;
}

static void limit_change(Newton *self, const double *y, guint flow, double from_rest)
{
    double most = from_rest + 3 * fabs(y[flow]);
    self->update[flow] = CLAMP(self->update[flow], -most, most);
}

/* Near rest a loss in q|q| has almost no slope, and the update overshoots by orders of magnitude.
 */
static void limit_flow_changes(Newton *self, const double *y)
{
    const System *system = self->system;
    for (guint i = 0; i < system->cells->len; i++) {
        const Cell *cell = plenum_system_cell(system, i);
        double brisk = cell->brisk_flow * MAX(y[cell->left], y[cell->right]);
        limit_change(self, y, cell->inflow, brisk);
        limit_change(self, y, cell->outflow, brisk);
    }
    for (guint arc = 0; arc < system->network->arcs->len; arc++)
        if (system->links[arc].law.quadratic_loss > 0)
            limit_change(self, y, system->links[arc].flow, BRISK_ELEMENT_FLOW);
}

/* The share of the update that takes no point below a fifth of its content. */
static double safe_share(const Newton *self, const double *y)
{
    double share = 1;
    for (guint i = 0; i < self->system->n_points; i++)
        if (share * self->update[i] > 0.8 * y[i])
            share = 0.8 * y[i] / self->update[i];
    return share;
}

/* Katzenelson's method: the share of the update, at most the given one, that just crosses a kink.
 */
static double share_to_kink(Newton *self, const Conditions *conditions, const double *y,
                            const double *yp, guint winners, double most)
{
    guint size = self->system->size;
    double *y_there = self->probe, *yp_there = y_there + size, *residual = yp_there + size;
    double before = 0, after = most;
    for (int bisection = 0; bisection < BISECTIONS && before < after; bisection++) {
        double share = bisection ? (before + after) / 2 : most;
        for (guint i = 0; i < size; i++) {
            y_there[i] = y[i] - share * self->update[i];
            yp_there[i] = yp[i] - self->entries.rate * share * self->update[i];
        }
        if (plenum_system_evaluate(self->system, conditions, y_there, yp_there, residual, NULL) ==
            winners)
            before = share;
        else
            after = share;
    }
    return after;
}

gboolean plenum_newton_solve(Newton *newton, const Conditions *conditions, double rate,
                             guint most_iterations, double *y, double *yp)
{
    System *system = newton->system;
    for (guint i = 0; i < system->n_points; i++)
        if (!(y[i] > 0))
            return FALSE;

    /* A Jacobian with the present rate makes the linear mass balances hold after each update. */
    newton->entries.rate = rate;
    gboolean renew = TRUE;
    guint returns = 0; /* to the terms that won before the last change */
    guint factorized_winners = 0, earlier_winners[2] = {0};
    double last_size = INFINITY;
    for (guint iteration = 0; iteration < most_iterations; iteration++) {
        newton->statistics->iterations++;
        guint stage =
            returns >= 2 ? LAST_WEIGHT : MIN(iteration / ITERATIONS_PER_WEIGHT, LAST_WEIGHT);
        system->flow_weight = flow_weights[stage];
        if (!renew)
            renew = plenum_system_evaluate(system, conditions, y, yp, newton->update, NULL) !=
                    factorized_winners;
        if (renew) {
            factorized_winners =
                plenum_system_evaluate(system, conditions, y, yp, newton->update, &newton->entries);
            if (!factorize(newton, (iteration + 1) % ITERATIONS_PER_WEIGHT != 0))
                return FALSE;
            if (factorized_winners != earlier_winners[0]) {
                returns += factorized_winners == earlier_winners[1];
                earlier_winners[1] = earlier_winners[0];
                earlier_winners[0] = factorized_winners;
            }
        }
        klu_solve(newton->symbolic, newton->numeric, (int)system->size, 1, newton->update,
                  &newton->klu);

        double size = update_size(newton, y), share = safe_share(newton, y);
        if (isinf(size) || share < 1e-5)
            return FALSE;
        if (size > 1e3)
            limit_flow_changes(newton, y);
        gboolean slow = size > GOOD_CONTRACTION * last_size;
        if (slow && !renew && size > 1) {
            renew = TRUE;
            continue;
        }
        if (stage == LAST_WEIGHT && size > 1)
            share = share_to_kink(newton, conditions, y, yp, factorized_winners, share);
        for (guint i = 0; i < system->size; i++) {
            y[i] -= share * newton->update[i];
            yp[i] -= rate * share * newton->update[i];
        }
        if (size <= 1)
            return TRUE;
        renew = slow || share < 1;
        last_size = size;
    }
    return FALSE;
}

gboolean plenum_newton_step(Newton *newton, const Conditions *conditions, double length, double *y,
                            double *yp)
{
    guint size = newton->system->size;
    for (guint i = 0; i < size; i++) {
        newton->trial[i] = y[i];
        newton->trial_rate[i] = 0;
    }
    if (!plenum_newton_solve(newton, conditions, 1 / length, MOST_EULER_ITERATIONS, newton->trial,
                             newton->trial_rate)) {
        newton->statistics->rejected_steps++;
        return FALSE;
    }
    memcpy(y, newton->trial, size * sizeof *y);
    memcpy(yp, newton->trial_rate, size * sizeof *yp);
    return TRUE;
}
