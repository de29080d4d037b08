/* For each target and time, bisection finds the value that puts the next broken check off the
 * longest: a check that the value made worse asks for less, and any other for more. */
#include "optimize/search/moves-private.h"

#include <math.h>

#define RESOLUTION 2e-3 /* bar or kg/s */
#define RATIO_RESOLUTION 5e-5
#define WORTHWHILE 0.8 /* a move that does not get past must cut the excess to this share */
#define ALIKE 0.05     /* bar: excesses this close make a tie */
#define MANY_POINTS 600
#define MOST_HALVINGS 40
#define LEEWAY 10 /* times the resolution */

/* Pressure targets correct themselves while a flow target drifts, so they win a tie. */
static const PlenumQuantity preference[] = {
    PLENUM_QUANTITY_P_OUT_MAX, PLENUM_QUANTITY_P_OUT_MIN, PLENUM_QUANTITY_RATIO_MAX,
    PLENUM_QUANTITY_RATIO_MIN, PLENUM_QUANTITY_DP_MAX,    PLENUM_QUANTITY_DP_MIN,
    PLENUM_QUANTITY_Q_MAX,     PLENUM_QUANTITY_P_IN_MIN,  PLENUM_QUANTITY_P_IN_MAX,
};

/* One target moved one way, perhaps with others taken out of its way. */
typedef struct {
    guint station;
    PlenumQuantity target;
    gboolean upwards;
    guint released; /* a bit per target */
    guint rank;     /* in the order of preference */
} Lever;

typedef struct {
    Lever lever;
    guint step;
    double value;
    guint reach; /* the first check that stays broken */
    double excess;
    guint firm_reach; /* that of a slightly different value, on the better side */
} Move;

typedef struct {
    const LinearModel *model;
    const Trace *parent;
    const Draft *draft;
    guint broken;         /* the check to get past */
    gboolean is_ruthless; /* what happens to other elements is left to later moves */
    Trace *trace;
    Draft *tried;
    GArray *moves;
    const Budget *budget;
} Finder;

static double range_end(const Finder *self, guint station, PlenumQuantity target, gboolean upper)
{
    PlenumInterval range = self->model->task->stations[station].range[target];
    return upper ? range.high : range.low;
}

static void apply(const Finder *self, Draft *draft, const Move *move)
{
    guint station = move->lever.station;
    double time = self->model->grid.moment[move->step];
    plenum_draft_assign(draft, self->draft);
    plenum_draft_put(draft, (Change){station, move->lever.target, time, move->value});
    for (PlenumQuantity target = 0; target < PLENUM_N_TARGETS; target++)
        if (move->lever.released >> target & 1)
            plenum_draft_put(draft, (Change){station, target, time,
                                             range_end(self, station, target,
                                                       plenum_slot(FALSE, target).is_maximum)});
}

static gboolean is_allowed(const Finder *self, Lever lever, guint step)
{
    const Control *control = plenum_control(self->model, lever.station, step);
    for (PlenumQuantity target = 0; target < PLENUM_N_TARGETS; target++)
        if ((target == lever.target || lever.released >> target & 1) &&
            control->freedom[target] != FREEDOM_OPEN)
            return FALSE;
    return plenum_draft_has_room(self->draft, self->model->task, lever.station,
                                 self->model->grid.moment[step]);
}

/* A broken check that the move hardly touches is for another move to mend. */
static gboolean stops(const Finder *self, guint check)
{
    double excess = self->trace->excess[check], before = self->parent->excess[check];
    if (excess <= KEPT_EXCESS)
        return FALSE;
    if (plenum_check(self->model, check)->bound->element ==
        plenum_check(self->model, self->broken)->bound->element)
        return TRUE;
    return !self->is_ruthless && !(excess <= before + KEPT_EXCESS && excess > WORTHWHILE * before);
}

static void evaluate(const Finder *self, Move *move)
{
    const LinearModel *model = self->model;
    apply(self, self->tried, move);
    for (guint k = move->step; k <= model->grid.n_steps; k++) {
        plenum_trace_step(self->trace, self->tried, k);
        for (move->reach = model->first_check[k]; move->reach < model->first_check[k + 1];
             move->reach++)
            if (stops(self, move->reach)) {
                move->excess = self->trace->excess[move->reach];
                return;
            }
    }
    move->excess = 0;
}

