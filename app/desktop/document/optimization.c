#include "optimization.h"

#include "work.h"

#define PROGRESS_INTERVAL 200 /* ms */

struct _PlenumOptimization {
    GObject parent_instance;
    PlenumCase *input;
    PlenumOptimizeOptions options;
    GCancellable *cancellable;
    GAsyncQueue *news; /* PlenumPlan, from the worker */
    const PlenumPlan *plan;
    GError *error;
    GTimer *clock;
    guint timer; /* 0 once it has ended */
};

G_DEFINE_FINAL_TYPE(PlenumOptimization, plenum_optimization, G_TYPE_OBJECT)

static void send(const PlenumPlan *best, gpointer optimization)
{
    g_async_queue_push(PLENUM_OPTIMIZATION(optimization)->news, (gpointer)plenum_plan_ref(best));
}

static void optimize(PlenumWork *work)
{
    PlenumOptimization *self = PLENUM_OPTIMIZATION(work->owner);
    g_autoptr(PlenumPlan) plan =
        (PlenumPlan *)plenum_optimize(self->input, plenum_case_scenario(self->input, 0),
                                      &self->options, self->cancellable, &work->error);
    if (plan)
        send(plan, self);
}

static gboolean announce(gpointer optimization)
{
    PlenumOptimization *self = optimization;
    for (const PlenumPlan *plan; (plan = g_async_queue_try_pop(self->news));) {
        g_clear_pointer(&self->plan, plenum_plan_unref);
        self->plan = plan;
    }
    g_signal_emit_by_name(self, "changed");
    return G_SOURCE_CONTINUE;
}

static void conclude(PlenumWork *work)
{
    PlenumOptimization *self = PLENUM_OPTIMIZATION(work->owner);
    self->error = g_steal_pointer(&work->error);
    g_timer_stop(self->clock);
    g_clear_handle_id(&self->timer, g_source_remove);
    announce(self);
}

PlenumOptimization *plenum_optimization_start(const PlenumCase *input,
                                              const PlenumScenario *scenario,
                                              const PlenumOptimizeOptions *options)
{
    PlenumOptimization *self = g_object_new(PLENUM_TYPE_OPTIMIZATION, NULL);
    self->input = plenum_case_copy_with(input, scenario);
    self->options = *options;
    self->options.progress = send;
    self->options.user_data = self;
    self->timer = g_timeout_add(PROGRESS_INTERVAL, announce, self);
    PlenumWork *work = g_new(PlenumWork, 1);
    *work = (PlenumWork){NULL, optimize, conclude};
    plenum_work_start(work, self, NULL);
    return self;
}

void plenum_optimization_stop(PlenumOptimization *self)
{
    g_cancellable_cancel(self->cancellable);
}

gboolean plenum_optimization_is_running(PlenumOptimization *self)
{
    return self->timer != 0;
}

const PlenumCase *plenum_optimization_input(PlenumOptimization *self)
{
    return self->input;
}

const PlenumOptimizeOptions *plenum_optimization_options(PlenumOptimization *self)
{
    return &self->options;
}

const PlenumPlan *plenum_optimization_plan(PlenumOptimization *self)
{
    return self->plan;
}

const GError *plenum_optimization_error(PlenumOptimization *self)
{
    return self->error;
}

double plenum_optimization_seconds(PlenumOptimization *self)
{
    return g_timer_elapsed(self->clock, NULL);
}

static void finalize(GObject *object)
{
    PlenumOptimization *self = PLENUM_OPTIMIZATION(object);
    plenum_case_free(self->input);
    g_object_unref(self->cancellable);
    g_async_queue_unref(self->news);
    g_clear_pointer(&self->plan, plenum_plan_unref);
    g_clear_error(&self->error);
    g_timer_destroy(self->clock);
    G_OBJECT_CLASS(plenum_optimization_parent_class)->finalize(object);
}

static void plenum_optimization_class_init(PlenumOptimizationClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = finalize;
    g_signal_new("changed", PLENUM_TYPE_OPTIMIZATION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 0);
}

static void plenum_optimization_init(PlenumOptimization *self)
{
    self->cancellable = g_cancellable_new();
    self->news = g_async_queue_new();
    self->clock = g_timer_new();
}
