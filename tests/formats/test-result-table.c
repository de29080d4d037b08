#include "formats/result-table.h"
#include "formats/text-file.h"
#include "support/scratch.h"

#include <archive.h>
#include <archive_entry.h>
#include <fcntl.h>
#include <math.h>
#include <sys/resource.h>

/* Two nodes, of which the first is a boundary, and a regulator. */
static PlenumResult *new_result(const char *first, const char *second)
{
    PlenumCase *input = plenum_case_new("");
    plenum_network_add_node(input->network, first);
    plenum_network_add_node(input->network, second);
    plenum_network_add_arc(input->network, "rg", PLENUM_ARC_REGULATOR, first, second);
    plenum_scenario_add_row(plenum_case_add_scenario(input, ""), 0, first, PLENUM_QUANTITY_INFLOW,
                            1);
    return plenum_result_new(input, (const guint[]){0});
}

static PlenumSample *add_sample(PlenumResult *result, double time)
{
    PlenumSample *sample = plenum_sample_new(plenum_result_layout(result));
    sample->time = time;
    plenum_result_add_sample(result, sample);
    return sample;
}

static const char *table_of(PlenumResult *result)
{
    const char *path = scratch_path("table.csv");
    g_assert_true(plenum_result_table_save(result, path, NULL));
    return text_of_file(path);
}

static void test_layout(void)
{
    g_autoptr(PlenumResult) result = new_result("a", "b");
    PlenumSample *sample = add_sample(result, 86400.5);
    sample->pressure[0] = 50.1F;
    sample->pressure[1] = 100;
    sample->inflow[0] = -1e-20F;
    sample->flow[0] = -0.00125F;
    sample->status[0] = (PlenumStatus){PLENUM_STATE_HOLDING, PLENUM_QUANTITY_Q_MAX};
    sample->linepack = 123456789.25;
    g_assert_cmpstr(table_of(result), ==,
                    "time [s],a.pressure [bar],b.pressure [bar],a.inflow [kg/s],rg.flow [kg/s],"
                    "rg.state,linepack [kg]\n86400.5,50.1,100,0,-0.00125,q_max,123456789.25\n");
}

static void test_ids_stay_text(void)
{
    g_autoptr(PlenumResult) result = new_result("=1+1", "a,\"b\"");
    assert_contains(table_of(result), ",'=1+1.pressure [bar],\"a,\"\"b\"\".pressure [bar]\",");
}

static void test_seven_digits(void)
{
    g_autoptr(PlenumResult) result = new_result("a", "b");
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    const guint count = 5000;
    for (guint i = 0; i < count; i++)
        add_sample(result, i)->pressure[0] =
            (float)((i % 2 ? 1 : -1) * pow(10, g_rand_double_range(random, -5, 20)));

    g_auto(GStrv) lines = g_strsplit(table_of(result), "\n", -1);
    g_assert_cmpuint(g_strv_length(lines), ==, count + 2);
    for (guint i = 0; i < count; i++) {
        double value = plenum_result_sample(result, i)->pressure[0];
        g_assert_cmpfloat_with_epsilon(g_ascii_strtod(strchr(lines[i + 1], ',') + 1, NULL), value,
                                       5e-7 * fabs(value));
    }
}

static void test_users_units(void)
{
    g_autoptr(PlenumResult) result = new_result("a", "b");
    PlenumSample *sample = add_sample(result, 60);
    sample->pressure[0] = 51.01325F;
    sample->pressure[1] = 11.51325F;
    sample->inflow[0] = sample->flow[0] = 2.5F;
    PlenumUnits units = {PLENUM_PRESSURE_BARG, PLENUM_FLOW_1000_NM3_PER_H, 0.72};
    g_assert_true(plenum_result_table_export(result, &units, scratch_path("t.TSV"), NULL, NULL));
    g_assert_cmpstr(text_of_file(scratch_path("t.TSV")), ==,
                    "time [s]\ta.pressure [barg]\tb.pressure [barg]\ta.inflow [1000 "
                    "Nm3/h]\trg.flow [1000 Nm3/h]\trg.state\tlinepack [kg]\n"
                    "60\t50\t10.5\t12.5\t12.5\topen\t0\n");
}

/* Empty if the workbook has no such sheet. */
static char *sheet_of(const char *path, guint number)
{
    g_autofree char *name = g_strdup_printf("xl/worksheets/sheet%u.xml", number);
    GString *xml = g_string_new(NULL);
    struct archive *zip = archive_read_new();
    struct archive_entry *entry;
    archive_read_support_format_zip(zip);
    g_assert_cmpint(archive_read_open_filename(zip, path, 4096), ==, ARCHIVE_OK);
    while (archive_read_next_header(zip, &entry) == ARCHIVE_OK) {
        char block[4096];
        gssize length;
        while (g_str_equal(archive_entry_pathname(entry), name) &&
               (length = archive_read_data(zip, block, sizeof block)) > 0)
            g_string_append_len(xml, block, length);
    }
    archive_read_free(zip);
    return g_string_free(xml, FALSE);
}

