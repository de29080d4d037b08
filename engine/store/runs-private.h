/* Runs in the tables of a project, each with the input that it came from. */
#pragma once

#include "store/database-private.h"
#include "store/project.h"

/* Appends its PlenumTable. */
void plenum_runs_list_tables(GPtrArray *tables);

/* Gives each run of format 1, which lists no channels, the list of those that it holds. */
void plenum_runs_list_old_channels(PlenumDatabase *db);

/* PlenumRunInfo, oldest first. */
GArray *plenum_runs_list(PlenumDatabase *db);

/* Returns the run's number. */
gint64 plenum_runs_write(PlenumDatabase *db, PlenumResult *result);

/* Incomplete or NULL after a fault. */
PlenumResult *plenum_runs_read(PlenumDatabase *db, const PlenumRunInfo *run);
