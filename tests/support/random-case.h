#pragma once

#include "model/case.h"

/* A meshed network with every kind of arc, and six hours of changing targets, modes and demand.
 * Nothing changes after the second hour. */
PlenumCase *random_case(guint32 seed);
