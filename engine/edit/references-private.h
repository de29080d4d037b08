/* The records of a scenario that name elements. Sets and maps are of interned ids. */
#pragma once

#include "model/case.h"

GHashTable *plenum_id_set_new(const GPtrArray *ids);

/* Removes, in linear time, the records whose flag is set. */
void plenum_records_remove(GArray *records, const gboolean *is_doomed);

/* Drops what names one of these. */
void plenum_references_drop(PlenumScenario *scenario, GHashTable *ids);

/* The same for nodes and arcs, and the arcs at those nodes, which it adds to the set. */
void plenum_elements_drop(PlenumCase *draft, GHashTable *ids);

/* Renames elements, and all that names them, from the map's keys to its values. */
void plenum_elements_rename(PlenumCase *draft, GHashTable *new_ids);
