#pragma once

#include "optimize/linear/trace-private.h"

/* A trace as a result of this scenario, at its output steps. Pressures go straight from step to
 * step, and a flow holds for its whole step. */
PlenumResult *plenum_prediction_new(const Trace *trace, const PlenumScenario *scenario);
