#include "optimize/bounds-private.h"

#include "model/channel.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define FLOW_SHARE 1e-3 /* of a flow bound: it may be missed by that and 0.05 kg/s */
#define COMFORT 0.15    /* bar */

static void add_limit(GArray *bounds, const PlenumCase *input, PlenumLimit limit, BoundRole role)
{
    for (gboolean is_maximum = FALSE; is_maximum <= TRUE; is_maximum++) {
        double value = is_maximum ? limit.max : limit.min, weight = 1;
        if (limit.quantity == PLENUM_LIMIT_FLOW)
            weight = VERIFIED_EXCESS / (VERIFIED_EXCESS + FLOW_SHARE * fabs(value));
        Bound bound = {
            .element = limit.element,
            .quantity = limit.quantity,
            .is_maximum = is_maximum,
            .value = value,
            .from = limit.from,
            .to = fmin(limit.to, plenum_case_scenario(input, 0)->horizon),
            .role = role,
            .node = plenum_network_find_node(input->network, limit.element),
            .arc = plenum_network_find_arc(input->network, limit.element),
            .weight = is_maximum ? weight : -weight,
            .comfort = fmin(COMFORT, weight * (limit.max - limit.min) / 2),
        };
        if (!isnan(value) && bound.from <= bound.to)
            g_array_append_val(bounds, bound);
    }
}

static void waive_broken(GArray *bounds, PlenumResult *given)
{
    g_autoptr(GArray) alarms = plenum_result_dup_alarms(given);
    for (guint i = 0; i < bounds->len; i++) {
        Bound *bound = &g_array_index(bounds, Bound, i);
        bound->comfort = 0;
        for (guint j = 0; j < alarms->len; j++)
            if (plenum_bound_raised(bound, &g_array_index(alarms, PlenumAlarm, j)))
                bound->role = BOUND_WAIVED;
    }
}

GArray *plenum_bounds_gather(PlenumResult *given, PlenumGoal goal, double tolerance)
{
    const PlenumCase *input = plenum_result_input(given);
    const GArray *limits = plenum_case_scenario(input, 0)->limits;
    GArray *bounds = g_array_new(FALSE, FALSE, sizeof(Bound));
    for (guint i = 0; i < limits->len; i++)
        add_limit(bounds, input, g_array_index(limits, PlenumLimit, i), BOUND_LIMIT);
    for (guint i = 0; i < input->network->nodes->len; i++) {
        const PlenumNode *node = plenum_network_node(input->network, i);
        add_limit(bounds, input,
                  (PlenumLimit){node->id, PLENUM_LIMIT_PRESSURE, 0, NAN, node->pressure_min,
                                node->pressure_max},
                  BOUND_LIMIT);
    }
    if (goal != PLENUM_GOAL_PLAN)
        waive_broken(bounds, given);
    for (guint i = 0; i < input->network->nodes->len; i++) {
        const PlenumNode *node = plenum_network_node(input->network, i);
        if (plenum_result_layout(given)->boundary[i] < 0)
            continue;
        /* The linear model would let a customer's pressure fall through zero. */
        if (goal == PLENUM_GOAL_PLAN && isnan(node->pressure_min) &&
            plenum_result_sample(given, 0)->pressure[i] > 2 * PLENUM_NORM_PRESSURE)
            add_limit(
                bounds, input,
                (PlenumLimit){node->id, PLENUM_LIMIT_PRESSURE, 0, NAN, PLENUM_NORM_PRESSURE, NAN},
                BOUND_LIMIT);
        if (goal == PLENUM_GOAL_SIMPLIFY)
            add_limit(bounds, input,
                      (PlenumLimit){node->id, PLENUM_LIMIT_PRESSURE, 0, NAN, -tolerance, tolerance},
                      BOUND_TRACKING);
    }
    for (guint i = 0; i < bounds->len; i++) {
        Bound *bound = &g_array_index(bounds, Bound, i);
        bound->slot = plenum_limit_slot(given, bound->element, bound->quantity);
    }
    return bounds;
}

gboolean plenum_bound_raised(const Bound *bound, const PlenumAlarm *alarm)
{
    return bound->role != BOUND_TRACKING && alarm->element == bound->element &&
           alarm->quantity == bound->quantity && alarm->is_maximum == bound->is_maximum &&
           alarm->bound == bound->value && alarm->worst_time >= bound->from &&
           alarm->worst_time <= bound->to;
}

char *plenum_bound_describe(const Bound *bound, double time, double excess, gboolean at_least)
{
    gboolean is_flow = bound->quantity == PLENUM_LIMIT_FLOW;
    g_autofree char *when = plenum_time_format(time);
    g_autofree char *miss = plenum_units_format(
        NULL, is_flow ? PLENUM_DIMENSION_FLOW : PLENUM_DIMENSION_PRESSURE_DIFFERENCE,
        excess / fabs(bound->weight));
    if (bound->role == BOUND_TRACKING)
        return g_strdup_printf(
            _("At %s the pressure at “%s” leaves the tolerance around the given timeline's by %s."),
            when, bound->element, miss);

    g_autofree char *value = plenum_units_format(
        NULL, is_flow ? PLENUM_DIMENSION_FLOW : PLENUM_DIMENSION_PRESSURE, bound->value);
    const char *proved =
        bound->is_maximum ? _("The limits cannot all be met: at %s “%s” is at least %s above its "
                              "maximum of %s, unless other limits give way.")
                          : _("The limits cannot all be met: at %s “%s” is at least %s below its "
                              "minimum of %s, unless other limits give way.");
    const char *seen = bound->is_maximum ? _("At %s “%s” is %s above its maximum of %s.")
                                         : _("At %s “%s” is %s below its minimum of %s.");
    return g_strdup_printf(at_least ? proved : seen, when, bound->element, miss, value);
}
