#include "support/scratch.h"
#include "terminal/program.h"

static const char *new_copy(const char *name)
{
    const char *path = scratch_path(name);
    assert_status(plenum("convert", one_regulator(), path), 0);
    return path;
}

static void test_there_and_back(gconstpointer name)
{
    const char *file = new_copy(name), *workbook = scratch_path("day.xlsx");
    const char *before = plenum("timeline", "export", file, "-").out;
    assert_contains(before, "\n25200,rg,p_out_min,46.5,bar,false\n");
    assert_contains(plenum("timeline", "export", file, "-", "--pressure-unit", "barg").out,
                    ",45.48675,barg,");
    assert_status(plenum("timeline", "export", file, workbook), 0);

    const char *table = scratch_write("a.csv", "time;rg.q_max\n31.01.2026 07:00;1,5\n", -1);
    assert_status(plenum("timeline", "import", file, table, "--start", "2026-01-31 06:00"), 0);
    g_assert_cmpstr(plenum("timeline", "export", file, "-").out, ==,
                    "time,element,quantity,value,unit,ramp\n3600,rg,q_max,1.5,kg/s,false\n");
    assert_status(plenum("timeline", "import", file, workbook), 0);
    g_assert_cmpstr(plenum("timeline", "export", file, "-").out, ==, before);
}

static void test_refusal_changes_nothing(void)
{
    const char *file = new_copy("a.json"), *before = fingerprint(file);
    const char *table = scratch_write("bad.csv", "time,rg.q_max\n0,1\n60,much\n", -1);
    Answer answer = plenum("timeline", "import", file, table);
    assert_status(answer, 2);
    assert_contains(answer.err, "bad.csv:3: rg.q_max: “much” is not a number");
    assert_status(plenum("timeline", "export", file, file), 2);
    assert_status(plenum("timeline", "export", file, "-", "--flow-unit", "bar"), 2);
    assert_status(plenum("timeline", file), 2);
    g_assert_cmpstr(fingerprint(file), ==, before);
}

static void test_midnight_warning(void)
{
    const char *table = scratch_write(
        "night.csv", "time,element,quantity,value\n23:00,rg,q_max,1\n1:00,rg,q_max,2\n", -1);
    assert_contains(plenum("timeline", "import", new_copy("a.json"), table).err,
                    "night.csv:3: “1:00” is read as a time of the first day");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_data_func("/timeline/case", "a.json", test_there_and_back);
    g_test_add_data_func("/timeline/project", "a.plenum", test_there_and_back);
    g_test_add_func("/timeline/refusal", test_refusal_changes_nothing);
    g_test_add_func("/timeline/midnight", test_midnight_warning);
    return g_test_run();
}
