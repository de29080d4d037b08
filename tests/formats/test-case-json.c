#include "formats/case-json.h"
#include "model/gas-presets.h"
#include "support/scratch.h"

#include <math.h>

static const char *every_key(void)
{
    return text_of_file(g_test_get_filename(G_TEST_DIST, "formats", "every-key.json", NULL));
}

static PlenumCase *read_cleanly(const char *contents, gssize length)
{
    g_autoptr(GPtrArray) problems = plenum_problems_new();
    g_autoptr(GError) error = NULL;
    PlenumCase *input =
        plenum_case_read_json(scratch_write("a.json", contents, length), problems, &error);
    g_assert_no_error(error);
    g_assert_cmpuint(problems->len, ==, 0);
    return input;
}

static void assert_reads_as_every_key(const char *contents, gssize length)
{
    g_autoptr(PlenumCase) input = read_cleanly(contents, length);
    g_autoptr(GString) text = plenum_case_to_json(input);
    g_assert_cmpstr(text->str, ==, every_key());
}

static void assert_refused(const char *text, const char *message)
{
    g_autoptr(GError) error = NULL;
    g_assert_null(plenum_case_read_json(scratch_write("a.json", text, -1), NULL, &error));
    g_assert_error(error, PLENUM_ERROR, PLENUM_ERROR_INPUT);
    assert_contains(error->message, message);
}

static void test_round_trip(void)
{
    assert_reads_as_every_key(every_key(), -1);
    g_autoptr(PlenumCase) escaped =
        read_cleanly(replaced(every_key(), "Every", "\\u00fc\\ud835\\udefc"), -1);
    g_assert_true(g_str_has_prefix(escaped->name, "ü𝛼 key"));
}

static void test_values(void)
{
    g_autoptr(PlenumCase) input = read_cleanly(every_key(), -1);
    const PlenumArc *regulator = plenum_network_arc(input->network, 4);
    const PlenumScenario *scenario = plenum_case_scenario(input, 0);
    const PlenumRow *rows = (const PlenumRow *)scenario->timeline->data;
    g_assert_cmpfloat(input->gas.z_coefficients[1], ==, -0.002);
    g_assert_cmpfloat(plenum_network_node(input->network, 0)->y, ==, 0.1 + 0.2);
    g_assert_true(isnan(plenum_network_node(input->network, 1)->x));
    g_assert_true(regulator->from == g_intern_string("007"));
    g_assert_cmpfloat(regulator->target_ranges[PLENUM_QUANTITY_Q_MAX].high, ==, 50);
    g_assert_cmpuint(regulator->line, ==, 28);
    g_assert_cmpint(scenario->settings.regulator_law, ==, PLENUM_LAW_COUPLED);
    g_assert_true(rows[0].ramp && !rows[0].hidden && isnan(rows[1].value));
    g_assert_cmpint(rows[2].mode, ==, PLENUM_MODE_CLOSED);
}

static void test_fixture_has_every_field(void)
{
    const PlenumFields *tables[] = {&plenum_gas_fields, &plenum_node_fields, &plenum_arc_fields,
                                    &plenum_scenario_fields, &plenum_settings_fields};
    const char *text = every_key();
    for (guint table = 0; table < G_N_ELEMENTS(tables); table++) {
        for (guint i = 0; i < tables[table]->count; i++) {
            g_autofree char *key = g_strdup_printf("\"%s\":", tables[table]->items[i].key);
            assert_contains(text, key);
        }
    }
}

static void test_any_character_survives(void)
{
    g_autoptr(GString) name = g_string_new("é€𝛼");
    for (int character = 1; character < 128; character++)
        g_string_append_c(name, (char)character);
    g_autoptr(PlenumCase) input = plenum_case_new(name->str);
    g_autoptr(GString) text = plenum_case_to_json(input);
    g_autoptr(PlenumCase) again = read_cleanly(text->str, -1);
    g_assert_cmpstr(again->name, ==, name->str);
}

static void test_encodings(void)
{
    const char *const encodings[] = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"};
    g_autoptr(GString) marked = g_string_prepend_unichar(g_string_new(every_key()), 0xfeff);
    g_string_replace(marked, "\n", "\r\n", 0);
    for (guint i = 0; i < 2 * G_N_ELEMENTS(encodings); i++) {
        gsize length;
        g_autofree char *bytes = g_convert(i % 2 ? marked->str : every_key(), -1, encodings[i / 2],
                                           "UTF-8", NULL, &length, NULL);
        assert_reads_as_every_key(bytes, (gssize)length);
    }
}

