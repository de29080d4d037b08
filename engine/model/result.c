#include "model/result.h"

#include "model/channel.h"

#include <glib/gi18n-lib.h>

PLENUM_DEFINE_CHOICES(plenum_outcomes, {"unfinished", N_("unfinished")},
                      {"complete", N_("complete")}, {"failed", N_("failed")});

struct PlenumResult {
    PlenumLayout layout;
    PlenumCase *input;
    GMutex mutex;         /* guards all that follows */
    GPtrArray *revisions; /* the input with other rows; the last counts, but readers may hold any */
    GPtrArray *samples;
    GArray *events;
    GArray *alarms;
    GPtrArray *warnings;
    PlenumOutcome outcome;
    char *failure;
    PlenumCause cause;
};

#define LOCK(result)                                                                               \
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&(result)->mutex)

static void lay_out(PlenumLayout *layout, const PlenumCase *input, const guint *points)
{
    const PlenumNetwork *network = input->network;
    const GArray *timeline = plenum_case_scenario(input, 0)->timeline;
    layout->n_nodes = network->nodes->len;
    layout->n_arcs = network->arcs->len;
    layout->boundary = g_new0(int, layout->n_nodes + 1);
    layout->switch_index = g_new(int, layout->n_arcs + 1);
    layout->first_point = g_new0(guint, layout->n_arcs + 1);

    const PlenumRow *rows = (const PlenumRow *)timeline->data;
    for (guint i = 0; i < timeline->len; i++) {
        if (i > 0 && rows[i].element == rows[i - 1].element)
            continue;
        int node = plenum_network_find_node(network, rows[i].element);
        if (node >= 0)
            layout->boundary[node] = TRUE;
    }
    for (guint i = 0; i < layout->n_nodes; i++)
        layout->boundary[i] = layout->boundary[i] ? (int)layout->n_boundaries++ : -1;
    for (guint i = 0; i < layout->n_arcs; i++) {
        gboolean is_switch = plenum_arc_type_has_mode(plenum_network_arc(network, i)->type);
        layout->switch_index[i] = is_switch ? (int)layout->n_switches++ : -1;
        layout->first_point[i + 1] = layout->first_point[i] + points[i];
    }
    layout->n_points = layout->first_point[layout->n_arcs];
    layout->n_values = plenum_channel_offset(layout, plenum_channels.count);
}

/* A revision borrows all but its scenario from the input. */
static void free_revision(gpointer data)
{
    PlenumCase *revision = data;
    g_ptr_array_unref(revision->scenarios);
    g_free(revision);
}

PlenumResult *plenum_result_new(PlenumCase *input, const guint *points)
{
    PlenumResult *result = g_atomic_rc_box_new0(PlenumResult);
    lay_out(&result->layout, input, points);
    g_mutex_init(&result->mutex);
    result->input = input;
    result->revisions = g_ptr_array_new_with_free_func(free_revision);
    result->samples = g_ptr_array_new_with_free_func((GDestroyNotify)plenum_sample_unref);
    result->events = g_array_new(FALSE, FALSE, sizeof(PlenumEvent));
    result->alarms = g_array_new(FALSE, FALSE, sizeof(PlenumAlarm));
    result->warnings = g_ptr_array_new_with_free_func(g_free);
    return result;
}

static void clear(gpointer data)
{
    PlenumResult *result = data;
    g_free(result->layout.boundary);
    g_free(result->layout.switch_index);
    g_free(result->layout.first_point);
    g_mutex_clear(&result->mutex);
    g_ptr_array_unref(result->revisions);
    plenum_case_free(result->input);
    g_ptr_array_unref(result->samples);
    g_array_unref(result->events);
    g_array_unref(result->alarms);
    g_ptr_array_unref(result->warnings);
    g_free(result->failure);
}

PlenumResult *plenum_result_ref(PlenumResult *result)
{
    return g_atomic_rc_box_acquire(result);
}

