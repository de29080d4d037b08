/* A timeline as the equations need it: in segments within which every value is a straight line. */
#pragma once

#include "physics/elements/law-private.h"

typedef struct {
    double *inflow;           /* kg/s, per node */
    double *pressure;         /* bar, per node; NAN where it is not held */
    ElementSetting *settings; /* per arc */
} Conditions;

Conditions *plenum_conditions_copy(const Conditions *conditions, const PlenumNetwork *network);
void plenum_conditions_free(Conditions *conditions);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Conditions, plenum_conditions_free)

typedef struct Schedule Schedule;

/* Starts in the segment at time 0. The network must outlive the schedule. */
Schedule *plenum_schedule_new(const PlenumNetwork *network, const GArray *timeline);
void plenum_schedule_free(Schedule *schedule);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Schedule, plenum_schedule_free)

/* Takes effect with the next plenum_schedule_enter(). */
void plenum_schedule_set_timeline(Schedule *schedule, const GArray *timeline);

gboolean plenum_schedule_sets_pressure(const Schedule *schedule, guint node);

/* Moves to the segment that follows this time, which is no earlier than the last. TRUE if a value
 * jumps there. */
gboolean plenum_schedule_enter(Schedule *schedule, double time);
double plenum_schedule_segment_end(const Schedule *schedule);

/* At a time within the segment, ends included. Each call overwrites the last one's answer. */
const Conditions *plenum_schedule_at(Schedule *schedule, double time);
