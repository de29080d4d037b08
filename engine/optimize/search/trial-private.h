/* A plan on trial in the nonlinear simulator. */
#pragma once

#include "optimize/budget-private.h"
#include "optimize/linear/trace-private.h"

/* Whole, or up to its failure or the end of the budget. NULL if the input is wrong or has no start
 * state. With `for_model` it has samples close enough together for the optimizer's steps. */
PlenumResult *plenum_trial_simulate(const PlenumCase *input, const PlenumScenario *scenario,
                                    gboolean for_model, const Budget *budget, GError **error);

/* The bound that a run comes nearest to breaking, or breaks the most. */
typedef struct {
    const Bound *bound; /* NULL if there is none */
    double time;        /* s */
    double excess;      /* bar */
} Verdict;

typedef enum {
    JUDGE_START,   /* time 0 alone, which no plan can change */
    JUDGE_PLANNED, /* all but the waived bounds */
    JUDGE_ALL,
} JudgeScope;

/* Tracking bounds measure from the given timeline's run. */
Verdict plenum_trial_judge(const Task *task, PlenumResult *result, PlenumResult *given,
                           JudgeScope scope);

/* Sets each check's offset so that the trace's draft has the excesses that this run of it found. */
void plenum_trial_correct(LinearModel *model, const Trace *trace, PlenumResult *result,
                          PlenumResult *given);

/* Raises the share, per bound, by which this run overshot the trace's jumps. Unlike an offset, that
 * follows a change to another time. */
void plenum_trial_learn_overshoot(const Trace *trace, const Draft *draft, PlenumResult *result,
                                  double *overshoot);
