#include "optimize/linear/box-private.h"

#define TOP_FLOW 100.0 /* times the throughput */
#define BLUR 5e-4      /* bar or kg/s: points this close count as one */

Box *plenum_boxes_widest(const LinearModel *model)
{
    const Task *task = model->task;
    Box *boxes = g_new(Box, (model->grid.n_steps + 1) * task->n_stations + 1);
    for (guint k = 0; k <= model->grid.n_steps; k++)
        for (guint i = 0; i < task->n_stations; i++) {
            const Control *control = plenum_control(model, i, k);
            double top = control->mode == PLENUM_MODE_CLOSED ? 0 : TOP_FLOW * task->throughput;
            if (plenum_control_uses(control, SLOT_CAPACITY) && !control->lifts)
                top = MIN(top, control->given[SLOT_CAPACITY]);
            boxes[k * task->n_stations + i] = (Box){
                {0, task->top_pressure},
                {0, task->top_pressure},
                {control->mode == PLENUM_MODE_BYPASS ? -top : 0, top},
            };
        }
    return boxes;
}

static PlenumInterval around(double value)
{
    return (PlenumInterval){value - BLUR, value + BLUR};
}

Box *plenum_boxes_around(const LinearModel *model, const double *state)
{
    guint count = model->task->n_stations;
    Box *boxes = g_new(Box, (model->grid.n_steps + 1) * count + 1);
    for (guint k = 0; k <= model->grid.n_steps; k++)
        for (guint i = 0; i < count; i++) {
            PlenumOperatingPoint point = plenum_station_point(model, state, i, k);
            boxes[k * count + i] =
                (Box){around(point.p_in), around(point.p_out), around(point.flow)};
        }
    return boxes;
}

void plenum_interval_add(PlenumInterval *sum, double weight, PlenumInterval part)
{
    sum->low += weight * (weight > 0 ? part.low : part.high);
    sum->high += weight * (weight > 0 ? part.high : part.low);
}

PlenumInterval plenum_box_range(const Box *box, const Plane *plane)
{
    PlenumInterval range = {plane->constant, plane->constant};
    plenum_interval_add(&range, plane->by_p_in, box->p_in);
    plenum_interval_add(&range, plane->by_p_out, box->p_out);
    plenum_interval_add(&range, plane->by_flow, box->flow);
    return range;
}
