#include "work.h"

static guint pending;

static void launch(PlenumWork *work);

static void run_in_thread(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
    PlenumWork *work = data;
    work->run(work);
    g_task_return_boolean(task, TRUE);
}

static void on_done(GObject *source, GAsyncResult *outcome, gpointer data)
{
    g_autofree PlenumWork *work = data;
    work->conclude(work);
    if (work->queue) {
        g_queue_pop_head(work->queue);
        if (work->queue->head)
            launch(work->queue->head->data);
    }
    g_clear_error(&work->error);
    g_object_unref(work->owner);
    pending--;
    g_application_release(g_application_get_default());
}

static void launch(PlenumWork *work)
{
    if (work->prepare)
        work->prepare(work);
    g_autoptr(GTask) task = g_task_new(NULL, NULL, on_done, work);
    g_task_set_task_data(task, work, NULL);
    g_task_run_in_thread(task, run_in_thread);
}

void plenum_work_start(PlenumWork *work, gpointer owner, GQueue *queue)
{
    work->owner = g_object_ref(owner);
    work->queue = queue;
    pending++;
    g_application_hold(g_application_get_default());
    if (queue)
        g_queue_push_tail(queue, work);
    if (!queue || queue->length == 1)
        launch(work);
}

guint plenum_work_pending(void)
{
    return pending;
}
