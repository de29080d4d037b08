/* Regulators and compressors. F is a nest of min and max over one term for each target, as in the
 * report's regulator law. A term is positive where it asks for more flow. */
#include "physics/elements/terms-private.h"

#include <math.h>

/* A held pressure gives way by DROOP asinh(q / DROOP_FLOW), which settles how regulators with one
 * target share their flow. That fits any size: 0.002 bar at 10 kg/s, 0.011 bar at 1000 kg/s. */
#define DROOP 0.002
#define DROOP_FLOW 10.0

#define POWER_WEIGHT 50.0 /* bar: makes the power term comparable with the pressure terms */

static gboolean is_pressure_target(PlenumTarget target, guint priority, gboolean closes)
{
    return target.measure != PLENUM_MEASURE_FLOW && target.priority == priority &&
           target.closes == closes;
}

/* Of two closing targets with equal values, the one that is applied later is reported, and of two
 * opening ones the earlier. Either way that is to be the first in the table. */
void plenum_station_rank_targets(ElementLaw *law)
{
    for (PlenumQuantity quantity = 0; quantity < PLENUM_N_TARGETS; quantity++)
        law->targets[quantity] = plenum_target(law->arc->type, quantity);
    for (guint priority = 1; priority <= PLENUM_HIGHEST_PRIORITY; priority++) {
        for (PlenumQuantity quantity = 0; quantity < PLENUM_N_TARGETS; quantity++)
            if (is_pressure_target(law->targets[quantity], priority, FALSE))
                law->ranked[law->n_ranked++] = quantity;
        for (PlenumQuantity quantity = PLENUM_N_TARGETS; quantity-- > 0;)
            if (is_pressure_target(law->targets[quantity], priority, TRUE))
                law->ranked[law->n_ranked++] = quantity;
    }
}

static Term droop_at(double flow)
{
    double share = fabs(flow) / DROOP_FLOW, root = sqrt(1 + share * share);
    return (Term){copysign(DROOP * log(share + root), flow), .by_flow = DROOP / DROOP_FLOW / root};
}

/* The room that a closing target leaves, or the violation of an opening one, in bar. */
static Term pressure_term(const ElementLaw *law, PlenumQuantity quantity, double wanted,
                          PlenumOperatingPoint point, Term droop)
{
    PlenumTarget target = law->targets[quantity];
    gboolean lifts = law->lifts;
    double by_p_in = target.measure == PLENUM_MEASURE_INLET,
           by_p_out = target.measure == PLENUM_MEASURE_OUTLET;
    if (target.measure >= PLENUM_MEASURE_DIFFERENCE) {
        double ratio = target.measure == PLENUM_MEASURE_RATIO ? wanted : 1;
        by_p_in = lifts ? -ratio : 1;
        by_p_out = lifts ? 1 : -ratio;
    }
    double excess = by_p_in * point.p_in + by_p_out * point.p_out -
                    (target.measure == PLENUM_MEASURE_RATIO ? 0 : wanted);
    double sign = target.is_maximum == target.closes ? -1 : 1;
    return (Term){sign * excess - droop.value, sign * by_p_in, sign * by_p_out, -droop.by_flow,
                  quantity};
}

/* The logarithm of the ratio that full power gives this flow, less that of the present ratio.
 * The station's losses add to the lift. */
static Term power_term(const ElementLaw *law, PlenumOperatingPoint point, Term open)
{
    double exponent = 1 - 1 / MAX(law->isentropic_exponent, 1.001);
    double z_slope, z = plenum_gas_z(law->gas, MIN(point.p_in, law->gas->ceiling), &z_slope);
    double flow = MAX(point.flow, 0) + SMOOTHING_FLOW;
    double head = 1000 * law->arc->power_max * law->arc->efficiency * exponent *
                  law->gas->density_per_content / (flow * z * PLENUM_PA_PER_BAR);
    double gain = POWER_WEIGHT * head / (1 + head) / exponent;
    double discharge = MAX(point.p_in - open.value, 1e-6), weight = POWER_WEIGHT / discharge;
    return (Term){POWER_WEIGHT * (log1p(head) / exponent - log(discharge / point.p_in)),
                  POWER_WEIGHT / point.p_in - gain * z_slope / z - weight * (1 - open.by_p_in),
                  weight * open.by_p_out, weight * open.by_flow - gain / flow, TERM_POWER};
}

/* The two flow targets as one term, which is zero in the band between them. */
static Term flow_term(const ElementLaw *law, const double *targets, double flow)
{
    double most = targets[PLENUM_QUANTITY_Q_MAX], least = targets[PLENUM_QUANTITY_Q_MIN];
    if (least >= most &&
        law->targets[PLENUM_QUANTITY_Q_MIN].priority > law->targets[PLENUM_QUANTITY_Q_MAX].priority)
        return (Term){least - flow, 0, 0, -1, PLENUM_QUANTITY_Q_MIN};
    if (isnan(most))
        return (Term){INFINITY, 0, 0, 0, PLENUM_QUANTITY_Q_MAX};
    if (!(least < most) || flow >= most)
        return (Term){most - flow, 0, 0, -1, PLENUM_QUANTITY_Q_MAX};
    if (flow <= least)
        return (Term){least - flow, 0, 0, -1, PLENUM_QUANTITY_Q_MIN};
    return (Term){0, 0, 0, 0, TERM_BAND};
}

/* A closing target caps the wish to open and an opening one raises it. They are applied in the
 * order of rising priority, so that the highest has the last word. */
Term plenum_station_term(const ElementLaw *law, const ElementSetting *setting,
                         PlenumOperatingPoint point, Ranking ranking, double *values)
{
    const PlenumArc *arc = law->arc;
    gboolean lifts = law->lifts;
    Term shut = noted((Term){-point.flow, 0, 0, -1, TERM_SHUT}, ranking, values);
    Term open = plenum_term_after_drag(law, point);
    open.value -= law->fixed_loss;
    open = noted(open, ranking, values);

    Term capacity = {.rank = INFINITY};
    if (arc->capacity > 0)
        capacity =
            noted((Term){arc->capacity - point.flow, 0, 0, -1, TERM_CAPACITY}, ranking, values);
    if (setting->mode == PLENUM_MODE_OPEN)
        return higher(lower(open, capacity), shut);

    gboolean has_closing_target = FALSE, has_power_limit = lifts && arc->power_max > 0;
    for (PlenumQuantity quantity = 0; lifts && quantity < PLENUM_N_TARGETS; quantity++)
        has_closing_target |= law->targets[quantity].closes && !isnan(setting->targets[quantity]);

    /* With nothing to stop it a compressor would lift without end, so it lifts only on demand. */
    gboolean on_demand = lifts && !has_closing_target && !has_power_limit;
    Term wish =
        on_demand ? shut : noted(flow_term(law, setting->targets, point.flow), ranking, values);
    Term droop = droop_at(point.flow);
    for (guint i = 0; i < law->n_ranked; i++) {
        PlenumQuantity quantity = law->ranked[i];
        if (isnan(setting->targets[quantity]))
            continue;
        Term term = noted(pressure_term(law, quantity, setting->targets[quantity], point, droop),
                          ranking, values);
        wish = law->targets[quantity].closes ? lower(term, wish) : higher(wish, term);
    }

    /* What the machine cannot do, no target can ask for. */
    if (has_power_limit)
        wish = lower(noted(power_term(law, point, open), ranking, values), wish);
    wish = lower(capacity, wish);
    return higher(lifts ? higher(wish, open) : lower(wish, open), shut);
}
