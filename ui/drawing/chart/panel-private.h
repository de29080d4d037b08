/* Series that share a value axis and a legend. */
#pragma once

#include "frame-private.h"
#include "series-private.h"

#define PLENUM_BAND_OPACITY 0.16

/* shown = value * factor + offset */
typedef struct {
    const char *symbol;
    double factor;
    double offset;
    double least_span; /* in the engine's unit, so that noise does not fill the axis */
    int decimals;      /* in a legend, at least 2; small values get more */
} PlenumScale;

typedef struct {
    const char *title;
    PlenumScale scale;
    double weight;  /* its share of the height */
    GArray *series; /* PlenumSeries, the curves first */
    guint left_out; /* curves for which no colour was left */
    gboolean is_stale;
    PlenumFrame frame; /* these two as last laid out */
    PlenumSpan span;
} PlenumPanel;

PlenumScale plenum_scale_for(const PlenumUnits *units, PlenumDimension dimension);
double plenum_scale_show(PlenumScale scale, double value);
double plenum_scale_unshow(PlenumScale scale, double shown);

PlenumPanel *plenum_panel_new(const char *title, PlenumScale scale, double weight);
void plenum_panel_free(PlenumPanel *panel);

/* Takes the series' label and arrays. */
void plenum_panel_add(PlenumPanel *panel, PlenumSeries series);

static inline const PlenumSeries *plenum_panel_series(const PlenumPanel *panel, guint index)
{
    return &g_array_index(panel->series, PlenumSeries, index);
}

/* The values that suit what is visible in the panel's frame. */
PlenumSpan plenum_panel_fit(const PlenumPanel *panel);

/* Between values and px. */
double plenum_panel_y(const PlenumPanel *panel, double value);
double plenum_panel_value(const PlenumPanel *panel, double y);

void plenum_panel_draw(const PlenumPainter *painter, const PlenumPanel *panel);

/* The series' colour, width and dashes. */
void plenum_series_use_pen(const PlenumPainter *painter, const PlenumSeries *series);
void plenum_series_use_overlay_pen(const PlenumPainter *painter, const PlenumSeries *series);

/* A triangle whose tip is at the place: pointing up for a lower limit, down for an upper. */
void plenum_series_draw_mark(const PlenumPainter *painter, PlenumPoint tip, gboolean is_upper);

/* In panel-legend.c */

/* The lines that the legend needs to leave nothing out. */
guint plenum_panel_legend_length(const PlenumPanel *panel);
void plenum_panel_draw_legend(const PlenumPainter *painter, const PlenumPanel *panel);

/* Appends a line with the name and value of each series at the readout. */
void plenum_panel_describe(const PlenumPanel *panel, GString *text);
