#pragma once

#include "model/scenario.h"

/* Initializes a GArray **[] with the address of each array of a scenario. */
#define PLENUM_SCENARIO_ARRAYS(s)                                                                  \
    {                                                                                              \
        &(s)->timeline, &(s)->limits, &(s)->locks, &(s)->initial.pressures, &(s)->initial.modes,   \
            &(s)->initial.state_pressures, &(s)->initial.state_flows, &(s)->exercise.controls      \
    }
