/* Watches the scenario's limits and the nodes' own bounds. */
#pragma once

#include "model/result.h"

typedef struct Alarms Alarms;

/* The result must outlive the watch. */
Alarms *plenum_alarms_new(PlenumResult *result);
void plenum_alarms_free(Alarms *alarms);

/* To be called in order of time; values are taken to move in a straight line between calls. */
void plenum_alarms_watch(Alarms *alarms, const PlenumSample *now);
