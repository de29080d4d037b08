/* Colours and text for the views that paint. Hues are Okabe and Ito's and the pressure scale
 * follows viridis; both stay distinct for colour-blind people. */
#pragma once

#include <pango/pangocairo.h>

typedef enum {
    PLENUM_COLOR_BLUE,
    PLENUM_COLOR_VERMILION,
    PLENUM_COLOR_GREEN,
    PLENUM_COLOR_PURPLE,
    PLENUM_COLOR_ORANGE,
    PLENUM_COLOR_INK,
    PLENUM_COLOR_DIM,
    PLENUM_COLOR_GRID,
    PLENUM_COLOR_PAPER,
} PlenumColor;

#define PLENUM_N_HUES PLENUM_COLOR_INK
#define PLENUM_TEXT_HEIGHT 15 /* px */

typedef struct {
    cairo_t *cr;
    PangoLayout *layout;
    gboolean dark;
} PlenumPainter;

PlenumPainter plenum_painter_begin(cairo_t *cr, PangoContext *context, gboolean dark);
void plenum_painter_end(PlenumPainter *painter);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PlenumPainter, plenum_painter_end)

void plenum_painter_use(const PlenumPainter *painter, PlenumColor color, double opacity);

/* From 0, the lowest pressure, to 1. */
void plenum_painter_use_scale(const PlenumPainter *painter, double fraction);

void plenum_painter_line(const PlenumPainter *painter, double x0, double y0, double x1, double y1);
double plenum_painter_text_width(const PlenumPainter *painter, const char *text);

/* Centred on y. An alignment of 0 puts the left end at x, and 1 the right end. */
void plenum_painter_text(const PlenumPainter *painter, const char *text, double x, double y,
                         double alignment);

/* Starts at x, and is shortened in the middle to fit the width. */
void plenum_painter_text_within(const PlenumPainter *painter, const char *text, double x, double y,
                                double width);
