/* Each branch's equation gives its flow from the contents at its ends, which leaves one mass
 * balance per point. What a point's content drives out of it arrives at a neighbour, so each column
 * of that matrix sums to the point's storage. Gaussian elimination can then build each pivot from
 * that sum and the couplings, with no subtraction (Grassmann, Taksar and Heyman). It needs no
 * search for pivots, and a small storage is not lost beside an open valve's conductance. */
#include "simulate/linear-private.h"

#include "simulate/pattern-private.h"

#include <math.h>

/* A storage so large that no flow moves the content, in kg/s per bar. */
#define HELD 1e100

typedef struct {
    double storage; /* the column's sum; once eliminated, the pivot's reciprocal */
    double value;   /* the right-hand side, and then the solution */
} Row;

/* A branch in the matrix. Each coupling has two weights, in kg/s per bar: at an even index what the
 * earlier place drives to the later one, and then the reverse. */
typedef struct {
    guint left; /* places */
    guint right;
    guint rightwards; /* the index of that weight */
} Stamp;

/* A branch that ends at a feed. */
typedef struct {
    guint feed; /* unknowns */
    guint flow;
    double sign;
} Tap;

struct Linear {
    const System *system;
    Pattern pattern;
    Stamp *stamps; /* per branch */
    GArray *taps;
    Row *rows; /* per place */
    double *weights;
};

static void add_tap(Linear *self, guint point, guint flow, double sign)
{
    const System *system = self->system;
    if (point < system->network->nodes->len && system->feed_of[point] >= 0)
        g_array_append_vals(self->taps, &(Tap){system->feed_of[point], flow, sign}, 1);
}

Linear *plenum_linear_new(const System *system)
{
    g_autoptr(Linear) self = g_new0(Linear, 1);
    self->system = system;
    self->taps = g_array_new(FALSE, FALSE, sizeof(Tap));
    if (!plenum_pattern_init(&self->pattern, system->n_points, system->ends, system->n_branches))
        return NULL;
    self->stamps = g_new(Stamp, system->n_branches);
    self->rows = g_new0(Row, system->n_points);
    self->weights = g_new(double, 2 * (gsize)self->pattern.first[system->n_points] + 1);
    for (guint i = 0; i < system->n_branches; i++) {
        Ends ends = system->ends[i];
        guint left = self->pattern.place[ends.left], right = self->pattern.place[ends.right];
        self->stamps[i] = (Stamp){
            left, right, 2 * plenum_pattern_find(&self->pattern, left, right) + (left > right)};
        add_tap(self, ends.left, system->n_points + i, 1);
        add_tap(self, ends.right,
                (i < system->n_cells ? system->first_outflow : system->n_points) + i, -1);
    }
    return g_steal_pointer(&self);
}

void plenum_linear_free(Linear *linear)
{
    if (!linear)
        return;
    plenum_pattern_clear(&linear->pattern);
    g_array_unref(linear->taps);
    g_free(linear->stamps);
    g_free(linear->rows);
    g_free(linear->weights);
    g_free(linear);
}

static void enter_points(Linear *self, const Conditions *conditions, double rate,
                         const double *residual)
{
    const System *system = self->system;
    const double *storage = plenum_system_storage(system);
    memset(self->weights, 0, 2 * sizeof(double) * self->pattern.first[system->n_points]);
    for (guint i = 0; i < system->n_points; i++)
        self->rows[self->pattern.place[i]] = (Row){rate * storage[i], residual[i]};
    for (guint i = 0; i < system->n_feeds; i++) {
        Row *row = &self->rows[self->pattern.place[system->feeds[i]]];
        double given = residual[system->first_feed + i];
        if (isnan(conditions->pressure[system->feeds[i]]))
            row->value += given;
        else
            *row = (Row){HELD, HELD * given};
    }
}

/* A box's balance gives its outflow, so that it becomes a branch with one flow like the others. */
static void enter_boxes(Linear *self, const Jacobian *jacobian, double *residual)
{
    const System *system = self->system;
    for (guint i = 0; i < system->n_cells; i++) {
        Stamp stamp = self->stamps[i];
        double storage = jacobian->rate * plenum_system_box_storage(system, i);
        double by_outflow = jacobian->by_outflow[i], balance = residual[system->first_outflow + i];
        jacobian->slopes[i].by_flow += by_outflow;
        jacobian->slopes[i].by_left -= by_outflow * storage;
        jacobian->slopes[i].by_right -= by_outflow * storage;
        residual[system->n_points + i] -= by_outflow * balance;
        self->rows[stamp.left].storage += storage;
        self->rows[stamp.right].storage += storage;
        self->rows[stamp.right].value += balance;
        self->weights[stamp.rightwards] -= storage;
    }
}

