/* Turns an imported network's constant day into a lively one. */
#pragma once

#include "model/case.h"

/* A published network with its nomination, which may be NULL, from this folder of the shared data.
 */
PlenumCase *import_gaslib(const char *folder, const char *network, const char *nomination);

/* The same from the folder `data`, with the nominations that the tests use. */
PlenumCase *import_gaslib_134(const char *data);
PlenumCase *import_gaslib_134_day(const char *data); /* a new demand every minute */
PlenumCase *import_gaslib_582(const char *data);

/* Each demand swings by this share in a day, in hourly ramps and with a phase of its own. */
void swing_demand(PlenumCase *input, double share, GRand *random);

/* Six steps to values in this range: one in every four hours, at a full quarter of an hour. */
void change_target(PlenumScenario *day, const char *arc, PlenumQuantity target,
                   PlenumInterval range, GRand *random);

/* Each regulator through which gas flows forwards gets an outlet target a little below its present
 * outlet pressure, and six changes. */
void work_regulators(PlenumCase *input, GRand *random);

/* Closes this many open valves, each for up to an hour. */
void switch_valves(PlenumCase *input, guint count, GRand *random);
