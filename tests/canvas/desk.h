/* The canvas, the time bar and the inspector in a window, at their size on a small screen. */
#pragma once

#include "canvas.h"
#include "driver.h"
#include "inspector.h"
#include "support/build.h"
#include "support/scratch.h"

#include <math.h>

typedef struct {
    PlenumViewState *state;
    GtkWidget *window;
    GtkWidget *canvas;
    GtkWidget *time_bar;
    GtkWidget *inspector;
    GString *messages;
} Desk;

/* Takes the case. At the end of the test the window closes, and all must then be freed. */
Desk *desk_open(PlenumCase *input);
Desk *desk_open_read_only(PlenumCase *input);

/* s at 60 bar, p1, a, the regulator e holding 40 bar, b, p2, and a town that takes 10 kg/s. */
PlenumCase *build_line(void);
void desk_simulate(Desk *desk);

const PlenumNetwork *desk_network(Desk *desk);
const PlenumNode *desk_node(Desk *desk, const char *id);
const PlenumArc *desk_arc(Desk *desk, const char *id);

/* The ids, parted by spaces. Freed at the end of the test. */
const char *desk_selected(Desk *desk);

/* The case as JSON, likewise. */
const char *desk_json(Desk *desk);

/* Undoes one step, which must have this label. */
void desk_undo(Desk *desk, const char *label);
void desk_assert_untouched(Desk *desk);

/* In px of the canvas, from an element. */
PlenumPoint desk_point(Desk *desk, const char *id, double dx, double dy);
void desk_click(Desk *desk, PlenumPoint point);
void desk_drag(Desk *desk, PlenumPoint from, PlenumPoint to);

/* Gives the canvas the keyboard first. */
void desk_keys(Desk *desk, const char *keys);
