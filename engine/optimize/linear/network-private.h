/* The network between the stations, linearized about a simulated run on the implicit box scheme. */
#pragma once

#include "optimize/linear/grid-private.h"
#include "physics/elements/law-private.h"

/* A cell of a pipe, or any other arc that is no station. */
typedef struct {
    guint left; /* points: the nodes, then those inside pipes */
    guint right;
    double capacity; /* kg per bar of content; zero outside pipes */
} Branch;

/* A branch's momentum equation: the sum of these terms is zero. */
typedef struct {
    double by_left;
    double by_right;
    double by_inflow;
    double by_outflow;
    double constant;
} Momentum;

/* A point's content, p / z(p), as a straight line in p. */
typedef struct {
    double slope;
    double intercept;
} Content;

typedef struct {
    const PlenumSample *reference;
    Momentum *momentum; /* per branch */
    Content *content;   /* per point */
    double *inflow;     /* per node: kg/s, the mean over the step */
    double *held;       /* per point: bar, or NAN */
} NetworkStep;

typedef struct {
    const Task *task;
    const Grid *grid;
    PlenumResult *reference;
    PlenumGasLaw gas;
    guint n_points;
    GArray *branches;    /* Branch */
    guint *first_branch; /* per arc and one more */
    double *capacity;    /* per point: that of a node with no pipe */
    double *start;       /* per point: bar */
    NetworkStep *steps;
} LinearNetwork;

/* The task and the grid must outlive it. */
LinearNetwork *plenum_linear_network_new(const Task *task, const Grid *grid,
                                         PlenumResult *reference);
void plenum_linear_network_free(LinearNetwork *network);

static inline const Branch *plenum_branch(const LinearNetwork *network, guint index)
{
    return &g_array_index(network->branches, Branch, index);
}

/* What the timeline gives an arc in this step. */
ElementSetting plenum_given_setting(const LinearNetwork *network, guint arc, guint step);

/* An arc's pressures and flow in the reference run. */
PlenumOperatingPoint plenum_reference_point(const LinearNetwork *network, guint arc, guint step);

/* The rate, in kg/s, at which a point's share of this capacity fills in a step is
 * now · p[step] + before · p[step − 1] + constant. */
typedef struct {
    double now;
    double before;
    double constant;
} Filling;

Filling plenum_filling(const LinearNetwork *network, guint point, guint step, double capacity);
