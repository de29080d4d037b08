/* Each law against a closed formula. */
#include "support/build.h"

#include <math.h>

#define RS_T (PLENUM_GAS_CONSTANT / 16.043 * 283.15)
#define HELD 0.01 /* bar: a held pressure's droop stays below this */

static PlenumCase *station_with_demand(PlenumArcType type)
{
    PlenumCase *input = build_station(type);
    build_row(input, 0, "town", PLENUM_QUANTITY_INFLOW, -30);
    return input;
}

static double drop_of(const PlenumCase *input, double *inlet_density)
{
    g_autoptr(PlenumResult) result = simulate_first(input);
    *inlet_density = pressure_at(result, "a", 7200) * 1e5 / RS_T;
    return pressure_at(result, "a", 7200) - pressure_at(result, "b", 7200);
}

static void test_losses(void)
{
    double density, area = G_PI / 4 * 0.3 * 0.3;
    g_autoptr(PlenumCase) input = station_with_demand(PLENUM_ARC_RESISTOR);
    PlenumArc *arc = plenum_network_arc(input->network, 0);
    arc->drag_factor = 50;
    arc->diameter = 0.3;
    double drop = drop_of(input, &density);
    g_assert_cmpfloat_with_epsilon(drop, 50 * 900 / (2 * area * area * density) / 1e5, 1e-4);

    arc->drag_factor = arc->diameter = NAN;
    arc->pressure_loss = 1.5;
    g_assert_cmpfloat_with_epsilon(drop_of(input, &density), 1.5, 1e-4);
    arc->from = g_intern_string("b");
    arc->to = g_intern_string("a");
    g_assert_cmpfloat_with_epsilon(drop_of(input, &density), 1.5, 1e-4);

    g_autoptr(PlenumCase) sized = station_with_demand(PLENUM_ARC_REGULATOR);
    plenum_network_arc(sized->network, 0)->kv = 400;
    drop = drop_of(sized, &density);
    g_assert_cmpfloat_with_epsilon(drop, pow(30 * 3600 / density / 400, 2) * density / 1000, 1e-4);
}

static void test_difference_and_ratio(void)
{
    static const struct {
        PlenumArcType type;
        PlenumQuantity target;
        double value, factor, offset; /* p_out = factor p_in + offset */
    } rows[] = {
        {PLENUM_ARC_REGULATOR, PLENUM_QUANTITY_DP_MIN, 12, 1, -12},
        {PLENUM_ARC_REGULATOR, PLENUM_QUANTITY_DP_MAX, 12, 1, -12},
        {PLENUM_ARC_REGULATOR, PLENUM_QUANTITY_RATIO_MIN, 1.25, 0.8, 0},
        {PLENUM_ARC_REGULATOR, PLENUM_QUANTITY_RATIO_MAX, 1.25, 0.8, 0},
        {PLENUM_ARC_COMPRESSOR, PLENUM_QUANTITY_DP_MAX, 12, 1, 12},
        {PLENUM_ARC_COMPRESSOR, PLENUM_QUANTITY_RATIO_MAX, 1.25, 1.25, 0},
        {PLENUM_ARC_COMPRESSOR, PLENUM_QUANTITY_RATIO_MIN, 1.25, 1.25, 0},
        {PLENUM_ARC_COMPRESSOR, PLENUM_QUANTITY_P_OUT_MIN, 70, 0, 70},
    };
    for (guint i = 0; i < G_N_ELEMENTS(rows); i++) {
        g_autoptr(PlenumCase) input = station_with_demand(rows[i].type);
        build_row(input, 0, "e", rows[i].target, rows[i].value);
        if (rows[i].type == PLENUM_ARC_REGULATOR && (rows[i].target == PLENUM_QUANTITY_DP_MAX ||
                                                     rows[i].target == PLENUM_QUANTITY_RATIO_MAX))
            build_row(input, 0, "e", PLENUM_QUANTITY_Q_MAX, 5);
        g_autoptr(PlenumResult) result = simulate_first(input);
        g_assert_cmpfloat_with_epsilon(
            pressure_at(result, "b", 7200),
            rows[i].factor * pressure_at(result, "a", 7200) + rows[i].offset, HELD);
        g_assert_cmpint(status_at(result, "e", 7200).holding, ==, rows[i].target);
    }
}

