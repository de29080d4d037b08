/* Ways through the network, shortest in the length of pipe. */
#pragma once

#include "model/case.h"

typedef struct {
    const char *arc; /* that leads to the node; NULL in the first step */
    const char *node;
} PlenumStep;

/* PlenumStep through the elements in their order; of very many, from the first to the last. With
 * one element, from the nearest supply through it to the nearest demand. Empty if the elements are
 * not connected, or the network has none of them. */
GArray *plenum_path_find(const PlenumNetwork *network, const PlenumScenario *scenario,
                         const GPtrArray *elements);
