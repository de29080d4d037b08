/* A network cut into cells, as equations F(t, y, y') = 0.
 *
 * y holds the content of each point (the nodes, then points inside pipes), the flows, and last the
 * meters, which count mass. Equation i belongs to unknown i. */
#pragma once

#include "physics/friction.h"
#include "simulate/schedule-private.h"

typedef struct {
    guint left; /* points */
    guint right;
    guint inflow; /* unknowns; the same one except in the trapezoidal scheme */
    guint outflow;
    guint arc;
    double capacity;    /* kg per bar of content */
    double slenderness; /* length over diameter */
    double fittings;    /* its share of the pipe's loss coefficient */
    double drag;        /* bar² per (kg/s)² at a loss coefficient of 1 */
    double lift;        /* bar per bar of content */
    double inertia;     /* bar per kg/s² */
    double smoothing;   /* kg/s */
    double brisk_flow;  /* kg/s per bar of content */
    PlenumPipeFriction friction;
} Cell;

typedef struct {
    guint from;
    guint to;
    guint flow;       /* unknown; at the `from` end of a pipe */
    guint first_cell; /* of a pipe */
    guint n_cells;
    int meter;      /* unknown, for a switch; or -1 */
    ElementLaw law; /* of any other arc */
} Link;

/* A node whose pressure may be held, so that its inflow is an unknown. */
typedef struct {
    guint node;
    guint inflow;
} Feed;

typedef struct {
    const PlenumNetwork *network;
    PlenumSettings settings;
    PlenumGasLaw gas;
    guint n_points;
    guint first_meter; /* that of the net inflow */
    guint size;
    GArray *cells;    /* Cell */
    GArray *feeds;    /* Feed */
    Link *links;      /* per arc */
    int *feed_of;     /* per node: the unknown of its inflow, or -1 */
    double *capacity; /* per point: kg per bar of content */
    double *pressure; /* per point, as of the last evaluation */
    double *pressure_slope;
    gboolean settling;  /* only the steady state counts, not the way there */
    double flow_weight; /* see Ranking */
} System;

/* Entries of dF/dy + rate dF/dy', always in the same order and places. With no arrays it counts. */
typedef struct {
    double rate; /* 1/s */
    guint count;
    int *rows;
    int *columns;
    double *values;
} Entries;

/* The input must outlive the system. */
System *plenum_system_new(const PlenumCase *input, const Schedule *schedule);
void plenum_system_free(System *system);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(System, plenum_system_free)

/* entries may be NULL. Returns a hash of the winning terms, which tells when a kink was crossed. */
guint plenum_system_evaluate(System *system, const Conditions *conditions, const double *y,
                             const double *yp, double *residual, Entries *entries);

double plenum_system_pressure(const System *system, const double *y, guint point);
double plenum_system_linepack(const System *system, const double *y);

/* At the arc's `from` end. */
double plenum_system_flow(const System *system, const double *y, const double *yp, guint arc);

static inline const Cell *plenum_system_cell(const System *system, guint index)
{
    return &g_array_index(system->cells, Cell, index);
}
