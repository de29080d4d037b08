/* Which rows made no difference to a run. A row in doubt counts as having had an effect. */
#pragma once

#include "model/result.h"

typedef enum {
    PLENUM_EFFECT_POSSIBLE, /* or the run did not have the row */
    PLENUM_EFFECT_TOO_LATE,
    PLENUM_EFFECT_REPEATS,
    PLENUM_EFFECT_NEVER_ACTS, /* a target that neither holds nor pushes, nor ends one that would */
} PlenumEffect;

typedef struct PlenumEffects PlenumEffects;

/* Of a complete run. */
PlenumEffects *plenum_effects_new(PlenumResult *result);
void plenum_effects_free(PlenumEffects *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PlenumEffects, plenum_effects_free)

PlenumResult *plenum_effects_result(const PlenumEffects *self);
PlenumEffect plenum_effects_judge(PlenumEffects *self, const PlenumRow *row);

/* A sentence; NULL for PLENUM_EFFECT_POSSIBLE. */
const char *plenum_effect_explain(PlenumEffect effect);
