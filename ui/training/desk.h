/* The live desk: a window in which a scenario runs against the clock while a trainee operates it.
 *
 * Signal "recorded" carries the PlenumScenario of a day that the trainee wants to keep. With nobody
 * connected, the desk asks for a file and saves the case with that scenario added. */
#pragma once

#include "model/case.h"

#include <adwaita.h>

#define PLENUM_TYPE_DESK (plenum_desk_get_type())
G_DECLARE_FINAL_TYPE(PlenumDesk, plenum_desk, PLENUM, DESK, AdwApplicationWindow)

/* Presents a desk with a snapshot of the input, or with the reason why that cannot run. The
 * application and the units may be NULL. */
PlenumDesk *plenum_desk_open(GtkApplication *application, const PlenumCase *input,
                             const PlenumScenario *scenario, const PlenumUnits *units);

/* That snapshot. */
const PlenumCase *plenum_desk_input(PlenumDesk *self);
