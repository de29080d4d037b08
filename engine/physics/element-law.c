/* The laws of valves, resistors, regulators and compressors. Each is a nest of min and max over
 * simple terms, as in the report's regulator law; the term that wins says what the element does. */
#include "physics/element-law-private.h"

#include "physics/friction.h"

#include <math.h>

/* A held pressure gives way by DROOP asinh(q / DROOP_FLOW), which settles how regulators with one
 * target share their flow. That fits any size: 0.002 bar at 10 kg/s, 0.011 bar at 1000 kg/s. */
#define DROOP 0.002
#define DROOP_FLOW 10.0

#define SMOOTHING_FLOW 1e-3  /* kg/s: gives q|q| a slope at rest */
#define STICKING_WEIGHT 1e-4 /* bar per kg/s; steers Newton's method, not the solution */
#define POWER_WEIGHT 50.0    /* bar: makes the power term comparable with the pressure terms */
#define VIOLATION 0.005      /* bar or kg/s: a target that is off by less does not push */

/* Of two closing targets with equal values, the one that is applied later is reported, and of two
 * opening ones the earlier. Either way that is to be the first in the table. */
static void rank_pressure_targets(ElementLaw *self)
{
    for (guint priority = 1; priority <= PLENUM_HIGHEST_PRIORITY; priority++) {
        for (guint i = 0; i < 2 * PLENUM_N_TARGETS; i++) {
            gboolean closes = i >= PLENUM_N_TARGETS;
            PlenumQuantity quantity = closes ? 2 * PLENUM_N_TARGETS - 1 - i : i;
            PlenumTarget target = self->targets[quantity];
            if (target.priority == priority && target.closes == closes &&
                target.measure != PLENUM_MEASURE_FLOW)
                self->ranked[self->n_ranked++] = quantity;
        }
    }
}

ElementLaw plenum_element_law(const PlenumArc *arc, const PlenumGas *gas, const PlenumGasLaw *law)
{
    const PlenumArcKind *kind = plenum_arc_kind(arc->type);
    ElementLaw self = {arc, law, kind->law, kind->lifts, gas->isentropic_exponent};
    if (kind->law == PLENUM_ARC_LAW_TARGETS) {
        for (PlenumQuantity quantity = 0; quantity < PLENUM_N_TARGETS; quantity++)
            self.targets[quantity] = plenum_target(arc->type, quantity);
        rank_pressure_targets(&self);
    }
    if (kind->law == PLENUM_ARC_LAW_PASSAGE)
        return self;
    if (arc->drag_factor > 0 && arc->diameter > 0)
        self.quadratic_loss = arc->drag_factor /
                              (2 * pow(plenum_cross_section(arc->diameter), 2) * PLENUM_PA_PER_BAR);
    /* Δp = (m³/h over Kv)² times the density over that of water */
    if (arc->type == PLENUM_ARC_REGULATOR && arc->kv > 0)
        self.quadratic_loss += pow(3600 / arc->kv, 2) / 1000;
    if (arc->pressure_loss > 0)
        self.fixed_loss = arc->pressure_loss;
    return self;
}

static Term lower(Term a, Term b)
{
    return b.rank < a.rank ? b : a;
}

static Term higher(Term a, Term b)
{
    return b.rank > a.rank ? b : a;
}

static Term noted(Term term, Ranking ranking, double *values)
{
    gboolean is_flow = term.by_p_in == 0 && term.by_p_out == 0;
    term.rank = (term.value - ranking.level) * (is_flow ? ranking.flow_weight : 1);
    if (values)
        values[term.name] = term.value;
    return term;
}

/* The pressure difference less the loss that grows with the flow, at the upstream density. */
static Term after_drag(const ElementLaw *law, PlenumOperatingPoint point)
{
    Term term = plenum_element_plain_term(PLENUM_MODE_OPEN, point);
    if (law->quadratic_loss == 0)
        return term;
    double slope,
        content = plenum_gas_content(law->gas, point.flow >= 0 ? point.p_in : point.p_out, &slope);
    double speed = sqrt(point.flow * point.flow + SMOOTHING_FLOW * SMOOTHING_FLOW);
    double factor = law->quadratic_loss / (law->gas->density_per_content * content);
    double loss = factor * point.flow * speed;
    term.value -= loss;
    term.by_flow -= factor * (speed + point.flow * point.flow / speed);
    *(point.flow >= 0 ? &term.by_p_in : &term.by_p_out) += loss * slope / content;
    return term;
}

