/* Where a station's operating point can be in one step. */
#pragma once

#include "optimize/linear/model-private.h"

typedef struct {
    PlenumInterval p_in;
    PlenumInterval p_out;
    PlenumInterval flow;
} Box;

/* Both give a box per step and station: the model's own bounds, or a trace's points. */
Box *plenum_boxes_widest(const LinearModel *model);
Box *plenum_boxes_around(const LinearModel *model, const double *state);

void plenum_interval_add(PlenumInterval *sum, double weight, PlenumInterval part);
PlenumInterval plenum_box_range(const Box *box, const Plane *plane);