/* The broken check's excess with the lever pulled all the way from this step on. */
static double excess_at_best(const Finder *self, Lever lever, guint step)
{
    Move move = {lever, step, range_end(self, lever.station, lever.target, lever.upwards)};
    apply(self, self->tried, &move);
    plenum_trace_branch(self->trace, self->parent, step);
    for (guint k = step; k <= plenum_check(self->model, self->broken)->step; k++)
        plenum_trace_step(self->trace, self->tried, k);
    return self->trace->excess[self->broken];
}

static gint by_promise(gconstpointer a, gconstpointer b, gpointer user_data)
{
    const Move *first = a, *second = b;
    const Finder *finder = user_data;
    if (first->firm_reach != second->firm_reach)
        return first->firm_reach > second->firm_reach ? -1 : 1;
    if (first->reach != second->reach)
        return first->reach > second->reach ? -1 : 1;
    if (first->reach > finder->broken && first->lever.rank != second->lever.rank)
        return (int)first->lever.rank - (int)second->lever.rank;
    if (fabs(first->excess - second->excess) > ALIKE)
        return first->excess < second->excess ? -1 : 1;
    /* An early change leaves room for the next. */
    return finder->model->task->scenario->settings.change_spacing > 0
               ? (int)first->step - (int)second->step
               : 0;
}

static Move bisect(const Finder *self, Lever lever, guint step)
{
    double low = range_end(self, lever.station, lever.target, FALSE);
    double high = range_end(self, lever.station, lever.target, TRUE);
    double near =
        CLAMP(plenum_trace_targets(self->parent, lever.station, step)[lever.target], low, high);
    double far = lever.upwards ? high : low;
    double resolution = plenum_slot(FALSE, lever.target).measure == PLENUM_MEASURE_RATIO
                            ? RATIO_RESOLUTION
                            : RESOLUTION;
    Move best = {lever, step, .excess = INFINITY};
    plenum_trace_branch(self->trace, self->parent, step);
    for (guint i = 0; i < MOST_HALVINGS && best.reach < self->model->checks->len &&
                      (!i || fabs(far - near) > resolution);
         i++) {
        Move move = {lever, step, (near + far) / 2};
        evaluate(self, &move);
        if (move.reach > best.reach || (move.reach == best.reach && move.excess < best.excess))
            best = move;
        if (move.reach < self->model->checks->len)
            *(move.excess > self->parent->excess[move.reach] + 1e-6 ? &far : &near) = move.value;
    }
    /* A plan that hangs on the third decimal will not survive the simulator. */
    for (int side = -1; side <= 1 && best.firm_reach < best.reach; side += 2) {
        Move move = {lever, step, best.value + side * LEEWAY * resolution};
        evaluate(self, &move);
        best.firm_reach = MAX(best.firm_reach, MIN(move.reach, best.reach));
    }
    return best;
}

/* The last few steps before the broken check, then ever fewer, back to the first. */
static GArray *steps_to_try(const Finder *self, Lever lever)
{
    GArray *steps = g_array_new(FALSE, FALSE, sizeof(guint));
    guint seen = 0, next = 0, earliest = 0;
    for (guint k = plenum_check(self->model, self->broken)->step; k >= 1; k--) {
        if (!is_allowed(self, lever, k))
            continue;
        earliest = seen++ == next ? 0 : k;
        if (!earliest) {
            g_array_append_val(steps, k);
            next += 1 + next / 4;
        }
    }
    if (earliest)
        g_array_append_val(steps, earliest);
    return steps;
}

/* There the first move that gets past must do, since every replay is slow. */
static gboolean is_large(const Finder *self)
{
    return self->model->network->n_points > MANY_POINTS;
}

