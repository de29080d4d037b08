/* A GasTranSim folder: network.json, params.json and bc.json, in Pa and kg/s. */
#include "formats/import-json-private.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define AIR_MOLAR_MASS 28.96 /* kg/kmol */

/* Nodes, pipes and compressors are each numbered from 1. */
static const char *make_id(char kind, const char *number)
{
    g_autofree char *id = g_strdup_printf("%c%s", kind, number ? number : "");
    return g_intern_string(id);
}

static void read_node(PlenumRecord *record, gpointer network)
{
    PlenumNode *node = plenum_network_add_node(network, make_id('n', record->element));
    node->line = record->line;
    node->x = plenum_record_number(record, "x_coord", PLENUM_KEY_OPTIONAL, NAN);
    node->y = plenum_record_number(record, "y_coord", PLENUM_KEY_OPTIONAL, NAN);
    node->pressure_min =
        plenum_record_number(record, "min_pressure", PLENUM_KEY_OPTIONAL, NAN) / PLENUM_PA_PER_BAR;
    node->pressure_max =
        plenum_record_number(record, "max_pressure", PLENUM_KEY_OPTIONAL, NAN) / PLENUM_PA_PER_BAR;
}

static PlenumArc *add_arc(PlenumRecord *record, PlenumNetwork *network, char kind,
                          PlenumArcType type)
{
    const char *from = json_object_has_member(record->object, "fr_node") ? "fr_node" : "from_node";
    PlenumArc *arc = plenum_network_add_arc(
        network, make_id(kind, record->element), type,
        make_id('n', plenum_record_id(record, from, PLENUM_KEY_REQUIRED)),
        make_id('n', plenum_record_id(record, "to_node", PLENUM_KEY_REQUIRED)));
    arc->line = record->line;
    return arc;
}

static void read_pipe(PlenumRecord *record, gpointer network)
{
    PlenumArc *pipe = add_arc(record, network, 'p', PLENUM_ARC_PIPE);
    pipe->length = plenum_record_number(record, "length", PLENUM_KEY_REQUIRED, NAN);
    pipe->diameter = plenum_record_number(record, "diameter", PLENUM_KEY_REQUIRED, NAN);
    pipe->friction_factor =
        plenum_record_number(record, "friction_factor", PLENUM_KEY_REQUIRED, NAN);
}

static void read_compressor(PlenumRecord *record, gpointer network)
{
    add_arc(record, network, 'c', PLENUM_ARC_COMPRESSOR);
}

static void read_network(PlenumRecord *root, gpointer network)
{
    plenum_record_member(root, "pipes", PLENUM_KEY_REQUIRED);
    plenum_record_each_member(root, "nodes", read_node, network);
    plenum_record_each_member(root, "pipes", read_pipe, network);
    plenum_record_each_member(root, "compressors", read_compressor, network);
}

/* The keys are free text, such as "Temperature (K):". */
static double parameter(PlenumRecord *record, const char *start, double fallback)
{
    g_autoptr(GList) keys = json_object_get_members(record->object);
    for (const GList *key = keys; key; key = key->next)
        if (g_ascii_strncasecmp(key->data, start, strlen(start)) == 0)
            return plenum_record_number(record, key->data, PLENUM_KEY_REQUIRED, fallback);
    return fallback;
}

static void read_parameters(PlenumRecord *root, gpointer target)
{
    PlenumCase *input = target;
    PlenumScenario *scenario = plenum_case_scenario(input, 0);
    const char *key =
        json_object_has_member(root->object, "params") ? "params" : "simulation_params";
    PlenumRecord record;
    if (!plenum_record_member(root, key, PLENUM_KEY_REQUIRED) ||
        !plenum_record_open(&record, root, key, key))
        return;
    if (parameter(&record, "units", 0) != 0 || parameter(&record, "Initial time", 0) != 0)
        plenum_record_report(&record, PLENUM_SEVERITY_ERROR, NULL,
                             _("only SI units and an initial time of 0 are read."));
    PlenumGas *gas = &input->gas;
    gas->temperature = parameter(&record, "Temperature", gas->temperature);
    gas->molar_mass = AIR_MOLAR_MASS *
                      parameter(&record, "Gas specific gravity", gas->molar_mass / AIR_MOLAR_MASS);
    gas->isentropic_exponent = parameter(&record, "Specific heat", gas->isentropic_exponent);
    scenario->horizon = parameter(&record, "Final time", scenario->horizon);
}

