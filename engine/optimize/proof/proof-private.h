/* What can be proved on the report's grid. Counts leave out the changes that every plan keeps. */
#pragma once

#include "optimize/budget-private.h"
#include "optimize/search/trial-private.h"

typedef struct Proof Proof;

/* The draft, which may be NULL, only guides the choice of what to try. */
Proof *plenum_proof_new(const LinearModel *model, const Draft *guide);
void plenum_proof_free(Proof *proof);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Proof, plenum_proof_free)

/* A lower bound from each station on its own; it stops at `enough`. */
guint plenum_proof_bound(Proof *proof, guint enough, const Budget *budget);

/* Searches the full model for a plan with fewer than `changes`, and raises the bound as far as it
 * gets, at most to that number. Returns the best plan found, or NULL. */
Draft *plenum_proof_complete(Proof *proof, guint changes, guint *bound, const Budget *budget);

/* The indices of the checks that a program should start with: all, or else the tightest. */
GArray *plenum_checks_select(const Trace *trace);

/* Whether any flows of the stations keep the bounds. */
typedef struct {
    Verdict miss; /* has a bound if it is proved that none do; the excess is the least */
    Draft *draft; /* otherwise a way through with many changes, or NULL */
} Diagnosis;

/* The trace is that of the attempt that came closest. */
Diagnosis plenum_diagnose_limits(const Trace *attempt, const Budget *budget);
