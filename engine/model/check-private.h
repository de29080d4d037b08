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
G_GNUC_INTERNAL void plenum_subject_refuse(const PlenumSubject *subject, const char *format, ...)
    G_GNUC_PRINTF(2, 3);
G_GNUC_INTERNAL void plenum_subject_warn(const PlenumSubject *subject, const char *format, ...)
    G_GNUC_PRINTF(2, 3);

/* FALSE after refusing the value. */
G_GNUC_INTERNAL gboolean plenum_check_value(const PlenumSubject *subject, const char *key,
                                            PlenumRange range, double value);

/* kind is the record's bit in the fields' masks. */
G_GNUC_INTERNAL void plenum_check_fields(const PlenumSubject *subject, const PlenumFields *fields,
                                         gconstpointer record, guint kind);
G_GNUC_INTERNAL void plenum_check_mode(const PlenumSubject *subject, PlenumArcType type,
                                       PlenumMode mode);

G_GNUC_INTERNAL void plenum_check_network(const PlenumNetwork *network, GPtrArray *problems);
G_GNUC_INTERNAL void plenum_check_rows(const PlenumNetwork *network, const PlenumScenario *scenario,
                                       GPtrArray *problems);
G_GNUC_INTERNAL void plenum_check_initial(const PlenumNetwork *network,
                                          const PlenumScenario *scenario, GPtrArray *problems);

/* These two need a network, rows and initial values that are free of errors. */
G_GNUC_INTERNAL void plenum_check_flow_bands(const PlenumScenario *scenario,
                                             const PlenumTracks *tracks, GPtrArray *problems);
G_GNUC_INTERNAL void plenum_check_levels(const PlenumNetwork *network,
                                         const PlenumScenario *scenario, const PlenumTracks *tracks,
                                         GPtrArray *problems);
