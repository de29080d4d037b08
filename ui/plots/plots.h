/* The plots, with a tool bar that chooses and zooms them.
 *
 * Actions: plots.show with "elements", "states", "linepack", "profile" or "errors"; plots.zoom-in,
 * plots.zoom-out and plots.zoom-fit. */
#pragma once

#include "figure.h"
#include "view.h"

#define PLENUM_TYPE_PLOTS (plenum_plots_get_type())
G_DECLARE_FINAL_TYPE(PlenumPlots, plenum_plots, PLENUM, PLOTS, PlenumView)

/* Which plot is on show, as for saving a picture of it. */
PlenumPlotKind plenum_plots_kind(PlenumPlots *self);
