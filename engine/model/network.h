/* Nodes and arcs. Every element id in the model is interned (g_intern_string): records copy by
 * assignment, own no id, and equal ids are equal pointers. */
#pragma once

#include "model/field.h"
#include "model/quantity.h"

PLENUM_BEGIN_DECLS

typedef struct {
    double x;
    double y; /* upwards, as on a map */
} PlenumPoint;

typedef struct {
    const char *id;
    double x; /* NAN until placed */
    double y;
    double height;       /* m */
    double pressure_min; /* bar, or NAN */
    double pressure_max;
    guint line; /* in the file that it was read from, or 0 */
} PlenumNode;
extern const PlenumFields plenum_node_fields;

/* The table in arc-kinds.c has a row for each. */
typedef enum {
    PLENUM_ARC_PIPE,
    PLENUM_ARC_SHORT_PIPE,
    PLENUM_ARC_VALVE,
    PLENUM_ARC_RESISTOR,
    PLENUM_ARC_REGULATOR,
    PLENUM_ARC_COMPRESSOR,
} PlenumArcType;
extern const PlenumChoices plenum_arc_types;

typedef struct {
    double low; /* both NAN if not given */
    double high;
} PlenumInterval;

/* plenum_arc_fields says which numbers apply to which type; the others are ignored. */
typedef struct {
    const char *id;
    const char *from;
    const char *to;
    PlenumArcType type;
    double length;             /* m */
    double diameter;           /* m */
    double roughness;          /* m */
    double friction_factor;    /* Darcy; wins over the roughness */
    double loss_coefficient;   /* of a pipe's fittings; adds to λL/D */
    double drag_factor;        /* with the diameter; on a station, the sum of inlet and outlet */
    double pressure_loss;      /* bar, in the direction of flow; on a station, likewise the sum */
    double kv;                 /* m³/h of water at 1 bar, fully open */
    double capacity;           /* kg/s */
    double power_max;          /* kW at the shaft */
    double efficiency;         /* isentropic */
    gboolean no_remote_access; /* the optimizer leaves its targets alone */
    PlenumInterval target_ranges[PLENUM_N_TARGETS];
    GArray *bends; /* PlenumPoint, or NULL; shared by copies, so replace it and never edit it */
    guint line;
} PlenumArc;
extern const PlenumFields plenum_arc_fields;

/* Records may be edited in place. After changing an id or the order, or after removing from the
 * arrays, call plenum_network_reindex(). */
typedef struct {
    GArray *nodes; /* PlenumNode */
    GArray *arcs;  /* PlenumArc */
    GHashTable *index;
} PlenumNetwork;

PlenumNetwork *plenum_network_new(void);
PlenumNetwork *plenum_network_copy(const PlenumNetwork *network);
void plenum_network_free(PlenumNetwork *network);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PlenumNetwork, plenum_network_free)

/* These check nothing (see check.h). The record is valid until the next addition. */
PlenumNode *plenum_network_add_node(PlenumNetwork *network, const char *id);
PlenumArc *plenum_network_add_arc(PlenumNetwork *network, const char *id, PlenumArcType type,
                                  const char *from, const char *to);
void plenum_network_reindex(PlenumNetwork *network);

/* An index, or -1. The id need not be interned. */
int plenum_network_find_node(const PlenumNetwork *network, const char *id);
int plenum_network_find_arc(const PlenumNetwork *network, const char *id);

static inline PlenumNode *plenum_network_node(const PlenumNetwork *network, guint index)
{
    return &g_array_index(network->nodes, PlenumNode, index);
}

static inline PlenumArc *plenum_network_arc(const PlenumNetwork *network, guint index)
{
    return &g_array_index(network->arcs, PlenumArc, index);
}

/* How an arc ties its flow to the pressures at its ends. */
typedef enum {
    PLENUM_ARC_LAW_PIPE,    /* friction and storage along its length */
    PLENUM_ARC_LAW_PASSAGE, /* equal pressures while it is open, and no flow while it is closed */
    PLENUM_ARC_LAW_RESISTANCE, /* a pressure loss without storage */
    PLENUM_ARC_LAW_TARGETS,    /* competing targets decide the flow */
} PlenumArcLaw;

/* What all arcs of one type have in common. Only the library makes these. */
typedef struct {
    const char *stem; /* of the ids that are made up for it */
    PlenumArcLaw law;
    guint modes;    /* a bit for each PlenumMode that it can be given */
    gboolean lifts; /* it raises the pressure */
} PlenumArcKind;

/* NULL for a number that names no type. The checks refuse such an arc. */
const PlenumArcKind *plenum_arc_kind(PlenumArcType type);
gboolean plenum_arc_type_takes_mode(PlenumArcType type, PlenumMode mode);

/* Regulators and compressors. */
gboolean plenum_arc_type_has_targets(PlenumArcType type);

/* Those, and valves. */
gboolean plenum_arc_type_has_mode(PlenumArcType type);
PlenumMode plenum_arc_type_default_mode(PlenumArcType type);

/* Whether a timeline may set this quantity on this element. */
gboolean plenum_network_accepts(const PlenumNetwork *network, const char *id,
                                PlenumQuantity quantity);

PLENUM_END_DECLS