/* A fixed loss passes nothing until the difference reaches it, in either direction. */
static Term resistor(const ElementLaw *law, PlenumOperatingPoint point)
{
    Term forward = after_drag(law, point), backward = forward;
    if (law->fixed_loss == 0)
        return forward;
    forward.value -= law->fixed_loss;
    backward.value += law->fixed_loss;
    backward.name = TERM_REVERSED;
    Term stuck = {-point.flow, 0, 0, -1, TERM_SHUT};
    Ranking ranking = {0, STICKING_WEIGHT};
    return higher(noted(forward, ranking, NULL),
                  lower(noted(backward, ranking, NULL), noted(stuck, ranking, NULL)));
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
static Term compete(const ElementLaw *law, const ElementSetting *setting,
                    PlenumOperatingPoint point, Ranking ranking, double *values)
{
    const PlenumArc *arc = law->arc;
    gboolean lifts = law->lifts;
    Term shut = noted((Term){-point.flow, 0, 0, -1, TERM_SHUT}, ranking, values);
    Term open = after_drag(law, point);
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

Term plenum_element_evaluate(const ElementLaw *law, const ElementSetting *setting,
                             PlenumOperatingPoint point, Ranking ranking, double *values)
{
    for (guint i = 0; values && i < N_TERMS; i++)
        values[i] = NAN;
    switch (law->kind) {
    case PLENUM_ARC_LAW_RESISTANCE:
        return resistor(law, point);
    case PLENUM_ARC_LAW_TARGETS:
        if (plenum_element_is_controlled(law, setting))
            return compete(law, setting, point, ranking, values);
        break;
    case PLENUM_ARC_LAW_PASSAGE:
        break;
    case PLENUM_ARC_LAW_PIPE:
        g_assert_not_reached(); /* A pipe has cells, with the equations of simulate/. */
    }
    return plenum_element_plain_term(setting->mode, point);
}

/* The pressure target of this direction that is violated the most, or the fallback. */
static PlenumQuantity most_violated(PlenumArcType type, const double *values, gboolean closes,
                                    double least, PlenumQuantity fallback)
{
    for (PlenumQuantity quantity = 0; quantity < PLENUM_N_TARGETS; quantity++) {
        PlenumTarget target = plenum_target(type, quantity);
        double violation = closes ? -values[quantity] : values[quantity];
        if (target.closes == closes && target.measure != PLENUM_MEASURE_FLOW && violation > least) {
            least = violation;
            fallback = quantity;
        }
    }
    return fallback;
}

PlenumStatus plenum_element_status(const ElementLaw *law, const ElementSetting *setting,
                                   PlenumOperatingPoint point, const double *values, guint winner)
{
    const PlenumQuantity none = PLENUM_QUANTITY_NONE;
    PlenumArcType type = law->arc->type;
    if (setting->mode == PLENUM_MODE_CLOSED)
        return (PlenumStatus){PLENUM_STATE_CLOSED, none, none};
    if (!plenum_element_is_controlled(law, setting))
        return (PlenumStatus){law->kind == PLENUM_ARC_LAW_PASSAGE && plenum_arc_type_has_mode(type)
                                  ? PLENUM_STATE_OPEN
                                  : PLENUM_STATE_BYPASS,
                              none, none};

    gboolean lifts = law->lifts;
    PlenumQuantity opener =
        most_violated(type, values, FALSE, VIOLATION,
                      setting->mode == PLENUM_MODE_OPEN ? none : PLENUM_QUANTITY_Q_MIN);
    PlenumQuantity flow_closer =
        values[PLENUM_QUANTITY_Q_MAX] <= VIOLATION ? PLENUM_QUANTITY_Q_MAX : none;
    PlenumQuantity closer = most_violated(type, values, TRUE, 0, flow_closer);

    switch (winner) {
    case TERM_SHUT:
        if (point.p_out > point.p_in + VIOLATION && (!lifts || closer == none))
            return (PlenumStatus){PLENUM_STATE_CHECK_VALVE, none, none};
        if (closer == none)
            return plenum_element_status(law, setting, point, values, TERM_OPEN);
        return (PlenumStatus){PLENUM_STATE_CLOSED, none, closer};
    case TERM_OPEN:
        return (PlenumStatus){PLENUM_STATE_OPEN, none, lifts ? closer : opener};
    case TERM_BAND:
        if (point.flow < setting->targets[PLENUM_QUANTITY_Q_MIN] + VIOLATION)
            return plenum_element_status(law, setting, point, values, PLENUM_QUANTITY_Q_MIN);
        if (point.flow > setting->targets[PLENUM_QUANTITY_Q_MAX] - VIOLATION)
            return plenum_element_status(law, setting, point, values, PLENUM_QUANTITY_Q_MAX);
        return (PlenumStatus){PLENUM_STATE_IN_BAND, none, none};
    case TERM_CAPACITY:
        return (PlenumStatus){PLENUM_STATE_CAPACITY, none, opener};
    case TERM_POWER:
        return (PlenumStatus){PLENUM_STATE_POWER_LIMIT, none, opener};
    case PLENUM_QUANTITY_Q_MIN:
        return (PlenumStatus){PLENUM_STATE_HOLDING, winner, none};
    case PLENUM_QUANTITY_Q_MAX:
        return (PlenumStatus){PLENUM_STATE_HOLDING, winner, PLENUM_QUANTITY_Q_MIN};
    default:
        return (PlenumStatus){PLENUM_STATE_HOLDING, winner,
                              plenum_target(type, winner).closes ? opener : flow_closer};
    }
}
