/* What a timeline row can set. */
#pragma once

#include "model/field.h"

PLENUM_BEGIN_DECLS

/* Stored runs hold these numbers, so none ever changes: a new quantity goes after the last, and
 * into the table in quantity.c. The targets come first, and index arrays of PLENUM_N_TARGETS. */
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
    PLENUM_N_QUANTITIES, /* for arrays and loops, which must allow for PLENUM_QUANTITY_NONE */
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

/* The elements on which a quantity can be set. */
typedef enum {
    PLENUM_OWNER_NONE,
    PLENUM_OWNER_NODE,
    PLENUM_OWNER_STATION, /* an arc with targets */
    PLENUM_OWNER_ACTIVE,  /* an arc with modes */
} PlenumOwner;

/* FALSE for PLENUM_QUANTITY_NONE, and for a number that names nothing. */
gboolean plenum_quantity_exists(PlenumQuantity quantity);
PlenumOwner plenum_quantity_owner(PlenumQuantity quantity);
PlenumDimension plenum_quantity_dimension(PlenumQuantity quantity);
PlenumRange plenum_quantity_range(PlenumQuantity quantity);

PLENUM_END_DECLS
