#include "simulate/start-private.h"

#include "simulate/diagnosis-private.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define FIRST_STEP 10.0  /* s */
#define LONGEST_STEP 1e8 /* s: storage keeps shut-in parts determined, but no longer delays any */
#define SETTLED_STEP 1e6
#define SETTLED_FLOW 1e-6 /* kg/s into or out of storage, summed over the network */
#define MOST_STEPS 2000
#define LEAST_COUNTERFLOW 0.01 /* a share; less is noise */

static void load_state(const System *system, const PlenumInitial *initial, double *y)
{
    const PlenumNetwork *network = system->network;
    for (guint i = 0; i < initial->state_pressures->len; i++) {
        const PlenumStartValue *given =
            &g_array_index(initial->state_pressures, PlenumStartValue, i);
        int point = plenum_network_find_node(network, given->element);
        if (point < 0) {
            const Link *pipe = &system->links[plenum_network_find_arc(network, given->element)];
            long nearest = lround(given->position * pipe->n_cells);
            if (nearest < 1 || nearest >= pipe->n_cells)
                continue;
            point = (int)system->ends[pipe->branch + nearest].left;
        }
        y[point] = plenum_gas_content(&system->gas, given->value, NULL);
    }
    plenum_start_fill_pipes(system, y);

    for (guint i = 0; i < initial->state_flows->len; i++) {
        const PlenumStartValue *given = &g_array_index(initial->state_flows, PlenumStartValue, i);
        const Link *link = &system->links[plenum_network_find_arc(network, given->element)];
        y[system->n_points + link->branch] = given->value;
        for (guint cell = link->branch; cell < link->branch + link->n_cells; cell++)
            y[system->n_points + cell] = y[system->first_outflow + cell] = given->value;
    }
    for (guint arc = 0; arc < network->arcs->len; arc++) {
        const Link *link = &system->links[arc];
        if (system->feed_of[link->from] >= 0)
            y[system->feed_of[link->from]] += y[plenum_system_flow_of(system, arc)];
        if (system->feed_of[link->to] >= 0)
            y[system->feed_of[link->to]] -= y[plenum_system_flow_of(system, arc)];
    }
}

static void apply_initial(const System *system, const PlenumInitial *initial,
                          Conditions *conditions, PlenumResult *result)
{
    for (guint i = 0; i < initial->modes->len; i++) {
        const PlenumStartMode *given = &g_array_index(initial->modes, PlenumStartMode, i);
        conditions->settings[plenum_network_find_arc(system->network, given->arc)].mode =
            given->mode;
    }
    /* Any flow inside a band is steady; the one that the network takes, up to q_max, is meant. */
    for (guint arc = 0; arc < system->network->arcs->len; arc++)
        conditions->settings[arc].targets[PLENUM_QUANTITY_Q_MIN] = NAN;

    g_autofree gboolean *fed = plenum_start_find_fed(system, conditions);
    for (guint i = 0; i < initial->pressures->len; i++) {
        const PlenumStartValue *given = &g_array_index(initial->pressures, PlenumStartValue, i);
        int node = plenum_network_find_node(system->network, given->element);
        if (!fed[node]) {
            conditions->pressure[node] = given->value;
            continue;
        }
        g_autofree char *warning = g_strdup_printf(_("The initial pressure of “%s” is not used: a "
                                                     "pressure boundary sets the level there."),
                                                   given->element);
        plenum_result_add_warning(result, warning);
    }
}

/* Zeroes all rates, and the unknowns from this one on. */
static void come_to_rest(const System *system, State *state, guint first_cleared)
{
    for (guint i = 0; i < system->size; i++) {
        state->yp[i] = 0;
        if (i >= first_cleared)
            state->y[i] = 0;
    }
}

static gboolean is_settled(const System *system, const double *yp)
{
    double stored = 0;
    for (guint i = 0; i < system->n_points; i++)
        stored += system->capacity[i] * fabs(yp[i]);
    return stored < SETTLED_FLOW;
}

