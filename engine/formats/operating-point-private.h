/* Chooses how to run a network whose files give only flows and bounds. */
#pragma once

#include "model/case.h"
#include "model/problem.h"

typedef struct {
    gboolean is_entry;
    double inflow; /* kg/s */
} PlenumNodeDuty;

/* Of a valve, regulator or compressor. */
typedef struct {
    gboolean is_closed;
    double inlet_min;  /* bar, or NAN */
    double outlet_max; /* bar, or NAN */
    double outlet_set; /* bar, or NAN */
} PlenumArcDuty;

/* What the files ask for, in the order of the network's nodes and arcs. */
typedef struct {
    PlenumNodeDuty *nodes;
    PlenumArcDuty *arcs;
} PlenumDuties;

/* Fills the empty timeline of the case's first scenario, and says in notes what it chose. */
void plenum_choose_operating_point(PlenumCase *input, const PlenumDuties *duties,
                                   GPtrArray *problems);
