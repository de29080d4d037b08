/* Checks the pressures, flows and modes that a scenario starts from. */
#include "model/check/check-private.h"

#include <glib/gi18n-lib.h>

static PlenumSubject subject_of(const PlenumScenario *scenario, const char *element,
                                GPtrArray *problems)
{
    return (PlenumSubject){problems, scenario, _("start value of"), element, scenario->line};
}

static void check_once(const PlenumSubject *subject, GHashTable *seen)
{
    if (!g_hash_table_add(seen, (gpointer)subject->element))
        plenum_subject_refuse(subject, _("it is given twice"));
}

static void check_pressures(const PlenumNetwork *network, const PlenumScenario *scenario,
                            gboolean is_state, GPtrArray *problems)
{
    const GArray *values =
        is_state ? scenario->initial.state_pressures : scenario->initial.pressures;
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < values->len; i++) {
        const PlenumStartValue *start = &g_array_index(values, PlenumStartValue, i);
        PlenumSubject subject = subject_of(scenario, start->element, problems);
        int arc = is_state ? plenum_network_find_arc(network, start->element) : -1;
        plenum_check_value(&subject, "pressure", PLENUM_RANGE_POSITIVE, start->value);
        if (plenum_network_find_node(network, start->element) >= 0)
            check_once(&subject, seen);
        else if (arc < 0 || plenum_network_arc(network, arc)->type != PLENUM_ARC_PIPE)
            plenum_subject_refuse(&subject, _("the network has no such node"));
        else if (!(start->position >= 0 && start->position <= 1))
            plenum_subject_refuse(&subject, _("a position lies between 0 and 1, but this is %g"),
                                  start->position);
    }
    for (guint i = 0; is_state && values->len && i < network->nodes->len; i++) {
        PlenumSubject subject = subject_of(scenario, plenum_network_node(network, i)->id, problems);
        if (!g_hash_table_contains(seen, subject.element))
            plenum_subject_refuse(&subject, _("the start state has no pressure for this node"));
    }
}

static void check_flows(const PlenumNetwork *network, const PlenumScenario *scenario,
                        GPtrArray *problems)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < scenario->initial.state_flows->len; i++) {
        const PlenumStartValue *start =
            &g_array_index(scenario->initial.state_flows, PlenumStartValue, i);
        PlenumSubject subject = subject_of(scenario, start->element, problems);
        plenum_check_value(&subject, "flow", PLENUM_RANGE_ANY, start->value);
        check_once(&subject, seen);
        if (plenum_network_find_arc(network, start->element) < 0)
            plenum_subject_refuse(&subject, _("the network has no such arc"));
    }
}

static void check_modes(const PlenumNetwork *network, const PlenumScenario *scenario,
                        GPtrArray *problems)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < scenario->initial.modes->len; i++) {
        const PlenumStartMode *start = &g_array_index(scenario->initial.modes, PlenumStartMode, i);
        PlenumSubject subject = subject_of(scenario, start->arc, problems);
        check_once(&subject, seen);
        if (!plenum_network_accepts(network, start->arc, PLENUM_QUANTITY_MODE)) {
            plenum_subject_refuse(&subject,
                                  _("the network has no such valve, regulator or compressor"));
            continue;
        }
        int arc = plenum_network_find_arc(network, start->arc);
        plenum_check_mode(&subject, plenum_network_arc(network, arc)->type, start->mode);
    }
}

void plenum_check_initial(const PlenumNetwork *network, const PlenumScenario *scenario,
                          GPtrArray *problems)
{
    check_pressures(network, scenario, FALSE, problems);
    check_pressures(network, scenario, TRUE, problems);
    check_flows(network, scenario, problems);
    check_modes(network, scenario, problems);
}
