#include "optimize/comparison.h"
#include "support/build.h"

static PlenumResult *day_with(double demand, double later_demand, double output_step)
{
    g_autoptr(PlenumCase) input = build_station(PLENUM_ARC_REGULATOR);
    build_row(input, 0, "town", PLENUM_QUANTITY_PRESSURE, 40);
    build_row(input, 0, "e", PLENUM_QUANTITY_Q_MAX, demand);
    build_row(input, 3600, "e", PLENUM_QUANTITY_Q_MAX, later_demand);
    plenum_case_scenario(input, 0)->output_step = output_step;
    return simulate_first(input);
}

static void test_integrates_mass(void)
{
    g_autoptr(PlenumResult) reference = day_with(10, 10, 500);
    g_autoptr(PlenumResult) result = day_with(12, 6, 1200);
    g_autoptr(GArray) curve = plenum_relative_error(result, reference, "e");
    g_assert_cmpuint(curve->len, ==, 6);
    g_assert_cmpfloat_with_epsilon(g_array_index(curve, PlenumErrorPoint, 2).error, 0.2, 1e-3);
    g_assert_cmpfloat_with_epsilon(g_array_index(curve, PlenumErrorPoint, 5).error, -0.1, 1e-3);

    PlenumErrors errors = plenum_compare(result, reference);
    g_assert_cmpfloat_with_epsilon(errors.flow_max, 0.2, 1e-3);
    g_assert_cmpfloat_with_epsilon(errors.flow_final, 0.1, 1e-3);
    g_assert_cmpfloat(errors.pressure_max, >, errors.pressure_final);
    g_assert_cmpfloat(plenum_compare(result, result).pressure_max, <, 1e-12);
}

static void test_nothing_to_compare(void)
{
    g_autoptr(PlenumResult) shut = day_with(0, 0, 600);
    g_autoptr(PlenumResult) result = day_with(10, 10, 600);
    g_autoptr(GArray) against_rest = plenum_relative_error(result, shut, "e");
    g_autoptr(GArray) unknown = plenum_relative_error(result, result, "nobody");
    g_assert_cmpuint(against_rest->len, ==, 0);
    g_assert_cmpuint(unknown->len, ==, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/comparison/integrates-mass", test_integrates_mass);
    g_test_add_func("/comparison/nothing-to-compare", test_nothing_to_compare);
    return g_test_run();
}
