/* The usual mishaps of an exercise, written into a timeline as hidden rows. */
#pragma once

#include "model/case.h"
#include "model/error.h"

PLENUM_BEGIN_DECLS

typedef enum {
    PLENUM_DISTURBANCE_PEAK,        /* a node takes more than planned */
    PLENUM_DISTURBANCE_TRIP,        /* a compressor, regulator or valve closes */
    PLENUM_DISTURBANCE_LOST_SUPPLY, /* a node delivers nothing */
} PlenumDisturbanceKind;
extern const PlenumChoices plenum_disturbance_kinds;

typedef struct {
    PlenumDisturbanceKind kind;
    const char *element;
    double from;  /* s */
    double until; /* s; NAN: to the end */
    double extra; /* kg/s, for a peak */
} PlenumDisturbance;

/* The ids that it can befall at this time (s); nodes with an inflow come first. */
GPtrArray *plenum_disturbance_list_elements(const PlenumNetwork *network,
                                            const PlenumScenario *scenario,
                                            PlenumDisturbanceKind kind, double time);

/* Planned rows within its hours are changed and hidden as well. Before and after them, all stays as
 * planned. Changes nothing if it fails. */
gboolean plenum_disturbance_add(const PlenumNetwork *network, PlenumScenario *scenario,
                                const PlenumDisturbance *disturbance, GError **error);

PLENUM_END_DECLS
