#include "simulate/system-private.h"
#include "support/random-case.h"

#include <math.h>

#define RATE 0.7 /* 1/s */

static double *dense_jacobian(System *system, const Conditions *conditions, const double *y,
                              const double *yp)
{
    g_autofree double *residual = g_new(double, system->size);
    Entries entries = {.rate = RATE};
    plenum_system_evaluate(system, conditions, y, yp, residual, &entries);
    g_autofree int *rows = entries.rows = g_new(int, entries.count);
    g_autofree int *columns = entries.columns = g_new(int, entries.count);
    g_autofree double *values = entries.values = g_new(double, entries.count);
    plenum_system_evaluate(system, conditions, y, yp, residual, &entries);

    double *matrix = g_new0(double, system->size * system->size);
    for (guint i = 0; i < entries.count; i++)
        matrix[columns[i] * system->size + rows[i]] += values[i];
    return matrix;
}

static guint evaluate_shifted(System *system, const Conditions *conditions, double *y, double *yp,
                              guint column, double shift, double *residual)
{
    double value = y[column], rate = yp[column];
    y[column] += shift;
    yp[column] += RATE * shift;
    guint winners = plenum_system_evaluate(system, conditions, y, yp, residual, NULL);
    y[column] = value;
    yp[column] = rate;
    return winners;
}

static void compare_with_differences(const PlenumCase *input, GRand *random)
{
    g_autoptr(Schedule) schedule =
        plenum_schedule_new(input->network, plenum_case_scenario(input, 0)->timeline);
    g_autoptr(System) system = plenum_system_new(input, schedule);
    const Conditions *conditions = plenum_schedule_at(schedule, 0);
    guint size = system->size;
    g_autofree double *y = g_new(double, 4 * size);
    double *yp = y + size, *above = yp + size, *below = above + size;
    for (guint i = 0; i < size; i++) {
        y[i] = i < system->n_points ? g_rand_double_range(random, 45, 70)
                                    : g_rand_double_range(random, -10, 90);
        yp[i] = g_rand_double_range(random, -1, 1);
    }

    g_autofree double *matrix = dense_jacobian(system, conditions, y, yp);
    for (guint column = 0; column < size; column++) {
        const double shift = 1e-5;
        if (evaluate_shifted(system, conditions, y, yp, column, shift, above) !=
            evaluate_shifted(system, conditions, y, yp, column, -shift, below))
            continue; /* on a kink */
        for (guint row = 0; row < size; row++) {
            double exact = matrix[column * size + row];
            double rounding = 1e-14 * (100 + fabs(above[row])) / shift;
            g_assert_cmpfloat_with_epsilon((above[row] - below[row]) / (2 * shift), exact,
                                           rounding + 1e-6 * fabs(exact));
        }
    }
}

static void test_against_differences(void)
{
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
        compare_with_differences(input, random);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/jacobian/against-differences", test_against_differences);
    return g_test_run();
}