static void pull(const Finder *self, Lever lever)
{
    g_autoptr(GArray) steps = steps_to_try(self, lever);
    double wanted = WORTHWHILE * self->parent->excess[self->broken];
    if (!steps->len ||
        (excess_at_best(self, lever, g_array_index(steps, guint, MIN(3, steps->len - 1))) >
             wanted &&
         excess_at_best(self, lever, g_array_index(steps, guint, steps->len - 1)) > wanted))
        return;
    guint furthest = 0, setbacks = 0;
    for (guint i = 0; i < steps->len && setbacks < 2 && !plenum_budget_is_spent(self->budget);
         i++) {
        guint step = g_array_index(steps, guint, i);
        if (excess_at_best(self, lever, step) > wanted)
            continue;
        Move move = bisect(self, lever, step);
        if (move.reach > self->broken || (move.reach == self->broken && move.excess <= wanted))
            g_array_append_val(self->moves, move);
        if (move.reach == self->model->checks->len || (is_large(self) && move.reach > self->broken))
            break;
        setbacks = move.reach < furthest && furthest > self->broken ? setbacks + 1 : 0;
        furthest = MAX(furthest, move.reach);
    }
}

/* With each subset, of this size, of the targets that would oppose the lever. */
static void pull_station(const Finder *self, guint index, guint n_released)
{
    const Station *station = &self->model->task->stations[index];
    for (guint i = 0; i < 2 * G_N_ELEMENTS(preference); i++) {
        Lever lever = {index, preference[i / 2], i % 2 == 1, .rank = i / 2};
        if (!station->movable[lever.target])
            continue;
        gboolean opens =
            lever.upwards == plenum_target_opens_upwards(plenum_slot(station->lifts, lever.target));
        guint opponents = 0;
        for (PlenumQuantity other = 0; other < PLENUM_N_TARGETS; other++)
            if (other != lever.target && station->movable[other] &&
                plenum_slot(station->lifts, other).closes == opens)
                opponents |= 1U << other;
        for (lever.released = 0; lever.released <= opponents; lever.released++)
            if (!(lever.released & ~opponents) &&
                (guint)__builtin_popcount(lever.released) == n_released)
                pull(self, lever);
    }
}

static gboolean gets_past(const Finder *self)
{
    for (guint i = 0; i < self->moves->len; i++)
        if (g_array_index(self->moves, Move, i).reach > self->broken)
            return TRUE;
    return FALSE;
}

static void search(Finder *self, guint width, guint room)
{
    guint n_near;
    g_autoptr(GArray) stations = plenum_stations_around(
        self->model, plenum_check(self->model, self->broken)->bound, TRUE, &n_near);
    /* A wide search weighs the further stations too, since one of them may serve many. */
    if (is_large(self))
        n_near = MIN(n_near, 2);
    for (guint i = 0; i < stations->len && (i < n_near || (width > 1 && i < 4) || !gets_past(self));
         i++)
        pull_station(self, g_array_index(stations, guint, i), 0);
    for (guint released = 1; released < MIN(room, 3) && !gets_past(self); released++)
        for (guint i = 0; i < MIN(stations->len, n_near + 1); i++)
            pull_station(self, g_array_index(stations, guint, i), released);
    if (gets_past(self) || room < 2)
        return;
    self->is_ruthless = TRUE;
    for (guint i = 0; i < MIN(stations->len, n_near + 1); i++)
        pull_station(self, g_array_index(stations, guint, i), 0);
}

static gboolean same_lever(Lever a, Lever b)
{
    return a.station == b.station && a.target == b.target && a.upwards == b.upwards &&
           a.released == b.released;
}

GPtrArray *plenum_moves_find(const Trace *trace, const Draft *draft, guint width, guint room,
                             const Budget *budget)
{
    g_autoptr(Trace) scratch = plenum_trace_new(trace->model);
    g_autoptr(Draft) tried = plenum_draft_new();
    g_autoptr(GArray) moves = g_array_new(FALSE, FALSE, sizeof(Move));
    Finder finder = {trace->model, trace, draft, plenum_trace_first_broken(trace), FALSE, scratch,
                     tried,        moves, budget};
    search(&finder, width, room);
    g_array_sort_with_data(moves, by_promise, &finder);

    /* Every lever's best move comes before any lever's second best. */
    GPtrArray *drafts = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    for (guint rank = 0; rank < width; rank++)
        for (guint i = 0; i < moves->len && drafts->len < width; i++) {
            const Move *move = &g_array_index(moves, Move, i);
            guint better = 0;
            for (guint j = 0; j < i; j++)
                better += same_lever(g_array_index(moves, Move, j).lever, move->lever);
            if (better == rank) {
                g_ptr_array_add(drafts, plenum_draft_new());
                apply(&finder, drafts->pdata[drafts->len - 1], move);
            }
        }
    return drafts;
}
