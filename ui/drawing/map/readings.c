#include "readings.h"

#include "model/channel.h"

#define LEAST_PRESSURE_SPAN 1 /* bar */

PlenumReadings plenum_readings_at_cursor(PlenumViewState *state)
{
    PlenumResult *result = plenum_view_state_result(state);
    PlenumReadings readings = {.shown = plenum_view_state_network(state),
                               .sample = plenum_view_state_sample(state)};
    if (readings.sample) {
        readings.ran = plenum_result_input(result)->network;
        readings.layout = plenum_result_layout(result);
    }
    return readings;
}

/* Most elements have kept their index, which saves looking them up. */
static int node_in_result(const PlenumReadings *readings, guint node)
{
    const char *id = plenum_network_node(readings->shown, node)->id;
    if (!readings->sample)
        return -1;
    if (node < readings->ran->nodes->len && plenum_network_node(readings->ran, node)->id == id)
        return (int)node;
    return plenum_network_find_node(readings->ran, id);
}

int plenum_readings_arc(const PlenumReadings *readings, guint arc)
{
    const PlenumArc *now = plenum_network_arc(readings->shown, arc);
    if (!readings->sample)
        return -1;
    int index =
        arc < readings->ran->arcs->len && plenum_network_arc(readings->ran, arc)->id == now->id
            ? (int)arc
            : plenum_network_find_arc(readings->ran, now->id);
    if (index < 0)
        return -1;
    const PlenumArc *then = plenum_network_arc(readings->ran, index);
    gboolean has_same_ends = (then->from == now->from && then->to == now->to) ||
                             (then->from == now->to && then->to == now->from);
    return then->type == now->type && has_same_ends ? index : -1;
}

static double node_value(const PlenumReadings *readings, PlenumChannel channel, guint node)
{
    int index = node_in_result(readings, node);
    return index < 0 ? NAN
                     : plenum_channel_value(readings->layout, readings->sample, channel, index);
}

double plenum_readings_pressure(const PlenumReadings *readings, guint node)
{
    return node_value(readings, PLENUM_CHANNEL_PRESSURE, node);
}

double plenum_readings_inflow(const PlenumReadings *readings, guint node)
{
    return node_value(readings, PLENUM_CHANNEL_INFLOW, node);
}

double plenum_readings_flow(const PlenumReadings *readings, guint arc)
{
    int index = plenum_readings_arc(readings, arc);
    if (index < 0)
        return NAN;
    gboolean is_reversed = plenum_network_arc(readings->ran, index)->from !=
                           plenum_network_arc(readings->shown, arc)->from;
    double flow =
        plenum_channel_value(readings->layout, readings->sample, PLENUM_CHANNEL_FLOW, index);
    return is_reversed ? -flow : flow;
}

const PlenumStatus *plenum_readings_status(const PlenumReadings *readings, guint arc)
{
    int index = plenum_readings_arc(readings, arc);
    int place = index < 0 ? -1 : readings->layout->switch_index[index];
    return place < 0 ? NULL : &readings->sample->status[place];
}

GArray *plenum_readings_dup_alarms(PlenumViewState *state)
{
    if (!plenum_view_state_sample(state))
        return g_array_new(FALSE, FALSE, sizeof(PlenumAlarm));
    double time = plenum_view_state_time(state);
    GArray *alarms = plenum_result_dup_alarms(plenum_view_state_result(state));
    guint kept = 0;
    for (guint i = 0; i < alarms->len; i++) {
        PlenumAlarm alarm = g_array_index(alarms, PlenumAlarm, i);
        if (alarm.from <= time && time <= alarm.to)
            g_array_index(alarms, PlenumAlarm, kept++) = alarm;
    }
    return g_array_set_size(alarms, kept);
}

void plenum_pressure_scale_clear(PlenumPressureScale *scale)
{
    g_clear_pointer(&scale->result, plenum_result_unref);
}

PlenumSpan plenum_pressure_scale_follow(PlenumPressureScale *scale, PlenumResult *result)
{
    guint count = result ? plenum_result_count(result) : 0;
    if (!count || result != scale->result || count < scale->samples_seen) {
        plenum_pressure_scale_clear(scale);
        *scale =
            (PlenumPressureScale){result ? plenum_result_ref(result) : NULL, 0, PLENUM_SPAN_EMPTY};
    }
    for (; scale->samples_seen < count; scale->samples_seen++) {
        const float *pressure = plenum_result_sample(result, scale->samples_seen)->pressure;
        for (guint node = plenum_result_layout(result)->n_nodes; node-- > 0;) {
            scale->seen.low = MIN(pressure[node], scale->seen.low);
            scale->seen.high = MAX(pressure[node], scale->seen.high);
        }
    }
    return plenum_span_at_least(scale->seen, LEAST_PRESSURE_SPAN);
}
