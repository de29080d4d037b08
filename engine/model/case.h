/* All the input: a gas, a network and its scenarios. */
#pragma once

#include "model/gas.h"
#include "model/network.h"
#include "model/scenario.h"

PLENUM_BEGIN_DECLS

typedef struct {
    char *name;
    char *source; /* the file that the `line` members refer to, or NULL */
    PlenumGas gas;
    PlenumNetwork *network;
    GPtrArray *scenarios; /* owns its PlenumScenario */
} PlenumCase;

/* Methane, an empty network and no scenario. */
PlenumCase *plenum_case_new(const char *name);
PlenumCase *plenum_case_copy(const PlenumCase *self);

/* A copy whose only scenario is a copy of the given one. */
PlenumCase *plenum_case_copy_with(const PlenumCase *self, const PlenumScenario *scenario);
void plenum_case_free(PlenumCase *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PlenumCase, plenum_case_free)

/* Appends an empty scenario, which the case owns. */
PlenumScenario *plenum_case_add_scenario(PlenumCase *self, const char *name);

/* An index, or -1. */
int plenum_case_find_scenario(const PlenumCase *self, const char *name);

/* Whether simulating the two gives the same result. Names of cases and scenarios, the drawing, an
 * exercise and what only the optimizer reads make no difference. */
gboolean plenum_case_runs_alike(const PlenumCase *a, const PlenumScenario *scenario_a,
                                const PlenumCase *b, const PlenumScenario *scenario_b);

static inline PlenumScenario *plenum_case_scenario(const PlenumCase *self, guint index)
{
    return (PlenumScenario *)g_ptr_array_index(self->scenarios, index);
}

PLENUM_END_DECLS
