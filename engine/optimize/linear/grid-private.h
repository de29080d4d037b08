/* The time steps of a linear model. Step k ends at time[k]; step 0 is the start state. */
#pragma once

#include "optimize/task-private.h"

typedef enum {
    GRID_REPORT, /* the optimizer's steps: a change acts on the whole of its step */
    GRID_SPLIT,  /* those, cut where the simulator meets a change or another event */
} GridKind;

typedef struct {
    guint n_steps;
    double *time;     /* s */
    double *moment;   /* s: when the simulator gets a change planned for this step; NAN for none */
    gboolean *is_end; /* of one of the optimizer's steps */
} Grid;

/* The report's grid has this many. */
double plenum_grid_count_steps(const PlenumScenario *scenario);

Grid plenum_grid_make(const Task *task, GridKind kind);
void plenum_grid_clear(Grid *grid);

/* Timelines are read here. */
static inline double plenum_grid_middle(const Grid *grid, guint step)
{
    return step ? (grid->time[step - 1] + grid->time[step]) / 2 : 0;
}

/* The first step that sees a row of this time; n_steps + 1 if none does. */
guint plenum_grid_step_of(const Grid *grid, double time);
