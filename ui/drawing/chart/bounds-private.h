/* The lines of timeline rows and of limits: new arrays of PlenumPoint from time 0 to the end. */
#pragma once

#include "axis.h"
#include "model/case.h"

/* NULL if the element has no such rows. */
GArray *plenum_bounds_of_rows(const PlenumTracks *tracks, const char *element,
                              PlenumQuantity quantity, double end);

/* The strictest lower and upper limit at each time, a node's own bounds included. FALSE, with
 * nothing made, if there are none. */
gboolean plenum_bounds_of_limits(const PlenumNetwork *network, const PlenumScenario *scenario,
                                 const char *element, PlenumLimitQuantity quantity, double end,
                                 GArray **lower, GArray **upper);

/* The same for a node's pressure at one time, with NAN for an open end. */
PlenumSpan plenum_bounds_of_pressure(const PlenumNetwork *network, const PlenumScenario *scenario,
                                     const char *node, double time);
