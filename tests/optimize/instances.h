/* Tasks for the optimizer, shared by its tests and its benchmark. */
#pragma once

#include "optimize/optimize.h"

#define HOUR 3600.0

/* One of tests/cases. */
PlenumCase *load_case(const char *name);

/* Adds a pressure limit to the first scenario. */
PlenumLimit *add_window(PlenumCase *input, const char *node, double from, double to, double min,
                        double max);

/* A trunk at 70 bar that feeds towns through a regulator each. Every town has three pressure
 * windows, so two changes per town are enough. */
PlenumCase *random_towns(guint32 seed, guint n_towns);

/* A random network whose limits lie around a day that its own timeline produced, and whose movable
 * changes are then dropped; *planted takes their number. NULL if that day fails. */
PlenumCase *planted_case(guint32 seed, guint *planted);

/* GasLib-134 with its demand day and windows behind its control valve. The folder is the one that
 * holds gaslib and trr154. */
PlenumCase *gaslib_windows(const char *data);

/* The first scenario, with a time limit that is far off. */
PlenumPlan *optimize_first(const PlenumCase *input, PlenumGoal goal);

/* A plan, cancelled as soon as it has no more than `enough` changes. The time limit is far off, so
 * the machine's speed has no say. */
PlenumPlan *plan_until(const PlenumCase *input, guint enough);

/* Simulates the plan afresh, and asserts that it breaks no limit by more than 0.05 bar. */
void assert_plan_holds(const PlenumCase *input, const PlenumPlan *plan);
