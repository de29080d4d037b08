/* Lays a copy of the network out on a thread, and takes the places over in one edit. */
#include "canvas-private.h"
#include "model/layout.h"

#include <glib/gi18n-lib.h>

typedef struct {
    PlenumNetwork *network;
    GHashTable *freed; /* the ids of the nodes that get new places */
} Job;

static void free_job(gpointer data)
{
    g_autofree Job *job = data;
    plenum_network_free(job->network);
    g_hash_table_unref(job->freed);
}

static Job *create_job(PlenumViewState *state)
{
    Job *job = g_new(Job, 1);
    *job =
        (Job){plenum_network_copy(plenum_view_state_network(state)), g_hash_table_new(NULL, NULL)};
    guint n_selected = 0;
    for (guint i = 0; i < job->network->nodes->len; i++)
        n_selected +=
            plenum_view_state_is_selected(state, plenum_network_node(job->network, i)->id);
    for (guint i = 0; i < job->network->nodes->len; i++) {
        PlenumNode *node = plenum_network_node(job->network, i);
        if (n_selected < 2 || plenum_view_state_is_selected(state, node->id)) {
            node->x = node->y = NAN;
            g_hash_table_add(job->freed, (gpointer)node->id);
        }
    }
    return job;
}

static void work(GTask *task, gpointer source, gpointer job, GCancellable *cancellable)
{
    plenum_network_lay_out(((Job *)job)->network);
    g_task_return_boolean(task, TRUE);
}

/* By id, since the network may have been edited meanwhile. */
static void take_places(PlenumNetwork *network, const Job *job)
{
    for (guint i = 0; i < network->nodes->len; i++) {
        PlenumNode *node = plenum_network_node(network, i);
        if (!g_hash_table_contains(job->freed, node->id))
            continue;
        const PlenumNode *placed =
            plenum_network_node(job->network, plenum_network_find_node(job->network, node->id));
        node->x = placed->x;
        node->y = placed->y;
    }
    for (guint i = 0; i < network->arcs->len; i++) {
        PlenumArc *arc = plenum_network_arc(network, i);
        if (g_hash_table_contains(job->freed, arc->from) ||
            g_hash_table_contains(job->freed, arc->to))
            g_clear_pointer(&arc->bends, g_array_unref);
    }
}

/* A canvas cancels the task before it goes. */
static void on_done(GObject *source, GAsyncResult *task, gpointer canvas)
{
    if (!g_task_propagate_boolean(G_TASK(task), NULL))
        return;
    PlenumCanvas *self = canvas;
    const Job *job = g_task_get_task_data(G_TASK(task));
    PlenumCase *draft;
    plenum_view_state_begin_edit(plenum_canvas_state(self), _("Automatic Layout"), &draft);
    take_places(draft->network, job);
    plenum_view_state_commit(plenum_canvas_state(self));
    if (g_hash_table_size(job->freed) == job->network->nodes->len)
        plenum_canvas_fit(self);
    plenum_canvas_cancel_layout(self);
}

void plenum_canvas_cancel_layout(PlenumCanvas *self)
{
    g_cancellable_cancel(self->layout);
    g_clear_object(&self->layout);
    plenum_canvas_update_status(self);
}

void plenum_canvas_lay_out(PlenumCanvas *self)
{
    plenum_canvas_cancel_layout(self);
    self->layout = g_cancellable_new();
    g_autoptr(GTask) task = g_task_new(NULL, self->layout, on_done, self);
    g_task_set_task_data(task, create_job(plenum_canvas_state(self)), free_job);
    g_task_run_in_thread(task, work);
    plenum_canvas_update_status(self);
}