/* Leaves the reciprocal in each slope by the flow. */
static void enter_branches(Linear *self, Slopes *restrict slopes, const double *restrict residual)
{
    Row *restrict rows = self->rows;
    double *restrict weights = self->weights;
    for (guint i = 0, count = self->system->n_branches; i < count; i++) {
        Stamp stamp = self->stamps[i];
        double conductance = slopes[i].by_flow = 1 / slopes[i].by_flow;
        rows[stamp.left].value -= conductance * residual[i];
        rows[stamp.right].value += conductance * residual[i];
        weights[stamp.rightwards] -= conductance * slopes[i].by_left;
        weights[stamp.rightwards ^ 1] += conductance * slopes[i].by_right;
    }
}

static void eliminate(Linear *self)
{
    const guint *first = self->pattern.first, *later = self->pattern.later;
    Row *restrict rows = self->rows;
    double *restrict weights = self->weights;
    for (gsize place = 0, count = self->system->n_points; place < count; place++) {
        const Row row = rows[place];
        const gsize begin = first[place], end = first[place + 1];
        double pivot = row.storage;
        for (gsize a = begin; a < end; a++)
            pivot += weights[2 * a];
        double reciprocal = rows[place].storage = 1 / pivot;

        for (gsize a = begin; a < end; a++) {
            double out = weights[2 * a] * reciprocal, in = weights[2 * a + 1] * reciprocal;
            rows[later[a]].storage += in * row.storage;
            rows[later[a]].value += out * row.value;
            for (gsize b = a + 1, fill = first[later[a]]; b < end; b++, fill++) {
                while (later[fill] != later[b])
                    fill++;
                weights[2 * fill] += in * weights[2 * b];
                weights[2 * fill + 1] += out * weights[2 * b + 1];
            }
        }
    }
}

static void substitute(Linear *self)
{
    const guint *first = self->pattern.first, *later = self->pattern.later;
    Row *restrict rows = self->rows;
    for (gsize place = self->system->n_points; place-- > 0;) {
        double value = rows[place].value;
        for (gsize a = first[place]; a < first[place + 1]; a++)
            value += self->weights[2 * a + 1] * rows[later[a]].value;
        rows[place].value = value * rows[place].storage;
    }
}

static void find_flows(const Linear *self, const Jacobian *jacobian, const double *residual,
                       double *restrict update)
{
    const System *system = self->system;
    for (guint i = 0, flow = system->n_points; i < system->n_branches; i++, flow++) {
        Slopes slopes = jacobian->slopes[i];
        update[flow] =
            slopes.by_flow * (residual[flow] - slopes.by_left * update[system->ends[i].left] -
                              slopes.by_right * update[system->ends[i].right]);
    }
    for (guint i = 0; plenum_system_has_boxes(system) && i < system->n_cells; i++)
        update[system->first_outflow + i] =
            residual[system->first_outflow + i] + update[system->n_points + i] -
            jacobian->rate * plenum_system_box_storage(system, i) *
                (update[system->ends[i].left] + update[system->ends[i].right]);
}

static void find_feeds_and_meters(const Linear *self, double rate, const double *residual,
                                  double *update)
{
    const System *system = self->system;
    for (guint i = 0; i < system->n_feeds; i++) {
        guint node = system->feeds[i];
        update[system->first_feed + i] =
            rate * plenum_system_storage(system)[node] * update[node] - residual[node];
    }
    for (guint i = 0; i < self->taps->len; i++) {
        Tap tap = g_array_index(self->taps, Tap, i);
        update[tap.feed] += tap.sign * update[tap.flow];
    }

    double net_inflow = residual[system->first_meter], span = 1 / rate;
    for (guint i = 0; i < system->n_feeds; i++)
        net_inflow += update[system->first_feed + i];
    update[system->first_meter] = net_inflow * span;
    for (guint i = 0, flow = system->n_points + system->n_cells; i < system->n_elements; i++) {
        int meter = system->elements[i].meter;
        if (meter >= 0)
            update[meter] = (residual[meter] + update[flow + i]) * span;
    }
}

void plenum_linear_solve(Linear *linear, const Conditions *conditions, const Jacobian *jacobian,
                         double *residual, double *update)
{
    const System *system = linear->system;
    enter_points(linear, conditions, jacobian->rate, residual);
    if (plenum_system_has_boxes(system))
        enter_boxes(linear, jacobian, residual);
    enter_branches(linear, jacobian->slopes, residual + system->n_points);
    eliminate(linear);
    substitute(linear);
    for (guint i = 0; i < system->n_points; i++)
        update[i] = linear->rows[linear->pattern.place[i]].value;
    find_flows(linear, jacobian, residual, update);
    find_feeds_and_meters(linear, jacobian->rate, residual, update);
}
