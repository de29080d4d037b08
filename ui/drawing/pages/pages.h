/* Pictures and reports in files, always in the light style and in the state's units. A file that is
 * there stays as it is unless the whole new one could be written. */
#pragma once

#include "figure.h"
#include "training/debrief.h"

/* A state for those who have no window: this result with its own input, the cursor at its end.
 * The units may be NULL. */
PlenumViewState *plenum_pages_state_new(PlenumResult *result, const PlenumUnits *units);

/* The path's ending chooses PNG, SVG or PDF. The network needs no result; the plots do. */
gboolean plenum_pages_write_network(PlenumViewState *state, const char *path, GError **error);
gboolean plenum_pages_write_plots(PlenumViewState *state, PlenumPlotKind kind, const char *path,
                                  GError **error);

/* A PDF of the state's result for a shift handover: the network at the cursor, the changes to make,
 * the alarms, and plots of the selection and of what changes or raises an alarm. */
gboolean plenum_pages_write_report(PlenumViewState *state, const char *path, GError **error);

/* A PDF: the briefing, both scores, both lists of changes, and both days plotted together. */
gboolean plenum_pages_write_debrief(const PlenumDebrief *debrief, const PlenumUnits *units,
                                    const char *path, GError **error);
