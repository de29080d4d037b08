/* Adds, renames, retypes, reverses and deletes nodes and arcs, and keeps the scenarios in step. */
#include "edit/elements-private.h"
#include "edit/references-private.h"

#include <glib/gi18n-lib.h>
#include <math.h>

static gboolean is_taken(const PlenumNetwork *network, const char *id)
{
    return plenum_network_find_node(network, id) >= 0 || plenum_network_find_arc(network, id) >= 0;
}

const char *plenum_edit_fresh_id(const PlenumNetwork *network, const char *stem)
{
    gsize length = strlen(stem);
    while (length && g_ascii_isdigit(stem[length - 1]))
        length--;
    g_autoptr(GString) id = g_string_new_len(stem, (gssize)length);
    for (guint number = 1; id->len == length || is_taken(network, id->str); number++)
        g_string_append_printf(g_string_truncate(id, length), "%u", number);
    return g_intern_string(id->str);
}

static gboolean check_new_id(const PlenumNetwork *network, const char *id, GError **error)
{
    if (!id[strspn(id, " \t\r\n")])
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("An element needs a name."));
    if (!g_utf8_validate(id, -1, NULL))
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("A name must be UTF-8 text."));
    return !is_taken(network, id) ||
           plenum_fail(error, PLENUM_ERROR_INPUT, _("There is already an element “%s”."), id);
}

PlenumArc *plenum_edit_find_arc(const PlenumNetwork *network, const char *id, GError **error)
{
    int index = plenum_network_find_arc(network, id);
    if (index >= 0)
        return plenum_network_arc(network, index);
    plenum_fail(error, PLENUM_ERROR_INPUT, _("There is no arc “%s”."), id);
    return NULL;
}

double plenum_edit_mean_start_pressure(const PlenumScenario *scenario)
{
    const GArray *pressures = scenario->initial.state_pressures;
    double sum = 0;
    for (guint i = 0; i < pressures->len; i++)
        sum += g_array_index(pressures, PlenumStartValue, i).value;
    return pressures->len ? sum / pressures->len : NAN;
}

void plenum_edit_add_start_pressure(PlenumScenario *scenario, const char *node, double pressure)
{
    PlenumStartValue start = {node, pressure, 0};
    if (scenario->initial.state_pressures->len)
        g_array_append_val(scenario->initial.state_pressures, start);
}

PlenumNode *plenum_edit_add_node(PlenumCase *draft, const char *id, double x, double y,
                                 GError **error)
{
    if (id && !check_new_id(draft->network, id, error))
        return NULL;
    PlenumNode *node = plenum_network_add_node(draft->network,
                                               id ? id : plenum_edit_fresh_id(draft->network, "n"));
    node->x = x;
    node->y = y;
    for (guint i = 0; i < draft->scenarios->len; i++) {
        PlenumScenario *scenario = plenum_case_scenario(draft, i);
        plenum_edit_add_start_pressure(scenario, node->id,
                                       plenum_edit_mean_start_pressure(scenario));
    }
    return node;
}

static void fill_in_numbers(const PlenumNetwork *network, PlenumArc *arc)
{
    if (arc->type == PLENUM_ARC_RESISTOR && isnan(arc->pressure_loss) && isnan(arc->drag_factor))
        arc->pressure_loss = 0.5;
    if (arc->type != PLENUM_ARC_PIPE)
        return;
    PlenumArc like = {.length = 10000, .diameter = 0.5, .roughness = 5e-5, .friction_factor = NAN};
    for (guint i = 0; i < network->arcs->len; i++)
        if (plenum_network_arc(network, i)->type == PLENUM_ARC_PIPE &&
            plenum_network_arc(network, i) != arc)
            like = *plenum_network_arc(network, i);
    arc->length = like.length;
    arc->diameter = isnan(arc->diameter) ? like.diameter : arc->diameter;
    arc->roughness = like.roughness;
    arc->friction_factor = like.friction_factor;
}

PlenumArc *plenum_edit_add_arc(PlenumCase *draft, const char *id, PlenumArcType type,
                               const char *from, const char *to, GError **error)
{
    g_return_val_if_fail(plenum_arc_kind(type), NULL);
    PlenumNetwork *network = draft->network;
    const char *missing = plenum_network_find_node(network, from) < 0 ? from : to;
    if (plenum_network_find_node(network, missing) < 0) {
        plenum_fail(error, PLENUM_ERROR_INPUT, _("There is no node “%s”."), missing);
        return NULL;
    }
    if (g_str_equal(from, to)) {
        plenum_fail(error, PLENUM_ERROR_INPUT, _("An arc cannot lead from %s to itself."), from);
        return NULL;
    }
    if (id && !check_new_id(network, id, error))
        return NULL;
    PlenumArc *arc = plenum_network_add_arc(
        network, id ? id : plenum_edit_fresh_id(network, plenum_arc_kind(type)->stem), type, from,
        to);
    fill_in_numbers(network, arc);
    return arc;
}

