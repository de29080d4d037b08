/* The network's values, states and alarms at one time, for `show` and `watch`. */
#pragma once

#include "grid.h"
#include "model/result.h"

/* Ids: what limits are about, then stations and valves, then the other nodes. */
GPtrArray *board_list_elements(PlenumResult *result);

#define BOARD_HEADING_ROWS 2

/* The headings, and a row for each of these ids that the result has. */
Grid *board_new(PlenumResult *result, const PlenumSample *sample, const char *const *ids,
                guint count, const PlenumUnits *units);

/* Whether the alarm stands at this time (s). */
gboolean board_alarm_stands(const PlenumAlarm *alarm, double time);
