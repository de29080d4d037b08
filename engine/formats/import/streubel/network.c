/* Reads the nodes, arcs and gas of a network for Streubel's simulator. */
#include "formats/import/json-private.h"
#include "formats/import/measure-private.h"
#include "formats/import/streubel/streubel-private.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* Each property is written as {unit: m, value: 1.5}. NAN if it is missing. */
static double quantity(PlenumRecord *parent, const char *key, PlenumKeyNeed need,
                       GaslibMeasure measure)
{
    PlenumRecord record;
    if (!plenum_record_member(parent, key, need) || !plenum_record_open(&record, parent, key, key))
        return NAN;
    double value = plenum_record_number(&record, "value", PLENUM_KEY_REQUIRED, NAN);
    const char *unit = plenum_record_text(&record, "unit",
                                          measure == GASLIB_MEASURE_NUMBER ? PLENUM_KEY_OPTIONAL
                                                                           : PLENUM_KEY_REQUIRED);
    /* In braces, 0,5 is a zero and a key. */
    if (json_object_get_size(record.object) > (unit ? 2U : 1U))
        plenum_record_report(parent, PLENUM_SEVERITY_ERROR, key,
                             _("“%s” must hold only a unit and a value with a decimal point."),
                             key);
    if (measure == GASLIB_MEASURE_NUMBER)
        return value;
    g_autoptr(GError) cause = NULL;
    value = plenum_measure_convert(measure, value, unit, &cause);
    if (cause)
        plenum_record_report(parent, PLENUM_SEVERITY_ERROR, key, "%s.", cause->message);
    return value;
}

static const char *name(PlenumRecord *parent, const char *key)
{
    PlenumRecord record;
    const char *id = NULL;
    if (plenum_record_member(parent, key, PLENUM_KEY_REQUIRED) &&
        plenum_record_open(&record, parent, key, key))
        id = plenum_record_id(&record, "value", PLENUM_KEY_REQUIRED);
    return id ? id : "";
}

static void read_node(PlenumRecord *record, gpointer target)
{
    const PlenumCase *input = target;
    record->element = name(record, "id");
    PlenumNode *node = plenum_network_add_node(input->network, record->element);
    node->line = record->line;
    node->x = quantity(record, "x", PLENUM_KEY_OPTIONAL, GASLIB_MEASURE_NUMBER);
    node->y = quantity(record, "y", PLENUM_KEY_OPTIONAL, GASLIB_MEASURE_NUMBER);
    double height = quantity(record, "height", PLENUM_KEY_OPTIONAL, GASLIB_MEASURE_LENGTH);
    node->height = isnan(height) ? 0 : height;
    /* The control table overrules it. */
    plenum_record_member(record, "behaviour", PLENUM_KEY_OPTIONAL);
}

static PlenumArc *add_arc(PlenumRecord *record, const PlenumCase *input, PlenumArcType type)
{
    gboolean has_sides = json_object_has_member(record->object, "left");
    record->element = name(record, "id");
    const char *from = name(record, has_sides ? "left" : "from");
    PlenumArc *arc = plenum_network_add_arc(input->network, record->element, type, from,
                                            name(record, has_sides ? "right" : "to"));
    arc->line = record->line;
    return arc;
}

static void read_pipe(PlenumRecord *record, gpointer input)
{
    PlenumArc *pipe = add_arc(record, input, PLENUM_ARC_PIPE);
    pipe->length = quantity(record, "length", PLENUM_KEY_REQUIRED, GASLIB_MEASURE_LENGTH);
    pipe->diameter = quantity(record, "diameter", PLENUM_KEY_REQUIRED, GASLIB_MEASURE_LENGTH);
    pipe->roughness = quantity(record, "roughness", PLENUM_KEY_REQUIRED, GASLIB_MEASURE_LENGTH);
}

static void read_short_pipe(PlenumRecord *record, gpointer input)
{
    add_arc(record, input, PLENUM_ARC_SHORT_PIPE);
}

static void read_valve(PlenumRecord *record, gpointer input)
{
    add_arc(record, input, PLENUM_ARC_VALVE);
}

