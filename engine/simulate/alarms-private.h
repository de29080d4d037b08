/* Watches the scenario's limits and the nodes' own bounds. */
#pragma once

#include "model/result.h"

typedef struct Alarms Alarms;

/* The result must outlive the watch. */
Alarms *plenum_alarms_new(PlenumResult *result);
void plenum_alarms_free(Alarms *alarms);

/* To be called in order of time. Values are taken to move in a straight line from the state before,
 * which is the same one at first. */
void plenum_alarms_watch(Alarms *alarms, const PlenumSample *before, const PlenumSample *now);

/* The alarms that are under way, for a watch of the same limits that goes on from here. */
GArray *plenum_alarms_save(const Alarms *alarms);
void plenum_alarms_restore(Alarms *alarms, const GArray *saved);