static void test_power_limit(void)
{
    g_autoptr(PlenumCase) input = station_with_demand(PLENUM_ARC_COMPRESSOR);
    plenum_network_arc(input->network, 0)->power_max = 1000;
    build_row(input, 0, "e", PLENUM_QUANTITY_P_OUT_MAX, 90);
    g_autoptr(PlenumResult) result = simulate_first(input);
    double ratio = pressure_at(result, "b", 7200) / pressure_at(result, "a", 7200),
           exponent = 0.3 / 1.3;
    g_assert_cmpfloat_with_epsilon(30 * RS_T * (pow(ratio, exponent) - 1) / exponent / 0.8 / 1000,
                                   1000, 0.5);
    g_assert_cmpint(status_at(result, "e", 7200).state, ==, PLENUM_STATE_POWER_LIMIT);
}

static void test_band_capacity_and_modes(void)
{
    g_autoptr(PlenumCase) input = build_station(PLENUM_ARC_REGULATOR);
    PlenumScenario *day = plenum_case_scenario(input, 0);
    plenum_network_arc(input->network, 0)->capacity = 50;
    build_row(input, 0, "town", PLENUM_QUANTITY_PRESSURE, 40);
    build_row(input, 0, "e", PLENUM_QUANTITY_Q_MAX, 20);
    build_row(input, 0, "e", PLENUM_QUANTITY_Q_MIN, 10);
    build_row(input, 900, "e", PLENUM_QUANTITY_Q_MAX, 40);
    build_row(input, 1800, "e", PLENUM_QUANTITY_Q_MIN, 30);
    build_row(input, 2700, "e", PLENUM_QUANTITY_Q_MAX, NAN);
    plenum_scenario_add_mode(day, 3600, "e", PLENUM_MODE_CLOSED);
    plenum_scenario_add_mode(day, 4500, "e", PLENUM_MODE_OPEN);
    build_row(input, 4500, "town", PLENUM_QUANTITY_PRESSURE, 70);
    plenum_scenario_add_mode(day, 5400, "e", PLENUM_MODE_BYPASS);
    g_autoptr(PlenumResult) result = simulate_first(input);

    static const double flows[] = {20, 20, 30, 50, 0, 0};
    static const char *const keys[] = {"q_max",    "band",   "q_min",
                                       "capacity", "closed", "check_valve"};
    for (guint i = 0; i < G_N_ELEMENTS(flows); i++) {
        g_assert_cmpfloat_with_epsilon(flow_at(result, "e", 900 * (i + 1)), flows[i], 1e-3);
        g_assert_cmpstr(plenum_status_key(status_at(result, "e", 900 * (i + 1))), ==, keys[i]);
    }
    g_assert_cmpfloat(flow_at(result, "e", 7200), <, -50);
}

static void test_idle_regulator_is_open(void)
{
    g_autoptr(PlenumCase) input = build_station(PLENUM_ARC_REGULATOR);
    g_autoptr(PlenumResult) result = simulate_first(input);
    g_assert_cmpint(status_at(result, "e", 7200).state, ==, PLENUM_STATE_OPEN);
}

/* Whatever the steps, the check valve must not trap an overshoot. */
static void test_dead_end_fills_to_its_target(void)
{
    static const double tolerances[] = {NAN, 1e-6}, lengths[] = {1, 100, 10000};
    for (guint variant = 0; variant < 12; variant++) {
        g_autoptr(PlenumCase) input = build_station(PLENUM_ARC_REGULATOR);
        PlenumSettings *settings = &plenum_case_scenario(input, 0)->settings;
        settings->regulator_law = variant % 2 ? PLENUM_LAW_COUPLED : PLENUM_LAW_RATE;
        settings->tolerance = tolerances[variant / 2 % 2];
        plenum_network_arc(input->network, 2)->length = lengths[variant / 4];
        build_row(input, 0, "e", PLENUM_QUANTITY_P_OUT_MAX, 40);
        build_row(input, 900, "e", PLENUM_QUANTITY_P_OUT_MAX, 45);
        g_autoptr(PlenumResult) result = simulate_first(input);
        g_assert_cmpfloat_with_epsilon(pressure_at(result, "town", 7200), 45, HELD);
    }
}

