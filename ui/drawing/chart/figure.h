/* The plots of a view state, painted without GTK. */
#pragma once

#include "axis.h"
#include "painter.h"
#include "view-state.h"

typedef enum {
    PLENUM_PLOT_ELEMENTS, /* the selection's pressures and flows, with targets, limits and states */
    PLENUM_PLOT_STATES,   /* a strip per regulator, compressor and valve: which target holds it */
    PLENUM_PLOT_LINEPACK, /* the gas in all pipes, with supply and demand */
    PLENUM_PLOT_PROFILE,  /* the pressure along a path through the selection, at the cursor */
    PLENUM_PLOT_ERRORS,   /* the relative errors between the result and the overlay */
} PlenumPlotKind;

/* Axes and legend lie inside the area (px), which should be at least 480 by 200. */
void plenum_figure_paint(const PlenumPainter *painter, PlenumViewState *state, PlenumPlotKind kind,
                         cairo_rectangle_t area);

/* The same for a view that lasts: it keeps what it has read, and can be zoomed and pointed at.
 * Points are in px, and refer to the figure as it was last drawn. */
typedef struct PlenumFigure PlenumFigure;

PlenumFigure *plenum_figure_new(PlenumViewState *state, PlenumPlotKind kind);
void plenum_figure_free(PlenumFigure *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PlenumFigure, plenum_figure_free)

PlenumPlotKind plenum_figure_kind(const PlenumFigure *self);
void plenum_figure_set_kind(PlenumFigure *self, PlenumPlotKind kind);

/* Call it on each change of the state. The work is put off until the figure is next used. */
void plenum_figure_update(PlenumFigure *self, PlenumChange change);
void plenum_figure_draw(PlenumFigure *self, const PlenumPainter *painter, cairo_rectangle_t area);

/* The legend's names and values as lines of text. */
char *plenum_figure_describe(PlenumFigure *self);

/* Zooming and panning, in figure-view.c. Spans are in s, or in m for a profile. */

PlenumSpan plenum_figure_extent(PlenumFigure *self);
PlenumSpan plenum_figure_visible(PlenumFigure *self);

/* Moves the visible span by a share of its length. */
void plenum_figure_pan(PlenumFigure *self, double share);

/* The same so far that what lay at one x comes to lie at the other. */
void plenum_figure_pan_between(PlenumFigure *self, double from_x, double to_x);

/* Pans, if need be, so that the time cursor is in sight. */
void plenum_figure_show_cursor(PlenumFigure *self);

/* A factor above 1 enlarges. Over a value axis it zooms that axis; with no point, about the cursor.
 */
void plenum_figure_zoom(PlenumFigure *self, double factor, const PlenumPoint *point);
void plenum_figure_fit(PlenumFigure *self);
gboolean plenum_figure_is_zoomed(const PlenumFigure *self);

/* Where there are more strips than room, some are out of sight. */
typedef struct {
    guint first;
    guint shown;
    guint count;
} PlenumStripRange;

PlenumStripRange plenum_figure_strips(PlenumFigure *self);
void plenum_figure_scroll_strips(PlenumFigure *self, guint first);

/* Pointing, in figure-pointer.c */

typedef enum {
    PLENUM_HIT_NOTHING,
    PLENUM_HIT_TIME,      /* a place in a panel or strip */
    PLENUM_HIT_ELEMENT,   /* the name of a strip */
    PLENUM_HIT_ROW_VALUE, /* a row's line */
    PLENUM_HIT_ROW_TIME,  /* its step */
} PlenumHitKind;

typedef struct {
    PlenumHitKind kind;
    const char *element; /* of a strip */
    PlenumRow row;
} PlenumHit;

PlenumHit plenum_figure_hit(PlenumFigure *self, PlenumPoint point);

/* The output step nearest to an x, also outside the panels; NAN in a profile. */
double plenum_figure_time_at(PlenumFigure *self, double x);

/* The legend reads its values at the pointer; with NULL, at the cursor again. */
void plenum_figure_hover(PlenumFigure *self, const PlenumPoint *point);

/* Words for what lies at the point, or NULL. */
char *plenum_figure_explain(PlenumFigure *self, PlenumPoint point);

/* Dragging, in figure-drag.c */

/* Dragging a row only changes the figure. FALSE if the point is on no row's line. */
gboolean plenum_figure_begin_drag(PlenumFigure *self, PlenumPoint point);
void plenum_figure_drag_to(PlenumFigure *self, PlenumPoint point);

/* Returns the row's index in the timeline and gives its new form, if asked. -1 if the pointer has
 * not moved, or if a change of the input has ended the drag. */
int plenum_figure_end_drag(PlenumFigure *self, PlenumRow *row);
