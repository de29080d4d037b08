/* Residuals and their exact Jacobian. Balances are in kg/s, momentum in bar. */
#include "simulate/system-private.h"

#include <math.h>

/* bar per kg/s in each cell: keeps flows around very short, wide loops above rounding noise. */
#define LEAST_RESISTANCE 1e-9

/* The instant law as the limit of a large α, which leaves a flow inside its band determined. */
#define INSTANT_ALPHA 1e9

/* s. A flow that lags swings undamped against a small volume, and a check valve then traps the
 * first overshoot for good. The laws with a lag therefore act on the pressures of a moment later.
 */
#define LOOK_AHEAD 0.5
#define LEAST_AHEAD 0.1 /* of the present content */

/* A pressure drop in bar, with its derivatives. */
typedef struct {
    double value;
    double by_flow;
    double by_content;
} Drop;

/* What an element's law sees at one of its ends. */
typedef struct {
    double content;
    double content_rate;
    double pressure;
    double slope; /* of the pressure by the content */
} Side;

/* Friction, gravity and inertia of one flow in a cell. */
static inline Drop drop_in(const System *system, guint index, double content, double q,
                           double q_rate, double rate)
{
    const Cell *cell = &system->cells[index];
    double squares = q * q + cell->smoothing * cell->smoothing, speed = sqrt(squares);
    double drag = cell->drag, drag_slope = 0;
    if (cell->friction_drag > 0) {
        double slope;
        drag += cell->friction_drag *
                plenum_friction_factor(&system->frictions[system->arc_of[index]], speed, &slope);
        drag_slope = cell->friction_drag * slope * speed;
    }
    double reciprocal = 1 / (content * speed), per_content = reciprocal * speed;
    double loss = drag * q * speed * per_content;
    return (Drop){loss + LEAST_RESISTANCE * q + cell->lift * content + cell->inertia * q_rate,
                  (drag * (squares + q * q) + drag_slope * q * q) * reciprocal + LEAST_RESISTANCE +
                      cell->inertia * rate,
                  cell->lift - loss * per_content};
}

/* The schemes with one flow in a cell. They differ in where they take its content. */
static void add_cells(const System *system, const double *y, const double *yp,
                      double *restrict residual, const Jacobian *jacobian)
{
    const double *pressure = system->pressure, *slope = system->pressure_slope;
    const double left_share = system->settings.scheme == PLENUM_SCHEME_STAGGERED ? 0.5 : 1;
    const double rate = jacobian->rate;
    Slopes *restrict slopes = jacobian->slopes;
    for (guint i = 0, flow = system->n_points; i < system->n_cells; i++, flow++) {
        guint left = system->ends[i].left, right = system->ends[i].right;
        double content = left_share * y[left] + (1 - left_share) * y[right];
        Drop drop = drop_in(system, i, content, y[flow], yp[flow], rate);
        residual[left] += y[flow];
        residual[right] -= y[flow];
        residual[flow] = pressure[right] - pressure[left] + drop.value;
        slopes[i] = (Slopes){drop.by_flow, left_share * drop.by_content - slope[left],
                             (1 - left_share) * drop.by_content + slope[right]};
    }
}

static void add_boxes(const System *system, const double *y, const double *yp, double *residual,
                      const Jacobian *jacobian)
{
    const double *pressure = system->pressure, *slope = system->pressure_slope;
    for (guint i = 0; i < system->n_cells; i++) {
        guint left = system->ends[i].left, right = system->ends[i].right;
        guint inflow = system->n_points + i, outflow = system->first_outflow + i;
        Drop first = drop_in(system, i, y[left], y[inflow], yp[inflow], jacobian->rate);
        Drop second = drop_in(system, i, y[right], y[outflow], yp[outflow], jacobian->rate);
        residual[left] += y[inflow];
        residual[right] -= y[outflow];
        residual[inflow] = pressure[right] - pressure[left] + (first.value + second.value) / 2;
        residual[outflow] =
            plenum_system_box_storage(system, i) * (yp[left] + yp[right]) - y[inflow] + y[outflow];
        jacobian->slopes[i] = (Slopes){first.by_flow / 2, first.by_content / 2 - slope[left],
                                       second.by_content / 2 + slope[right]};
        jacobian->by_outflow[i] = second.by_flow / 2;
    }
}

