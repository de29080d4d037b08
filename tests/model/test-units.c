#include "model/error.h"
#include "model/units.h"

#include <math.h>

static void test_times(void)
{
    static const struct {
        const char *text;
        double seconds;
    } times[] = {{"6:30", 23400},    {" 06:30:15 ", 23415},
                 {"0:00:01,5", 1.5}, {"1d 06:30", 109800},
                 {"1d6:30", 109800}, {"36:00", 129600},
                 {"5400", 5400},     {"1e3", 1000},
                 {"90 min", 5400},   {"1,5 h", 5400},
                 {"1.1h", 3960},     {"1h30min", 5400},
                 {"2d", 172800},     {"0", 0}};
    for (guint i = 0; i < G_N_ELEMENTS(times); i++) {
        double seconds = NAN;
        g_assert_true(plenum_time_parse(times[i].text, &seconds, NULL));
        g_assert_cmpfloat(seconds, ==, times[i].seconds);
    }
    for (int seconds = 0; seconds < 400000; seconds += 997) {
        g_autofree char *text = plenum_time_format(seconds);
        double read = NAN;
        g_assert_true(plenum_time_parse(text, &read, NULL));
        g_assert_cmpfloat(read, ==, seconds);
    }
}

static void test_wrong_times(void)
{
    static const char *const texts[] = {
        "",    " ",      "-1",       "6:3",     "6:60",     "6:30:60", "6:30 pm",
        ":30", "1.5:30", "1d 24:00", "1h 6:30", "30min 1h", "1h 30",   "h",
        "inf", "nan",    "1e999",    "0x10",    "1 000",    "5 bar",   "1,000.5"};
    for (guint i = 0; i < G_N_ELEMENTS(texts); i++) {
        g_autoptr(GError) error = NULL;
        double seconds = 7;
        g_assert_false(plenum_time_parse(texts[i], &seconds, &error));
        g_assert_error(error, PLENUM_ERROR, PLENUM_ERROR_INPUT);
        g_assert_cmpfloat(seconds, ==, 7);
    }
}

/* A value of NAN is to be refused. */
static void test_numbers(void)
{
    const PlenumUnits units = {PLENUM_PRESSURE_BARG, PLENUM_FLOW_1000_NM3_PER_H, 0.72};
    static const struct {
        PlenumDimension dimension;
        const char *text;
        double value;
    } numbers[] = {
        {PLENUM_DIMENSION_PRESSURE, "50", 51.01325},
        {PLENUM_DIMENSION_PRESSURE, "50,5 bar", 50.5},
        {PLENUM_DIMENSION_PRESSURE, "5MPa", 50},
        {PLENUM_DIMENSION_PRESSURE, "1000 psi", 68.94757293168},
        {PLENUM_DIMENSION_PRESSURE, "100 kPag", 2.01325},
        {PLENUM_DIMENSION_PRESSURE, "3 bar(ü)", 4.01325},
        {PLENUM_DIMENSION_PRESSURE_DIFFERENCE, "2", 2},
        {PLENUM_DIMENSION_FLOW, "50 kNm3/h", 10},
        {PLENUM_DIMENSION_FLOW, "1.2 Mio Nm³/d", 10},
        {PLENUM_DIMENSION_LENGTH, "12\u00a0µm", 1.2e-5},
        {PLENUM_DIMENSION_POWER, "2 MW", 2000},
        {PLENUM_DIMENSION_POWER, "2000 mW", 0.002},
        {PLENUM_DIMENSION_TIME, "1h30m", 5400},
        {PLENUM_DIMENSION_FLOW, "50 m³/h", NAN},
        {PLENUM_DIMENSION_FLOW, "−50", -10},
        {PLENUM_DIMENSION_FLOW, "50 1000 Nm³/h", 10},
        {PLENUM_DIMENSION_FLOW, "+.5 kg/s", 0.5},
        {PLENUM_DIMENSION_LENGTH, "12,5 km", 12500},
        {PLENUM_DIMENSION_LENGTH, "1.2e-5", 1.2e-5},
        {PLENUM_DIMENSION_TEMPERATURE, "10 °C", 283.15},
        {PLENUM_DIMENSION_VISCOSITY, "1e-5 Pa·s", 1e-5},
        {PLENUM_DIMENSION_TIME, "0:15", 900},
        {PLENUM_DIMENSION_PRESSURE_DIFFERENCE, "2 barg", NAN},
        {PLENUM_DIMENSION_PRESSURE, "5 kg/s", NAN},
        {PLENUM_DIMENSION_NONE, "2 bar", NAN},
        {PLENUM_DIMENSION_LENGTH, "1,000.5", NAN},
        {PLENUM_DIMENSION_LENGTH, "10 000", NAN},
        {PLENUM_DIMENSION_LENGTH, "", NAN},
        {PLENUM_DIMENSION_LENGTH, "1e308 km", NAN},
        {PLENUM_DIMENSION_LENGTH, "--1", NAN},
        {PLENUM_DIMENSION_POWER, "nan", NAN},
    };
    for (guint i = 0; i < G_N_ELEMENTS(numbers); i++) {
        double value = NAN;
        g_test_message("%s", numbers[i].text);
        g_assert_cmpint(
            plenum_units_parse(&units, numbers[i].dimension, numbers[i].text, &value, NULL), ==,
            !isnan(numbers[i].value));
        if (!isnan(numbers[i].value))
            g_assert_cmpfloat_with_epsilon(value, numbers[i].value, 1e-9);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/units/times", test_times);
    g_test_add_func("/units/wrong-times", test_wrong_times);
    g_test_add_func("/units/numbers", test_numbers);
    return g_test_run();
}
