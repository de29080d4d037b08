#include "batch.h"

#include "command.h"
#include "interrupt.h"
#include "progress.h"
#include "simulate/run.h"
#include "simulation.h"
#include "style.h"

#include <glib/gi18n.h>

typedef struct {
    const PlenumScenario *scenario;
    PlenumResult *result; /* NULL if there is no sample */
    GError *error;
    gboolean is_done; /* for the main thread, once it has been told */
} Task;

typedef struct {
    const PlenumCase *input;
    GCancellable *cancellable;
    GAsyncQueue *done; /* Task */
} Crew;

static void work(gpointer data, gpointer user_data)
{
    Task *task = data;
    const Crew *crew = user_data;
    g_autoptr(PlenumRun) run = plenum_run_new(crew->input, task->scenario, &task->error);
    if (run) {
        plenum_run_advance(run, task->scenario->horizon, crew->cancellable, &task->error);
        if (plenum_result_count(plenum_run_result(run)))
            task->result = plenum_result_ref(plenum_run_result(run));
    }
    g_async_queue_push(crew->done, task);
}

/* Only letters and digits of a name reach the path, so that it stays in the folder asked for. */
static char *name_table(const char *pattern, const char *scenario, GHashTable *taken)
{
    const char *folder_end = strrchr(pattern, '/');
    const char *ending = strrchr(folder_end ? folder_end : pattern, '.');
    ending = ending ? ending : "";
    g_autoptr(GString) stem = g_string_new_len(pattern, (gssize)(strlen(pattern) - strlen(ending)));
    g_string_append_c(stem, '-');
    for (const char *at = scenario; *at; at = g_utf8_next_char(at))
        g_string_append_unichar(stem,
                                g_unichar_isalnum(g_utf8_get_char(at)) ? g_utf8_get_char(at) : '-');

    char *path = g_strconcat(stem->str, ending, NULL);
    for (guint number = 2; !g_hash_table_add(taken, g_utf8_casefold(path, -1)); number++) {
        g_free(path);
        path = g_strdup_printf("%s-%u%s", stem->str, number, ending);
    }
    return path;
}

static void print_outcome(const Task *task, gint64 number, const char *table)
{
    g_autoptr(GString) line = g_string_new(NULL);
    guint n_alarms = 0;
    if (task->result) {
        g_autoptr(GArray) alarms = plenum_result_dup_alarms(task->result);
        g_autofree char *reached =
            plenum_time_format(plenum_result_sample_at(task->result, G_MAXDOUBLE)->time);
        n_alarms = alarms->len;
        g_string_printf(line,
                        ngettext("%s: %s at %s, %u alarm", "%s: %s at %s, %u alarms", n_alarms),
                        task->scenario->name,
                        plenum_choice_label(&plenum_outcomes, plenum_result_outcome(task->result)),
                        reached, n_alarms);
    } else {
        g_string_printf(line, _("%s: not started"), task->scenario->name);
    }
    if (number)
        g_string_append_printf(line, _(", run %lld"), (long long)number);
    if (table)
        g_string_append_printf(line, ", %s", table);
    style_print_line(task->error || n_alarms ? STYLE_ALARM : STYLE_PLAIN, line->str);
}

static void finish(const Batch *batch, const PlenumCase *input, Task *task, GHashTable *tables,
                   GError **fault)
{
    GError *further = NULL;
    gint64 number = 0;
    g_autofree char *table =
        batch->table ? name_table(batch->table, task->scenario->name, tables) : NULL;
    gboolean is_written = task->result && table &&
                          command_check_output(table, input->source, &further) &&
                          command_write_table(task->result, batch->units, table, &further);
    command_gather(fault, &further);
    if (task->result && batch->project)
        number = plenum_project_add_run(batch->project, task->result, &further);
    command_gather(fault, &further);

    print_outcome(task, number, is_written ? table : NULL);
    if (task->result)
        simulation_print_warnings(task->result);
    if (g_error_matches(task->error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        g_clear_error(&task->error);
    if (task->error && !strstr(task->error->message, task->scenario->name))
        g_prefix_error(&task->error, _("Scenario “%s”: "), task->scenario->name);
    command_gather(fault, &task->error);
    g_clear_pointer(&task->result, plenum_result_unref);
}

gboolean batch_run(const Batch *batch, const PlenumCase *input, GError **error)
{
    guint count = input->scenarios->len, started = 0;
    g_autofree Task *tasks = g_new0(Task, count + 1);
    g_autoptr(Interrupt) interrupt = interrupt_new();
    g_autoptr(GAsyncQueue) done = g_async_queue_new();
    g_autoptr(GHashTable) tables = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    Crew crew = {input, interrupt_cancellable(interrupt), done};
    GThreadPool *pool = g_thread_pool_new(work, &crew, (int)MIN(batch->jobs, count), FALSE, NULL);
    Progress bar = progress_start();
    GError *fault = NULL;

    for (guint next = 0; next < count; next++) {
        /* Results wait in memory for their turn, so the workers may run only so far ahead. */
        for (; started < MIN(count, next + 2 * batch->jobs) &&
               !g_cancellable_is_cancelled(crew.cancellable);
             started++) {
            tasks[started].scenario = plenum_case_scenario(input, started);
            g_thread_pool_push(pool, &tasks[started], NULL);
        }
        if (next == started)
            break;
        while (!tasks[next].is_done) {
            Task *task = g_async_queue_timeout_pop(done, 100 * G_TIME_SPAN_MILLISECOND);
            if (task)
                task->is_done = TRUE;
            progress_show(&bar, (double)next / count, tasks[next].scenario->name);
        }
        progress_clear(&bar);
        finish(batch, input, &tasks[next], tables, &fault);
    }
    g_thread_pool_free(pool, FALSE, TRUE);

    GError *further = NULL;
    if (g_cancellable_is_cancelled(crew.cancellable))
        plenum_fail(&further, PLENUM_ERROR_FAILED, _("The runs were interrupted."));
    command_gather(&fault, &further);
    return command_conclude(fault, error);
}
