/* Runs in the tables of a project, each with the input that it came from. */
#pragma once

#include "store/database-private.h"
#include "store/project.h"

void plenum_runs_create_tables(PlenumDatabase *db);

/* PlenumRunInfo, oldest first. */
GArray *plenum_runs_list(PlenumDatabase *db);

/* Returns the run's number. */
gint64 plenum_runs_write(PlenumDatabase *db, PlenumResult *result);

/* Incomplete or NULL after a fault. */
PlenumResult *plenum_runs_read(PlenumDatabase *db, const PlenumRunInfo *run);
