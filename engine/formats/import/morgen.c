/* A morgen network (.net, a table of edges) with one of its scenarios (.ini). */
#include "formats/import/json-private.h"
#include "formats/table/table-private.h"

#include <glib/gi18n-lib.h>
#include <math.h>

enum {
    TYPE,
    FROM,
    TO,
    LENGTH,
    DIAMETER,
    RISE,
    ROUGHNESS,
    N_COLUMNS
};

static double parse_number(char *text)
{
    char *end;
    double number = g_ascii_strtod(g_strstrip(text), &end);
    return *text && !*end && isfinite(number) ? number : NAN;
}

static const char *enter_node(PlenumNetwork *network, double number)
{
    g_autofree char *id = g_strdup_printf("n%.0f", number);
    if (plenum_network_find_node(network, id) < 0)
        plenum_network_add_node(network, id);
    return g_intern_string(id);
}

static gboolean read_edge(PlenumCase *input, const char *text, guint line, GArray *rises,
                          GError **error)
{
    static const char letters[] = "PSVC";
    static const PlenumArcType types[] = {PLENUM_ARC_PIPE, PLENUM_ARC_SHORT_PIPE, PLENUM_ARC_VALVE,
                                          PLENUM_ARC_COMPRESSOR};
    g_auto(GStrv) cells = g_strsplit(text, ",", N_COLUMNS);
    const char *letter = strlen(g_strstrip(cells[TYPE])) == 1
                             ? strchr(letters, g_ascii_toupper(*cells[TYPE]))
                             : NULL;
    if (!letter)
        return plenum_fail(error, PLENUM_ERROR_INPUT,
                           _("%s:%u: a morgen edge starts with P, S, V or C and a comma, not “%s”"),
                           input->source, line, cells[TYPE]);
    PlenumArcType type = types[letter - letters];
    double numbers[N_COLUMNS] = {0};
    for (guint i = FROM; i < (type == PLENUM_ARC_PIPE ? N_COLUMNS : LENGTH); i++) {
        numbers[i] = cells[i] ? parse_number(cells[i]) : NAN;
        if (isnan(numbers[i]) || (i <= TO && numbers[i] != round(numbers[i])))
            return plenum_fail(error, PLENUM_ERROR_INPUT,
                               i <= TO ? _("%s:%u: column %u must be a node's number")
                                       : _("%s:%u: column %u must be a number such as 1234.5"),
                               input->source, line, i + 1);
    }
    g_autofree char *id = g_strdup_printf("%c%u", *letter, input->network->arcs->len + 1);
    const char *from = enter_node(input->network, numbers[FROM]);
    PlenumArc *arc = plenum_network_add_arc(input->network, id, type, from,
                                            enter_node(input->network, numbers[TO]));
    arc->line = line;
    g_array_append_val(rises, numbers[RISE]);
    if (type == PLENUM_ARC_PIPE) {
        arc->length = numbers[LENGTH];
        arc->diameter = numbers[DIAMETER];
        arc->roughness = numbers[ROUGHNESS];
        /* Shifrinson's formula, which is morgen's default. */
        if (arc->roughness > 0 && arc->diameter > 0)
            arc->friction_factor = 0.11 * pow(arc->roughness / arc->diameter, 0.25);
    }
    return TRUE;
}

/* The node that stands for all that are joined to this one, and this one's height above it. */
static guint find_base(guint *parents, double *above, guint node, double *height)
{
    for (*height = 0; parents[node] != node; node = parents[node]) {
        above[node] += above[parents[node]];
        parents[node] = parents[parents[node]];
        *height += above[node];
    }
    return node;
}

