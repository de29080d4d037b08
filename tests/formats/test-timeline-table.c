#include "formats/timeline-table.h"
#include "support/build.h"
#include "support/scratch.h"

#include <math.h>

#define LONG "time,element,quantity,value\n"
#define DAY "0 s pressure 50.5|23400 town inflow -12.25|"

static PlenumCase *station(void)
{
    PlenumCase *input = build_station(PLENUM_ARC_REGULATOR);
    input->gas.norm_density = 0.72;
    plenum_network_add_node(input->network, "Köln");
    return input;
}

/* The rows in short, or the error's message. */
static char *outcome(GArray *rows, GError *error)
{
    GString *text = g_string_new(error ? error->message : "");
    g_assert_true(rows ? !error : g_error_matches(error, PLENUM_ERROR, PLENUM_ERROR_INPUT));
    for (guint i = 0; rows && i < rows->len; i++) {
        const PlenumRow *row = &g_array_index(rows, PlenumRow, i);
        g_string_append_printf(text, "%.10g %s %s ", row->time, row->element,
                               plenum_choice_key(&plenum_quantities, row->quantity));
        if (row->quantity == PLENUM_QUANTITY_MODE)
            g_string_append(text, plenum_choice_key(&plenum_modes, row->mode));
        else
            g_string_append_printf(text, "%.10g", row->value);
        g_string_append_printf(text, "%s%s|", row->ramp ? " ramp" : "",
                               row->hidden ? " hidden" : "");
    }
    g_clear_pointer(&rows, g_array_unref);
    g_clear_error(&error);
    return g_string_free(text, FALSE);
}

static char *load(const PlenumCase *input, const char *path, const PlenumTableOptions *options)
{
    GError *error = NULL;
    GArray *rows = plenum_timeline_table_load(path, input, plenum_case_scenario(input, 0), options,
                                              NULL, &error);
    return outcome(rows, error);
}

typedef struct {
    const char *text;
    const char *expected;
    PlenumTableOptions options;
} Example;

static char *parse(const Example *example)
{
    g_autoptr(PlenumCase) input = station();
    GError *error = NULL;
    GArray *rows = plenum_timeline_table_parse(
        example->text, "t", input, plenum_case_scenario(input, 0), &example->options, NULL, &error);
    return outcome(rows, error);
}

static void test_forms(void)
{
    static const Example examples[] = {
        {LONG "0,s,pressure,50.5\n23400,town,inflow,-12.25", DAY},
        {"\ufeff\"Time\";ELEMENT;Quantity;Value\r\n0:00;S;Pressure;50,5\r\n;;;\r\n"
         "6:30;Town;INFLOW;−12,25\r\n",
         DAY},
        {"Plan, Monday\n\ntime\ts.pressure\ttown demand\n00:00:00\t50.5\n6:30 AM\t\t12.25\n", DAY},
        {"time (h),s.pressure [MPa],town.inflow [t/h]\n0,5.05,\n6.5,,-44.1\n", DAY},
        {"time;s.pressure;town.inflow\nmin;barg;1000 Nm³/h\n0;49,48675;\n390;;-61,25\n", DAY},
        {LONG "0,s,pressure,5050 kPa\n6.5 h,town,inflow,\"-12,25\"\n", DAY},
        {"time,s.pressure,town.inflow\n31.01.2026 22:00,50.5,\n2026-02-01T04:30,,-12.25\n",
         DAY,
         {"2026-01-31 22:00"}},
        {"date,time,s.pressure,town.inflow\n1/31/2026,22:00,50.5,\n2/1/2026,4:30,,-12.25\n",
         DAY,
         {"2026-01-31 22:00"}},
        {"time,s.pressure\n2026-03-29T03:00+02:00,50\n",
         "3600 s pressure 50|",
         {"2026-03-29 0:00Z"}},
        {"time,town.inflow [m³/h at 15 °C]\n0,5763\n", "0 town inflow 1.0926|"},
        {"time,e.dp_min [barg],e.q_max,e.mode,ramp\n60,2,null,Closed,yes\n",
         "60 e dp_min 2 ramp|60 e q_max nan ramp|60 e mode closed|"},
        {"time,town.inflow [t/h]\n-,t/h\n60,3.6\n", "60 town inflow 1|"},
        {"time;town.inflow\n3.600;1.234,5\n", "3600 town inflow 1234.5|"},
        {"time\ttown.inflow\n0\t1,234\n", "0 town inflow 1234|", {.decimal_mark = '.'}},
        {"time\ttown.inflow\n0\t1,234\n", "0 town inflow 1.234|", {.decimal_mark = ','}},
        {LONG "1d 06:30,KO\u0308LN,inflow,1\n", "109800 Köln inflow 1|"},
    };
    for (guint i = 0; i < G_N_ELEMENTS(examples); i++) {
        g_autofree char *rows = parse(&examples[i]);
        g_assert_cmpstr(rows, ==, examples[i].expected);
    }
}

