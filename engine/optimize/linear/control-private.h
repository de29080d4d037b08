/* A station's law in one step of the linear model. */
#pragma once

#include "optimize/linear/network-private.h"

/* Capacity and power compete as closing targets of the highest priority that nobody can move. */
enum {
    SLOT_CAPACITY = PLENUM_N_TARGETS,
    SLOT_POWER,
    N_SLOTS,
    NO_SLOT = N_SLOTS,
};

/* A linear function of the operating point. */
typedef struct {
    double by_p_in;
    double by_p_out;
    double by_flow;
    double constant;
} Plane;

typedef enum {
    FREEDOM_GIVEN, /* it takes the timeline's value */
    FREEDOM_HELD,  /* it keeps the value of the step before */
    FREEDOM_OPEN,  /* a plan may change it */
} Freedom;

typedef struct {
    PlenumMode mode;
    gboolean lifts;
    guint in_use; /* a bit per slot that competes; never that of q_min, which always pushes */
    Plane gap;    /* bar: p_in − p_out less the losses, zero when fully open */
    Plane measure[N_SLOTS];
    double given[N_SLOTS];
    Freedom freedom[N_SLOTS];
} Control;

Control plenum_control_make(const LinearNetwork *network, guint station, guint step);

PlenumTarget plenum_slot(gboolean lifts, guint slot);

/* Whether a higher value of this target lets more gas through. */
static inline gboolean plenum_target_opens_upwards(PlenumTarget target)
{
    return target.is_maximum == target.closes;
}

static inline gboolean plenum_control_uses(const Control *control, guint slot)
{
    return (control->in_use >> slot & 1) != 0;
}

static inline gboolean plenum_control_competes(const Control *control)
{
    return control->mode == PLENUM_MODE_TARGETS || control->mode == PLENUM_MODE_OPEN;
}

static inline double plenum_plane_at(const Plane *plane, PlenumOperatingPoint point)
{
    return plane->by_p_in * point.p_in + plane->by_p_out * point.p_out +
           plane->by_flow * point.flow + plane->constant;
}
