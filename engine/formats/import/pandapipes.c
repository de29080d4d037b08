/* A pandapipes net. Its tables and its fluid are JSON texts inside the JSON file. */
#include "formats/import/json-private.h"

#include <glib/gi18n-lib.h>
#include <math.h>

typedef void (*RowFunc)(PlenumRecord *row, PlenumCase *input);

/* Opens the object whose text is in the member's "_object". Returns what holds it, or NULL. */
static PlenumJson *unwrap(PlenumRecord *inner, PlenumRecord *parent, const char *key)
{
    PlenumRecord wrapper;
    if (!plenum_record_open(&wrapper, parent, key, key))
        return NULL;
    const char *text = plenum_record_text(&wrapper, "_object", PLENUM_KEY_REQUIRED);
    g_autoptr(GPtrArray) faults = plenum_problems_new();
    g_autoptr(PlenumJson) json = text ? plenum_json_parse(text, faults) : NULL;
    if (json && plenum_record_open_root(inner, json, key)) {
        /* Faults belong to the file, at the line of the text. */
        inner->json = wrapper.json;
        inner->line = wrapper.line;
        return g_steal_pointer(&json);
    }
    plenum_record_report(&wrapper, PLENUM_SEVERITY_ERROR, NULL,
                         _("“_object” holds no JSON object."));
    return NULL;
}

static guint length_of(JsonArray *list)
{
    return list ? json_array_get_length(list) : 0;
}

/* Passes each row in service as a record, with its index as the element. Returns their number. */
static guint each_row(PlenumRecord *net, const char *key, RowFunc read, PlenumCase *input)
{
    PlenumRecord table;
    g_autoptr(PlenumJson) json = unwrap(&table, net, key);
    if (!json)
        return 0;
    JsonArray *columns = plenum_record_list(&table, "columns");
    JsonArray *index = plenum_record_list(&table, "index");
    JsonArray *data = plenum_record_list(&table, "data");
    guint count = 0;
    for (guint i = 0; i < length_of(data); i++) {
        JsonNode *cells = json_array_get_element(data, i);
        const char *id =
            i < length_of(index) ? plenum_json_id(json_array_get_element(index, i)) : NULL;
        if (!id || !JSON_NODE_HOLDS_ARRAY(cells) ||
            length_of(json_node_get_array(cells)) != length_of(columns)) {
            plenum_record_report(&table, PLENUM_SEVERITY_ERROR, NULL,
                                 _("row %u does not fit the index and the columns."), i + 1);
            break;
        }
        g_autoptr(JsonObject) object = json_object_new();
        for (guint column = 0; column < length_of(columns); column++) {
            const char *name = plenum_json_id(json_array_get_element(columns, column));
            if (name)
                json_object_set_member(object, name,
                                       json_array_dup_element(json_node_get_array(cells), column));
        }
        PlenumRecord row = {table.json, object, table.line, key, id};
        if (json_object_has_member(object, "in_service") && !plenum_record_flag(&row, "in_service"))
            continue;
        count++;
        if (read)
            read(&row, input);
    }
    return count;
}

static const char *junction(PlenumRecord *row, const char *key)
{
    return plenum_import_id("junction", plenum_record_id(row, key, PLENUM_KEY_REQUIRED));
}

static double number(PlenumRecord *row, const char *key)
{
    return plenum_record_number(row, key, PLENUM_KEY_REQUIRED, NAN);
}

static void read_junction(PlenumRecord *row, PlenumCase *input)
{
    plenum_network_add_node(input->network, plenum_import_id("junction", row->element))->height =
        plenum_record_number(row, "height_m", PLENUM_KEY_OPTIONAL, 0);
    if (input->network->nodes->len == 1)
        input->gas.temperature = number(row, "tfluid_k");
}

static void read_place(PlenumRecord *row, PlenumCase *input)
{
    int index =
        plenum_network_find_node(input->network, plenum_import_id("junction", row->element));
    if (index < 0)
        return;
    PlenumNode *node = plenum_network_node(input->network, index);
    node->x = plenum_record_number(row, "x", PLENUM_KEY_OPTIONAL, NAN);
    node->y = plenum_record_number(row, "y", PLENUM_KEY_OPTIONAL, NAN);
}

static PlenumArc *add_arc(PlenumRecord *row, PlenumCase *input, PlenumArcType type)
{
    return plenum_network_add_arc(input->network, plenum_import_id(row->kind, row->element), type,
                                  junction(row, "from_junction"), junction(row, "to_junction"));
}

static void read_pipe(PlenumRecord *row, PlenumCase *input)
{
    PlenumArc *pipe = add_arc(row, input, PLENUM_ARC_PIPE);
    pipe->length = 1e3 * number(row, "length_km");
    pipe->diameter = number(row, "diameter_m");
    pipe->roughness = 1e-3 * number(row, "k_mm");
    pipe->loss_coefficient =
        plenum_record_number(row, "loss_coefficient", PLENUM_KEY_OPTIONAL, NAN);
}

static void read_valve(PlenumRecord *row, PlenumCase *input)
{
    plenum_record_member(row, "opened", PLENUM_KEY_REQUIRED);
    plenum_scenario_add_mode(
        plenum_case_scenario(input, 0), 0, add_arc(row, input, PLENUM_ARC_VALVE)->id,
        plenum_record_flag(row, "opened") ? PLENUM_MODE_OPEN : PLENUM_MODE_CLOSED);
}

static void read_grid(PlenumRecord *row, PlenumCase *input)
{
    plenum_scenario_add_row(plenum_case_scenario(input, 0), 0, junction(row, "junction"),
                            PLENUM_QUANTITY_PRESSURE, number(row, "p_bar") + PLENUM_NORM_PRESSURE);
}

