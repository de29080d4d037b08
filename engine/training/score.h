/* How well a day went. */
#pragma once

#include "model/result.h"

PLENUM_BEGIN_DECLS

typedef struct {
    double minutes_outside; /* in which at least one limit was broken */
    guint changes;          /* to the elements that the trainee may touch, after time 0 */
    gboolean passed;        /* the run reached its horizon and kept every limit */
} PlenumScore;

/* Of the day so far. The result is a session's, the optimizer's or that of any other answer to the
 * exercise. Like the optimizer, it forgives a pressure that is no more than 0.05 bar out. */
PlenumScore plenum_score(const PlenumScenario *exercise, PlenumResult *result);

/* The PlenumRow that the score counts as changes, in order of time. */
GArray *plenum_score_list_changes(const PlenumScenario *exercise, const PlenumCase *played);

/* Rounded up, so that a short breach does not read as none. */
guint plenum_score_whole_minutes(PlenumScore score);

/* One sentence: passed, or why not. */
char *plenum_score_verdict(PlenumScore score, PlenumResult *result);

PLENUM_END_DECLS
