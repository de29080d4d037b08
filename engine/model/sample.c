/* The values of a run at one time, in one block of memory with a reference count. */
#include "model/channel.h"

#include <glib/gi18n-lib.h>

PLENUM_DEFINE_CHOICES(plenum_states, {"open", N_("open")}, {"holding", N_("holding")},
                      {"band", N_("within the flow band")}, {"closed", N_("closed")},
                      {"check_valve", N_("check valve shut")}, {"bypass", N_("bypass")},
                      {"capacity", N_("at capacity")}, {"power", N_("at the power limit")});

const char *plenum_status_key(PlenumStatus status)
{
    if (status.state == PLENUM_STATE_HOLDING)
        return plenum_choice_key(&plenum_quantities, status.holding);
    return plenum_choice_key(&plenum_states, status.state);
}

gboolean plenum_status_equal(PlenumStatus a, PlenumStatus b)
{
    return a.state == b.state && a.holding == b.holding && a.pushing == b.pushing;
}

PlenumSample *plenum_sample_new(const PlenumLayout *layout)
{
    PlenumSample *sample =
        g_atomic_rc_box_alloc0(sizeof(PlenumSample) + layout->n_values * sizeof(float) +
                               layout->n_switches * sizeof(PlenumStatus));
    sample->pressure = sample->values + plenum_channel_offset(layout, PLENUM_CHANNEL_PRESSURE);
    sample->flow = sample->values + plenum_channel_offset(layout, PLENUM_CHANNEL_FLOW);
    sample->inflow = sample->values + plenum_channel_offset(layout, PLENUM_CHANNEL_INFLOW);
    sample->mean_flow = sample->values + plenum_channel_offset(layout, PLENUM_CHANNEL_MEAN_FLOW);
    sample->profile = sample->values + plenum_channel_offset(layout, PLENUM_CHANNEL_PROFILE);
    sample->status = (PlenumStatus *)(sample->values + layout->n_values);
    return sample;
}

const PlenumSample *plenum_sample_ref(const PlenumSample *sample)
{
    return g_atomic_rc_box_acquire((PlenumSample *)sample);
}

void plenum_sample_unref(const PlenumSample *sample)
{
    g_atomic_rc_box_release((PlenumSample *)sample);
}
