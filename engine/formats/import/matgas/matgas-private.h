/* The matgas files of GasModels. */
#pragma once

#include "formats/import/import-private.h"

/* A receipt, delivery or transfer. */
typedef struct {
    const char *id; /* interned, such as delivery_3 */
    guint node;
    double sign;          /* +1 where its flow enters the network */
    double flow;          /* kg/s */
    PlenumInterval range; /* kg/s, of a dispatchable withdrawal; otherwise NAN */
} MatgasPoint;

/* Reads a time series into inflow rows for the nodes that it concerns. */
gboolean plenum_matgas_read_series(const PlenumImport *import, const GArray *points,
                                   PlenumScenario *day, GError **error);
