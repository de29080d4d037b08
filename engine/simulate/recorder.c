#include "simulate/recorder-private.h"

#include "simulate/alarms-private.h"
#include "simulate/events-private.h"

#include <glib/gi18n-lib.h>
#include <math.h>

typedef struct {
    double first_linepack; /* NAN before the first state */
    double throughput;     /* kg/s in the state watched last */
    double kept_time;      /* of the last sample in the result */
    gboolean warned_of_range;
} Tally;

typedef struct {
    double kept_meter; /* kg, at the last sample in the result */
    SwitchWatch watch;
} Switch;

struct Recorder {
    const System *system;
    PlenumResult *result;
    const PlenumLayout *layout;
    Alarms *alarms;
    Switch *switches;
    guint *boundaries; /* their nodes */
    double *half_cell; /* per arc: kg per bar of content between its start and its first flow */
    double *pressure;  /* per point; scratch */
    double *pressure_slope;
    PlenumSample *now;    /* pressures and flows of the state watched last */
    PlenumSample *before; /* and of the one before it */
    Tally tally;
};

struct RecorderMemory {
    PlenumResultMark mark;
    GArray *alarms;
    Switch *switches;
    PlenumSample *now;
    Tally tally;
};

Recorder *plenum_recorder_new(const System *system, PlenumResult *result)
{
    const PlenumLayout *layout = plenum_result_layout(result);
    Recorder *self = g_new(Recorder, 1);
    *self = (Recorder){
        .system = system,
        .result = result,
        .layout = layout,
        .alarms = plenum_alarms_new(result),
        .switches = g_new0(Switch, layout->n_switches + 1),
        .boundaries = g_new(guint, layout->n_boundaries),
        .half_cell = g_new0(double, layout->n_arcs),
        .pressure = g_new(double, system->n_points),
        .pressure_slope = g_new(double, system->n_points),
        .now = plenum_sample_new(layout),
        .before = plenum_sample_new(layout),
        .tally = {.first_linepack = NAN},
    };
    for (guint node = 0; node < layout->n_nodes; node++)
        if (layout->boundary[node] >= 0)
            self->boundaries[layout->boundary[node]] = node;
    /* A staggered cell's flow is that at its middle; its first half fills on the way. */
    if (system->settings.scheme == PLENUM_SCHEME_STAGGERED)
        for (guint arc = 0; arc < layout->n_arcs; arc++)
            self->half_cell[arc] = system->links[arc].capacity / 2;
    return self;
}

void plenum_recorder_free(Recorder *recorder)
{
    if (!recorder)
        return;
    plenum_alarms_free(recorder->alarms);
    plenum_sample_unref(recorder->now);
    plenum_sample_unref(recorder->before);
    g_free(recorder->switches);
    g_free(recorder->boundaries);
    g_free(recorder->half_cell);
    g_free(recorder->pressure);
    g_free(recorder->pressure_slope);
    g_free(recorder);
}

static void warn_of_range(Recorder *self, guint node, double time)
{
    const PlenumCase *input = plenum_result_input(self->result);
    g_autofree char *when = plenum_time_format(time);
    g_autofree char *warning = g_strdup_printf(
        _("At %s the pressure at “%s” is above %g bar, the range of the %s formula for z."), when,
        plenum_network_node(input->network, node)->id, self->system->gas.valid_to,
        plenum_choice_label(&plenum_z_models, input->gas.z_model));
    plenum_result_add_warning(self->result, warning);
    self->tally.warned_of_range = TRUE;
}

static void watch_pressures(Recorder *self, const State *state)
{
    const PlenumGasLaw *gas = &self->system->gas;
    guint n_nodes = self->layout->n_nodes;
    plenum_gas_pressures(gas, n_nodes, state->y, self->pressure, self->pressure_slope);
#pragma omp simd
    for (gsize node = 0; node < n_nodes; node++)
        self->now->pressure[node] = (float)self->pressure[node];
    for (guint node = 0; node < n_nodes && !self->tally.warned_of_range; node++)
        if (self->pressure[node] > gas->valid_to + 0.05)
            warn_of_range(self, node, state->time);
}

static void watch_boundaries(Recorder *self, const State *state, const Conditions *conditions)
{
    double throughput = 0;
    for (guint i = 0; i < self->layout->n_boundaries; i++) {
        guint node = self->boundaries[i];
        double inflow = isnan(conditions->pressure[node]) ? conditions->inflow[node]
                                                          : state->y[self->system->feed_of[node]];
        self->now->inflow[i] = (float)inflow;
        throughput += fabs(inflow) / 2;
    }
    self->now->gas_moved = self->before->gas_moved + (state->time - self->before->time) *
                                                         (throughput + self->tally.throughput) / 2;
    self->tally.throughput = throughput;
}

