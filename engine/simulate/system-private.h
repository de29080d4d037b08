/* A network cut into cells, as equations F(t, y, y') = 0.
 *
 * A branch is a cell, or an arc that is no pipe. y holds the content of each point (the nodes, then
 * points inside pipes), the flow into each branch (the cells, then the others), in the trapezoidal
 * scheme the flow out of each cell, the feeds, and last the meters, which count mass. Equation i
 * belongs to unknown i. */
#pragma once

#include "physics/friction.h"
#include "simulate/schedule-private.h"

#define DEFAULT_TOLERANCE 1e-3 /* bar */

typedef struct {
    guint left; /* points */
    guint right;
} Ends;

typedef struct {
    double drag;          /* bar² per (kg/s)², of the losses whose coefficient is constant */
    double friction_drag; /* likewise at a friction factor of 1, where that varies; otherwise 0 */
    double lift;          /* bar per bar of content */
    double inertia;       /* bar per kg/s² */
    double smoothing;     /* kg/s */
    double section;       /* kg/m per bar of content */
} Cell;

typedef struct {
    guint from;
    guint to;
    guint branch;    /* at the `from` end of a pipe */
    guint n_cells;   /* of a pipe */
    double capacity; /* of each cell: kg per bar of content */
} Link;

/* An arc that is no pipe. */
typedef struct {
    guint arc;
    int meter; /* unknown, for a switch; or -1 */
    ElementLaw law;
} Element;

typedef struct {
    const PlenumNetwork *network;
    PlenumSettings settings;
    PlenumGasLaw gas;
    double coarseness; /* the root of the tolerance over the default one */
    guint n_points;
    guint n_cells;
    guint n_elements;
    guint n_branches;
    guint n_feeds;
    guint
        first_outflow; /* unknowns; the same as a cell's inflow except in the trapezoidal scheme */
    guint first_feed;
    guint first_meter; /* that of the net inflow */
    guint size;
    Ends *ends;                    /* per branch */
    guint *arc_of;                 /* per branch */
    Cell *cells;                   /* per branch that is a cell */
    Element *elements;             /* per other branch */
    Link *links;                   /* per arc */
    PlenumPipeFriction *frictions; /* per arc */
    guint *feeds;     /* the nodes whose pressure may be held, so that their inflow is an unknown */
    int *feed_of;     /* per node: the unknown of its inflow, or -1 */
    double *capacity; /* per point: kg per bar of content */
    double *lumped_capacity; /* likewise, with no gas kept inside a cell */
    double *pressure;        /* per point, as of the last evaluation */
    double *pressure_slope;
    gboolean lumped;    /* boxes keep their gas at their ends */
    double flow_weight; /* see Ranking */
} System;

/* The derivatives of a branch's equation by its inflow and by the contents at its ends. */
typedef struct {
    double by_flow;
    double by_left;
    double by_right;
} Slopes;

/* The part of dF/dy + rate dF/dy' that changes. All other equations are linear. */
typedef struct {
    double rate;        /* 1/s */
    Slopes *slopes;     /* per branch */
    double *by_outflow; /* per cell, in the trapezoidal scheme */
} Jacobian;

/* The point y - share update, where y' has moved by the rate times as much. */
typedef struct {
    const double *y;
    const double *yp;
    const double *update;
    double share;
    double rate;
} Probe;

/* The input must outlive the system. */
System *plenum_system_new(const PlenumCase *input, const Schedule *schedule);
void plenum_system_free(System *system);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(System, plenum_system_free)

/* Returns a hash of the winning terms, which tells when a kink was crossed. */
guint plenum_system_evaluate(System *system, const Conditions *conditions, const double *y,
                             const double *yp, double *residual, const Jacobian *jacobian);

/* That hash alone, at a small part of the cost. */
guint plenum_system_winners(const System *system, const Conditions *conditions, Probe probe);

double plenum_system_linepack(const System *system, const double *y);

/* The unknown of the flow at an arc's `from` end. */
static inline guint plenum_system_flow_of(const System *system, guint arc)
{
    return system->n_points + system->links[arc].branch;
}

/* Of an arc that is no pipe. */
static inline const ElementLaw *plenum_system_law(const System *system, guint arc)
{
    return &system->elements[system->links[arc].branch - system->n_cells].law;
}

static inline gboolean plenum_system_has_boxes(const System *system)
{
    return system->settings.scheme == PLENUM_SCHEME_TRAPEZOIDAL;
}

/* A box answers a sudden fill at one end with a drop at the other, which can reach zero. It is
 * lumped in such a step, and on the way to a steady state. These two give kg per bar of content: at
 * each point, and inside a box for each of its ends. */
static inline const double *plenum_system_storage(const System *system)
{
    return system->lumped ? system->lumped_capacity : system->capacity;
}

static inline double plenum_system_box_storage(const System *system, guint cell)
{
    return system->lumped ? 0 : system->links[system->arc_of[cell]].capacity / 2;
}
