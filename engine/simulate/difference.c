#include "simulate/difference-private.h"

#include <math.h>

#define NEVER (-1.0)

typedef gboolean (*RecordsAgree)(gconstpointer a, gconstpointer b);

static gboolean numbers_agree(double a, double b)
{
    return a == b || (isnan(a) && isnan(b));
}

static gboolean fields_agree(const PlenumFields *fields, gconstpointer a, gconstpointer b)
{
    for (guint i = 0; i < fields->count; i++)
        if (!numbers_agree(plenum_field_get(&fields->items[i], a),
                           plenum_field_get(&fields->items[i], b)))
            return FALSE;
    return TRUE;
}

static gboolean arrays_agree(GArray *a, GArray *b, RecordsAgree agree)
{
    gsize size = g_array_get_element_size(a);
    for (guint i = 0; i < a->len && a->len == b->len; i++)
        if (!agree(a->data + i * size, b->data + i * size))
            return FALSE;
    return a->len == b->len;
}

static gboolean nodes_agree(gconstpointer first, gconstpointer second)
{
    const PlenumNode *a = first;
    PlenumNode b = *(const PlenumNode *)second;
    b.x = a->x;
    b.y = a->y;
    return a->id == b.id && fields_agree(&plenum_node_fields, a, &b);
}

static gboolean arcs_agree(gconstpointer first, gconstpointer second)
{
    const PlenumArc *a = first, *b = second;
    return a->id == b->id && a->from == b->from && a->to == b->to && a->type == b->type &&
           fields_agree(&plenum_arc_fields, a, b);
}

static gboolean limits_agree(gconstpointer first, gconstpointer second)
{
    const PlenumLimit *a = first, *b = second;
    return a->element == b->element && a->quantity == b->quantity && a->from == b->from &&
           numbers_agree(a->to, b->to) && numbers_agree(a->min, b->min) &&
           numbers_agree(a->max, b->max);
}

static gboolean start_values_agree(gconstpointer first, gconstpointer second)
{
    const PlenumStartValue *a = first, *b = second;
    return a->element == b->element && a->value == b->value && a->position == b->position;
}

static gboolean start_modes_agree(gconstpointer first, gconstpointer second)
{
    const PlenumStartMode *a = first, *b = second;
    return a->arc == b->arc && a->mode == b->mode;
}

static gboolean gases_agree(const PlenumGas *a, const PlenumGas *b)
{
    gboolean agree = a->z_model == b->z_model && a->n_z_coefficients == b->n_z_coefficients;
    for (guint i = 0; agree && i < a->n_z_coefficients; i++)
        agree = a->z_coefficients[i] == b->z_coefficients[i];
    return agree && fields_agree(&plenum_gas_fields, a, b);
}

static gboolean settings_agree(const PlenumSettings *a, const PlenumSettings *b)
{
    return a->scheme == b->scheme && a->regulator_law == b->regulator_law &&
           a->friction == b->friction && !a->inertia == !b->inertia &&
           fields_agree(&plenum_settings_fields, a, b);
}

static gboolean starts_agree(const PlenumInitial *a, const PlenumInitial *b)
{
    return arrays_agree(a->pressures, b->pressures, start_values_agree) &&
           arrays_agree(a->modes, b->modes, start_modes_agree) &&
           arrays_agree(a->state_pressures, b->state_pressures, start_values_agree) &&
           arrays_agree(a->state_flows, b->state_flows, start_values_agree);
}

static gboolean rows_agree(const PlenumRow *a, const PlenumRow *b)
{
    return a->time == b->time && a->ramp == b->ramp &&
           (a->quantity == PLENUM_QUANTITY_MODE ? a->mode == b->mode
                                                : numbers_agree(a->value, b->value));
}

/* The last time at which this row has had no effect. A ramp has one from the row before it on. */
static double last_unaffected(PlenumTrack track, guint index)
{
    if (index == track.count)
        return INFINITY;
    if (index > 0 && track.rows[index].ramp)
        return track.rows[index - 1].time;
    return track.rows[index].time > 0 ? track.rows[index].time : NEVER;
}

/* Over the tracks that the first has. */
static double tracks_agree_until(const PlenumTracks *first, const PlenumTracks *second)
{
    double until = INFINITY;
    for (guint i = 0; i < plenum_tracks_count(first); i++) {
        PlenumTrack a = plenum_tracks_get(first, i);
        PlenumTrack b = plenum_tracks_find(second, a.rows->element, a.rows->quantity);
        guint same = 0;
        while (same < MIN(a.count, b.count) && rows_agree(&a.rows[same], &b.rows[same]))
            same++;
        until = fmin(until, fmin(last_unaffected(a, same), last_unaffected(b, same)));
    }
    return until;
}

double plenum_timelines_agree_until(const GArray *a, const GArray *b)
{
    g_autoptr(PlenumTracks) first = plenum_tracks_new(a);
    g_autoptr(PlenumTracks) second = plenum_tracks_new(b);
    return fmin(tracks_agree_until(first, second), tracks_agree_until(second, first));
}

double plenum_inputs_agree_until(const PlenumCase *a, const PlenumCase *b)
{
    const PlenumScenario *first = plenum_case_scenario(a, 0), *second = plenum_case_scenario(b, 0);
    gboolean agree = gases_agree(&a->gas, &b->gas) &&
                     arrays_agree(a->network->nodes, b->network->nodes, nodes_agree) &&
                     arrays_agree(a->network->arcs, b->network->arcs, arcs_agree) &&
                     fields_agree(&plenum_scenario_fields, first, second) &&
                     settings_agree(&first->settings, &second->settings) &&
                     starts_agree(&first->initial, &second->initial) &&
                     arrays_agree(first->limits, second->limits, limits_agree);
    return agree ? plenum_timelines_agree_until(first->timeline, second->timeline) : NEVER;
}
