#pragma once

#include "model/case.h"

PLENUM_BEGIN_DECLS

/* The Darcy factor of one pipe. */
typedef struct {
    PlenumFriction formula;
    double constant;          /* the factor where it does not depend on the flow, or else NAN */
    double roughness_term;    /* k / (3.71 D) */
    double reynolds_per_flow; /* s/kg */
} PlenumPipeFriction;

PlenumPipeFriction plenum_pipe_friction(const PlenumArc *pipe, const PlenumGas *gas,
                                        PlenumFriction formula);

/* At a flow above zero (kg/s). slope takes the derivative. */
double plenum_friction_factor(const PlenumPipeFriction *friction, double flow, double *slope);

/* m² */
double plenum_cross_section(double diameter);

PLENUM_END_DECLS
