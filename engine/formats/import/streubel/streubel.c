/* The control table (NAME.recom.csv) and the start state (NAME.inic.csv) of a network. */
#include "formats/import/streubel/streubel-private.h"
#include "formats/import/table-private.h"
#include "formats/table/notation-private.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* In the engine's unit. Units are written as [KG_PER_S]. */
static double read_value(PlenumImportTable *table, PlenumDimension dimension,
                         const PlenumCase *input)
{
    const char *written = plenum_import_table_text(table, "Unit");
    g_autofree char *lower = g_ascii_strdown(written, -1);
    g_autoptr(GString) name = g_string_new(lower);
    g_string_replace(name, "_per_", "/", 0);
    g_string_replace(name, "m_cube", "nm3", 0);
    double value = plenum_import_table_number(table, "Value");
    PlenumUnit unit = {0};
    if (!plenum_unit_recognize(name->str, plenum_gas_norm_density(&input->gas), &unit, NULL) ||
        unit.dimension != dimension)
        plenum_import_table_fail(table, _("The unit “%s” does not fit “%s”."), written,
                                 plenum_import_table_text(table, "Parameter"));
    return value * unit.factor + unit.offset;
}

static gboolean has_parameter(const PlenumImportTable *table, const char *word)
{
    return plenum_import_table_is(table, "Parameter", word);
}

static gboolean is_comment(PlenumImportTable *table)
{
    if (*plenum_import_table_text(table, "!") == '!')
        return TRUE;
    if (*plenum_import_table_text(table, "Condition"))
        plenum_import_table_fail(table, _("Rows with a condition cannot be imported."));
    return FALSE;
}

static void refuse_parameter(PlenumImportTable *table, const PlenumNetwork *network)
{
    const char *id = plenum_import_table_text(table, "Object");
    if (plenum_network_find_node(network, id) < 0 && plenum_network_find_arc(network, id) < 0)
        plenum_import_table_fail(table, _("The network has no element “%s”."), id);
    else
        plenum_import_table_fail(table, _("“%s” cannot be set on %s."),
                                 plenum_import_table_text(table, "Parameter"), id);
}

/* Takes the quantity and the mode from the parameter. */
static gboolean read_parameter(const PlenumImportTable *table, PlenumRow *row)
{
    static const struct {
        const char *name;
        PlenumQuantity quantity;
        PlenumMode mode;
    } parameters[] = {
        {"Q", PLENUM_QUANTITY_INFLOW},
        {"P", PLENUM_QUANTITY_PRESSURE},
        {"TARGET_Q", PLENUM_QUANTITY_Q_MAX},
        {"TARGET_LOWER_PL", PLENUM_QUANTITY_P_IN_MIN},
        {"TARGET_UPPER_PL", PLENUM_QUANTITY_P_IN_MAX},
        {"TARGET_LOWER_PR", PLENUM_QUANTITY_P_OUT_MIN},
        {"TARGET_UPPER_PR", PLENUM_QUANTITY_P_OUT_MAX},
        {"ON", PLENUM_QUANTITY_MODE, PLENUM_MODE_OPEN},
        {"OFF", PLENUM_QUANTITY_MODE, PLENUM_MODE_CLOSED},
        {"BP", PLENUM_QUANTITY_MODE, PLENUM_MODE_BYPASS},
        {"CONF", PLENUM_QUANTITY_MODE, PLENUM_MODE_TARGETS},
    };
    for (guint i = 0; i < G_N_ELEMENTS(parameters); i++) {
        if (has_parameter(table, parameters[i].name)) {
            row->quantity = parameters[i].quantity;
            row->mode = parameters[i].mode;
            return TRUE;
        }
    }
    return FALSE;
}

static void read_control(PlenumImportTable *table, const PlenumCase *input)
{
    PlenumRow row = {.element = g_intern_string(plenum_import_table_text(table, "Object"))};
    if (!read_parameter(table, &row) ||
        !plenum_network_accepts(input->network, row.element, row.quantity)) {
        refuse_parameter(table, input->network);
        return;
    }
    if (has_parameter(table, "CONF") && !plenum_import_table_is(table, "Value", "FREE"))
        plenum_import_table_fail(table, _("Of the configurations, only FREE can be imported."));
    row.time = plenum_import_table_time(table, "Time");
    if (row.quantity != PLENUM_QUANTITY_MODE)
        row.value = read_value(table, plenum_quantity_dimension(row.quantity), input);

    /* The simulator's compressors heed no pressure that asks for more flow. */
    if ((row.quantity == PLENUM_QUANTITY_P_IN_MAX || row.quantity == PLENUM_QUANTITY_P_OUT_MIN) &&
        plenum_network_arc(input->network, plenum_network_find_arc(input->network, row.element))
                ->type == PLENUM_ARC_COMPRESSOR)
        return;
    g_array_append_val(plenum_case_scenario(input, 0)->timeline, row);
}

