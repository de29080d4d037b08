/* The laws of all arcs but pipes, each as a function F that is zero in a settled state. */
#pragma once

#include "model/result.h"
#include "physics/gas-law.h"
#include "physics/targets.h"

/* The terms that compete in F. Those below PLENUM_N_TARGETS are the targets. */
enum {
    TERM_SHUT = PLENUM_N_TARGETS,
    TERM_OPEN,
    TERM_REVERSED, /* a resistor's fixed loss against its direction */
    TERM_BAND,
    TERM_CAPACITY,
    TERM_POWER,
    N_TERMS,
};

/* A value with its derivatives. */
typedef struct {
    double value;
    double by_p_in;
    double by_p_out;
    double by_flow;
    guint name;
    double rank; /* what it competes with */
} Term;

/* Terms are ranked by how far they are from the level that F must take, those in kg/s times the
 * weight. No weight changes where F has that level, but Newton's method can circle between terms
 * when a kg/s counts as much as a bar. */
typedef struct {
    double level;
    double flow_weight; /* bar per kg/s */
} Ranking;

typedef struct {
    PlenumMode mode;
    double targets[PLENUM_N_TARGETS]; /* NAN where not in use */
} ElementSetting;

typedef struct {
    const PlenumArc *arc;
    const PlenumGasLaw *gas;
    PlenumArcLaw kind;
    gboolean lifts;
    double isentropic_exponent;
    double quadratic_loss; /* bar per (kg/s)², times the density */
    double fixed_loss;     /* bar */
    PlenumTarget targets[PLENUM_N_TARGETS];
    PlenumQuantity ranked[PLENUM_N_TARGETS]; /* the pressure targets, by rising priority */
    guint n_ranked;
} ElementLaw;

ElementLaw plenum_element_law(const PlenumArc *arc, const PlenumGas *gas, const PlenumGasLaw *law);

/* Whether F is the rate at which the flow changes, and not a constraint on it. */
static inline gboolean plenum_element_is_controlled(const ElementLaw *law,
                                                    const ElementSetting *setting)
{
    return law->kind == PLENUM_ARC_LAW_TARGETS &&
           (setting->mode == PLENUM_MODE_TARGETS || setting->mode == PLENUM_MODE_OPEN);
}

/* Whether the element is just an open or a closed valve. */
static inline gboolean plenum_element_is_plain(const ElementLaw *law, const ElementSetting *setting)
{
    return law->kind != PLENUM_ARC_LAW_RESISTANCE && !plenum_element_is_controlled(law, setting);
}

/* F of such an element. */
static inline Term plenum_element_plain_term(PlenumMode mode, PlenumOperatingPoint point)
{
    /* bar per kg/s: settles how a loop of open valves shares its flow. */
    const double resistance = 1e-6;
    if (mode == PLENUM_MODE_CLOSED)
        return (Term){-point.flow, 0, 0, -1, TERM_SHUT};
    return (Term){point.p_in - point.p_out - resistance * point.flow, 1, -1, -resistance,
                  TERM_OPEN};
}

/* The winning term. values, unless NULL, takes all N_TERMS, with NAN for those that take no part.
 */
Term plenum_element_evaluate(const ElementLaw *law, const ElementSetting *setting,
                             PlenumOperatingPoint point, Ranking ranking, double *values);

/* What it means that this term wins among these values. */
PlenumStatus plenum_element_status(const ElementLaw *law, const ElementSetting *setting,
                                   PlenumOperatingPoint point, const double *values, guint winner);
