/* All that can be found wrong without simulating. */
#pragma once

#include "model/case.h"
#include "model/problem.h"

PLENUM_BEGIN_DECLS

/* Past this many problems a check only says that there are more. */
#define PLENUM_MOST_PROBLEMS 5000

/* Both append to problems. The first covers the gas, the network and every scenario. */
void plenum_check_case(const PlenumCase *self, GPtrArray *problems);

/* The gas, the network and this scenario, which need not be one of the case's own. */
void plenum_check_scenario(const PlenumCase *self, const PlenumScenario *scenario,
                           GPtrArray *problems);

PLENUM_END_DECLS
