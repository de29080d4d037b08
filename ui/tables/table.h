/* A table of the kind named by its "kind" property. Picking a row goes to its place and time. */
#pragma once

#include "view.h"

#define PLENUM_TYPE_TABLE (plenum_table_get_type())
G_DECLARE_FINAL_TYPE(PlenumTable, plenum_table, PLENUM, TABLE, PlenumView)

guint plenum_table_count(PlenumTable *self);
