/* A GasTranSim folder: network.json, params.json, bc.json and ic.json, in Pa and kg/s. */
#include "formats/import/json-private.h"

#include <glib/gi18n-lib.h>
#include <math.h>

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
    plenum_record_member(root, "gnodes", PLENUM_KEY_OPTIONAL);
    plenum_record_close(root);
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

static double needed_parameter(PlenumRecord *record, const char *start, double fallback)
{
    double value = parameter(record, start, NAN);
    if (isnan(value))
        plenum_record_report(record, PLENUM_SEVERITY_WARNING, NULL,
                             _("“%s” is missing, so %g is used."), start, fallback);
    return isnan(value) ? fallback : value;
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
    gas->temperature = needed_parameter(&record, "Temperature", gas->temperature);
    gas->molar_mass =
        PLENUM_AIR_MOLAR_MASS *
        needed_parameter(&record, "Gas specific gravity", gas->molar_mass / PLENUM_AIR_MOLAR_MASS);
    gas->isentropic_exponent = parameter(&record, "Specific heat", gas->isentropic_exponent);
    scenario->horizon = needed_parameter(&record, "Final time", scenario->horizon);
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
    plenum_record_close(root);
}

/* Files write their keys with or without "initial_". */
static gboolean open_start_values(PlenumRecord *table, PlenumRecord *root, const char *long_key)
{
    const char *key =
        json_object_has_member(root->object, long_key) ? long_key : long_key + strlen("initial_");
    return plenum_record_open(table, root, key, key);
}

static void add_start_value(GArray *values, const char *element, double value, double position)
{
    g_array_append_vals(values, &(PlenumStartValue){element, value, position}, 1);
}

/* Along a pipe, as "distance" and "value". Of flows, the mean is kept. */
static void read_profile(PlenumRecord *record, const PlenumCase *input, const char *id,
                         gboolean is_pressure)
{
    const PlenumInitial *initial = &plenum_case_scenario(input, 0)->initial;
    JsonArray *list = plenum_record_list(record, "value");
    JsonNode *distances = plenum_record_member(record, "distance", PLENUM_KEY_REQUIRED);
    guint count = list ? json_array_get_length(list) : 0;
    g_autofree double *where = g_new0(double, count + 1), *what = g_new0(double, count + 1);
    int pipe = plenum_network_find_arc(input->network, id);
    if (pipe < 0 || !count || !distances || plenum_json_numbers(distances, where, count) != count ||
        plenum_json_numbers(json_object_get_member(record->object, "value"), what, count) !=
            count) {
        plenum_record_report(record, PLENUM_SEVERITY_ERROR, NULL,
                             _("a profile needs a pipe, and equally many distances and values."));
        return;
    }
    double length = plenum_network_arc(input->network, pipe)->length, sum = 0;
    for (guint i = 0; i < count; i++) {
        sum += what[i];
        if (is_pressure && where[i] > 0 && where[i] < length)
            add_start_value(initial->state_pressures, id, what[i] / PLENUM_PA_PER_BAR,
                            where[i] / length);
    }
    if (!is_pressure)
        add_start_value(initial->state_flows, id, sum / count, 0);
}

static void read_start_values(PlenumRecord *root, const char *key, char kind,
                              const PlenumCase *input)
{
    const PlenumInitial *initial = &plenum_case_scenario(input, 0)->initial;
    gboolean is_pressure = g_str_has_suffix(key, "pressure");
    PlenumRecord table, profile;
    if (!open_start_values(&table, root, key))
        return;
    g_autoptr(GList) numbers = json_object_get_members(table.object);
    for (const GList *number = numbers; number; number = number->next) {
        const char *id = make_id(kind, number->data);
        if (kind == 'p' &&
            JSON_NODE_HOLDS_OBJECT(json_object_get_member(table.object, number->data)) &&
            plenum_record_open(&profile, &table, number->data, table.kind)) {
            read_profile(&profile, input, id, is_pressure);
            continue;
        }
        double value = plenum_record_number(&table, number->data, PLENUM_KEY_REQUIRED, 0);
        if (is_pressure)
            add_start_value(initial->state_pressures, id, value / PLENUM_PA_PER_BAR,
                            kind == 'p' ? 0.5 : 0);
        else
            add_start_value(initial->state_flows, id, value, 0);
    }
}

