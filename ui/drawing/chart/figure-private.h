#pragma once

#include "contents-private.h"
#include "figure.h"

#define PLENUM_MOST_PANELS 4

typedef struct {
    PlenumHitKind kind; /* PLENUM_HIT_NOTHING while no drag is under way */
    guint index;        /* in the timeline */
    guint panel;
    PlenumRow original;
    PlenumRow row;
    PlenumPoint start; /* px */
    PlenumPoint point;
    PlenumTracks *tracks;                 /* with the row as it is now, or NULL */
    PlenumSpan spans[PLENUM_MOST_PANELS]; /* the value axes stand still meanwhile */
} PlenumDrag;

struct PlenumFigure {
    PlenumSources sources;
    PlenumPlotKind kind;
    PlenumContents *contents; /* NULL when out of date */
    gboolean is_interactive;

    cairo_rectangle_t area; /* px, as last drawn */
    double name_width;      /* px, of the longest name of a strip */
    PlenumFrame axis;
    PlenumStripRange strips;
    gboolean seeks_selected_strip;

    PlenumSpan zoomed;                            /* without a length if all is visible */
    PlenumSpan zoomed_values[PLENUM_MOST_PANELS]; /* likewise */
    double hover;                                 /* px across, or NAN */
    PlenumDrag drag;
};

/* Up to date, and laid out in the area. */
PlenumContents *plenum_figure_contents(PlenumFigure *self);

/* Makes the next use gather them anew. */
void plenum_figure_drop_contents(PlenumFigure *self);

/* In figure-layout.c */
void plenum_figure_lay_out(PlenumFigure *self);

/* The nearest output step. The contents must be up to date. */
double plenum_figure_snap_time(const PlenumFigure *self, double time);

/* The index of the panel at this height, or -1. */
int plenum_figure_panel_at(PlenumFigure *self, double y);

/* In figure-drag.c: the dragged row's new time and value. */
char *plenum_figure_describe_drag(PlenumFigure *self);