void plenum_result_unref(PlenumResult *result)
{
    g_atomic_rc_box_release_full(result, clear);
}

const PlenumCase *plenum_result_input(PlenumResult *result)
{
    LOCK(result);
    guint count = result->revisions->len;
    return count ? g_ptr_array_index(result->revisions, count - 1) : result->input;
}

const PlenumLayout *plenum_result_layout(PlenumResult *result)
{
    return &result->layout;
}

guint plenum_result_count(PlenumResult *result)
{
    LOCK(result);
    return result->samples->len;
}

const PlenumSample *plenum_result_sample(PlenumResult *result, guint index)
{
    LOCK(result);
    g_return_val_if_fail(index < result->samples->len, NULL);
    return g_ptr_array_index(result->samples, index);
}

const PlenumSample *plenum_result_sample_at(PlenumResult *result, double time)
{
    LOCK(result);
    guint low = 0, high = result->samples->len;
    while (low < high) {
        guint middle = low + (high - low) / 2;
        const PlenumSample *sample = g_ptr_array_index(result->samples, middle);
        if (sample->time <= time)
            low = middle + 1;
        else
            high = middle;
    }
    return low ? g_ptr_array_index(result->samples, low - 1) : NULL;
}

double plenum_result_pressure_along(PlenumResult *result, const PlenumSample *sample, guint arc,
                                    double position)
{
    const PlenumNetwork *network = plenum_result_input(result)->network;
    const PlenumArc *ends = plenum_network_arc(network, arc);
    const float *inside = sample->profile + result->layout.first_point[arc];
    guint points = result->layout.first_point[arc + 1] - result->layout.first_point[arc];

    double place = CLAMP(position, 0, 1) * (points + 1);
    guint cell = MIN((guint)place, points);
    double left = cell > 0 ? inside[cell - 1]
                           : sample->pressure[plenum_network_find_node(network, ends->from)];
    double right = cell < points ? inside[cell]
                                 : sample->pressure[plenum_network_find_node(network, ends->to)];
    return left + (right - left) * (place - cell);
}

static int compare_events(gconstpointer a, gconstpointer b)
{
    const PlenumEvent *first = a, *second = b;
    return (first->time > second->time) - (first->time < second->time);
}

GArray *plenum_result_dup_events(PlenumResult *result)
{
    LOCK(result);
    GArray *events = g_array_copy(result->events);
    g_array_sort(events, compare_events);
    return events;
}

static int compare_alarms(gconstpointer a, gconstpointer b)
{
    const PlenumAlarm *first = a, *second = b;
    return (first->from > second->from) - (first->from < second->from);
}

GArray *plenum_result_dup_alarms(PlenumResult *result)
{
    LOCK(result);
    GArray *alarms = g_array_copy(result->alarms);
    g_array_sort(alarms, compare_alarms);
    return alarms;
}

GStrv plenum_result_dup_warnings(PlenumResult *result)
{
    LOCK(result);
    GStrv warnings = g_new0(char *, result->warnings->len + 1);
    for (guint i = 0; i < result->warnings->len; i++)
        warnings[i] = g_strdup(g_ptr_array_index(result->warnings, i));
    return warnings;
}

PlenumOutcome plenum_result_outcome(PlenumResult *result)
{
    LOCK(result);
    return result->outcome;
}

PlenumCause plenum_result_cause(PlenumResult *result)
{
    LOCK(result);
    return result->cause;
}

const char *plenum_result_failure(PlenumResult *result)
{
    LOCK(result);
    return result->failure;
}

