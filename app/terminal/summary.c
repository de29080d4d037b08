#include "summary.h"

#include "physics/explain.h"
#include "style.h"

#include <glib/gi18n.h>
#include <math.h>

#define LONGEST_LIST 20

typedef struct {
    double pressure;
    guint node;
    double time;
} Extreme;

static const char *node_id(PlenumResult *result, guint node)
{
    return plenum_network_node(plenum_result_input(result)->network, node)->id;
}

static const char *arc_id(PlenumResult *result, guint arc)
{
    return plenum_network_arc(plenum_result_input(result)->network, arc)->id;
}

static const PlenumSample *last_sample(PlenumResult *result)
{
    return plenum_result_sample(result, plenum_result_count(result) - 1);
}

static void print_rest(guint count)
{
    if (count > LONGEST_LIST)
        g_print(_("  … and %u more\n"), count - LONGEST_LIST);
}

static void print_extreme(PlenumResult *result, const PlenumUnits *units, const char *label,
                          Extreme extreme)
{
    g_autofree char *pressure =
        plenum_units_format(units, PLENUM_DIMENSION_PRESSURE, extreme.pressure);
    g_autofree char *time = plenum_time_format(extreme.time);
    g_print(_("%-18s%s at %s, %s\n"), label, pressure, node_id(result, extreme.node), time);
}

static void print_pressures(PlenumResult *result, const PlenumUnits *units)
{
    Extreme lowest = {INFINITY}, highest = {-INFINITY};
    guint n_nodes = plenum_result_layout(result)->n_nodes;
    for (guint i = 0; i < plenum_result_count(result); i++) {
        const PlenumSample *sample = plenum_result_sample(result, i);
        for (guint node = 0; node < n_nodes; node++) {
            Extreme here = {sample->pressure[node], node, sample->time};
            if (here.pressure < lowest.pressure)
                lowest = here;
            if (here.pressure > highest.pressure)
                highest = here;
        }
    }
    print_extreme(result, units, _("Lowest pressure"), lowest);
    print_extreme(result, units, _("Highest pressure"), highest);
}

static void print_supply(PlenumResult *result, const PlenumUnits *units)
{
    const PlenumSample *sample = last_sample(result);
    double supply = 0, demand = 0;
    for (guint i = 0; i < plenum_result_layout(result)->n_boundaries; i++) {
        supply += MAX(sample->inflow[i], 0);
        demand += MAX(-sample->inflow[i], 0);
    }
    g_autofree char *in = plenum_units_format(units, PLENUM_DIMENSION_FLOW, supply);
    g_autofree char *out = plenum_units_format(units, PLENUM_DIMENSION_FLOW, demand);
    g_print(_("%-18s%s in, %s out\n"), _("Flow"), in, out);
    g_print("%-18s%.0f kg\n", _("Linepack"), sample->linepack);
}

static void print_mass_balance(PlenumResult *result)
{
    const PlenumSample *last = last_sample(result);
    g_print(_("%-18s%.0f kg at the start, %.0f kg at the end\n"), _("Linepack"),
            plenum_result_sample(result, 0)->linepack, last->linepack);
    g_print("%-18s%.0f kg\n", _("Gas moved"), last->gas_moved);
    g_print(_("%-18soff by %.2g kg"), _("Mass balance"), fabs(last->mass_error));
    if (last->gas_moved >= 1)
        g_print(_(", %.1e of the gas moved"), fabs(last->mass_error) / last->gas_moved);
    g_print("\n");
}

char *summary_describe_status(PlenumStatus status)
{
    GString *text = g_string_new(plenum_choice_label(&plenum_states, status.state));
    if (status.state == PLENUM_STATE_HOLDING)
        g_string_append_printf(text, " %s", plenum_status_key(status));
    /* q_min also stands for the wish to open, which is no news. */
    if (status.pushing != PLENUM_QUANTITY_NONE && status.pushing != PLENUM_QUANTITY_Q_MIN &&
        status.pushing != status.holding)
        g_string_append_printf(text, _(", pushed by %s"),
                               plenum_choice_key(&plenum_quantities, status.pushing));
    return g_string_free(text, FALSE);
}

static void print_changes(PlenumResult *result)
{
    g_autoptr(GArray) events = plenum_result_dup_events(result);
    g_autofree gboolean *has_started = g_new0(gboolean, plenum_result_layout(result)->n_arcs + 1);
    guint count = 0;
    for (guint i = 0; i < events->len; i++) {
        const PlenumEvent *event = &g_array_index(events, PlenumEvent, i);
        gboolean is_change = has_started[event->arc];
        has_started[event->arc] = TRUE;
        if (!is_change || ++count > LONGEST_LIST)
            continue;
        if (count == 1)
            g_print("\n%s\n", _("Changes of state"));
        g_autofree char *time = plenum_time_format(event->time);
        g_autofree char *status = summary_describe_status(event->status);
        g_print("  %-12s%s: %s\n", time, arc_id(result, event->arc), status);
    }
    print_rest(count);
}

/* Valves only do as they are told, so stations come first where the list is cut short. */
static void print_states(PlenumResult *result, const PlenumUnits *units)
{
    const PlenumNetwork *network = plenum_result_input(result)->network;
    const PlenumLayout *layout = plenum_result_layout(result);
    const PlenumSample *sample = last_sample(result);
    g_autofree char *time = plenum_time_format(sample->time);
    if (layout->n_switches)
        g_print(_("\nStates at %s\n"), time);

    guint count = 0;
    for (int wants_stations = TRUE; wants_stations >= FALSE; wants_stations--) {
        for (guint arc = 0; arc < layout->n_arcs; arc++) {
            PlenumArcType type = plenum_network_arc(network, arc)->type;
            if (layout->switch_index[arc] < 0 ||
                plenum_arc_type_has_targets(type) != wants_stations || ++count > LONGEST_LIST)
                continue;
            g_autofree char *text = plenum_explain(result, sample, arc, units);
            g_print("  %s: %s\n", arc_id(result, arc), text);
        }
    }
    print_rest(count);
}

static void print_alarms(PlenumResult *result, const PlenumUnits *units)
{
    g_autoptr(GArray) alarms = plenum_result_dup_alarms(result);
    if (alarms->len)
        g_print(_("\nAlarms: %u\n"), alarms->len);
    else
        g_print("\n%s\n", _("No alarms."));
    for (guint i = 0; i < MIN(alarms->len, LONGEST_LIST); i++) {
        g_autofree char *text =
            plenum_alarm_describe(&g_array_index(alarms, PlenumAlarm, i), units);
        g_print("  ");
        style_print_line(STYLE_ALARM, text);
    }
    print_rest(alarms->len);
}

void summary_print(PlenumResult *result, const PlenumUnits *units)
{
    const PlenumCase *input = plenum_result_input(result);
    const PlenumScenario *scenario = plenum_case_scenario(input, 0);
    gboolean is_start_alone = plenum_result_count(result) == 1;
    g_autofree char *reached = plenum_time_format(last_sample(result)->time);
    g_autofree char *horizon = plenum_time_format(scenario->horizon);

    if (input->name && *input->name)
        g_print("%s\n", input->name);
    if (is_start_alone)
        g_print(_("Scenario “%s”: the start state\n\n"), scenario->name);
    else
        g_print(_("Scenario “%s”: simulated %s of %s\n\n"), scenario->name, reached, horizon);
    print_pressures(result, units);
    if (is_start_alone)
        print_supply(result, units);
    else
        print_mass_balance(result);
    print_changes(result);
    print_states(result, units);
    print_alarms(result, units);
}
