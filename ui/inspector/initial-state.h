/* Says what a run starts from, and changes between the steady state and that of a moment. */
#pragma once

#include "view.h"

#define PLENUM_TYPE_INITIAL_STATE (plenum_initial_state_get_type())
G_DECLARE_FINAL_TYPE(PlenumInitialState, plenum_initial_state, PLENUM, INITIAL_STATE, PlenumView)
