#include "store/input-private.h"

#include "store/packed-timeline-private.h"
#include "store/seal-private.h"
#include "store/table-private.h"

#include <math.h>

typedef struct {
    PlenumQuantity target;
    PlenumInterval range;
} StoredRange;

/* Bit fields have no offset. */
typedef struct {
    PlenumRow row;
    gboolean ramp;
    gboolean hidden;
} StoredRow;

static const PlenumTable input_table = {
    "input",
    "run",
    sizeof(PlenumCase),
    {PLENUM_COLUMN(PlenumCase, name, TEXT),
     {"z_model", PLENUM_COLUMN_CHOICE, offsetof(PlenumCase, gas.z_model), &plenum_z_models}},
    {{&plenum_gas_fields, offsetof(PlenumCase, gas)}},
    .never_reuses_ids = TRUE};

static const PlenumTable coefficient_table = {
    "z_coefficient", "input", sizeof(double), {{"value", PLENUM_COLUMN_REAL}}};

static const PlenumTable node_table = {"node",
                                       "input",
                                       sizeof(PlenumNode),
                                       {{"name", PLENUM_COLUMN_ID, offsetof(PlenumNode, id)}},
                                       {{&plenum_node_fields}}};

static const PlenumTable arc_table = {
    "arc",
    "input",
    sizeof(PlenumArc),
    {{"name", PLENUM_COLUMN_ID, offsetof(PlenumArc, id)},
     {"type", PLENUM_COLUMN_CHOICE, offsetof(PlenumArc, type), &plenum_arc_types},
     PLENUM_COLUMN(PlenumArc, from, ID),
     PLENUM_COLUMN(PlenumArc, to, ID),
     PLENUM_COLUMN(PlenumArc, no_remote_access, COUNT)},
    {{&plenum_arc_fields}}};

static const PlenumTable bend_table = {
    "bend",
    "arc",
    sizeof(PlenumPoint),
    {PLENUM_COLUMN(PlenumPoint, x, REAL), PLENUM_COLUMN(PlenumPoint, y, REAL)}};

static const PlenumTable range_table = {
    "target_range",
    "arc",
    sizeof(StoredRange),
    {{"target", PLENUM_COLUMN_CHOICE, offsetof(StoredRange, target), &plenum_quantities},
     {"low", PLENUM_COLUMN_REAL, offsetof(StoredRange, range.low)},
     {"high", PLENUM_COLUMN_REAL, offsetof(StoredRange, range.high)}}};

#define SETTING(member, kind, choices)                                                             \
    {                                                                                              \
        G_STRINGIFY(member), PLENUM_COLUMN_##kind, offsetof(PlenumScenario, settings.member),      \
            choices                                                                                \
    }

static const PlenumTable scenario_table = {
    "scenario",
    "input",
    sizeof(PlenumScenario),
    {PLENUM_COLUMN(PlenumScenario, name, TEXT),
     {"briefing", PLENUM_COLUMN_TEXT_OR_NULL, offsetof(PlenumScenario, exercise.briefing)},
     SETTING(scheme, CHOICE, &plenum_schemes),
     SETTING(regulator_law, CHOICE, &plenum_regulator_laws),
     SETTING(friction, CHOICE, &plenum_frictions),
     SETTING(linear_storage, CHOICE, &plenum_linear_storages),
     SETTING(inertia, COUNT, NULL)},
    {{&plenum_scenario_fields}, {&plenum_settings_fields, offsetof(PlenumScenario, settings)}}};

static const PlenumTable timeline_table = {
    "timeline",
    "scenario",
    sizeof(StoredRow),
    {PLENUM_COLUMN(PlenumRow, time, REAL),
     PLENUM_COLUMN(PlenumRow, element, ID),
     {"quantity", PLENUM_COLUMN_CHOICE, offsetof(PlenumRow, quantity), &plenum_quantities},
     PLENUM_COLUMN(PlenumRow, value, REAL),
     {"mode", PLENUM_COLUMN_CHOICE, offsetof(PlenumRow, mode), &plenum_modes},
     PLENUM_COLUMN(StoredRow, ramp, COUNT),
     PLENUM_COLUMN(StoredRow, hidden, COUNT)}};

#define START_VALUES(name)                                                                         \
    {                                                                                              \
        name, "scenario", sizeof(PlenumStartValue),                                                \
        {                                                                                          \
            PLENUM_COLUMN(PlenumStartValue, element, ID),                                          \
                PLENUM_COLUMN(PlenumStartValue, value, REAL),                                      \
                PLENUM_COLUMN(PlenumStartValue, position, REAL)                                    \
        }                                                                                          \
    }

