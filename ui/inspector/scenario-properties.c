#include "edit/operations.h"
#include "property.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define SETTING(member) offsetof(PlenumScenario, settings.member)

static gboolean set_scenario_name(const PlenumProperty *self, PlenumDraft *draft, PlenumValue value,
                                  GError **error)
{
    guint index = 0;
    g_ptr_array_find(draft->input->scenarios, draft->scenario, &index);
    return plenum_edit_rename_scenario(draft->input, index, value.text, error);
}

static PlenumValue get_case_name(const PlenumProperty *self, PlenumViewState *state,
                                 const char *element)
{
    return (PlenumValue){NAN, g_strdup(plenum_view_state_case(state)->name)};
}

static gboolean set_case_name(const PlenumProperty *self, PlenumDraft *draft, PlenumValue value,
                              GError **error)
{
    g_free(draft->input->name);
    draft->input->name = g_strdup(value.text ? value.text : "");
    return TRUE;
}

static void add_choice(GArray *list, const char *key, const char *label, gsize offset,
                       const PlenumChoices *choices)
{
    plenum_properties_add(
        list, (PlenumProperty){key, label, choices ? PLENUM_PROPERTY_CHOICE : PLENUM_PROPERTY_FLAG,
                               .record = PLENUM_RECORD_SCENARIO, .offset = offset,
                               .required_for = PLENUM_ALL_KINDS, .choices = choices});
}

GArray *plenum_scenario_sections(void)
{
    GArray *sections = plenum_sections_new();
    GArray *general = plenum_sections_add(sections, NULL, PLENUM_SECTION_PLAIN);
    plenum_properties_add(general, (PlenumProperty){"case_name", _("Project"), PLENUM_PROPERTY_TEXT,
                                                    0, get_case_name, set_case_name});
    plenum_properties_add(general,
                          (PlenumProperty){"scenario_name", _("Scenario"), PLENUM_PROPERTY_TEXT, 0,
                                           NULL, set_scenario_name, PLENUM_RECORD_SCENARIO,
                                           offsetof(PlenumScenario, name),
                                           .required_for = PLENUM_ALL_KINDS});
    for (guint i = 0; i < plenum_scenario_fields.count; i++)
        plenum_properties_add_field(general, &plenum_scenario_fields.items[i],
                                    PLENUM_RECORD_SCENARIO);

    GArray *simulation = plenum_sections_add(sections, _("Simulation"), PLENUM_SECTION_FOLDED);
    add_choice(simulation, "scheme", _("Scheme"), SETTING(scheme), &plenum_schemes);
    add_choice(simulation, "friction", _("Friction"), SETTING(friction), &plenum_frictions);
    add_choice(simulation, "inertia", _("Inertia"), SETTING(inertia), NULL);
    add_choice(simulation, "regulator_law", _("Regulator law"), SETTING(regulator_law),
               &plenum_regulator_laws);

    GArray *optimizer = plenum_sections_add(sections, _("Optimizer"),
                                            PLENUM_SECTION_FOLDED | PLENUM_SECTION_EDITOR_ONLY);
    for (guint i = 0; i < plenum_settings_fields.count; i++) {
        const PlenumField *field = &plenum_settings_fields.items[i];
        gboolean is_for_optimizer = field->offset >= offsetof(PlenumSettings, optimizer_step);
        PlenumProperty *property = plenum_properties_add_field(
            is_for_optimizer ? optimizer : simulation, field, PLENUM_RECORD_SCENARIO);
        property->offset += offsetof(PlenumScenario, settings);
        property->blank = field->required_for ? NULL : _("Automatic");
    }
    add_choice(optimizer, "linear_storage", _("Linear storage"), SETTING(linear_storage),
               &plenum_linear_storages);
    return sections;
}
