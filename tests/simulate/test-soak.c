/* Random days: each conserves mass, and reaches its horizon or ends in a physical cause. `-m slow`
 * runs 1,000 of them. */
#include "simulate/run.h"
#include "support/busy-day.h"
#include "support/files.h"
#include "support/random-case.h"

#include <math.h>

typedef struct {
    PlenumCase *(*import)(const char *data); /* NULL for random meshes */
    guint quick_days;
    guint all_days;
    double least_complete; /* share of the days; a solver that gives up early must not pass */
} Batch;

static PlenumCase *day_on(const PlenumCase *network, GRand *random)
{
    PlenumCase *input = plenum_case_copy(network);
    work_regulators(input, random);
    swing_demand(input, g_rand_double_range(random, 0.05, 0.3), random);
    switch_valves(input, 3, random);
    return input;
}

/* Under any settings, and often with more demand than the mesh can meet. */
static PlenumCase *day_on_a_mesh(GRand *random)
{
    PlenumCase *input = random_case(g_rand_int(random));
    PlenumScenario *day = plenum_case_scenario(input, 0);
    double load = exp(g_rand_double_range(random, 0, 3));
    day->horizon = 86400;
    for (guint i = 0; i < day->timeline->len; i++) {
        PlenumRow *row = &g_array_index(day->timeline, PlenumRow, i);
        row->time *= 10;
        if (row->quantity == PLENUM_QUANTITY_INFLOW)
            row->value *= load;
    }
    if (g_rand_boolean(random)) {
        day->settings.scheme = g_rand_int_range(random, 0, (int)plenum_schemes.count);
        day->settings.regulator_law = g_rand_int_range(random, 0, (int)plenum_regulator_laws.count);
        day->settings.inertia = g_rand_boolean(random);
    }
    return input;
}

static void soak(gconstpointer data)
{
    const Batch *batch = data;
    g_autofree char *folder = batch->import ? shared_file("data") : NULL;
    if (batch->import && !folder)
        return;
    g_autoptr(PlenumCase) network = batch->import ? batch->import(folder) : NULL;
    guint days = g_test_slow() ? batch->all_days : batch->quick_days, physical = 0, numerical = 0;
    double worst_balance = 0;
    for (guint32 seed = 0; seed < days; seed++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        g_autoptr(PlenumCase) input = network ? day_on(network, random) : day_on_a_mesh(random);
        g_autoptr(GError) error = NULL;
        g_autoptr(PlenumRun) run = plenum_run_new(input, plenum_case_scenario(input, 0), &error);
        g_assert_no_error(error);
        if (!plenum_run_advance(run, INFINITY, NULL, &error)) {
            gboolean is_physical = plenum_cause_is_physical(plenum_error_cause(error));
            (*(is_physical ? &physical : &numerical))++;
            if (!is_physical)
                g_test_message("seed %u: %s", seed, error->message);
        }
        const PlenumSample *last = plenum_result_sample_at(plenum_run_result(run), INFINITY);
        if (last)
            worst_balance =
                fmax(worst_balance, fabs(last->mass_error) / (last->gas_moved + last->linepack));
    }
    g_test_message("%u days: %u complete, %u end in a physical cause, %u fail numerically; mass is "
                   "off by at most %.0e of it",
                   days, days - physical - numerical, physical, numerical, worst_balance);
    g_assert_cmpuint(numerical, ==, 0);
    g_assert_cmpfloat(days - physical, >=, batch->least_complete * days);
    g_assert_cmpfloat(worst_balance, <, 1e-8);
}

int main(int argc, char **argv)
{
    static const Batch small = {import_gaslib_134, 4, 300, 1},
                       large = {import_gaslib_582, 2, 300, 0.5}, meshes = {NULL, 40, 400, 0.85};
    g_test_init(&argc, &argv, NULL);
    g_test_add_data_func("/soak/gaslib-134", &small, soak);
    g_test_add_data_func("/soak/gaslib-582", &large, soak);
    g_test_add_data_func("/soak/meshes", &meshes, soak);
    return g_test_run();
}
