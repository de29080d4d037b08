#include "readings-private.h"

#include "model/channel.h"
#include "physics/targets.h"
#include "series-private.h"

typedef struct {
    PlenumResult *result;
    PlenumProbe probe;
    const char *element;
    GArray *points;
    gboolean is_wanted;
} Reading;

struct PlenumChartReadings {
    GArray *all; /* Reading; a few dozen at most */
};

/* Where the element's values lie in a sample. */
typedef struct {
    int index;
    int from; /* nodes, of an arc */
    int to;
    PlenumArcType type;
} Place;

static void clear_reading(gpointer data)
{
    Reading *reading = data;
    plenum_result_unref(reading->result);
    g_array_unref(reading->points);
}

PlenumChartReadings *plenum_readings_new(void)
{
    PlenumChartReadings *self = g_new(PlenumChartReadings, 1);
    self->all = g_array_new(FALSE, FALSE, sizeof(Reading));
    g_array_set_clear_func(self->all, clear_reading);
    return self;
}

void plenum_readings_free(PlenumChartReadings *self)
{
    g_array_unref(self->all);
    g_free(self);
}

static const PlenumChannel channels[] = {[PLENUM_PROBE_PRESSURE] = PLENUM_CHANNEL_PRESSURE,
                                         [PLENUM_PROBE_INFLOW] = PLENUM_CHANNEL_INFLOW,
                                         [PLENUM_PROBE_FLOW] = PLENUM_CHANNEL_FLOW};

/* The index is -1 if there is none. */
static Place find_place(PlenumResult *result, PlenumProbe probe, const char *element)
{
    const PlenumNetwork *network = plenum_result_input(result)->network;
    if (probe >= PLENUM_PROBE_LINEPACK)
        return (Place){0};
    if (probe <= PLENUM_PROBE_FLOW)
        return (Place){plenum_channel_find_slot(result, channels[probe], element)};
    int index = plenum_network_find_arc(network, element);
    if (index < 0)
        return (Place){-1};
    const PlenumArc *arc = plenum_network_arc(network, index);
    return (Place){index, plenum_network_find_node(network, arc->from),
                   plenum_network_find_node(network, arc->to), arc->type};
}

static double sum_inflows(const PlenumLayout *layout, const PlenumSample *sample, float sign)
{
    double sum = 0;
    for (guint i = 0; i < layout->n_boundaries; i++)
        sum += MAX(sign * sample->inflow[i], 0);
    return sum;
}

static double read_value(const PlenumLayout *layout, const PlenumSample *sample, PlenumProbe probe,
                         Place place)
{
    switch (probe) {
    case PLENUM_PROBE_PRESSURE:
    case PLENUM_PROBE_INFLOW:
    case PLENUM_PROBE_FLOW:
        return sample->values[place.index];
    case PLENUM_PROBE_LINEPACK:
        return sample->linepack;
    case PLENUM_PROBE_SUPPLY:
    case PLENUM_PROBE_DEMAND:
        return sum_inflows(layout, sample, probe == PLENUM_PROBE_SUPPLY ? 1 : -1);
    default:
        return plenum_target_measured(
            place.type,
            probe == PLENUM_PROBE_RATIO ? PLENUM_QUANTITY_RATIO_MIN : PLENUM_QUANTITY_DP_MIN,
            (PlenumOperatingPoint){sample->pressure[place.from], sample->pressure[place.to]});
    }
}

static Reading *find_or_add(PlenumChartReadings *self, PlenumResult *result, PlenumProbe probe,
                            const char *element)
{
    for (guint i = 0; i < self->all->len; i++) {
        Reading *reading = &g_array_index(self->all, Reading, i);
        if (reading->result == result && reading->probe == probe && reading->element == element)
            return reading;
    }
    Reading reading = {plenum_result_ref(result), probe, element, plenum_points_new()};
    g_array_append_val(self->all, reading);
    return &g_array_index(self->all, Reading, self->all->len - 1);
}

GArray *plenum_readings_get(PlenumChartReadings *self, PlenumResult *result, PlenumProbe probe,
                            const char *element)
{
    Place place = result ? find_place(result, probe, element) : (Place){-1};
    if (place.index < 0)
        return NULL;
    const PlenumLayout *layout = plenum_result_layout(result);
    Reading *reading = find_or_add(self, result, probe, element);
    reading->is_wanted = TRUE;
    for (guint i = reading->points->len, count = plenum_result_count(result); i < count; i++) {
        const PlenumSample *sample = plenum_result_sample(result, i);
        plenum_points_add(reading->points, sample->time, read_value(layout, sample, probe, place));
    }
    return g_array_ref(reading->points);
}

void plenum_readings_sweep(PlenumChartReadings *self)
{
    for (guint i = self->all->len; i-- > 0;) {
        Reading *reading = &g_array_index(self->all, Reading, i);
        if (reading->is_wanted)
            reading->is_wanted = FALSE;
        else
            g_array_remove_index_fast(self->all, i);
    }
}
