/* Small networks for tests, made in code. */
#pragma once

#include "simulate/run.h"

/* Ideal methane, the nodes named in the space-separated list, and a scenario of two hours. */
PlenumCase *build_case(const char *nodes);

/* 10 km long and 0.5 m wide, with a friction factor of 0.01. */
PlenumArc *build_pipe(PlenumCase *input, const char *id, const char *from, const char *to);

/* s at 60 bar, pipe p1, a, the element "e", b, pipe p2, town. */
PlenumCase *build_station(PlenumArcType type);

/* Adds a step to the first scenario. */
PlenumRow *build_row(PlenumCase *input, double time, const char *element, PlenumQuantity quantity,
                     double value);

/* Simulates the first scenario, which must succeed. */
PlenumResult *simulate_first(const PlenumCase *input);

double pressure_at(PlenumResult *result, const char *node, double time);
double flow_at(PlenumResult *result, const char *arc, double time);
PlenumStatus status_at(PlenumResult *result, const char *arc, double time);
