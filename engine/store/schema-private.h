/* The tables of a project as a whole. */
#pragma once

#include "store/database-private.h"

void plenum_schema_create(PlenumDatabase *db);

/* Names a column that every project has and this one lacks, as "timeline.ramp". Returns NULL if it
 * has them all, or if that cannot be told. It works after a fault too. */
char *plenum_schema_find_missing(PlenumDatabase *db);
