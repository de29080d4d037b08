/* The one table of targets. The simulation law, the optimizer's combinations, the explanations and
 * the editors derive from it. */
#pragma once

#include "model/network.h"

PLENUM_BEGIN_DECLS

/* A difference or ratio is inlet over outlet on a regulator, outlet over inlet on a compressor. */
typedef enum {
    PLENUM_MEASURE_INLET,
    PLENUM_MEASURE_OUTLET,
    PLENUM_MEASURE_FLOW,
    PLENUM_MEASURE_DIFFERENCE,
    PLENUM_MEASURE_RATIO,
} PlenumMeasure;

#define PLENUM_HIGHEST_PRIORITY 4

typedef struct {
    PlenumMeasure measure;
    gboolean is_maximum;
    gboolean closes; /* when violated it asks for less flow, otherwise for more */
    guint priority;  /* from 1; every pressure target ranks above the flow targets */
} PlenumTarget;

typedef struct {
    double p_in;  /* bar */
    double p_out; /* bar */
    double flow;  /* kg/s */
} PlenumOperatingPoint;

PlenumTarget plenum_target(PlenumArcType type, PlenumQuantity quantity);

/* The present value of what the target bounds. */
double plenum_target_measured(PlenumArcType type, PlenumQuantity quantity,
                              PlenumOperatingPoint point);

PLENUM_END_DECLS
