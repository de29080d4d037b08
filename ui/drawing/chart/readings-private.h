/* Curves read from results. They are kept from one use to the next, so that a growing result costs
 * only its new samples. */
#pragma once

#include "model/result.h"

typedef enum {
    PLENUM_PROBE_PRESSURE, /* of a node */
    PLENUM_PROBE_INFLOW,   /* of a node */
    PLENUM_PROBE_FLOW,     /* these three of an arc */
    PLENUM_PROBE_DIFFERENCE,
    PLENUM_PROBE_RATIO,
    PLENUM_PROBE_LINEPACK, /* these three of the whole network, with no element */
    PLENUM_PROBE_SUPPLY,
    PLENUM_PROBE_DEMAND,
} PlenumProbe;

typedef struct PlenumChartReadings PlenumChartReadings;

PlenumChartReadings *plenum_readings_new(void);
void plenum_readings_free(PlenumChartReadings *self);

/* A new reference to PlenumPoint over time. NULL without a result, or if it has no such element. */
GArray *plenum_readings_get(PlenumChartReadings *self, PlenumResult *result, PlenumProbe probe,
                            const char *element);

/* Forgets the curves that nobody has asked for since the last sweep. */
void plenum_readings_sweep(PlenumChartReadings *self);
