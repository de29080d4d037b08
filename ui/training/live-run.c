#include "live-run.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define TICK 100          /* ms */
#define MOST_BACKLOG 1    /* real seconds that the clock makes up for */
#define WHOLE_MINUTES 300 /* from this speed on, the clock stops only on the minute */

typedef struct {
    double seconds;       /* to move by; NAN to set the row instead */
    gboolean is_absolute; /* the seconds are a time to move to */
    PlenumRow row;
    PlenumResult *snapshot;
    PlenumScenario *record;
    GError *error;
} Order;

struct _PlenumLiveRun {
    GObject parent_instance;
    PlenumSession *session; /* the worker's while there are orders */
    GQueue orders;          /* the first is under way */
    GCancellable *cancellable;
    PlenumResult *snapshot;
    PlenumScenario *record;
    double time;         /* s, of the snapshot */
    GArray *settings;    /* PlenumRow, each at the time when it was set, in that order */
    guint n_in_force;    /* the rest were forgotten by rewinding */
    double rewound_from; /* s; where the first of those rewinds began */
    double speed;
    double owed; /* simulated seconds that the clock has run ahead */
    gint64 last_tick;
    guint timer;
};

G_DEFINE_FINAL_TYPE(PlenumLiveRun, plenum_live_run, G_TYPE_OBJECT)

static guint changed_signal;
static guint refused_signal;
static guint taken_back_signal;

static void free_order(gpointer data)
{
    Order *order = data;
    g_clear_pointer(&order->snapshot, plenum_result_unref);
    g_clear_pointer(&order->record, plenum_scenario_free);
    g_clear_error(&order->error);
    g_free(order);
}

static void carry_out(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
    PlenumSession *session = PLENUM_LIVE_RUN(source)->session;
    Order *order = data;
    double now = plenum_session_time(session);
    double time = order->is_absolute ? order->seconds : now + order->seconds;
    if (isnan(time))
        plenum_session_set(session, &order->row, &order->error);
    else if (time < now)
        plenum_session_rewind(session, fmax(time, 0), &order->error);
    /* A failure to advance shows in the snapshot's outcome. */
    if (time > now || order->is_absolute)
        plenum_session_advance(session, time, cancellable, NULL);
    else if (plenum_session_time(session) == 0)
        plenum_session_advance(session, 0, cancellable, NULL);
    order->snapshot = plenum_session_snapshot(session);
    order->record = plenum_session_record(session, _("played day"));
    g_task_return_boolean(task, TRUE);
}

static void start_first_order(PlenumLiveRun *self);

/* Returns how many settings can now be played again, if the order has forgotten any. */
static guint log_order(PlenumLiveRun *self, Order *order, double time_before)
{
    guint before = self->n_in_force;
    if (order->error)
        return 0;
    if (isnan(order->seconds)) {
        order->row.time = self->time;
        g_array_set_size(self->settings, self->n_in_force);
        g_array_append_val(self->settings, order->row);
        self->n_in_force++;
    }
    gboolean is_rewind = order->seconds < (order->is_absolute ? time_before : 0);
    while (is_rewind && self->n_in_force &&
           g_array_index(self->settings, PlenumRow, self->n_in_force - 1).time >= self->time)
        self->n_in_force--;
    if (self->n_in_force >= before)
        return 0;
    if (before == self->settings->len)
        self->rewound_from = time_before;
    return self->settings->len - self->n_in_force;
}

static void on_carried_out(GObject *source, GAsyncResult *result, gpointer unused)
{
    PlenumLiveRun *self = PLENUM_LIVE_RUN(source);
    if (g_cancellable_is_cancelled(self->cancellable))
        return;
    Order *order = g_queue_pop_head(&self->orders);
    g_clear_pointer(&self->snapshot, plenum_result_unref);
    g_clear_pointer(&self->record, plenum_scenario_free);
    self->snapshot = g_steal_pointer(&order->snapshot);
    self->record = g_steal_pointer(&order->record);
    double time_before = self->time;
    self->time = plenum_session_time(self->session);
    guint n_forgotten = log_order(self, order, time_before);

    if (plenum_live_run_is_busy(self))
        start_first_order(self);
    if (plenum_live_run_is_over(self))
        g_clear_handle_id(&self->timer, g_source_remove);
    if (order->error)
        g_signal_emit(self, refused_signal, 0, order->error->message);
    free_order(order);
    g_signal_emit(self, changed_signal, 0);
    if (n_forgotten && !g_cancellable_is_cancelled(self->cancellable))
        g_signal_emit(self, taken_back_signal, 0, n_forgotten);
}

static void start_first_order(PlenumLiveRun *self)
{
    g_autoptr(GTask) task = g_task_new(self, self->cancellable, on_carried_out, NULL);
    g_task_set_task_data(task, g_queue_peek_head(&self->orders), NULL);
    g_task_run_in_thread(task, carry_out);
}

static void place_order(PlenumLiveRun *self, Order order)
{
    g_queue_push_tail(&self->orders, g_memdup2(&order, sizeof order));
    if (self->orders.length == 1)
        start_first_order(self);
}

