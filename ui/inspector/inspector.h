/* The selected element: what it does at the cursor and why, and its properties. */
#pragma once

#include "view.h"

#define PLENUM_TYPE_INSPECTOR (plenum_inspector_get_type())
G_DECLARE_FINAL_TYPE(PlenumInspector, plenum_inspector, PLENUM, INSPECTOR, PlenumView)
