/* Times the whole of `plenum simulate` on a project: reading it, the steady state, the day, and
 * storing the results. `-p /NAME` picks one case. */
#include "cases.h"
#include "formats/file.h"
#include "holding.h"
#include "store/project.h"
#include "support/files.h"
#include "support/scratch.h"

#include <fcntl.h>
#include <math.h>
#include <stdio.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#define REPETITIONS 3 /* of which the least counts */

typedef struct {
    double processor; /* s */
    double wall;      /* s */
    double megabytes;
} Cost;

typedef struct {
    const BenchCase *bench;
    const char *data_folder;
    const char *project;
} Job;

static GHashTable *processor_times; /* a case's name → double */

static void write_project(Job job)
{
    g_autoptr(PlenumCase) input = job.bench->make(job.data_folder);
    g_autoptr(GError) error = NULL;
    plenum_file_save(input, job.project, &error);
    g_assert_no_error(error);
}

static void simulate(Job job)
{
    dup2(open("/dev/null", O_WRONLY), STDOUT_FILENO);
    execl(PLENUM_PROGRAM, PLENUM_PROGRAM, "simulate", job.project, NULL);
    g_error("%s does not start", PLENUM_PROGRAM);
}

static void tell_of_regulators(Job job)
{
    g_autoptr(PlenumProject) project = plenum_project_open(job.project, NULL);
    g_autoptr(PlenumResult) result = plenum_project_load_run(project, 1, NULL);
    g_assert_cmpint(plenum_result_outcome(result), ==, PLENUM_OUTCOME_COMPLETE);
    const PlenumNetwork *network = plenum_result_input(result)->network;
    g_autofree guint *tally = g_new0(guint, network->arcs->len);
    guint samples = plenum_result_count(result), sum = 0, ever = 0;
    for (guint i = 0; i < samples; i++)
        sum += count_holding(result, plenum_result_sample(result, i), tally);
    for (guint arc = 0; arc < network->arcs->len; arc++)
        ever += tally[arc] > 0;
    g_test_message(
        "  %u samples; regulators: %u, holding a pressure at some time: %u, on average: %.0f",
        samples, count_regulators(network), ever, (double)sum / samples);
}

/* A child starts with its parent's memory, so this process does no work of its own. */
static Cost in_a_child(void (*work)(Job), Job job)
{
    fflush(stdout);
    gint64 start = g_get_monotonic_time();
    pid_t child = fork();
    if (child == 0) {
        work(job);
        fflush(stdout);
        _exit(0);
    }
    int status = -1;
    struct rusage usage = {0};
    wait4(child, &status, 0, &usage);
    g_assert_cmpint(status, ==, 0);
    return (Cost){usage.ru_utime.tv_sec + usage.ru_stime.tv_sec +
                      1e-6 * (usage.ru_utime.tv_usec + usage.ru_stime.tv_usec),
                  1e-6 * (g_get_monotonic_time() - start), usage.ru_maxrss * 1024e-6};
}

static void judge(double measured, double most, const char *unit)
{
    if (most > 0)
        g_test_message("  %.3g %s, at most %g: %s", measured, unit, most,
                       measured <= most ? "met" : "MISSED");
}

static void measure(gconstpointer data)
{
    const BenchCase *bench = data;
    g_autofree char *folder = shared_file("data");
    if (!folder)
        return;
    const Job job = {bench, folder, scratch_path("day.plenum")};
    in_a_child(write_project, job);
    Cost least = {INFINITY, INFINITY, INFINITY};
    for (int i = 0; i < REPETITIONS; i++) {
        Cost cost = in_a_child(simulate, job);
        least = (Cost){fmin(least.processor, cost.processor), fmin(least.wall, cost.wall),
                       fmin(least.megabytes, cost.megabytes)};
    }
    g_hash_table_insert(processor_times, (gpointer)bench->name,
                        g_memdup2(&least.processor, sizeof(double)));

    g_test_message("%s: processor %.3f s, wall %.3f s, %.0f MB", bench->title, least.processor,
                   least.wall, least.megabytes);
    in_a_child(tell_of_regulators, job);
    judge(least.processor, bench->most_seconds, "s of processor time");
    judge(least.megabytes, bench->most_megabytes, "MB");
    const double *yardstick =
        bench->yardstick ? g_hash_table_lookup(processor_times, bench->yardstick) : NULL;
    if (yardstick)
        judge(least.processor / *yardstick, bench->most_ratio, "times one");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    processor_times = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, g_free);
    for (const BenchCase *bench = bench_cases; bench->name; bench++) {
        g_autofree char *path = g_strconcat("/", bench->name, NULL);
        g_test_add_data_func(path, bench, measure);
    }
    return g_test_run();
}
