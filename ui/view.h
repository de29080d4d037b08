/* The base of every widget that observes the view state, which is its "state" property. */
#pragma once

#include "painter.h"
#include "view-state.h"

#include <adwaita.h>

#define PLENUM_TYPE_VIEW (plenum_view_get_type())
G_DECLARE_DERIVABLE_TYPE(PlenumView, plenum_view, PLENUM, VIEW, AdwBin)

struct _PlenumViewClass {
    AdwBinClass parent_class;
    void (*changed)(PlenumView *self, PlenumChange change);
};

PlenumViewState *plenum_view_get_state(PlenumView *self);

/* For views that paint: an area that is drawn again on every change of state or of style. The
 * function's user data is the view. */
GtkWidget *plenum_view_create_area(PlenumView *self, const char *label,
                                   GtkDrawingAreaDrawFunc draw);

/* With the widget's font and the application's style. */
PlenumPainter plenum_view_begin_painting(GtkWidget *widget, cairo_t *cr);

/* GTK 4.8 has no call for this. */
void plenum_list_box_clear(GtkListBox *list);
