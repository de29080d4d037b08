#include "live.h"

#include "edit/operations.h"
#include "interrupt.h"
#include "simulation.h"

#include <glib/gi18n.h>

typedef struct {
    PlenumRow row; /* with the clock's time */
    guint depth;
} Intervention;

struct Live {
    double time;
    GArray *log;        /* Intervention, in order of time */
    guint n_applied;    /* those of the log that the session has */
    double valid_until; /* s: the session's past agrees with the log up to here */
    PlenumCase *basis;  /* what the session was made from */
    PlenumSession *session;
    PlenumResult *snapshot;
    PlenumScenario *kept; /* as it was added to the case, or NULL */
    gboolean has_news;
};

Live *live_new(void)
{
    Live *self = g_new0(Live, 1);
    self->log = g_array_new(FALSE, FALSE, sizeof(Intervention));
    return self;
}

static void drop_session(Live *self)
{
    g_clear_pointer(&self->snapshot, plenum_result_unref);
    g_clear_pointer(&self->session, plenum_session_free);
    g_clear_pointer(&self->basis, plenum_case_free);
    self->n_applied = 0;
    self->valid_until = G_MAXDOUBLE;
}

void live_free(Live *self)
{
    drop_session(self);
    g_array_unref(self->log);
    plenum_scenario_free(self->kept);
    g_free(self);
}

static const PlenumRow *logged(const Live *self, guint index)
{
    return &g_array_index(self->log, Intervention, index).row;
}

static gboolean reach(Live *self, double time, GCancellable *cancellable, GError **error)
{
    if (plenum_session_time(self->session) >= time &&
        plenum_result_count(plenum_session_result(self->session)))
        return TRUE;
    g_clear_pointer(&self->snapshot, plenum_result_unref);
    g_autoptr(GError) fault = NULL;
    if (plenum_session_advance(self->session, time, cancellable, &fault))
        return TRUE;
    if (g_error_matches(fault, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        return simulation_fail_interrupted(plenum_session_time(self->session), error);
    g_propagate_error(error, g_steal_pointer(&fault));
    return FALSE;
}

static gboolean forget_invalid_past(Live *self, GError **error)
{
    if (self->valid_until == G_MAXDOUBLE)
        return TRUE;
    g_clear_pointer(&self->snapshot, plenum_result_unref);
    if (!plenum_session_rewind(self->session, self->valid_until, error))
        return FALSE;
    self->valid_until = G_MAXDOUBLE;
    self->n_applied = MIN(self->n_applied, self->log->len);
    while (self->n_applied &&
           logged(self, self->n_applied - 1)->time >= plenum_session_time(self->session))
        self->n_applied--;
    return TRUE;
}

gboolean live_catch_up(Live *self, const PlenumCase *input, const PlenumScenario *scenario,
                       GError **error)
{
    if (!self->session || !plenum_case_runs_alike(self->basis, plenum_case_scenario(self->basis, 0),
                                                  input, scenario)) {
        drop_session(self);
        self->session = plenum_session_new(input, scenario, error);
        if (!self->session)
            return FALSE;
        self->basis = plenum_case_copy_with(input, scenario);
        self->time = MIN(self->time, scenario->horizon);
    }
    g_autoptr(Interrupt) interrupt = interrupt_new();
    if (!forget_invalid_past(self, error))
        return FALSE;
    for (; self->n_applied < self->log->len; self->n_applied++) {
        const PlenumRow *row = logged(self, self->n_applied);
        if (!reach(self, row->time, interrupt_cancellable(interrupt), error))
            return FALSE;
        g_clear_pointer(&self->snapshot, plenum_result_unref);
        if (!plenum_session_set(self->session, row, error)) {
            g_autofree char *time = plenum_time_format(row->time);
            g_prefix_error(
                error, _("What was set at %s no longer fits; undo the edit, or rewind. "), time);
            return FALSE;
        }
    }
    return reach(self, self->time, interrupt_cancellable(interrupt), error);
}

double live_time(const Live *self)
{
    return self->time;
}

PlenumSession *live_session(const Live *self)
{
    return self->session;
}

PlenumResult *live_snapshot(Live *self)
{
    if (!self->snapshot)
        self->snapshot = plenum_session_snapshot(self->session);
    return self->snapshot;
}

gboolean live_advance(Live *self, double until, GCancellable *cancellable, GError **error)
{
    gboolean is_reached = reach(self, until, cancellable, error);
    self->time = plenum_session_time(self->session);
    return is_reached;
}

void live_rewind(Live *self, double time)
{
    self->time = time;
    self->valid_until = MIN(self->valid_until, time);
    while (self->log->len && logged(self, self->log->len - 1)->time >= time) {
        g_array_set_size(self->log, self->log->len - 1);
        self->has_news = TRUE;
    }
}

gboolean live_set(Live *self, const PlenumRow *row, guint depth, GError **error)
{
    Intervention intervention = {*row, depth};
    intervention.row.time = self->time;
    if (!plenum_session_set(self->session, row, error))
        return FALSE;
    g_clear_pointer(&self->snapshot, plenum_result_unref);
    g_array_append_val(self->log, intervention);
    self->n_applied++;
    self->has_news = TRUE;
    return TRUE;
}

gboolean live_take_back(Live *self, guint depth, PlenumRow *row)
{
    if (!self->log->len || g_array_index(self->log, Intervention, self->log->len - 1).depth < depth)
        return FALSE;
    *row = *logged(self, self->log->len - 1);
    g_array_set_size(self->log, self->log->len - 1);
    self->valid_until = MIN(self->valid_until, row->time);
    self->has_news = TRUE;
    return TRUE;
}

gboolean live_has_just_set(const Live *self)
{
    return self->log->len && logged(self, self->log->len - 1)->time == self->time;
}

gboolean live_has_news(const Live *self)
{
    return self->has_news && self->log->len;
}

const char *live_keep(Live *self, PlenumCase *draft, const char *name)
{
    int earlier = !name && self->kept ? plenum_case_find_scenario(draft, self->kept->name) : -1;
    /* One that has been edited since is the user's own. */
    if (earlier >= 0 &&
        !plenum_case_runs_alike(draft, plenum_case_scenario(draft, earlier), draft, self->kept))
        earlier = -1;
    g_autoptr(PlenumScenario) record =
        plenum_session_record(self->session, earlier >= 0 ? self->kept->name : "live");
    if (earlier >= 0)
        g_ptr_array_remove_index(draft->scenarios, earlier);
    plenum_scenario_free(self->kept);
    self->kept = plenum_scenario_copy(plenum_edit_adopt_scenario(draft, record, name));
    self->has_news = FALSE;
    return self->kept->name;
}
