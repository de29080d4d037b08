#pragma once

#include "plots.h"

typedef enum {
    PLENUM_GESTURE_NONE,
    PLENUM_GESTURE_CURSOR,
    PLENUM_GESTURE_PAN,
    PLENUM_GESTURE_ROW,
} PlenumPlotsGesture;

struct _PlenumPlots {
    PlenumView parent_instance;
    GtkBox *body;
    GtkWidget *area;
    GtkWidget *stale_note;
    GtkWidget *scrollbar;
    GtkAdjustment *strips;
    GSimpleActionGroup *actions;
    PlenumFigure *figure; /* NULL until there is a state */
    guint update;         /* a tick callback, or 0 */

    PlenumPoint pointer; /* px */
    PlenumPlotsGesture gesture;
    gboolean has_moved; /* in this gesture */
    double pinch_scale;
};

/* After a change of the figure that the state does not know of. */
void plenum_plots_refresh(PlenumPlots *self);

/* In plots-input.c: mouse, touch and keys on the area. */
void plenum_plots_add_controllers(PlenumPlots *self);
