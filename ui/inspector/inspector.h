/* Three pages: the selection, with what it does at the cursor and why; the scenario; the gas. Where
 * the state has an editor, their properties can be edited. */
#pragma once

#include "view.h"

#define PLENUM_TYPE_INSPECTOR (plenum_inspector_get_type())
G_DECLARE_FINAL_TYPE(PlenumInspector, plenum_inspector, PLENUM, INSPECTOR, PlenumView)

/* "selection", "scenario" or "gas". Needs the state to be set. */
void plenum_inspector_show_page(PlenumInspector *self, const char *name);
