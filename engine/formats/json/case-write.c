/* JSON-GLib's generator would spread each record over many lines and write 0.9 with 17 digits, so
 * it only quotes the texts here. */
#include "formats/case-json.h"
#include "formats/text-file.h"

#include <glib/gi18n-lib.h>
#include <math.h>

typedef enum {
    ON_ONE_LINE,
    ON_MANY_LINES,
} Spread;

typedef struct {
    GString *text;
    guint depth;
    struct {
        char closer;
        Spread spread;
        gboolean has_items;
    } open[8];
} Writer;

static void break_line(Writer *out)
{
    g_string_append_printf(out->text, "\n%*s", 2 * (int)out->depth, "");
}

static void append_quoted(Writer *out, const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text ? text : "", -1);
    g_string_append_c(out->text, '"');
    for (const char *c = valid; *c; c++) {
        if (*c == '"' || *c == '\\' || *c == '\n')
            g_string_append_c(g_string_append_c(out->text, '\\'), *c == '\n' ? 'n' : *c);
        else if (g_ascii_iscntrl(*c))
            g_string_append_printf(out->text, "\\u%04x", *c);
        else
            g_string_append_c(out->text, *c);
    }
    g_string_append_c(out->text, '"');
}

/* In a list, the key is NULL. */
static void start_item(Writer *out, const char *key)
{
    if (!out->depth)
        return;
    gboolean follows = out->open[out->depth - 1].has_items;
    out->open[out->depth - 1].has_items = TRUE;
    if (follows)
        g_string_append_c(out->text, ',');
    if (out->open[out->depth - 1].spread == ON_MANY_LINES)
        break_line(out);
    else if (follows)
        g_string_append_c(out->text, ' ');
    if (key) {
        append_quoted(out, key);
        g_string_append(out->text, ": ");
    }
}

static void begin(Writer *out, const char *key, const char *brackets, Spread spread)
{
    start_item(out, key);
    g_string_append_c(out->text, brackets[0]);
    out->open[out->depth].closer = brackets[1];
    out->open[out->depth].spread = spread;
    out->open[out->depth++].has_items = FALSE;
}

static void end(Writer *out)
{
    out->depth--;
    if (out->open[out->depth].spread == ON_MANY_LINES && out->open[out->depth].has_items)
        break_line(out);
    g_string_append_c(out->text, out->open[out->depth].closer);
}

static void put_text(Writer *out, const char *key, const char *text)
{
    start_item(out, key);
    append_quoted(out, text);
}

static void put_number(Writer *out, const char *key, double value)
{
    static const char *const formats[] = {"%.15g", "%.16g", "%.17g"};
    char digits[G_ASCII_DTOSTR_BUF_SIZE] = "null";
    if (isinf(value))
        g_strlcpy(digits, value > 0 ? "1e999" : "-1e999", sizeof digits);
    for (guint i = 0; isfinite(value) && i < G_N_ELEMENTS(formats); i++)
        if (g_ascii_strtod(g_ascii_formatd(digits, sizeof digits, formats[i], value + 0.0), NULL) ==
            value)
            break;
    start_item(out, key);
    g_string_append(out->text, digits);
}

static void put_number_unless(Writer *out, const char *key, double value, double fallback)
{
    if (!isnan(value) && value != fallback)
        put_number(out, key, value);
}

static void put_flag(Writer *out, const char *key, gboolean value)
{
    if (!value)
        return;
    start_item(out, key);
    g_string_append(out->text, "true");
}

static void put_choice(Writer *out, const char *key, const PlenumChoices *choices, guint value)
{
    put_text(out, key, plenum_choice_key(choices, value));
}

static void put_pair(Writer *out, const char *key, double first, double second)
{
    begin(out, key, "[]", ON_ONE_LINE);
    put_number(out, NULL, first);
    put_number(out, NULL, second);
    end(out);
}

static void put_all_fields(Writer *out, const PlenumFields *fields, gconstpointer record)
{
    for (const PlenumField *field = fields->items; field < fields->items + fields->count; field++)
        put_number_unless(out, field->key, plenum_field_get(field, record), NAN);
}

static void put_changed_fields(Writer *out, const PlenumFields *fields, guint kinds,
                               gconstpointer record)
{
    for (const PlenumField *field = fields->items; field < fields->items + fields->count; field++)
        if (field->applies_to & kinds)
            put_number_unless(out, field->key, plenum_field_get(field, record), field->fallback);
}

