/* Integrates the difference between two results over time, for the report's relative error. */
#include "optimize/comparison.h"

#include "model/channel.h"

#include <math.h>

#define LEAST_MEAN 1e-3 /* bar or kg/s: nothing is relative to less */

typedef struct {
    double time;
    double value;
    double magnitude;
} Integral;

/* An Integral at each sample, or none for an unknown element. */
static GArray *integrate(PlenumResult *result, const char *element)
{
    const PlenumNetwork *network = plenum_result_input(result)->network;
    const PlenumLayout *layout = plenum_result_layout(result);
    int node = plenum_network_find_node(network, element);
    int arc = plenum_network_find_arc(network, element);
    guint count = node < 0 && arc < 0 ? 0 : plenum_result_count(result);
    int slot = node >= 0 ? plenum_channel_slot(layout, PLENUM_CHANNEL_PRESSURE, node)
                         : plenum_channel_slot(layout, PLENUM_CHANNEL_FLOW, arc);
    int meter = plenum_channel_slot(layout, PLENUM_CHANNEL_MEAN_FLOW, arc);

    GArray *integrals = g_array_sized_new(FALSE, FALSE, sizeof(Integral), count);
    Integral sum = {0};
    const PlenumSample *last = NULL;
    for (guint i = 0; i < count; i++) {
        const PlenumSample *sample = plenum_result_sample(result, i);
        if (last) {
            double mean = meter >= 0 ? sample->values[meter]
                                     : ((double)last->values[slot] + sample->values[slot]) / 2;
            sum.value += mean * (sample->time - last->time);
            sum.magnitude += fabs(mean) * (sample->time - last->time);
        }
        sum.time = sample->time;
        g_array_append_val(integrals, sum);
        last = sample;
    }
    return integrals;
}

GArray *plenum_relative_error(PlenumResult *result, PlenumResult *reference, const char *element)
{
    g_autoptr(GArray) own = integrate(result, element);
    g_autoptr(GArray) other = integrate(reference, element);
    GArray *points = g_array_new(FALSE, FALSE, sizeof(PlenumErrorPoint));
    for (guint i = 1, j = 1; i < own->len; i++) {
        Integral at = g_array_index(own, Integral, i);
        while (j < other->len && g_array_index(other, Integral, j).time < at.time)
            j++;
        if (j >= other->len)
            break;
        Integral before = g_array_index(other, Integral, j - 1);
        Integral after = g_array_index(other, Integral, j);
        double share = (at.time - before.time) / (after.time - before.time);
        double value = before.value + share * (after.value - before.value);
        double magnitude = before.magnitude + share * (after.magnitude - before.magnitude);
        if (magnitude > LEAST_MEAN * at.time) {
            PlenumErrorPoint point = {at.time, (at.value - value) / magnitude};
            g_array_append_val(points, point);
        }
    }
    return points;
}

static void note_worst(PlenumResult *result, PlenumResult *reference, const char *element,
                       double *maximum, double *final)
{
    g_autoptr(GArray) points = plenum_relative_error(result, reference, element);
    double error = 0;
    for (guint i = 0; i < points->len; i++) {
        error = fabs(g_array_index(points, PlenumErrorPoint, i).error);
        *maximum = MAX(*maximum, error);
    }
    *final = MAX(*final, error);
}

PlenumErrors plenum_compare(PlenumResult *result, PlenumResult *reference)
{
    const PlenumNetwork *network = plenum_result_input(result)->network;
    gboolean has_stations = FALSE;
    for (guint i = 0; i < network->arcs->len; i++)
        has_stations |= plenum_arc_type_has_targets(plenum_network_arc(network, i)->type);

    PlenumErrors errors = {0};
    for (guint i = 0; i < network->arcs->len; i++) {
        const PlenumArc *arc = plenum_network_arc(network, i);
        if (has_stations && !plenum_arc_type_has_targets(arc->type))
            continue;
        note_worst(result, reference, arc->from, &errors.pressure_max, &errors.pressure_final);
        note_worst(result, reference, arc->to, &errors.pressure_max, &errors.pressure_final);
        note_worst(result, reference, arc->id, &errors.flow_max, &errors.flow_final);
    }
    return errors;
}
