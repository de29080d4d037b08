/* Puts as many regulators to work as a network lets. */
#pragma once

#include "model/result.h"

/* Raises the held pressures by a quarter. Gives each regulator a pressure target and six changes of
 * it, unless gas must pass it backwards or it must stay closed. */
void hold_pressures(PlenumCase *input, GRand *random);

guint count_regulators(const PlenumNetwork *network);

/* Adds 1 to each arc's entry in tally, unless that is NULL, if it is a regulator that holds a
 * pressure in the sample. Returns their number. */
guint count_holding(PlenumResult *result, const PlenumSample *sample, guint *tally);