void plenum_scenario_start_from(PlenumScenario *scenario, PlenumResult *result,
                                const PlenumSample *sample)
{
    const PlenumNetwork *network = plenum_result_input(result)->network;
    const PlenumLayout *layout = &result->layout;
    GArray *pressures = g_array_set_size(scenario->initial.state_pressures, 0);
    GArray *flows = g_array_set_size(scenario->initial.state_flows, 0);

    for (guint node = 0; node < layout->n_nodes; node++) {
        PlenumStartValue pressure = {plenum_network_node(network, node)->id,
                                     sample->pressure[node]};
        g_array_append_val(pressures, pressure);
    }
    for (guint arc = 0; arc < layout->n_arcs; arc++) {
        PlenumStartValue flow = {plenum_network_arc(network, arc)->id, sample->flow[arc]};
        g_array_append_val(flows, flow);
        guint first = layout->first_point[arc], points = layout->first_point[arc + 1] - first;
        for (guint i = 0; i < points; i++) {
            PlenumStartValue pressure = {flow.element, sample->profile[first + i],
                                         (i + 1.0) / (points + 1)};
            g_array_append_val(pressures, pressure);
        }
    }
}

void plenum_result_set_scenario(PlenumResult *result, PlenumScenario *scenario)
{
    PlenumCase *revision = g_memdup2(result->input, sizeof *revision);
    revision->scenarios = g_ptr_array_new_with_free_func((GDestroyNotify)plenum_scenario_free);
    g_ptr_array_add(revision->scenarios, scenario);
    LOCK(result);
    g_ptr_array_add(result->revisions, revision);
}

void plenum_result_set_input(PlenumResult *result, PlenumCase *input)
{
    plenum_result_set_scenario(result, g_ptr_array_steal_index(input->scenarios, 0));
    plenum_case_free(input);
}

PlenumResultMark plenum_result_mark(PlenumResult *result)
{
    LOCK(result);
    return (PlenumResultMark){result->samples->len, result->events->len, result->alarms->len,
                              result->warnings->len};
}

void plenum_result_inherit(PlenumResult *result, PlenumResult *earlier, PlenumResultMark mark)
{
    LOCK(earlier);
    for (guint i = 0; i < mark.n_samples; i++)
        plenum_result_add_sample(result, plenum_sample_ref(earlier->samples->pdata[i]));
    for (guint i = 0; i < mark.n_events; i++)
        plenum_result_add_event(result, &g_array_index(earlier->events, PlenumEvent, i));
    for (guint i = 0; i < mark.n_alarms; i++)
        plenum_result_put_alarm(result, i, &g_array_index(earlier->alarms, PlenumAlarm, i));
    for (guint i = 0; i < mark.n_warnings; i++)
        plenum_result_add_warning(result, earlier->warnings->pdata[i]);
}

void plenum_result_add_sample(PlenumResult *result, const PlenumSample *sample)
{
    LOCK(result);
    g_ptr_array_add(result->samples, (gpointer)sample);
}

void plenum_result_add_event(PlenumResult *result, const PlenumEvent *event)
{
    LOCK(result);
    g_array_append_vals(result->events, event, 1);
}

guint plenum_result_put_alarm(PlenumResult *result, guint index, const PlenumAlarm *alarm)
{
    LOCK(result);
    if (index >= result->alarms->len) {
        index = result->alarms->len;
        g_array_set_size(result->alarms, index + 1);
    }
    g_array_index(result->alarms, PlenumAlarm, index) = *alarm;
    return index;
}

void plenum_result_add_warning(PlenumResult *result, const char *message)
{
    LOCK(result);
    g_ptr_array_add(result->warnings, g_strdup(message));
}

static void finish(PlenumResult *result, PlenumOutcome outcome, PlenumCause cause,
                   const char *failure)
{
    LOCK(result);
    g_return_if_fail(result->outcome == PLENUM_OUTCOME_UNFINISHED);
    result->outcome = outcome;
    result->cause = cause;
    result->failure = g_strdup(failure);
}

void plenum_result_finish(PlenumResult *result, PlenumOutcome outcome, const char *failure)
{
    finish(result, outcome, PLENUM_CAUSE_NONE, failure);
}

void plenum_result_fail(PlenumResult *result, PlenumCause cause, const char *failure)
{
    finish(result, PLENUM_OUTCOME_FAILED, cause, failure);
}
