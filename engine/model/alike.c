/* Whether two inputs give the same run. */
#include "model/case.h"

#include <math.h>

static gboolean same_number(double a, double b)
{
    return a == b || (isnan(a) && isnan(b));
}

static gboolean same_fields(const PlenumFields *fields, gconstpointer a, gconstpointer b)
{
    for (guint i = 0; i < fields->count; i++)
        if (!same_number(plenum_field_get(&fields->items[i], a),
                         plenum_field_get(&fields->items[i], b)))
            return FALSE;
    return TRUE;
}

static gboolean same_records(GArray *a, GArray *b, GEqualFunc same)
{
    gsize size = g_array_get_element_size(a);
    for (guint i = 0; a->len == b->len && i < a->len; i++)
        if (!same(a->data + i * size, b->data + i * size))
            return FALSE;
    return a->len == b->len;
}

static gboolean same_node(gconstpointer first, gconstpointer second)
{
    const PlenumNode *a = first;
    PlenumNode b = *(const PlenumNode *)second;
    b.x = a->x;
    b.y = a->y;
    return a->id == b.id && same_fields(&plenum_node_fields, a, &b);
}

static gboolean same_arc(gconstpointer first, gconstpointer second)
{
    const PlenumArc *a = first, *b = second;
    return a->id == b->id && a->from == b->from && a->to == b->to && a->type == b->type &&
           same_fields(&plenum_arc_fields, a, b);
}

static gboolean same_row(gconstpointer first, gconstpointer second)
{
    const PlenumRow *a = first, *b = second;
    return same_number(a->time, b->time) && a->element == b->element &&
           a->quantity == b->quantity && a->ramp == b->ramp &&
           (a->quantity == PLENUM_QUANTITY_MODE ? a->mode == b->mode
                                                : same_number(a->value, b->value));
}

static gboolean same_limit(gconstpointer first, gconstpointer second)
{
    const PlenumLimit *a = first, *b = second;
    return a->element == b->element && a->quantity == b->quantity &&
           same_number(a->from, b->from) && same_number(a->to, b->to) &&
           same_number(a->min, b->min) && same_number(a->max, b->max);
}

static gboolean same_start_value(gconstpointer first, gconstpointer second)
{
    const PlenumStartValue *a = first, *b = second;
    return a->element == b->element && same_number(a->value, b->value) &&
           same_number(a->position, b->position);
}

static gboolean same_start_mode(gconstpointer first, gconstpointer second)
{
    const PlenumStartMode *a = first, *b = second;
    return a->arc == b->arc && a->mode == b->mode;
}

static gboolean same_gas(const PlenumGas *a, const PlenumGas *b)
{
    if (a->z_model != b->z_model || a->n_z_coefficients != b->n_z_coefficients)
        return FALSE;
    for (guint i = 0; i < MIN(a->n_z_coefficients, PLENUM_MAX_Z_COEFFICIENTS); i++)
        if (!same_number(a->z_coefficients[i], b->z_coefficients[i]))
            return FALSE;
    return same_fields(&plenum_gas_fields, a, b);
}

static gboolean same_settings(const PlenumSettings *a, PlenumSettings b)
{
    b.optimizer_step = a->optimizer_step;
    b.epsilon = a->epsilon;
    b.change_spacing = a->change_spacing;
    return a->scheme == b.scheme && a->regulator_law == b.regulator_law &&
           a->friction == b.friction && !a->inertia == !b.inertia &&
           same_fields(&plenum_settings_fields, a, &b);
}

static gboolean same_start(const PlenumInitial *a, const PlenumInitial *b)
{
    return same_records(a->pressures, b->pressures, same_start_value) &&
           same_records(a->modes, b->modes, same_start_mode) &&
           same_records(a->state_pressures, b->state_pressures, same_start_value) &&
           same_records(a->state_flows, b->state_flows, same_start_value);
}

gboolean plenum_case_runs_alike(const PlenumCase *a, const PlenumScenario *scenario_a,
                                const PlenumCase *b, const PlenumScenario *scenario_b)
{
    return same_gas(&a->gas, &b->gas) &&
           same_fields(&plenum_scenario_fields, scenario_a, scenario_b) &&
           same_settings(&scenario_a->settings, scenario_b->settings) &&
           same_start(&scenario_a->initial, &scenario_b->initial) &&
           same_records(scenario_a->timeline, scenario_b->timeline, same_row) &&
           same_records(scenario_a->limits, scenario_b->limits, same_limit) &&
           same_records(a->network->nodes, b->network->nodes, same_node) &&
           same_records(a->network->arcs, b->network->arcs, same_arc);
}
