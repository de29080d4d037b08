/* Says in a dispatcher's words why a state is not physical. */
#pragma once

#include "model/error.h"
#include "simulate/system-private.h"

/* The first two return FALSE, with a sentence and a cause in the error, if that is what is wrong.
 */

/* A pressure has collapsed or has left the gas model. */
gboolean plenum_check_pressures(const System *system, const Conditions *conditions, const double *y,
                                GError **error);

/* Nothing limits a flow between two held pressures. */
gboolean plenum_check_flows(const System *system, const double *y, GError **error);

/* For when no step can be found. Names the place that changes the fastest, and returns FALSE. */
gboolean plenum_fail_numerically(const System *system, const double *yp, GError **error);
