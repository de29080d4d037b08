/* Files beyond the limits of docs/files.md are refused, without being read to their end. */
#include "formats/file.h"
#include "formats/import.h"
#include "formats/text-file.h"
#include "formats/timeline-table.h"
#include "support/build.h"
#include "support/scratch.h"

static void assert_no_case(const char *path, const char *message)
{
    g_autoptr(GError) error = NULL;
    g_assert_null(plenum_file_load(path, NULL, &error));
    assert_contains(error->message, message);
}

static void assert_no_import(const char *path, const char *message)
{
    g_autoptr(GError) error = NULL;
    g_assert_null(plenum_import(path, NULL, NULL, &error));
    assert_contains(error->message, message);
}

static void assert_no_timeline(const char *path, const char *message)
{
    g_autoptr(PlenumCase) input = build_station(PLENUM_ARC_REGULATOR);
    g_autoptr(GError) error = NULL;
    g_assert_null(plenum_timeline_table_load(path, input, plenum_case_scenario(input, 0), NULL,
                                             NULL, &error));
    assert_contains(error->message, message);
}

static const char *write_repeated(const char *name, const char *start, const char *piece,
                                  guint count)
{
    g_autoptr(GString) text = g_string_new(start);
    for (guint i = 0; i < count; i++)
        g_string_append(text, piece);
    return scratch_write(name, text->str, -1);
}

static void test_size(void)
{
    const char *path = scratch_write("large", "", 0);
    g_assert_cmpint(truncate(path, PLENUM_MOST_FILE_BYTES + 1), ==, 0);
    assert_no_case(path, "larger than 128 MiB");
    assert_no_import(path, "larger than 128 MiB");
    assert_no_timeline(path, "larger than 32 MiB");
    assert_no_timeline("/dev/zero", "larger than 32 MiB");
}

static void test_nesting(void)
{
    assert_no_case(write_repeated("a.json", "", "[", 100000), "nested too deeply");
    assert_no_import(write_repeated("a.net.yaml", "nodesPerType: ", "[", 100000),
                     "nested too deeply");
    assert_no_import(write_repeated("a.net", "<network>", "<a>", 100000), "depth");
}

static void test_aliases_do_not_multiply(void)
{
    assert_no_import(
        scratch_write("a.net.yaml", "a: &a {b: 1}\nb: &b {c: *a, d: *a}\nnodesPerType: *b", -1),
        "a.net.yaml:3: The alias “b”");
}

static void test_values(void)
{
    assert_no_case(write_repeated("a.json", "[", "{},{},{},{},{},", 2000001),
                   "a.json: The file holds more than 10000000 values");
}

static void test_cells(void)
{
    assert_no_timeline(write_repeated("a.csv", "time\ts.pressure\n", "\t", 5000000),
                       "more than 5000000 cells");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/limits/size", test_size);
    g_test_add_func("/limits/nesting", test_nesting);
    g_test_add_func("/limits/aliases", test_aliases_do_not_multiply);
    g_test_add_func("/limits/values", test_values);
    g_test_add_func("/limits/cells", test_cells);
    return g_test_run();
}