/* The file gives each edge's rise; the first node of each connected part is at height zero. */
static gboolean find_heights(const PlenumCase *input, const GArray *rises, GError **error)
{
    const PlenumNetwork *network = input->network;
    g_autofree guint *parents = g_new0(guint, network->nodes->len + 1);
    g_autofree double *above = g_new0(double, network->nodes->len + 1); /* m above the parent */
    for (guint i = 0; i < network->nodes->len; i++)
        parents[i] = i;
    for (guint i = 0; i < network->arcs->len; i++) {
        const PlenumArc *arc = plenum_network_arc(network, i);
        double start, end;
        guint from =
            find_base(parents, above, plenum_network_find_node(network, arc->from), &start);
        guint to = find_base(parents, above, plenum_network_find_node(network, arc->to), &end);
        double gap = start + g_array_index(rises, double, i) - end;
        if (from == to && fabs(gap) > 1)
            return plenum_fail(
                error, PLENUM_ERROR_INPUT,
                _("%s:%u: the height differences around a loop do not add up to zero"),
                input->source, arc->line);
        if (from != to) {
            parents[MAX(from, to)] = MIN(from, to);
            above[MAX(from, to)] = to > from ? gap : -gap;
        }
    }
    for (guint i = 0; i < network->nodes->len; i++)
        find_base(parents, above, i, &plenum_network_node(network, i)->height);
    return TRUE;
}

static int compare_numbers(gconstpointer a, gconstpointer b)
{
    double first = g_ascii_strtod(((const PlenumNode *)a)->id + 1, NULL);
    double second = g_ascii_strtod(((const PlenumNode *)b)->id + 1, NULL);
    return (first > second) - (first < second);
}

static gboolean read_network(PlenumCase *input, GError **error)
{
    g_autofree char *text = plenum_import_text(input->source, PLENUM_TEXT_OR_WINDOWS_1252, error);
    if (!text)
        return FALSE;
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    g_autoptr(GArray) rises = g_array_new(FALSE, FALSE, sizeof(double));
    for (guint i = 0; lines[i]; i++)
        if (*g_strstrip(lines[i]) && *lines[i] != '#' &&
            !read_edge(input, lines[i], i + 1, rises, error))
            return FALSE;
    g_array_sort(input->network->nodes, compare_numbers);
    plenum_network_reindex(input->network);
    return find_heights(input, rises, error);
}

/* The ids that a scenario's values are for: supplies and demands are the leaves of the network. */
static GPtrArray *list_elements(const PlenumNetwork *network, PlenumQuantity quantity)
{
    GPtrArray *ids = g_ptr_array_new();
    g_autofree guint *degrees = g_new0(guint, network->nodes->len + 1);
    g_autofree gboolean *is_start = g_new0(gboolean, network->nodes->len + 1);
    for (guint i = 0; i < network->arcs->len; i++) {
        const PlenumArc *arc = plenum_network_arc(network, i);
        int from = plenum_network_find_node(network, arc->from);
        is_start[from] = TRUE;
        degrees[from]++;
        degrees[plenum_network_find_node(network, arc->to)]++;
        if (quantity == PLENUM_QUANTITY_P_OUT_MAX && arc->type == PLENUM_ARC_COMPRESSOR)
            g_ptr_array_add(ids, (gpointer)arc->id);
    }
    for (guint i = 0; i < network->nodes->len; i++)
        if (degrees[i] == 1 &&
            quantity == (is_start[i] ? PLENUM_QUANTITY_PRESSURE : PLENUM_QUANTITY_INFLOW))
            g_ptr_array_add(ids, (gpointer)plenum_network_node(network, i)->id);
    return ids;
}

/* Lines of "key = text" become one object, with keys in lower case. */
static PlenumJson *parse_settings(const char *text, GPtrArray *problems)
{
    PlenumJson *json = plenum_json_new(problems);
    plenum_json_open(json, JSON_NODE_OBJECT, 1);
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    for (guint i = 0; lines[i]; i++) {
        lines[i][strcspn(lines[i], "#%")] = '\0';
        char *line = plenum_sheet_trim(lines[i]), *equals = strchr(line, '=');
        if (!*line || *line == ';' || *line == '[')
            continue;
        if (!equals) {
            plenum_json_fail(json, i + 1, _("Expected a line such as “T0 = 10”."));
            break;
        }
        g_autofree char *key = plenum_sheet_trim(g_ascii_strdown(line, equals - line));
        plenum_json_add_key(json, key, i + 1);
        plenum_json_add_text(json, plenum_sheet_trim(equals + 1), i + 1);
    }
    return plenum_json_finish(json);
}

