/* The ways to get a draft past its first broken check. */
#pragma once

#include "optimize/budget-private.h"
#include "optimize/linear/trace-private.h"

/* The stations, the nearest to this bound's element first. Those that border
 * on its part of the network come before *n_near. */
GArray *plenum_stations_around(const LinearModel *model, const Bound *bound, gboolean only_movable,
                               guint *n_near);

/* At most `width` drafts, the most promising first, each with up to `room` changes more than the
 * one that the trace belongs to. */
GPtrArray *plenum_moves_find(const Trace *trace, const Draft *draft, guint width, guint room,
                             const Budget *budget);
