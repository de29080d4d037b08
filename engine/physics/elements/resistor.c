/* A resistor: a drag that grows with the square of the flow, a fixed pressure loss, or both. A
 * station has the same drag. */
#include "physics/elements/terms-private.h"

#include <math.h>

#define STICKING_WEIGHT 1e-4 /* bar per kg/s; steers Newton's method, not the solution */

Term plenum_term_after_drag(const ElementLaw *law, PlenumOperatingPoint point)
{
    Term term = plenum_element_plain_term(PLENUM_MODE_OPEN, point);
    if (law->quadratic_loss == 0)
        return term;
    double slope,
        content = plenum_gas_content(law->gas, point.flow >= 0 ? point.p_in : point.p_out, &slope);
    double speed = sqrt(point.flow * point.flow + SMOOTHING_FLOW * SMOOTHING_FLOW);
    double factor = law->quadratic_loss / (law->gas->density_per_content * content);
    double loss = factor * point.flow * speed;
    term.value -= loss;
    term.by_flow -= factor * (speed + point.flow * point.flow / speed);
    *(point.flow >= 0 ? &term.by_p_in : &term.by_p_out) += loss * slope / content;
    return term;
}

/* A fixed loss passes nothing until the difference reaches it, in either direction. */
Term plenum_resistor_term(const ElementLaw *law, PlenumOperatingPoint point)
{
    Term forward = plenum_term_after_drag(law, point), backward = forward;
    if (law->fixed_loss == 0)
        return forward;
    forward.value -= law->fixed_loss;
    backward.value += law->fixed_loss;
    backward.name = TERM_REVERSED;
    Term stuck = {-point.flow, 0, 0, -1, TERM_SHUT};
    Ranking ranking = {0, STICKING_WEIGHT};
    return higher(noted(forward, ranking, NULL),
                  lower(noted(backward, ranking, NULL), noted(stuck, ranking, NULL)));
}
