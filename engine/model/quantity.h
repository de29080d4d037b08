/* What a timeline row can set. */
#pragma once

#include "model/field.h"

PLENUM_BEGIN_DECLS

/* The targets come first, so that they can index an array of PLENUM_N_TARGETS. */
typedef enum {
    PLENUM_QUANTITY_P_IN_MIN,
    PLENUM_QUANTITY_P_OUT_MAX,
    PLENUM_QUANTITY_P_IN_MAX,
    PLENUM_QUANTITY_P_OUT_MIN,
    PLENUM_QUANTITY_Q_MAX,
    PLENUM_QUANTITY_Q_MIN,
    PLENUM_QUANTITY_DP_MIN,
    PLENUM_QUANTITY_DP_MAX,
    PLENUM_QUANTITY_RATIO_MIN,
    PLENUM_QUANTITY_RATIO_MAX,
    PLENUM_QUANTITY_MODE,
    PLENUM_QUANTITY_INFLOW,
    PLENUM_QUANTITY_PRESSURE,
    PLENUM_QUANTITY_NONE,
} PlenumQuantity;
extern const PlenumChoices plenum_quantities;

#define PLENUM_N_TARGETS PLENUM_QUANTITY_MODE

typedef enum {
    PLENUM_MODE_TARGETS,
    PLENUM_MODE_OPEN,
    PLENUM_MODE_CLOSED,
    PLENUM_MODE_BYPASS,
} PlenumMode;
extern const PlenumChoices plenum_modes;

PlenumDimension plenum_quantity_dimension(PlenumQuantity quantity);
PlenumRange plenum_quantity_range(PlenumQuantity quantity);

PLENUM_END_DECLS
