/* What a result holds at each output step. A channel is one quantity for all elements of a kind,
 * such as the pressure of every node. */
#pragma once

#include "model/result.h"

PLENUM_BEGIN_DECLS

/* Samples and stored runs hold them in this order, so a new one goes at the end. */
typedef enum {
    PLENUM_CHANNEL_PRESSURE,
    PLENUM_CHANNEL_FLOW,      /* at the arc's `from` end */
    PLENUM_CHANNEL_INFLOW,    /* negative for demand */
    PLENUM_CHANNEL_MEAN_FLOW, /* the mass moved since the last sample, over that time */
    PLENUM_CHANNEL_PROFILE,   /* the pressure inside pipes */
} PlenumChannel;
extern const PlenumChoices plenum_channels;

/* What has a value in a channel, and so what the functions below take for an index. */
typedef enum {
    PLENUM_SITE_NODE,
    PLENUM_SITE_ARC,
    PLENUM_SITE_BOUNDARY, /* a node that has timeline rows; by the node's index */
    PLENUM_SITE_ACTIVE,   /* a valve or station; by the arc's index */
    PLENUM_SITE_POINT,    /* inside a pipe; see PlenumLayout.first_point */
} PlenumSite;

PlenumSite plenum_channel_site(PlenumChannel channel);
gboolean plenum_channel_is_on_nodes(PlenumChannel channel);
PlenumDimension plenum_channel_dimension(PlenumChannel channel);

/* Where the channel begins in a sample's values. One past the last channel gives their end. */
guint plenum_channel_offset(const PlenumLayout *layout, PlenumChannel channel);

/* The element's place in a sample's values, for reading many samples. It is -1 if the channel has
 * no value for that element, or the index is -1. */
int plenum_channel_slot(const PlenumLayout *layout, PlenumChannel channel, int index);

/* The same by the id of a node or arc, which need not be interned. */
int plenum_channel_find_slot(PlenumResult *result, PlenumChannel channel, const char *element);

/* In the engine's unit. NAN where there is no slot, and in a run that was stored before the channel
 * existed. */
double plenum_channel_value(const PlenumLayout *layout, const PlenumSample *sample,
                            PlenumChannel channel, int index);

/* The slot of what a limit on this element bounds: a node's pressure or inflow, or an arc's flow.
 */
int plenum_limit_slot(PlenumResult *result, const char *element, PlenumLimitQuantity quantity);

/* Its value. A node without timeline rows has no slot, and an inflow of zero. */
static inline double plenum_limit_value(const PlenumSample *sample, int slot)
{
    return slot < 0 ? 0 : sample->values[slot];
}

PLENUM_END_DECLS