static void test_refusals(void)
{
    static const Example examples[] = {
        {"", "t:1: No row of headings"},
        {LONG, "t:1: There are no values"},
        {"time,element,value\n", "t:1: The column “quantity” is missing"},
        {"time,town.inflow [\n0,1\n", "t:1: The heading “town.inflow [”"},
        {"time,town\n0,1\n", "t:1: The heading “town”"},
        {LONG "\n0,nowhere,inflow,1\n", "t:3: The network has no element “nowhere”"},
        {LONG "0,s,pressure,50,5\n", "t:2: “5” stands in column 5"},
        {"time,s.pressure,town.inflow\n0,50,1\n60,50,5,\n", "t:3: The row has 4 cells"},
        {LONG "0,s,pressure,\n", "t:2: The value is missing"},
        {LONG "0,s,pressure,nan\n", "t:2: “nan” is not a number"},
        {LONG "0,s,pressure,1e999\n", "t:2: “1e999” is not a number"},
        {LONG "0,s,pressure,50 1\n", "t:2: “50 1” is not a number"},
        {LONG "0,s,pressure,\"50\n", "t:2: A quotation mark"},
        {LONG "6:75,s,pressure,50\n", "t:2: “6:75” is not a time"},
        {LONG "0,s,pressure,50\n0:00,s,pressure,51\n", "two values"},
        {LONG "0,s,q_max,5\n", "q_max cannot be set"},
        {LONG "0,town,demand,-5\n", "t:2: The demand “-5” is negative"},
        {LONG "0,s,pressure,5 kg/s\n", "is not a unit of pressure"},
        {LONG "0,town,inflow,5 m3/h\n", "does not state its conditions"},
        {"time,s.pressure [bar]\n0,5 barg\n", "two units"},
        {"time,element,quantity,value,Einheit\n0,s,pressure,5,barg\n", "t:2: “barg” is a unit"},
        {"All in barg\n" LONG "0,s,pressure,50\n", "t:3: The title “All in barg” names a unit"},
        {"time\ttown.inflow\n0\t1,234\n", "thousands separator"},
        {"time;town.inflow\n0;1.234\n", "thousands separator"},
        {"time;town.inflow\n3.600;1.5\n", "t:2: “3.600” may have"},
        {"time,town.inflow\n23:00,1\n00:00,2\n", "t:3: The time goes back"},
        {"time,town.inflow\n2026-01-31 06:00,1\n", "(--start)"},
        {"time,town.inflow\n01/02/2026 06:00,1\n", "which the month", {"2026-01-01"}},
        {"time,town.inflow\n2026-02-30,1\n", "There is no date", {"2026-01-01"}},
        {"time,town.inflow\n2025-12-31,1\n", "before the start", {"2026-01-01"}},
    };
    for (guint i = 0; i < G_N_ELEMENTS(examples); i++) {
        g_autofree char *message = parse(&examples[i]);
        assert_contains(message, examples[i].expected);
    }
}

static void test_encodings(void)
{
    static const char *const encodings[] = {"UTF-8", "UTF-16", "UTF-16BE", "WINDOWS-1252"};
    g_autoptr(PlenumCase) input = station();
    for (guint i = 0; i < G_N_ELEMENTS(encodings); i++) {
        gsize length;
        g_autofree char *bytes = g_convert("time;Köln.inflow [1000 Nm³/h]\r\n0;2,5\r\n", -1,
                                           encodings[i], "UTF-8", NULL, &length, NULL);
        g_autofree char *rows = load(input, scratch_write("t.csv", bytes, (gssize)length), NULL);
        g_assert_cmpstr(rows, ==, "0 Köln inflow 0.5|");
    }
}