/* The derivative of p' by the content, from p = content z(p) differentiated twice. */
static double pressure_rate_slope(const PlenumGasLaw *gas, Side side, double rate)
{
    if (side.content >= gas->ceiling_content)
        return rate * side.slope;
    double z_slope, z_curvature = 0;
    plenum_gas_z(gas, side.pressure, &z_slope);
    for (guint i = gas->count; i-- > 2;)
        z_curvature = z_curvature * side.pressure + i * (i - 1) * gas->z[i];
    double curvature = side.slope * (2 * z_slope + side.content * z_curvature * side.slope) /
                       (1 - side.content * z_slope);
    return rate * side.slope + curvature * side.content_rate;
}

/* The pressure that the side is heading for. */
static Side ahead(const PlenumGasLaw *gas, Side side, double rate)
{
    double content = side.content + LOOK_AHEAD * side.content_rate, gain = 1 + LOOK_AHEAD * rate;
    if (content < LEAST_AHEAD * side.content) {
        content = LEAST_AHEAD * side.content;
        gain = LEAST_AHEAD;
    }
    side.pressure = plenum_gas_pressure(gas, content, &side.slope);
    side.slope *= gain;
    return side;
}

/* The residual of an element whose terms compete, named after the winner. Its derivatives are by
 * the contents, not by the pressures. */
static Term contest(const System *system, const ElementLaw *law, const ElementSetting *setting,
                    Side inlet, Side outlet, double q, double q_rate, double rate)
{
    PlenumRegulatorLaw kind = system->settings.regulator_law;
    double lag = 0;
    if (plenum_element_is_controlled(law, setting))
        lag = 1 / (kind == PLENUM_LAW_INSTANT ? INSTANT_ALPHA : system->settings.alpha);

    Term motion = {lag * q_rate, .by_flow = lag * rate};
    if (kind == PLENUM_LAW_COUPLED) {
        motion.value +=
            lag * (outlet.slope * outlet.content_rate - inlet.slope * inlet.content_rate);
        motion.by_p_in = -lag * pressure_rate_slope(&system->gas, inlet, rate);
        motion.by_p_out = lag * pressure_rate_slope(&system->gas, outlet, rate);
    }
    if (lag > 0 && kind != PLENUM_LAW_INSTANT) {
        inlet = ahead(&system->gas, inlet, rate);
        outlet = ahead(&system->gas, outlet, rate);
    }
    Term term = plenum_element_evaluate(law, setting,
                                        (PlenumOperatingPoint){inlet.pressure, outlet.pressure, q},
                                        (Ranking){motion.value, system->flow_weight}, NULL);
    return (Term){motion.value - term.value, motion.by_p_in - term.by_p_in * inlet.slope,
                  motion.by_p_out - term.by_p_out * outlet.slope, motion.by_flow - term.by_flow,
                  term.name};
}

static guint hash_winner(guint winners, Term term)
{
    return winners * 31 + term.name;
}

static guint add_elements(const System *system, const Conditions *conditions, const double *y,
                          const double *yp, double *restrict residual, const Jacobian *jacobian)
{
    const double *pressure = system->pressure, *slope = system->pressure_slope;
    guint winners = 0;
    for (guint i = 0; i < system->n_elements; i++) {
        const Element *element = &system->elements[i];
        const ElementSetting *setting = &conditions->settings[element->arc];
        guint branch = system->n_cells + i, flow = system->n_points + branch;
        guint from = system->ends[branch].left, to = system->ends[branch].right;
        residual[from] += y[flow];
        residual[to] -= y[flow];
        if (element->meter >= 0)
            residual[element->meter] = yp[element->meter] - y[flow];

        if (plenum_element_is_plain(&element->law, setting)) {
            Term term = plenum_element_plain_term(
                setting->mode, (PlenumOperatingPoint){pressure[from], pressure[to], y[flow]});
            residual[flow] = -term.value;
            jacobian->slopes[branch] =
                (Slopes){-term.by_flow, -term.by_p_in * slope[from], -term.by_p_out * slope[to]};
            continue;
        }
        Term term = contest(
            system, &element->law, setting, (Side){y[from], yp[from], pressure[from], slope[from]},
            (Side){y[to], yp[to], pressure[to], slope[to]}, y[flow], yp[flow], jacobian->rate);
        residual[flow] = term.value;
        jacobian->slopes[branch] = (Slopes){term.by_flow, term.by_p_in, term.by_p_out};
        winners = hash_winner(winners, term);
    }
    return winners;
}

