/* Tells the user which pressures and modes an import has chosen, and what they cannot deliver. */
#include "study/operating-plan-private.h"

#include <glib/gi18n-lib.h>
#include <math.h>

static void describe_holders(const PlenumOperatingPlan *plan, const PlenumCase *input,
                             GPtrArray *problems)
{
    const GArray *timeline = plenum_case_scenario(input, 0)->timeline;
    guint idle = 0;
    for (guint i = 0; i < timeline->len; i++) {
        const PlenumRow *row = &g_array_index(timeline, PlenumRow, i);
        if (row->quantity != PLENUM_QUANTITY_PRESSURE)
            continue;
        int node = plenum_network_find_node(input->network, row->element);
        PlenumNodeDuty duty = plan->duties->nodes[node];
        if (!isnan(duty.pressure))
            plenum_problems_add(problems, PLENUM_SEVERITY_NOTE, row->element, 0,
                                _("%s holds %.2f bar, as given."), row->element, row->value);
        else if (duty.is_entry)
            plenum_problems_add(problems, PLENUM_SEVERITY_NOTE, row->element, 0,
                                _("%s holds %.2f bar and balances its part of the network; it was "
                                  "nominated with %.2f kg/s."),
                                row->element, row->value, duty.inflow);
        else
            idle++;
    }
    if (idle)
        plenum_problems_add(problems, PLENUM_SEVERITY_NOTE, NULL, 0,
                            _("In each part that no entry reaches (%u), another node holds the "
                              "pressure."),
                            idle);
}

static void describe_modes(const PlenumCase *input, PlenumArcType type, GPtrArray *problems)
{
    const GArray *timeline = plenum_case_scenario(input, 0)->timeline;
    guint counts[PLENUM_MODE_BYPASS + 1] = {0}, total = 0;
    for (guint i = 0; i < timeline->len; i++) {
        const PlenumRow *row = &g_array_index(timeline, PlenumRow, i);
        int arc = plenum_network_find_arc(input->network, row->element);
        if (row->quantity == PLENUM_QUANTITY_MODE &&
            plenum_network_arc(input->network, arc)->type == type) {
            counts[row->mode]++;
            total++;
        }
    }
    if (total && type == PLENUM_ARC_VALVE)
        plenum_problems_add(problems, PLENUM_SEVERITY_NOTE, NULL, 0,
                            _("Valves: %u open, %u closed."), counts[PLENUM_MODE_OPEN],
                            counts[PLENUM_MODE_CLOSED]);
    else if (total)
        plenum_problems_add(
            problems, PLENUM_SEVERITY_NOTE, NULL, 0,
            type == PLENUM_ARC_REGULATOR
                ? _("Regulators: %u under targets from the pressure bounds, %u idle, %u "
                    "closed.")
                : _("Compressors: %u under targets from the pressure bounds, %u idle, %u "
                    "closed."),
            counts[PLENUM_MODE_TARGETS], counts[PLENUM_MODE_BYPASS] + counts[PLENUM_MODE_OPEN],
            counts[PLENUM_MODE_CLOSED]);
}

static void describe_shortfalls(const PlenumOperatingPlan *plan, PlenumVerdict verdict,
                                GPtrArray *problems)
{
    double departure = plenum_plan_departure(plan);
    if (isinf(verdict.cost))
        plenum_problems_add(problems, PLENUM_SEVERITY_WARNING, NULL, 0,
                            _("No steady state was found: edit the timeline before simulating."));
    guint undecided = 0;
    for (guint group = 0; group < plan->n_groups; group++)
        undecided += plan->decisions[group] == PLENUM_UNDECIDED;
    if (undecided)
        plenum_problems_add(
            problems, PLENUM_SEVERITY_WARNING, NULL, 0,
            _("Groups of decisions left out, since none of theirs was found to run: %u."),
            undecided);
    if (plan->load < 1)
        plenum_problems_add(problems, PLENUM_SEVERITY_WARNING, NULL, 0,
                            _("No way was found to carry the nomination: all flows were cut to "
                              "%.0f %%."),
                            100 * plan->load);
    if (departure > 0.01)
        plenum_problems_add(
            problems, PLENUM_SEVERITY_WARNING, NULL, 0,
            _("Entries and exits are %.2f kg/s out of balance, which the nodes that "
              "hold pressure make up."),
            departure);
    if (verdict.nodes_outside)
        plenum_problems_add(
            problems, PLENUM_SEVERITY_WARNING, NULL, 0,
            _("Nodes outside their pressure bounds at this operating point: %u of %u."),
            verdict.nodes_outside, plan->network->nodes->len);
    if (verdict.wrong_ways)
        plenum_problems_add(
            problems, PLENUM_SEVERITY_WARNING, NULL, 0,
            _("Arcs whose flow runs against their decision at this operating point: %u."),
            verdict.wrong_ways);
}

void plenum_plan_describe(const PlenumOperatingPlan *plan, const PlenumCase *input,
                          PlenumVerdict verdict, GPtrArray *problems)
{
    describe_holders(plan, input, problems);
    describe_modes(input, PLENUM_ARC_VALVE, problems);
    describe_modes(input, PLENUM_ARC_REGULATOR, problems);
    describe_modes(input, PLENUM_ARC_COMPRESSOR, problems);
    describe_shortfalls(plan, verdict, problems);
}