/* The arrays of a scenario whose records are stored as they are. */
static const struct {
    gsize offset;
    PlenumTable table;
} scenario_lists[] = {
    {offsetof(PlenumScenario, limits),
     {"operating_limit",
      "scenario",
      sizeof(PlenumLimit),
      {PLENUM_COLUMN(PlenumLimit, element, ID),
       {"quantity", PLENUM_COLUMN_CHOICE, offsetof(PlenumLimit, quantity),
        &plenum_limit_quantities},
       PLENUM_COLUMN(PlenumLimit, from, REAL),
       PLENUM_COLUMN(PlenumLimit, to, REAL),
       PLENUM_COLUMN(PlenumLimit, min, REAL),
       PLENUM_COLUMN(PlenumLimit, max, REAL)}}},
    {offsetof(PlenumScenario, locks),
     {"lock",
      "scenario",
      sizeof(PlenumLock),
      {PLENUM_COLUMN(PlenumLock, element, ID_OR_NULL),
       {"target", PLENUM_COLUMN_CHOICE_OR_NULL, offsetof(PlenumLock, target), &plenum_quantities},
       PLENUM_COLUMN(PlenumLock, from, REAL),
       PLENUM_COLUMN(PlenumLock, to, REAL)}}},
    {offsetof(PlenumScenario, initial.pressures), START_VALUES("start_pressure")},
    {offsetof(PlenumScenario, initial.state_pressures), START_VALUES("state_pressure")},
    {offsetof(PlenumScenario, initial.state_flows), START_VALUES("state_flow")},
    {offsetof(PlenumScenario, initial.modes),
     {"start_mode",
      "scenario",
      sizeof(PlenumStartMode),
      {{"element", PLENUM_COLUMN_ID, offsetof(PlenumStartMode, arc)},
       {"mode", PLENUM_COLUMN_CHOICE, offsetof(PlenumStartMode, mode), &plenum_modes}}}},
    {offsetof(PlenumScenario, exercise.controls),
     {"control", "scenario", sizeof(const char *), {{"element", PLENUM_COLUMN_ID}}}},
};

void plenum_input_list_tables(GPtrArray *tables)
{
    const PlenumTable *own[] = {&input_table, &coefficient_table, &node_table,     &arc_table,
                                &bend_table,  &range_table,       &scenario_table, &timeline_table};
    for (guint i = 0; i < G_N_ELEMENTS(own); i++)
        g_ptr_array_add(tables, (gpointer)own[i]);
    for (guint i = 0; i < G_N_ELEMENTS(scenario_lists); i++)
        g_ptr_array_add(tables, (gpointer)&scenario_lists[i].table);
}

static void write_arcs(PlenumDatabase *db, gint64 input, const PlenumNetwork *network)
{
    g_autoptr(PlenumCursor) arcs = plenum_cursor_new(db, &arc_table);
    g_autoptr(PlenumCursor) bends = plenum_cursor_new(db, &bend_table);
    g_autoptr(PlenumCursor) ranges = plenum_cursor_new(db, &range_table);
    for (guint i = 0; i < network->arcs->len; i++) {
        const PlenumArc *arc = plenum_network_arc(network, i);
        gint64 id = plenum_cursor_insert(arcs, input, arc);
        for (guint bend = 0; arc->bends && bend < arc->bends->len; bend++)
            plenum_cursor_insert(bends, id, &g_array_index(arc->bends, PlenumPoint, bend));
        for (guint target = 0; target < PLENUM_N_TARGETS; target++) {
            StoredRange stored = {target, arc->target_ranges[target]};
            if (!isnan(stored.range.low) || !isnan(stored.range.high))
                plenum_cursor_insert(ranges, id, &stored);
        }
    }
}

static void read_arcs(PlenumDatabase *db, gint64 input, PlenumNetwork *network)
{
    g_autoptr(PlenumCursor) arcs = plenum_cursor_new(db, &arc_table);
    g_autoptr(PlenumCursor) bends = plenum_cursor_new(db, &bend_table);
    g_autoptr(PlenumCursor) ranges = plenum_cursor_new(db, &range_table);
    PlenumArc plain = {0};
    for (guint target = 0; target < PLENUM_N_TARGETS; target++)
        plain.target_ranges[target] = (PlenumInterval){NAN, NAN};

    plenum_cursor_select(arcs, input);
    for (gint64 id; (id = plenum_cursor_next(arcs, &plain));) {
        PlenumArc arc = plain;
        plenum_cursor_select(bends, id);
        for (PlenumPoint bend; plenum_cursor_next(bends, &bend);) {
            if (!arc.bends)
                arc.bends = g_array_new(FALSE, FALSE, sizeof(PlenumPoint));
            g_array_append_val(arc.bends, bend);
        }
        plenum_cursor_select(ranges, id);
        for (StoredRange stored; plenum_cursor_next(ranges, &stored);) {
            if (stored.target < PLENUM_N_TARGETS)
                arc.target_ranges[stored.target] = stored.range;
            else
                plenum_database_report_damage(db, range_table.name);
        }
        g_array_append_val(network->arcs, arc);
    }
}