static void test_faults(void)
{
    static const char *const faults[][3] = {
        {"\"c\"}", "\"\xfc\"}", "a.json:20: This is not Unicode"},
        {"10000", "\"10 km\"", ":24: Arc pipe: “length” must be a number, not \"10 km\""},
        {"10000", "010000", ":24: A number must not start with an extra zero"},
        {"10000", "1e", ":24: This is not valid JSON"},
        {"10000", "1, \"length\": 2", ":24: The key “length” is given twice"},
        {"Every key", "C:\\data", ":4: A backslash starts no valid escape"},
        {"Every key", "\\ud800", ":4: A backslash starts no valid escape"},
        {"Every key", "\\u0000", ":4: A backslash starts no valid escape"},
        {"10000", "10,5", ":24: This is not valid JSON"},
        {"10000", "NaN", ":24: This is not valid JSON"},
        {"\"short_pipe\"", "\"hose\"", ":25: Arc short: “type” must be one of pipe, short_pipe"},
        {"\"from\": \"c\", ", "", ":25: Arc short: “from” is missing"},
        {"[0, 50]", "[0, 50, 1]", ":28: Target ranges of rg: “q_max” must be two numbers"},
        {"{\"id\": \"c\"}", "\"c\"", "entry 3 of “nodes” must be an object"},
        {", \"value\": null", "", "Timeline row rg: “value” is missing"},
        {"\"closed\"", "0", "Timeline row valve: “value” must be one of targets, open"},
        {"\"ramp\": true", "\"ramp\": \"no\"", "“ramp” must be true or false"},
        {"\"version\": 1", "\"version\": 2", ":3: Case: the file has version 2"},
        {"plenum-case", "other", "not a Plenum case"},
        {"[]\n    }\n  ]\n}", "[]", "ends before all its brackets are closed"},
        {"\n  ]\n}", "\n  ]\n}{}", "More text follows"},
    };
    for (guint i = 0; i < G_N_ELEMENTS(faults); i++)
        assert_refused(replaced(every_key(), faults[i][0], faults[i][1]), faults[i][2]);

    g_autofree char *brackets = g_strnfill(100000, '[');
    assert_refused(brackets, "nested too deeply");
    assert_refused(" \n", "The file is empty");
    assert_refused("[]", "not a Plenum case");
}

/* Whatever one character turns into, the reader either reads a case or says what is wrong. */
static void test_damage(void)
{
    const char characters[] = "{}[]\",:\\-0e. \nx";
    const char *sound = every_key();
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (guint i = 0; i < 1000; i++) {
        g_autofree char *text = g_strdup(sound);
        char *place = text + g_rand_int_range(random, 0, (gint32)strlen(text));
        if (*place & 0x80)
            continue;
        *place = characters[g_rand_int_range(random, 0, sizeof characters)];
        g_autoptr(GPtrArray) problems = plenum_problems_new();
        g_autoptr(PlenumCase) input = plenum_case_from_json(text, problems);
        g_assert_true(input || !plenum_problems_pass(problems, NULL, NULL));
    }
}

static void test_unknown_keys(void)
{
    /* The keys of these two are ids. */
    const char *const maps[] = {"\"pressure\": {", "\"mode\": {"};
    const char *sound = every_key();
    guint line = 1;
    for (const char *c = sound; *c; line += *c++ == '\n') {
        if (*c != '{' || c == strchr(strstr(sound, maps[0]), '{') ||
            c == strchr(strstr(sound, maps[1]), '{'))
            continue;
        g_autoptr(GString) text = g_string_insert(g_string_new(sound), c + 1 - sound,
                                                  c[1] == '}' ? "\"odd\": 1" : "\"odd\": 1,");
        g_autoptr(GPtrArray) problems = plenum_problems_new();
        g_autoptr(PlenumCase) input = plenum_case_from_json(text->str, problems);
        g_assert_nonnull(input);
        g_assert_cmpuint(problems->len, ==, 1);
        const PlenumProblem *problem = g_ptr_array_index(problems, 0);
        g_assert_cmpint(problem->severity, ==, PLENUM_SEVERITY_WARNING);
        g_assert_cmpuint(problem->line, ==, line);
        assert_contains(problem->message, "“odd”");
    }
}

static void test_fallbacks_are_told(void)
{
    g_autoptr(GPtrArray) problems = plenum_problems_new();
    g_autoptr(PlenumCase) input = plenum_case_from_json(
        "{\"format\": \"plenum-case\", \"version\": 1, \"gas\": {\"molar_mass\": 2}}", problems);
    g_assert_cmpuint(problems->len, ==, 3);
    const PlenumProblem *last = g_ptr_array_index(problems, 2);
    g_assert_cmpstr(last->message, ==,
                    "Gas: “critical_temperature” is missing, so 190.56 is used.");
    g_assert_cmpfloat(input->gas.critical_temperature, ==, 190.56);
}

static void test_preset(void)
{
    const char *text =
        "{\"format\": \"plenum-case\", \"version\": 1, \"gas\": {\"preset\": \"h_gas\", "
        "\"hydrogen\": 0.2, \"temperature\": 300, \"viscosity\": 1e-5}}";
    g_autoptr(PlenumCase) input = read_cleanly(text, -1);
    PlenumGas blend = plenum_gas_preset(PLENUM_GAS_H, 0.2, 300);
    g_assert_cmpfloat(input->gas.molar_mass, ==, blend.molar_mass);
    g_assert_cmpint(input->gas.z_model, ==, PLENUM_Z_POLYNOMIAL);
    g_assert_cmpfloat(input->gas.z_coefficients[1], ==, blend.z_coefficients[1]);
    g_assert_cmpfloat(input->gas.viscosity, ==, 1e-5);
    assert_refused(replaced(text, "0.2", "20"), "“hydrogen” must be a mole fraction");
    assert_refused(replaced(text, "300", "15"), "“temperature” must be from 250 to 350 K");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/case-json/round-trip", test_round_trip);
    g_test_add_func("/case-json/values", test_values);
    g_test_add_func("/case-json/fixture-has-every-field", test_fixture_has_every_field);
    g_test_add_func("/case-json/any-character-survives", test_any_character_survives);
    g_test_add_func("/case-json/encodings", test_encodings);
    g_test_add_func("/case-json/faults", test_faults);
    g_test_add_func("/case-json/damage", test_damage);
    g_test_add_func("/case-json/unknown-keys", test_unknown_keys);
    g_test_add_func("/case-json/fallbacks-are-told", test_fallbacks_are_told);
    g_test_add_func("/case-json/preset", test_preset);
    return g_test_run();
}
