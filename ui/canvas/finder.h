/* Finds elements by a part of their name. Emits "done" when one was revealed, or on Escape. */
#pragma once

#include "view.h"

#define PLENUM_TYPE_FINDER (plenum_finder_get_type())
G_DECLARE_FINAL_TYPE(PlenumFinder, plenum_finder, PLENUM, FINDER, PlenumView)
