/* The table of the types of arc: name, law, modes and check. The numbers that each type has are in
 * plenum_arc_fields. */
#include "model/check/check-private.h"

#include <glib/gi18n-lib.h>

#define NO_MODES 0
#define VALVE_MODES (1U << PLENUM_MODE_OPEN | 1U << PLENUM_MODE_CLOSED)
#define STATION_MODES (VALVE_MODES | 1U << PLENUM_MODE_TARGETS | 1U << PLENUM_MODE_BYPASS)

/* Key, label, stem of ids, law, modes, whether it lifts, and check; in the order of PlenumArcType.
 */
#define KINDS(ROW)                                                                                 \
    ROW("pipe", N_("Pipe"), "pipe", PIPE, NO_MODES, FALSE, plenum_check_pipe)                      \
    ROW("short_pipe", N_("Short pipe"), "link", PASSAGE, NO_MODES, FALSE, NULL)                    \
    ROW("valve", N_("Valve"), "valve", PASSAGE, VALVE_MODES, FALSE, NULL)                          \
    ROW("resistor", N_("Resistor"), "res", RESISTANCE, NO_MODES, FALSE, plenum_check_resistor)     \
    ROW("regulator", N_("Regulator"), "rg", TARGETS, STATION_MODES, FALSE, plenum_check_station)   \
    ROW("compressor", N_("Compressor"), "cs", TARGETS, STATION_MODES, TRUE, plenum_check_compressor)

#define NAMES(key, label, ...) {key, label},
PLENUM_DEFINE_CHOICES(plenum_arc_types, KINDS(NAMES));

#define TRAITS(key, label, stem, law, modes, lifts, check)                                         \
    {{stem, PLENUM_ARC_LAW_##law, modes, lifts}, check},
static const struct {
    PlenumArcKind kind;
    void (*check)(const PlenumSubject *subject, const PlenumArc *arc);
} kinds[] = {KINDS(TRAITS)};

const PlenumArcKind *plenum_arc_kind(PlenumArcType type)
{
    return type < G_N_ELEMENTS(kinds) ? &kinds[type].kind : NULL;
}

void plenum_check_by_type(const PlenumSubject *subject, const PlenumArc *arc)
{
    if (kinds[arc->type].check)
        kinds[arc->type].check(subject, arc);
}

gboolean plenum_arc_type_has_targets(PlenumArcType type)
{
    return plenum_arc_type_takes_mode(type, PLENUM_MODE_TARGETS);
}

gboolean plenum_arc_type_has_mode(PlenumArcType type)
{
    return plenum_arc_kind(type) && plenum_arc_kind(type)->modes;
}

gboolean plenum_arc_type_takes_mode(PlenumArcType type, PlenumMode mode)
{
    return plenum_arc_kind(type) && mode < plenum_modes.count &&
           plenum_arc_kind(type)->modes & 1U << mode;
}

PlenumMode plenum_arc_type_default_mode(PlenumArcType type)
{
    return plenum_arc_type_has_targets(type) ? PLENUM_MODE_TARGETS : PLENUM_MODE_OPEN;
}
