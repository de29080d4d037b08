#include "simulate/alarms-private.h"

#include <math.h>

/* A regulator that holds its target right at a limit, with its droop, raises no alarm. */
#define PRESSURE_MARGIN 4e-4 /* of the bound: 0.02 bar at 50 bar */
#define FLOW_MARGIN 1e-3     /* of the bound, and kg/s */

typedef struct {
    PlenumAlarm alarm;
    int slot; /* in a sample's values; -1 for the inflow of a node that has none */
    double from;
    double to;
    double margin;
    double last_value;
    guint index; /* in the result, or G_MAXUINT while the bound is kept */
} Bound;

struct Alarms {
    PlenumResult *result;
    GArray *bounds;
    double last_time; /* NAN at first */
};

static int slot_of(PlenumResult *result, const PlenumLimit *limit)
{
    const PlenumNetwork *network = plenum_result_input(result)->network;
    const PlenumLayout *layout = plenum_result_layout(result);
    int node = plenum_network_find_node(network, limit->element);
    if (node < 0)
        return (int)layout->n_nodes + plenum_network_find_arc(network, limit->element);
    if (limit->quantity == PLENUM_LIMIT_PRESSURE)
        return node;
    return layout->boundary[node] < 0
               ? -1
               : (int)(layout->n_nodes + layout->n_arcs) + layout->boundary[node];
}

static void add_limit(Alarms *self, const PlenumLimit *limit)
{
    for (gboolean is_maximum = FALSE; is_maximum <= TRUE; is_maximum++) {
        double value = is_maximum ? limit->max : limit->min;
        if (isnan(value))
            continue;
        Bound bound = {
            .alarm = {limit->element, limit->quantity, is_maximum, value},
            .slot = slot_of(self->result, limit),
            .from = limit->from,
            .to = isnan(limit->to) ? INFINITY : limit->to,
            .margin = limit->quantity == PLENUM_LIMIT_PRESSURE ? PRESSURE_MARGIN * value
                                                               : FLOW_MARGIN * (1 + fabs(value)),
            .index = G_MAXUINT,
        };
        g_array_append_val(self->bounds, bound);
    }
}

Alarms *plenum_alarms_new(PlenumResult *result)
{
    const PlenumCase *input = plenum_result_input(result);
    const GArray *limits = plenum_case_scenario(input, 0)->limits;
    Alarms *self = g_new(Alarms, 1);
    *self = (Alarms){result, g_array_new(FALSE, FALSE, sizeof(Bound)), NAN};
    for (guint i = 0; i < limits->len; i++)
        add_limit(self, &g_array_index(limits, PlenumLimit, i));
    for (guint i = 0; i < input->network->nodes->len; i++) {
        const PlenumNode *node = plenum_network_node(input->network, i);
        add_limit(self, &(PlenumLimit){node->id, PLENUM_LIMIT_PRESSURE, 0, NAN, node->pressure_min,
                                       node->pressure_max});
    }
    return self;
}

void plenum_alarms_free(Alarms *alarms)
{
    if (!alarms)
        return;
    g_array_unref(alarms->bounds);
    g_free(alarms);
}

static double excess(const Bound *bound, double value)
{
    return bound->alarm.is_maximum ? value - bound->alarm.bound : bound->alarm.bound - value;
}

/* Over a span inside the bound's window, in which the value goes from `first` to `last`. */
static void judge(Alarms *self, Bound *bound, double start, double first, double end, double last)
{
    PlenumAlarm *alarm = &bound->alarm;
    double before = excess(bound, first), after = excess(bound, last);
    gboolean was_broken = before > bound->margin, is_broken = after > bound->margin;
    if (!was_broken && !is_broken)
        return;

    double share = before == after ? 0 : CLAMP(before / (before - after), 0, 1);
    double crossing = start + share * (end - start);
    if (bound->index == G_MAXUINT) {
        alarm->from = was_broken ? start : crossing;
        alarm->worst = first;
        alarm->worst_time = start;
    }
    if (after > excess(bound, alarm->worst)) {
        alarm->worst = last;
        alarm->worst_time = end;
    }
    alarm->to = is_broken ? end : crossing;
    guint index = plenum_result_put_alarm(self->result, bound->index, alarm);
    bound->index = is_broken ? index : G_MAXUINT;
}

void plenum_alarms_watch(Alarms *alarms, const PlenumSample *now)
{
    double last_time = isnan(alarms->last_time) ? now->time : alarms->last_time;
    for (guint i = 0; i < alarms->bounds->len; i++) {
        Bound *bound = &g_array_index(alarms->bounds, Bound, i);
        double value = bound->slot < 0 ? 0 : now->values[bound->slot];
        double start = MAX(last_time, bound->from), end = MIN(now->time, bound->to);
        if (start <= end) {
            double slope =
                now->time > last_time ? (value - bound->last_value) / (now->time - last_time) : 0;
            judge(alarms, bound, start, value - slope * (now->time - start), end,
                  value - slope * (now->time - end));
        }
        bound->last_value = value;
    }
    alarms->last_time = now->time;
}
