/* SQLite finds broken pages, but not a changed value or a row that an index has lost. So each input
 * and each run has a seal: the sum of the checksums of its rows, as cursors wrote or read them
 * since plenum_seal_begin(). What has no seal is taken as it is. */
#pragma once

#include "store/database-private.h"

typedef enum {
    PLENUM_SEAL_INPUT,
    PLENUM_SEAL_RUN,
} PlenumSealKind;

void plenum_seal_begin(PlenumDatabase *db);
void plenum_seal_write(PlenumDatabase *db, PlenumSealKind kind, gint64 id);
void plenum_seal_check(PlenumDatabase *db, PlenumSealKind kind, gint64 id);
