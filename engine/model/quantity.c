/* The table of the quantities that a timeline can set. */
#include "model/quantity.h"

#include <glib/gi18n-lib.h>

/* Key, label, owner, dimension and range, in the order of PlenumQuantity. */
#define QUANTITIES(ROW)                                                                            \
    ROW("p_in_min", N_("minimum inlet pressure"), STATION, PRESSURE, NOT_NEGATIVE)                 \
    ROW("p_out_max", N_("maximum outlet pressure"), STATION, PRESSURE, NOT_NEGATIVE)               \
    ROW("p_in_max", N_("maximum inlet pressure"), STATION, PRESSURE, NOT_NEGATIVE)                 \
    ROW("p_out_min", N_("minimum outlet pressure"), STATION, PRESSURE, NOT_NEGATIVE)               \
    ROW("q_max", N_("maximum flow"), STATION, FLOW, NOT_NEGATIVE)                                  \
    ROW("q_min", N_("minimum flow"), STATION, FLOW, NOT_NEGATIVE)                                  \
    ROW("dp_min", N_("minimum pressure difference"), STATION, PRESSURE_DIFFERENCE, NOT_NEGATIVE)   \
    ROW("dp_max", N_("maximum pressure difference"), STATION, PRESSURE_DIFFERENCE, NOT_NEGATIVE)   \
    ROW("ratio_min", N_("minimum pressure ratio"), STATION, NONE, POSITIVE)                        \
    ROW("ratio_max", N_("maximum pressure ratio"), STATION, NONE, POSITIVE)                        \
    ROW("mode", N_("mode"), ACTIVE, NONE, NOT_NEGATIVE)                                            \
    ROW("inflow", N_("inflow"), NODE, FLOW, ANY)                                                   \
    ROW("pressure", N_("pressure"), NODE, PRESSURE, POSITIVE)                                      \
    ROW("", "", NONE, NONE, NOT_NEGATIVE)

#define NAMES(key, label, ...) {key, label},
static const PlenumChoice names[] = {QUANTITIES(NAMES)};
G_STATIC_ASSERT(G_N_ELEMENTS(names) == PLENUM_N_QUANTITIES);

/* While PLENUM_QUANTITY_NONE is the last, it does not count as a choice. */
const PlenumChoices plenum_quantities = {
    names, PLENUM_N_QUANTITIES - (PLENUM_QUANTITY_NONE + 1 == PLENUM_N_QUANTITIES)};

typedef struct {
    PlenumOwner owner;
    PlenumDimension dimension;
    PlenumRange range;
} Traits;

#define TRAITS(key, label, owner, dimension, range)                                                \
    {PLENUM_OWNER_##owner, PLENUM_DIMENSION_##dimension, PLENUM_RANGE_##range},
static const Traits traits[] = {QUANTITIES(TRAITS)};

PLENUM_DEFINE_CHOICES(plenum_modes, {"targets", N_("follows targets")}, {"open", N_("open")},
                      {"closed", N_("closed")}, {"bypass", N_("bypass")});

gboolean plenum_quantity_exists(PlenumQuantity quantity)
{
    return plenum_choice_exists(&plenum_quantities, quantity);
}

static const Traits *traits_of(PlenumQuantity quantity)
{
    return &traits[plenum_quantity_exists(quantity) ? quantity : PLENUM_QUANTITY_NONE];
}

PlenumOwner plenum_quantity_owner(PlenumQuantity quantity)
{
    return traits_of(quantity)->owner;
}

PlenumDimension plenum_quantity_dimension(PlenumQuantity quantity)
{
    return traits_of(quantity)->dimension;
}

PlenumRange plenum_quantity_range(PlenumQuantity quantity)
{
    return traits_of(quantity)->range;
}
