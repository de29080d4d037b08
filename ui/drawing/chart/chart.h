/* Panels over a time axis, which runs from 0 to the horizon across the frame. */
#pragma once

#include "series.h"

#define PLENUM_CHART_LEFT 58   /* px beside a frame, for the value axis */
#define PLENUM_CHART_RIGHT 190 /* px, for the legend */

typedef struct {
    double x; /* px */
    double y;
    double width;
    double height;
    double horizon; /* s */
    double cursor;
} PlenumFrame;

void plenum_chart_draw_series(const PlenumPainter *painter, PlenumFrame frame, const GArray *series,
                              const char *title, PlenumDimension dimension);

/* Which status the selected arc had when. */
void plenum_chart_draw_states(const PlenumPainter *painter, PlenumFrame frame,
                              PlenumViewState *state);
void plenum_chart_draw_time_axis(const PlenumPainter *painter, PlenumFrame frame);
