/* The GasLib reader, on a small network that uses every kind of element and most units. */
#include "support/import.h"

/* The entries deliver 30 m³/s at 0.8 kg/m³ and 10 m³/s at 0.72 kg/m³. */
#define NORM_DENSITY 0.78

static PlenumCase *import_valley(Edit edit, GPtrArray *problems)
{
    return import_sample("valley.net", "valley.scn", edit, problems);
}

static void test_network(void)
{
    g_autoptr(PlenumCase) input = import_valley((Edit){0}, NULL);
    g_assert_cmpstr(input->name, ==, "Valley");
    g_assert_cmpuint(input->network->nodes->len, ==, 9);
    g_assert_cmpuint(input->network->arcs->len, ==, 9);
    CLOSE(node_named(input, "north")->y, 20);
    CLOSE(node_named(input, "suction")->y, 0);
    CLOSE(node_named(input, "north")->height, 12);
    CLOSE(node_named(input, "gate")->height, -3);
    CLOSE(node_named(input, "north")->pressure_min, 31.01325);
    CLOSE(node_named(input, "north")->pressure_max, 50);
    CLOSE(arc_named(input, "feed")->length, 20000);
    CLOSE(arc_named(input, "feed")->diameter, 0.6);
    CLOSE(arc_named(input, "feed")->roughness, 2e-5);
    CLOSE(arc_named(input, "trunk")->length, 40000);
    g_assert_cmpuint(arc_named(input, "feed")->line, ==, 43);
}

static void test_losses(void)
{
    g_autoptr(PlenumCase) input = import_valley((Edit){0}, NULL);
    CLOSE(arc_named(input, "sieve")->pressure_loss, 0.2);
    CLOSE(arc_named(input, "orifice")->drag_factor, 5);
    CLOSE(arc_named(input, "orifice")->diameter, 0.4);
    CLOSE(arc_named(input, "reducer")->pressure_loss, 0.75);
    /* Half the diameter counts sixteenfold. */
    CLOSE(arc_named(input, "booster")->diameter, 0.6);
    CLOSE(arc_named(input, "booster")->drag_factor, 18);
}

static void test_nomination(void)
{
    g_autoptr(GPtrArray) problems = plenum_problems_new();
    g_autoptr(PlenumCase) input = import_valley((Edit){0}, problems);
    g_assert_cmpstr(plenum_case_scenario(input, 0)->name, ==, "winter");
    CLOSE(plenum_case_scenario(input, 0)->horizon, 86400);
    CLOSE(input->gas.norm_density, NORM_DENSITY);
    CLOSE(input->gas.temperature, 284.15);
    CLOSE(input->gas.critical_pressure, 46);
    CLOSE(value_at(input, "well", PLENUM_QUANTITY_INFLOW, 0), 10 * NORM_DENSITY);
    CLOSE(value_at(input, "town", PLENUM_QUANTITY_INFLOW, 0), -30 * NORM_DENSITY);
    /* 390 MW at the mean 39 MJ/m³. */
    CLOSE(value_at(input, "works", PLENUM_QUANTITY_INFLOW, 0), -10 * NORM_DENSITY);
    CLOSE(node_named(input, "town")->pressure_min, 12.01325);
    CLOSE(node_named(input, "town")->pressure_max, 17);
    assert_noted(problems, "north holds");
    assert_noted(problems, "valley.net: heatTransferCoefficient (2).");
    assert_noted(problems, "valley.scn: contractPressureMax (1).");
}

static void test_no_nomination(void)
{
    g_autoptr(PlenumCase) input = import_sample("valley.net", NULL, (Edit){0}, NULL);
    CLOSE(value_at(input, "town", PLENUM_QUANTITY_INFLOW, 0), -2 * 0.8);
    g_assert_cmpfloat(value_at(input, "north", PLENUM_QUANTITY_PRESSURE, 0), >, 31);
}

