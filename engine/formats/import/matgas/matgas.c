#include "formats/import/json-private.h"
#include "formats/import/matgas/matgas-private.h"
#include "study/operating-point-private.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define UNLIMITED_POWER 1e12 /* W; files write 1e100 */
#define GREATEST_DRAG 1e5    /* real ones stay below 1000, but a published file has 6e10 */

typedef struct {
    const PlenumImport *import;
    GArray *nodes;  /* PlenumNodeDuty, in the network's order */
    GArray *arcs;   /* PlenumArcDuty, likewise */
    GArray *points; /* MatgasPoint */
    guint n_out_of_service;
} Draft;

static double number(PlenumRecord *row, const char *key)
{
    return plenum_record_number(row, key, PLENUM_KEY_REQUIRED, NAN);
}

static double optional(PlenumRecord *row, const char *key)
{
    return plenum_record_number(row, key, PLENUM_KEY_OPTIONAL, NAN);
}

static double pressure(PlenumRecord *row, const char *key)
{
    return optional(row, key) / PLENUM_PA_PER_BAR;
}

/* The id of a row that is in service, or NULL. */
static const char *enter_row(PlenumRecord *row, Draft *draft)
{
    row->ignores_other_keys = TRUE;
    row->element = plenum_record_id(row, "id", PLENUM_KEY_REQUIRED);
    gboolean is_out = optional(row, "status") == 0;
    draft->n_out_of_service += is_out;
    return row->element && !is_out ? plenum_import_id(row->kind, row->element) : NULL;
}

/* A node's index, or -1. */
static int junction(PlenumRecord *row, const char *key, const Draft *draft)
{
    const char *given = plenum_record_id(row, key, PLENUM_KEY_REQUIRED);
    int index = plenum_network_find_node(draft->import->input->network,
                                         plenum_import_id("junction", given));
    if (given && index < 0)
        plenum_record_report(row, PLENUM_SEVERITY_ERROR, key, _("no junction %s is in service."),
                             given);
    return index;
}

static void read_junction(PlenumRecord *row, gpointer target)
{
    Draft *draft = target;
    const char *id = enter_row(row, draft);
    if (!id)
        return;
    PlenumNode *node = plenum_network_add_node(draft->import->input->network, id);
    node->line = row->line;
    node->x = optional(row, "lon");
    node->y = optional(row, "lat");
    node->height = plenum_record_number(row, "elevation", PLENUM_KEY_OPTIONAL, 0);
    node->pressure_min = pressure(row, "p_min");
    node->pressure_max = pressure(row, "p_max");
    gboolean is_slack = optional(row, "junction_type") == 1;
    PlenumNodeDuty duty = {is_slack, 0,
                           is_slack ? number(row, "p_nominal") / PLENUM_PA_PER_BAR : NAN};
    g_array_append_val(draft->nodes, duty);
}

/* NULL if the row is out of service or wrong. */
static PlenumArc *add_arc(PlenumRecord *row, Draft *draft, PlenumArcType type)
{
    PlenumNetwork *network = draft->import->input->network;
    const char *id = enter_row(row, draft);
    int from = id ? junction(row, "fr_junction", draft) : -1,
        to = id ? junction(row, "to_junction", draft) : -1;
    if (from < 0 || to < 0)
        return NULL;
    PlenumArc *arc =
        plenum_network_add_arc(network, id, type, plenum_network_node(network, from)->id,
                               plenum_network_node(network, to)->id);
    arc->line = row->line;
    /* Directionality 1 lets no gas flow back, not even uncompressed. */
    PlenumArcDuty duty = {pressure(row, "inlet_p_min"), pressure(row, "outlet_p_max"), NAN,
                          .lacks_bypass = optional(row, "directionality") == 1,
                          .ratio_max = optional(row, "c_ratio_max")};
    g_array_append_val(draft->arcs, duty);
    return arc;
}

static void read_pipe(PlenumRecord *row, gpointer draft)
{
    PlenumArc *pipe = add_arc(row, draft, PLENUM_ARC_PIPE);
    if (!pipe)
        return;
    pipe->length = number(row, "length");
    pipe->diameter = number(row, "diameter");
    pipe->friction_factor = number(row, "friction_factor");
}

static void read_compressor(PlenumRecord *row, gpointer draft)
{
    PlenumArc *compressor = add_arc(row, draft, PLENUM_ARC_COMPRESSOR);
    double power = optional(row, "power_max");
    if (compressor && power < UNLIMITED_POWER)
        compressor->power_max = power / 1000;
}

