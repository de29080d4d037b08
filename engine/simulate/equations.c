/* Residuals and their exact Jacobian. Balances are in kg/s, momentum in bar. */
#include "simulate/system-private.h"

#include <math.h>

/* bar per kg/s in each cell: keeps flows around very short, wide loops above rounding noise. */
#define LEAST_RESISTANCE 1e-9

/* The instant law as the limit of a large α, which leaves a flow inside its band determined. */
#define INSTANT_ALPHA 1e9

typedef struct {
    System *system;
    const double *y;
    const double *yp;
    double *residual;
    Entries *entries;
} Assembly;

static inline void put(const Assembly *at, guint row, guint column, double by_value, double by_rate)
{
    Entries *entries = at->entries;
    if (!entries)
        return;
    if (entries->values)
        entries->values[entries->count] = by_value + entries->rate * by_rate;
    if (entries->rows) {
        entries->rows[entries->count] = (int)row;
        entries->columns[entries->count] = (int)column;
    }
    entries->count++;
}

static inline void add_linear(const Assembly *at, guint row, guint column, double by_value,
                              double by_rate)
{
    at->residual[row] += by_value * at->y[column] + by_rate * at->yp[column];
    put(at, row, column, by_value, by_rate);
}

/* Friction, gravity and inertia of one flow, at a content that is `left_share` of the left point's
 * and the rest of the right one's. */
static void add_momentum(const Assembly *at, const Cell *cell, guint flow, double left_share,
                         double weight)
{
    double q = at->y[flow], speed = sqrt(q * q + cell->smoothing * cell->smoothing);
    double content = left_share * at->y[cell->left] + (1 - left_share) * at->y[cell->right];
    double slope, factor = plenum_friction_factor(&cell->friction, speed, &slope);
    double coefficient = factor * cell->slenderness + cell->fittings, drag = cell->drag / content;
    double loss = coefficient * drag * q * speed;

    at->residual[cell->inflow] += weight * (loss + LEAST_RESISTANCE * q + cell->lift * content +
                                            cell->inertia * at->yp[flow]);
    if (!at->entries)
        return;
    double by_content = weight * (cell->lift - loss / content);
    double by_flow =
        drag * (coefficient * (speed + q * q / speed) + slope * cell->slenderness * q * q);
    put(at, cell->inflow, flow, weight * (by_flow + LEAST_RESISTANCE), weight * cell->inertia);
    put(at, cell->inflow, cell->left, left_share * by_content, 0);
    put(at, cell->inflow, cell->right, (1 - left_share) * by_content, 0);
}

/* A box answers a sudden fill at one end with a drop at the other, which can reach zero. On the way
 * to a steady state its gas is therefore stored at its ends. */
static void add_box_balance(const Assembly *at, const Cell *cell)
{
    double at_ends = at->system->settling ? cell->capacity / 2 : 0;
    add_linear(at, cell->left, cell->left, 0, at_ends);
    add_linear(at, cell->right, cell->right, 0, at_ends);
    add_linear(at, cell->outflow, cell->left, 0, cell->capacity / 2 - at_ends);
    add_linear(at, cell->outflow, cell->right, 0, cell->capacity / 2 - at_ends);
    add_linear(at, cell->outflow, cell->inflow, -1, 0);
    add_linear(at, cell->outflow, cell->outflow, 1, 0);
}

static void add_cell(const Assembly *at, const Cell *cell)
{
    const System *system = at->system;
    add_linear(at, cell->left, cell->inflow, 1, 0);
    add_linear(at, cell->right, cell->outflow, -1, 0);
    at->residual[cell->inflow] += system->pressure[cell->right] - system->pressure[cell->left];
    put(at, cell->inflow, cell->right, system->pressure_slope[cell->right], 0);
    put(at, cell->inflow, cell->left, -system->pressure_slope[cell->left], 0);

    switch (system->settings.scheme) {
    case PLENUM_SCHEME_STAGGERED:
        add_momentum(at, cell, cell->inflow, 0.5, 1);
        break;
    case PLENUM_SCHEME_LEFT_RIGHT:
        add_momentum(at, cell, cell->inflow, 1, 1);
        break;
    case PLENUM_SCHEME_TRAPEZOIDAL:
        add_momentum(at, cell, cell->inflow, 1, 0.5);
        add_momentum(at, cell, cell->outflow, 0, 0.5);
        add_box_balance(at, cell);
        break;
    }
}

/* The coupled law's share of one end: weight times p'. */
static void add_pressure_rate(const Assembly *at, guint row, guint point, double weight)
{
    const System *system = at->system;
    double slope = system->pressure_slope[point], content = at->y[point], curvature = 0;
    if (at->entries && content < system->gas.ceiling_content) {
        /* From p = content z(p), differentiated twice. */
        double pressure = system->pressure[point], z_slope, z_curvature = 0;
        plenum_gas_z(&system->gas, pressure, &z_slope);
        for (guint i = system->gas.count; i-- > 2;)
            z_curvature = z_curvature * pressure + i * (i - 1) * system->gas.z[i];
        curvature = slope * (2 * z_slope + content * z_curvature * slope) / (1 - content * z_slope);
    }
    at->residual[row] += weight * slope * at->yp[point];
    put(at, row, point, weight * curvature * at->yp[point], weight * slope);
}

