#include "simulate/alarms-private.h"

#include "model/channel.h"

#include <math.h>

/* A regulator that holds its target right at a limit, with its droop, raises no alarm. */
#define PRESSURE_MARGIN 4e-4 /* of the bound: 0.02 bar at 50 bar */
#define FLOW_MARGIN 1e-3     /* of the bound, and kg/s */

typedef struct {
    PlenumAlarm alarm;
    double from;
    double to;
    double margin;
    guint index; /* in the result, or G_MAXUINT while the bound is kept */
} Bound;

/* The values that break neither bound of a limit. Most steps need to look at nothing else. */
typedef struct {
    double low;
    double high;
    int slot; /* in a sample's values; -1 for the inflow of a node that has none */
} Range;

typedef struct {
    guint place; /* among the bounds */
    Bound bound;
} SavedBound;

struct Alarms {
    PlenumResult *result;
    GArray *ranges;
    GArray *bounds; /* two per range: the minimum and the maximum */
};

static Bound bound_of(const PlenumLimit *limit, gboolean is_maximum)
{
    double value = is_maximum ? limit->max : limit->min;
    return (Bound){
        .alarm = {limit->element, limit->quantity, is_maximum, value},
        .from = limit->from,
        .to = isnan(limit->to) ? INFINITY : limit->to,
        .margin = limit->quantity == PLENUM_LIMIT_PRESSURE ? PRESSURE_MARGIN * value
                                                           : FLOW_MARGIN * (1 + fabs(value)),
        .index = G_MAXUINT,
    };
}

static void add_limit(Alarms *self, const PlenumLimit *limit, int slot)
{
    if (isnan(limit->min) && isnan(limit->max))
        return;
    const Bound bounds[] = {bound_of(limit, FALSE), bound_of(limit, TRUE)};
    Range range = {fmax(limit->min - bounds[0].margin, -INFINITY),
                   fmin(limit->max + bounds[1].margin, INFINITY), slot};
    g_array_append_val(self->ranges, range);
    g_array_append_vals(self->bounds, bounds, 2);
}

Alarms *plenum_alarms_new(PlenumResult *result)
{
    const PlenumCase *input = plenum_result_input(result);
    const GArray *limits = plenum_case_scenario(input, 0)->limits;
    Alarms *self = g_new(Alarms, 1);
    *self = (Alarms){result, g_array_new(FALSE, FALSE, sizeof(Range)),
                     g_array_new(FALSE, FALSE, sizeof(Bound))};
    for (guint i = 0; i < limits->len; i++) {
        const PlenumLimit *limit = &g_array_index(limits, PlenumLimit, i);
        add_limit(self, limit, plenum_limit_slot(result, limit->element, limit->quantity));
    }
    for (guint i = 0; i < input->network->nodes->len; i++) {
        const PlenumNode *node = plenum_network_node(input->network, i);
        add_limit(self,
                  &(PlenumLimit){node->id, PLENUM_LIMIT_PRESSURE, 0, NAN, node->pressure_min,
                                 node->pressure_max},
                  (int)i);
    }
    return self;
}

void plenum_alarms_free(Alarms *alarms)
{
    if (!alarms)
        return;
    g_array_unref(alarms->ranges);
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

void plenum_alarms_watch(Alarms *alarms, const PlenumSample *before, const PlenumSample *now)
{
    for (guint i = 0; i < alarms->ranges->len; i++) {
        const Range *range = &g_array_index(alarms->ranges, Range, i);
        double first = plenum_limit_value(before, range->slot);
        double last = plenum_limit_value(now, range->slot);
        if (first >= range->low && first <= range->high && last >= range->low &&
            last <= range->high)
            continue;
        double slope = now->time > before->time ? (last - first) / (now->time - before->time) : 0;
        for (guint side = 0; side < 2; side++) {
            Bound *bound = &g_array_index(alarms->bounds, Bound, 2 * i + side);
            double start = MAX(before->time, bound->from), end = MIN(now->time, bound->to);
            if (start <= end)
                judge(alarms, bound, start, last - slope * (now->time - start), end,
                      last - slope * (now->time - end));
        }
    }
}

GArray *plenum_alarms_save(const Alarms *alarms)
{
    GArray *saved = g_array_new(FALSE, FALSE, sizeof(SavedBound));
    for (guint i = 0; i < alarms->bounds->len; i++) {
        const Bound *bound = &g_array_index(alarms->bounds, Bound, i);
        if (bound->index != G_MAXUINT)
            g_array_append_vals(saved, &(SavedBound){i, *bound}, 1);
    }
    return saved;
}

void plenum_alarms_restore(Alarms *alarms, const GArray *saved)
{
    for (guint i = 0; i < saved->len; i++) {
        const SavedBound *entry = &g_array_index(saved, SavedBound, i);
        g_array_index(alarms->bounds, Bound, entry->place) = entry->bound;
        plenum_result_put_alarm(alarms->result, entry->bound.index, &entry->bound.alarm);
    }
}
