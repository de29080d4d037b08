/* The properties of nodes and arcs, and what the scenario says of them at its start. */
#include "edit/operations.h"
#include "property.h"

#include <glib/gi18n-lib.h>
#include <math.h>

static PlenumValue get_name(const PlenumProperty *self, PlenumViewState *state, const char *element)
{
    return (PlenumValue){NAN, g_strdup(element)};
}

static gboolean set_name(const PlenumProperty *self, PlenumDraft *draft, PlenumValue value,
                         GError **error)
{
    if (!plenum_edit_rename(draft->input, draft->element, value.text, error))
        return FALSE;
    draft->element = g_intern_string(value.text);
    return TRUE;
}

static gboolean set_type(const PlenumProperty *self, PlenumDraft *draft, PlenumValue value,
                         GError **error)
{
    return plenum_edit_set_arc_type(draft->input, draft->element, (PlenumArcType)value.number,
                                    error);
}

static gboolean set_end(const PlenumProperty *self, PlenumDraft *draft, PlenumValue value,
                        GError **error)
{
    PlenumNetwork *network = draft->input->network;
    PlenumArc *arc = plenum_network_arc(network, plenum_network_find_arc(network, draft->element));
    if (plenum_network_find_node(network, value.text) < 0)
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("There is no node “%s”."), value.text);
    G_STRUCT_MEMBER(const char *, arc, self->offset) = g_intern_string(value.text);
    return arc->from != arc->to ||
           plenum_fail(error, PLENUM_ERROR_INPUT, _("An arc cannot lead from a node to itself."));
}

static PlenumValue get_first_row(const PlenumProperty *self, PlenumViewState *state,
                                 const char *element)
{
    PlenumTrack track =
        plenum_tracks_find(plenum_view_state_tracks(state), element, self->quantity);
    const PlenumRow *row = plenum_track_row(track, 0, PLENUM_SIDE_AFTER);
    return (PlenumValue){!row ? NAN : self->choices ? (double)row->mode : row->value};
}

static gboolean set_first_row(const PlenumProperty *self, PlenumDraft *draft, PlenumValue value,
                              GError **error)
{
    GArray *timeline = draft->scenario->timeline;
    PlenumRow *row = NULL;
    for (guint i = timeline->len; i-- > 0;) {
        PlenumRow *old = &g_array_index(timeline, PlenumRow, i);
        if (old->element != draft->element || old->quantity != self->quantity || old->time != 0)
            continue;
        if (isnan(value.number))
            g_array_remove_index(timeline, i);
        else
            row = old;
    }
    if (isnan(value.number))
        return TRUE;
    if (!row)
        row = plenum_scenario_add_row(draft->scenario, 0, draft->element, self->quantity, 0);
    if (self->choices)
        row->mode = (PlenumMode)value.number;
    else
        row->value = value.number;
    return TRUE;
}

/* The offset leads to one of the scenario's arrays, whose records all begin with an element's id.
 */
static GArray *list_of(const PlenumProperty *self, const PlenumScenario *scenario)
{
    return G_STRUCT_MEMBER(GArray *, scenario, self->offset);
}

static int find_entry(GArray *list, const char *element)
{
    gsize size = g_array_get_element_size(list);
    for (guint i = 0; i < list->len; i++)
        if (G_STRUCT_MEMBER(const char *, list->data, i *size) == element)
            return (int)i;
    return -1;
}

static PlenumValue get_entry(const PlenumProperty *self, PlenumViewState *state,
                             const char *element)
{
    GArray *list = list_of(self, plenum_view_state_scenario(state));
    int index = find_entry(list, element);
    if (index < 0)
        return (PlenumValue){NAN};
    return (PlenumValue){self->choices ? (double)g_array_index(list, PlenumStartMode, index).mode
                                       : g_array_index(list, PlenumStartValue, index).value};
}

static gboolean set_entry(const PlenumProperty *self, PlenumDraft *draft, PlenumValue value,
                          GError **error)
{
    GArray *list = list_of(self, draft->scenario);
    int found = find_entry(list, draft->element);
    guint index = found < 0 ? list->len : (guint)found;
    if (found >= 0)
        g_array_remove_index(list, index);
    if (isnan(value.number))
        return TRUE;
    if (self->choices)
        g_array_insert_vals(list, index,
                            &(PlenumStartMode){draft->element, (PlenumMode)value.number}, 1);
    else
        g_array_insert_vals(list, index, &(PlenumStartValue){draft->element, value.number}, 1);
    return TRUE;
}

