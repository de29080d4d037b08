/* A row is marked as having had no effect only if the run is the same without it. */
#include "row-effects-private.h"
#include "sample.h"
#include "support/build.h"
#include "support/random-case.h"

#include <math.h>

#define SEEDS 6
#define SAME_PRESSURE 0.01 /* bar: a row makes the solver restart, and so choose other steps */

static double largest_difference(PlenumResult *a, PlenumResult *b)
{
    double largest = 0;
    for (guint i = 0; i < plenum_result_count(a); i++)
        for (guint node = 0; node < plenum_result_layout(a)->n_nodes; node++)
            largest = fmax(largest, fabsf(plenum_result_sample(a, i)->pressure[node] -
                                          plenum_result_sample(b, i)->pressure[node]));
    return largest;
}

/* Returns how many are marked. */
static guint check_marked_rows(const PlenumCase *input)
{
    g_autoptr(PlenumResult) result = simulate_first(input);
    g_autoptr(PlenumEffects) effects = plenum_effects_new(result);
    const GArray *timeline = plenum_case_scenario(input, 0)->timeline;
    guint marked = 0;
    for (guint i = 0; i < timeline->len; i++) {
        const PlenumRow *row = &g_array_index(timeline, PlenumRow, i);
        if (!plenum_effects_judge(effects, row))
            continue;
        g_autoptr(PlenumCase) without = plenum_case_copy(input);
        g_array_remove_index(plenum_case_scenario(without, 0)->timeline, i);
        g_autoptr(PlenumResult) other = simulate_first(without);
        double difference = largest_difference(result, other);
        if (difference >= SAME_PRESSURE)
            g_test_fail_printf("%s %s at %g s makes a difference of %g bar", row->element,
                               plenum_choice_key(&plenum_quantities, row->quantity), row->time,
                               difference);
        marked++;
    }
    return marked;
}

static void test_report(void)
{
    g_autoptr(PlenumCase) input = sample_case();
    g_assert_cmpuint(check_marked_rows(input), ==, 5);
}

static void test_random_cases(void)
{
    guint marked = 0;
    for (guint32 seed = 1; seed <= (g_test_slow() ? 20 * SEEDS : SEEDS); seed++) {
        g_autoptr(PlenumCase) input = random_case(seed);
        marked += check_marked_rows(input);
    }
    g_test_message("%u marked rows checked", marked);
    g_assert_cmpuint(marked, >=, SEEDS);
}

static void test_reasons(void)
{
    static const struct {
        PlenumRow row;
        PlenumEffect effect;
    } rows[] = {
        {{0, "town", PLENUM_QUANTITY_INFLOW, .value = -20}, PLENUM_EFFECT_POSSIBLE},
        {{600, "town", PLENUM_QUANTITY_INFLOW, .value = -20}, PLENUM_EFFECT_REPEATS},
        /* This one says when the ramp begins. */
        {{1200, "town", PLENUM_QUANTITY_INFLOW, .value = -20}, PLENUM_EFFECT_POSSIBLE},
        {{9000, "town", PLENUM_QUANTITY_INFLOW, .value = -25, .ramp = 1}, PLENUM_EFFECT_POSSIBLE},
        {{9600, "town", PLENUM_QUANTITY_INFLOW, .value = -30}, PLENUM_EFFECT_TOO_LATE},
        {{0, "e", PLENUM_QUANTITY_P_OUT_MAX, .value = 40}, PLENUM_EFFECT_POSSIBLE},
        /* This one never holds, but lifts the one that did. */
        {{1800, "e", PLENUM_QUANTITY_P_OUT_MAX, .value = 70}, PLENUM_EFFECT_POSSIBLE},
        {{3600, "e", PLENUM_QUANTITY_P_OUT_MAX, .value = 80}, PLENUM_EFFECT_NEVER_ACTS},
    };
    g_autoptr(PlenumCase) input = build_station(PLENUM_ARC_REGULATOR);
    for (guint i = 0; i < G_N_ELEMENTS(rows); i++) {
        const PlenumRow *row = &rows[i].row;
        build_row(input, row->time, row->element, row->quantity, row->value)->ramp = row->ramp;
    }
    g_autoptr(PlenumResult) result = simulate_first(input);
    g_autoptr(PlenumEffects) effects = plenum_effects_new(result);
    for (guint i = 0; i < G_N_ELEMENTS(rows); i++) {
        PlenumRow row = rows[i].row;
        row.element = g_intern_string(row.element);
        g_assert_cmpint(plenum_effects_judge(effects, &row), ==, rows[i].effect);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/row-effects/report", test_report);
    g_test_add_func("/row-effects/random-cases", test_random_cases);
    g_test_add_func("/row-effects/reasons", test_reasons);
    return g_test_run();
}
