/* Reads a case from JSON. Each fault becomes a problem with its line, and reading goes on. */
#include "formats/case-json.h"
#include "formats/json/record-private.h"
#include "formats/text-file.h"
#include "model/gas-presets.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define COLDEST_PRESET 250 /* K */
#define HOTTEST_PRESET 350

#define OPTIONAL PLENUM_KEY_OPTIONAL
#define REQUIRED PLENUM_KEY_REQUIRED

static void warn_of_fallback(PlenumRecord *record, const char *key, double value)
{
    if (!plenum_record_member(record, key, OPTIONAL))
        plenum_record_report(record, PLENUM_SEVERITY_WARNING, NULL,
                             _("“%s” is missing, so %g is used."), key, value);
}

/* FALSE if the gas names no preset. */
static gboolean read_preset(PlenumRecord *record, PlenumGas *gas)
{
    int preset = plenum_record_choice(record, "preset", OPTIONAL, &plenum_gas_presets, -1);
    if (preset < 0)
        return FALSE;
    double hydrogen = plenum_record_number(record, "hydrogen", OPTIONAL, 0);
    double temperature = plenum_record_number(record, "temperature", OPTIONAL, gas->temperature);
    if (hydrogen < 0 || hydrogen > 1)
        plenum_record_report(record, PLENUM_SEVERITY_ERROR, "hydrogen",
                             _("“hydrogen” must be a mole fraction from 0 to 1, not %g."),
                             hydrogen);
    else if (temperature < COLDEST_PRESET || temperature > HOTTEST_PRESET)
        plenum_record_report(record, PLENUM_SEVERITY_ERROR, "temperature",
                             _("“temperature” must be from %d to %d K for a preset, not %g."),
                             COLDEST_PRESET, HOTTEST_PRESET, temperature);
    else
        *gas = plenum_gas_preset(preset, hydrogen, temperature);
    return TRUE;
}

static void read_gas(PlenumRecord *top, PlenumGas *gas)
{
    PlenumRecord record;
    if (!plenum_record_open(&record, top, "gas", _("Gas"))) {
        plenum_record_report(top, PLENUM_SEVERITY_WARNING, NULL,
                             _("no gas is given, so methane is used."));
        return;
    }
    gboolean has_preset = read_preset(&record, gas);
    plenum_record_fields(&record, &plenum_gas_fields, PLENUM_ALL_KINDS, gas);
    gas->z_model =
        plenum_record_choice(&record, "z_model", OPTIONAL, &plenum_z_models, gas->z_model);
    if (!has_preset) {
        warn_of_fallback(&record, "molar_mass", gas->molar_mass);
        warn_of_fallback(&record, "temperature", gas->temperature);
    }
    if (!has_preset && (gas->z_model == PLENUM_Z_AGA || gas->z_model == PLENUM_Z_PAPAY)) {
        warn_of_fallback(&record, "critical_pressure", gas->critical_pressure);
        warn_of_fallback(&record, "critical_temperature", gas->critical_temperature);
    }

    JsonNode *coefficients = plenum_record_member(&record, "z_coefficients", OPTIONAL);
    if (coefficients) {
        gas->n_z_coefficients =
            plenum_json_numbers(coefficients, gas->z_coefficients, PLENUM_MAX_Z_COEFFICIENTS);
        if (!gas->n_z_coefficients)
            plenum_record_report(&record, PLENUM_SEVERITY_ERROR, "z_coefficients",
                                 _("“z_coefficients” must be a list of 1 to %d numbers."),
                                 PLENUM_MAX_Z_COEFFICIENTS);
    }
    plenum_record_close(&record);
}

static void read_node(PlenumRecord *record, gpointer network)
{
    record->element = plenum_record_id(record, "id", REQUIRED);
    PlenumNode nameless = {0};
    PlenumNode *node =
        record->element ? plenum_network_add_node(network, record->element) : &nameless;
    node->line = record->line;
    plenum_record_fields(record, &plenum_node_fields, PLENUM_ALL_KINDS, node);
}