static void watch_arcs(Recorder *self, const State *state, const Conditions *conditions)
{
    const System *system = self->system;
    float *flows = self->now->flow;
    for (guint arc = 0; arc < self->layout->n_arcs; arc++)
        flows[arc] = (float)(state->y[plenum_system_flow_of(system, arc)] +
                             self->half_cell[arc] * state->yp[system->links[arc].from]);

    for (guint i = 0, index = 0; i < system->n_elements; i++) {
        const Element *element = &system->elements[i];
        if (element->meter < 0)
            continue;
        const ElementSetting *setting = &conditions->settings[element->arc];
        Ends ends = system->ends[system->n_cells + i];
        PlenumOperatingPoint point = {self->pressure[ends.left], self->pressure[ends.right],
                                      state->y[system->n_points + system->n_cells + i]};
        SwitchWatch *watch = &self->switches[index].watch;
        plenum_switch_watch(watch, element, setting, state->time, point, self->result);
        self->now->status[index++] = watch->present.status;
        /* The interpolation between two steps can undershoot where a check valve shuts. */
        if (setting->mode == PLENUM_MODE_CLOSED ||
            (point.flow < 0 && plenum_element_is_controlled(&element->law, setting)))
            flows[element->arc] = 0;
    }
}

void plenum_recorder_watch(Recorder *recorder, const State *state, const Conditions *conditions)
{
    gboolean is_first = isnan(recorder->tally.first_linepack);
    if (is_first)
        recorder->tally.first_linepack = plenum_system_linepack(recorder->system, state->y);
    PlenumSample *spare = recorder->before;
    recorder->before = recorder->now;
    recorder->now = spare;

    recorder->now->time = state->time;
    watch_pressures(recorder, state);
    watch_boundaries(recorder, state, conditions);
    watch_arcs(recorder, state, conditions);
    plenum_alarms_watch(recorder->alarms, is_first ? recorder->now : recorder->before,
                        recorder->now);
}

static PlenumSample *copy_sample(const PlenumLayout *layout, const PlenumSample *sample)
{
    PlenumSample *copy = plenum_sample_new(layout);
    memcpy(copy->values, sample->values, layout->n_values * sizeof(float));
    memcpy(copy->status, sample->status, layout->n_switches * sizeof(PlenumStatus));
    copy->time = sample->time;
    copy->gas_moved = sample->gas_moved;
    return copy;
}

PlenumSample *plenum_recorder_describe(Recorder *recorder, const State *state)
{
    const System *system = recorder->system;
    const PlenumLayout *layout = recorder->layout;
    PlenumSample *sample = copy_sample(layout, recorder->now);
    sample->linepack = plenum_system_linepack(system, state->y);
    sample->mass_error =
        sample->linepack - recorder->tally.first_linepack - state->y[system->first_meter];
    plenum_gas_pressures(&system->gas, layout->n_points, state->y + layout->n_nodes,
                         recorder->pressure, recorder->pressure_slope);
    for (guint i = 0; i < layout->n_points; i++)
        sample->profile[i] = (float)recorder->pressure[i];

    double span = state->time - recorder->tally.kept_time;
    for (guint i = 0; i < layout->n_switches; i++) {
        const Switch *own = &recorder->switches[i];
        double moved = state->y[system->first_meter + 1 + i] - own->kept_meter;
        sample->mean_flow[i] =
            span > 0 ? (float)(moved / span) : sample->flow[own->watch.present.arc];
    }
    return sample;
}

const PlenumSample *plenum_recorder_keep(Recorder *recorder, const State *state)
{
    const PlenumSample *sample = plenum_recorder_describe(recorder, state);
    recorder->tally.kept_time = state->time;
    for (guint i = 0; i < recorder->layout->n_switches; i++) {
        recorder->switches[i].kept_meter = state->y[recorder->system->first_meter + 1 + i];
        plenum_switch_report(&recorder->switches[i].watch, recorder->result);
    }
    plenum_result_add_sample(recorder->result, sample);
    return sample;
}

RecorderMemory *plenum_recorder_save(const Recorder *recorder)
{
    RecorderMemory *memory = g_new(RecorderMemory, 1);
    *memory = (RecorderMemory){
        plenum_result_mark(recorder->result), plenum_alarms_save(recorder->alarms),
        g_memdup2(recorder->switches, (recorder->layout->n_switches + 1) * sizeof(Switch)),
        copy_sample(recorder->layout, recorder->now), recorder->tally};
    return memory;
}

void plenum_recorder_memory_free(RecorderMemory *memory)
{
    g_array_unref(memory->alarms);
    g_free(memory->switches);
    plenum_sample_unref(memory->now);
    g_free(memory);
}

void plenum_recorder_restore(Recorder *recorder, const RecorderMemory *memory,
                             PlenumResult *earlier)
{
    plenum_result_inherit(recorder->result, earlier, memory->mark);
    plenum_alarms_restore(recorder->alarms, memory->alarms);
    memcpy(recorder->switches, memory->switches, recorder->layout->n_switches * sizeof(Switch));
    plenum_sample_unref(recorder->now);
    recorder->now = copy_sample(recorder->layout, memory->now);
    recorder->tally = memory->tally;
}
