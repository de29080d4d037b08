#include "plot.h"
#include "reference.h"
#include "support/build.h"

#include <math.h>

#define FAST_PIPE "gastransim/1-pipe-fast-transients"
#define FAST_PIPE_ERROR 0.35 /* bar: the reference against a finer grid of its own scheme */

static void test_yamal(void)
{
    g_autoptr(PlenumCase) input = reference_case("gastransim/yamal-europe", NULL);
    if (!input)
        return;
    g_autoptr(PlenumResult) result = simulate_first(input);
    g_autofree char *text = reference_text("gastransim/yamal-europe/gastransim.csv");
    g_autoptr(GArray) table = numbers_in(strchr(text, '\n'));
    g_assert_cmpuint(table->len, ==, 2 * 61);

    g_autoptr(Plot) plot = plot_new("yamal", "h", "Outlet pressure, bar");
    for (guint i = 0; i < plenum_result_count(result); i++) {
        double time = plenum_result_sample(result, i)->time;
        plot_add(plot, "Plenum", PLOT_LINE, time / 3600, pressure_at(result, "n2", time));
    }
    double worst = 0;
    for (guint i = 0; i < table->len; i += 2) {
        double pressure = g_array_index(table, double, i),
               hours = g_array_index(table, double, i + 1);
        /* Its times lie up to a third of a second off the full minute. */
        worst = fmax(worst, fabs(pressure_at(result, "n2", 60 * round(60 * hours)) - pressure));
        plot_add(plot, "GasTranSim", PLOT_DOTS, hours, pressure);
    }
    report_within("Yamal, outlet", worst, 0.05, "bar");
}

/* The largest difference along the pipe. */
static double compare_profile(PlenumResult *result, JsonObject *state, double time, Plot *plot)
{
    JsonObject *pipe = json_object_get_object_member(
        json_object_get_object_member(state, "initial_pipe_pressure"), "1");
    JsonArray *values = json_object_get_array_member(pipe, "value");
    guint last = json_array_get_length(values) - 1;
    double worst = 0;
    for (guint i = 0; i <= last; i++) {
        double own = plenum_result_pressure_along(result, plenum_result_sample_at(result, time), 0,
                                                  (double)i / last);
        worst =
            fmax(worst, fabs(own - json_array_get_double_element(values, i) / PLENUM_PA_PER_BAR));
    }
    plot_add(plot, "GasTranSim", PLOT_DOTS, time / 60,
             json_array_get_double_element(values, last) / PLENUM_PA_PER_BAR);
    return worst;
}

static void test_fast_pipe(void)
{
    g_autoptr(PlenumCase) input = reference_case(FAST_PIPE, NULL);
    if (!input)
        return;
    PlenumScenario *hour = plenum_case_scenario(input, 0);
    hour->output_step = 1;
    hour->settings.cell_length = 1000;
    g_autoptr(PlenumResult) result = simulate_first(input);

    g_autoptr(Plot) plot = plot_new("fast-pipe", "min", "Outlet pressure, bar");
    for (int time = 0; time <= 3600; time++)
        plot_add(plot, "Plenum", PLOT_LINE, time / 60.0, pressure_at(result, "n2", time));
    double worst = 0;
    for (guint file = 0; file <= 60; file++) {
        g_autofree char *path = g_strdup_printf(FAST_PIPE "/solution/1-pipe-fast-%u.json", file);
        g_autoptr(JsonObject) state = reference_json(path);
        double time = round(json_object_get_double_member(state, "time"));
        double difference = compare_profile(result, state, time, plot);
        if (time != 600 && time != 1800)
            worst = fmax(worst, difference);
    }
    report_within("Fast pipe, every km and minute but the two steps", worst, FAST_PIPE_ERROR,
                  "bar");
}

static void test_gaslib_40(void)
{
    g_autoptr(PlenumCase) input =
        reference_case("gastransim/GasLib-40", "gastransim/GasLib-40/bc_steady.json");
    if (!input)
        return;
    input->gas.temperature = 288.706; /* its parameter file rounds this */
    g_autoptr(PlenumResult) result = simulate_first(input);
    g_autoptr(JsonObject) solution = reference_json("gastransim/GasLib-40/steady_solution.json");

    g_autoptr(Plot) plot = plot_new("gaslib-40", "Node or pipe", "Difference from GasTranSim, %");
    for (gboolean of_flows = FALSE; of_flows <= TRUE; of_flows++) {
        JsonObject *values =
            json_object_get_object_member(solution, of_flows ? "pipe_flow" : "nodal_pressure");
        double worst = 0;
        for (guint i = 1; i <= (of_flows ? 39 : 40); i++) {
            g_autofree char *id = g_strdup_printf("%c%u", of_flows ? 'p' : 'n', i);
            double own =
                of_flows ? flow_at(result, id, 0) : pressure_at(result, id, 0) * PLENUM_PA_PER_BAR;
            double percent = 100 * (own / json_object_get_double_member(values, id + 1) - 1);
            plot_add(plot, of_flows ? "Flow" : "Pressure", PLOT_DOTS, i, percent);
            worst = fmax(worst, fabs(percent));
        }
        report_within(of_flows ? "GasLib-40, flows" : "GasLib-40, pressures", worst, 0.1, "%");
    }
}

void add_gastransim_tests(void)
{
    g_test_add_func("/accuracy/yamal", test_yamal);
    g_test_add_func("/accuracy/fast-pipe", test_fast_pipe);
    g_test_add_func("/accuracy/gaslib-40", test_gaslib_40);
}
