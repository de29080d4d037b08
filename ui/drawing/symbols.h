/* The symbols of nodes and arcs, and the colours and names of their states. */
#pragma once

#include "model/problem.h"
#include "model/result.h"
#include "painter.h"

/* Points from `from` to `to` along the angle; the radius is in px. A pipe has no symbol. */
void plenum_symbol_draw(const PlenumPainter *painter, PlenumArcType type, PlenumPoint centre,
                        double angle, double radius, PlenumColor fill);
void plenum_symbol_draw_arrow(const PlenumPainter *painter, PlenumPoint centre, double angle,
                              double radius);

/* A type's symbol on a piece of line, for a legend or a button. */
void plenum_symbol_draw_sample(const PlenumPainter *painter, PlenumArcType type, PlenumPoint centre,
                               double radius);

/* An open arrow, for the way in which an arc was drawn. Like the arrow, in the colour in use. */
void plenum_symbol_draw_chevron(const PlenumPainter *painter, PlenumPoint centre, double angle,
                                double radius);

typedef enum {
    PLENUM_NODE_JUNCTION,
    PLENUM_NODE_SUPPLY, /* holds a pressure, or feeds gas in */
    PLENUM_NODE_DEMAND,
} PlenumNodeRole;

/* By the first row that is not zero. */
PlenumNodeRole plenum_track_role(PlenumTrack track);
PlenumNodeRole plenum_node_role(const PlenumTracks *tracks, const char *node);

/* A disc, a square or a triangle, in the colour in use. */
void plenum_symbol_draw_node(const PlenumPainter *painter, PlenumNodeRole role, PlenumPoint centre,
                             double radius);

/* A ring about what breaks a limit. */
void plenum_symbol_draw_alarm(const PlenumPainter *painter, PlenumPoint centre, double radius);

/* An exclamation mark: on a disc for an error, on a triangle for a warning. */
void plenum_symbol_draw_problem(const PlenumPainter *painter, PlenumSeverity severity,
                                PlenumPoint centre, double radius);

/* The same for a quantity's curve, its targets and the state of holding one of them. */
PlenumColor plenum_target_color(PlenumArcType type, PlenumQuantity target);
PlenumColor plenum_status_color(PlenumArcType type, PlenumStatus status);

/* The holding target's key, as in the timeline, or else the state in words. */
const char *plenum_status_caption(PlenumStatus status);
