/* The report's relative error between two results: at each time, the integral of their difference
 * so far over the integral of the reference. A switch's flow counts as the mass that it moved,
 * since samples miss the spikes. */
#pragma once

#include "model/result.h"

PLENUM_BEGIN_DECLS

typedef struct {
    double time;  /* s */
    double error; /* signed; 0.01 is one per cent */
} PlenumErrorPoint;

/* PlenumErrorPoint for a node's pressure or an arc's flow, at the result's samples as far as both
 * reach. Empty if either lacks the element; times before the reference has moved are left out. */
GArray *plenum_relative_error(PlenumResult *result, PlenumResult *reference, const char *element);

/* Magnitudes; 0.01 is one per cent. */
typedef struct {
    double pressure_max;
    double pressure_final;
    double flow_max;
    double flow_final;
} PlenumErrors;

/* The worst over the flows and end pressures of all regulators and compressors, or of all arcs in
 * a network that has none. */
PlenumErrors plenum_compare(PlenumResult *result, PlenumResult *reference);

PLENUM_END_DECLS
