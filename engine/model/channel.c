/* The table of channels, and the place of each in a sample's values. */
#include "model/channel.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* Key, label, site and dimension, in the order of PlenumChannel. */
#define CHANNELS(ROW)                                                                              \
    ROW("pressure", N_("Pressure"), NODE, PRESSURE)                                                \
    ROW("flow", N_("Flow"), ARC, FLOW)                                                             \
    ROW("inflow", N_("Inflow"), BOUNDARY, FLOW)                                                    \
    ROW("mean_flow", N_("Mean flow"), ACTIVE, FLOW)                                                \
    ROW("profile", N_("Pressure inside a pipe"), POINT, PRESSURE)

#define NAMES(key, label, site, dimension) {key, label},
PLENUM_DEFINE_CHOICES(plenum_channels, CHANNELS(NAMES));

#define TRAITS(key, label, site, dimension) {PLENUM_SITE_##site, PLENUM_DIMENSION_##dimension},
static const struct {
    PlenumSite site;
    PlenumDimension dimension;
} traits[] = {CHANNELS(TRAITS)};

PlenumSite plenum_channel_site(PlenumChannel channel)
{
    g_return_val_if_fail(channel < G_N_ELEMENTS(traits), PLENUM_SITE_NODE);
    return traits[channel].site;
}

PlenumDimension plenum_channel_dimension(PlenumChannel channel)
{
    g_return_val_if_fail(channel < G_N_ELEMENTS(traits), PLENUM_DIMENSION_NONE);
    return traits[channel].dimension;
}

guint plenum_channel_offset(const PlenumLayout *layout, PlenumChannel channel)
{
    g_return_val_if_fail(channel <= G_N_ELEMENTS(traits), 0);
    const guint counts[] = {[PLENUM_SITE_NODE] = layout->n_nodes,
                            [PLENUM_SITE_ARC] = layout->n_arcs,
                            [PLENUM_SITE_BOUNDARY] = layout->n_boundaries,
                            [PLENUM_SITE_ACTIVE] = layout->n_switches,
                            [PLENUM_SITE_POINT] = layout->n_points};
    guint offset = 0;
    for (guint before = 0; before < channel; before++)
        offset += counts[traits[before].site];
    return offset;
}

gboolean plenum_channel_is_on_nodes(PlenumChannel channel)
{
    PlenumSite site = plenum_channel_site(channel);
    return site == PLENUM_SITE_NODE || site == PLENUM_SITE_BOUNDARY;
}

int plenum_channel_slot(const PlenumLayout *layout, PlenumChannel channel, int index)
{
    PlenumSite site = plenum_channel_site(channel);
    guint n_indices = site == PLENUM_SITE_POINT             ? layout->n_points
                      : plenum_channel_is_on_nodes(channel) ? layout->n_nodes
                                                            : layout->n_arcs;
    g_return_val_if_fail(index < (int)n_indices, -1);
    if (index >= 0 && site == PLENUM_SITE_BOUNDARY)
        index = layout->boundary[index];
    else if (index >= 0 && site == PLENUM_SITE_ACTIVE)
        index = layout->switch_index[index];
    return index < 0 ? -1 : (int)plenum_channel_offset(layout, channel) + index;
}

int plenum_channel_find_slot(PlenumResult *result, PlenumChannel channel, const char *element)
{
    g_return_val_if_fail(plenum_channel_site(channel) != PLENUM_SITE_POINT, -1);
    const PlenumNetwork *network = plenum_result_input(result)->network;
    return plenum_channel_slot(plenum_result_layout(result), channel,
                               plenum_channel_is_on_nodes(channel)
                                   ? plenum_network_find_node(network, element)
                                   : plenum_network_find_arc(network, element));
}

double plenum_channel_value(const PlenumLayout *layout, const PlenumSample *sample,
                            PlenumChannel channel, int index)
{
    int slot = plenum_channel_slot(layout, channel, index);
    return slot < 0 ? NAN : sample->values[slot];
}

int plenum_limit_slot(PlenumResult *result, const char *element, PlenumLimitQuantity quantity)
{
    gboolean is_arc = plenum_network_find_arc(plenum_result_input(result)->network, element) >= 0;
    return plenum_channel_find_slot(result,
                                    is_arc                              ? PLENUM_CHANNEL_FLOW
                                    : quantity == PLENUM_LIMIT_PRESSURE ? PLENUM_CHANNEL_PRESSURE
                                                                        : PLENUM_CHANNEL_INFLOW,
                                    element);
}
