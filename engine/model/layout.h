#pragma once

#include "model/network.h"

PLENUM_BEGIN_DECLS

/* Places the nodes that lack x or y, the same way each time, and moves no other. Arcs come out
 * about equally long, and a chain runs straight from left to right. The network need not be
 * checked. */
void plenum_network_lay_out(PlenumNetwork *network);

PLENUM_END_DECLS
