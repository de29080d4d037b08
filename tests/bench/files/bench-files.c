/* Processor time and memory of reading and writing, for GasLib-4197 and for ten copies of it. Each
 * step has a process of its own, whose peak memory includes the step's input. */
#include "bench/files/tiling.h"
#include "formats/file.h"
#include "formats/import.h"
#include "formats/result-table.h"
#include "formats/timeline-table.h"
#include "model/check.h"
#include "simulate/run.h"
#include "support/busy-day.h"
#include "support/files.h"
#include "support/scratch.h"

#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>

#define TIMED(statement)                                                                           \
    do {                                                                                           \
        start = clock();                                                                           \
        statement;                                                                                 \
        spent = clock() - start;                                                                   \
    } while (0)

static clock_t start, spent;

static PlenumCase *load(const char *name)
{
    PlenumCase *input = plenum_file_load(scratch_path(name), NULL, NULL);
    g_assert_nonnull(input);
    return input;
}

static PlenumResult *load_run(void)
{
    PlenumResult *result =
        plenum_project_load_run(plenum_project_open(scratch_path("a.plenum"), NULL), 1, NULL);
    g_assert_nonnull(result);
    return result;
}

/* The demand swings, so that the timeline is long and no two samples are equal. */
static void import(void)
{
    PlenumCase *input;
    TIMED(input = plenum_import(scratch_path("tiled.net"), scratch_path("tiled.scn"), NULL, NULL));
    swing_demand(input, 0.05, g_rand_new_with_seed(1));
    g_assert_true(plenum_file_save(input, scratch_path("imported.plenum"), NULL));
}

static void save(const char *name)
{
    PlenumCase *input = load("imported.plenum");
    TIMED(g_assert_true(plenum_file_save(input, scratch_path(name), NULL)));
}

static void save_case(void)
{
    save("a.json");
}

static void read_case(void)
{
    TIMED(load("a.json"));
}

static void save_project(void)
{
    save("a.plenum");
}

static void read_project(void)
{
    TIMED(load("a.plenum"));
}

static void check(void)
{
    PlenumCase *input = load("a.plenum");
    TIMED(plenum_check_case(input, plenum_problems_new()));
}

static void read_timeline(void)
{
    PlenumCase *input = load("a.plenum");
    const PlenumScenario *scenario = plenum_case_scenario(input, 0);
    const char *path = scratch_path("timeline.csv");
    g_assert_true(plenum_timeline_table_save(scenario->timeline, NULL, path, NULL));
    TIMED(g_assert_nonnull(plenum_timeline_table_load(path, input, scenario, NULL, NULL, NULL)));
}

static void store_run(void)
{
    PlenumCase *input = load("a.plenum");
    PlenumResult *result = plenum_simulate(input, plenum_case_scenario(input, 0), NULL, NULL);
    g_assert_nonnull(result);
    PlenumProject *project = plenum_project_open(scratch_path("a.plenum"), NULL);
    TIMED(g_assert_true(plenum_project_add_run(project, result, NULL)));
}

static void read_run(void)
{
    TIMED(load_run());
}

static void export_run(void)
{
    PlenumResult *result = load_run();
    TIMED(g_assert_true(plenum_result_table_save(result, scratch_path("run.csv"), NULL)));
}

static void measure(const char *name, void (*step)(void))
{
    pid_t child = fork();
    if (!child) {
        struct rusage usage;
        step();
        getrusage(RUSAGE_SELF, &usage);
        g_print("# %-14s %6.2f s %5ld MB\n", name, (double)spent / CLOCKS_PER_SEC,
                usage.ru_maxrss / 1024);
        _exit(0);
    }
    int status;
    waitpid(child, &status, 0);
    g_assert_cmpint(status, ==, 0);
}

static void bench(gconstpointer copies)
{
    g_autofree char *originals = shared_file("data/gaslib/GasLib-4197");
    if (!originals)
        return;
    tile_gaslib_4197(originals, scratch_path(""), GPOINTER_TO_UINT(copies));
    measure("import", import);
    measure("save case", save_case);
    measure("read case", read_case);
    measure("save project", save_project);
    measure("read project", read_project);
    measure("check", check);
    measure("read timeline", read_timeline);
    measure("store run", store_run);
    measure("read run", read_run);
    measure("export run", export_run);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_data_func("/files/once", GUINT_TO_POINTER(1), bench);
    g_test_add_data_func("/files/ten-times", GUINT_TO_POINTER(10), bench);
    return g_test_run();
}
