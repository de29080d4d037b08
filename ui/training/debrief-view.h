/* The page that sets a played day beside the optimizer's. Signal "message" carries plain text. */
#pragma once

#include "view.h"

#define PLENUM_TYPE_DEBRIEF_VIEW (plenum_debrief_view_get_type())
G_DECLARE_FINAL_TYPE(PlenumDebriefView, plenum_debrief_view, PLENUM, DEBRIEF_VIEW, AdwBin)

/* Shows the score at once, and the plan when the optimizer has one; hiding the page stops that. The
 * played result must have a sample and not change any more. The model answer may be NULL. */
void plenum_debrief_view_show(PlenumDebriefView *self, const PlenumScenario *exercise,
                              const PlenumScenario *answer, PlenumResult *played,
                              const PlenumUnits *units);
