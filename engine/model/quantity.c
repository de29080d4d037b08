#include "model/quantity.h"

#include <glib/gi18n-lib.h>

PLENUM_DEFINE_CHOICES(plenum_quantities, {"p_in_min", N_("minimum inlet pressure")},
                      {"p_out_max", N_("maximum outlet pressure")},
                      {"p_in_max", N_("maximum inlet pressure")},
                      {"p_out_min", N_("minimum outlet pressure")}, {"q_max", N_("maximum flow")},
                      {"q_min", N_("minimum flow")}, {"dp_min", N_("minimum pressure difference")},
                      {"dp_max", N_("maximum pressure difference")},
                      {"ratio_min", N_("minimum pressure ratio")},
                      {"ratio_max", N_("maximum pressure ratio")}, {"mode", N_("mode")},
                      {"inflow", N_("inflow")}, {"pressure", N_("pressure")});

PLENUM_DEFINE_CHOICES(plenum_modes, {"targets", N_("follows targets")}, {"open", N_("open")},
                      {"closed", N_("closed")}, {"bypass", N_("bypass")});

PlenumDimension plenum_quantity_dimension(PlenumQuantity quantity)
{
    switch (quantity) {
    case PLENUM_QUANTITY_Q_MAX:
    case PLENUM_QUANTITY_Q_MIN:
    case PLENUM_QUANTITY_INFLOW:
        return PLENUM_DIMENSION_FLOW;
    case PLENUM_QUANTITY_DP_MIN:
    case PLENUM_QUANTITY_DP_MAX:
        return PLENUM_DIMENSION_PRESSURE_DIFFERENCE;
    case PLENUM_QUANTITY_RATIO_MIN:
    case PLENUM_QUANTITY_RATIO_MAX:
    case PLENUM_QUANTITY_MODE:
    case PLENUM_QUANTITY_NONE:
        return PLENUM_DIMENSION_NONE;
    default:
        return PLENUM_DIMENSION_PRESSURE;
    }
}

PlenumRange plenum_quantity_range(PlenumQuantity quantity)
{
    switch (quantity) {
    case PLENUM_QUANTITY_INFLOW:
        return PLENUM_RANGE_ANY;
    case PLENUM_QUANTITY_PRESSURE:
    case PLENUM_QUANTITY_RATIO_MIN:
    case PLENUM_QUANTITY_RATIO_MAX:
        return PLENUM_RANGE_POSITIVE;
    default:
        return PLENUM_RANGE_NOT_NEGATIVE;
    }
}