static GStrv split_steps(PlenumRecord *record, const char *key, const char *fallback)
{
    const char *text = plenum_record_text(record, key, PLENUM_KEY_OPTIONAL);
    return g_strsplit(text ? text : fallback, "|", -1);
}

/* "|" separates times and ";" elements. The values of a single time hold throughout. */
static void read_steps(PlenumRecord *record, const PlenumCase *input, const char *key,
                       PlenumQuantity quantity)
{
    g_autoptr(GPtrArray) ids = list_elements(input->network, quantity);
    g_auto(GStrv) times = split_steps(record, "ut", "0");
    g_auto(GStrv) steps = split_steps(record, key, "");
    guint count = g_strv_length(steps);
    if (ids->len && (!count || !*times || (count != 1 && count != g_strv_length(times)))) {
        plenum_record_report(record, PLENUM_SEVERITY_ERROR, key,
                             _("%s has %u steps, but ut has %u."), key, count,
                             g_strv_length(times));
        return;
    }
    for (guint step = 0; ids->len && step < count; step++) {
        g_auto(GStrv) values = g_strsplit(steps[step], ";", -1);
        gboolean is_valid = g_strv_length(values) == ids->len;
        for (guint i = 0; is_valid && i < ids->len; i++) {
            double time = parse_number(times[step]), value = parse_number(values[i]);
            is_valid = !isnan(time + value);
            plenum_scenario_add_row(plenum_case_scenario(input, 0), time, ids->pdata[i], quantity,
                                    quantity == PLENUM_QUANTITY_INFLOW ? -value : value);
        }
        if (!is_valid) {
            plenum_record_report(
                record, PLENUM_SEVERITY_ERROR, key,
                _("step %u of %s needs a time and one number per element (%u), not “%s” and “%s”."),
                step + 1, key, ids->len, times[step], steps[step]);
            return;
        }
    }
}

static double setting(PlenumRecord *record, const char *key)
{
    g_autofree char *text = g_strdup(plenum_record_text(record, key, PLENUM_KEY_REQUIRED));
    double value = text ? parse_number(text) : NAN;
    if (text && isnan(value))
        plenum_record_report(record, PLENUM_SEVERITY_ERROR, key,
                             _("“%s” is not a number such as 1234.5."), text);
    return value;
}

static void read_scenario(PlenumRecord *record, gpointer target)
{
    PlenumCase *input = target;
    input->gas.temperature = setting(record, "t0") + PLENUM_NORM_TEMPERATURE;
    input->gas.molar_mass = PLENUM_GAS_CONSTANT / setting(record, "rs");
    plenum_case_scenario(input, 0)->horizon = setting(record, "th");
    read_steps(record, input, "up", PLENUM_QUANTITY_PRESSURE);
    read_steps(record, input, "uq", PLENUM_QUANTITY_INFLOW);
    read_steps(record, input, "cp", PLENUM_QUANTITY_P_OUT_MAX);
    plenum_record_close(record);
}

gboolean plenum_import_morgen(const PlenumImport *import, GError **error)
{
    if (!read_network(import->input, error))
        return FALSE;
    if (!import->nomination)
        return plenum_fail(error, PLENUM_ERROR_INPUT,
                           _("%s: a morgen network needs one of its scenarios (.ini) as well"),
                           import->input->source);
    plenum_import_note(import, _("Friction factors follow Shifrinson, as in morgen. Valves are "
                                 "open, and z follows the pressure (AGA)."));
    PlenumDocument document = {import->nomination, parse_settings, "morgen",
                               read_scenario,      import->input,  PLENUM_TEXT_OR_WINDOWS_1252};
    return plenum_import_document(import, &document, error);
}
