/* Newton's method on the piecewise linear law: each station picks the term that would win if the
 * others stood still, and the winners' equations are solved together. */
#include "optimize/settle-private.h"

#include <math.h>
#include <sundials/sundials_dense.h>

#define DROOP 1e-7      /* bar per kg/s: stations with one target share their flow */
#define SETTLED 1e-8    /* bar or kg/s */
#define UNFELT 5e-3     /* bar: a target that is off by less sets off no surge */
#define JOINT_ROUNDS 10 /* then one station changes at a time, which breaks cycles */

struct Settler {
    const LinearModel *model;
    Plane *winners;
    PlenumOperatingPoint *points;
    double *cells;
    double **columns;
    double *moves;
    sunindextype *pivots;
};

typedef struct {
    Plane term;  /* zero when it has its way */
    double move; /* kg/s to get there */
} Bid;

/* What a bid is made from: the point, and how its pressures answer the station's own flow. */
typedef struct {
    PlenumOperatingPoint point;
    double inlet;
    double outlet;
    double deadband;
} Stance;

static inline Bid bid(Plane term, const Stance *stance)
{
    term.by_flow -= DROOP;
    double value = plenum_plane_at(&term, stance->point);
    double slope = term.by_flow + term.by_p_in * stance->inlet + term.by_p_out * stance->outlet;
    return (Bid){term, fabs(value) < stance->deadband ? 0 : value / MAX(-slope, DROOP)};
}

static inline Bid lower(Bid a, Bid b)
{
    return b.move < a.move ? b : a;
}

static inline Bid higher(Bid a, Bid b)
{
    return b.move > a.move ? b : a;
}

static Bid compete(const Control *control, const double *targets, const Stance *stance)
{
    Bid shut = bid((Plane){.by_flow = -1}, stance), open = bid(control->gap, stance);
    if (!plenum_control_competes(control))
        return control->mode == PLENUM_MODE_CLOSED ? shut : open;

    Bid closing = {.move = INFINITY}, opening = {.move = -INFINITY}, flow = {.move = INFINITY};
    for (guint slot = 0; slot < N_SLOTS; slot++) {
        if (!plenum_control_uses(control, slot))
            continue;
        PlenumTarget target = plenum_slot(control->lifts, slot);
        const Plane *measure = &control->measure[slot];
        double sign = plenum_target_opens_upwards(target) ? -1 : 1;
        Bid own = bid((Plane){sign * measure->by_p_in, sign * measure->by_p_out,
                              sign * measure->by_flow, sign * (measure->constant - targets[slot])},
                      stance);
        if (slot == PLENUM_QUANTITY_Q_MAX)
            flow = own;
        else if (target.closes)
            closing = lower(closing, own);
        else
            opening = higher(opening, own);
    }
    Bid wish = lower(closing, higher(flow, opening));
    return higher(control->lifts ? higher(wish, open) : lower(wish, open), shut);
}

double plenum_surge(const Control *control, const double *targets, PlenumOperatingPoint point)
{
    return point.flow + compete(control, targets, &(Stance){point, .deadband = UNFELT}).move;
}

Settler *plenum_settler_new(const LinearModel *model)
{
    guint count = model->task->n_stations;
    Settler *self = g_new(Settler, 1);
    *self = (Settler){
        .model = model,
        .winners = g_new0(Plane, count + 1),
        .points = g_new0(PlenumOperatingPoint, count + 1),
        .cells = g_new(double, count *count + 1),
        .columns = g_new(double *, count + 1),
        .moves = g_new(double, count + 1),
        .pivots = g_new(sunindextype, count + 1),
    };
    for (guint i = 0; i < count; i++)
        self->columns[i] = self->cells + i * count;
    return self;
}

void plenum_settler_free(Settler *settler)
{
    g_free(settler->winners);
    g_free(settler->points);
    g_free(settler->cells);
    g_free(settler->columns);
    g_free(settler->moves);
    g_free(settler->pivots);
    g_free(settler);
}

/* FALSE once every station is content. */
static gboolean pick_winners(Settler *self, guint step, const double *targets, guint round)
{
    const double *impedance = plenum_nodal_system_impedance(self->model->system, step);
    guint count = self->model->task->n_stations;
    gboolean is_restless = FALSE;
    for (guint i = 0; i < count && !(is_restless && round >= JOINT_ROUNDS); i++) {
        Stance stance = {self->points[i], impedance[2 * i * count + i],
                         impedance[(2 * i + 1) * count + i]};
        Bid best = compete(plenum_control(self->model, i, step), targets + i * N_SLOTS, &stance);
        gboolean wants_more = fabs(plenum_plane_at(&best.term, stance.point)) > SETTLED;
        if (wants_more || !round)
            self->winners[i] = best.term;
        is_restless |= wants_more;
    }
    return is_restless;
}

static gboolean move_flows(Settler *self, guint step)
{
    const double *impedance = plenum_nodal_system_impedance(self->model->system, step);
    guint count = self->model->task->n_stations;
    for (guint i = 0; i < count; i++) {
        const Plane *term = &self->winners[i];
        for (guint j = 0; j < count; j++)
            self->columns[j][i] = term->by_p_in * impedance[2 * i * count + j] +
                                  term->by_p_out * impedance[(2 * i + 1) * count + j];
        self->columns[i][i] += term->by_flow;
        self->moves[i] = -plenum_plane_at(term, self->points[i]);
    }
    if (SUNDlsMat_denseGETRF(self->columns, count, count, self->pivots))
        return FALSE;
    SUNDlsMat_denseGETRS(self->columns, count, self->pivots, self->moves);
    for (guint i = 0; i < count; i++) {
        self->points[i].flow += self->moves[i];
        for (guint j = 0; j < count; j++) {
            self->points[i].p_in += impedance[2 * i * count + j] * self->moves[j];
            self->points[i].p_out += impedance[(2 * i + 1) * count + j] * self->moves[j];
        }
    }
    return TRUE;
}

void plenum_settle(Settler *settler, guint step, const double *targets, double *state)
{
    const LinearModel *model = settler->model;
    guint count = model->task->n_stations, round = 0;
    double *flows = state + plenum_flow_index(model, 0, step);
    memcpy(flows, flows - model->width, count * sizeof(double));
    plenum_nodal_system_solve(model->system, step, state);
    for (guint i = 0; i < count; i++)
        settler->points[i] = plenum_station_point(model, state, i, step);

    while (round < 2 * JOINT_ROUNDS + 6 * count && pick_winners(settler, step, targets, round) &&
           move_flows(settler, step))
        round++;
    if (!round)
        return;
    for (guint i = 0; i < count; i++)
        flows[i] = settler->points[i].flow;
    plenum_nodal_system_solve(model->system, step, state);
}
