/* Nodes and arcs alike, and what to call them. */
#pragma once

#include "model/network.h"

/* The id of one of all elements, counting the nodes first and then the arcs. */
const char *plenum_element_at(const PlenumNetwork *network, guint index);

/* "Node", or the name of an arc's type. */
const char *plenum_element_kind(const PlenumNetwork *network, const char *id);

/* "Pipe p1", or "2 Nodes, 1 Arc". */
char *plenum_describe_elements(const PlenumNetwork *network, const GPtrArray *ids);
