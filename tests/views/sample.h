/* View states for the tests of plots and tables. All are freed when the test ends. */
#pragma once

#include "figure.h"

/* The report's regulator case: n_in, pipe_l, n_l, rg, n_r, pipe_r, n_out. The caller owns it. */
PlenumCase *sample_case(void);

/* The same with a row of demand each minute, up to so many rows in all. */
PlenumCase *sample_long_case(guint rows);

/* With an editor that takes the case. */
PlenumViewState *sample_state(PlenumCase *input);

/* Simulates the state's scenario, and makes that its result. */
PlenumResult *sample_simulate(PlenumViewState *state);

/* Ids separated by spaces. */
void sample_select(PlenumViewState *state, const char *ids);

/* The row of this element and quantity at this very time, or NULL. */
const PlenumRow *sample_row(PlenumViewState *state, const char *element, PlenumQuantity quantity,
                            double time);

/* Where a value lies in a panel of the figure, in px. */
PlenumPoint sample_point(PlenumFigure *figure, guint panel_index, double time, double value);
