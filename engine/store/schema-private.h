/* The tables of a project as a whole, and their version. */
#pragma once

#include "store/database-private.h"

/* The version that this Plenum writes. It reads every one from 1 up to this. */
guint plenum_schema_version(void);

/* Both run inside a writing transaction, and leave the file at the present version. */
void plenum_schema_create(PlenumDatabase *db);
void plenum_schema_migrate(PlenumDatabase *db);

/* Names a column that a project of this one's version has and this one lacks, as "timeline.ramp".
 * Returns NULL if it has them all, or if that cannot be told. It works after a fault too. */
char *plenum_schema_find_missing(PlenumDatabase *db);
