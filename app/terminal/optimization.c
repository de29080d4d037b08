#include "optimization.h"

#include "interrupt.h"
#include "progress.h"

#include <glib/gi18n.h>

typedef struct {
    const PlenumCase *input;
    const PlenumScenario *scenario;
    PlenumOptimizeOptions options;
    GCancellable *cancellable;
    GAsyncQueue *news; /* each better PlenumPlan, and at last the job itself */
    const PlenumPlan *plan;
    GError *error;
} Job;

static void on_better_plan(const PlenumPlan *best, gpointer job)
{
    g_async_queue_push(((Job *)job)->news, (gpointer)plenum_plan_ref(best));
}

static gpointer work(gpointer data)
{
    Job *job = data;
    job->plan =
        plenum_optimize(job->input, job->scenario, &job->options, job->cancellable, &job->error);
    g_async_queue_push(job->news, job);
    return NULL;
}

static char *describe_progress(const PlenumPlan *best)
{
    if (!best->scenario)
        return g_strdup_printf(_("no plan yet, lower bound %u"), best->lower_bound);
    return g_strdup_printf(ngettext("best plan %u change, lower bound %u",
                                    "best plan %u changes, lower bound %u", best->changes),
                           best->changes, best->lower_bound);
}

static void follow(Job *job)
{
    Progress status = progress_start();
    gint64 start = g_get_monotonic_time();
    g_autofree char *told = NULL;
    for (gpointer item = NULL; item != job;) {
        item = g_async_queue_timeout_pop(job->news, 100 * G_TIME_SPAN_MILLISECOND);
        double seconds = (double)(g_get_monotonic_time() - start) / G_TIME_SPAN_SECOND;
        g_autoptr(PlenumPlan) best = item == job ? NULL : item;
        g_autofree char *text = best ? describe_progress(best) : NULL;
        if (text && g_strcmp0(text, told) != 0) {
            progress_clear(&status);
            g_printerr("%6.1f s  %s\n", seconds, text);
            g_free(told);
            told = g_steal_pointer(&text);
        }
        g_autofree char *line = g_strdup_printf("%6.1f s  %s", seconds,
                                                g_cancellable_is_cancelled(job->cancellable)
                                                    ? _("stopping…")
                                                    : _("searching… Ctrl-C takes the best so far"));
        progress_say(&status, line);
    }
    progress_clear(&status);
}

const PlenumPlan *optimization_run(const PlenumCase *input, const PlenumScenario *scenario,
                                   PlenumOptimizeOptions options, GError **error)
{
    g_autoptr(Interrupt) interrupt = interrupt_new();
    g_autoptr(GAsyncQueue) news = g_async_queue_new();
    Job job = {input, scenario, options, interrupt_cancellable(interrupt), news};
    job.options.progress = on_better_plan;
    job.options.user_data = &job;
    GThread *worker = g_thread_new("optimizer", work, &job);
    follow(&job);
    g_thread_join(worker);

    if (job.error)
        g_propagate_error(error, job.error);
    else if (g_cancellable_is_cancelled(job.cancellable))
        g_printerr("%s: %s\n", _("note"), _("The search was interrupted."));
    return job.plan;
}

gboolean optimization_check_plan(const PlenumPlan *plan, GError **error)
{
    if (plan->scenario &&
        (plan->status == PLENUM_PLAN_OPTIMAL || plan->status == PLENUM_PLAN_FEASIBLE))
        return TRUE;
    const char *verdict = plan->status == PLENUM_PLAN_INFEASIBLE ? _("No plan can reach the goal.")
                                                                 : _("No plan was found.");
    return plenum_fail(error, PLENUM_ERROR_NO_SOLUTION, "%s%s%s", verdict, plan->reason ? " " : "",
                       plan->reason ? plan->reason : "");
}
