/* Runs against finer runs of the same day. */
#include "plot.h"
#include "reference.h"
#include "support/build.h"
#include "support/busy-day.h"
#include "support/files.h"

#include <math.h>

#define PIPE_LENGTH 100000.0 /* m */
#define HALVINGS 4

/* The largest difference on any node, in bar. */
static double difference_at(PlenumResult *a, PlenumResult *b, guint index)
{
    const PlenumSample *first = plenum_result_sample(a, index),
                       *second = plenum_result_sample(b, index);
    double worst = 0;
    for (guint node = 0; node < plenum_result_layout(a)->n_nodes; node++)
        worst = fmax(worst, fabsf(first->pressure[node] - second->pressure[node]));
    return worst;
}

/* All runs take the same steps in time, so the error of those drops out of their differences. */
static PlenumResult *rising_demand(PlenumScheme scheme, guint cells)
{
    g_autoptr(PlenumCase) input = build_case("s town");
    build_pipe(input, "pipe", "s", "town")->length = PIPE_LENGTH;
    build_row(input, 0, "s", PLENUM_QUANTITY_PRESSURE, 70);
    build_row(input, 0, "town", PLENUM_QUANTITY_INFLOW, -30);
    build_row(input, 3600, "town", PLENUM_QUANTITY_INFLOW, -55)->ramp = TRUE;
    PlenumSettings *settings = &plenum_case_scenario(input, 0)->settings;
    settings->scheme = scheme;
    settings->time_step = 60;
    settings->cell_length = PIPE_LENGTH / cells;
    return simulate_first(input);
}

static void test_orders(void)
{
    static const double orders[] = {[PLENUM_SCHEME_STAGGERED] = 2,
                                    [PLENUM_SCHEME_LEFT_RIGHT] = 1,
                                    [PLENUM_SCHEME_TRAPEZOIDAL] = 2};
    g_autoptr(Plot) plot = plot_new("orders", "log₂ of the number of cells",
                                    "log₂ of the change in bar when the cells are halved");
    for (PlenumScheme scheme = 0; scheme < plenum_schemes.count; scheme++) {
        const char *name = plenum_choice_key(&plenum_schemes, scheme);
        double changes[HALVINGS] = {0};
        for (guint i = 0; i < HALVINGS; i++) {
            guint cells = 4U << i;
            g_autoptr(PlenumResult) coarse = rising_demand(scheme, cells);
            g_autoptr(PlenumResult) fine = rising_demand(scheme, 2 * cells);
            for (guint sample = 0; sample < plenum_result_count(fine); sample++)
                changes[i] = fmax(changes[i], difference_at(coarse, fine, sample));
            plot_add(plot, name, PLOT_LINE, log2(cells), log2(changes[i]));
        }
        double order = log2(changes[HALVINGS - 2] / changes[HALVINGS - 1]);
        g_test_message("%s: order %.2f", name, order);
        g_assert_cmpfloat_with_epsilon(order, orders[scheme], 0.1);
    }
}

static void compare_with_finer(PlenumCase *input, const char *name, Plot *plot)
{
    g_autoptr(PlenumResult) usual = simulate_first(input);
    PlenumSettings *settings = &plenum_case_scenario(input, 0)->settings;
    settings->cell_length = 500;
    settings->tolerance = 2e-5;
    g_autoptr(PlenumResult) finer = simulate_first(input);
    double worst = 0;
    for (guint i = 0; i < plenum_result_count(usual); i++) {
        double difference = difference_at(usual, finer, i);
        plot_add(plot, name, PLOT_LINE, plenum_result_sample(usual, i)->time / 3600, difference);
        worst = fmax(worst, difference);
    }
    report_within(name, worst, 0.05, "bar from a finer run");
}

static void test_defaults(void)
{
    g_autofree char *data = shared_file("data");
    if (!data)
        return;
    g_autoptr(Plot) plot = plot_new("defaults", "h", "Largest difference from a finer run, bar");
    g_autoptr(PlenumCase) small = import_gaslib_134_day(data);
    compare_with_finer(small, "GasLib-134", plot);

    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autoptr(PlenumCase) plain = import_gaslib_582(data);
    swing_demand(plain, 0.1, random);
    g_autoptr(PlenumCase) regulated = plenum_case_copy(plain);
    work_regulators(regulated, random);
    compare_with_finer(plain, "GasLib-582", plot);
    compare_with_finer(regulated, "GasLib-582, regulators at work", plot);
}

void add_refinement_tests(void)
{
    g_test_add_func("/accuracy/orders", test_orders);
    g_test_add_func("/accuracy/defaults", test_defaults);
}