static void read_resistor(PlenumRecord *row, gpointer draft)
{
    PlenumArc *resistor = add_arc(row, draft, PLENUM_ARC_RESISTOR);
    if (!resistor)
        return;
    double drag = number(row, "drag");
    if (drag > GREATEST_DRAG) {
        resistor->type = PLENUM_ARC_SHORT_PIPE;
        plenum_record_report(
            row, PLENUM_SEVERITY_WARNING, "drag",
            _("a drag factor of %.3g would all but shut it, so it became a short pipe."), drag);
        return;
    }
    resistor->drag_factor = drag;
    resistor->diameter = number(row, "diameter");
}

static void read_loss_resistor(PlenumRecord *row, gpointer draft)
{
    PlenumArc *resistor = add_arc(row, draft, PLENUM_ARC_RESISTOR);
    if (resistor)
        resistor->pressure_loss = number(row, "p_loss") / PLENUM_PA_PER_BAR;
}

static void read_short_pipe(PlenumRecord *row, gpointer draft)
{
    add_arc(row, draft, PLENUM_ARC_SHORT_PIPE);
}

static void read_valve(PlenumRecord *row, gpointer draft)
{
    add_arc(row, draft, PLENUM_ARC_VALVE);
}

static void read_regulator(PlenumRecord *row, gpointer draft)
{
    add_arc(row, draft, PLENUM_ARC_REGULATOR);
}

static void read_point(PlenumRecord *row, gpointer target)
{
    Draft *draft = target;
    gboolean is_receipt = g_str_equal(row->kind, "receipt");
    const char *id = enter_row(row, draft);
    int node = id ? junction(row, "junction_id", draft) : -1;
    if (node < 0)
        return;
    double flow = number(row, is_receipt ? "injection_nominal" : "withdrawal_nominal");
    MatgasPoint point = {id, node, is_receipt ? 1 : -1, flow, {NAN, NAN}};
    if (!is_receipt && optional(row, "is_dispatchable") == 1)
        point.range =
            (PlenumInterval){optional(row, "withdrawal_min"), optional(row, "withdrawal_max")};
    g_array_append_val(draft->points, point);
    g_array_index(draft->nodes, PlenumNodeDuty, node).is_entry |= is_receipt;
}

static void read_gas(PlenumRecord *root, PlenumGas *gas)
{
    const char *units = plenum_record_text(root, "units", PLENUM_KEY_REQUIRED);
    if ((units && g_ascii_strcasecmp(units, "si") != 0) || optional(root, "is_per_unit") > 0)
        plenum_record_report(root, PLENUM_SEVERITY_ERROR, "units",
                             _("only SI units that are not per unit are read."));
    gas->temperature = number(root, "temperature");
    gas->molar_mass = 1000 * optional(root, "gas_molar_mass");
    if (isnan(gas->molar_mass))
        gas->molar_mass = PLENUM_AIR_MOLAR_MASS * number(root, "gas_specific_gravity");
    gas->isentropic_exponent = plenum_record_number(root, "specific_heat_capacity_ratio",
                                                    PLENUM_KEY_OPTIONAL, gas->isentropic_exponent);
    gas->z_model = PLENUM_Z_CONSTANT;
    gas->speed_of_sound = optional(root, "sound_speed");
    if (isnan(gas->speed_of_sound))
        gas->speed_of_sound = sqrt(number(root, "compressibility_factor") * PLENUM_GAS_CONSTANT *
                                   gas->temperature / gas->molar_mass);
}

/* Tables that name elements, but none that was read. */
static void warn_of_other_tables(PlenumRecord *root)
{
    g_autoptr(GList) keys = json_object_get_members(root->object);
    for (const GList *key = keys; key; key = key->next) {
        JsonNode *node = json_object_get_member(root->object, key->data);
        JsonArray *rows = JSON_NODE_HOLDS_ARRAY(node) ? json_node_get_array(node) : NULL;
        if (rows && json_array_get_length(rows) && !g_strv_contains(root->known, key->data) &&
            json_object_has_member(json_array_get_object_element(rows, 0), "id"))
            plenum_record_report(root, PLENUM_SEVERITY_WARNING, key->data,
                                 _("the table “%s” is left out."), (const char *)key->data);
    }
}