static void write_lists(PlenumDatabase *db, gint64 id, const PlenumScenario *scenario)
{
    g_autoptr(PlenumCursor) rows = plenum_cursor_new(db, &timeline_table);
    gboolean is_long = scenario->timeline->len > PLENUM_MOST_PLAIN_ROWS;
    if (is_long)
        plenum_packed_timeline_write(db, id, scenario->timeline);
    for (guint i = 0; !is_long && i < scenario->timeline->len; i++) {
        PlenumRow row = g_array_index(scenario->timeline, PlenumRow, i);
        plenum_cursor_insert(rows, id, &(StoredRow){row, row.ramp, row.hidden});
    }
    for (guint i = 0; i < G_N_ELEMENTS(scenario_lists); i++) {
        const GArray *list = G_STRUCT_MEMBER(const GArray *, scenario, scenario_lists[i].offset);
        plenum_table_write(db, &scenario_lists[i].table, id, list->data, list->len);
    }
}

static void read_lists(PlenumDatabase *db, gint64 id, PlenumScenario *scenario)
{
    g_autoptr(PlenumCursor) rows = plenum_cursor_new(db, &timeline_table);
    plenum_cursor_select(rows, id);
    for (StoredRow stored = {0}; plenum_cursor_next(rows, &stored);) {
        stored.row.ramp = stored.ramp != 0;
        stored.row.hidden = stored.hidden != 0;
        g_array_append_val(scenario->timeline, stored.row);
    }
    plenum_packed_timeline_read(db, id, scenario->timeline);
    for (guint i = 0; i < G_N_ELEMENTS(scenario_lists); i++)
        plenum_table_read(db, &scenario_lists[i].table, id,
                          G_STRUCT_MEMBER(GArray *, scenario, scenario_lists[i].offset));
}

void plenum_input_write(PlenumDatabase *db, gint64 run, const PlenumCase *input)
{
    g_autoptr(PlenumCursor) inputs = plenum_cursor_new(db, &input_table);
    plenum_seal_begin(db);
    gint64 id = plenum_cursor_insert(inputs, run, input);
    plenum_table_write(db, &coefficient_table, id, input->gas.z_coefficients,
                       input->gas.n_z_coefficients);
    plenum_table_write(db, &node_table, id, input->network->nodes->data,
                       input->network->nodes->len);
    write_arcs(db, id, input->network);

    g_autoptr(PlenumCursor) scenarios = plenum_cursor_new(db, &scenario_table);
    for (guint i = 0; i < input->scenarios->len; i++) {
        const PlenumScenario *scenario = plenum_case_scenario(input, i);
        write_lists(db, plenum_cursor_insert(scenarios, id, scenario), scenario);
    }
    plenum_seal_write(db, PLENUM_SEAL_INPUT, id);
}

static void read_coefficients(PlenumDatabase *db, gint64 input, PlenumGas *gas)
{
    g_autoptr(PlenumCursor) coefficients = plenum_cursor_new(db, &coefficient_table);
    plenum_cursor_select(coefficients, input);
    for (double value; plenum_cursor_next(coefficients, &value);) {
        if (gas->n_z_coefficients < PLENUM_MAX_Z_COEFFICIENTS)
            gas->z_coefficients[gas->n_z_coefficients++] = value;
        else
            plenum_database_report_damage(db, coefficient_table.name);
    }
}

PlenumCase *plenum_input_read(PlenumDatabase *db, gint64 run)
{
    PlenumCase *input = plenum_case_new("");
    g_autoptr(PlenumCursor) inputs = plenum_cursor_new(db, &input_table);
    plenum_seal_begin(db);
    plenum_cursor_select(inputs, run);
    gint64 id = plenum_cursor_next(inputs, input);
    if (!id)
        plenum_database_report_damage(db, input_table.name);
    read_coefficients(db, id, &input->gas);
    plenum_table_read(db, &node_table, id, input->network->nodes);
    read_arcs(db, id, input->network);
    plenum_network_reindex(input->network);

    g_autoptr(PlenumCursor) scenarios = plenum_cursor_new(db, &scenario_table);
    plenum_cursor_select(scenarios, id);
    for (;;) {
        g_autoptr(PlenumScenario) scenario = plenum_scenario_new("");
        gint64 scenario_id = plenum_cursor_next(scenarios, scenario);
        if (!scenario_id)
            break;
        read_lists(db, scenario_id, scenario);
        g_ptr_array_add(input->scenarios, g_steal_pointer(&scenario));
    }
    plenum_seal_check(db, PLENUM_SEAL_INPUT, id);
    return input;
}
