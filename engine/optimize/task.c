#include "optimize/task-private.h"

#include "physics/targets.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define DEFAULT_TOLERANCE 0.01 /* bar */
#define HEADROOM 1.5           /* over the highest pressure that the scenario names or reaches */
#define FLOW_HEADROOM 10.0     /* over the throughput */
#define TOP_RATIO 100.0

static gboolean is_locked(const Task *task, const char *element, PlenumQuantity target, double from,
                          double to)
{
    const GArray *locks = task->scenario->locks;
    for (guint i = 0; i < locks->len; i++) {
        const PlenumLock *lock = &g_array_index(locks, PlenumLock, i);
        if ((!lock->element || lock->element == element) &&
            (lock->target == PLENUM_QUANTITY_NONE || lock->target == target) &&
            lock->from <= from && !(lock->to < to))
            return TRUE;
    }
    return FALSE;
}

static gboolean is_pinned(const Task *task, const PlenumRow *row)
{
    return row->time == 0 || row->hidden ||
           is_locked(task, row->element, row->quantity, row->time, row->time);
}

static gboolean has_band(const Task *task, const PlenumArc *arc)
{
    PlenumTrack ends[] = {plenum_tracks_find(task->tracks, arc->id, PLENUM_QUANTITY_Q_MIN),
                          plenum_tracks_find(task->tracks, arc->id, PLENUM_QUANTITY_Q_MAX)};
    for (guint end = 0; end < G_N_ELEMENTS(ends); end++)
        for (guint i = 0; i < ends[end].count; i++) {
            double time = ends[end].rows[i].time;
            if (plenum_track_value(ends[0], time, PLENUM_SIDE_AFTER) <
                plenum_track_value(ends[1], time, PLENUM_SIDE_AFTER))
                return TRUE;
        }
    return FALSE;
}

static void add_note(GStrvBuilder *notes, char *note)
{
    g_strv_builder_add(notes, note);
    g_free(note);
}

static gboolean is_movable(const Task *task, const PlenumArc *arc, PlenumQuantity target,
                           GStrvBuilder *notes)
{
    PlenumTrack track = plenum_tracks_find(task->tracks, arc->id, target);
    const char *key = plenum_choice_key(&plenum_quantities, target);
    if (!track.count || arc->no_remote_access || task->goal == PLENUM_GOAL_REPLAY ||
        is_locked(task, arc->id, target, 0, task->scenario->horizon))
        return FALSE;
    if (target == PLENUM_QUANTITY_Q_MIN) {
        add_note(notes, g_strdup_printf(
                            _("%s: %s is kept as given, since band control cannot be planned."),
                            arc->id, key));
        return FALSE;
    }
    if (isnan(plenum_track_value(track, 0, PLENUM_SIDE_AFTER))) {
        add_note(notes,
                 g_strdup_printf(_("%s: %s is kept as given, since it is not in use at the start."),
                                 arc->id, key));
        return FALSE;
    }
    for (guint i = 1; i < track.count; i++) {
        const PlenumRow *row = &track.rows[i];
        if ((row->ramp || isnan(row->value)) && is_pinned(task, row)) {
            add_note(notes, g_strdup_printf(_("%s: %s is kept as given, since a locked or hidden "
                                              "row ramps it or takes it out of use."),
                                            arc->id, key));
            return FALSE;
        }
    }
    return TRUE;
}

static PlenumInterval range_of(const Task *task, const PlenumArc *arc, PlenumQuantity target)
{
    if (!isnan(arc->target_ranges[target].low))
        return arc->target_ranges[target];
    PlenumMeasure measure = plenum_target(arc->type, target).measure;
    PlenumInterval range = {0, measure == PLENUM_MEASURE_FLOW
                                   ? ceil(FLOW_HEADROOM * task->throughput)
                                   : task->top_pressure};
    if (measure == PLENUM_MEASURE_RATIO)
        range = (PlenumInterval){1, TOP_RATIO};
    PlenumTrack track = plenum_tracks_find(task->tracks, arc->id, target);
    for (guint i = 0; i < track.count; i++)
        range.high = fmax(range.high, track.rows[i].value);
    return range;
}

