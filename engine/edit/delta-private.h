/* A case, kept as its differences from another: the base. */
#pragma once

#include "model/case.h"

typedef struct PlenumDelta PlenumDelta;

PlenumDelta *plenum_delta_new(const PlenumCase *kept, const PlenumCase *base);
void plenum_delta_free(PlenumDelta *self);

/* Whether the two cases were the same. */
gboolean plenum_delta_is_empty(const PlenumDelta *self);
gsize plenum_delta_size(const PlenumDelta *self);

/* Frees the delta and returns the kept case. The base must equal that which it was made with. */
PlenumCase *plenum_delta_restore(PlenumDelta *self, const PlenumCase *base);
