/* Chooses how to run a network whose files give only flows and bounds. */
#pragma once

#include "model/case.h"
#include "model/problem.h"

#include <gio/gio.h>

typedef struct {
    gboolean is_entry;
    double inflow;   /* kg/s */
    double pressure; /* bar, if the node must hold it; otherwise NAN */
} PlenumNodeDuty;

/* Of a regulator or compressor; in bar, or NAN. */
typedef struct {
    double inlet_min;
    double outlet_max;
    double outlet_set;
    double ratio_max; /* or 0 */
    gboolean lacks_bypass;
} PlenumArcDuty;

/* One arc's part in a decision. The rules of a decision are adjacent, and so are the decisions of a
 * group, of which exactly one applies. */
typedef struct {
    guint group;    /* counts from 0 without gaps */
    guint decision; /* likewise, within the group */
    guint arc;
    PlenumMode mode; /* PLENUM_MODE_OPEN leaves a station free to work or be bypassed */
    int direction;   /* of its flow: 1 along the arc, -1 against it, or 0 for either */
} PlenumSwitchRule;

/* What the files ask for. */
typedef struct {
    PlenumNodeDuty *nodes; /* in the network's order */
    const PlenumArcDuty *arcs;
    const GArray *rules;       /* PlenumSwitchRule */
    const PlenumScenario *day; /* boundary values that overrule the nodes' duties, or NULL */
} PlenumDuties;

/* Fills the timeline and the limits of the case's first scenario, and says in notes what it chose.
 * Every arc must end at nodes of the network. */
void plenum_choose_operating_point(PlenumCase *input, const PlenumDuties *duties, GPtrArray *notes,
                                   GCancellable *cancellable);
