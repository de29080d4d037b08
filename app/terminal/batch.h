/* All scenarios of a case, on several threads. */
#pragma once

#include "formats/file.h"

typedef struct {
    guint jobs;
    const char *table; /* "out.csv" gives "out-NAME.csv" for each scenario; or NULL */
    const PlenumUnits *units;
    PlenumProject *project; /* to store the runs in, or NULL */
} Batch;

/* Prints a line per scenario, and stores and writes them, in their order. One that fails holds up
 * no other; the first fault is returned. */
gboolean batch_run(const Batch *batch, const PlenumCase *input, GError **error);
