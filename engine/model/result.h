/* What a run found. One thread appends while any other reads; a sample never changes or moves. */
#pragma once

#include "model/case.h"
#include "model/error.h"

PLENUM_BEGIN_DECLS

typedef enum {
    PLENUM_STATE_OPEN,        /* fully open; a compressor lets gas pass without lifting it */
    PLENUM_STATE_HOLDING,     /* keeps one target at its value */
    PLENUM_STATE_IN_BAND,     /* keeps its opening, the flow being between q_min and q_max */
    PLENUM_STATE_CLOSED,      /* by the pushing target, or by its mode if none pushes */
    PLENUM_STATE_CHECK_VALVE, /* the outlet pressure is above the inlet's */
    PLENUM_STATE_BYPASS,
    PLENUM_STATE_CAPACITY,
    PLENUM_STATE_POWER_LIMIT,
} PlenumState;
extern const PlenumChoices plenum_states;

/* Of a regulator, compressor or valve. With no q_min in use, PLENUM_QUANTITY_Q_MIN as the pushing
 * target is the standing wish to open. */
typedef struct {
    PlenumState state : 8;
    PlenumQuantity holding : 8; /* or PLENUM_QUANTITY_NONE */
    PlenumQuantity pushing : 8;
} PlenumStatus;

/* For the result table: the holding target's key, or else the state's. */
const char *plenum_status_key(PlenumStatus status);
gboolean plenum_status_equal(PlenumStatus a, PlenumStatus b);

/* Where a result's samples keep what. */
typedef struct {
    guint n_nodes;
    guint n_arcs;
    guint n_boundaries; /* nodes that have timeline rows */
    guint n_switches;   /* arcs that have a mode */
    guint n_points;     /* pressures inside pipes */
    guint n_values;     /* the length of a sample's values */
    int *boundary;      /* per node: its place among the boundaries, or -1 */
    int *switch_index;  /* per arc: its place among the switches, or -1 */
    guint *first_point; /* per arc and one more: its points, evenly spaced, end before the next's */
} PlenumLayout;

/* Reference-counted. The float arrays are channels (see channel.h), and lie in `values`. */
typedef struct {
    double time;       /* s */
    double linepack;   /* kg */
    double gas_moved;  /* kg since time 0: the mean of what entered and what left */
    double mass_error; /* kg: the change in linepack less the net inflow since time 0 */
    float *pressure;   /* bar, per node */
    float *flow;       /* kg/s, per arc, at its `from` end */
    float *inflow;     /* kg/s, per boundary */
    float *mean_flow;  /* kg/s, per switch: the mass moved since the last sample over that time */
    float *profile;    /* bar, per point */
    PlenumStatus *status; /* per switch */
    float values[];
} PlenumSample;

PlenumSample *plenum_sample_new(const PlenumLayout *layout);
const PlenumSample *plenum_sample_ref(const PlenumSample *sample);
void plenum_sample_unref(const PlenumSample *sample);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PlenumSample, plenum_sample_unref)

/* A switch took on a new status. Each has one event at time 0. */
typedef struct {
    double time;
    guint arc;
    PlenumStatus status;
} PlenumEvent;

/* A span in which a limit or a node's own bound was broken. */
typedef struct {
    const char *element;
    PlenumLimitQuantity quantity;
    gboolean is_maximum;
    double bound;
    double from; /* s */
    double to;   /* the time reached so far while it lasts */
    double worst;
    double worst_time;
} PlenumAlarm;

typedef enum {
    PLENUM_OUTCOME_UNFINISHED, /* running, paused or cancelled */
    PLENUM_OUTCOME_COMPLETE,
    PLENUM_OUTCOME_FAILED,
} PlenumOutcome;
extern const PlenumChoices plenum_outcomes;

typedef struct PlenumResult PlenumResult;

PlenumResult *plenum_result_ref(PlenumResult *result);
void plenum_result_unref(PlenumResult *result);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PlenumResult, plenum_result_unref)

/* The case with the one scenario that ran. Valid as long as the result. */
const PlenumCase *plenum_result_input(PlenumResult *result);
const PlenumLayout *plenum_result_layout(PlenumResult *result);

guint plenum_result_count(PlenumResult *result);
const PlenumSample *plenum_result_sample(PlenumResult *result, guint index);

/* The last sample not after this time, or NULL if there is none yet. */
const PlenumSample *plenum_result_sample_at(PlenumResult *result, double time);

/* In bar, at a position from 0 (`from`) to 1 (`to`). */
double plenum_result_pressure_along(PlenumResult *result, const PlenumSample *sample, guint arc,
                                    double position);

/* Copies for the caller: PlenumEvent and PlenumAlarm in order of time, and messages. */
GArray *plenum_result_dup_events(PlenumResult *result);
GArray *plenum_result_dup_alarms(PlenumResult *result);
GStrv plenum_result_dup_warnings(PlenumResult *result);

PlenumOutcome plenum_result_outcome(PlenumResult *result);

/* Where, when and why a failed run stopped; otherwise NULL. */
const char *plenum_result_failure(PlenumResult *result);
PlenumCause plenum_result_cause(PlenumResult *result);

/* Makes the scenario start from this sample in place of a steady state. */
void plenum_scenario_start_from(PlenumScenario *scenario, PlenumResult *result,
                                const PlenumSample *sample);

/* For those who make results. */

/* Takes the input, which has one scenario. points counts the pressures inside each arc. */
PlenumResult *plenum_result_new(PlenumCase *input, const guint *points);

/* Takes a scenario with new rows but the same layout. */
void plenum_result_set_scenario(PlenumResult *result, PlenumScenario *scenario);

/* Likewise, but takes an input, of which only its one scenario counts. */
void plenum_result_set_input(PlenumResult *result, PlenumCase *input);

/* How much a result held at some moment. */
typedef struct {
    guint n_samples;
    guint n_events;
    guint n_alarms;
    guint n_warnings;
} PlenumResultMark;

PlenumResultMark plenum_result_mark(PlenumResult *result);

/* Gives an empty result what an earlier one of the same layout held at the mark. An alarm that was
 * under way then comes as it has been replaced since. */
void plenum_result_inherit(PlenumResult *result, PlenumResult *earlier, PlenumResultMark mark);

/* Takes the reference. */
void plenum_result_add_sample(PlenumResult *result, const PlenumSample *sample);
void plenum_result_add_event(PlenumResult *result, const PlenumEvent *event);

/* Replaces the alarm at this index, or appends it if the index is past the end. Returns its index.
 */
guint plenum_result_put_alarm(PlenumResult *result, guint index, const PlenumAlarm *alarm);
void plenum_result_add_warning(PlenumResult *result, const char *message);
void plenum_result_finish(PlenumResult *result, PlenumOutcome outcome, const char *failure);

/* Finishes it as PLENUM_OUTCOME_FAILED. */
void plenum_result_fail(PlenumResult *result, PlenumCause cause, const char *failure);

PLENUM_END_DECLS
