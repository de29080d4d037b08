#include "property.h"

#include <glib/gi18n-lib.h>
#include <math.h>

static void clear_section(gpointer section)
{
    g_array_unref(((PlenumSection *)section)->properties);
}

GArray *plenum_sections_new(void)
{
    GArray *sections = g_array_new(FALSE, FALSE, sizeof(PlenumSection));
    g_array_set_clear_func(sections, clear_section);
    return sections;
}

GArray *plenum_sections_add(GArray *sections, const char *title, PlenumSectionFlags flags)
{
    PlenumSection section = {title, flags, g_array_new(FALSE, FALSE, sizeof(PlenumProperty))};
    g_array_append_val(sections, section);
    return section.properties;
}

PlenumProperty *plenum_properties_add(GArray *properties, PlenumProperty property)
{
    g_array_append_val(properties, property);
    return &g_array_index(properties, PlenumProperty, properties->len - 1);
}

PlenumProperty *plenum_properties_add_field(GArray *properties, const PlenumField *field,
                                            PlenumRecord record)
{
    return plenum_properties_add(
        properties, (PlenumProperty){field->key, _(field->label), .record = record,
                                     .offset = field->offset, .dimension = field->dimension,
                                     .range = field->range, .required_for = field->required_for});
}

guint plenum_kind_of(const PlenumNetwork *network, const char *element)
{
    int arc = plenum_network_find_arc(network, element);
    return arc >= 0  ? 1U << plenum_network_arc(network, arc)->type
           : element ? PLENUM_KINDS_NODE
                     : 0;
}

static gconstpointer find_record(PlenumRecord record, const PlenumCase *input,
                                 const PlenumScenario *scenario, const char *element)
{
    if (record != PLENUM_RECORD_ELEMENT)
        return record == PLENUM_RECORD_GAS ? (gconstpointer)&input->gas : scenario;
    int arc = plenum_network_find_arc(input->network, element);
    if (arc >= 0)
        return plenum_network_arc(input->network, arc);
    return plenum_network_node(input->network, plenum_network_find_node(input->network, element));
}

PlenumValue plenum_property_get(const PlenumProperty *self, PlenumViewState *state,
                                const char *element)
{
    if (self->get)
        return self->get(self, state, element);
    gconstpointer record = find_record(self->record, plenum_view_state_case(state),
                                       plenum_view_state_scenario(state), element);
    if (self->type == PLENUM_PROPERTY_TEXT)
        return (PlenumValue){NAN, g_strdup(G_STRUCT_MEMBER(const char *, record, self->offset))};
    if (self->type == PLENUM_PROPERTY_NUMBER)
        return (PlenumValue){G_STRUCT_MEMBER(double, record, self->offset)};
    return (PlenumValue){G_STRUCT_MEMBER(int, record, self->offset)};
}

static const char *find_fault(const PlenumProperty *self, guint kind, PlenumValue value)
{
    if (isnan(value.number) && !value.text)
        return self->required_for & (kind ? kind : PLENUM_ALL_KINDS) ? _("This needs a value.")
                                                                     : NULL;
    if (self->type != PLENUM_PROPERTY_NUMBER || !plenum_range_fault(self->range, value.number))
        return NULL;
    if (self->dimension == PLENUM_DIMENSION_PRESSURE)
        return _("An absolute pressure must be above zero.");
    return self->range == PLENUM_RANGE_POSITIVE ? _("This must be above zero.")
                                                : _("This must not be negative.");
}

gboolean plenum_property_set(const PlenumProperty *self, PlenumDraft *draft, PlenumValue value,
                             GError **error)
{
    const char *fault =
        find_fault(self, plenum_kind_of(draft->input->network, draft->element), value);
    if (fault)
        return plenum_fail(error, PLENUM_ERROR_INPUT, "%s", fault);
    if (self->set)
        return self->set(self, draft, value, error);
    gpointer record =
        (gpointer)find_record(self->record, draft->input, draft->scenario, draft->element);
    if (self->type == PLENUM_PROPERTY_NUMBER)
        G_STRUCT_MEMBER(double, record, self->offset) = value.number;
    else
        G_STRUCT_MEMBER(int, record, self->offset) = (int)value.number;
    return TRUE;
}

/* Converted values get fewer digits, and small ones such as a roughness no exponent. */
static char *format_number(double number, gboolean is_converted)
{
    if (fabs(number) >= 1e-4 || fabs(number) < 1e-7)
        return g_strdup_printf("%.*g", is_converted ? 7 : 10, number + 0.0);
    char *text = g_strdup_printf("%.13f", number);
    for (char *last = text + strlen(text) - 1; *last == '0'; last--)
        *last = '\0';
    return text;
}

char *plenum_property_format(const PlenumProperty *self, const PlenumUnits *units,
                             PlenumValue value)
{
    if (value.text || isnan(value.number))
        return g_strdup(value.text ? value.text : "");
    if (self->dimension == PLENUM_DIMENSION_TIME)
        return value.number == round(value.number) ? plenum_time_format(value.number)
                                                   : g_strdup_printf("%.10g s", value.number);
    double shown = plenum_units_to_user(units, self->dimension, value.number);
    return format_number(shown, shown != value.number);
}

gboolean plenum_property_parse(const PlenumProperty *self, const PlenumUnits *units,
                               const char *text, PlenumValue *value, GError **error)
{
    g_autofree char *bare = g_strstrip(g_strdup(text));
    *value = (PlenumValue){NAN};
    if (!*bare)
        return TRUE;
    if (self->type != PLENUM_PROPERTY_NUMBER) {
        value->text = g_steal_pointer(&bare);
        return TRUE;
    }
    return self->dimension == PLENUM_DIMENSION_TIME
               ? plenum_time_parse(bare, &value->number, error)
               : plenum_units_parse(units, self->dimension, bare, &value->number, error);
}
