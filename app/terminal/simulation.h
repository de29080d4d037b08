/* A run in the foreground. */
#pragma once

#include "store/project.h"

/* Advances to this time (s) with a progress bar, until Ctrl-C at most. On an error it still returns
 * the results so far, or NULL if there are none. */
PlenumResult *simulation_run(const PlenumCase *input, const PlenumScenario *scenario, double until,
                             GError **error);

/* Prints the warnings, writes the table if a path is given, and prints the summary unless the table
 * went to standard output. */
gboolean simulation_report(PlenumResult *result, const PlenumUnits *units, const char *table,
                           GError **error);

void simulation_print_warnings(PlenumResult *result);

/* A stored run that has at least one sample, or NULL. */
PlenumResult *simulation_load(const char *path, gint64 number, GError **error);
PlenumResult *simulation_load_from(PlenumProject *project, gint64 number, GError **error);

/* What to report in place of a cancellation at this time (s). Returns FALSE. */
gboolean simulation_fail_interrupted(double time, GError **error);
