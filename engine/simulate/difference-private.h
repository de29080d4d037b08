/* How much of one run's past holds for another. */
#pragma once

#include "model/case.h"

/* The time (s) up to which both timelines lead to the same states: INFINITY if they always do,
 * and below zero if even the start may differ. */
double plenum_timelines_agree_until(const GArray *a, const GArray *b);

/* Likewise for two inputs with one scenario each. Names and the drawing do not count. */
double plenum_inputs_agree_until(const PlenumCase *a, const PlenumCase *b);
