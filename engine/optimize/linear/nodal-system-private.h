/* The linear network with its branch flows eliminated. Given the stations' flows, each step is one
 * sparse solve for the pressures.
 *
 * A day's state is one array with a row per step: the points' pressures, then the stations' flows.
 */
#pragma once

#include "optimize/linear/network-private.h"

typedef struct {
    guint index;
    double weight;
} Entry;

/* A constant plus a weighted sum of entries of the state. */
typedef struct {
    GArray *entries; /* Entry */
    double constant;
} Form;

Form plenum_form_new(void);
void plenum_form_clear(Form *form);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Form, plenum_form_clear)
void plenum_form_add(Form *form, guint index, double weight);
double plenum_form_value(const Form *form, const double *state);

typedef struct NodalSystem NodalSystem;

/* NULL if some step has no solution. The network must outlive it. */
NodalSystem *plenum_nodal_system_new(const LinearNetwork *network);
void plenum_nodal_system_free(NodalSystem *system);

static inline guint plenum_state_width(const LinearNetwork *network)
{
    return network->n_points + network->task->n_stations;
}

/* Fills in this step's pressures from its stations' flows and the step before. */
void plenum_nodal_system_solve(NodalSystem *system, guint step, double *state);

/* bar per kg/s: row 2i says how station i's inlet answers each station's flow within the step, and
 * row 2i + 1 its outlet. */
const double *plenum_nodal_system_impedance(const NodalSystem *system, guint step);

/* These add to a form: an arc's flow at its `from` end, and what enters the network at a node. */
void plenum_form_add_flow(Form *form, const LinearNetwork *network, guint arc, guint step);
void plenum_form_add_inflow(Form *form, const LinearNetwork *network, guint node, guint step);

/* The same quantity in terms of the stations' flows alone. */
Form plenum_nodal_system_eliminate(NodalSystem *system, const Form *form);
