/* The steady states of STANET and GasModels. */
#include "plot.h"
#include "reference.h"
#include "support/build.h"

#include <math.h>

static guint column_of(JsonObject *table, const char *name)
{
    JsonArray *columns = json_object_get_array_member(table, "columns");
    guint column = 0;
    while (!g_str_equal(json_array_get_string_element(columns, column), name))
        column++;
    return column;
}

/* Drops count from the feeds' pressure, which the first junction has. */
static void compare_drops(const char *name, const char *path, PlenumResult *result, Plot *plot)
{
    g_autoptr(JsonObject) file = reference_json(path);
    JsonObject *wrapper =
        json_object_get_object_member(json_object_get_object_member(file, "_object"), "junction");
    g_autoptr(JsonNode) table =
        json_from_string(json_object_get_string_member(wrapper, "_object"), NULL);
    JsonArray *rows = json_object_get_array_member(json_node_get_object(table), "data");
    guint column = column_of(json_node_get_object(table), "p_stanet"), compared = 0;
    double feed = json_array_get_double_element(json_array_get_array_element(rows, 0), column),
           worst = 0;

    for (guint i = 1; i < json_array_get_length(rows); i++) {
        JsonNode *gauge = json_array_get_element(json_array_get_array_element(rows, i), column);
        if (json_node_is_null(gauge) || json_node_get_double(gauge) == feed)
            continue;
        g_autofree char *id = g_strdup_printf("junction_%u", i);
        double drop = feed - json_node_get_double(gauge);
        double percent =
            100 * ((feed + PLENUM_NORM_PRESSURE - pressure_at(result, id, 0)) / drop - 1);
        plot_add(plot, name, PLOT_DOTS, log10(drop), percent);
        worst = fmax(worst, fabs(percent));
        compared++;
    }
    g_assert_cmpuint(compared, >, 0);
    report_within(name, worst, 1, "% of a drop");
}

static void test_stanet(void)
{
    static const char *const names[] = {"pipe_1_N", "parallel_N", "two_valves_N", "H_net_PC"};
    g_autoptr(Plot) plot = NULL;
    for (guint i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autofree char *path = g_strdup_printf("pandapipes/%s.json", names[i]);
        g_autoptr(PlenumCase) input = reference_case(path, NULL);
        if (!input)
            return;
        if (!plot)
            plot =
                plot_new("stanet", "log₁₀ of the drop in bar", "Difference from STANET's drop, %");
        plenum_case_scenario(input, 0)->settings.friction = g_str_has_suffix(names[i], "_PC")
                                                                ? PLENUM_FRICTION_COLEBROOK
                                                                : PLENUM_FRICTION_NIKURADSE_LAMINAR;
        g_autoptr(PlenumResult) result = simulate_first(input);
        compare_drops(names[i], path, result, plot);
    }
}

static double solved(JsonObject *solution, const char *table, guint number, const char *key)
{
    g_autofree char *id = g_strdup_printf("%u", number);
    return json_object_get_double_member(
        json_object_get_object_member(json_object_get_object_member(solution, table), id), key);
}

/* The reference is an optimum. Its withdrawals and idle compressors are this run's input. */
static void test_gasmodels(void)
{
    static const guint junction_of_transfer[] = {2, 3, 4, 3, 4};
    g_autoptr(PlenumCase) input = reference_case("gasmodels/case-6.m", NULL);
    if (!input)
        return;
    g_autoptr(JsonObject) file = reference_json("gasmodels/case6_base_solution.json");
    JsonObject *solution = json_object_get_object_member(file, "solution");
    const PlenumNetwork *network = input->network;

    double demands[6] = {0};
    for (guint i = 0; i < G_N_ELEMENTS(junction_of_transfer); i++)
        demands[junction_of_transfer[i] - 1] += solved(solution, "transfer", i + 1, "ft");
    g_array_set_size(plenum_case_scenario(input, 0)->timeline, 0);
    build_row(input, 0, plenum_network_node(network, 0)->id, PLENUM_QUANTITY_PRESSURE, 40);
    for (guint node = 1; node < G_N_ELEMENTS(demands); node++)
        build_row(input, 0, plenum_network_node(network, node)->id, PLENUM_QUANTITY_INFLOW,
                  -demands[node]);
    for (guint arc = 0; arc < network->arcs->len; arc++)
        if (plenum_network_arc(network, arc)->type == PLENUM_ARC_COMPRESSOR)
            plenum_scenario_add_mode(plenum_case_scenario(input, 0), 0,
                                     plenum_network_arc(network, arc)->id, PLENUM_MODE_BYPASS);
    g_autoptr(PlenumResult) result = simulate_first(input);

    g_autoptr(Plot) plot =
        plot_new("gasmodels", "Junction", "Difference from GasModels' pressure, %");
    double worst = 0;
    for (guint node = 0; node < G_N_ELEMENTS(demands); node++) {
        double own = plenum_result_sample(result, 0)->pressure[node] * PLENUM_PA_PER_BAR;
        double percent = 100 * (own / solved(solution, "junction", node + 1, "p") - 1);
        plot_add(plot, "case-6", PLOT_DOTS, node + 1, percent);
        worst = fmax(worst, fabs(percent));
    }
    report_within("GasModels case-6, pressures", worst, 0.1, "%");
}

void add_steady_tests(void)
{
    g_test_add_func("/accuracy/stanet", test_stanet);
    g_test_add_func("/accuracy/gasmodels", test_gasmodels);
}
