#include "optimize/linear/control-private.h"

#include <math.h>

#define NUDGE 1e-4        /* bar or kg/s, for difference quotients */
#define AT_LIMIT 0.5      /* bar of lift left in a compressor */
#define AT_REST 0.001     /* of the inlet pressure: no lift to speak of */
#define TYPICAL_LIFT 0.1  /* likewise */
#define TYPICAL_SHARE 0.3 /* of the throughput */

PlenumTarget plenum_slot(gboolean lifts, guint slot)
{
    if (slot >= PLENUM_N_TARGETS)
        return (PlenumTarget){PLENUM_MEASURE_FLOW, TRUE, TRUE, 4};
    return plenum_target(lifts ? PLENUM_ARC_COMPRESSOR : PLENUM_ARC_REGULATOR, slot);
}

/* One of the simulator's terms; or, with no law, what a target measures. */
typedef struct {
    const PlenumArc *arc;
    const ElementLaw *law;
    guint which;
} Curve;

static double curve_at(Curve curve, PlenumOperatingPoint point)
{
    if (!curve.law)
        return plenum_target_measured(curve.arc->type, curve.which, point);
    ElementSetting setting = {PLENUM_MODE_TARGETS};
    for (guint i = 0; i < PLENUM_N_TARGETS; i++)
        setting.targets[i] = NAN;
    double values[N_TERMS];
    plenum_element_evaluate(curve.law, &setting, point, (Ranking){0, 1}, values);
    return values[curve.which];
}

static Plane tangent(Curve curve, PlenumOperatingPoint point)
{
    double value = curve_at(curve, point), slopes[3];
    for (guint i = 0; i < G_N_ELEMENTS(slopes); i++) {
        PlenumOperatingPoint nudged = {point.p_in + NUDGE * (i == 0),
                                       point.p_out + NUDGE * (i == 1),
                                       point.flow + NUDGE * (i == 2)};
        /* Rounded, so that a plain difference has slopes of exactly 1. */
        slopes[i] = round((curve_at(curve, nudged) - value) / NUDGE * 1e8) / 1e8;
    }
    Plane plane = {slopes[0], slopes[1], slopes[2]};
    plane.constant = round((value - plenum_plane_at(&plane, point)) * 1e9) / 1e9;
    return plane;
}

/* The tangent is taken where the limit binds, since only there it matters. From a point well below
 * the limit, flow and lift grow together until they reach it. */
static Plane power_used(const Task *task, const ElementLaw *law, PlenumOperatingPoint point)
{
    Curve room = {law->arc, law, TERM_POWER};
    if (!(fabs(curve_at(room, point)) < AT_LIMIT) || point.p_out < (1 + AT_REST) * point.p_in) {
        double flow = MAX(point.flow, TYPICAL_SHARE * task->throughput);
        double lift = MAX(point.p_out - point.p_in, TYPICAL_LIFT * point.p_in);
        PlenumInterval doublings = {-16, 16};
        for (guint i = 0; i < 20; i++) {
            double middle = (doublings.low + doublings.high) / 2;
            point.flow = exp2(middle) * flow;
            point.p_out = point.p_in + MIN(exp2(middle) * lift, MAX(lift, point.p_in));
            *(curve_at(room, point) > 0 ? &doublings.low : &doublings.high) = middle;
        }
    }
    Plane plane = tangent(room, point);
    return (Plane){-plane.by_p_in, -plane.by_p_out, -plane.by_flow, -plane.constant};
}

static Freedom freedom_of(const LinearNetwork *network, guint station, PlenumQuantity target,
                          guint step)
{
    const Task *task = network->task;
    if (!step || !task->stations[station].movable[target])
        return FREEDOM_GIVEN;
    PlenumTrack track =
        plenum_tracks_find(task->tracks, plenum_task_arc(task, station)->id, target);
    const PlenumRow *row =
        plenum_track_row(track, plenum_grid_middle(network->grid, step), PLENUM_SIDE_AFTER);
    if (plenum_grid_step_of(network->grid, row->time) == step && plenum_task_keeps(task, row))
        return FREEDOM_GIVEN;
    double moment = network->grid->moment[step];
    return !isnan(moment) && plenum_task_may_change(task, station, target, moment) ? FREEDOM_OPEN
                                                                                   : FREEDOM_HELD;
}

static void use(Control *control, guint slot, Plane measure, double value)
{
    control->in_use |= 1U << slot;
    control->measure[slot] = measure;
    control->given[slot] = value;
}

Control plenum_control_make(const LinearNetwork *network, guint station, guint step)
{
    const Task *task = network->task;
    const PlenumArc *arc = plenum_task_arc(task, station);
    ElementLaw law = plenum_element_law(arc, &task->input->gas, &network->gas);
    ElementSetting setting = plenum_given_setting(network, task->stations[station].arc, step);
    PlenumOperatingPoint point = plenum_reference_point(network, task->stations[station].arc, step);
    point.flow = MAX(point.flow, 0);
    const Plane flow = {.by_flow = 1};
    Control control = {
        .mode = setting.mode,
        .lifts = task->stations[station].lifts && setting.mode == PLENUM_MODE_TARGETS,
    };

    gboolean can_stop = FALSE;
    for (PlenumQuantity target = 0; target < PLENUM_N_TARGETS; target++) {
        control.freedom[target] = freedom_of(network, station, target, step);
        control.given[target] = setting.targets[target];
        gboolean is_set = task->stations[station].movable[target] || !isnan(control.given[target]);
        if (is_set && setting.mode == PLENUM_MODE_TARGETS && target != PLENUM_QUANTITY_Q_MIN) {
            use(&control, target, tangent((Curve){arc, NULL, target}, point),
                control.given[target]);
            can_stop |= plenum_target(arc->type, target).closes;
        }
    }
    if (!plenum_control_competes(&control)) {
        Term open = plenum_element_plain_term(PLENUM_MODE_BYPASS, point);
        control.gap = (Plane){open.by_p_in, open.by_p_out, open.by_flow};
        return control;
    }
    control.gap = tangent((Curve){arc, &law, TERM_OPEN}, point);
    if (arc->capacity > 0)
        use(&control, SLOT_CAPACITY, flow, arc->capacity);
    if (control.lifts && arc->power_max > 0)
        use(&control, SLOT_POWER, power_used(task, &law, point), 0);
    else if (control.lifts && !can_stop)
        use(&control, PLENUM_QUANTITY_Q_MAX, flow, 0); /* it lifts only on demand */
    return control;
}