static void add_points(const System *system, const Conditions *conditions, const double *y,
                       const double *yp, double *restrict residual)
{
    const double *storage = plenum_system_storage(system);
    guint n_nodes = system->network->nodes->len;
    double net_inflow = 0;
#pragma omp simd reduction(+ : net_inflow)
    for (gsize node = 0; node < n_nodes; node++) {
        residual[node] = storage[node] * yp[node] - conditions->inflow[node];
        net_inflow += conditions->inflow[node];
    }
#pragma omp simd
    for (gsize i = n_nodes; i < system->n_points; i++)
        residual[i] = storage[i] * yp[i];

    for (guint i = 0; i < system->n_feeds; i++) {
        guint node = system->feeds[i], feed = system->first_feed + i;
        double pressure = conditions->pressure[node], surplus = y[feed] - conditions->inflow[node];
        residual[node] -= surplus;
        net_inflow += surplus;
        residual[feed] =
            isnan(pressure) ? surplus : y[node] - plenum_gas_content(&system->gas, pressure, NULL);
    }
    residual[system->first_meter] = yp[system->first_meter] - net_inflow;
}

guint plenum_system_evaluate(System *system, const Conditions *conditions, const double *y,
                             const double *yp, double *residual, const Jacobian *jacobian)
{
    plenum_gas_pressures(&system->gas, system->n_points, y, system->pressure,
                         system->pressure_slope);
    add_points(system, conditions, y, yp, residual);
    if (plenum_system_has_boxes(system))
        add_boxes(system, y, yp, residual, jacobian);
    else
        add_cells(system, y, yp, residual, jacobian);
    return add_elements(system, conditions, y, yp, residual, jacobian);
}

static double probed_value(Probe probe, guint unknown)
{
    return probe.y[unknown] - probe.share * probe.update[unknown];
}

static double probed_rate(Probe probe, guint unknown)
{
    return probe.yp[unknown] - probe.rate * probe.share * probe.update[unknown];
}

static Side probed_side(const System *system, Probe probe, guint point)
{
    Side side = {probed_value(probe, point), probed_rate(probe, point)};
    side.pressure = plenum_gas_pressure(&system->gas, side.content, &side.slope);
    return side;
}

guint plenum_system_winners(const System *system, const Conditions *conditions, Probe probe)
{
    guint winners = 0;
    for (guint i = 0; i < system->n_elements; i++) {
        const Element *element = &system->elements[i];
        const ElementSetting *setting = &conditions->settings[element->arc];
        if (plenum_element_is_plain(&element->law, setting))
            continue;
        Ends ends = system->ends[system->n_cells + i];
        guint flow = system->n_points + system->n_cells + i;
        winners = hash_winner(
            winners, contest(system, &element->law, setting, probed_side(system, probe, ends.left),
                             probed_side(system, probe, ends.right), probed_value(probe, flow),
                             probed_rate(probe, flow), probe.rate));
    }
    return winners;
}

double plenum_system_linepack(const System *system, const double *y)
{
    double mass = 0;
    for (guint i = 0; i < system->n_points; i++)
        mass += system->capacity[i] * y[i];
    for (guint i = 0; plenum_system_has_boxes(system) && i < system->n_cells; i++)
        mass += plenum_system_box_storage(system, i) *
                (y[system->ends[i].left] + y[system->ends[i].right]);
    return mass;
}
