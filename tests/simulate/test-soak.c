/* Random days on real networks: each conserves mass or ends in a physical cause. `-m slow` runs
 * 250 days on each. */
#include "simulate/run.h"
#include "support/busy-day.h"
#include "support/files.h"

#include <math.h>

static void soak(gconstpointer data)
{
    const char *const *files = data;
    g_autofree char *folder = shared_file(files[0]);
    if (!folder)
        return;
    g_autoptr(PlenumCase) network = import_gaslib(folder, files[1], files[2]);
    guint days = g_test_slow() ? 250 : 2, stopped = 0;
    for (guint32 seed = 0; seed < days; seed++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        g_autoptr(PlenumCase) input = plenum_case_copy(network);
        work_regulators(input, random);
        swing_demand(input, g_rand_double_range(random, 0.05, 0.3), random);
        switch_valves(input, 3, random);

        g_autoptr(GError) error = NULL;
        g_autoptr(PlenumResult) result =
            plenum_simulate(input, plenum_case_scenario(input, 0), NULL, &error);
        if (result) {
            const PlenumSample *last = plenum_result_sample_at(result, INFINITY);
            g_assert_cmpfloat(fabs(last->mass_error), <, 1e-7 * last->gas_moved);
        } else if (strstr(error->message, "falls to nothing") ||
                   strstr(error->message, "rises above")) {
            stopped++;
        } else {
            g_test_message("seed %u: %s", seed, error->message);
            g_test_fail();
        }
    }
    g_test_message("%u of %u days end in a physical cause", stopped, days);
}

int main(int argc, char **argv)
{
    static const char *const small[] = {"data/gaslib/GasLib-134", "GasLib-134-v2.net",
                                        "2011-11-01.scn"};
    static const char *const large[] = {"data/gaslib/GasLib-582", "GasLib-582-v2.net",
                                        "nomination_cold_5.scn"};
    g_test_init(&argc, &argv, NULL);
    g_test_add_data_func("/soak/gaslib-134", small, soak);
    g_test_add_data_func("/soak/gaslib-582", large, soak);
    return g_test_run();
}
