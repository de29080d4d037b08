/* How long some work may go on. */
#pragma once

#include <gio/gio.h>

typedef struct {
    double deadline; /* s on the monotonic clock */
    GCancellable *cancellable;
} Budget;

static inline double plenum_clock(void)
{
    return (double)g_get_monotonic_time() / G_USEC_PER_SEC;
}

/* In s; zero once cancelled. */
static inline double plenum_budget_left(const Budget *budget)
{
    return g_cancellable_is_cancelled(budget->cancellable)
               ? 0
               : MAX(0, budget->deadline - plenum_clock());
}

static inline gboolean plenum_budget_is_spent(const Budget *budget)
{
    return plenum_budget_left(budget) == 0;
}

static inline Budget plenum_budget_share(const Budget *budget, double share)
{
    return (Budget){plenum_clock() + share * plenum_budget_left(budget), budget->cancellable};
}
