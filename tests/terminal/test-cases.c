/* Each NAME.json with a NAME.expected beside it, which lists values or else the way to fail. */
#include "support/files.h"
#include "support/scratch.h"
#include "terminal/program.h"

#include <json-glib/json-glib.h>

static void assert_refusal(Answer answer, JsonObject *expected, const char *path)
{
    assert_status(answer, json_object_get_int_member(expected, "exit"));
    g_autoptr(GString) message = g_string_new(answer.err);
    g_string_replace(message, path, "", 0);
    JsonArray *names = json_object_get_array_member(expected, "names_one_of");
    for (guint i = 0; i < json_array_get_length(names); i++)
        if (strstr(message->str, json_array_get_string_element(names, i)))
            return;
    g_test_fail_printf("The message does not name the cause: %s", message->str);
}

static void assert_value(Answer answer, JsonObject *expected)
{
    assert_status(answer, 0);
    double time = json_object_get_double_member(expected, "time");
    const char *column = json_object_get_string_member(expected, "column");
    double wanted = json_object_get_double_member(expected, "value");
    double found = table_value(answer.out, time, column);
    if (!(ABS(found - wanted) <= json_object_get_double_member(expected, "tolerance")))
        g_test_fail_printf("%s at %g s is %g, not %g", column, time, found, wanted);
}

static void test_case(gconstpointer expected_path)
{
    const char *path = replaced(expected_path, ".expected", ".json");
    Answer answer = plenum("simulate", path, "--csv", "-");
    g_autoptr(JsonNode) root = json_from_string(text_of_file(expected_path), NULL);
    JsonArray *expectations = json_node_get_array(root);
    g_assert_cmpuint(json_array_get_length(expectations), >, 0);
    for (guint i = 0; i < json_array_get_length(expectations); i++) {
        JsonObject *expected = json_array_get_object_element(expectations, i);
        if (json_object_has_member(expected, "exit"))
            assert_refusal(answer, expected, path);
        else
            assert_value(answer, expected);
    }
}

static void test_yamal(void)
{
    g_autofree char *path = shared_file("cases/yamal.expected");
    if (path)
        test_case(path);
}

static void add_folder(const char *relative)
{
    g_autofree char *folder = g_test_build_filename(G_TEST_DIST, relative, NULL);
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    g_assert_nonnull(listing);
    for (const char *name; (name = g_dir_read_name(listing));) {
        if (!g_str_has_suffix(name, ".expected"))
            continue;
        g_autofree char *test =
            g_strdup_printf("/%s/%.*s", relative, (int)strcspn(name, "."), name);
        g_test_add_data_func_full(test, g_build_filename(folder, name, NULL), test_case, g_free);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_folder("cases");
    add_folder("cases/awkward");
    g_test_add_func("/cases/yamal", test_yamal);
    return g_test_run();
}
