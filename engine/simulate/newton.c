#include "simulate/newton-private.h"

#include "simulate/linear-private.h"

#include <math.h>

#define MOST_EULER_ITERATIONS 60
#define CONTENT_TOLERANCE 1e-6 /* relative, at the default tolerance of a step */
#define FLOW_TOLERANCE 1e-4    /* likewise, of the flow plus the largest feed or 1 kg/s */
#define STILL_CONTENT 1e-7     /* relative: a smaller update changes nothing */
#define RESTING_FLOW 0.01      /* kg/s: below it a loss in q|q| is all but linear */
#define MOST_DEPLETION 0.8     /* the share of a point's content that one update may take */

/* An iteration that circles gets another ranking of the terms, and then goes from kink to kink. */
static const double flow_weights[] = {1e-2, 1e-4, 1e-2};
#define ITERATIONS_PER_WEIGHT 8
#define LAST_WEIGHT (G_N_ELEMENTS(flow_weights) - 1)
#define BISECTIONS 24

#define MOST_BOX_LOSS 0.1 /* the share of a content that a step with boxes may take */

#define BRISK_SPEED 20.0         /* m/s in a pipe */
#define BRISK_ELEMENT_FLOW 200.0 /* kg/s */

struct Newton {
    System *system;
    PlenumRunStatistics *statistics;
    Linear *linear;
    Jacobian jacobian;
    double *residual;
    double *update;
    double *trial;
    double *trial_rate;
};

Newton *plenum_newton_new(System *system, PlenumRunStatistics *statistics)
{
    Linear *linear = plenum_linear_new(system);
    if (!linear)
        return NULL;
    Newton *self = g_new(Newton, 1);
    *self = (Newton){
        .system = system,
        .statistics = statistics,
        .linear = linear,
        .jacobian = {0, g_new0(Slopes, system->n_branches), g_new0(double, system->n_cells)},
        .residual = g_new0(double, system->size),
        .update = g_new0(double, system->size),
        .trial = g_new0(double, system->size),
        .trial_rate = g_new0(double, system->size),
    };
    return self;
}

void plenum_newton_free(Newton *newton)
{
    if (!newton)
        return;
    plenum_linear_free(newton->linear);
    g_free(newton->jacobian.slopes);
    g_free(newton->jacobian.by_outflow);
    g_free(newton->residual);
    g_free(newton->update);
    g_free(newton->trial);
    g_free(newton->trial_rate);
    g_free(newton);
}

/* The largest change of a content as a share of it; infinite if any is not a number. */
static double content_change(const Newton *self, const double *y)
{
    double largest = 0;
    for (guint i = 0, count = self->system->n_points; i < count; i++) {
        if (G_LIKELY(fabs(self->update[i]) <= largest * y[i]))
            continue;
        largest = fabs(self->update[i]) / y[i];
        if (!isfinite(largest))
            return INFINITY;
    }
    return largest;
}

/* The error in the flows after the update, in units of the tolerance, unless it crosses a kink.
 * Linearizing q|q| leaves the square of the change over twice the flow. */
static double flow_remainder(const Newton *self, const double *y)
{
    double largest = 0, feed = 1;
    for (guint i = self->system->first_feed; i < self->system->first_meter; i++)
        feed = fmax(feed, fabs(y[i]));
    for (guint i = self->system->n_points, end = self->system->first_feed; i < end; i++) {
        double square = self->update[i] * self->update[i];
        double allowed = (fabs(y[i]) + RESTING_FLOW) * (feed + fabs(y[i]));
        if (G_LIKELY(square <= largest * allowed))
            continue;
        largest = square / allowed;
        if (!isfinite(largest))
            return INFINITY;
    }
    return largest / (2 * FLOW_TOLERANCE * MIN(self->system->coarseness, 1));
}

static gboolean flows_stand_still(const Newton *self, const double *y)
{
    for (guint i = self->system->n_points; i < self->system->first_feed; i++)
        if (fabs(self->update[i]) > FLOW_TOLERANCE * (1 + fabs(y[i])))
            return FALSE;
    return TRUE;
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
    for (guint i = 0; i < system->n_cells; i++) {
        Ends ends = system->ends[i];
        double brisk = BRISK_SPEED * system->cells[i].section * MAX(y[ends.left], y[ends.right]);
        limit_change(self, y, system->n_points + i, brisk);
        limit_change(self, y, system->first_outflow + i, brisk);
    }
    for (guint i = 0; i < system->n_elements; i++)
        if (system->elements[i].law.quadratic_loss > 0)
            limit_change(self, y, system->n_points + system->n_cells + i, BRISK_ELEMENT_FLOW);
}