static void test_workbook(void)
{
    g_autoptr(PlenumResult) result = new_result("=1+1", "<b>");
    add_sample(result, 60)->pressure[0] = 50.1F;
    const char *path = scratch_path("t.xlsx");
    g_assert_true(
        plenum_result_table_export(result, &(PlenumUnits){PLENUM_PRESSURE_MPA}, path, NULL, NULL));
    g_autofree char *sheet = sheet_of(path, 1);
    assert_contains(sheet, "<t>=1+1.pressure [MPa]</t>");
    assert_contains(sheet, "<t>&lt;b&gt;.pressure [MPa]</t>");
    assert_contains(sheet, "<c r=\"B2\"><v>5.01</v>");
    g_assert_null(strstr(sheet, "<f>"));
}

static void test_wide_workbook(void)
{
    PlenumCase *input = plenum_case_new("");
    plenum_case_add_scenario(input, "");
    for (guint i = 1; i <= 16384; i++) {
        g_autofree char *id = g_strdup_printf("n%u", i);
        plenum_network_add_node(input->network, id);
    }
    g_autoptr(PlenumResult) result = plenum_result_new(input, (const guint[]){0});
    add_sample(result, 60)->pressure[16383] = 42;
    const char *path = scratch_path("t.xlsx");
    g_assert_true(plenum_result_table_save(result, path, NULL));
    g_autofree char *first = sheet_of(path, 1), *second = sheet_of(path, 2);
    assert_contains(first, "n16383.pressure");
    assert_contains(second, "n16384.pressure");
    assert_contains(second, "<c r=\"A2\"><v>60</v></c><c r=\"B2\"><v>42</v>");
}

/* There is room for the packed workbook, but not for its sheet. */
static void test_workbook_without_room(void)
{
    g_autoptr(PlenumResult) result = new_result("a", "b");
    for (guint i = 0; i < 2000; i++)
        add_sample(result, i);
    const char *path = scratch_write("t.xlsx", "old", -1);
    struct rlimit before;
    getrlimit(RLIMIT_FSIZE, &before);
    sigaction(SIGXFSZ, &(struct sigaction){.sa_handler = SIG_IGN}, NULL);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){200000, before.rlim_max});
    g_autoptr(GError) error = NULL;
    plenum_result_table_save(result, path, &error);
    setrlimit(RLIMIT_FSIZE, &before);
    g_assert_error(error, PLENUM_ERROR, PLENUM_ERROR_FAILED);
    g_assert_cmpstr(text_of_file(path), ==, "old");
}

static void test_cancelling(void)
{
    static const char *const names[] = {"t.csv", "t.xlsx"};
    g_autoptr(PlenumResult) result = new_result("a", "b");
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_cancellable_cancel(cancellable);
    for (guint i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_false(
            plenum_result_table_export(result, NULL, scratch_path(names[i]), cancellable, &error));
        g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    }
    g_autoptr(GDir) folder = g_dir_open(scratch_path(""), 0, NULL);
    g_assert_null(g_dir_read_name(folder));
}

static void test_redirected_output_is_kept(void)
{
    g_autoptr(PlenumResult) result = new_result("a", "b");
    const char *log = scratch_write("log", "earlier\n", -1);
    int descriptor = open(log, O_WRONLY | O_APPEND);
    g_autofree char *path = g_strdup_printf("/dev/fd/%d", descriptor);
    g_assert_true(plenum_result_table_save(result, path, NULL));
    close(descriptor);
    assert_contains(text_of_file(log), "earlier\ntime [s],");
}

static gboolean fail_halfway(GOutputStream *stream, gpointer source, GError **error)
{
    g_output_stream_write_all(stream, "new", 3, NULL, NULL, NULL);
    g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_NO_SPACE, "No space");
    return FALSE;
}

static void test_failed_write_keeps_the_old_file(void)
{
    const char *path = scratch_write("table.csv", "old", -1);
    g_autoptr(GError) error = NULL;
    g_assert_false(plenum_text_file_stream(path, fail_halfway, NULL, &error));
    g_assert_error(error, PLENUM_ERROR, PLENUM_ERROR_FAILED);
    const char *link = scratch_path("link.csv");
    g_assert_cmpint(symlink(path, link), ==, 0);
    g_assert_false(plenum_text_file_stream(link, fail_halfway, NULL, NULL));
    g_assert_cmpstr(text_of_file(path), ==, "old");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/result-table/layout", test_layout);
    g_test_add_func("/result-table/ids-stay-text", test_ids_stay_text);
    g_test_add_func("/result-table/seven-digits", test_seven_digits);
    g_test_add_func("/result-table/users-units", test_users_units);
    g_test_add_func("/result-table/workbook", test_workbook);
    g_test_add_func("/result-table/wide-workbook", test_wide_workbook);
    g_test_add_func("/result-table/workbook-without-room", test_workbook_without_room);
    g_test_add_func("/result-table/cancelling", test_cancelling);
    g_test_add_func("/result-table/redirected", test_redirected_output_is_kept);
    g_test_add_func("/result-table/failed-write", test_failed_write_keeps_the_old_file);
    return g_test_run();
}
