#include "interrupt.h"

#include <glib-unix.h>

/* Cancelling is not safe in a signal handler, and the main thread is busy: hence a thread. */
struct Interrupt {
    GCancellable *cancellable;
    GMainContext *context;
    GThread *thread;
    int is_over;
};

static gboolean on_signal(gpointer cancellable)
{
    g_cancellable_cancel(cancellable);
    return G_SOURCE_REMOVE;
}

static gpointer watch(gpointer data)
{
    Interrupt *self = data;
    while (!g_atomic_int_get(&self->is_over))
        g_main_context_iteration(self->context, TRUE);
    return NULL;
}

Interrupt *interrupt_new(void)
{
    Interrupt *self = g_new0(Interrupt, 1);
    self->cancellable = g_cancellable_new();
    self->context = g_main_context_new();
    g_autoptr(GSource) source = g_unix_signal_source_new(SIGINT);
    g_source_set_callback(source, on_signal, self->cancellable, NULL);
    g_source_attach(source, self->context);
    self->thread = g_thread_new("interrupt", watch, self);
    return self;
}

void interrupt_free(Interrupt *self)
{
    g_atomic_int_set(&self->is_over, TRUE);
    g_main_context_wakeup(self->context);
    g_thread_join(self->thread);
    g_main_context_unref(self->context);
    g_object_unref(self->cancellable);
    g_free(self);
}

GCancellable *interrupt_cancellable(const Interrupt *self)
{
    return self->cancellable;
}
