/* Steps in time: IDA's adaptive ones where they work, implicit Euler steps elsewhere. */
#pragma once

#include "simulate/newton-private.h"

typedef struct {
    double time;
    double *y;
    double *yp;
} State;

typedef struct Stepper Stepper;

/* NULL if SUNDIALS cannot be set up. */
Stepper *plenum_stepper_new(System *system, Schedule *schedule, Newton *newton,
                            PlenumRunStatistics *statistics);
void plenum_stepper_free(Stepper *stepper);

/* To be called when the conditions jump. */
void plenum_stepper_restart(Stepper *stepper);

/* One step, not past `stop`. It passes `next_output` only if it can interpolate. */
gboolean plenum_stepper_step(Stepper *stepper, State *state, double stop, double next_output);

/* Fills in the state at its time, which lies inside the last step. */
void plenum_stepper_interpolate(Stepper *stepper, State *state);