typedef void (*PutFunc)(Writer *out, gconstpointer record);

static void put_records(Writer *out, const char *key, const GArray *records, PutFunc put)
{
    gsize size = g_array_get_element_size((GArray *)records);
    begin(out, key, "[]", ON_MANY_LINES);
    for (guint i = 0; i < records->len; i++) {
        begin(out, NULL, "{}", ON_ONE_LINE);
        put(out, records->data + i * size);
        end(out);
    }
    end(out);
}

static void put_records_if_any(Writer *out, const char *key, const GArray *records, PutFunc put)
{
    if (records->len)
        put_records(out, key, records, put);
}

static void put_gas(Writer *out, const PlenumGas *gas)
{
    begin(out, "gas", "{}", ON_MANY_LINES);
    put_all_fields(out, &plenum_gas_fields, gas);
    put_choice(out, "z_model", &plenum_z_models, gas->z_model);
    if (gas->n_z_coefficients) {
        begin(out, "z_coefficients", "[]", ON_ONE_LINE);
        for (guint i = 0; i < gas->n_z_coefficients; i++)
            put_number(out, NULL, gas->z_coefficients[i]);
        end(out);
    }
    end(out);
}

static void put_node(Writer *out, gconstpointer record)
{
    const PlenumNode *node = record;
    put_text(out, "id", node->id);
    put_changed_fields(out, &plenum_node_fields, PLENUM_ALL_KINDS, node);
}

static void put_target_ranges(Writer *out, const PlenumInterval *ranges)
{
    guint depth = out->depth;
    for (guint target = 0; target < PLENUM_N_TARGETS; target++) {
        if (isnan(ranges[target].low) || isnan(ranges[target].high))
            continue;
        if (out->depth == depth)
            begin(out, "target_ranges", "{}", ON_ONE_LINE);
        put_pair(out, plenum_choice_key(&plenum_quantities, target), ranges[target].low,
                 ranges[target].high);
    }
    if (out->depth > depth)
        end(out);
}

static void put_arc(Writer *out, gconstpointer record)
{
    const PlenumArc *arc = record;
    put_text(out, "id", arc->id);
    put_choice(out, "type", &plenum_arc_types, arc->type);
    put_text(out, "from", arc->from);
    put_text(out, "to", arc->to);
    put_changed_fields(out, &plenum_arc_fields, 1U << arc->type, arc);
    if (plenum_arc_type_has_targets(arc->type))
        put_target_ranges(out, arc->target_ranges);
    put_flag(out, "no_remote_access", arc->no_remote_access);
    if (arc->bends && arc->bends->len) {
        begin(out, "bends", "[]", ON_ONE_LINE);
        for (guint i = 0; i < arc->bends->len; i++) {
            PlenumPoint bend = g_array_index(arc->bends, PlenumPoint, i);
            put_pair(out, NULL, bend.x, bend.y);
        }
        end(out);
    }
}

static void put_row(Writer *out, gconstpointer record)
{
    const PlenumRow *row = record;
    put_number(out, "time", row->time);
    put_text(out, "element", row->element);
    put_choice(out, "quantity", &plenum_quantities, row->quantity);
    if (row->quantity == PLENUM_QUANTITY_MODE)
        put_choice(out, "value", &plenum_modes, row->mode);
    else
        put_number(out, "value", row->value);
    put_flag(out, "ramp", row->ramp);
    put_flag(out, "hidden", row->hidden);
}

static void put_limit(Writer *out, gconstpointer record)
{
    const PlenumLimit *limit = record;
    put_text(out, "element", limit->element);
    put_choice(out, "quantity", &plenum_limit_quantities, limit->quantity);
    put_number(out, "from", limit->from);
    put_number_unless(out, "to", limit->to, NAN);
    put_number_unless(out, "min", limit->min, NAN);
    put_number_unless(out, "max", limit->max, NAN);
}

static void put_lock(Writer *out, gconstpointer record)
{
    const PlenumLock *lock = record;
    if (lock->element)
        put_text(out, "element", lock->element);
    if (lock->target != PLENUM_QUANTITY_NONE)
        put_choice(out, "target", &plenum_quantities, lock->target);
    put_number(out, "from", lock->from);
    put_number_unless(out, "to", lock->to, NAN);
}

static void put_state_value(Writer *out, gconstpointer record)
{
    const PlenumStartValue *start = record;
    put_text(out, "element", start->element);
    put_number_unless(out, "position", start->position, 0);
    put_number(out, "value", start->value);
}

