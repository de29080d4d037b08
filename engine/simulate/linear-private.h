/* Solves the linear equations of one Newton iteration. */
#pragma once

#include "simulate/system-private.h"

typedef struct Linear Linear;

/* NULL if there is not enough memory. The system must outlive the solver. */
Linear *plenum_linear_new(const System *system);
void plenum_linear_free(Linear *linear);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Linear, plenum_linear_free)

/* Finds the update that the Jacobian turns into the residual, and spoils the Jacobian and the
 * residual. If there is none, parts of the update are not finite. */
void plenum_linear_solve(Linear *linear, const Conditions *conditions, const Jacobian *jacobian,
                         double *residual, double *update);
