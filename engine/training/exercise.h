/* The rules of an exercise: what a trainee may see and touch. They hold for any scenario. */
#pragma once

#include "model/case.h"

PLENUM_BEGIN_DECLS

/* In s. No two rows of a quantity share a time, so a step follows the end of a ramp this late. */
#define PLENUM_EXERCISE_DELAY 1

/* Whether a ramp is under way or ends at this time (s), and if so, the row that ends it there. */
gboolean plenum_exercise_end_ramp(PlenumTrack track, double time, PlenumRow *end);

/* One of the controls; in a scenario with neither briefing nor controls, any element. */
gboolean plenum_exercise_permits(const PlenumScenario *scenario, const char *element);

/* A copy without the hidden rows that are still to come at this time (s). A hidden ramp that is
 * under way ends at this time. */
PlenumScenario *plenum_exercise_as_seen(const PlenumScenario *scenario, double time);

/* Whether a disturbance keeps this quantity from its planned value, as a trip does a mode. */
gboolean plenum_exercise_is_disturbed(const PlenumScenario *scenario, const char *element,
                                      PlenumQuantity quantity, double time);

/* A copy with locks that leave the optimizer the same controls as the trainee. */
PlenumScenario *plenum_exercise_lock(const PlenumNetwork *network, const PlenumScenario *scenario);

/* PlenumLimit: the scenario's, then the nodes' own bounds. */
GArray *plenum_exercise_list_limits(const PlenumNetwork *network, const PlenumScenario *scenario);

/* Ids, each once: the elements that the scenario's limits are about, then the controls, then the
 * nodes that have bounds. */
GPtrArray *plenum_exercise_list_elements(const PlenumNetwork *network,
                                         const PlenumScenario *scenario);

PLENUM_END_DECLS
