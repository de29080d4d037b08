/* The network, to look at and, where the state has an editor, to draw. */
#pragma once

#include "view.h"

#define PLENUM_TYPE_CANVAS (plenum_canvas_get_type())
G_DECLARE_FINAL_TYPE(PlenumCanvas, plenum_canvas, PLENUM, CANVAS, PlenumView)

/* Positive steps zoom in, about the middle. */
void plenum_canvas_zoom(PlenumCanvas *self, double steps);

/* Shows the whole network, also after a resize, until the user pans, zooms or draws. */
void plenum_canvas_fit(PlenumCanvas *self);

/* Scales the view with the next change of width, so that what is in sight stays so. */
void plenum_canvas_hold_view(PlenumCanvas *self);

/* The commands of actions.c, for a window to insert as "canvas" and name in its menus. */
GActionGroup *plenum_canvas_actions(PlenumCanvas *self);

/* Where an element lies in this widget's coordinates; NAN if there is none. */
PlenumPoint plenum_canvas_locate(PlenumCanvas *self, const char *id);
