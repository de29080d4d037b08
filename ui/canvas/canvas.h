/* The network, to pan, zoom and pick from. */
#pragma once

#include "view.h"

#define PLENUM_TYPE_CANVAS (plenum_canvas_get_type())
G_DECLARE_FINAL_TYPE(PlenumCanvas, plenum_canvas, PLENUM, CANVAS, PlenumView)

/* Positive steps zoom in, about the middle. */
void plenum_canvas_zoom(PlenumCanvas *self, double steps);

/* Shows the whole network, also after a resize, until the next pan or zoom. */
void plenum_canvas_fit(PlenumCanvas *self);
