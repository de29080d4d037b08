/* The report's stable and pushing combinations, derived from the table of targets. */
#pragma once

#include "optimize/linear/control-private.h"

typedef enum {
    POSITION_ACTIVE,
    POSITION_OPEN,
    POSITION_CLOSED,
    POSITION_CHECK_VALVE,
    N_POSITIONS,
} Position;

typedef struct {
    Position position;
    guint stable; /* slots, or NO_SLOT */
    guint pushing;
} Combination;

/* Where one number must lie, seen from another. */
typedef enum {
    RELATION_ANY = 0,
    RELATION_AT_LEAST = 1,
    RELATION_AT_MOST = 2,
    RELATION_EQUAL = RELATION_AT_LEAST | RELATION_AT_MOST,
} Relation;

#define MOST_COMBINATIONS 64

/* Those of a control that competes, the check valve among them. Returns their number. */
guint plenum_combinations_list(const Control *control, Combination *combinations);

/* Of a target's value to its measure. */
Relation plenum_combination_target(const Control *control, Combination combination, guint slot);

/* Of the gap to zero. */
Relation plenum_position_gap(const Control *control, Position position);

static inline gboolean plenum_position_is_shut(Position position)
{
    return position == POSITION_CLOSED || position == POSITION_CHECK_VALVE;
}
