/* What an element does, read from the term that wins in its law: which target it holds, and which
 * violated target pushes against that. */
#include "physics/elements/law-private.h"

#define VIOLATION 0.005 /* bar or kg/s: a target that is off by less does not push */

/* The pressure target of this direction that is violated the most, or the fallback. */
static PlenumQuantity most_violated(const ElementLaw *law, const double *values, gboolean closes,
                                    double least, PlenumQuantity fallback)
{
    for (PlenumQuantity quantity = 0; quantity < PLENUM_N_TARGETS; quantity++) {
        PlenumTarget target = law->targets[quantity];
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
        most_violated(law, values, FALSE, VIOLATION,
                      setting->mode == PLENUM_MODE_OPEN ? none : PLENUM_QUANTITY_Q_MIN);
    PlenumQuantity flow_closer =
        values[PLENUM_QUANTITY_Q_MAX] <= VIOLATION ? PLENUM_QUANTITY_Q_MAX : none;
    PlenumQuantity closer = most_violated(law, values, TRUE, 0, flow_closer);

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
                              law->targets[winner].closes ? opener : flow_closer};
    }
}
