/* The .scn file. */
#include "formats/import/gaslib/gaslib-private.h"

#include <glib/gi18n-lib.h>
#include <math.h>

static PlenumInterval read_bounds(GaslibFile *file, const xmlNode *parent, const char *name,
                                  GaslibMeasure measure)
{
    PlenumInterval bounds = {NAN, NAN};
    GASLIB_FOR_EACH (element, parent, name) {
        const char *bound = plenum_gaslib_required_text(file, element, "bound");
        gboolean is_low = g_str_equal(bound, "lower") || g_str_equal(bound, "both");
        gboolean is_high = g_str_equal(bound, "upper") || g_str_equal(bound, "both");
        double value = plenum_gaslib_value(file, element, measure);
        if (!is_low && !is_high)
            plenum_gaslib_fail(file, element, _("bound must be lower, upper or both, not “%s”"),
                               bound);
        if ((is_low && !isnan(bounds.low)) || (is_high && !isnan(bounds.high)))
            plenum_gaslib_fail(file, element, _("it is given twice"));
        bounds.low = is_low ? value : bounds.low;
        bounds.high = is_high ? value : bounds.high;
    }
    if (bounds.low > bounds.high)
        plenum_gaslib_fail(file, parent, _("the lower %s is above the upper"), name);
    return bounds;
}

/* The only bound, if there is just one; NAN if none. */
static double middle(PlenumInterval bounds)
{
    return (fmin(bounds.low, bounds.high) + fmax(bounds.low, bounds.high)) / 2;
}

static gboolean is_range(PlenumInterval bounds)
{
    return !isnan(middle(bounds)) && bounds.low != bounds.high;
}

static void narrow_pressure(GaslibFile *file, const xmlNode *element, PlenumNode *node)
{
    PlenumInterval bounds = read_bounds(file, element, "pressure", GASLIB_MEASURE_PRESSURE);
    node->pressure_min = fmax(node->pressure_min, bounds.low);
    node->pressure_max = fmin(node->pressure_max, bounds.high);
    if (!isnan(middle(bounds)) && node->pressure_min > node->pressure_max)
        plenum_gaslib_fail(file, element, _("the pressure lies outside the network's bounds"));
}

/* Returns whether the flow had to be chosen from a range. */
static gboolean read_flow(GaslibFile *file, const xmlNode *element, GaslibNode *node)
{
    const char *type = plenum_gaslib_required_text(file, element, "type");
    node->is_entry = g_str_equal(type, "entry");
    if (!node->is_entry && !g_str_equal(type, "exit"))
        plenum_gaslib_fail(file, element, _("type must be entry or exit, not “%s”"), type);
    PlenumInterval flow = read_bounds(file, element, "flow", GASLIB_MEASURE_NOMINATED_FLOW);
    PlenumInterval power = read_bounds(file, element, "power", GASLIB_MEASURE_POWER);
    if (isnan(middle(flow)))
        node->power = middle(power);
    else
        node->flow = middle(flow);
    plenum_gaslib_read_gas(file, element, node);
    return is_range(flow) || is_range(power);
}

static void read_nodes(GaslibDraft *draft, GaslibFile *file, const xmlNode *scenario)
{
    const PlenumNetwork *network = draft->input->network;
    g_autofree gboolean *is_named = g_new0(gboolean, draft->nodes->len);
    guint ranges = 0;
    GASLIB_FOR_EACH (element, scenario, NULL) {
        gboolean is_boundary = plenum_gaslib_is(element, "node");
        if (!is_boundary && !plenum_gaslib_is(element, "innode"))
            continue;
        int index =
            plenum_network_find_node(network, plenum_gaslib_required_text(file, element, "id"));
        if (index < 0 || is_named[index]) {
            plenum_gaslib_fail(file, element, "%s",
                               index < 0 ? _("the network has no such node")
                                         : _("it is given twice"));
            return;
        }
        is_named[index] = TRUE;
        narrow_pressure(file, element, plenum_network_node(network, index));
        if (is_boundary)
            ranges += read_flow(file, element, &g_array_index(draft->nodes, GaslibNode, index));
    }
    if (ranges)
        plenum_problems_add(
            draft->problems, PLENUM_SEVERITY_NOTE, NULL, 0,
            _("Flows nominated as a range (%u) take its middle, or its only bound."), ranges);
}

void plenum_gaslib_read_nomination(GaslibDraft *draft, GaslibFile *file)
{
    const xmlNode *root = plenum_gaslib_root(file);
    const xmlNode *scenario = plenum_gaslib_child(root, "scenario");
    if (!scenario) {
        plenum_gaslib_fail(file, root, _("<%s> is missing"), "scenario");
        return;
    }
    if (plenum_gaslib_next(scenario->next, "scenario"))
        plenum_problems_add(draft->problems, PLENUM_SEVERITY_WARNING, NULL, 0,
                            _("Only the nomination's first scenario was imported."));
    const char *name = plenum_gaslib_text(file, scenario, "id");
    PlenumScenario *day = plenum_case_scenario(draft->input, 0);
    g_free(day->name);
    day->name = g_strdup(name ? name : "scenario");

    if (plenum_gaslib_flag(file, scenario, "defaultPowerAndFlowZero"))
        for (guint i = 0; i < draft->nodes->len; i++)
            g_array_index(draft->nodes, GaslibNode, i).flow = 0;
    read_nodes(draft, file, scenario);
    GASLIB_FOR_EACH (element, scenario, "controlValve") {
        int index = plenum_gaslib_find_arc(draft, file, element, PLENUM_ARC_REGULATOR);
        double pressure =
            plenum_gaslib_quantity(file, element, "pressureSet", GASLIB_MEASURE_PRESSURE);
        if (index >= 0 && !isnan(pressure))
            g_array_index(draft->arcs, PlenumArcDuty, index).outlet_set = pressure;
    }
    plenum_gaslib_note_unread(file, draft->problems);
}
