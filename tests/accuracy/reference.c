#include "reference.h"

#include "support/busy-day.h"
#include "support/files.h"

PlenumCase *reference_case(const char *network, const char *nomination)
{
    g_autofree char *data = shared_file("data");
    return data ? import_gaslib(data, network, nomination) : NULL;
}

char *reference_text(const char *path)
{
    g_autofree char *data = shared_file("data");
    g_autofree char *whole = g_build_filename(data, path, NULL);
    g_autoptr(GError) error = NULL;
    char *text = NULL;
    g_file_get_contents(whole, &text, NULL, &error);
    g_assert_no_error(error);
    return text;
}

JsonObject *reference_json(const char *path)
{
    g_autofree char *text = reference_text(path);
    g_autoptr(GError) error = NULL;
    g_autoptr(JsonNode) root = json_from_string(text, &error);
    g_assert_no_error(error);
    return json_node_dup_object(root);
}

GArray *numbers_in(const char *text)
{
    GArray *numbers = g_array_new(FALSE, FALSE, sizeof(double));
    for (char *end;; text = end + (*end == ',')) {
        double number = g_ascii_strtod(text, &end);
        if (end == text)
            return numbers;
        g_array_append_val(numbers, number);
    }
}

void report_within(const char *what, double value, double bound, const char *unit)
{
    g_test_message("%s: %.2g %s (at most %g)", what, value, unit, bound);
    if (!(value <= bound))
        g_test_fail();
}