/* Only the booster can bring the gate to its 52 bar, and only the reducer the town to its 17. */
static void test_operating_point(void)
{
    g_autoptr(GPtrArray) problems = plenum_problems_new();
    g_autoptr(PlenumCase) input = import_valley((Edit){0}, problems);
    g_assert_cmpint(first_mode(input, "booster"), ==, PLENUM_MODE_TARGETS);
    g_assert_cmpint(first_mode(input, "around"), ==, PLENUM_MODE_CLOSED);
    g_assert_cmpint(first_mode(input, "tap"), ==, PLENUM_MODE_OPEN);
    CLOSE(value_at(input, "reducer", PLENUM_QUANTITY_P_OUT_MAX, 0), 16.49);
    CLOSE(value_at(input, "reducer", PLENUM_QUANTITY_P_IN_MIN, 0), 20);
    for (guint i = 0; i < problems->len; i++)
        g_assert_cmpint(((PlenumProblem *)problems->pdata[i])->severity, ==, PLENUM_SEVERITY_NOTE);
}

static void test_decision_binds(void)
{
    g_autoptr(GPtrArray) problems = plenum_problems_new();
    g_autoptr(PlenumCase) input = import_valley((Edit){"valley.cdf", "active", "bypass"}, problems);
    g_assert_cmpint(first_mode(input, "reducer"), ==, PLENUM_MODE_BYPASS);
    assert_noted(problems, "outside their pressure bounds");
}

static void test_decision_for_no_arc(void)
{
    g_autoptr(GPtrArray) problems = plenum_problems_new();
    g_autoptr(PlenumCase) input = import_valley((Edit){"valley.cdf", "reducer", "gone"}, problems);
    g_assert_cmpint(first_mode(input, "tap"), ==, PLENUM_MODE_OPEN);
    assert_noted(problems, "valley.cdf:8: the network has no controlValve “gone”");
}

static void test_flow_direction(void)
{
    g_autoptr(GPtrArray) problems = plenum_problems_new();
    g_autoptr(PlenumCase) input = import_valley(
        (Edit){"valley.cdf", "\"1\"/>", "\"1\" flowDirection=\"backward\"/>"}, problems);
    const GArray *limits = plenum_case_scenario(input, 0)->limits;
    g_assert_cmpuint(limits->len, ==, 1);
    g_assert_cmpstr(g_array_index(limits, PlenumLimit, 0).element, ==, "tap");
    CLOSE(g_array_index(limits, PlenumLimit, 0).max, 0);
    assert_noted(problems, "against their decision at this operating point: 1");
}

/* Beside a pipe, the station is left idle. */
static void test_internal_bypass(void)
{
    static const char *const stations[] = {
        "<controlValve id='idle' from='discharge' to='gate'/><valve id=\"tap\"",
        "<controlValve id='idle' from='discharge' to='gate' internalBypassRequired='0'/><valve "
        "id=\"tap\""};
    for (guint i = 0; i < G_N_ELEMENTS(stations); i++) {
        g_autoptr(PlenumCase) input =
            import_valley((Edit){"valley.net", "<valve id=\"tap\"", stations[i]}, NULL);
        g_assert_cmpint(first_mode(input, "idle"), ==, i ? PLENUM_MODE_OPEN : PLENUM_MODE_BYPASS);
    }
}

/* The units of the schemas that the sample does not use. */
static void test_other_units(void)
{
    static const char *const powers[] = {"unit=\"W\" value=\"390e6\"",
                                         "unit=\"mW\" value=\"390e9\"",
                                         "unit=\"kW\" value=\"390e3\"", "value=\"390e3\""};
    for (guint i = 0; i < G_N_ELEMENTS(powers); i++) {
        g_autoptr(PlenumCase) input =
            import_valley((Edit){"valley.scn", "unit=\"MW\" value=\"390\"", powers[i]}, NULL);
        CLOSE(value_at(input, "works", PLENUM_QUANTITY_INFLOW, 0), -10 * NORM_DENSITY);
    }
    assert_refused("valley.net", "valley.scn", (Edit){"valley.scn", "MW", "mw", "the unit “mw”"});
}