static gboolean starts_from_state(PlenumViewState *state)
{
    return plenum_view_state_scenario(state)->initial.state_pressures->len > 0;
}

static gboolean starts_steady(PlenumViewState *state)
{
    return !starts_from_state(state);
}

static void add_own_properties(GArray *list)
{
    const guint all = PLENUM_ALL_KINDS;
    plenum_properties_add(list,
                          (PlenumProperty){"id", _("Name"), PLENUM_PROPERTY_TEXT, all, get_name,
                                           set_name, .required_for = all, .is_individual = TRUE});
    plenum_properties_add(
        list, (PlenumProperty){"type", _("Type"), PLENUM_PROPERTY_CHOICE, PLENUM_KINDS_ARC, NULL,
                               set_type, .offset = offsetof(PlenumArc, type), .required_for = all,
                               .choices = &plenum_arc_types});
    PlenumProperty end = {"from",
                          C_("arc end", "From"),
                          PLENUM_PROPERTY_TEXT,
                          PLENUM_KINDS_ARC,
                          NULL,
                          set_end,
                          .offset = offsetof(PlenumArc, from),
                          .required_for = all,
                          .is_individual = TRUE};
    plenum_properties_add(list, end);
    end.key = "to";
    end.label = C_("arc end", "To");
    end.offset = offsetof(PlenumArc, to);
    plenum_properties_add(list, end);
    for (guint i = 0; i < plenum_arc_fields.count; i++)
        plenum_properties_add_field(list, &plenum_arc_fields.items[i], PLENUM_RECORD_ELEMENT)
            ->kinds = plenum_arc_fields.items[i].applies_to;
}

/* Those that every node has come in two sections: its place, and the rest. */
static void add_node_fields(GArray *list, gboolean of_place)
{
    for (const PlenumField *field = plenum_node_fields.items;
         field < plenum_node_fields.items + plenum_node_fields.count; field++) {
        if (of_place !=
            (field->offset == offsetof(PlenumNode, x) || field->offset == offsetof(PlenumNode, y)))
            continue;
        PlenumProperty *property = plenum_properties_add_field(list, field, PLENUM_RECORD_ELEMENT);
        property->kinds = PLENUM_KINDS_NODE;
        property->required_for |= of_place ? PLENUM_KINDS_NODE : 0;
    }
}

static void add_modes(GArray *list, PlenumProperty mode, const char *valve_label)
{
    mode.type = PLENUM_PROPERTY_CHOICE;
    mode.choices = &plenum_modes;
    mode.kinds = PLENUM_KINDS_STATION;
    plenum_properties_add(list, mode);
    mode.kinds = PLENUM_KINDS_VALVE;
    mode.left_out = ~plenum_arc_kind(PLENUM_ARC_VALVE)->modes;
    mode.label = valve_label;
    plenum_properties_add(list, mode);
}

static const char *capitalize(const char *text)
{
    g_autofree char *first = g_utf8_strup(text, g_utf8_next_char(text) - text);
    g_autofree char *whole = g_strconcat(first, g_utf8_next_char(text), NULL);
    return g_intern_string(whole);
}

static PlenumProperty describe_quantity(PlenumQuantity quantity, guint kinds)
{
    return (PlenumProperty){plenum_choice_key(&plenum_quantities, quantity),
                            capitalize(plenum_choice_label(&plenum_quantities, quantity)),
                            .kinds = kinds,
                            .get = get_first_row,
                            .set = set_first_row,
                            .quantity = quantity,
                            .dimension = plenum_quantity_dimension(quantity),
                            .range = plenum_quantity_range(quantity)};
}

static void add_first_rows(GArray *list)
{
    plenum_properties_add(list, describe_quantity(PLENUM_QUANTITY_PRESSURE, PLENUM_KINDS_NODE))
        ->label = _("Held pressure");
    plenum_properties_add(list, describe_quantity(PLENUM_QUANTITY_INFLOW, PLENUM_KINDS_NODE))
        ->label = _("Inflow (− takes out)");
    PlenumProperty mode = describe_quantity(PLENUM_QUANTITY_MODE, 0);
    mode.blank = _("Default");
    add_modes(list, mode, _("Valve position"));
    for (guint target = 0; target < PLENUM_N_TARGETS; target++)
        plenum_properties_add(list, describe_quantity(target, PLENUM_KINDS_STATION));
}