static void find_stations(Task *task, GStrvBuilder *notes)
{
    const PlenumNetwork *network = task->input->network;
    task->stations = g_new0(Station, network->arcs->len + 1);
    task->station_of = g_new(int, network->arcs->len + 1);
    for (guint i = 0; i < network->arcs->len; i++) {
        const PlenumArc *arc = plenum_network_arc(network, i);
        task->station_of[i] = -1;
        if (!plenum_arc_type_has_targets(arc->type))
            continue;
        if (has_band(task, arc)) {
            add_note(notes,
                     g_strdup_printf(
                         _("%s is kept as given, since band control cannot be planned."), arc->id));
            continue;
        }
        task->station_of[i] = (int)task->n_stations;
        Station *station = &task->stations[task->n_stations++];
        *station = (Station){i, plenum_network_find_node(network, arc->from),
                             plenum_network_find_node(network, arc->to),
                             plenum_arc_kind(arc->type)->lifts};
        for (PlenumQuantity target = 0; target < PLENUM_N_TARGETS; target++) {
            station->movable[target] = is_movable(task, arc, target, notes);
            station->range[target] = range_of(task, arc, target);
        }
    }
}

static void find_scales(Task *task, PlenumResult *given)
{
    const PlenumLayout *layout = plenum_result_layout(given);
    double top = 1;
    task->throughput = 1;
    for (guint i = 0; i < plenum_result_count(given); i++) {
        const PlenumSample *sample = plenum_result_sample(given, i);
        double entering = 0, leaving = 0;
        for (guint node = 0; node < layout->n_nodes; node++)
            top = fmax(top, sample->pressure[node]);
        for (guint j = 0; j < layout->n_boundaries; j++)
            *(sample->inflow[j] > 0 ? &entering : &leaving) += fabsf(sample->inflow[j]);
        task->throughput = fmax(task->throughput, fmax(entering, leaving));
    }
    for (guint i = 0; i < task->bounds->len; i++) {
        const Bound *bound = plenum_task_bound(task, i);
        double *scale = bound->quantity == PLENUM_LIMIT_PRESSURE ? &top : &task->throughput;
        if (!bound->is_maximum)
            *scale = fmax(*scale, bound->value);
    }
    for (guint i = 0; i < task->scenario->timeline->len; i++) {
        const PlenumRow *row = &g_array_index(task->scenario->timeline, PlenumRow, i);
        if (row->quantity == PLENUM_QUANTITY_PRESSURE)
            top = fmax(top, row->value);
        else if (row->quantity == PLENUM_QUANTITY_INFLOW)
            task->throughput = fmax(task->throughput, fabs(row->value));
    }
    task->top_pressure = ceil(HEADROOM * top);
}

Task *plenum_task_new(const PlenumCase *input, const PlenumScenario *scenario,
                      const PlenumOptimizeOptions *options, PlenumResult *given)
{
    Task *task = g_new(Task, 1);
    *task = (Task){input, scenario, plenum_tracks_new(scenario->timeline), options->goal,
                   options->tolerance > 0 ? options->tolerance : DEFAULT_TOLERANCE};
    g_autoptr(GStrvBuilder) notes = g_strv_builder_new();
    task->bounds = plenum_bounds_gather(given, task->goal, task->tolerance);
    find_scales(task, given);
    find_stations(task, notes);
    task->notes = g_strv_builder_end(notes);

    g_autoptr(PlenumScenario) kept = plenum_scenario_new("");
    kept->horizon = scenario->horizon;
    for (guint i = 0; i < scenario->timeline->len; i++) {
        const PlenumRow *row = &g_array_index(scenario->timeline, PlenumRow, i);
        if (plenum_task_keeps(task, row))
            g_array_append_vals(kept->timeline, row, 1);
    }
    task->kept_changes = plenum_scenario_count_changes(kept);
    return task;
}

void plenum_task_free(Task *task)
{
    if (!task)
        return;
    plenum_tracks_free(task->tracks);
    g_free(task->stations);
    g_free(task->station_of);
    g_array_unref(task->bounds);
    g_strfreev(task->notes);
    g_free(task);
}

gboolean plenum_task_may_change(const Task *task, guint station, PlenumQuantity target, double time)
{
    return task->stations[station].movable[target] &&
           !is_locked(task, plenum_task_arc(task, station)->id, target, time, time);
}

gboolean plenum_task_keeps(const Task *task, const PlenumRow *row)
{
    if (row->quantity >= PLENUM_N_TARGETS)
        return TRUE;
    int station = task->station_of[plenum_network_find_arc(task->input->network, row->element)];
    return station < 0 || !task->stations[station].movable[row->quantity] || is_pinned(task, row);
}