static void test_cancelling(void)
{
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_autoptr(GError) error = NULL;
    g_cancellable_cancel(cancellable);
    const char *path = g_test_get_filename(G_TEST_DIST, "import", "samples", "valley.net", NULL);
    g_assert_null(plenum_import_cancellable(path, NULL, NULL, cancellable, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

static void test_set_pressure(void)
{
    Edit edit = {"valley.scn", "</scenario>",
                 "<controlValve id='reducer'><pressureSet value='14'/></controlValve></scenario>"};
    g_autoptr(PlenumCase) input = import_valley(edit, NULL);
    CLOSE(value_at(input, "reducer", PLENUM_QUANTITY_P_OUT_MAX, 0), 15.01325);
}

static void test_overload(void)
{
    g_autoptr(GPtrArray) problems = plenum_problems_new();
    g_autoptr(PlenumCase) input = import_valley((Edit){"valley.scn", "390", "39000"}, problems);
    CLOSE(value_at(input, "works", PLENUM_QUANTITY_INFLOW, 0), -0.1 * 1000 * NORM_DENSITY);
    assert_noted(problems, "all flows were cut to 10 %");
}

/* The turbine peaks at 5000/min with 2500 - 150 kW; the motor gives 900 kW at its fastest. */
static void test_power_limit(void)
{
    g_autoptr(PlenumCase) input = import_valley((Edit){0}, NULL);
    CLOSE(arc_named(input, "booster")->power_max, 3250);
}

static void test_faults(void)
{
    static const Edit edits[] = {
        {"valley.net", "\"km\"", "\"mile\"", "valley.net:44: feed, <length>: the unit “mile”"},
        {"valley.net", "0.02", "0,02", "valley.net:46: feed, <roughness>: value “0,02”"},
        {"valley.net", "40000", "inf", "“inf” is not a number"},
        {"valley.net", "<length value=\"40000\"/>", "", "trunk, <pipe>: <length> is missing"},
        {"valley.net", "to=\"works\"", "to=\"mill\"", "tap, <valve>: there is no node “mill”"},
        {"valley.net", "id=\"tap\"", "id=\"gate\"", "the id is used twice"},
        {"valley.net", "id=\"tap\"", "", "the attribute “id” is missing"},
        {"valley.net", "<shortPipe", "<hose", "GasLib has no such connection"},
        {"valley.net", "<diameterIn unit=\"mm\" value=\"600\"/>", "", "needs a diameterIn"},
        {"valley.net", "\"0.72\"", "\"0\"", "normDensity must be above zero"},
        {"valley.net", "</source>", "", "not well-formed XML"},
        {"valley.net", "<network ", "<!DOCTYPE network [<!ENTITY e SYSTEM 'valley.scn'>]><network ",
         "valley.net:2: the entity “e”"},
        {"valley.scn", "boundaryValue", "network", "begins with <boundaryValue>"},
        {"valley.scn", "\"works\"", "\"mill\"", "valley.scn:17: mill, <node>: the network has no"},
        {"valley.scn", "\"works\"", "\"town\"", "given twice"},
        {"valley.scn", "\"144000\"", "\"1\"", "the lower flow is above the upper"},
        {"valley.scn", "\"11\"", "\"18\"", "outside the network's bounds"},
        {"valley.scn", "\"both\"", "\"fixed\"", "not “fixed”"},
        {"valley.net", "\"40000\"", "\"-1\"", "valley.net:59:"},
        {"valley.cs", "drive=\"motor\"", "drive=\"horse\"", "valley.cs:9: small"},
        {"valley.cdf", "active", "busy", "valley.cdf:8: reducer"},
    };
    for (guint i = 0; i < G_N_ELEMENTS(edits); i++)
        assert_refused("valley.net", "valley.scn", edits[i]);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/gaslib/network", test_network);
    g_test_add_func("/gaslib/losses", test_losses);
    g_test_add_func("/gaslib/nomination", test_nomination);
    g_test_add_func("/gaslib/no-nomination", test_no_nomination);
    g_test_add_func("/gaslib/operating-point", test_operating_point);
    g_test_add_func("/gaslib/decision-binds", test_decision_binds);
    g_test_add_func("/gaslib/decision-for-no-arc", test_decision_for_no_arc);
    g_test_add_func("/gaslib/flow-direction", test_flow_direction);
    g_test_add_func("/gaslib/internal-bypass", test_internal_bypass);
    g_test_add_func("/gaslib/other-units", test_other_units);
    g_test_add_func("/gaslib/cancelling", test_cancelling);
    g_test_add_func("/gaslib/set-pressure", test_set_pressure);
    g_test_add_func("/gaslib/overload", test_overload);
    g_test_add_func("/gaslib/power-limit", test_power_limit);
    g_test_add_func("/gaslib/faults", test_faults);
    return g_test_run();
}
