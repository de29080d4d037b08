/* Each limit with the value that it is about, and whether it is kept at the cursor. */
#pragma once

#include "view.h"

#define PLENUM_TYPE_LIMIT_MONITOR (plenum_limit_monitor_get_type())
G_DECLARE_FINAL_TYPE(PlenumLimitMonitor, plenum_limit_monitor, PLENUM, LIMIT_MONITOR, PlenumView)
