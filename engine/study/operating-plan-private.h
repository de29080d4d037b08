/* The few choices from which a whole timeline follows. */
#pragma once

#include "study/operating-point-private.h"

#define PLENUM_UNDECIDED G_MAXUINT

typedef struct {
    const PlenumNetwork *network;
    const PlenumDuties *duties;
    guint *from; /* per arc: its nodes */
    guint *to;
    guint n_groups;
    guint *first_rule;    /* per group and one more */
    guint *decisions;     /* per group of rules: the one that applies, or PLENUM_UNDECIDED */
    gboolean *is_working; /* per arc: a station follows targets unless a rule says otherwise */
    double level;         /* held pressures, as a share of their upper bounds */
    double load;          /* the share of the nominated flows */
    double ratio;         /* the most by which a compressor lifts */
} PlenumOperatingPlan;

/* Every station idle, and the first decision of each group. */
PlenumOperatingPlan *plenum_plan_new(const PlenumNetwork *network, const PlenumDuties *duties);
void plenum_plan_free(PlenumOperatingPlan *plan);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PlenumOperatingPlan, plenum_plan_free)

/* Per node, the index of one node that stands for its pressure zone: all that it reaches without
 * passing a working station or a closed arc, once every station that may work does so. */
guint *plenum_plan_zones(const PlenumOperatingPlan *plan);

/* The flow (kg/s) by which the pressure-holding nodes must depart from their nomination. */
double plenum_plan_departure(const PlenumOperatingPlan *plan);

/* Replaces the timeline and the limits. */
void plenum_plan_write(const PlenumOperatingPlan *plan, PlenumScenario *scenario);

/* What a plan's steady state shows. */
typedef struct {
    double cost; /* INFINITY if there is none */
    guint nodes_outside;
    guint wrong_ways;
} PlenumVerdict;

/* Notes and warnings on the plan, which has been written into the input's first scenario. */
void plenum_plan_describe(const PlenumOperatingPlan *plan, const PlenumCase *input,
                          PlenumVerdict verdict, GPtrArray *problems);
