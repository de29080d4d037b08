#include "model/check.h"
#include "model/gas-presets.h"
#include "physics/gas-law.h"

static double z_of(PlenumGasPreset preset, double hydrogen, double pressure, double temperature)
{
    PlenumGas gas = plenum_gas_preset(preset, hydrogen, temperature);
    PlenumGasLaw law = plenum_gas_law(&gas);
    return plenum_gas_z(&law, pressure, NULL);
}

/* The test point of Lemmon, Huber and Leachman (2008). */
static void test_hydrogen(void)
{
    g_assert_cmpfloat_with_epsilon(z_of(PLENUM_GAS_HYDROGEN, 0, 100, 300), 1.05985, 0.002);
    g_assert_cmpfloat(z_of(PLENUM_GAS_L, 1, 80, 283), ==, z_of(PLENUM_GAS_HYDROGEN, 0, 80, 283));
}

/* Each against the gas of ISO 12213-2, annex C, that is most like it (2, 6 and 4), at 290 K.
 * None of its gases is pure methane. */
static void test_natural_gases(void)
{
    const struct {
        PlenumGasPreset preset;
        double hydrogen, at_60_bar, at_120_bar, tolerance;
    } gases[] = {
        {PLENUM_GAS_H, 0, 0.87484, 0.78475, 0.015},
        {PLENUM_GAS_L, 0, 0.89052, 0.81569, 0.015},
        {PLENUM_GAS_L, 0.095, 0.91501, 0.86137, 0.01},
    };
    for (guint i = 0; i < G_N_ELEMENTS(gases); i++) {
        g_assert_cmpfloat_with_epsilon(z_of(gases[i].preset, gases[i].hydrogen, 60, 290),
                                       gases[i].at_60_bar, gases[i].tolerance);
        g_assert_cmpfloat_with_epsilon(z_of(gases[i].preset, gases[i].hydrogen, 120, 290),
                                       gases[i].at_120_bar, gases[i].tolerance);
    }
}

/* Papay's formula and the virial equation are independent, and meet at a trace of hydrogen. */
static void test_models_agree(void)
{
    for (guint preset = 0; preset < PLENUM_GAS_HYDROGEN; preset++)
        for (int bar = 10; bar <= 120; bar += 10)
            g_assert_cmpfloat_with_epsilon(z_of(preset, 0, bar, 283.15),
                                           z_of(preset, 1e-6, bar, 283.15), 0.02);
}

static void test_every_blend_is_a_gas(void)
{
    g_autoptr(PlenumCase) input = plenum_case_new("blend");
    g_autoptr(GPtrArray) problems = plenum_problems_new();
    plenum_network_add_node(input->network, "node");
    for (guint preset = 0; preset < PLENUM_GAS_HYDROGEN; preset++) {
        for (int kelvin = 250; kelvin <= 350; kelvin += 25) {
            double last_z = 0;
            for (int percent = 1; percent <= 100; percent += 9) {
                input->gas = plenum_gas_preset(preset, percent / 100.0, kelvin);
                plenum_check_case(input, problems);
                g_assert_cmpfloat(plenum_gas_law(&input->gas).ceiling, >=, 150);
                double z = z_of(preset, percent / 100.0, 70, kelvin);
                g_assert_cmpfloat(z, >, last_z);
                last_z = z;
            }
            g_assert_cmpfloat(last_z, >, 1);
        }
    }
    g_assert_true(plenum_problems_pass(problems, NULL, NULL));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/gas-presets/hydrogen", test_hydrogen);
    g_test_add_func("/gas-presets/natural-gases", test_natural_gases);
    g_test_add_func("/gas-presets/models-agree", test_models_agree);
    g_test_add_func("/gas-presets/every-blend-is-a-gas", test_every_blend_is_a_gas);
    return g_test_run();
}
