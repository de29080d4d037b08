/* What the files of the element laws share: the min and max of terms, and each law's F. */
#pragma once

#include "physics/elements/law-private.h"

#define SMOOTHING_FLOW 1e-3 /* kg/s: gives q|q| a slope at rest */

static inline Term lower(Term a, Term b)
{
    return b.rank < a.rank ? b : a;
}

static inline Term higher(Term a, Term b)
{
    return b.rank > a.rank ? b : a;
}

/* Ranks a term, and notes its value among `values` unless that is NULL. */
static inline Term noted(Term term, Ranking ranking, double *values)
{
    gboolean is_flow = term.by_p_in == 0 && term.by_p_out == 0;
    term.rank = (term.value - ranking.level) * (is_flow ? ranking.flow_weight : 1);
    if (values)
        values[term.name] = term.value;
    return term;
}

/* The pressure difference less the loss that grows with the flow, at the upstream density. */
Term plenum_term_after_drag(const ElementLaw *law, PlenumOperatingPoint point);

Term plenum_resistor_term(const ElementLaw *law, PlenumOperatingPoint point);

/* Fills in the law's targets and their order. */
void plenum_station_rank_targets(ElementLaw *law);
Term plenum_station_term(const ElementLaw *law, const ElementSetting *setting,
                         PlenumOperatingPoint point, Ranking ranking, double *values);
