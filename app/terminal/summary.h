#pragma once

#include "model/result.h"

/* Prints extremes, mass balance, changes of state, last states and alarms on standard output. The
 * result must have a sample. */
void summary_print(PlenumResult *result, const PlenumUnits *units);

/* A few words, such as "holding q_max". */
char *summary_describe_status(PlenumStatus status);
