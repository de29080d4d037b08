/* Works out an arc's loss coefficients once, and chooses the law of its type. */
#include "physics/elements/terms-private.h"

#include "physics/friction.h"

#include <math.h>

ElementLaw plenum_element_law(const PlenumArc *arc, const PlenumGas *gas, const PlenumGasLaw *law)
{
    const PlenumArcKind *kind = plenum_arc_kind(arc->type);
    ElementLaw self = {arc, law, kind->law, kind->lifts, gas->isentropic_exponent};
    if (kind->law == PLENUM_ARC_LAW_TARGETS)
        plenum_station_rank_targets(&self);
    if (kind->law == PLENUM_ARC_LAW_PASSAGE)
        return self;
    if (arc->drag_factor > 0 && arc->diameter > 0)
        self.quadratic_loss = arc->drag_factor /
                              (2 * pow(plenum_cross_section(arc->diameter), 2) * PLENUM_PA_PER_BAR);
    /* Δp = (m³/h over Kv)² times the density over that of water */
    if (arc->type == PLENUM_ARC_REGULATOR && arc->kv > 0)
        self.quadratic_loss += pow(3600 / arc->kv, 2) / 1000;
    if (arc->pressure_loss > 0)
        self.fixed_loss = arc->pressure_loss;
    return self;
}

Term plenum_element_evaluate(const ElementLaw *law, const ElementSetting *setting,
                             PlenumOperatingPoint point, Ranking ranking, double *values)
{
    for (guint i = 0; values && i < N_TERMS; i++)
        values[i] = NAN;
    switch (law->kind) {
    case PLENUM_ARC_LAW_RESISTANCE:
        return plenum_resistor_term(law, point);
    case PLENUM_ARC_LAW_TARGETS:
        if (plenum_element_is_controlled(law, setting))
            return plenum_station_term(law, setting, point, ranking, values);
        break;
    case PLENUM_ARC_LAW_PASSAGE:
        break;
    case PLENUM_ARC_LAW_PIPE:
        g_assert_not_reached(); /* A pipe has cells, with the equations of simulate/. */
    }
    return plenum_element_plain_term(setting->mode, point);
}
