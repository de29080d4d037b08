#include "physics/explain.h"
#include "physics/targets.h"

#define NONE PLENUM_QUANTITY_NONE

static void assert_explains(PlenumArcType type, PlenumMode mode, PlenumStatus status,
                            PlenumOperatingPoint point, const char *expected)
{
    PlenumCase *input = plenum_case_new("station");
    plenum_network_add_node(input->network, "in");
    plenum_network_add_node(input->network, "out");
    plenum_network_add_arc(input->network, "arc", type, "in", "out")->power_max = 900;
    PlenumScenario *day = plenum_case_add_scenario(input, "day");
    if (plenum_arc_type_has_targets(type)) {
        plenum_scenario_add_row(day, 0, "arc", PLENUM_QUANTITY_P_IN_MIN, 53);
        plenum_scenario_add_row(day, 0, "arc", PLENUM_QUANTITY_P_OUT_MIN, 47.5);
        plenum_scenario_add_mode(day, 0, "arc", mode);
        /* A sample at the time of a step shows the state before it. */
        plenum_scenario_add_row(day, 600, "arc", PLENUM_QUANTITY_P_IN_MIN, 99);
    }
    g_autoptr(PlenumResult) result = plenum_result_new(input, (guint[]){0});
    g_autoptr(PlenumSample) sample = plenum_sample_new(plenum_result_layout(result));
    sample->time = 600;
    sample->pressure[0] = point.p_in;
    sample->pressure[1] = point.p_out;
    sample->flow[0] = point.flow;
    if (plenum_arc_type_has_mode(type))
        sample->status[0] = status;

    g_autofree char *text = plenum_explain(result, sample, 0, NULL);
    g_assert_cmpstr(text, ==, expected);
}

static void test_regulator(void)
{
    const struct {
        PlenumStatus status;
        PlenumOperatingPoint point;
        const char *text;
    } cases[] = {
        {{PLENUM_STATE_HOLDING, PLENUM_QUANTITY_P_IN_MIN, PLENUM_QUANTITY_P_OUT_MIN},
         {53.01, 47, 10},
         "Holding the inlet at 53.0 bar (minimum inlet pressure). The outlet stays below its "
         "minimum of 47.5 bar, which has lower priority."},
        {{PLENUM_STATE_CLOSED, NONE, PLENUM_QUANTITY_P_IN_MIN},
         {51, 48, 0},
         "Closed by its minimum inlet pressure of 53.0 bar: the inlet is at 51.0 bar."},
        {{PLENUM_STATE_CLOSED, NONE, NONE}, {51, 40, 0}, "Closed by its mode."},
        {{PLENUM_STATE_OPEN, NONE, PLENUM_QUANTITY_Q_MIN},
         {60, 60, 10},
         "Fully open, passing 10.0 kg/s."},
        {{PLENUM_STATE_BYPASS, NONE, NONE},
         {40, 40, -5},
         "Bypassed, so its targets have no effect. Carrying 5.0 kg/s from out (40.0 bar) to in "
         "(40.0 bar)."},
        {{PLENUM_STATE_CHECK_VALVE, NONE, NONE},
         {55, 60, 0},
         "The check valve is shut: the outlet (60.0 bar) is above the inlet (55.0 bar)."},
        {{PLENUM_STATE_CAPACITY, NONE, PLENUM_QUANTITY_P_OUT_MIN},
         {60, 45, 20},
         "At its capacity, passing 20.0 kg/s. The outlet is below its minimum of 47.5 bar."},
    };
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_explains(PLENUM_ARC_REGULATOR, PLENUM_MODE_TARGETS, cases[i].status, cases[i].point,
                        cases[i].text);
}

static void test_open_mode(void)
{
    assert_explains(
        PLENUM_ARC_REGULATOR, PLENUM_MODE_OPEN, (PlenumStatus){PLENUM_STATE_OPEN, NONE, NONE},
        (PlenumOperatingPoint){40, 40, 5},
        "Fully open, passing 5.0 kg/s. Its mode is “open”, so its targets have no effect.");
}

static void test_other_arcs(void)
{
    assert_explains(PLENUM_ARC_COMPRESSOR, PLENUM_MODE_TARGETS,
                    (PlenumStatus){PLENUM_STATE_POWER_LIMIT, NONE, NONE},
                    (PlenumOperatingPoint){55, 70, 20},
                    "At its power limit of 900 kW, lifting 20.0 kg/s from 55.0 bar to 70.0 bar.");
    assert_explains(PLENUM_ARC_PIPE, PLENUM_MODE_TARGETS, (PlenumStatus){0},
                    (PlenumOperatingPoint){50, 52, -3},
                    "Carrying 3.0 kg/s from out (52.0 bar) to in (50.0 bar).");
}

static void test_alarm(void)
{
    PlenumAlarm alarm = {"town", PLENUM_LIMIT_PRESSURE, FALSE, 40, 3600, 7200, 38.5, 5400};
    g_autofree char *text = plenum_alarm_describe(&alarm, &(PlenumUnits){PLENUM_PRESSURE_MPA});
    g_assert_cmpstr(text, ==,
                    "town: pressure below its minimum of 4.00 MPa from 01:00 to 02:00, lowest "
                    "3.85 MPa at 01:30.");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/explain/regulator", test_regulator);
    g_test_add_func("/explain/open-mode", test_open_mode);
    g_test_add_func("/explain/other-arcs", test_other_arcs);
    g_test_add_func("/explain/alarm", test_alarm);
    return g_test_run();
}
