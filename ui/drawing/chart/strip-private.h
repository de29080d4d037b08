/* Which status a regulator, compressor or valve had when. */
#pragma once

#include "frame-private.h"
#include "model/result.h"

typedef struct {
    const char *element;
    const char *label;
    PlenumArcType type;
    GArray *events; /* PlenumEvent, each with another caption than the one before */
    double end;     /* s */
    gboolean is_selected;
    PlenumFrame frame; /* as last laid out, if it is in sight */
} PlenumStrip;

/* An array that owns its PlenumStrip. */
GArray *plenum_strips_new(void);

/* Appends a strip, labelled with its id, for each of these ids that has a status in the result. */
void plenum_strips_add(GArray *strips, PlenumResult *result, const GPtrArray *ids);

/* The event in force, or NULL. */
const PlenumEvent *plenum_strip_event_at(const PlenumStrip *strip, double time);

/* The time at which the event is over. */
double plenum_strip_event_end(const PlenumStrip *strip, const PlenumEvent *event);

void plenum_strip_draw(const PlenumPainter *painter, const PlenumStrip *strip);

/* Appends a line with the name and the status at the readout. */
void plenum_strip_describe(const PlenumStrip *strip, GString *text);
