/* An entry of a document's list of runs. */
#pragma once

#include "store/project.h"

#define PLENUM_TYPE_RUN_RECORD (plenum_run_record_get_type())
G_DECLARE_FINAL_TYPE(PlenumRunRecord, plenum_run_record, PLENUM, RUN_RECORD, GObject)

struct _PlenumRunRecord {
    GObject parent_instance;
    gint64 number; /* in the project, or 0 while it is only in memory */
    GDateTime *date;
    PlenumOutcome outcome;
    double end_time; /* s */
    guint n_alarms;
    PlenumCase *input;    /* with one scenario; NULL if the project's copy is damaged */
    char *scenario;       /* its name at the time */
    PlenumResult *result; /* only while the number is 0 */
};

PlenumRunRecord *plenum_run_record_new(PlenumResult *result);
PlenumRunRecord *plenum_run_record_read(PlenumProject *project, const PlenumRunInfo *info);

/* Takes a run out of a backup's project into memory, with its date. */
PlenumRunRecord *plenum_run_record_recover(PlenumProject *project, const PlenumRunInfo *info,
                                           GError **error);
gboolean plenum_run_record_is(PlenumRunRecord *self, const PlenumRunInfo *info);

/* "Run 3", or "Run of 14:05:09" for one that has no number. */
char *plenum_run_record_name(PlenumRunRecord *self);

/* Whether its scenario would now give another result. If that is gone, any other may stand in. */
gboolean plenum_run_record_is_stale(PlenumRunRecord *self, const PlenumCase *present);
