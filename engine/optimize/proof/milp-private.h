/* The report's mixed-integer model, whole or in parts. What is left out only relaxes it. */
#pragma once

#include "optimize/draft-private.h"
#include "optimize/proof/program-private.h"

typedef enum {
    MILP_WHOLE,      /* with every pressure and flow, and with names */
    MILP_ELIMINATED, /* the network as a function of the stations' flows */
} MilpForm;

typedef struct {
    const LinearModel *model;
    Program *program;
    MilpForm form;
    guint last_step;
    const Box *boxes;
    int *column_of;     /* per entry of the state, or −1 */
    int *inflow_column; /* in the whole form: per step and branch; the outflow's follows it */
    int *target_column; /* per step, station and target, or −1 */
    int *change_column; /* likewise */
} Milp;

/* The network up to this step, with the stations' flows free inside their boxes. */
Milp *plenum_milp_new(const LinearModel *model, MilpForm form, guint last_step, const Box *boxes);
void plenum_milp_free(Milp *milp);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Milp, plenum_milp_free)

#define NO_COLUMN (-1)

/* Keeps the excess below the slack column's value less the margin (bar). */
void plenum_milp_add_check(Milp *milp, const Check *check, int slack, double margin);

/* The column of an entry of the state, made when first asked for. */
guint plenum_milp_column(Milp *milp, guint index);

/* Adds weight · plane, at the station's operating point, to a form over the columns. */
void plenum_milp_add_plane(Milp *milp, Form *form, const Plane *plane, double weight, guint station,
                           guint step);

/* "what(element,step)" in the letters that LP files allow; NULL in the eliminated form. */
char *plenum_milp_name(const Milp *milp, const char *what, const char *element, guint step);

/* No gas passes a regulator towards a higher pressure: one binary per step. */
void plenum_milp_add_direction(Milp *milp, guint station);

typedef enum {
    CHANGES_COUNTED,
    CHANGES_FREE,
    CHANGES_FORBIDDEN,
} ChangeRule;

/* Modes, combinations and targets from this step on. After step 0, the targets start out free. */
void plenum_milp_add_targets(Milp *milp, guint station, guint first_step, ChangeRule rule);

/* The same for all stations, from the start. */
void plenum_milp_add_stations(Milp *milp, ChangeRule rule);

/* Bounds the counted changes of one station, or with a negative one of all, in these steps. */
void plenum_milp_count_changes(Milp *milp, int station, guint first_step, guint last_step,
                               PlenumInterval count);

Draft *plenum_milp_draft(const Milp *milp, const double *values);

/* The report's model with nothing left out. */
Milp *plenum_milp_new_whole(const LinearModel *model, const Box *boxes);
