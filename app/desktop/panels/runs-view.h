/* The document's runs, to show, to overlay, to go on from and to delete.
 *
 * Signals: "show-run" (PlenumResult), and "compared" once an overlay has been set. */
#pragma once

#include "document.h"
#include "view.h"

#define PLENUM_TYPE_RUNS_VIEW (plenum_runs_view_get_type())
G_DECLARE_FINAL_TYPE(PlenumRunsView, plenum_runs_view, PLENUM, RUNS_VIEW, PlenumView)

void plenum_runs_view_set_document(PlenumRunsView *self, PlenumDocument *document);
