/* A box of a figure, across which runs the axis of time or distance that all its boxes share. */
#pragma once

#include "axis.h"
#include "model/network.h"
#include "painter.h"

#define PLENUM_FRAME_GAP 8 /* px between neighbouring things */

typedef struct {
    double x; /* px */
    double y;
    double width;
    double height;
    double left_margin;  /* px beside it, for the value axis or a name */
    double right_margin; /* px, for the legend */
    PlenumSpan visible;  /* s or m */
    gboolean is_distance;
    double cursor;  /* s, or NAN */
    double readout; /* where the legend reads its values, or NAN */
} PlenumFrame;

/* Between s or m and px. */
double plenum_frame_x(const PlenumFrame *frame, double place);
double plenum_frame_place(const PlenumFrame *frame, double x);

gboolean plenum_frame_spans_x(const PlenumFrame *frame, double x);
gboolean plenum_frame_spans_y(const PlenumFrame *frame, double y);

void plenum_frame_draw_grid(const PlenumPainter *painter, const PlenumFrame *frame);

/* With the cursor and the line of the readout. */
void plenum_frame_draw_border(const PlenumPainter *painter, const PlenumFrame *frame);

/* Fills the frame with the axis's ticks, its title and the place of the readout. */
void plenum_frame_draw_axis(const PlenumPainter *painter, const PlenumFrame *frame);
