/* The plots of docs/accuracy.md. */
#pragma once

#include <glib.h>

typedef enum {
    PLOT_LINE,
    PLOT_DOTS,
} PlotMark;

typedef struct Plot Plot;

Plot *plot_new(const char *name, const char *x_label, const char *y_label);

/* First draws it as accuracy-NAME.png in the folder $PLENUM_ACCURACY_PLOTS, if that is set. */
void plot_finish(Plot *plot);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Plot, plot_finish)

/* Points with the same label form one series. */
void plot_add(Plot *plot, const char *label, PlotMark mark, double x, double y);
