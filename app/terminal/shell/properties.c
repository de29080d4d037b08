#include "properties.h"

#include "options.h"

#include <glib/gi18n.h>
#include <math.h>

static const PlenumChoice answer_items[] = {{"no"}, {"yes"}};
static const PlenumChoices answers = {answer_items, G_N_ELEMENTS(answer_items)};

Properties properties_of_node(const PlenumNode *node)
{
    return (Properties){(gpointer)node, &plenum_node_fields, PLENUM_ALL_KINDS};
}

Properties properties_of_arc(const PlenumArc *arc)
{
    static const ChoiceMember members[] = {
        {"no_remote_access", &answers, offsetof(PlenumArc, no_remote_access)}, {NULL}};
    return (Properties){(gpointer)arc, &plenum_arc_fields, 1U << arc->type,
                        plenum_arc_type_has_targets(arc->type) ? members : NULL};
}

Properties properties_of_element(const PlenumNetwork *network, const char *id)
{
    int arc = plenum_network_find_arc(network, id);
    if (arc >= 0)
        return properties_of_arc(plenum_network_arc(network, arc));
    return properties_of_node(plenum_network_node(network, plenum_network_find_node(network, id)));
}

Properties properties_of_gas(const PlenumGas *gas)
{
    static const ChoiceMember members[] = {
        {"z_model", &plenum_z_models, offsetof(PlenumGas, z_model)}, {NULL}};
    return (Properties){(gpointer)gas, &plenum_gas_fields, PLENUM_ALL_KINDS, members};
}

Properties properties_of_scenario(const PlenumScenario *scenario)
{
    return (Properties){(gpointer)scenario, &plenum_scenario_fields, PLENUM_ALL_KINDS};
}

Properties properties_of_settings(const PlenumSettings *settings)
{
    static const ChoiceMember members[] = {
        {"scheme", &plenum_schemes, offsetof(PlenumSettings, scheme)},
        {"regulator_law", &plenum_regulator_laws, offsetof(PlenumSettings, regulator_law)},
        {"friction", &plenum_frictions, offsetof(PlenumSettings, friction)},
        {"linear_storage", &plenum_linear_storages, offsetof(PlenumSettings, linear_storage)},
        {"inertia", &answers, offsetof(PlenumSettings, inertia)},
        {NULL}};
    return (Properties){(gpointer)settings, &plenum_settings_fields, PLENUM_ALL_KINDS, members};
}

static const ChoiceMember *find_member(Properties self, const char *key)
{
    for (const ChoiceMember *member = self.members; member && member->key; member++)
        if (g_str_equal(member->key, key))
            return member;
    return NULL;
}

gboolean properties_have(Properties self, const char *key)
{
    const PlenumField *field = plenum_field_find(self.fields, key);
    return field ? (field->applies_to & self.kind) != 0 : find_member(self, key) != NULL;
}

void properties_add_keys(Properties self, GPtrArray *candidates)
{
    for (guint i = 0; i < self.fields->count; i++)
        if (self.fields->items[i].applies_to & self.kind)
            g_ptr_array_add(candidates, (gpointer)self.fields->items[i].key);
    for (const ChoiceMember *member = self.members; member && member->key; member++)
        g_ptr_array_add(candidates, (gpointer)member->key);
}

const PlenumChoices *properties_choices(Properties self, const char *key)
{
    const ChoiceMember *member = find_member(self, key);
    return member ? member->choices : NULL;
}

gboolean text_means_unset(const char *text)
{
    return g_strv_contains((const char *const[]){"off", "none", "null", NULL}, text);
}

gboolean properties_set(Properties self, const char *key, const char *text,
                        const PlenumUnits *units, GError **error)
{
    if (!*text)
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("A value is missing after “%s”."), key);
    const ChoiceMember *member = find_member(self, key);
    if (member) {
        int choice = option_choose(member->choices, text, error);
        if (choice >= 0)
            G_STRUCT_MEMBER(int, self.record, member->offset) = choice;
        return choice >= 0;
    }

    const PlenumField *field = plenum_field_find(self.fields, key);
    double value = NAN;
    if (!text_means_unset(text) &&
        !plenum_units_parse(units, field->dimension, text, &value, error))
        return FALSE;
    if (isnan(value) && field->required_for & self.kind)
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("%s must have a value."), key);
    const char *fault = isnan(value) ? NULL : plenum_range_fault(field->range, value);
    if (fault)
        return plenum_fail(error, PLENUM_ERROR_INPUT, "%s %s.", key, fault);
    plenum_field_set(field, self.record, value);
    return TRUE;
}

void properties_list(Properties self, const PlenumUnits *units, Grid *grid)
{
    for (guint i = 0; i < self.fields->count; i++) {
        const PlenumField *field = &self.fields->items[i];
        double value = plenum_field_get(field, self.record);
        if (isnan(value) || !(field->applies_to & self.kind))
            continue;
        gboolean is_clock = field->dimension == PLENUM_DIMENSION_TIME && value >= 60;
        g_autofree char *text = is_clock ? plenum_time_format(value)
                                         : plenum_units_format(units, field->dimension, value);
        grid_add(grid, STYLE_PLAIN, field->key, text);
    }
    for (const ChoiceMember *member = self.members; member && member->key; member++)
        grid_add(
            grid, STYLE_PLAIN, member->key,
            plenum_choice_key(member->choices, G_STRUCT_MEMBER(int, self.record, member->offset)));
}
