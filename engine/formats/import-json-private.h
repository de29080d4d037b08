/* What the readers of other tools' JSON files share. */
#pragma once

#include "formats/import-private.h"
#include "formats/json-record-private.h"

/* Reads the file's outermost object. FALSE if the function reported an error on any record. */
gboolean plenum_import_json(const char *path, const char *kind, PlenumRecordFunc read,
                            gpointer target, GError **error);

/* Reads each object inside the object of this key. Its own key becomes the record's element. */
void plenum_record_each_member(PlenumRecord *parent, const char *key, PlenumRecordFunc read,
                               gpointer target);

/* The names of two lists of equal length, and the rows that they become. */
typedef struct {
    const char *times;
    const char *values;
    const char *element;
    PlenumQuantity quantity;
    double factor;
} PlenumSeries;

/* Adds rows joined by ramps. A single number in place of the values holds from time 0. */
void plenum_record_series(PlenumRecord *record, PlenumSeries series, PlenumScenario *scenario);