/* Pseudo-transient continuation: implicit steps that grow until nothing moves. The last ones are
 * Newton's method on the steady equations; the first ones choose which targets hold, and show
 * where the gas runs out if there is no steady state. */
static gboolean settle(System *system, Newton *newton, const Conditions *conditions, double length,
                       State *state, GCancellable *cancellable, GError **error)
{
    double growth = 10;
    for (int i = 0; i < MOST_STEPS && length > 1e-7 && !g_cancellable_is_cancelled(cancellable);
         i++) {
        if (!plenum_newton_step(newton, conditions, length, state->y, state->yp)) {
            length /= 8;
            growth = 2;
            continue;
        }
        if (!plenum_check_pressures(system, conditions, state->y, error))
            return FALSE;
        if (length >= SETTLED_STEP && is_settled(system, state->yp))
            return plenum_check_flows(system, state->y, error);
        length = MIN(length * growth, LONGEST_STEP);
        growth = MIN(growth * 1.5, 10);
    }
    return plenum_fail_numerically(system, state->yp, error);
}

/* Pressures that fall everywhere, or rise everywhere, go on doing so: then no other guess helps. */
static gboolean may_turn(const System *system, const double *yp)
{
    double gained = 0, lost = 0;
    for (guint i = 0; i < system->n_points; i++)
        *(yp[i] > 0 ? &gained : &lost) += system->lumped_capacity[i] * fabs(yp[i]);
    return MIN(gained, lost) >= LEAST_COUNTERFLOW * MAX(gained, lost);
}

/* From a low guess a consumer can run dry before the supply's gas gets there. Raising all flows
 * together from rest, through steady states, avoids that. */
static gboolean settle_in_stages(System *system, Newton *newton, Conditions *conditions,
                                 State *state, GCancellable *cancellable)
{
    static const double shares[] = {0.001, 0.01, 0.03, 0.1, 0.2, 0.3, 0.45, 0.6, 0.75, 0.9, 1};
    guint n_nodes = system->network->nodes->len;
    g_autofree double *full = g_memdup2(conditions->inflow, n_nodes * sizeof(double));
    come_to_rest(system, state, 0);
    plenum_start_guess(system, conditions, state->y);
    for (guint stage = 0; stage < G_N_ELEMENTS(shares); stage++) {
        for (guint node = 0; node < n_nodes; node++)
            conditions->inflow[node] = shares[stage] * full[node];
        if (!settle(system, newton, conditions, LONGEST_STEP, state, cancellable, NULL))
            return FALSE;
    }
    return TRUE;
}

gboolean plenum_start_find(System *system, Newton *newton, Conditions *conditions,
                           PlenumResult *result, State *state, GCancellable *cancellable,
                           GError **error)
{
    const PlenumInitial *initial = &plenum_case_scenario(plenum_result_input(result), 0)->initial;
    come_to_rest(system, state, 0);
    if (initial->state_pressures->len) {
        load_state(system, initial, state->y);
        return TRUE;
    }

    apply_initial(system, initial, conditions, result);
    if (!plenum_start_guess(system, conditions, state->y))
        return plenum_fail(
            error, PLENUM_ERROR_INPUT,
            _("No node has a pressure at time 0. Give “%s” or another node a pressure."),
            plenum_network_node(system->network, 0)->id);
    system->lumped = TRUE;
    g_autoptr(GError) reason = NULL;
    gboolean found = settle(system, newton, conditions, FIRST_STEP, state, cancellable, &reason) ||
                     (may_turn(system, state->yp) &&
                      settle_in_stages(system, newton, conditions, state, cancellable));
    system->lumped = FALSE;
    if (g_cancellable_set_error_if_cancelled(cancellable, error))
        return FALSE;
    if (!found)
        return plenum_fail_by(error, plenum_error_cause(reason),
                              _("There is no steady state to start from at 00:00. %s"),
                              reason->message);

    come_to_rest(system, state, system->first_meter);
    return TRUE;
}