static void test_boxes_survive_a_sudden_fill(void)
{
    static const double time_steps[] = {1, 10, 60};
    for (guint i = 0; i < G_N_ELEMENTS(time_steps); i++) {
        g_autoptr(PlenumCase) input = build_station(PLENUM_ARC_REGULATOR);
        PlenumScenario *day = plenum_case_scenario(input, 0);
        day->settings.scheme = PLENUM_SCHEME_TRAPEZOIDAL;
        day->settings.cell_length = 10000;
        day->settings.time_step = day->output_step = time_steps[i];
        day->horizon = 1800;
        build_row(input, 0, "e", PLENUM_QUANTITY_P_OUT_MAX, 3);
        build_row(input, 60, "e", PLENUM_QUANTITY_P_OUT_MAX, 55);
        g_autoptr(PlenumResult) result = simulate_first(input);
        for (guint j = 0; j < plenum_result_count(result); j++)
            g_assert_cmpfloat(pressure_at(result, "town", j * day->output_step), >, 2.5);
        g_assert_cmpfloat_with_epsilon(pressure_at(result, "town", 1800), 55, 1);
        g_assert_cmpfloat(fabs(plenum_result_sample_at(result, 1800)->mass_error), <, 1e-4);
    }
}

static void test_friction_laws(void)
{
    double reynolds = 4 * 30 / (G_PI * 0.5 * 1.1e-5), rough = 2e-5 / (3.71 * 0.5), colebrook = 0.01;
    for (int i = 0; i < 50; i++)
        colebrook = pow(2 * log10(2.51 / (reynolds * sqrt(colebrook)) + rough), -2);
    const double factors[] = {pow(2 * log10(rough), -2), colebrook,
                              pow(2 * log10(4.518 / reynolds * log10(reynolds / 7) + rough), -2),
                              pow(2 * log10(rough), -2) + 64 / reynolds};

    for (PlenumFriction law = 0; law < G_N_ELEMENTS(factors); law++) {
        g_autoptr(PlenumCase) input = station_with_demand(PLENUM_ARC_SHORT_PIPE);
        plenum_case_scenario(input, 0)->settings.friction = law;
        plenum_network_arc(input->network, 1)->friction_factor = NAN;
        plenum_network_arc(input->network, 1)->roughness = 2e-5;
        g_autoptr(PlenumResult) result = simulate_first(input);
        double squares = factors[law] * 10000 / 0.5 * RS_T * pow(30 / (G_PI / 16), 2) / 1e10;
        g_assert_cmpfloat_with_epsilon(pressure_at(result, "a", 0), sqrt(3600 - squares), 2e-5);
        g_assert_cmpfloat_with_epsilon(
            plenum_result_pressure_along(result, plenum_result_sample(result, 0), 1, 0.4),
            sqrt(3600 - 0.4 * squares), 2e-5);
    }
}

static void test_z_models(void)
{
    double p = 60 / 45.99, t = 283.15 / 190.56;
    const double z[] = {1 + (0.257 - 0.533 / t) * p,
                        1 - 3.52 * p * exp(-2.26 * t) + 0.274 * p * p * exp(-1.878 * t), 1,
                        340 * 340 / RS_T, 1 + 60 * 6e-4 + 216000 * 1e-8};
    for (PlenumZModel model = 0; model < G_N_ELEMENTS(z); model++) {
        g_autoptr(PlenumCase) input = build_station(PLENUM_ARC_VALVE);
        input->gas.z_model = model;
        input->gas.speed_of_sound = 340;
        input->gas.n_z_coefficients = 4;
        memcpy(input->gas.z_coefficients, (double[]){1, 6e-4, 0, 1e-8}, 4 * sizeof(double));
        g_autoptr(PlenumResult) result = simulate_first(input);
        g_assert_cmpfloat_with_epsilon(plenum_result_sample(result, 1)->linepack,
                                       20000 * G_PI / 16 * 60e5 / (RS_T * z[model]), 0.01);
        g_assert_cmpfloat_with_epsilon(pressure_at(result, "town", 7200), 60, 1e-5);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/elements/losses", test_losses);
    g_test_add_func("/elements/difference-and-ratio", test_difference_and_ratio);
    g_test_add_func("/elements/power-limit", test_power_limit);
    g_test_add_func("/elements/band-capacity-and-modes", test_band_capacity_and_modes);
    g_test_add_func("/elements/idle-regulator-is-open", test_idle_regulator_is_open);
    g_test_add_func("/elements/dead-end-fills-to-its-target", test_dead_end_fills_to_its_target);
    g_test_add_func("/elements/boxes-survive-a-sudden-fill", test_boxes_survive_a_sudden_fill);
    g_test_add_func("/elements/friction-laws", test_friction_laws);
    g_test_add_func("/elements/z-models", test_z_models);
    return g_test_run();
}
