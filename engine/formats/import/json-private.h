/* What the readers of files that are parsed into a tree share. */
#pragma once

#include "formats/import/import-private.h"
#include "formats/json/record-private.h"

typedef struct {
    const char *path;
    PlenumJsonParseFunc parse;
    const char *kind; /* of its outermost object */
    PlenumRecordFunc read;
    gpointer target;
    PlenumTextEncodings encodings;
} PlenumDocument;

/* Reads the outermost object. FALSE if an error was reported on any record; warnings go to the
 * import's problems. */
gboolean plenum_import_document(const PlenumImport *import, const PlenumDocument *document,
                                GError **error);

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
