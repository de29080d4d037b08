#include "formats/result-table.h"
#include "formats/text-file.h"
#include "support/scratch.h"

#include <math.h>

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
    g_test_add_func("/result-table/failed-write", test_failed_write_keeps_the_old_file);
    return g_test_run();
}
