/* Newton's method on the piecewise linear law: each station picks the term that would win if the
 * others stood still, and the winners' equations are solved together. Where that circles, it goes
 * from kink to kink instead. */
#include "optimize/linear/settle-private.h"

#include <math.h>
#include <sundials/sundials_dense.h>

#define DROOP 1e-8   /* bar per kg/s: stations with one target share their flow */
#define SETTLED 1e-8 /* bar or kg/s */
#define UNFELT 5e-3  /* bar: a target that is off by less sets off no surge */
#define FULL_ROUNDS 10
#define KINKS_PER_STATION 6
#define HALVINGS 50
#define SWEEPS 20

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
    if (term.by_flow == 0) {
        double to_bar = 1 / MAX(fabs(term.by_p_in), fabs(term.by_p_out)); /* for a ratio */
        term =
            (Plane){to_bar * term.by_p_in, to_bar * term.by_p_out, -DROOP, to_bar * term.constant};
    }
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

/* One step's equations. */
typedef struct {
    Settler *settler;
    guint step;
    guint count;
    const double *targets;
    const double *impedance;
} Balance;

/* After this share of the moves. */
static PlenumOperatingPoint point_after(const Balance *at, guint i, double share)
{
    PlenumOperatingPoint point = at->settler->points[i];
    const double *moves = at->settler->moves, *inlet = at->impedance + 2 * i * at->count;
    for (guint j = 0; share != 0 && j < at->count; j++) {
        point.p_in += share * inlet[j] * moves[j];
        point.p_out += share * inlet[at->count + j] * moves[j];
    }
    point.flow += share != 0 ? share * moves[i] : 0;
    return point;
}

static void move_by(const Balance *at, double share)
{
    for (guint i = 0; i < at->count; i++)
        at->settler->points[i] = point_after(at, i, share);
}

static Bid best_bid(const Balance *at, guint i, PlenumOperatingPoint point)
{
    Stance stance = {point, at->impedance[2 * i * at->count + i],
                     at->impedance[(2 * i + 1) * at->count + i]};
    return compete(plenum_control(at->settler->model, i, at->step), at->targets + i * N_SLOTS,
                   &stance);
}

/* TRUE if every station is content as it is. */
static gboolean pick_winners(const Balance *at)
{
    Settler *self = at->settler;
    gboolean is_settled = TRUE;
    for (guint i = 0; i < at->count; i++) {
        self->winners[i] = best_bid(at, i, self->points[i]).term;
        is_settled &= fabs(plenum_plane_at(&self->winners[i], self->points[i])) <= SETTLED;
    }
    return is_settled;
}

static gboolean find_moves(const Balance *at)
{
    Settler *self = at->settler;
    guint count = at->count;
    for (guint i = 0; i < count; i++) {
        const Plane *term = &self->winners[i];
        for (guint j = 0; j < count; j++)
            self->columns[j][i] = term->by_p_in * at->impedance[2 * i * count + j] +
                                  term->by_p_out * at->impedance[(2 * i + 1) * count + j];
        self->columns[i][i] += term->by_flow;
        self->moves[i] = -plenum_plane_at(term, self->points[i]);
    }
    if (SUNDlsMat_denseGETRF(self->columns, count, count, self->pivots))
        return FALSE;
    SUNDlsMat_denseGETRS(self->columns, count, self->pivots, self->moves);
    return TRUE;
}

static gboolean winners_last(const Balance *at, double share)
{
    for (guint i = 0; i < at->count; i++) {
        PlenumOperatingPoint point = point_after(at, i, share);
        Plane old = at->settler->winners[i], term = best_bid(at, i, point).term;
        if (fabs(plenum_plane_at(&term, point) - plenum_plane_at(&old, point)) > SETTLED / 10)
            return FALSE;
    }
    return TRUE;
}

/* The share of the moves that just passes the first kink. */
static double first_kink(const Balance *at)
{
    PlenumInterval share = {0, 1};
    for (guint i = 0; i < HALVINGS && (i || !winners_last(at, 1)); i++) {
        double middle = (share.low + share.high) / 2;
        *(winners_last(at, middle) ? &share.low : &share.high) = middle;
    }
    return share.high;
}

static gboolean iterate(const Balance *at, guint rounds, gboolean from_kink_to_kink)
{
    for (guint round = 0; !pick_winners(at); round++) {
        if (round == rounds || !find_moves(at))
            return FALSE;
        move_by(at, from_kink_to_kink ? first_kink(at) : 1);
    }
    return TRUE;
}

/* Slow, but it never runs away. */
static void take_turns(const Balance *at)
{
    for (guint sweep = 0; sweep < SWEEPS; sweep++)
        for (guint i = 0; i < at->count; i++) {
            memset(at->settler->moves, 0, at->count * sizeof(double));
            at->settler->moves[i] = best_bid(at, i, at->settler->points[i]).move;
            move_by(at, 1);
        }
}

static void start_over(const Balance *at, const double *state)
{
    for (guint i = 0; i < at->count; i++)
        at->settler->points[i] = plenum_station_point(at->settler->model, state, i, at->step);
}

static void find_flows(const Balance *at, const double *state)
{
    start_over(at, state);
    if (iterate(at, FULL_ROUNDS, FALSE))
        return;
    for (gboolean after_turns = FALSE; after_turns <= TRUE; after_turns++) {
        start_over(at, state);
        if (after_turns)
            take_turns(at);
        if (iterate(at, FULL_ROUNDS + KINKS_PER_STATION * at->count, TRUE))
            return;
    }
    start_over(at, state);
    take_turns(at);
}

void plenum_settle(Settler *settler, guint step, const double *targets, double *state)
{
    const LinearModel *model = settler->model;
    const Balance balance = {settler, step, model->task->n_stations, targets,
                             plenum_nodal_system_impedance(model->system, step)};
    double *flows = state + plenum_flow_index(model, 0, step);
    memcpy(flows, flows - model->width, balance.count * sizeof(double));
    plenum_nodal_system_solve(model->system, step, state);
    find_flows(&balance, state);
    for (guint i = 0; i < balance.count; i++)
        flows[i] = settler->points[i].flow;
    plenum_nodal_system_solve(model->system, step, state);
}