static void read_start(PlenumRecord *root, gpointer input)
{
    read_start_values(root, "initial_nodal_pressure", 'n', input);
    if (!plenum_case_scenario(input, 0)->initial.state_pressures->len)
        plenum_record_report(root, PLENUM_SEVERITY_ERROR, NULL, _("“%s” is missing."),
                             "nodal_pressure");
    read_start_values(root, "initial_pipe_pressure", 'p', input);
    read_start_values(root, "initial_pipe_flow", 'p', input);
    read_start_values(root, "initial_compressor_flow", 'c', input);
}

/* NULL if there is no such file. */
static char *find_file(const char *folder, const char *kind, const char *ending)
{
    g_autofree char *path = g_strconcat(folder, G_DIR_SEPARATOR_S, kind, ending, NULL);
    return g_file_test(path, G_FILE_TEST_EXISTS) ? g_steal_pointer(&path) : NULL;
}

/* params_ramp.json goes with bc_ramp.json; otherwise params.json does. */
static char *find_companion(const char *folder, const char *kind, const char *conditions)
{
    g_autofree char *name = g_path_get_basename(conditions);
    char *path = g_str_has_prefix(name, "bc") ? find_file(folder, kind, name + strlen("bc")) : NULL;
    return path ? path : find_file(folder, kind, ".json");
}

/* bc.json, or else the first of bc_ramp.json and the like. */
static char *find_conditions(const char *folder)
{
    char *plain = find_file(folder, "bc", ".json");
    if (plain)
        return plain;
    g_autofree char *first = NULL;
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    for (const char *name; listing && (name = g_dir_read_name(listing));) {
        if (g_pattern_match_simple("bc_*.json", name) && (!first || strcmp(name, first) < 0)) {
            g_free(first);
            first = g_strdup(name);
        }
    }
    return g_build_filename(folder, first ? first : "bc.json", NULL);
}

static gboolean read_file(const PlenumImport *import, const char *path, PlenumRecordFunc read,
                          gpointer target, GError **error)
{
    return !path ||
           plenum_import_document(
               import, &(PlenumDocument){path, plenum_json_parse, "GasTranSim", read, target},
               error);
}

gboolean plenum_import_gastransim(const PlenumImport *import, GError **error)
{
    PlenumCase *input = import->input;
    PlenumScenario *scenario = plenum_case_scenario(input, 0);
    g_autofree char *folder = g_path_get_dirname(input->source);
    g_autofree char *conditions =
        import->nomination ? g_strdup(import->nomination) : find_conditions(folder);
    g_autofree char *parameters = find_companion(folder, "params", conditions);
    g_autofree char *start = find_companion(folder, "ic", conditions);
    input->gas.z_model = PLENUM_Z_IDEAL;
    input->gas.temperature = 288.706; /* 60 °F */
    input->gas.molar_mass = 0.6 * PLENUM_AIR_MOLAR_MASS;
    scenario->settings.inertia = TRUE;

    if (!read_file(import, input->source, read_network, input->network, error) ||
        !read_file(import, parameters, read_parameters, input, error) ||
        !read_file(import, conditions, read_conditions, scenario, error) ||
        !read_file(import, start, read_start, input, error))
        return FALSE;
    if (!import->nomination)
        plenum_import_note(import, _("The boundary values are those of %s."), conditions);
    if (!parameters)
        plenum_import_note(import, _("With no params.json, the gas has 288.706 K and a specific "
                                     "gravity of 0.6."));
    if (start)
        plenum_import_note(import, _("The run starts from the state in %s."), start);
    plenum_import_note(import,
                       _("The gas is ideal. Not imported: names, injection bounds, compressor "
                         "limits and numerical settings."));
    return TRUE;
}
