/* The best that the optimizer has so far, and the way by which a draft becomes that. */
#pragma once

#include "optimize/search/trial-private.h"

/* A timeline that has been simulated. */
typedef struct {
    PlenumScenario *scenario; /* NULL until there is one */
    Draft *draft;             /* NULL for a given timeline that no draft can express */
    PlenumResult *result;
    guint changes; /* without those that every plan keeps */
    Verdict verdict;
} Attempt;

typedef struct {
    const Task *task;
    const PlenumOptimizeOptions *options;
    Budget budget;
    PlenumResult *given;
    LinearModel *model; /* on the split grid */
    Trace *trace;
    double *overshoot; /* see LinearModel */
    Attempt best;      /* verified */
    Attempt closest;   /* of the others */
    guint bound;
    Verdict miss; /* has a bound once no plan is possible */
} Search;

/* Enters the given timeline as the first attempt. */
Search plenum_search_begin(const Task *task, const PlenumOptimizeOptions *options, Budget budget,
                           PlenumResult *given);
void plenum_search_clear(Search *search);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Search, plenum_search_clear)

static inline gboolean plenum_search_is_over(const Search *search)
{
    return plenum_budget_is_spent(&search->budget) || search->miss.bound ||
           (search->best.scenario && search->best.changes <= search->bound);
}

/* The best plan, or else the closest attempt. */
static inline const Attempt *plenum_search_leader(const Search *search)
{
    return search->best.scenario ? &search->best : &search->closest;
}

/* Makes the model agree with the leader's simulation. FALSE if it cannot be linearized. */
gboolean plenum_search_rebase(Search *search);

/* Rounds the draft, simulates it, and repairs it until it holds. TRUE if it is the new best. The
 * model is left about some other run. */
gboolean plenum_search_confirm(Search *search, const Draft *draft);

/* Drops each row of the best plan that the simulator does not miss. This works on ramps too. */
void plenum_search_thin(Search *search, const Budget *budget);

void plenum_search_raise_bound(Search *search, guint bound);

/* Runs all the stages. */
void plenum_search_run(Search *search);

/* Without the linear model's curves. */
PlenumPlan *plenum_search_report(const Search *search);
