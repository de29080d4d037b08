/* The first scenario of ZIB Report 21-32, under every scheme and regulator law. */
#include "formats/file.h"
#include "support/build.h"

static const struct {
    double time, inlet, outlet, flow;
    const char *state;
} settled[] = {
    {3420, 50.62, 49.37, 9, "q_max"},    {7020, 50, 50, 10, "open"},
    {8820, 51.18, 48.81, 6, "q_max"},    {12420, 51.31, 48.68, 10, "q_max"},
    {16020, 52.95, 47, 10, NULL},        {23220, 55, 44.87, 10, "q_max"},
    {25020, 53.92, 46, 10, "p_out_min"}, {26820, 53.43, 46.5, 10, "p_out_min"},
    {43200, 53, 46.95, 10, "p_in_min"},
};

static void test_settled_values(void)
{
    g_autoptr(PlenumCase) input = plenum_file_load(
        g_test_get_filename(G_TEST_DIST, "cases", "one-regulator.json", NULL), NULL, NULL);
    g_assert_nonnull(input);
    PlenumSettings *settings = &plenum_case_scenario(input, 0)->settings;
    for (guint variant = 0; variant < 18; variant++) {
        settings->scheme = variant % 3;
        settings->regulator_law = variant / 3 % 3;
        settings->cell_length = variant < 9 ? settings->cell_length : 10000;
        g_test_message("variant %u", variant);
        g_autoptr(PlenumResult) result = simulate_first(input);
        for (guint i = 0; i < G_N_ELEMENTS(settled); i++) {
            g_assert_cmpfloat_with_epsilon(pressure_at(result, "n_l", settled[i].time),
                                           settled[i].inlet, 0.03);
            g_assert_cmpfloat_with_epsilon(pressure_at(result, "n_r", settled[i].time),
                                           settled[i].outlet, 0.03);
            g_assert_cmpfloat_with_epsilon(flow_at(result, "rg", settled[i].time), settled[i].flow,
                                           0.05);
            if (settled[i].state)
                g_assert_cmpstr(plenum_status_key(status_at(result, "rg", settled[i].time)), ==,
                                settled[i].state);
        }
        g_assert_cmpint(status_at(result, "rg", 43200).pushing, ==, PLENUM_QUANTITY_P_OUT_MIN);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/report/settled-values", test_settled_values);
    return g_test_run();
}
