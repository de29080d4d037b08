/* Follows the status of each regulator, compressor and valve. */
#pragma once

#include "simulate/system-private.h"

typedef struct {
    double time; /* of the last look */
    PlenumMode mode;
    guint winner;
    PlenumEvent present;
    PlenumStatus reported;
    gboolean has_reported;
    double terms[N_TERMS];
} SwitchWatch;

/* Takes a look at the switch, whose watch starts zeroed, and reports a status that has lasted. */
void plenum_switch_watch(SwitchWatch *watch, const Element *element, const ElementSetting *setting,
                         double now, PlenumOperatingPoint point, PlenumResult *result);

/* Reports the present status, if it is news, however short it has been. */
void plenum_switch_report(SwitchWatch *watch, PlenumResult *result);
