/* The GasLib reader. Each of its files adds to one draft. */
#pragma once

#include "formats/import/gaslib/xml-private.h"
#include "study/operating-point-private.h"

typedef enum {
    GASLIB_GAS_TEMPERATURE,
    GASLIB_GAS_CALORIFIC_VALUE,
    GASLIB_GAS_NORM_DENSITY,
    GASLIB_GAS_MOLAR_MASS,
    GASLIB_GAS_CRITICAL_PRESSURE,
    GASLIB_GAS_CRITICAL_TEMPERATURE,
    GASLIB_N_GAS_PROPERTIES,
} GaslibGasProperty;

typedef struct {
    gboolean is_entry;
    double flow;                         /* normal m³/s, positive at exits too */
    double power;                        /* kW; if not NAN, it stands for the flow */
    double gas[GASLIB_N_GAS_PROPERTIES]; /* NAN where not given */
} GaslibNode;

typedef struct {
    PlenumCase *input;
    GArray *nodes; /* GaslibNode, in the network's order */
    GArray *arcs;  /* PlenumArcDuty, likewise */
    GArray *rules; /* PlenumSwitchRule */
    GPtrArray *problems;
} GaslibDraft;

void plenum_gaslib_read_network(GaslibDraft *draft, GaslibFile *file);
void plenum_gaslib_read_nomination(GaslibDraft *draft, GaslibFile *file);
void plenum_gaslib_read_decisions(GaslibDraft *draft, GaslibFile *file);
void plenum_gaslib_read_drives(GaslibDraft *draft, GaslibFile *file);

/* The PlenumArcType that an element of this name becomes, or -1. */
int plenum_gaslib_arc_type(const xmlNode *element);

/* Takes over the gas properties that the element gives. */
void plenum_gaslib_read_gas(GaslibFile *file, const xmlNode *element, GaslibNode *node);

/* Gives the case the mean of the entries' gases, and returns the nodes' flows in kg/s. */
PlenumNodeDuty *plenum_gaslib_mix_gas(GaslibDraft *draft, GError **error);

/* The index of the arc that the element's id names. A warning and -1 if there is none of the type:
 * GasLib-4197 itself names such arcs. */
int plenum_gaslib_find_arc(const GaslibDraft *draft, GaslibFile *file, const xmlNode *element,
                           PlenumArcType type);