static void put_initial(Writer *out, const PlenumInitial *initial)
{
    if (!initial->pressures->len && !initial->modes->len && !initial->state_pressures->len &&
        !initial->state_flows->len)
        return;
    begin(out, "initial", "{}", ON_MANY_LINES);
    if (initial->pressures->len) {
        begin(out, "pressure", "{}", ON_MANY_LINES);
        for (guint i = 0; i < initial->pressures->len; i++) {
            PlenumStartValue start = g_array_index(initial->pressures, PlenumStartValue, i);
            put_number(out, start.element, start.value);
        }
        end(out);
    }
    if (initial->modes->len) {
        begin(out, "mode", "{}", ON_MANY_LINES);
        for (guint i = 0; i < initial->modes->len; i++) {
            PlenumStartMode start = g_array_index(initial->modes, PlenumStartMode, i);
            put_choice(out, start.arc, &plenum_modes, start.mode);
        }
        end(out);
    }
    put_records_if_any(out, "state_pressures", initial->state_pressures, put_state_value);
    put_records_if_any(out, "state_flows", initial->state_flows, put_state_value);
    end(out);
}

static void put_settings(Writer *out, const PlenumSettings *settings)
{
    begin(out, "settings", "{}", ON_ONE_LINE);
    if (settings->scheme)
        put_choice(out, "scheme", &plenum_schemes, settings->scheme);
    if (settings->regulator_law)
        put_choice(out, "regulator_law", &plenum_regulator_laws, settings->regulator_law);
    if (settings->friction)
        put_choice(out, "friction", &plenum_frictions, settings->friction);
    if (settings->linear_storage)
        put_choice(out, "linear_storage", &plenum_linear_storages, settings->linear_storage);
    put_flag(out, "inertia", settings->inertia);
    put_changed_fields(out, &plenum_settings_fields, PLENUM_ALL_KINDS, settings);
    end(out);
}

static void put_exercise(Writer *out, const PlenumExercise *exercise)
{
    if (!exercise->briefing && !exercise->controls->len)
        return;
    begin(out, "exercise", "{}", ON_MANY_LINES);
    if (exercise->briefing)
        put_text(out, "briefing", exercise->briefing);
    begin(out, "controls", "[]", ON_ONE_LINE);
    for (guint i = 0; i < exercise->controls->len; i++)
        put_text(out, NULL, g_array_index(exercise->controls, const char *, i));
    end(out);
    end(out);
}

static void put_scenario(Writer *out, const PlenumScenario *scenario)
{
    begin(out, NULL, "{}", ON_MANY_LINES);
    put_text(out, "name", scenario->name);
    put_all_fields(out, &plenum_scenario_fields, scenario);
    put_settings(out, &scenario->settings);
    put_initial(out, &scenario->initial);
    put_exercise(out, &scenario->exercise);
    put_records_if_any(out, "limits", scenario->limits, put_limit);
    put_records_if_any(out, "locks", scenario->locks, put_lock);
    put_records(out, "timeline", scenario->timeline, put_row);
    end(out);
}

GString *plenum_case_to_json(const PlenumCase *self)
{
    Writer out = {g_string_new(NULL)};
    begin(&out, NULL, "{}", ON_MANY_LINES);
    put_text(&out, "format", PLENUM_CASE_FORMAT);
    put_number(&out, "version", PLENUM_CASE_VERSION);
    put_text(&out, "name", self->name);
    put_gas(&out, &self->gas);
    put_records(&out, "nodes", self->network->nodes, put_node);
    put_records(&out, "arcs", self->network->arcs, put_arc);
    begin(&out, "scenarios", "[]", ON_MANY_LINES);
    for (guint i = 0; i < self->scenarios->len; i++)
        put_scenario(&out, plenum_case_scenario(self, i));
    end(&out);
    end(&out);
    return g_string_append_c(out.text, '\n');
}

GString *plenum_timeline_to_json(const GArray *timeline)
{
    Writer out = {g_string_new(NULL)};
    put_records(&out, NULL, timeline, put_row);
    return out.text;
}

gboolean plenum_case_write_json(const PlenumCase *self, const char *path, GError **error)
{
    g_autoptr(GString) text = plenum_case_to_json(self);
    if (text->len > PLENUM_MOST_FILE_BYTES)
        return plenum_fail(
            error, PLENUM_ERROR_INPUT,
            _("%s: The case would be too large to read again. Save it as a project."), path);
    return plenum_text_file_write(path, text, error);
}