/* A boundary is a number, or an object with times and values. */
static void read_boundaries(PlenumRecord *root, const char *key, PlenumQuantity quantity,
                            double factor, PlenumScenario *scenario)
{
    PlenumRecord table, record;
    if (!plenum_record_open(&table, root, key, key))
        return;
    g_autoptr(GList) numbers = json_object_get_members(table.object);
    for (const GList *number = numbers; number; number = number->next) {
        PlenumSeries series = {"time", "value", make_id('n', number->data), quantity, factor};
        if (!JSON_NODE_HOLDS_OBJECT(json_object_get_member(table.object, number->data))) {
            series.values = number->data;
            plenum_record_series(&table, series, scenario);
        } else if (plenum_record_open(&record, &table, number->data, key)) {
            record.element = number->data;
            plenum_record_series(&record, series, scenario);
        }
    }
}

/* The one control type of a compressor, or NAN if it changes. */
static double control_type(PlenumRecord *record)
{
    JsonNode *node = plenum_record_member(record, "control_type", PLENUM_KEY_OPTIONAL);
    if (!node || !JSON_NODE_HOLDS_ARRAY(node))
        return plenum_record_number(record, "control_type", PLENUM_KEY_OPTIONAL, NAN);
    guint length = json_array_get_length(json_node_get_array(node));
    g_autofree double *types = g_new0(double, length + 1);
    guint count = plenum_json_numbers(node, types, length);
    for (guint i = 1; i < count; i++)
        if (types[i] != types[0])
            return NAN;
    return count ? types[0] : NAN;
}

static void read_control(PlenumRecord *record, gpointer scenario)
{
    static const PlenumQuantity targets[] = {PLENUM_QUANTITY_RATIO_MAX, PLENUM_QUANTITY_P_OUT_MAX,
                                             PLENUM_QUANTITY_Q_MAX};
    double type = control_type(record);
    if (type != 0 && type != 1 && type != 2) {
        plenum_record_report(record, PLENUM_SEVERITY_ERROR, "control_type",
                             _("“control_type” must be 0, 1 or 2, and the same at all times."));
        return;
    }
    PlenumQuantity target = targets[(int)type];
    double factor = target == PLENUM_QUANTITY_P_OUT_MAX ? 1 / PLENUM_PA_PER_BAR : 1;
    plenum_record_series(
        record, (PlenumSeries){"time", "value", make_id('c', record->element), target, factor},
        scenario);
}

static void read_conditions(PlenumRecord *root, gpointer scenario)
{
    plenum_record_member(root, "boundary_pslack", PLENUM_KEY_REQUIRED);
    read_boundaries(root, "boundary_pslack", PLENUM_QUANTITY_PRESSURE, 1 / PLENUM_PA_PER_BAR,
                    scenario);
    read_boundaries(root, "boundary_nonslack_flow", PLENUM_QUANTITY_INFLOW, -1, scenario);
    plenum_record_each_member(root, "boundary_compressor", read_control, scenario);
}

/* params_ramp.json goes with bc_ramp.json. NULL if there is neither that nor params.json. */
static char *find_parameters(const char *folder, const char *conditions)
{
    g_autofree char *name = g_path_get_basename(conditions);
    const char *endings[] = {g_str_has_prefix(name, "bc") ? name + strlen("bc") : ".json", ".json"};
    for (guint i = 0; i < G_N_ELEMENTS(endings); i++) {
        g_autofree char *path = g_strconcat(folder, G_DIR_SEPARATOR_S "params", endings[i], NULL);
        if (g_file_test(path, G_FILE_TEST_EXISTS))
            return g_steal_pointer(&path);
    }
    return NULL;
}

gboolean plenum_import_gastransim(const PlenumImport *import, GError **error)
{
    PlenumCase *input = import->input;
    PlenumScenario *scenario = plenum_case_scenario(input, 0);
    g_autofree char *folder = g_path_get_dirname(input->source);
    g_autofree char *conditions = import->nomination ? g_strdup(import->nomination)
                                                     : g_build_filename(folder, "bc.json", NULL);
    g_autofree char *parameters = find_parameters(folder, conditions);
    input->gas.z_model = PLENUM_Z_IDEAL;
    input->gas.temperature = 288.706; /* 60 °F */
    input->gas.molar_mass = 0.6 * AIR_MOLAR_MASS;
    scenario->settings.inertia = TRUE;

    const char *kind = "GasTranSim";
    if (!plenum_import_json(input->source, kind, read_network, input->network, error) ||
        (parameters && !plenum_import_json(parameters, kind, read_parameters, input, error)) ||
        !plenum_import_json(conditions, kind, read_conditions, scenario, error))
        return FALSE;
    if (!parameters)
        plenum_import_note(import, _("With no params.json, the gas has 288.706 K and a specific "
                                     "gravity of 0.6."));
    plenum_import_note(import,
                       _("The gas is ideal, and the run starts from the steady state. Not "
                         "imported: initial conditions, names, injection bounds, compressor "
                         "limits and numerical settings."));
    return TRUE;
}