static PlenumProperty describe_entry(const char *key, const char *label, gsize offset,
                                     gboolean (*is_relevant)(PlenumViewState *))
{
    return (PlenumProperty){key,
                            label,
                            .get = get_entry,
                            .set = set_entry,
                            .offset = offset,
                            .is_relevant = is_relevant};
}

static void add_start_number(GArray *list, PlenumProperty number, guint kinds)
{
    number.kinds = kinds;
    number.dimension =
        kinds == PLENUM_KINDS_NODE ? PLENUM_DIMENSION_PRESSURE : PLENUM_DIMENSION_FLOW;
    number.range = kinds == PLENUM_KINDS_NODE ? PLENUM_RANGE_POSITIVE : PLENUM_RANGE_ANY;
    plenum_properties_add(list, number);
}

static void add_start_values(GArray *list)
{
    add_start_number(list,
                     describe_entry("initial_pressure", _("Initial pressure"),
                                    offsetof(PlenumScenario, initial.pressures), starts_steady),
                     PLENUM_KINDS_NODE);
    PlenumProperty pressure =
        describe_entry("state_pressure", _("Initial pressure"),
                       offsetof(PlenumScenario, initial.state_pressures), starts_from_state);
    pressure.required_for = PLENUM_KINDS_NODE;
    add_start_number(list, pressure, PLENUM_KINDS_NODE);
    add_start_number(list,
                     describe_entry("state_flow", _("Initial flow"),
                                    offsetof(PlenumScenario, initial.state_flows),
                                    starts_from_state),
                     PLENUM_KINDS_ARC);
    PlenumProperty mode = describe_entry("initial_mode", _("Initial mode"),
                                         offsetof(PlenumScenario, initial.modes), starts_steady);
    mode.blank = _("As at time 0");
    add_modes(list, mode, _("Initial valve position"));
}

static void add_optimizer_properties(GArray *list)
{
    plenum_properties_add(list, (PlenumProperty){"no_remote_access", _("No remote access"),
                                                 PLENUM_PROPERTY_FLAG, PLENUM_KINDS_STATION,
                                                 .offset = offsetof(PlenumArc, no_remote_access)});
    for (guint i = 0; i < 2 * PLENUM_N_TARGETS; i++) {
        gboolean is_high = i % 2;
        const char *target = plenum_choice_key(&plenum_quantities, i / 2);
        g_autofree char *key = g_strconcat(target, is_high ? ".high" : ".low", NULL);
        g_autofree char *label =
            g_strdup_printf(is_high ? _("Highest %s") : _("Range of %s"), target);
        plenum_properties_add(
            list,
            (PlenumProperty){
                g_intern_string(key), g_intern_string(label), .kinds = PLENUM_KINDS_STATION,
                .offset = offsetof(PlenumArc, target_ranges) + i / 2 * sizeof(PlenumInterval) +
                          (is_high ? offsetof(PlenumInterval, high) : 0),
                .dimension = plenum_quantity_dimension(i / 2), .range = PLENUM_RANGE_NOT_NEGATIVE,
                .blank = is_high ? _("to") : _("from"), .ends_pair = is_high});
    }
}

GArray *plenum_element_sections(void)
{
    GArray *sections = plenum_sections_new();
    GArray *own = plenum_sections_add(sections, _("Properties"), PLENUM_SECTION_PLAIN);
    add_own_properties(own);
    add_node_fields(own, FALSE);
    add_first_rows(
        plenum_sections_add(sections, _("Timeline at 00:00"), PLENUM_SECTION_EDITOR_ONLY));
    add_start_values(plenum_sections_add(sections, _("Initial State"), PLENUM_SECTION_EDITOR_ONLY));
    add_optimizer_properties(plenum_sections_add(
        sections, _("Optimizer"), PLENUM_SECTION_FOLDED | PLENUM_SECTION_EDITOR_ONLY));
    add_node_fields(plenum_sections_add(sections, _("Place"),
                                        PLENUM_SECTION_FOLDED | PLENUM_SECTION_EDITOR_ONLY),
                    TRUE);
    return sections;
}
