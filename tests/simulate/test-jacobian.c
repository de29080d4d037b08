#include "simulate/linear-private.h"
#include "support/random-case.h"

#include <math.h>

#define RATE 0.7 /* 1/s */

static guint evaluate_shifted(System *system, const Conditions *conditions, Probe probe,
                              const Jacobian *jacobian, double *residual)
{
    g_autofree double *y = g_new(double, system->size);
    g_autofree double *yp = g_new(double, system->size);
    for (guint i = 0; i < system->size; i++) {
        y[i] = probe.y[i] - probe.share * probe.update[i];
        yp[i] = probe.yp[i] - probe.rate * probe.share * probe.update[i];
    }
    guint winners = plenum_system_evaluate(system, conditions, y, yp, residual, jacobian);
    g_assert_cmpuint(plenum_system_winners(system, conditions, probe), ==, winners);
    return winners;
}

/* A small move in any direction changes the residual by the Jacobian times that move, so solving
 * for the change must give the move back. FALSE if a kink lies in between. */
static gboolean compare_with_differences(const PlenumCase *input, gboolean lumped, GRand *random)
{
    g_autoptr(Schedule) schedule =
        plenum_schedule_new(input->network, plenum_case_scenario(input, 0)->timeline);
    g_autoptr(System) system = plenum_system_new(input, schedule);
    g_autoptr(Linear) linear = plenum_linear_new(system);
    const Conditions *conditions = plenum_schedule_at(schedule, 0);
    system->lumped = lumped;
    guint size = system->size;
    g_autofree Slopes *slopes = g_new0(Slopes, system->n_branches);
    g_autofree double *y = g_new0(double, 7 * size);
    double *yp = y + size, *move = yp + size, *above = move + size, *below = above + size,
           *found = below + size;
    const Jacobian jacobian = {RATE, slopes, found + size};
    for (guint i = 0; i < size; i++) {
        y[i] = i < system->n_points ? g_rand_double_range(random, 45, 70)
                                    : g_rand_double_range(random, -10, 90);
        yp[i] = g_rand_double_range(random, -1, 1);
        move[i] = g_rand_double_range(random, -1, 1);
    }

    const double shift = 1e-3;
    if (evaluate_shifted(system, conditions, (Probe){y, yp, move, -shift, RATE}, &jacobian,
                         above) !=
        evaluate_shifted(system, conditions, (Probe){y, yp, move, shift, RATE}, &jacobian, below))
        return FALSE;
    for (guint i = 0; i < size; i++)
        above[i] = (above[i] - below[i]) / (2 * shift);
    plenum_system_evaluate(system, conditions, y, yp, below, &jacobian);
    plenum_linear_solve(linear, conditions, &jacobian, above, found);
    for (guint i = 0; i < size; i++)
        g_assert_cmpfloat_with_epsilon(found[i], move[i], i < system->n_points ? 1e-7 : 1e-4);
    return TRUE;
}

static void test_against_differences(void)
{
    guint compared = 0;
    for (guint32 seed = 0; seed < 180; seed++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        g_autoptr(PlenumCase) input = random_case(seed);
        PlenumSettings *settings = &plenum_case_scenario(input, 0)->settings;
        settings->scheme = seed % 3;
        settings->regulator_law = seed / 3 % 3;
        settings->inertia = seed % 2 == 0;
        settings->alpha = 2;
        settings->cell_length = 8000;
        if (seed % 5 == 0) {
            input->gas.z_model = PLENUM_Z_POLYNOMIAL;
            input->gas.n_z_coefficients = 4;
            memcpy(input->gas.z_coefficients, (double[]){1, -2e-3, 3e-6, 2e-8}, 4 * sizeof(double));
        }
        compared += compare_with_differences(input, seed % 7 == 0, random);
    }
    g_assert_cmpuint(compared, >, 170);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/jacobian/against-differences", test_against_differences);
    return g_test_run();
}