static void read_target_ranges(PlenumRecord *parent, PlenumArc *arc)
{
    PlenumRecord record;
    if (!plenum_record_open(&record, parent, "target_ranges", _("Target ranges of")))
        return;
    record.element = parent->element;
    for (guint target = 0; target < PLENUM_N_TARGETS; target++) {
        const char *key = plenum_choice_key(&plenum_quantities, target);
        JsonNode *range = plenum_record_member(&record, key, OPTIONAL);
        double ends[2];
        if (range && plenum_json_numbers(range, ends, 2) == 2)
            arc->target_ranges[target] = (PlenumInterval){ends[0], ends[1]};
        else if (range)
            plenum_record_report(&record, PLENUM_SEVERITY_ERROR, key,
                                 _("“%s” must be two numbers, as in [0, 50]."), key);
    }
    plenum_record_close(&record);
}

static GArray *read_bends(PlenumRecord *record)
{
    JsonArray *list = plenum_record_list(record, "bends");
    if (!list || !json_array_get_length(list))
        return NULL;
    g_autoptr(GArray) bends = g_array_new(FALSE, FALSE, sizeof(PlenumPoint));
    for (guint i = 0; i < json_array_get_length(list); i++) {
        double place[2];
        if (plenum_json_numbers(json_array_get_element(list, i), place, 2) != 2) {
            plenum_record_report(record, PLENUM_SEVERITY_ERROR, "bends",
                                 _("bend %u must be two numbers, [x, y]."), i + 1);
            return NULL;
        }
        PlenumPoint bend = {place[0], place[1]};
        g_array_append_val(bends, bend);
    }
    return g_steal_pointer(&bends);
}

static void read_arc(PlenumRecord *record, gpointer network)
{
    record->element = plenum_record_id(record, "id", REQUIRED);
    int type = plenum_record_choice(record, "type", REQUIRED, &plenum_arc_types, -1);
    const char *from = plenum_record_id(record, "from", REQUIRED);
    const char *to = plenum_record_id(record, "to", REQUIRED);

    /* The rest of a broken arc is still read, for what else is wrong with it. */
    PlenumArc broken = {0};
    PlenumArc *arc = record->element && type >= 0 && from && to
                         ? plenum_network_add_arc(network, record->element, type, from, to)
                         : &broken;
    arc->line = record->line;
    plenum_record_fields(record, &plenum_arc_fields, type < 0 ? PLENUM_ALL_KINDS : 1U << type, arc);
    if (type < 0 || plenum_arc_type_has_targets(type))
        read_target_ranges(record, arc);
    arc->no_remote_access = plenum_record_flag(record, "no_remote_access");
    arc->bends = read_bends(record);
    g_clear_pointer(&broken.bends, g_array_unref);
}

static void read_row(PlenumRecord *record, gpointer timeline)
{
    PlenumRow row = {.line = record->line};
    row.element = record->element = plenum_record_id(record, "element", REQUIRED);
    row.time = plenum_record_number(record, "time", REQUIRED, NAN);
    row.quantity = plenum_record_choice(record, "quantity", REQUIRED, &plenum_quantities,
                                        PLENUM_QUANTITY_NONE);
    PlenumKeyNeed unless_null =
        json_object_has_member(record->object, "value") ? OPTIONAL : REQUIRED;
    if (row.quantity == PLENUM_QUANTITY_MODE)
        row.mode =
            plenum_record_choice(record, "value", REQUIRED, &plenum_modes, PLENUM_MODE_CLOSED);
    else if (row.quantity != PLENUM_QUANTITY_NONE)
        row.value = plenum_record_number(record, "value", unless_null, NAN);
    else
        plenum_record_member(record, "value", unless_null);
    row.ramp = plenum_record_flag(record, "ramp");
    row.hidden = plenum_record_flag(record, "hidden");
    if (row.element && !isnan(row.time) && row.quantity != PLENUM_QUANTITY_NONE)
        g_array_append_val(timeline, row);
}