static gboolean on_tick(gpointer data)
{
    PlenumLiveRun *self = data;
    gint64 now = g_get_monotonic_time();
    double grain = self->speed >= WHOLE_MINUTES ? 60 : 1;
    self->owed += self->speed * (double)(now - self->last_tick) / G_USEC_PER_SEC;
    self->owed = fmin(self->owed, grain + MOST_BACKLOG * self->speed);
    self->last_tick = now;

    double seconds = floor((self->time + self->owed) / grain) * grain - self->time;
    if (seconds > 0 && !plenum_live_run_is_busy(self)) {
        self->owed -= seconds;
        place_order(self, (Order){seconds});
    }
    return G_SOURCE_CONTINUE;
}

PlenumLiveRun *plenum_live_run_new(PlenumSession *session)
{
    PlenumLiveRun *self = g_object_new(PLENUM_TYPE_LIVE_RUN, NULL);
    self->session = session;
    place_order(self, (Order){0});
    return self;
}

void plenum_live_run_close(PlenumLiveRun *self)
{
    g_clear_handle_id(&self->timer, g_source_remove);
    g_cancellable_cancel(self->cancellable);
}

void plenum_live_run_set_running(PlenumLiveRun *self, gboolean running)
{
    if (running == plenum_live_run_is_running(self) || (running && plenum_live_run_is_over(self)))
        return;
    g_clear_handle_id(&self->timer, g_source_remove);
    self->owed = 0;
    self->last_tick = g_get_monotonic_time();
    if (running)
        self->timer = g_timeout_add(TICK, on_tick, self);
    g_signal_emit(self, changed_signal, 0);
}

gboolean plenum_live_run_is_running(PlenumLiveRun *self)
{
    return self->timer != 0;
}

void plenum_live_run_set_speed(PlenumLiveRun *self, double speed)
{
    self->speed = speed;
    self->owed = 0;
}

void plenum_live_run_move(PlenumLiveRun *self, double seconds)
{
    place_order(self, (Order){seconds});
    if (seconds < 0)
        plenum_live_run_set_running(self, FALSE);
}

void plenum_live_run_set(PlenumLiveRun *self, const PlenumRow *row)
{
    place_order(self, (Order){.seconds = NAN, .row = *row});
}

gboolean plenum_live_run_can_undo_rewind(PlenumLiveRun *self)
{
    /* Only moving on leaves the settings as they are now known. */
    for (const GList *link = self->orders.head; link; link = link->next) {
        const Order *order = link->data;
        if (order->is_absolute || !(order->seconds >= 0))
            return FALSE;
    }
    return self->n_in_force < self->settings->len;
}

void plenum_live_run_undo_rewind(PlenumLiveRun *self)
{
    if (!plenum_live_run_can_undo_rewind(self))
        return;
    plenum_live_run_set_running(self, FALSE);
    for (guint i = self->n_in_force; i < self->settings->len; i++) {
        const PlenumRow *row = &g_array_index(self->settings, PlenumRow, i);
        place_order(self, (Order){.seconds = row->time, .is_absolute = TRUE});
        plenum_live_run_set(self, row);
    }
    place_order(self, (Order){.seconds = self->rewound_from, .is_absolute = TRUE});
    g_array_set_size(self->settings, self->n_in_force);
}

guint plenum_live_run_count_settings(PlenumLiveRun *self)
{
    guint count = self->n_in_force;
    for (const GList *link = self->orders.head; link; link = link->next)
        count += isnan(((const Order *)link->data)->seconds) != 0;
    return count;
}

gboolean plenum_live_run_is_busy(PlenumLiveRun *self)
{
    return self->orders.length > 0;
}

PlenumResult *plenum_live_run_snapshot(PlenumLiveRun *self)
{
    return self->snapshot;
}

const PlenumScenario *plenum_live_run_record(PlenumLiveRun *self)
{
    return self->record;
}

gboolean plenum_live_run_is_over(PlenumLiveRun *self)
{
    return self->snapshot && plenum_result_outcome(self->snapshot) != PLENUM_OUTCOME_UNFINISHED;
}

static void finalize(GObject *object)
{
    PlenumLiveRun *self = PLENUM_LIVE_RUN(object);
    g_queue_clear_full(&self->orders, free_order);
    g_clear_pointer(&self->snapshot, plenum_result_unref);
    g_clear_pointer(&self->record, plenum_scenario_free);
    g_array_unref(self->settings);
    g_object_unref(self->cancellable);
    plenum_session_free(self->session);
    G_OBJECT_CLASS(plenum_live_run_parent_class)->finalize(object);
}

static void plenum_live_run_class_init(PlenumLiveRunClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = finalize;
    changed_signal = g_signal_new("changed", PLENUM_TYPE_LIVE_RUN, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);
    refused_signal = g_signal_new("refused", PLENUM_TYPE_LIVE_RUN, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 1, G_TYPE_STRING);
    taken_back_signal = g_signal_new("taken-back", PLENUM_TYPE_LIVE_RUN, G_SIGNAL_RUN_LAST, 0, NULL,
                                     NULL, NULL, G_TYPE_NONE, 1, G_TYPE_UINT);
}

static void plenum_live_run_init(PlenumLiveRun *self)
{
    self->cancellable = g_cancellable_new();
    self->settings = g_array_new(FALSE, FALSE, sizeof(PlenumRow));
    self->speed = 1;
}
