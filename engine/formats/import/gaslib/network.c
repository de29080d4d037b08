/* The .net file. */
#include "formats/import/gaslib/gaslib-private.h"

#include <glib/gi18n-lib.h>
#include <math.h>

static const struct {
    const char *name;
    PlenumArcType type;
} connections[] = {
    {"pipe", PLENUM_ARC_PIPE},
    {"splitPipe", PLENUM_ARC_PIPE},
    {"shortPipe", PLENUM_ARC_SHORT_PIPE},
    {"valve", PLENUM_ARC_VALVE},
    {"resistor", PLENUM_ARC_RESISTOR},
    {"controlValve", PLENUM_ARC_REGULATOR},
    {"anyPressureArc", PLENUM_ARC_SHORT_PIPE},
    {"compressorStation", PLENUM_ARC_COMPRESSOR},
};

int plenum_gaslib_arc_type(const xmlNode *element)
{
    for (guint i = 0; i < G_N_ELEMENTS(connections); i++)
        if (plenum_gaslib_is(element, connections[i].name))
            return (int)connections[i].type;
    return -1;
}

static const char *new_id(const PlenumNetwork *network, GaslibFile *file, const xmlNode *element)
{
    const char *id = plenum_gaslib_required_text(file, element, "id");
    if (plenum_network_find_node(network, id) >= 0 || plenum_network_find_arc(network, id) >= 0)
        plenum_gaslib_fail(file, element, _("the id is used twice"));
    return id;
}

static void read_node(GaslibDraft *draft, GaslibFile *file, const xmlNode *element)
{
    GaslibNode boundary = {.is_entry = plenum_gaslib_is(element, "source"), .power = NAN};
    if (!boundary.is_entry && !plenum_gaslib_is(element, "sink") &&
        !plenum_gaslib_is(element, "innode"))
        plenum_gaslib_fail(file, element, _("a node must be a source, sink or innode"));

    PlenumNetwork *network = draft->input->network;
    PlenumNode *node = plenum_network_add_node(network, new_id(network, file, element));
    node->line = plenum_gaslib_line(element);
    double height = plenum_gaslib_quantity(file, element, "height", GASLIB_MEASURE_LENGTH);
    node->height = isnan(height) ? 0 : height;
    node->pressure_min =
        plenum_gaslib_quantity(file, element, "pressureMin", GASLIB_MEASURE_PRESSURE);
    node->pressure_max =
        plenum_gaslib_quantity(file, element, "pressureMax", GASLIB_MEASURE_PRESSURE);

    /* fmax() and fmin() pass over a bound that is not given. */
    boundary.flow =
        fmin(fmax(0, plenum_gaslib_quantity(file, element, "flowMin", GASLIB_MEASURE_FLOW)),
             plenum_gaslib_quantity(file, element, "flowMax", GASLIB_MEASURE_FLOW));
    for (guint i = 0; i < GASLIB_N_GAS_PROPERTIES; i++)
        boundary.gas[i] = NAN;
    plenum_gaslib_read_gas(file, element, &boundary);
    g_array_append_val(draft->nodes, boundary);
}

/* Takes the first kind of coordinates that the file fills in; zero is the schema's default. */
static void place_nodes(PlenumNetwork *network, GaslibFile *file, const xmlNode *list)
{
    static const char *const axes[][2] = {
        {"x", "y"}, {"geoGKRight", "geoGKUp"}, {"geoWGS84Long", "geoWGS84Lat"}};
    for (guint kind = 0; kind < G_N_ELEMENTS(axes); kind++) {
        gboolean is_filled = FALSE;
        GASLIB_FOR_EACH (element, list, NULL)
            for (guint axis = 0; axis < 2; axis++)
                is_filled |= fabs(plenum_gaslib_number(file, element, axes[kind][axis])) > 0;
        if (!is_filled)
            continue;
        guint index = 0;
        GASLIB_FOR_EACH (element, list, NULL) {
            PlenumNode *node = plenum_network_node(network, index++);
            double x = plenum_gaslib_number(file, element, axes[kind][0]);
            double y = plenum_gaslib_number(file, element, axes[kind][1]);
            node->x = isnan(x) && !isnan(y) ? 0 : x;
            node->y = isnan(y) && !isnan(x) ? 0 : y;
        }
        return;
    }
}

/* Adds the loss whose element names end in `side`. A drag loss goes with ζ/D⁴, so a second one is
 * restated for the diameter of the first. */
static void add_loss(GaslibFile *file, const xmlNode *element, const char *side, PlenumArc *arc)
{
    g_autofree char *loss_name = g_strconcat("pressureLoss", side, NULL);
    g_autofree char *drag_name = g_strconcat("dragFactor", side, NULL);
    g_autofree char *diameter_name = g_strconcat("diameter", side, NULL);
    double loss =
        plenum_gaslib_quantity(file, element, loss_name, GASLIB_MEASURE_PRESSURE_DIFFERENCE);
    double drag = plenum_gaslib_quantity(file, element, drag_name, GASLIB_MEASURE_NUMBER);
    double diameter = plenum_gaslib_quantity(file, element, diameter_name, GASLIB_MEASURE_LENGTH);
    if (loss < 0 || drag < 0)
        plenum_gaslib_fail(file, element, _("%s must not be negative"),
                           loss < 0 ? loss_name : drag_name);
    if (!isnan(loss))
        arc->pressure_loss = fmax(arc->pressure_loss, 0) + loss;
    if (drag > 0 && !(diameter > 0))
        plenum_gaslib_fail(file, element, _("%s needs a %s above zero"), drag_name, diameter_name);
    if (isnan(drag) || !(diameter > 0))
        return;
    if (isnan(arc->diameter))
        arc->diameter = diameter;
    arc->drag_factor = fmax(arc->drag_factor, 0) + drag * pow(arc->diameter / diameter, 4);
}

