#include "simulate/recorder-private.h"

#include "simulate/alarms-private.h"
#include "simulate/events-private.h"

#include <glib/gi18n-lib.h>
#include <math.h>

struct Recorder {
    const System *system;
    PlenumResult *result;
    const PlenumLayout *layout;
    Alarms *alarms;
    SwitchWatch *switches;
    PlenumSample *now;     /* pressures and flows of the state watched last */
    double first_linepack; /* NAN before the first state */
    double throughput;     /* kg/s in that state */
    double kept_time;      /* of the last sample in the result */
    double *kept_meters;   /* kg per switch, then */
    gboolean warned_of_range;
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
        .switches = g_new0(SwitchWatch, layout->n_switches),
        .now = plenum_sample_new(layout),
        .first_linepack = NAN,
        .kept_meters = g_new0(double, layout->n_switches),
    };
    return self;
}

void plenum_recorder_free(Recorder *recorder)
{
    if (!recorder)
        return;
    plenum_alarms_free(recorder->alarms);
    plenum_sample_unref(recorder->now);
    g_free(recorder->switches);
    g_free(recorder->kept_meters);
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
    self->warned_of_range = TRUE;
}

static void watch_nodes(Recorder *self, const State *state, const Conditions *conditions)
{
    const System *system = self->system;
    double throughput = 0;
    for (guint node = 0; node < self->layout->n_nodes; node++) {
        self->now->pressure[node] = (float)plenum_system_pressure(system, state->y, node);
        if (!self->warned_of_range && self->now->pressure[node] > system->gas.valid_to + 0.05)
            warn_of_range(self, node, state->time);
        if (self->layout->boundary[node] < 0)
            continue;
        double inflow = isnan(conditions->pressure[node]) ? conditions->inflow[node]
                                                          : state->y[system->feed_of[node]];
        self->now->inflow[self->layout->boundary[node]] = (float)inflow;
        throughput += fabs(inflow) / 2;
    }
    self->now->gas_moved += (state->time - self->now->time) * (throughput + self->throughput) / 2;
    self->throughput = throughput;
}

void plenum_recorder_watch(Recorder *recorder, const State *state, const Conditions *conditions)
{
    const System *system = recorder->system;
    PlenumSample *now = recorder->now;
    if (isnan(recorder->first_linepack))
        recorder->first_linepack = plenum_system_linepack(system, state->y);
    watch_nodes(recorder, state, conditions);
    now->time = state->time;

    for (guint arc = 0; arc < recorder->layout->n_arcs; arc++) {
        double flow = plenum_system_flow(system, state->y, state->yp, arc);
        int index = recorder->layout->switch_index[arc];
        if (index >= 0) {
            const ElementSetting *setting = &conditions->settings[arc];
            plenum_switch_watch(&recorder->switches[index], system, arc, state, setting,
                                recorder->result);
            now->status[index] = recorder->switches[index].present.status;
            /* The interpolation between two steps can undershoot where a check valve shuts. */
            if (plenum_element_is_controlled(&system->links[arc].law, setting))
                flow = MAX(flow, 0);
            else if (setting->mode == PLENUM_MODE_CLOSED)
                flow = 0;
        }
        now->flow[arc] = (float)flow;
    }
    plenum_alarms_watch(recorder->alarms, now);
}

PlenumSample *plenum_recorder_describe(const Recorder *recorder, const State *state)
{
    const System *system = recorder->system;
    const PlenumLayout *layout = recorder->layout;
    PlenumSample *sample = plenum_sample_new(layout);
    memcpy(sample->values, recorder->now->values, layout->n_values * sizeof(float));
    memcpy(sample->status, recorder->now->status, layout->n_switches * sizeof(PlenumStatus));
    sample->time = state->time;
    sample->gas_moved = recorder->now->gas_moved;
    sample->linepack = plenum_system_linepack(system, state->y);
    sample->mass_error =
        sample->linepack - recorder->first_linepack - state->y[system->first_meter];
    for (guint i = 0; i < layout->n_points; i++)
        sample->profile[i] = (float)plenum_system_pressure(system, state->y, layout->n_nodes + i);

    double span = state->time - recorder->kept_time;
    for (guint arc = 0; arc < layout->n_arcs; arc++) {
        int index = layout->switch_index[arc];
        if (index >= 0)
            sample->mean_flow[index] =
                span > 0
                    ? (float)((state->y[system->links[arc].meter] - recorder->kept_meters[index]) /
                              span)
                    : sample->flow[arc];
    }
    return sample;
}

const PlenumSample *plenum_recorder_keep(Recorder *recorder, const State *state)
{
    const PlenumSample *sample = plenum_recorder_describe(recorder, state);
    recorder->kept_time = state->time;
    for (guint i = 0; i < recorder->layout->n_switches; i++) {
        recorder->kept_meters[i] = state->y[recorder->system->first_meter + 1 + i];
        plenum_switch_report(&recorder->switches[i], recorder->result);
    }
    plenum_result_add_sample(recorder->result, sample);
    return sample;
}