static double safe_share(const Newton *self, const double *y)
{
    double share = 1;
    for (guint i = 0; i < self->system->n_points; i++)
        if (share * self->update[i] > MOST_DEPLETION * y[i])
            share = MOST_DEPLETION * y[i] / self->update[i];
    return share;
}

/* Katzenelson's method: the share of the update that just crosses a kink. The probe's own share
 * lies beyond one. */
static double share_to_kink(const Newton *self, const Conditions *conditions, Probe probe,
                            guint winners)
{
    double before = 0, after = probe.share;
    for (int bisection = 0; bisection < BISECTIONS; bisection++) {
        probe.share = (before + after) / 2;
        if (plenum_system_winners(self->system, conditions, probe) == winners)
            before = probe.share;
        else
            after = probe.share;
    }
    return after;
}

static void move(guint size, const double *restrict update, double share, double rate,
                 double *restrict y, double *restrict yp)
{
#pragma omp simd
    for (gsize i = 0; i < size; i++) {
        y[i] -= share * update[i];
        yp[i] -= rate * share * update[i];
    }
}

gboolean plenum_newton_solve(Newton *newton, const Conditions *conditions, double rate,
                             guint most_iterations, double *y, double *yp)
{
    System *system = newton->system;
    for (guint i = 0; i < system->n_points; i++)
        if (!(y[i] > 0))
            return FALSE;

    /* A Jacobian with the present rate makes the linear mass balances hold after each update. */
    newton->jacobian.rate = rate;
    const double content_tolerance = CONTENT_TOLERANCE * pow(CLAMP(system->coarseness, 1e-3, 1), 2);
    guint returns = 0; /* to the terms that won before the last change */
    guint earlier_winners[2] = {0};
    for (guint iteration = 0; iteration < most_iterations; iteration++) {
        newton->statistics->iterations++;
        newton->statistics->factorizations++;
        guint stage =
            returns >= 2 ? LAST_WEIGHT : MIN(iteration / ITERATIONS_PER_WEIGHT, LAST_WEIGHT);
        system->flow_weight = flow_weights[stage];
        guint winners =
            plenum_system_evaluate(system, conditions, y, yp, newton->residual, &newton->jacobian);
        if (winners != earlier_winners[0]) {
            returns += winners == earlier_winners[1];
            earlier_winners[1] = earlier_winners[0];
            earlier_winners[0] = winners;
        }
        plenum_linear_solve(newton->linear, conditions, &newton->jacobian, newton->residual,
                            newton->update);

        double change = content_change(newton, y);
        double remainder = fmax(change * change / content_tolerance, flow_remainder(newton, y));
        Probe probe = {y, yp, newton->update, change > MOST_DEPLETION ? safe_share(newton, y) : 1,
                       rate};
        if (isinf(remainder) || probe.share < 1e-5)
            return FALSE;
        if (remainder > 1e2)
            limit_flow_changes(newton, y);

        /* Two terms that tie may take turns for ever while nothing moves. */
        gboolean is_done = change <= STILL_CONTENT && flows_stand_still(newton, y);
        if (!is_done && (remainder <= 1 || stage == LAST_WEIGHT)) {
            if (plenum_system_winners(system, conditions, probe) == winners)
                is_done = remainder <= 1;
            else if (stage == LAST_WEIGHT)
                probe.share = share_to_kink(newton, conditions, probe, winners);
        }
        move(system->size, newton->update, probe.share, rate, y, yp);
        if (is_done)
            return TRUE;
    }
    return FALSE;
}

static gboolean try_step(Newton *self, const Conditions *conditions, double length, const double *y)
{
    memcpy(self->trial, y, self->system->size * sizeof(double));
    memset(self->trial_rate, 0, self->system->size * sizeof(double));
    return plenum_newton_solve(self, conditions, 1 / length, MOST_EULER_ITERATIONS, self->trial,
                               self->trial_rate);
}

static gboolean has_plunged(const Newton *self, const double *y)
{
    for (guint i = 0; i < self->system->n_points; i++)
        if (self->trial[i] < (1 - MOST_BOX_LOSS) * y[i])
            return TRUE;
    return FALSE;
}

gboolean plenum_newton_step(Newton *newton, const Conditions *conditions, double length, double *y,
                            double *yp)
{
    System *system = newton->system;
    gboolean solved = try_step(newton, conditions, length, y);
    if (plenum_system_has_boxes(system) && !system->lumped && (!solved || has_plunged(newton, y))) {
        system->lumped = TRUE;
        solved = try_step(newton, conditions, length, y);
        system->lumped = FALSE;
    }
    if (!solved) {
        newton->statistics->rejected_steps++;
        return FALSE;
    }
    memcpy(y, newton->trial, system->size * sizeof *y);
    memcpy(yp, newton->trial_rate, system->size * sizeof *yp);
    return TRUE;
}