/* Its sheets: "notes", "clock" with h:mm and [h]:mm cells, and "dates". */
static void test_workbook(void)
{
    g_autoptr(PlenumCase) input = station();
    const char *path = g_test_get_filename(G_TEST_DIST, "formats", "timelines.xlsx", NULL);
    g_autofree char *unnamed = load(input, path, NULL);
    assert_contains(unnamed, "“clock”, “dates”");
    g_autofree char *clock = load(input, path, &(PlenumTableOptions){.sheet = "clock"});
    g_assert_cmpstr(clock, ==, DAY "108000 town inflow -1.234|");
    g_autofree char *dates = load(input, path, &(PlenumTableOptions){"2026-01-31 22:00", "dates"});
    g_assert_cmpstr(dates, ==, DAY);
    g_autofree char *cut = load(input, scratch_write("cut.xlsx", "PK\3\4 and no more", -1), NULL);
    assert_contains(cut, "damaged");
}

/* The first has titles, merged cells, a chart sheet, and barg only in a cell's format. The second
 * has a formula. */
static void test_other_programs(void)
{
    static const char *const names[] = {"openpyxl.xlsx", "gnumeric.xlsx"};
    g_autoptr(PlenumCase) input = station();
    for (guint i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autofree char *rows =
            load(input, g_test_get_filename(G_TEST_DIST, "formats", names[i], NULL), NULL);
        g_assert_cmpstr(rows, ==, DAY);
    }
}

static void test_bare_values_in_users_units(void)
{
    PlenumUnits units = {PLENUM_PRESSURE_BARG, PLENUM_FLOW_1000_NM3_PER_H, 0.72};
    g_autofree char *rows = parse(&(Example){
        LONG "0,s,pressure,49.48675\n6:30,town,demand,12.25 kg/s", .options.units = &units});
    g_assert_cmpstr(rows, ==, DAY);
}

static void test_round_trip(void)
{
    static const char *const ids[] = {"=1+1", "'=1+1", "-a", "@b", "<b>&", "a,\"b\";\tc", "007"};
    static const char *const names[] = {"t.csv", "t.tsv", "t.xlsx"};
    g_autoptr(PlenumCase) input = station();
    PlenumScenario *scenario = plenum_case_scenario(input, 0);
    for (guint i = 0; i < G_N_ELEMENTS(ids); i++) {
        plenum_network_add_node(input->network, ids[i]);
        build_row(input, 60.125 * i, ids[i], PLENUM_QUANTITY_INFLOW, -1.125 * (i + 1))->ramp =
            i % 2;
    }
    build_row(input, 60, "e", PLENUM_QUANTITY_Q_MAX, NAN)->hidden = TRUE;
    build_row(input, 60, "e", PLENUM_QUANTITY_DP_MIN, 1.125);
    build_row(input, 60, "e", PLENUM_QUANTITY_RATIO_MAX, 1.125);
    plenum_scenario_add_mode(scenario, 60, "e", PLENUM_MODE_BYPASS);
    g_autofree char *expected = outcome(g_array_ref(scenario->timeline), NULL);

    for (guint i = 0; i < G_N_ELEMENTS(names) * plenum_pressure_units.count; i++) {
        PlenumUnits units = {i / G_N_ELEMENTS(names), i % 2, 0.72};
        const char *path = scratch_path(names[i % G_N_ELEMENTS(names)]);
        g_assert_true(plenum_timeline_table_save(scenario->timeline, &units, path, NULL));
        g_autofree char *rows = load(input, path, NULL);
        g_assert_cmpstr(rows, ==, expected);
    }
    assert_contains(text_of_file(scratch_path("t.csv")), "\n0,'=1+1,inflow,-5.625,1000 Nm3/h,");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/timeline-table/forms", test_forms);
    g_test_add_func("/timeline-table/refusals", test_refusals);
    g_test_add_func("/timeline-table/encodings", test_encodings);
    g_test_add_func("/timeline-table/workbook", test_workbook);
    g_test_add_func("/timeline-table/other-programs", test_other_programs);
    g_test_add_func("/timeline-table/bare-values", test_bare_values_in_users_units);
    g_test_add_func("/timeline-table/round-trip", test_round_trip);
    return g_test_run();
}
