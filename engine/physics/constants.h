/* What the simulator's and the optimizer's networks have in common. */
#pragma once

#define PLENUM_GRAVITY 9.81      /* m/s² */
#define PLENUM_HIDDEN_VOLUME 1.0 /* m³ at a node with no pipe */
