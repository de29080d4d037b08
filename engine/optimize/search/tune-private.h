/* Better values and times for the changes that a draft has. Each function expects the trace to be
 * that of the draft, and leaves it so. */
#pragma once

#include "optimize/budget-private.h"
#include "optimize/linear/trace-private.h"

#define EVERY_STATION (-1)

typedef struct {
    int station;  /* whose changes may move */
    guint end;    /* the checks before this one count */
    double share; /* of each bound's comfort */
} Focus;

/* Lowers the cost through the values alone, and returns it. */
double plenum_tune(Trace *trace, Draft *draft, Focus focus, const Budget *budget);

/* Moves values and times until every check is kept; if that fails, as near as it gets. */
gboolean plenum_mend(Trace *trace, Draft *draft, int station, const Budget *budget);

/* Moves a draft that keeps every check away from its bounds. */
void plenum_centre(Trace *trace, Draft *draft, const Budget *budget);

/* To the plainest values that do as well. */
void plenum_round(Trace *trace, Draft *draft);