static void read_limit(PlenumRecord *record, gpointer limits)
{
    PlenumLimit limit = {.line = record->line};
    limit.element = record->element = plenum_record_id(record, "element", REQUIRED);
    int quantity = plenum_record_choice(record, "quantity", REQUIRED, &plenum_limit_quantities, -1);
    limit.quantity = quantity;
    limit.from = plenum_record_number(record, "from", OPTIONAL, 0);
    limit.to = plenum_record_number(record, "to", OPTIONAL, NAN);
    limit.min = plenum_record_number(record, "min", OPTIONAL, NAN);
    limit.max = plenum_record_number(record, "max", OPTIONAL, NAN);
    if (limit.element && quantity >= 0)
        g_array_append_val(limits, limit);
}

static void read_lock(PlenumRecord *record, gpointer locks)
{
    const PlenumChoices targets = {plenum_quantities.items, PLENUM_N_TARGETS};
    PlenumLock lock;
    lock.element = record->element = plenum_record_id(record, "element", OPTIONAL);
    lock.target = plenum_record_choice(record, "target", OPTIONAL, &targets, PLENUM_QUANTITY_NONE);
    lock.from = plenum_record_number(record, "from", OPTIONAL, 0);
    lock.to = plenum_record_number(record, "to", OPTIONAL, NAN);
    g_array_append_val(locks, lock);
}

static void read_state_value(PlenumRecord *record, gpointer values)
{
    PlenumStartValue start;
    start.element = record->element = plenum_record_id(record, "element", REQUIRED);
    start.value = plenum_record_number(record, "value", REQUIRED, NAN);
    start.position = plenum_record_number(record, "position", OPTIONAL, 0);
    if (start.element && !isnan(start.value))
        g_array_append_val(values, start);
}

/* The keys of an object that maps ids to values, opened as the record. */
static GList *open_map(PlenumRecord *record, PlenumRecord *parent, const char *key,
                       const char *kind)
{
    return plenum_record_open(record, parent, key, kind) ? json_object_get_members(record->object)
                                                         : NULL;
}

static void read_initial(PlenumRecord *parent, PlenumInitial *initial)
{
    PlenumRecord record, map;
    if (!plenum_record_open(&record, parent, "initial", _("Start state")))
        return;

    g_autoptr(GList) nodes = open_map(&map, &record, "pressure", _("Start pressure"));
    for (const GList *node = nodes; node; node = node->next) {
        PlenumStartValue start = {g_intern_string(node->data),
                                  plenum_record_number(&map, node->data, REQUIRED, NAN)};
        if (!isnan(start.value))
            g_array_append_val(initial->pressures, start);
    }
    g_autoptr(GList) arcs = open_map(&map, &record, "mode", _("Start mode"));
    for (const GList *arc = arcs; arc; arc = arc->next) {
        int mode = plenum_record_choice(&map, arc->data, REQUIRED, &plenum_modes, -1);
        PlenumStartMode start = {g_intern_string(arc->data), mode};
        if (mode >= 0)
            g_array_append_val(initial->modes, start);
    }
    plenum_record_each(&record, "state_pressures", _("Start pressure"), read_state_value,
                       initial->state_pressures);
    plenum_record_each(&record, "state_flows", _("Start flow"), read_state_value,
                       initial->state_flows);
    plenum_record_close(&record);
}

static void read_settings(PlenumRecord *parent, PlenumSettings *settings)
{
    PlenumRecord record;
    if (!plenum_record_open(&record, parent, "settings", _("Settings")))
        return;
    settings->scheme =
        plenum_record_choice(&record, "scheme", OPTIONAL, &plenum_schemes, settings->scheme);
    settings->regulator_law = plenum_record_choice(&record, "regulator_law", OPTIONAL,
                                                   &plenum_regulator_laws, settings->regulator_law);
    settings->friction =
        plenum_record_choice(&record, "friction", OPTIONAL, &plenum_frictions, settings->friction);
    settings->linear_storage = plenum_record_choice(
        &record, "linear_storage", OPTIONAL, &plenum_linear_storages, settings->linear_storage);
    settings->inertia = plenum_record_flag(&record, "inertia");
    plenum_record_fields(&record, &plenum_settings_fields, PLENUM_ALL_KINDS, settings);
    plenum_record_close(&record);
}

