/* A slider for the time cursor, with a button that plays the run. */
#pragma once

#include "view.h"

#define PLENUM_TYPE_TIME_BAR (plenum_time_bar_get_type())
G_DECLARE_FINAL_TYPE(PlenumTimeBar, plenum_time_bar, PLENUM, TIME_BAR, PlenumView)

/* Plays from the start if the cursor is at the end. */
void plenum_time_bar_toggle_play(PlenumTimeBar *self);
