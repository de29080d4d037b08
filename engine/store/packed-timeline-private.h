/* A long timeline as one value, since an SQL row for each of its rows takes longer to read and to
 * store with a run than the simulation itself. */
#pragma once

#include "store/database-private.h"

/* Timelines with more rows than this are packed. */
#define PLENUM_MOST_PLAIN_ROWS 1000

void plenum_packed_timeline_create_table(PlenumDatabase *db);
void plenum_packed_timeline_write(PlenumDatabase *db, gint64 scenario, const GArray *timeline);

/* Appends the rows, if the scenario has a packed timeline. */
void plenum_packed_timeline_read(PlenumDatabase *db, gint64 scenario, GArray *timeline);