static double pipe_size(GaslibFile *file, const xmlNode *element, const char *name)
{
    if (!plenum_gaslib_child(element, name))
        plenum_gaslib_fail(file, element, _("<%s> is missing"), name);
    return plenum_gaslib_quantity(file, element, name, GASLIB_MEASURE_LENGTH);
}

static const char *end_node(const PlenumNetwork *network, GaslibFile *file, const xmlNode *element,
                            const char *end)
{
    const char *id = plenum_gaslib_required_text(file, element, end);
    if (plenum_network_find_node(network, id) < 0)
        plenum_gaslib_fail(file, element, _("there is no node “%s”"), id);
    return id;
}

static void read_connection(GaslibDraft *draft, GaslibFile *file, const xmlNode *element)
{
    int type = plenum_gaslib_arc_type(element);
    if (type < 0) {
        plenum_gaslib_fail(file, element, _("GasLib has no such connection"));
        return;
    }
    PlenumNetwork *network = draft->input->network;
    const char *id = new_id(network, file, element);
    const char *from = end_node(network, file, element, "from");
    const char *to = end_node(network, file, element, "to");
    PlenumArc *arc = plenum_network_add_arc(network, id, type, from, to);
    arc->line = plenum_gaslib_line(element);
    PlenumArcDuty duty = {.inlet_min = NAN, .outlet_max = NAN, .outlet_set = NAN};

    if (arc->type == PLENUM_ARC_PIPE) {
        arc->length = pipe_size(file, element, "length");
        arc->diameter = pipe_size(file, element, "diameter");
        arc->roughness = pipe_size(file, element, "roughness");
    } else if (arc->type == PLENUM_ARC_RESISTOR) {
        add_loss(file, element, "", arc);
    } else if (plenum_arc_type_has_targets(arc->type)) {
        duty.lacks_bypass = plenum_gaslib_text(file, element, "internalBypassRequired") &&
                            !plenum_gaslib_flag(file, element, "internalBypassRequired");
        add_loss(file, element, "In", arc);
        add_loss(file, element, "Out", arc);
        duty.inlet_min =
            plenum_gaslib_quantity(file, element, "pressureInMin", GASLIB_MEASURE_PRESSURE);
        duty.outlet_max =
            plenum_gaslib_quantity(file, element, "pressureOutMax", GASLIB_MEASURE_PRESSURE);
        duty.outlet_set =
            plenum_gaslib_quantity(file, element, "pressureSet", GASLIB_MEASURE_PRESSURE);
    } else if (plenum_gaslib_is(element, "anyPressureArc")) {
        plenum_problems_add(draft->problems, PLENUM_SEVERITY_WARNING, id, arc->line,
                            _("%s, an anyPressureArc, became a short pipe."), id);
    }
    g_array_append_val(draft->arcs, duty);
}

static void read_title(PlenumCase *input, const xmlNode *root)
{
    xmlChar *title =
        xmlNodeGetContent(plenum_gaslib_child(plenum_gaslib_child(root, "information"), "title"));
    if (title && *g_strstrip((char *)title)) {
        g_free(input->name);
        input->name = g_strdup((const char *)title);
    }
    xmlFree(title);
}

void plenum_gaslib_read_network(GaslibDraft *draft, GaslibFile *file)
{
    const xmlNode *root = plenum_gaslib_root(file);
    read_title(draft->input, root);
    const xmlNode *nodes = plenum_gaslib_child(root, "nodes");
    GASLIB_FOR_EACH (element, nodes, NULL)
        read_node(draft, file, element);
    if (!draft->nodes->len)
        plenum_gaslib_fail(file, root, _("there are no nodes"));
    place_nodes(draft->input->network, file, nodes);
    GASLIB_FOR_EACH (list, root, "connections")
        GASLIB_FOR_EACH (element, list, NULL)
            read_connection(draft, file, element);
    plenum_gaslib_note_unread(file, draft->problems);
}

int plenum_gaslib_find_arc(const GaslibDraft *draft, GaslibFile *file, const xmlNode *element,
                           PlenumArcType type)
{
    const PlenumNetwork *network = draft->input->network;
    const char *id = plenum_gaslib_required_text(file, element, "id");
    int index = plenum_network_find_arc(network, id);
    if (index >= 0 && plenum_network_arc(network, index)->type == type)
        return index;
    plenum_problems_add(draft->problems, PLENUM_SEVERITY_WARNING, NULL, 0,
                        _("%s:%u: the network has no %s “%s”, so this entry is left out."),
                        plenum_gaslib_path(file), plenum_gaslib_line(element),
                        (const char *)element->name, id);
    return -1;
}