static void read_exercise(PlenumRecord *parent, PlenumExercise *exercise)
{
    PlenumRecord record;
    if (!plenum_record_open(&record, parent, "exercise", _("Exercise")))
        return;
    exercise->briefing = g_strdup(plenum_record_text(&record, "briefing", OPTIONAL));
    JsonArray *controls = plenum_record_list(&record, "controls");
    for (guint i = 0; controls && i < json_array_get_length(controls); i++) {
        const char *id = plenum_json_id(json_array_get_element(controls, i));
        if (id)
            g_array_append_val(exercise->controls, id);
        else
            plenum_record_report(&record, PLENUM_SEVERITY_ERROR, "controls",
                                 _("entry %u of “controls” must be an id."), i + 1);
    }
    plenum_record_close(&record);
}

static void read_scenario(PlenumRecord *record, gpointer self)
{
    const char *name = plenum_record_id(record, "name", REQUIRED);
    PlenumScenario *scenario = plenum_case_add_scenario(self, name ? name : "");
    scenario->line = record->line;
    warn_of_fallback(record, "horizon", scenario->horizon);
    warn_of_fallback(record, "output_step", scenario->output_step);
    plenum_record_fields(record, &plenum_scenario_fields, PLENUM_ALL_KINDS, scenario);
    read_initial(record, &scenario->initial);
    read_settings(record, &scenario->settings);
    read_exercise(record, &scenario->exercise);
    plenum_record_each(record, "limits", _("Limit"), read_limit, scenario->limits);
    plenum_record_each(record, "locks", _("Lock"), read_lock, scenario->locks);
    plenum_record_each(record, "timeline", _("Timeline row"), read_row, scenario->timeline);
}

static gboolean read_format(PlenumRecord *top, PlenumJson *json, GPtrArray *problems)
{
    if (!plenum_record_open_root(top, json, _("Case")) ||
        g_strcmp0(plenum_record_text(top, "format", OPTIONAL), PLENUM_CASE_FORMAT) != 0) {
        plenum_problems_add(problems, PLENUM_SEVERITY_ERROR, NULL, 1,
                            _("This is not a Plenum case: it lacks \"format\": \"%s\"."),
                            PLENUM_CASE_FORMAT);
        return FALSE;
    }
    double version = plenum_record_number(top, "version", REQUIRED, PLENUM_CASE_VERSION);
    if (version != PLENUM_CASE_VERSION)
        plenum_record_report(top, PLENUM_SEVERITY_ERROR, "version",
                             _("the file has version %g, and this Plenum reads version %d."),
                             version, PLENUM_CASE_VERSION);
    return version == PLENUM_CASE_VERSION;
}

PlenumCase *plenum_case_from_json(const char *text, GPtrArray *problems)
{
    g_autoptr(PlenumJson) json = plenum_json_parse(text, problems);
    PlenumRecord top;
    if (!json || !read_format(&top, json, problems))
        return NULL;

    const char *name = plenum_record_text(&top, "name", OPTIONAL);
    PlenumCase *self = plenum_case_new(name ? name : "");
    read_gas(&top, &self->gas);
    plenum_record_each(&top, "nodes", _("Node"), read_node, self->network);
    plenum_record_each(&top, "arcs", _("Arc"), read_arc, self->network);
    plenum_record_each(&top, "scenarios", _("Scenario"), read_scenario, self);
    plenum_record_close(&top);
    return self;
}

PlenumCase *plenum_case_read_json(const char *path, GPtrArray *problems, GError **error)
{
    g_autofree char *text = plenum_text_file_read(path, error);
    if (!text)
        return NULL;

    g_autoptr(GPtrArray) found = plenum_problems_new();
    g_autoptr(PlenumCase) self = plenum_case_from_json(text, found);
    gboolean passed = plenum_problems_pass(found, path, error);
    if (problems)
        g_ptr_array_extend_and_steal(problems, g_steal_pointer(&found));
    if (!passed || !self)
        return NULL;
    self->source = g_strdup(path);
    return g_steal_pointer(&self);
}
