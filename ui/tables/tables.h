/* The tables of the view state's scenario and result. */
#pragma once

#include "table.h"

/* Adds the actions table.ramp and table.hide, which toggle the selected rows. */
#define PLENUM_TYPE_TIMELINE_TABLE (plenum_timeline_table_get_type())
G_DECLARE_FINAL_TYPE(PlenumTimelineTable, plenum_timeline_table, PLENUM, TIMELINE_TABLE,
                     PlenumTable)

#define PLENUM_TYPE_LIMITS_TABLE (plenum_limits_table_get_type())
G_DECLARE_FINAL_TYPE(PlenumLimitsTable, plenum_limits_table, PLENUM, LIMITS_TABLE, PlenumTable)

/* What the optimizer must leave as it is. */
#define PLENUM_TYPE_LOCKS_TABLE (plenum_locks_table_get_type())
G_DECLARE_FINAL_TYPE(PlenumLocksTable, plenum_locks_table, PLENUM, LOCKS_TABLE, PlenumTable)

/* Never editable. A click reveals the alarm's element, at the time when it was worst. */
#define PLENUM_TYPE_ALARMS_TABLE (plenum_alarms_table_get_type())
G_DECLARE_FINAL_TYPE(PlenumAlarmsTable, plenum_alarms_table, PLENUM, ALARMS_TABLE, PlenumTable)
