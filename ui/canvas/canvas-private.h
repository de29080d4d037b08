/* A place is in the network's coordinates; a point is in px of the drawing area. */
#pragma once

#include "canvas.h"
#include "elements.h"
#include "picking.h"
#include "readings.h"

#define PLENUM_ZOOM_STEP 1.3

typedef enum {
    PLENUM_TOOL_SELECT,
    PLENUM_TOOL_PAN,
    PLENUM_TOOL_NODE,
    PLENUM_TOOL_SPLIT,
    PLENUM_TOOL_ARC,
} PlenumTool;

typedef enum {
    PLENUM_DRAG_NONE,
    PLENUM_DRAG_UNDECIDED, /* a click, unless the pointer moves on */
    PLENUM_DRAG_PAN,
    PLENUM_DRAG_BAND,
    PLENUM_DRAG_MOVE,
    PLENUM_DRAG_BEND,
    PLENUM_DRAG_ARC,
} PlenumDragKind;

typedef struct {
    const char *arc;
    guint index;
    gboolean is_new; /* goes in before the one that has this index */
} PlenumBend;

/* An end of a new arc, or of one that is dragged. */
typedef struct {
    const char *node; /* NULL asks for a new one */
    PlenumPoint place;
    const char *arc; /* on which the new node lies, or NULL */
    double share;    /* of that arc's drawn way, up to the node */
} PlenumEnd;

typedef struct {
    PlenumDragKind kind;
    guint button;
    gboolean extends;   /* the selection, by Shift or Ctrl */
    PlenumPoint start;  /* a place, so that zooming in a drag does no harm */
    PlenumPoint anchor; /* the place that a move keeps on the grid */
    PlenumBend bend;
    PlenumEnd junction; /* where a loose end that is moved would join a pipe, if that is set */
} PlenumDrag;

struct _PlenumCanvas {
    PlenumView parent_instance;
    GtkWidget *area;
    GtkOverlay *overlay;
    GtkGrid *tools;
    GtkWidget *edit_options;
    GtkOrientable *zoom_buttons;
    GtkOrientable *seek_buttons;
    GtkMenuButton *find_button;
    PlenumView *finder;
    PlenumView *problem_button;
    GtkLabel *status;
    GtkPopover *menu;
    GSimpleActionGroup *actions;

    PlenumMap *map;
    PlenumNetwork *preview; /* what the map shows while a drag moves things, or NULL */
    PlenumPressureScale scale;
    cairo_surface_t *picture; /* kept while only the pointer's feedback changes, or NULL */
    gboolean fits;
    gboolean holds_view; /* at the next change of width */
    double width;        /* px of the map before that */
    PlenumBounds bounds; /* of the network after the last edit */
    guint n_nodes;

    PlenumTool tool;
    PlenumArcType arc_type;
    gboolean snaps;
    PlenumDrag drag;
    PlenumEnd arc_start;
    GArray *arc_bends; /* PlenumPoint of the arc being drawn; NULL while there is none */
    PlenumPoint pointer;
    gboolean has_pointer;
    gboolean is_picking; /* the selection comes from here, so the view stays */
    PlenumPoint menu_point;
    double pinch;
    GCancellable *layout; /* while one is being worked out */
};

static inline PlenumViewState *plenum_canvas_state(PlenumCanvas *self)
{
    return plenum_view_get_state(PLENUM_VIEW(self));
}

/* canvas.c */

/* In px, without the legend. */
PlenumPoint plenum_canvas_map_size(PlenumCanvas *self);
PlenumPoint plenum_canvas_middle(PlenumCanvas *self);
gboolean plenum_canvas_shows(PlenumCanvas *self, PlenumPoint point);
void plenum_canvas_repaint(PlenumCanvas *self);
void plenum_canvas_pan(PlenumCanvas *self, double dx, double dy);
void plenum_canvas_zoom_about(PlenumCanvas *self, double factor, PlenumPoint fixed);

/* Takes a copy of the state's network with other places, or NULL to show the state's own. */
void plenum_canvas_set_preview(PlenumCanvas *self, PlenumNetwork *preview);

/* The place at a point, on the grid if that is on. */
PlenumPoint plenum_canvas_place_at(PlenumCanvas *self, PlenumPoint point);

/* The first place with no node near it, going on in steps from this one. */
PlenumPoint plenum_canvas_find_room(PlenumCanvas *self, PlenumPoint place, PlenumPoint step);
void plenum_canvas_update_status(PlenumCanvas *self);

/* tools.c */
void plenum_canvas_add_tools(PlenumCanvas *self, GtkShortcutController *keys);

/* FALSE if there is no tool of that name, or none that can be used. */
gboolean plenum_canvas_set_tool(PlenumCanvas *self, const char *name);

/* What to do next with the present tool, or NULL. */
const char *plenum_canvas_tool_hint(PlenumCanvas *self);

/* pointer.c */
void plenum_canvas_add_gestures(PlenumCanvas *self);

/* Drops a drag or an arc that was begun. Returns whether there was one. */
gboolean plenum_canvas_cancel_gesture(PlenumCanvas *self);

/* Begins an arc of the tool's type, or ends the one that was begun. */
void plenum_canvas_reach_end(PlenumCanvas *self, PlenumEnd end);
void plenum_canvas_open_menu(PlenumCanvas *self, PlenumPoint point);

/* The bend of a selected arc at this point; its arc is NULL if there is none. */
PlenumBend plenum_canvas_bend_at(PlenumCanvas *self, PlenumPoint point);

/* A bend that would go into the arc at this point. */
PlenumBend plenum_canvas_new_bend(PlenumCanvas *self, guint arc, PlenumPoint point);

/* Splits the pipe where it is nearest to the point. */
void plenum_canvas_split_at(PlenumCanvas *self, guint arc, PlenumPoint point);

/* ends.c */

/* The node at this point; or else a new one, on the arc there or on open ground. */
PlenumEnd plenum_canvas_end_at(PlenumCanvas *self, PlenumPoint point);

/* The place of an arc that is nearest to the point. */
PlenumEnd plenum_canvas_end_on(PlenumCanvas *self, guint arc, PlenumPoint point);

/* Where the selection would join a pipe if it were dropped as it lies. Its arc is NULL unless the
 * selection is one node, at which at most one arc ends, and lies on a pipe. */
PlenumEnd plenum_canvas_find_junction(PlenumCanvas *self);

/* feedback.c: the rubber band, the arc being drawn, and what lies under the pointer. */
void plenum_canvas_draw_feedback(PlenumCanvas *self, const PlenumPainter *painter);
gboolean plenum_canvas_query_tooltip(PlenumCanvas *self, int x, int y, gboolean by_keyboard,
                                     GtkTooltip *tooltip);

/* actions.c */
void plenum_canvas_add_actions(PlenumCanvas *self, GtkShortcutController *keys);
void plenum_canvas_update_actions(PlenumCanvas *self);

/* clipboard.c */
void plenum_canvas_copy(PlenumCanvas *self);
void plenum_canvas_duplicate(PlenumCanvas *self);

/* With its middle at this point, or without one, beside the originals. */
void plenum_canvas_paste(PlenumCanvas *self, const PlenumPoint *point);

/* auto-layout.c: of the selected nodes if there are several, and else of all. */
void plenum_canvas_lay_out(PlenumCanvas *self);
void plenum_canvas_cancel_layout(PlenumCanvas *self);
