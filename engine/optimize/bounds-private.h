/* What a plan must keep: each side of each limit and of each node's own pressure range. */
#pragma once

#include "optimize/optimize.h"

/* In bar: a plan is verified if the simulation breaks no bound by more. */
#define VERIFIED_EXCESS 0.05

typedef enum {
    BOUND_LIMIT,
    BOUND_TRACKING, /* its value is a distance from the given timeline's pressure */
    BOUND_WAIVED,   /* reported but not planned for: simplifying keeps what the timeline breaks */
} BoundRole;

typedef struct {
    const char *element;
    PlenumLimitQuantity quantity;
    gboolean is_maximum;
    double value;
    double from; /* s, both ends included */
    double to;
    BoundRole role;
    int node; /* one of these is −1 */
    int arc;
    double weight;  /* turns a step past the value into an excess: positive, and counted as bar */
    double comfort; /* bar: the margin that a plan should leave if it can */
    int slot;       /* for plenum_limit_value(), in the run of any plan */
} Bound;

/* From the input of this run of the given timeline. */
GArray *plenum_bounds_gather(PlenumResult *given, PlenumGoal goal, double tolerance);

gboolean plenum_bound_raised(const Bound *bound, const PlenumAlarm *alarm);

/* A sentence: by this excess, at this time. With `at_least`, no plan does better. */
char *plenum_bound_describe(const Bound *bound, double time, double excess, gboolean at_least);
