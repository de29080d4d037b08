#include "board.h"

#include "model/channel.h"
#include "summary.h"

#include <glib/gi18n.h>
#include <math.h>

static void add_once(GPtrArray *ids, GHashTable *seen, const char *id)
{
    if (g_hash_table_add(seen, (gpointer)id))
        g_ptr_array_add(ids, (gpointer)id);
}

GPtrArray *board_list_elements(PlenumResult *result)
{
    const PlenumCase *input = plenum_result_input(result);
    const PlenumNetwork *network = input->network;
    const PlenumScenario *scenario = plenum_case_scenario(input, 0);
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    GPtrArray *ids = g_ptr_array_new();
    for (guint i = 0; i < scenario->limits->len; i++)
        add_once(ids, seen, g_array_index(scenario->limits, PlenumLimit, i).element);
    for (guint i = 0; i < network->arcs->len; i++)
        if (plenum_arc_type_has_mode(plenum_network_arc(network, i)->type))
            add_once(ids, seen, plenum_network_arc(network, i)->id);
    for (guint i = 0; i < network->nodes->len; i++)
        add_once(ids, seen, plenum_network_node(network, i)->id);
    return ids;
}

gboolean board_alarm_stands(const PlenumAlarm *alarm, double time)
{
    return alarm->from <= time && time <= alarm->to;
}

/* Of a fixed width, so that the columns stand still while the values move. */
static char *format_value(const PlenumUnits *units, PlenumDimension dimension, double value)
{
    if (isnan(value))
        return g_strdup("");
    int decimals =
        dimension == PLENUM_DIMENSION_PRESSURE && units->pressure == PLENUM_PRESSURE_MPA ? 3 : 2;
    double shown = plenum_units_to_user(units, dimension, value);
    return g_strdup_printf("%9.*f", decimals, fabs(shown) < 0.5 * pow(10, -decimals) ? 0 : shown);
}

typedef struct {
    double pressure, outlet, flow;
    const PlenumStatus *status;
} Reading;

static Reading read_element(PlenumResult *result, const PlenumSample *sample, int node, int arc)
{
    const PlenumLayout *layout = plenum_result_layout(result);
    if (node >= 0)
        return (Reading){plenum_channel_value(layout, sample, PLENUM_CHANNEL_PRESSURE, node), NAN,
                         plenum_channel_value(layout, sample, PLENUM_CHANNEL_INFLOW, node)};
    return (Reading){plenum_result_pressure_along(result, sample, arc, 0),
                     plenum_result_pressure_along(result, sample, arc, 1),
                     plenum_channel_value(layout, sample, PLENUM_CHANNEL_FLOW, arc),
                     layout->switch_index[arc] >= 0 ? &sample->status[layout->switch_index[arc]]
                                                    : NULL};
}

static void add_row(Grid *grid, const char *id, Reading reading, const PlenumAlarm *alarm,
                    const PlenumUnits *units)
{
    g_autofree char *pressure = format_value(units, PLENUM_DIMENSION_PRESSURE, reading.pressure);
    g_autofree char *outlet = format_value(units, PLENUM_DIMENSION_PRESSURE, reading.outlet);
    g_autofree char *flow = format_value(units, PLENUM_DIMENSION_FLOW, reading.flow);
    g_autofree char *status =
        reading.status ? summary_describe_status(*reading.status) : g_strdup("");
    g_autofree char *state = g_strconcat(!alarm              ? ""
                                         : alarm->is_maximum ? _("TOO HIGH")
                                                             : _("TOO LOW"),
                                         alarm && *status ? ", " : "", status, NULL);
    grid_add(grid, alarm ? STYLE_ALARM : STYLE_PLAIN, id, pressure, outlet, flow, state);
}

static char *heading(const char *text)
{
    return g_strdup_printf("%*s%s", (int)(9 - MIN(9, style_text_width(text))), "", text);
}

static void add_headings(Grid *grid, const PlenumUnits *units)
{
    g_autofree char *pressure = heading(_("Pressure"));
    g_autofree char *outlet = heading(_("Outlet"));
    g_autofree char *flow = heading(_("Flow"));
    g_autofree char *pressure_unit = heading(plenum_units_symbol(units, PLENUM_DIMENSION_PRESSURE));
    g_autofree char *flow_unit = heading(plenum_units_symbol(units, PLENUM_DIMENSION_FLOW));
    grid_add(grid, STYLE_BOLD, _("Element"), pressure, outlet, flow, _("State"));
    grid_add(grid, STYLE_FAINT, "", pressure_unit, pressure_unit, flow_unit, "");
}

Grid *board_new(PlenumResult *result, const PlenumSample *sample, const char *const *ids,
                guint count, const PlenumUnits *units)
{
    const PlenumNetwork *network = plenum_result_input(result)->network;
    g_autoptr(GArray) alarms = plenum_result_dup_alarms(result);
    g_autoptr(GHashTable) standing = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < alarms->len; i++) {
        PlenumAlarm *alarm = &g_array_index(alarms, PlenumAlarm, i);
        if (board_alarm_stands(alarm, sample->time))
            g_hash_table_insert(standing, (gpointer)alarm->element, alarm);
    }

    Grid *grid = grid_new();
    add_headings(grid, units);
    for (guint i = 0; i < count; i++) {
        int node = plenum_network_find_node(network, ids[i]),
            arc = plenum_network_find_arc(network, ids[i]);
        if (node >= 0 || arc >= 0)
            add_row(grid, ids[i], read_element(result, sample, node, arc),
                    g_hash_table_lookup(standing, ids[i]), units);
    }
    return grid;
}
