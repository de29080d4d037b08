#include "optimize/linear/combinations-private.h"

guint plenum_combinations_list(const Control *control, Combination *combinations)
{
    guint count = 0;
    for (guint pushing = 0; pushing < N_SLOTS; pushing++) {
        if (!plenum_control_uses(control, pushing) && pushing != PLENUM_QUANTITY_Q_MIN)
            continue;
        PlenumTarget push = plenum_slot(control->lifts, pushing);
        for (guint stable = 0; stable < N_SLOTS; stable++) {
            PlenumTarget hold = plenum_slot(control->lifts, stable);
            if (plenum_control_uses(control, stable) && hold.priority > push.priority &&
                hold.closes != push.closes)
                combinations[count++] = (Combination){POSITION_ACTIVE, stable, pushing};
        }
        if (push.closes)
            combinations[count++] = (Combination){POSITION_CLOSED, NO_SLOT, pushing};
        /* A compressor is open when it has given up all its lift. */
        if (push.closes == control->lifts)
            combinations[count++] = (Combination){POSITION_OPEN, NO_SLOT, pushing};
    }
    if (!control->lifts)
        combinations[count++] = (Combination){POSITION_CHECK_VALVE, NO_SLOT, NO_SLOT};
    return count;
}

Relation plenum_combination_target(const Control *control, Combination combination, guint slot)
{
    if (!plenum_control_uses(control, slot) || combination.pushing == NO_SLOT)
        return RELATION_ANY;
    if (slot == combination.stable)
        return RELATION_EQUAL;
    PlenumTarget target = plenum_slot(control->lifts, slot);
    if (slot == combination.pushing)
        return target.is_maximum ? RELATION_AT_MOST : RELATION_AT_LEAST;
    if (target.priority > plenum_slot(control->lifts, combination.pushing).priority)
        return target.is_maximum ? RELATION_AT_LEAST : RELATION_AT_MOST;
    return RELATION_ANY;
}

Relation plenum_position_gap(const Control *control, Position position)
{
    if (position == POSITION_OPEN)
        return RELATION_EQUAL;
    if (control->lifts || position == POSITION_CHECK_VALVE)
        return RELATION_AT_MOST;
    return position == POSITION_ACTIVE ? RELATION_AT_LEAST : RELATION_ANY;
}