static guint add_element(const Assembly *at, const Link *link, const ElementSetting *setting)
{
    const System *system = at->system;
    PlenumOperatingPoint point = {system->pressure[link->from], system->pressure[link->to],
                                  at->y[link->flow]};

    PlenumRegulatorLaw law = system->settings.regulator_law;
    double lag = 0;
    if (plenum_element_is_controlled(&link->law, setting))
        lag = 1 / (law == PLENUM_LAW_INSTANT ? INSTANT_ALPHA : system->settings.alpha);

    add_linear(at, link->from, link->flow, 1, 0);
    add_linear(at, link->to, link->flow, -1, 0);
    add_linear(at, link->flow, link->flow, 0, lag);
    if (law == PLENUM_LAW_COUPLED) {
        add_pressure_rate(at, link->flow, link->to, lag);
        add_pressure_rate(at, link->flow, link->from, -lag);
    }
    Ranking ranking = {at->residual[link->flow], system->flow_weight};
    Term term = plenum_element_evaluate(&link->law, setting, point, ranking, NULL);
    at->residual[link->flow] -= term.value;
    put(at, link->flow, link->flow, -term.by_flow, 0);
    put(at, link->flow, link->from, -term.by_p_in * system->pressure_slope[link->from], 0);
    put(at, link->flow, link->to, -term.by_p_out * system->pressure_slope[link->to], 0);
    if (link->meter >= 0) {
        add_linear(at, link->meter, link->meter, 0, 1);
        add_linear(at, link->meter, link->flow, -1, 0);
    }
    return term.name;
}

static void add_boundaries(const Assembly *at, const Conditions *conditions)
{
    const System *system = at->system;
    add_linear(at, system->first_meter, system->first_meter, 0, 1);
    for (guint node = 0; node < system->network->nodes->len; node++) {
        if (system->feed_of[node] < 0) {
            at->residual[node] -= conditions->inflow[node];
            at->residual[system->first_meter] -= conditions->inflow[node];
        }
    }
    for (guint i = 0; i < system->feeds->len; i++) {
        Feed feed = g_array_index(system->feeds, Feed, i);
        double pressure = conditions->pressure[feed.node];
        gboolean held = !isnan(pressure);
        add_linear(at, feed.node, feed.inflow, -1, 0);
        add_linear(at, system->first_meter, feed.inflow, -1, 0);
        add_linear(at, feed.inflow, feed.node, held, 0);
        add_linear(at, feed.inflow, feed.inflow, !held, 0);
        at->residual[feed.inflow] -=
            held ? plenum_gas_content(&system->gas, pressure, NULL) : conditions->inflow[feed.node];
    }
}

guint plenum_system_evaluate(System *system, const Conditions *conditions, const double *y,
                             const double *yp, double *residual, Entries *entries)
{
    const Assembly at = {system, y, yp, residual, entries};
    guint winners = 0;
    if (entries)
        entries->count = 0;
    for (guint i = 0; i < system->size; i++)
        residual[i] = 0;
    for (guint i = 0; i < system->n_points; i++) {
        system->pressure[i] = plenum_gas_pressure(&system->gas, y[i], &system->pressure_slope[i]);
        add_linear(&at, i, i, 0, system->capacity[i]);
    }
    for (guint i = 0; i < system->cells->len; i++)
        add_cell(&at, plenum_system_cell(system, i));
    for (guint i = 0; i < system->network->arcs->len; i++)
        if (!system->links[i].n_cells)
            winners = winners * 31 + add_element(&at, &system->links[i], &conditions->settings[i]);
    add_boundaries(&at, conditions);
    return winners;
}

double plenum_system_pressure(const System *system, const double *y, guint point)
{
    return plenum_gas_pressure(&system->gas, y[point], NULL);
}

double plenum_system_linepack(const System *system, const double *y)
{
    double mass = 0;
    for (guint i = 0; i < system->n_points; i++)
        mass += system->capacity[i] * y[i];
    for (guint i = 0;
         system->settings.scheme == PLENUM_SCHEME_TRAPEZOIDAL && i < system->cells->len; i++) {
        const Cell *cell = plenum_system_cell(system, i);
        mass += cell->capacity * (y[cell->left] + y[cell->right]) / 2;
    }
    return mass;
}

double plenum_system_flow(const System *system, const double *y, const double *yp, guint arc)
{
    const Link *link = &system->links[arc];
    if (!link->n_cells || system->settings.scheme != PLENUM_SCHEME_STAGGERED)
        return y[link->flow];
    /* A staggered cell's flow is that at its middle; its first half fills on the way. */
    return y[link->flow] +
           plenum_system_cell(system, link->first_cell)->capacity / 2 * yp[link->from];
}
