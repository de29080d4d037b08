/* A case in the tables of a project. Run 0 stands for the project's own case. */
#pragma once

#include "model/case.h"
#include "store/table-private.h"

/* Appends its PlenumTable. */
void plenum_input_list_tables(GPtrArray *tables);
void plenum_input_write(PlenumDatabase *db, gint64 run, const PlenumCase *input);

/* Incomplete after a fault, but never NULL. */
PlenumCase *plenum_input_read(PlenumDatabase *db, gint64 run);