static void read_root(PlenumRecord *root, gpointer target)
{
    static const struct {
        const char *name;
        PlenumRecordFunc read;
    } tables[] = {{"junction", read_junction},     {"pipe", read_pipe},
                  {"compressor", read_compressor}, {"short_pipe", read_short_pipe},
                  {"resistor", read_resistor},     {"loss_resistor", read_loss_resistor},
                  {"regulator", read_regulator},   {"valve", read_valve},
                  {"receipt", read_point},         {"delivery", read_point},
                  {"transfer", read_point}};
    const Draft *draft = target;
    read_gas(root, &draft->import->input->gas);
    plenum_record_member(root, "junction", PLENUM_KEY_REQUIRED);
    for (guint i = 0; i < G_N_ELEMENTS(tables); i++)
        plenum_record_each(root, tables[i].name, tables[i].name, tables[i].read, target);
    warn_of_other_tables(root);
}

/* A file that is made for optimizing may leave all withdrawals open. */
static void nominate(const Draft *draft)
{
    MatgasPoint *points = (MatgasPoint *)draft->points->data;
    gboolean is_open = !draft->import->nomination;
    for (guint i = 0; i < draft->points->len; i++)
        is_open &= points[i].sign > 0 || points[i].flow == 0;
    if (is_open)
        plenum_import_note(draft->import, _("No withdrawal has a nominal value, so each "
                                            "dispatchable one takes the middle of its range."));
    for (guint i = 0; i < draft->points->len; i++) {
        double middle = (points[i].range.low + points[i].range.high) / 2;
        g_array_index(draft->nodes, PlenumNodeDuty, points[i].node).inflow +=
            points[i].sign * (is_open && !isnan(middle) ? middle : points[i].flow);
    }
}

/* GasModels writes a two-way regulator as two that face each other. The later one stays in bypass.
 */
static GArray *bypass_twins(const PlenumNetwork *network, const PlenumNodeDuty *duties)
{
    g_autofree guint *ends = g_new0(guint, network->nodes->len + 1);
    g_autofree guint *outlets = g_new0(guint, network->nodes->len + 1);
    for (guint i = 0; i < network->arcs->len; i++) {
        ends[plenum_network_find_node(network, plenum_network_arc(network, i)->from)]++;
        ends[plenum_network_find_node(network, plenum_network_arc(network, i)->to)]++;
    }
    GArray *rules = g_array_new(FALSE, FALSE, sizeof(PlenumSwitchRule));
    for (guint i = 0; i < network->arcs->len; i++) {
        const PlenumArc *arc = plenum_network_arc(network, i);
        int to = plenum_network_find_node(network, arc->to);
        if (arc->type == PLENUM_ARC_REGULATOR && ++outlets[to] == 2 && ends[to] == 2 &&
            duties[to].inflow == 0)
            g_array_append_vals(rules, &(PlenumSwitchRule){.arc = i, .mode = PLENUM_MODE_BYPASS},
                                1);
    }
    return rules;
}

gboolean plenum_import_matgas(const PlenumImport *import, GError **error)
{
    g_autoptr(GArray) nodes = g_array_new(FALSE, FALSE, sizeof(PlenumNodeDuty));
    g_autoptr(GArray) arcs = g_array_new(FALSE, FALSE, sizeof(PlenumArcDuty));
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(MatgasPoint));
    g_autoptr(PlenumScenario) day = import->nomination ? plenum_scenario_new(NULL) : NULL;
    Draft draft = {import, nodes, arcs, points};
    PlenumDocument document = {
        import->input->source,      plenum_matgas_parse, "matgas", read_root, &draft,
        PLENUM_TEXT_OR_WINDOWS_1252};
    if (!plenum_import_document(import, &document, error) ||
        (day && !plenum_matgas_read_series(import, points, day, error)))
        return FALSE;
    if (draft.n_out_of_service)
        plenum_import_note(import, _("Elements out of service were left out: %u."),
                           draft.n_out_of_service);
    plenum_import_note(import, _("z is constant. Not imported: names, prices, and bounds on the "
                                 "flows and pressures of arcs."));
    nominate(&draft);
    g_autoptr(GArray) rules = bypass_twins(import->input->network, (PlenumNodeDuty *)nodes->data);
    PlenumDuties duties = {(PlenumNodeDuty *)nodes->data, (const PlenumArcDuty *)arcs->data, rules,
                           day};
    plenum_choose_operating_point(import->input, &duties, import->problems, import->cancellable);
    return TRUE;
}
