#include "physics/targets.h"

#include <math.h>

static const PlenumTarget targets[PLENUM_N_TARGETS] = {
    [PLENUM_QUANTITY_P_IN_MIN] = {PLENUM_MEASURE_INLET, FALSE, TRUE, 4},
    [PLENUM_QUANTITY_P_OUT_MAX] = {PLENUM_MEASURE_OUTLET, TRUE, TRUE, 4},
    [PLENUM_QUANTITY_P_IN_MAX] = {PLENUM_MEASURE_INLET, TRUE, FALSE, 3},
    [PLENUM_QUANTITY_P_OUT_MIN] = {PLENUM_MEASURE_OUTLET, FALSE, FALSE, 3},
    [PLENUM_QUANTITY_Q_MAX] = {PLENUM_MEASURE_FLOW, TRUE, TRUE, 2},
    [PLENUM_QUANTITY_Q_MIN] = {PLENUM_MEASURE_FLOW, FALSE, FALSE, 1},
    [PLENUM_QUANTITY_DP_MIN] = {PLENUM_MEASURE_DIFFERENCE, FALSE, TRUE, 4},
    [PLENUM_QUANTITY_DP_MAX] = {PLENUM_MEASURE_DIFFERENCE, TRUE, FALSE, 3},
    [PLENUM_QUANTITY_RATIO_MIN] = {PLENUM_MEASURE_RATIO, FALSE, TRUE, 4},
    [PLENUM_QUANTITY_RATIO_MAX] = {PLENUM_MEASURE_RATIO, TRUE, FALSE, 3},
};

PlenumTarget plenum_target(PlenumArcType type, PlenumQuantity quantity)
{
    g_return_val_if_fail(plenum_arc_kind(type) && quantity < PLENUM_N_TARGETS, targets[0]);
    PlenumTarget target = targets[quantity];
    /* More flow narrows a regulator's drop but widens a compressor's lift. */
    if (plenum_arc_kind(type)->lifts && target.measure >= PLENUM_MEASURE_DIFFERENCE) {
        target.closes = !target.closes;
        target.priority = target.closes ? 4 : 3;
    }
    return target;
}

double plenum_target_measured(PlenumArcType type, PlenumQuantity quantity,
                              PlenumOperatingPoint point)
{
    g_return_val_if_fail(plenum_arc_kind(type) && quantity < PLENUM_N_TARGETS, NAN);
    gboolean lifts = plenum_arc_kind(type)->lifts;
    switch (targets[quantity].measure) {
    case PLENUM_MEASURE_INLET:
        return point.p_in;
    case PLENUM_MEASURE_OUTLET:
        return point.p_out;
    case PLENUM_MEASURE_FLOW:
        return point.flow;
    case PLENUM_MEASURE_DIFFERENCE:
        return lifts ? point.p_out - point.p_in : point.p_in - point.p_out;
    default:
        return lifts ? point.p_out / point.p_in : point.p_in / point.p_out;
    }
}