static gboolean read_controls(const PlenumCase *input, const char *path, GError **error)
{
    static const char *const headings[] = {"Time", "Object", "Parameter", "Value", "Unit", NULL};
    g_autoptr(PlenumImportTable) table = plenum_import_table_open(path, headings, error);
    if (!table)
        return FALSE;
    PlenumScenario *scenario = plenum_case_scenario(input, 0);
    scenario->horizon = NAN;
    while (plenum_import_table_next(table)) {
        if (is_comment(table))
            continue;
        if (!plenum_import_table_is(table, "Object", "_SYS"))
            read_control(table, input);
        else if (has_parameter(table, "ENDOFSIMULATION"))
            scenario->horizon = plenum_import_table_time(table, "Time");
        else if (has_parameter(table, "DT"))
            scenario->output_step = read_value(table, PLENUM_DIMENSION_TIME, input);
    }
    if (isnan(scenario->horizon))
        plenum_import_table_fail(table, _("The table ends without ENDOFSIMULATION."));
    return plenum_import_table_pass(table, error);
}

static void read_start_value(PlenumImportTable *table, const PlenumCase *input)
{
    const PlenumInitial *initial = &plenum_case_scenario(input, 0)->initial;
    PlenumStartValue start = {g_intern_string(plenum_import_table_text(table, "Object"))};
    gboolean is_node = plenum_network_find_node(input->network, start.element) >= 0;
    gboolean is_arc = plenum_network_find_arc(input->network, start.element) >= 0;
    if (is_node && has_parameter(table, "P")) {
        start.value = read_value(table, PLENUM_DIMENSION_PRESSURE, input);
        g_array_append_val(initial->state_pressures, start);
    } else if (is_arc && has_parameter(table, "M")) {
        start.value = read_value(table, PLENUM_DIMENSION_FLOW, input);
        g_array_append_val(initial->state_flows, start);
    } else if (!(is_node && has_parameter(table, "Q")) &&
               !(is_arc && (has_parameter(table, "ML") || has_parameter(table, "MR")))) {
        refuse_parameter(table, input->network);
    }
}

static gboolean read_start(const PlenumCase *input, const char *path, GError **error)
{
    static const char *const headings[] = {"Object", "Parameter", "Value", "Unit", NULL};
    g_autoptr(PlenumImportTable) table = plenum_import_table_open(path, headings, error);
    while (table && plenum_import_table_next(table))
        if (!is_comment(table))
            read_start_value(table, input);
    return table && plenum_import_table_pass(table, error);
}

static gboolean holds_a_pressure(const PlenumScenario *scenario)
{
    for (guint i = 0; i < scenario->timeline->len; i++)
        if (g_array_index(scenario->timeline, PlenumRow, i).quantity == PLENUM_QUANTITY_PRESSURE)
            return TRUE;
    return FALSE;
}

gboolean plenum_import_streubel(const PlenumImport *import, GError **error)
{
    const PlenumCase *input = import->input;
    PlenumScenario *scenario = plenum_case_scenario(input, 0);
    g_autofree char *controls =
        import->nomination ? g_strdup(import->nomination)
                           : plenum_import_companion(input->source, ".net.yaml", ".recom.csv");
    g_autofree char *start = plenum_import_companion(input->source, ".net.yaml", ".inic.csv");
    if (!plenum_streubel_read_network(import, error))
        return FALSE;
    if (!controls)
        return plenum_fail(error, PLENUM_ERROR_INPUT,
                           _("%s: the network needs its control table (.recom.csv) as well"),
                           input->source);
    if (!read_controls(input, controls, error) || (start && !read_start(input, start, error)))
        return FALSE;
    if (!start && !holds_a_pressure(scenario))
        return plenum_fail(error, PLENUM_ERROR_INPUT,
                           _("%s: no node holds a pressure, so the start state (.inic.csv) must "
                             "lie beside the network"),
                           input->source);
    scenario->settings.inertia = TRUE;
    plenum_import_note(import,
                       _("Values step, friction follows Nikuradse, and inertia is on. Not "
                         "imported: the configuration file with its internal pipes, the pipe "
                         "scheme, and TARGET_UPPER_PL and TARGET_LOWER_PR of compressors."));
    return TRUE;
}
