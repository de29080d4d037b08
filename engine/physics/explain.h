/* Results in a dispatcher's words: plain text in the user's language, for the caller to free. */
#pragma once

#include "model/result.h"

PLENUM_BEGIN_DECLS

/* Why the arc does what it does in this sample. For one without a mode, what flows through it. */
char *plenum_explain(PlenumResult *result, const PlenumSample *sample, guint arc,
                     const PlenumUnits *units);

/* Which limit was broken, when, and by how much. */
char *plenum_alarm_describe(const PlenumAlarm *alarm, const PlenumUnits *units);

PLENUM_END_DECLS
