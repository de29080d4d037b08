#pragma once

#include "edit/operations.h"

/* NULL, with an error, if there is none. */
PlenumArc *plenum_edit_find_arc(const PlenumNetwork *network, const char *id, GError **error);

/* Gives a new node its value in a start state, which must have one for each. A scenario without a
 * start state stays so. */
void plenum_edit_add_start_pressure(PlenumScenario *scenario, const char *node, double pressure);

/* The mean of a start state's pressures, or NAN if there is none. */
double plenum_edit_mean_start_pressure(const PlenumScenario *scenario);
