/* The symbols of arc types, and the colours and names of their states. */
#pragma once

#include "model/result.h"
#include "painter.h"

/* Points from `from` to `to` along the angle; the radius is in px. A pipe has no symbol. */
void plenum_symbol_draw(const PlenumPainter *painter, PlenumArcType type, PlenumPoint centre,
                        double angle, double radius, PlenumColor fill);
void plenum_symbol_draw_arrow(const PlenumPainter *painter, PlenumPoint centre, double angle,
                              double radius);

/* The same for a quantity's curve, its targets and the state of holding one of them. */
PlenumColor plenum_target_color(PlenumArcType type, PlenumQuantity target);
PlenumColor plenum_status_color(PlenumArcType type, PlenumStatus status);

/* The holding target's key, as in the timeline, or else the state in words. */
const char *plenum_status_caption(PlenumStatus status);
