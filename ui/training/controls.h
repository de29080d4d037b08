/* A card for each element that the trainee may touch; of many, for the selected one. Signal "set"
 * carries a PlenumRow to put into effect. */
#pragma once

#include "view.h"

#define PLENUM_TYPE_CONTROLS (plenum_controls_get_type())
G_DECLARE_FINAL_TYPE(PlenumControls, plenum_controls, PLENUM, CONTROLS, PlenumView)
