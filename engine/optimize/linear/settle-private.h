/* The flows at which all stations are perfectly adjusted at the end of one step. */
#pragma once

#include "optimize/linear/model-private.h"

/* Room to work in, for one model. */
typedef struct Settler Settler;

Settler *plenum_settler_new(const LinearModel *model);
void plenum_settler_free(Settler *settler);

/* Fills in this step's row of the state. The targets are N_SLOTS values per station. */
void plenum_settle(Settler *settler, guint step, const double *targets, double *state);

/* The flow for the instant after a change, while the pressures are still those of this point. */
double plenum_surge(const Control *control, const double *targets, PlenumOperatingPoint point);