static void read_resistor(PlenumRecord *record, gpointer input)
{
    PlenumArc *resistor = add_arc(record, input, PLENUM_ARC_RESISTOR);
    resistor->diameter = quantity(record, "diameter", PLENUM_KEY_REQUIRED, GASLIB_MEASURE_LENGTH);
    resistor->drag_factor =
        quantity(record, "dragFactor", PLENUM_KEY_REQUIRED, GASLIB_MEASURE_NUMBER);
}

/* An open regulator is a check valve. */
static void read_check_valve(PlenumRecord *record, gpointer input)
{
    plenum_scenario_add_mode(plenum_case_scenario(input, 0), 0,
                             add_arc(record, input, PLENUM_ARC_REGULATOR)->id, PLENUM_MODE_OPEN);
}

static void read_losses(PlenumRecord *record, PlenumArc *station)
{
    double drag =
        fmax(quantity(record, "dragFactorIn", PLENUM_KEY_OPTIONAL, GASLIB_MEASURE_NUMBER), 0) +
        fmax(quantity(record, "dragFactorOut", PLENUM_KEY_OPTIONAL, GASLIB_MEASURE_NUMBER), 0);
    if (drag == 0)
        return;
    station->drag_factor = drag;
    station->diameter = quantity(record, "diameter", PLENUM_KEY_REQUIRED, GASLIB_MEASURE_LENGTH);
}

static void read_regulator(PlenumRecord *record, gpointer input)
{
    read_losses(record, add_arc(record, input, PLENUM_ARC_REGULATOR));
}

static void read_compressor(PlenumRecord *record, gpointer input)
{
    read_losses(record, add_arc(record, input, PLENUM_ARC_COMPRESSOR));
}

static void read_gas(PlenumRecord *root, PlenumGas *gas)
{
    gas->temperature = quantity(root, "T", PLENUM_KEY_REQUIRED, GASLIB_MEASURE_TEMPERATURE);
    gas->critical_temperature =
        quantity(root, "Tc", PLENUM_KEY_REQUIRED, GASLIB_MEASURE_TEMPERATURE);
    gas->critical_pressure = quantity(root, "pc", PLENUM_KEY_REQUIRED, GASLIB_MEASURE_PRESSURE);
    gas->molar_mass = quantity(root, "molMass", PLENUM_KEY_REQUIRED, GASLIB_MEASURE_MOLAR_MASS);
    gas->norm_density = quantity(root, "rho_0", PLENUM_KEY_OPTIONAL, GASLIB_MEASURE_DENSITY);
    gas->z_model =
        plenum_record_choice(root, "zModel", PLENUM_KEY_REQUIRED, &plenum_z_models, gas->z_model);
}

typedef struct {
    const char *key;
    PlenumRecordFunc read;
} Kind;

static void read_kinds(PlenumRecord *root, const char *key, const Kind *kinds, guint count,
                       PlenumCase *input)
{
    PlenumRecord lists;
    if (!plenum_record_member(root, key, PLENUM_KEY_REQUIRED) ||
        !plenum_record_open(&lists, root, key, key))
        return;
    for (guint i = 0; i < count; i++)
        plenum_record_each(&lists, kinds[i].key, kinds[i].key, kinds[i].read, input);
    plenum_record_close(&lists);
}

static void read_root(PlenumRecord *root, gpointer target)
{
    static const Kind nodes[] = {{"source", read_node}, {"sink", read_node}, {"innode", read_node}};
    static const Kind arcs[] = {{"pipe", read_pipe},
                                {"shortPipe", read_short_pipe},
                                {"valve", read_valve},
                                {"resistor", read_resistor},
                                {"checkValve", read_check_valve},
                                {"controlValve", read_regulator},
                                {"compressor", read_compressor}};
    PlenumCase *input = target;
    read_kinds(root, "nodesPerType", nodes, G_N_ELEMENTS(nodes), input);
    read_kinds(root, "arcsPerType", arcs, G_N_ELEMENTS(arcs), input);
    read_gas(root, &input->gas);
    const char *title = plenum_record_id(root, "name", PLENUM_KEY_OPTIONAL);
    if (title) {
        g_free(input->name);
        input->name = g_strdup(title);
    }
}

gboolean plenum_streubel_read_network(const PlenumImport *import, GError **error)
{
    PlenumDocument document = {import->input->source, plenum_yaml_parse, _("Network"), read_root,
                               import->input};
    return plenum_import_document(import, &document, error);
}
