/* Turns the linear model's day into a result, so that it can be plotted beside a simulated one. */
#include "optimize/linear/prediction-private.h"

#include "optimize/linear/combinations-private.h"

#include <math.h>

#define TIGHT 1e-4 /* bar or kg/s */

static gboolean holds(Relation relation, double difference)
{
    return !(relation & RELATION_AT_LEAST && difference < -TIGHT) &&
           !(relation & RELATION_AT_MOST && difference > TIGHT);
}

static gboolean fits(const Control *control, const double *targets, PlenumOperatingPoint point,
                     Combination combination)
{
    for (guint slot = 0; slot < N_SLOTS; slot++)
        if (!holds(plenum_combination_target(control, combination, slot),
                   targets[slot] - plenum_plane_at(&control->measure[slot], point)))
            return FALSE;
    return plenum_position_is_shut(combination.position) == (point.flow < TIGHT) &&
           holds(plenum_position_gap(control, combination.position),
                 plenum_plane_at(&control->gap, point));
}

static PlenumQuantity target_of(guint slot)
{
    return slot < PLENUM_N_TARGETS ? slot : PLENUM_QUANTITY_NONE;
}

static PlenumStatus station_status(const Trace *trace, guint station, guint step)
{
    static const PlenumState states[] = {PLENUM_STATE_HOLDING, PLENUM_STATE_OPEN,
                                         PLENUM_STATE_CLOSED, PLENUM_STATE_CHECK_VALVE};
    const Control *control = plenum_control(trace->model, station, step);
    PlenumOperatingPoint point = plenum_station_point(trace->model, trace->state, station, step);
    PlenumStatus status = {control->mode == PLENUM_MODE_CLOSED   ? PLENUM_STATE_CLOSED
                           : control->mode == PLENUM_MODE_BYPASS ? PLENUM_STATE_BYPASS
                                                                 : PLENUM_STATE_OPEN,
                           PLENUM_QUANTITY_NONE, PLENUM_QUANTITY_NONE};
    Combination all[MOST_COMBINATIONS];
    guint count = plenum_control_competes(control) ? plenum_combinations_list(control, all) : 0;
    for (guint i = 0; i < count; i++) {
        if (!fits(control, plenum_trace_targets(trace, station, step), point, all[i]))
            continue;
        status.state = all[i].stable == SLOT_CAPACITY ? PLENUM_STATE_CAPACITY
                       : all[i].stable == SLOT_POWER  ? PLENUM_STATE_POWER_LIMIT
                                                      : states[all[i].position];
        status.holding = target_of(all[i].stable);
        status.pushing = target_of(all[i].pushing);
        break;
    }
    return status;
}

static double linepack(const LinearNetwork *network, const double *pressure, guint step)
{
    const Content *content = network->steps[step].content;
    g_autofree double *capacity = g_memdup2(network->capacity, network->n_points * sizeof(double));
    for (guint i = 0; i < network->branches->len; i++) {
        const Branch *branch = plenum_branch(network, i);
        capacity[branch->left] += branch->capacity / 2;
        capacity[branch->right] += branch->capacity / 2;
    }
    double mass = 0;
    for (guint i = 0; i < network->n_points; i++)
        mass += capacity[i] * (content[i].slope * pressure[i] + content[i].intercept);
    return mass;
}

static PlenumSample *sample_of_step(const Trace *trace, const PlenumLayout *layout, guint step)
{
    const LinearNetwork *network = trace->model->network;
    const PlenumSample *reference = network->steps[step].reference;
    const double *pressure = trace->state + (gsize)step * trace->model->width;
    PlenumSample *sample = plenum_sample_new(layout);
    sample->time = trace->model->grid.time[step];
    sample->linepack = linepack(network, pressure, step);
    for (guint i = 0; i < network->n_points; i++)
        *(i < layout->n_nodes ? &sample->pressure[i] : &sample->profile[i - layout->n_nodes]) =
            (float)pressure[i];
    memcpy(sample->status, reference->status, layout->n_switches * sizeof(PlenumStatus));
    memcpy(sample->flow, reference->flow, layout->n_arcs * sizeof(float));
    memcpy(sample->inflow, reference->inflow, layout->n_boundaries * sizeof(float));

    for (guint node = 0; step && node < layout->n_nodes; node++) {
        if (layout->boundary[node] < 0)
            continue;
        g_auto(Form) inflow = plenum_form_new();
        plenum_form_add_inflow(&inflow, network, node, step);
        sample->inflow[layout->boundary[node]] = (float)plenum_form_value(&inflow, trace->state);
    }
    for (guint arc = 0; step && arc < layout->n_arcs; arc++) {
        g_auto(Form) flow = plenum_form_new();
        plenum_form_add_flow(&flow, network, arc, step);
        sample->flow[arc] = (float)plenum_form_value(&flow, trace->state);
        if (network->task->station_of[arc] >= 0)
            sample->status[layout->switch_index[arc]] =
                station_status(trace, network->task->station_of[arc], step);
    }
    return sample;
}

