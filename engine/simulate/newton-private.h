/* Newton's method for one implicit step. IDA's own iteration and KINSOL's keep a Jacobian across
 * the kinks of the regulator law and fail there; this one sees when a kink is crossed. */
#pragma once

#include "simulate/run.h"
#include "simulate/system-private.h"

typedef struct Newton Newton;

/* NULL if there is not enough memory. */
Newton *plenum_newton_new(System *system, PlenumRunStatistics *statistics);
void plenum_newton_free(Newton *newton);

/* Solves F(y, yp) = 0 from the given pair, moving yp by rate (1/s) times each change of y. */
gboolean plenum_newton_solve(Newton *newton, const Conditions *conditions, double rate,
                             guint most_iterations, double *y, double *yp);

/* An implicit Euler step of this many seconds. Changes y and yp only if it succeeds. */
gboolean plenum_newton_step(Newton *newton, const Conditions *conditions, double length, double *y,
                            double *yp);
