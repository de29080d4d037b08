/* The selected element's pressures, flows and states over time. Dragging moves the cursor. */
#pragma once

#include "view.h"

#define PLENUM_TYPE_PLOTS (plenum_plots_get_type())
G_DECLARE_FINAL_TYPE(PlenumPlots, plenum_plots, PLENUM, PLOTS, PlenumView)