typedef struct {
    PlenumResult *result;
    double reached; /* s */
    double sampled;
    double gas_moved; /* kg */
    double *metered;  /* kg per switch since the last sample */
} Sampler;

static void meter(Sampler *self, const PlenumSample *step, double until)
{
    const PlenumLayout *layout = plenum_result_layout(self->result);
    double span = until - self->reached;
    for (guint arc = 0; arc < layout->n_arcs; arc++)
        if (layout->switch_index[arc] >= 0)
            self->metered[layout->switch_index[arc]] += span * step->flow[arc];
    for (guint i = 0; i < layout->n_boundaries; i++)
        self->gas_moved += span * fabsf(step->inflow[i]) / 2;
    self->reached = until;
}

static void add_sample(Sampler *self, const PlenumSample *start, const PlenumSample *end,
                       double time)
{
    const PlenumLayout *layout = plenum_result_layout(self->result);
    double back = time < end->time ? (end->time - time) / (end->time - start->time) : 0;
    meter(self, end, time);
    PlenumSample *sample = plenum_sample_new(layout);
    memcpy(sample->values, end->values, layout->n_values * sizeof(float));
    memcpy(sample->status, end->status, layout->n_switches * sizeof(PlenumStatus));
    sample->time = time;
    sample->gas_moved = self->gas_moved;
    sample->linepack = end->linepack + back * (start->linepack - end->linepack);
    for (guint i = 0; i < layout->n_nodes; i++)
        sample->pressure[i] += (float)back * (start->pressure[i] - end->pressure[i]);
    for (guint i = 0; i < layout->n_points; i++)
        sample->profile[i] += (float)back * (start->profile[i] - end->profile[i]);
    for (guint arc = 0; arc < layout->n_arcs; arc++) {
        int index = layout->switch_index[arc];
        if (index < 0)
            continue;
        sample->mean_flow[index] =
            time > 0 ? (float)(self->metered[index] / (time - self->sampled)) : end->flow[arc];
        self->metered[index] = 0;
    }
    self->sampled = time;
    plenum_result_add_sample(self->result, sample);
}

static void add_events(PlenumResult *result, const PlenumSample *start, const PlenumSample *end)
{
    const PlenumLayout *layout = plenum_result_layout(result);
    for (guint arc = 0; arc < layout->n_arcs; arc++) {
        int i = layout->switch_index[arc];
        if (i >= 0 && (start == end || !plenum_status_equal(start->status[i], end->status[i])))
            plenum_result_add_event(result, &(PlenumEvent){start->time, arc, end->status[i]});
    }
}

PlenumResult *plenum_prediction_new(const Trace *trace, const PlenumScenario *scenario)
{
    const LinearNetwork *network = trace->model->network;
    guint n_arcs = network->task->input->network->arcs->len;
    g_autofree guint *points = g_new0(guint, n_arcs + 1);
    for (guint arc = 0; arc < n_arcs; arc++)
        points[arc] = MAX(network->first_branch[arc + 1] - network->first_branch[arc], 1) - 1;
    PlenumResult *result =
        plenum_result_new(plenum_case_copy_with(network->task->input, scenario), points);
    const PlenumLayout *layout = plenum_result_layout(result);
    g_autofree double *metered = g_new0(double, layout->n_switches + 1);
    Sampler sampler = {result, .metered = metered};

    g_autoptr(PlenumSample) start = sample_of_step(trace, layout, 0);
    add_sample(&sampler, start, start, 0);
    add_events(result, start, start);
    for (guint k = 1; k <= trace->model->grid.n_steps; k++) {
        PlenumSample *end = sample_of_step(trace, layout, k);
        while (sampler.sampled < scenario->horizon) {
            double time = plenum_result_count(result) * scenario->output_step;
            time = time > scenario->horizon * (1 - 1e-12) ? scenario->horizon : time;
            if (time > end->time)
                break;
            add_sample(&sampler, start, end, time);
        }
        meter(&sampler, end, end->time);
        add_events(result, start, end);
        plenum_sample_unref(start);
        start = end;
    }
    plenum_result_finish(result, PLENUM_OUTCOME_COMPLETE, NULL);
    return result;
}
