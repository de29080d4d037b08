/* Says in a dispatcher's words why a state is not physical. */
#pragma once

#include "simulate/system-private.h"

/* Each gives a sentence, or NULL if that is not what is wrong. */

/* A pressure has collapsed or has left the gas model. */
char *plenum_diagnose_pressures(const System *system, const Conditions *conditions,
                                const double *y);

/* Nothing limits a flow between two held pressures. */
char *plenum_diagnose_flows(const System *system, const double *y);

/* Names the place that changes the fastest, for when no step can be found. */
char *plenum_diagnose_unrest(const System *system, const double *yp);