static void read_flow(PlenumRecord *row, PlenumCase *input)
{
    double inflow = (g_str_equal(row->kind, "sink") ? -1 : 1) * number(row, "mdot_kg_per_s") *
                    plenum_record_number(row, "scaling", PLENUM_KEY_OPTIONAL, 1);
    plenum_scenario_add_row(plenum_case_scenario(input, 0), 0, junction(row, "junction"),
                            PLENUM_QUANTITY_INFLOW, inflow);
}

/* The sinks and sources at one junction add up; at an external grid they change nothing. */
static void add_up_flows(GArray *timeline)
{
    g_autoptr(GHashTable) firsts = g_hash_table_new(NULL, NULL); /* element → PlenumRow */
    PlenumRow *rows = (PlenumRow *)timeline->data;
    guint kept = 0;
    for (guint i = 0; i < timeline->len; i++) {
        PlenumRow *first = g_hash_table_lookup(firsts, rows[i].element);
        if (!first || rows[i].quantity != PLENUM_QUANTITY_INFLOW) {
            rows[kept] = rows[i];
            g_hash_table_insert(firsts, (gpointer)rows[kept].element, &rows[kept]);
            kept++;
        } else if (first->quantity == PLENUM_QUANTITY_INFLOW) {
            first->value += rows[i].value;
        }
    }
    g_array_set_size(timeline, kept);
}

/* NAN if the property has no such number, as when it is a table. */
static double property(PlenumRecord *properties, const char *name, const char *key)
{
    PlenumRecord record;
    g_autoptr(PlenumJson) json = unwrap(&record, properties, name);
    return json ? plenum_record_number(&record, key, PLENUM_KEY_OPTIONAL, NAN) : NAN;
}

/* Returns whether the fluid has a constant norm density. */
static gboolean read_fluid(PlenumRecord *net, PlenumGas *gas)
{
    PlenumRecord fluid, properties;
    g_autoptr(PlenumJson) json = unwrap(&fluid, net, "fluid");
    if (!json || !plenum_record_open(&properties, &fluid, "all_properties", "fluid"))
        return FALSE;
    if (!plenum_record_flag(&fluid, "is_gas"))
        plenum_record_report(&fluid, PLENUM_SEVERITY_ERROR, NULL, _("it is not a gas."));
    double density = property(&properties, "density", "value");
    if (isnan(density))
        return FALSE;
    gas->molar_mass *= density / plenum_gas_norm_density(gas);
    gas->norm_density = density;
    double viscosity = property(&properties, "viscosity", "value");
    gas->viscosity = isnan(viscosity) ? gas->viscosity : viscosity;
    double z = fmax(property(&properties, "compressibility", "offset"),
                    property(&properties, "compressibility", "value"));
    double slope = property(&properties, "compressibility", "slope");
    if (!isnan(z)) {
        gas->z_model = PLENUM_Z_POLYNOMIAL;
        gas->n_z_coefficients = isnan(slope) ? 1 : 2;
        gas->z_coefficients[0] = z;
        gas->z_coefficients[1] = isnan(slope) ? 0 : slope;
    }
    return TRUE;
}

static void read_net(PlenumRecord *root, gpointer target)
{
    static const struct {
        const char *name;
        RowFunc read;
    } tables[] = {{"junction", read_junction}, {"junction_geodata", read_place},
                  {"pipe", read_pipe},         {"valve", read_valve},
                  {"ext_grid", read_grid},     {"sink", read_flow},
                  {"source", read_flow}};
    static const char *const unread[] = {"compressor",   "press_control",  "flow_control",
                                         "pump",         "heat_exchanger", "heat_consumer",
                                         "mass_storage", "circ_pump_mass", "circ_pump_pressure"};
    const PlenumImport *import = target;
    PlenumRecord net;
    if (!plenum_record_member(root, "_object", PLENUM_KEY_REQUIRED) ||
        !plenum_record_open(&net, root, "_object", root->kind))
        return;
    if (!read_fluid(&net, &import->input->gas))
        plenum_problems_add(import->problems, PLENUM_SEVERITY_WARNING, NULL, 0,
                            _("The fluid has no constant density, so methane stands in for it."));
    for (guint i = 0; i < G_N_ELEMENTS(tables); i++)
        each_row(&net, tables[i].name, tables[i].read, import->input);
    add_up_flows(plenum_case_scenario(import->input, 0)->timeline);
    for (guint i = 0; i < G_N_ELEMENTS(unread); i++)
        if (each_row(&net, unread[i], NULL, NULL))
            plenum_record_report(&net, PLENUM_SEVERITY_ERROR, unread[i],
                                 _("elements of the kind “%s” cannot be imported."), unread[i]);
}

gboolean plenum_import_pandapipes(const PlenumImport *import, GError **error)
{
    if (import->nomination)
        return plenum_fail(error, PLENUM_ERROR_INPUT,
                           _("%s: a pandapipes net holds its own flows and takes no nomination"),
                           import->input->source);
    plenum_case_scenario(import->input, 0)->settings.friction = PLENUM_FRICTION_NIKURADSE_LAMINAR;
    plenum_import_note(import,
                       _("The gas has the first junction's temperature, and friction follows "
                         "Nikuradse with the laminar term. Not imported: names, elements out "
                         "of service, valve losses, heat, controllers and results."));
    PlenumDocument document = {import->input->source, plenum_json_parse, "pandapipes", read_net,
                               (gpointer)import};
    return plenum_import_document(import, &document, error);
}
