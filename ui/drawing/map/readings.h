/* What the result says of the network on show, which may have been edited since the run. */
#pragma once

#include "axis.h"
#include "view-state.h"

/* Valid until the state changes. Without a sample, the functions below find nothing. */
typedef struct {
    const PlenumNetwork *shown;
    const PlenumNetwork *ran;
    const PlenumLayout *layout;
    const PlenumSample *sample; /* at the cursor, or NULL */
} PlenumReadings;

PlenumReadings plenum_readings_at_cursor(PlenumViewState *state);

/* The index in the result of an arc on show, or -1 if it had another type or other ends then. */
int plenum_readings_arc(const PlenumReadings *readings, guint arc);

/* In bar and kg/s, or NAN. A flow counts in the direction that the arc has now. */
double plenum_readings_pressure(const PlenumReadings *readings, guint node);
double plenum_readings_inflow(const PlenumReadings *readings, guint node);
double plenum_readings_flow(const PlenumReadings *readings, guint arc);

/* NULL if there is none. */
const PlenumStatus *plenum_readings_status(const PlenumReadings *readings, guint arc);

/* The PlenumAlarm that are on at the cursor. */
GArray *plenum_readings_dup_alarms(PlenumViewState *state);

/* The pressures of a whole run, so that a colour means the same at all times. Start it zeroed. */
typedef struct {
    PlenumResult *result;
    guint samples_seen;
    PlenumSpan seen;
} PlenumPressureScale;

/* Takes in what is new of the result, which may be NULL, and returns the ends of the scale. */
PlenumSpan plenum_pressure_scale_follow(PlenumPressureScale *scale, PlenumResult *result);
void plenum_pressure_scale_clear(PlenumPressureScale *scale);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PlenumPressureScale, plenum_pressure_scale_clear)
