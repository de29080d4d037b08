/* Follows the status of each regulator, compressor and valve. */
#pragma once

#include "simulate/stepper-private.h"

typedef struct {
    double time; /* of the last look */
    double terms[N_TERMS];
    guint winner;
    PlenumEvent present;
    PlenumStatus reported;
    gboolean has_reported;
} SwitchWatch;

/* Takes a look at the switch, whose watch starts zeroed, and reports a status that has lasted. */
void plenum_switch_watch(SwitchWatch *watch, const System *system, guint arc, const State *state,
                         const ElementSetting *setting, PlenumResult *result);

/* Reports the present status, if it is news, however short it has been. */
void plenum_switch_report(SwitchWatch *watch, PlenumResult *result);
