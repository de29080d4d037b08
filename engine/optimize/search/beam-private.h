/* Plans from the linear model, by adding and removing changes. Each function leaves the trace as
 * that of the draft. */
#pragma once

#include "optimize/search/tune-private.h"

/* Adds changes, up to `most` in all, until every check is kept, following `width` drafts at a time.
 * If that fails, the draft is the one that got furthest. */
gboolean plenum_extend(Trace *trace, Draft *draft, guint width, guint most, const Budget *budget);

/* Drops each change of a draft that the others can make up for. */
void plenum_prune(Trace *trace, Draft *draft, const Budget *budget);

/* Takes out runs of one station's changes and extends what is left with fewer. `place` goes through
 * these runs from zero. FALSE once none is left. */
gboolean plenum_rebuild(Trace *trace, Draft *draft, guint width, guint *place,
                        const Budget *budget);
