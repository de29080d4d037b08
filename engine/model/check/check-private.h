#pragma once

#include "model/check.h"

/* What is being checked. It is put into words only if there is something to say. */
typedef struct {
    GPtrArray *problems;
    const PlenumScenario *scenario; /* or NULL */
    const char *kind;               /* "Pipe", translated, or NULL */
    const char *element;            /* or NULL */
    guint line;
    const PlenumRow *row;     /* in the scenario's timeline, or NULL */
    const PlenumLimit *limit; /* among the scenario's limits, or NULL */
} PlenumSubject;

/* These add the problem "subject: text." */
void plenum_subject_refuse(const PlenumSubject *subject, const char *format, ...)
    G_GNUC_PRINTF(2, 3);
void plenum_subject_warn(const PlenumSubject *subject, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* FALSE after refusing the value. */
gboolean plenum_check_value(const PlenumSubject *subject, const char *key, PlenumRange range,
                            double value);

/* kind is the record's bit in the fields' masks. */
void plenum_check_fields(const PlenumSubject *subject, const PlenumFields *fields,
                         gconstpointer record, guint kind);
void plenum_check_mode(const PlenumSubject *subject, PlenumArcType type, PlenumMode mode);

/* The first calls whichever of the others fits the arc's type, which must be a known one. */
void plenum_check_by_type(const PlenumSubject *subject, const PlenumArc *arc);
void plenum_check_pipe(const PlenumSubject *subject, const PlenumArc *arc);
void plenum_check_resistor(const PlenumSubject *subject, const PlenumArc *arc);
void plenum_check_station(const PlenumSubject *subject, const PlenumArc *arc);
void plenum_check_compressor(const PlenumSubject *subject, const PlenumArc *arc);

void plenum_check_network(const PlenumNetwork *network, GPtrArray *problems);
void plenum_check_rows(const PlenumNetwork *network, const PlenumScenario *scenario,
                       GPtrArray *problems);
void plenum_check_initial(const PlenumNetwork *network, const PlenumScenario *scenario,
                          GPtrArray *problems);

/* These two need a network, rows and initial values that are free of errors. */
void plenum_check_flow_bands(const PlenumScenario *scenario, const PlenumTracks *tracks,
                             GPtrArray *problems);
void plenum_check_levels(const PlenumNetwork *network, const PlenumScenario *scenario,
                         const PlenumTracks *tracks, GPtrArray *problems);