gboolean plenum_edit_rename(PlenumCase *draft, const char *id, const char *new_id, GError **error)
{
    if (!is_taken(draft->network, id))
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("There is no element “%s”."), id);
    if (g_str_equal(id, new_id))
        return TRUE;
    if (!check_new_id(draft->network, new_id, error))
        return FALSE;
    g_autoptr(GHashTable) new_ids = g_hash_table_new(NULL, NULL);
    g_hash_table_insert(new_ids, (gpointer)g_intern_string(id), (gpointer)g_intern_string(new_id));
    plenum_elements_rename(draft, new_ids);
    return TRUE;
}

void plenum_edit_delete(PlenumCase *draft, const GPtrArray *ids)
{
    g_autoptr(GHashTable) set = plenum_id_set_new(ids);
    plenum_elements_drop(draft, set);
}

static void drop_what_does_not_fit(PlenumScenario *scenario, const PlenumArc *arc)
{
    gboolean has_targets = plenum_arc_type_has_targets(arc->type);
    for (guint i = scenario->timeline->len; i--;) {
        const PlenumRow *row = &g_array_index(scenario->timeline, PlenumRow, i);
        if (row->element == arc->id && !(row->quantity == PLENUM_QUANTITY_MODE
                                             ? plenum_arc_type_takes_mode(arc->type, row->mode)
                                             : has_targets))
            g_array_remove_index(scenario->timeline, i);
    }
    for (guint i = scenario->locks->len; !has_targets && i--;)
        if (g_array_index(scenario->locks, PlenumLock, i).element == arc->id)
            g_array_remove_index(scenario->locks, i);
    for (guint i = scenario->initial.modes->len; i--;) {
        const PlenumStartMode *start = &g_array_index(scenario->initial.modes, PlenumStartMode, i);
        if (start->arc == arc->id && !plenum_arc_type_takes_mode(arc->type, start->mode))
            g_array_remove_index(scenario->initial.modes, i);
    }
    for (guint i = scenario->initial.state_pressures->len; i--;)
        if (g_array_index(scenario->initial.state_pressures, PlenumStartValue, i).element ==
            arc->id)
            g_array_remove_index(scenario->initial.state_pressures, i);
    for (guint i = scenario->exercise.controls->len; !plenum_arc_type_has_mode(arc->type) && i--;)
        if (g_array_index(scenario->exercise.controls, const char *, i) == arc->id)
            g_array_remove_index(scenario->exercise.controls, i);
}

gboolean plenum_edit_set_arc_type(PlenumCase *draft, const char *id, PlenumArcType type,
                                  GError **error)
{
    PlenumArc *arc = plenum_edit_find_arc(draft->network, id, error);
    if (!arc || arc->type == type)
        return arc != NULL;
    arc->type = type;
    for (guint i = 0; i < plenum_arc_fields.count; i++) {
        const PlenumField *field = &plenum_arc_fields.items[i];
        if (!(field->applies_to & 1U << type))
            plenum_field_set(field, arc, field->fallback);
    }
    if (!plenum_arc_type_has_targets(type)) {
        arc->no_remote_access = FALSE;
        for (guint target = 0; target < PLENUM_N_TARGETS; target++)
            arc->target_ranges[target] = (PlenumInterval){NAN, NAN};
    }
    fill_in_numbers(draft->network, arc);
    for (guint i = 0; i < draft->scenarios->len; i++)
        drop_what_does_not_fit(plenum_case_scenario(draft, i), arc);
    return TRUE;
}

static void reverse_values(PlenumScenario *scenario, const char *id)
{
    for (guint i = 0; i < scenario->limits->len; i++) {
        PlenumLimit *limit = &g_array_index(scenario->limits, PlenumLimit, i);
        double min = limit->min;
        if (limit->element == id) {
            limit->min = 0 - limit->max;
            limit->max = 0 - min;
        }
    }
    for (guint i = 0; i < scenario->initial.state_flows->len; i++) {
        PlenumStartValue *start =
            &g_array_index(scenario->initial.state_flows, PlenumStartValue, i);
        if (start->element == id)
            start->value = 0 - start->value;
    }
    for (guint i = 0; i < scenario->initial.state_pressures->len; i++) {
        PlenumStartValue *start =
            &g_array_index(scenario->initial.state_pressures, PlenumStartValue, i);
        if (start->element == id)
            start->position = 1 - start->position;
    }
}

gboolean plenum_edit_reverse(PlenumCase *draft, const char *id, GError **error)
{
    PlenumArc *arc = plenum_edit_find_arc(draft->network, id, error);
    if (!arc)
        return FALSE;
    const char *from = arc->from;
    arc->from = arc->to;
    arc->to = from;
    if (arc->bends) {
        g_autoptr(GArray) bends = arc->bends;
        arc->bends = g_array_new(FALSE, FALSE, sizeof(PlenumPoint));
        for (guint i = bends->len; i--;)
            g_array_append_val(arc->bends, g_array_index(bends, PlenumPoint, i));
    }
    for (guint i = 0; !plenum_arc_type_has_targets(arc->type) && i < draft->scenarios->len; i++)
        reverse_values(plenum_case_scenario(draft, i), arc->id);
    return TRUE;
}
