/* A run in the foreground, for `simulate` and `steady`. */
#pragma once

#include "model/error.h"
#include "model/result.h"

/* Advances to this time (s) with a progress bar, until Ctrl-C at most. On an error it still returns
 * the results so far, or NULL if there are none. */
PlenumResult *simulation_run(const PlenumCase *input, const PlenumScenario *scenario, double until,
                             GError **error);

/* Prints the warnings, writes the table if a path is given, and prints the summary unless the table
 * went to standard output. */
gboolean simulation_report(PlenumResult *result, const char *table, GError **error);

#define SIMULATION_SCENARIO_OPTION(name)                                                           \
    {                                                                                              \
        "scenario", 0, 0, G_OPTION_ARG_FILENAME, name, N_("The scenario; by default the first"),   \
            N_("NAME")                                                                             \
    }
#define SIMULATION_TABLE_OPTION(path)                                                              \
    {                                                                                              \
        "csv", 0, 0, G_OPTION_ARG_FILENAME, path,                                                  \
            N_("Write the result table; - is standard output"), N_("OUT")                          \
    }
