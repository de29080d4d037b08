#include "simulate/diagnosis-private.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define EMPTY_CONTENT 0.1 /* bar */
#define ABSURD_FLOW 5e4   /* kg/s, a hundred large pipelines */

/* The node, or the pipe that the point lies in. */
static const char *place_of(const System *system, guint point)
{
    if (point < system->network->nodes->len)
        return plenum_network_node(system->network, point)->id;
    guint cell = 0;
    while (system->ends[cell].right != point)
        cell++;
    return plenum_network_arc(system->network, system->arc_of[cell])->id;
}

/* The consumer with the lowest pressure, if that is nearly gone too; or -1. */
static int starved_consumer(const System *system, const Conditions *conditions, const double *y)
{
    int found = -1;
    for (guint node = 0; node < system->network->nodes->len; node++)
        if (conditions->inflow[node] < 0 && isnan(conditions->pressure[node]) &&
            y[node] < 10 * EMPTY_CONTENT && (found < 0 || y[node] < y[found]))
            found = (int)node;
    return found;
}

gboolean plenum_check_pressures(const System *system, const Conditions *conditions, const double *y,
                                GError **error)
{
    guint sound = 0;
    while (sound < system->n_points && y[sound] >= EMPTY_CONTENT &&
           y[sound] <= system->gas.ceiling_content)
        sound++;
    if (sound == system->n_points)
        return TRUE;

    guint lowest = 0, highest = 0;
    for (guint i = 0; i < system->n_points; i++) {
        lowest = y[i] < y[lowest] ? i : lowest;
        highest = y[i] > y[highest] ? i : highest;
    }
    if (y[highest] > system->gas.ceiling_content * (1 + 1e-9))
        return plenum_fail_by(error, PLENUM_CAUSE_OVERPRESSURE,
                              _("The pressure at “%s” rises above %.0f bar, where the gas model "
                                "ends: more gas arrives there than can leave."),
                              place_of(system, highest), system->gas.ceiling);
    if (y[lowest] >= EMPTY_CONTENT)
        return TRUE;

    int consumer = starved_consumer(system, conditions, y);
    if (consumer < 0)
        return plenum_fail_by(
            error, PLENUM_CAUSE_DEPLETION,
            _("The pressure at “%s” falls to nothing: more gas is drawn from there than arrives."),
            place_of(system, lowest));
    return plenum_fail_by(
        error, PLENUM_CAUSE_DEPLETION,
        _("The pressure at “%s” falls to nothing: the network cannot deliver its demand of %.4g "
          "kg/s. Lower the demand, or open or raise its supply."),
        place_of(system, consumer), -conditions->inflow[consumer]);
}

gboolean plenum_check_flows(const System *system, const double *y, GError **error)
{
    for (guint branch = system->n_cells; branch < system->n_branches; branch++)
        if (fabs(y[system->n_points + branch]) > ABSURD_FLOW)
            return plenum_fail_by(
                error, PLENUM_CAUSE_UNLIMITED_FLOW,
                _("Nothing limits the flow through “%s” between the pressures that are held on its "
                  "two sides. Add a pipe, a resistor or a flow target."),
                plenum_network_arc(system->network, system->arc_of[branch])->id);
    return TRUE;
}

gboolean plenum_fail_numerically(const System *system, const double *yp, GError **error)
{
    guint fastest = 0;
    for (guint i = 0; i < system->n_points; i++)
        fastest = fabs(yp[i]) > fabs(yp[fastest]) ? i : fastest;
    return plenum_fail_by(error, PLENUM_CAUSE_NUMERICAL,
                          _("Pressure and flow find no balance around “%s”. Look for targets or "
                            "held pressures there that contradict each other."),
                          place_of(system, fastest));
}
