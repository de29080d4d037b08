#include "model/gas-presets.h"
#include "property.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define COLDEST 250 /* K, for a preset */
#define WARMEST 350

/* A case keeps a gas's numbers alone, so its preset is told from those. */
typedef struct {
    int preset;      /* or -1 */
    double hydrogen; /* mole fraction */
} Blend;

static PlenumGas make_blend(Blend blend, double temperature)
{
    PlenumGas gas =
        plenum_gas_preset(blend.preset, blend.hydrogen, CLAMP(temperature, COLDEST, WARMEST));
    gas.temperature = temperature;
    return gas;
}

static gboolean is_close(double a, double b)
{
    return fabs(a - b) <= 1e-6 * fabs(b);
}

static Blend recognize(const PlenumGas *gas)
{
    double lightest = make_blend((Blend){PLENUM_GAS_HYDROGEN}, COLDEST).molar_mass;
    for (int preset = (int)plenum_gas_presets.count - 1; preset >= 0; preset--) {
        double pure = make_blend((Blend){preset}, COLDEST).molar_mass;
        double share =
            preset == PLENUM_GAS_HYDROGEN ? 0 : (pure - gas->molar_mass) / (pure - lightest);
        Blend blend = {preset, round(CLAMP(share, 0, 1) * 1e8) / 1e8};
        PlenumGas made = make_blend(blend, COLDEST);
        if (is_close(gas->molar_mass, made.molar_mass) &&
            is_close(gas->critical_pressure, made.critical_pressure) &&
            is_close(gas->critical_temperature, made.critical_temperature))
            return blend;
    }
    return (Blend){-1};
}

static const PlenumGas *gas_of(PlenumViewState *state)
{
    return &plenum_view_state_case(state)->gas;
}

static gboolean use_blend(PlenumGas *gas, Blend blend, double temperature, GError **error)
{
    *gas = make_blend(blend, temperature);
    return gas->z_model != PLENUM_Z_POLYNOMIAL ||
           (temperature >= COLDEST && temperature <= WARMEST) ||
           plenum_fail(error, PLENUM_ERROR_INPUT,
                       _("A preset with hydrogen holds from %d to %d K."), COLDEST, WARMEST);
}

static PlenumValue get_preset(const PlenumProperty *self, PlenumViewState *state,
                              const char *element)
{
    int preset = recognize(gas_of(state)).preset;
    return (PlenumValue){preset < 0 ? NAN : (double)preset};
}

static gboolean set_preset(const PlenumProperty *self, PlenumDraft *draft, PlenumValue value,
                           GError **error)
{
    PlenumGas *gas = &draft->input->gas;
    return use_blend(gas, (Blend){(int)value.number, recognize(gas).hydrogen}, gas->temperature,
                     error);
}

static gboolean can_blend(PlenumViewState *state)
{
    int preset = recognize(gas_of(state)).preset;
    return preset >= 0 && preset != PLENUM_GAS_HYDROGEN;
}

static PlenumValue get_hydrogen(const PlenumProperty *self, PlenumViewState *state,
                                const char *element)
{
    return (PlenumValue){100 * recognize(gas_of(state)).hydrogen};
}

static gboolean set_hydrogen(const PlenumProperty *self, PlenumDraft *draft, PlenumValue value,
                             GError **error)
{
    PlenumGas *gas = &draft->input->gas;
    if (value.number >= 100)
        return plenum_fail(
            error, PLENUM_ERROR_INPUT,
            _("The share must be below 100 %%. Pure hydrogen has a preset of its own."));
    return use_blend(gas, (Blend){recognize(gas).preset, value.number / 100}, gas->temperature,
                     error);
}

/* A preset's polynomial holds for one temperature, so it is made anew. */
static gboolean set_temperature(const PlenumProperty *self, PlenumDraft *draft, PlenumValue value,
                                GError **error)
{
    PlenumGas *gas = &draft->input->gas;
    Blend blend = recognize(gas);
    PlenumGas made = blend.preset < 0 ? *gas : make_blend(blend, gas->temperature);
    gboolean is_presets = blend.preset >= 0 && gas->z_model == PLENUM_Z_POLYNOMIAL &&
                          made.z_model == PLENUM_Z_POLYNOMIAL &&
                          is_close(gas->z_coefficients[1], made.z_coefficients[1]);
    gas->temperature = value.number;
    if (!is_presets)
        return TRUE;
    gboolean holds = use_blend(&made, blend, value.number, error);
    memcpy(gas->z_coefficients, made.z_coefficients, sizeof made.z_coefficients);
    return holds;
}

static gboolean has_polynomial(PlenumViewState *state)
{
    return gas_of(state)->z_model == PLENUM_Z_POLYNOMIAL;
}

static gboolean has_constant_z(PlenumViewState *state)
{
    return gas_of(state)->z_model == PLENUM_Z_CONSTANT;
}

static PlenumValue get_coefficients(const PlenumProperty *self, PlenumViewState *state,
                                    const char *element)
{
    const PlenumGas *gas = gas_of(state);
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < MIN(gas->n_z_coefficients, PLENUM_MAX_Z_COEFFICIENTS); i++)
        g_string_append_printf(text, "%s%.10g", i ? "; " : "", gas->z_coefficients[i]);
    return (PlenumValue){NAN, g_string_free(text, FALSE)};
}

static gboolean set_coefficients(const PlenumProperty *self, PlenumDraft *draft, PlenumValue value,
                                 GError **error)
{
    PlenumGas *gas = &draft->input->gas;
    g_auto(GStrv) words = g_strsplit_set(value.text, "; ", -1);
    gas->n_z_coefficients = 0;
    memset(gas->z_coefficients, 0, sizeof gas->z_coefficients);
    for (char **word = words; *word; word++) {
        if (!**word)
            continue;
        if (gas->n_z_coefficients == PLENUM_MAX_Z_COEFFICIENTS)
            return plenum_fail(error, PLENUM_ERROR_INPUT,
                               _("There can be at most %d coefficients."),
                               PLENUM_MAX_Z_COEFFICIENTS);
        if (!plenum_units_parse(NULL, PLENUM_DIMENSION_NONE, *word,
                                &gas->z_coefficients[gas->n_z_coefficients++], error))
            return FALSE;
    }
    return TRUE;
}

GArray *plenum_gas_sections(void)
{
    const guint all = PLENUM_ALL_KINDS;
    GArray *sections = plenum_sections_new();
    GArray *blend = plenum_sections_add(sections, NULL, PLENUM_SECTION_PLAIN);
    GArray *law = plenum_sections_add(sections, _("Compressibility"), PLENUM_SECTION_PLAIN);
    GArray *constants = plenum_sections_add(sections, _("Constants"), PLENUM_SECTION_PLAIN);

    plenum_properties_add(blend,
                          (PlenumProperty){"preset", _("Preset"), PLENUM_PROPERTY_CHOICE, 0,
                                           get_preset, set_preset, .required_for = all,
                                           .blank = _("Custom"), .choices = &plenum_gas_presets});
    plenum_properties_add(blend, (PlenumProperty){"hydrogen", _("Hydrogen (mole %)"),
                                                  PLENUM_PROPERTY_NUMBER, 0, get_hydrogen,
                                                  set_hydrogen, .range = PLENUM_RANGE_NOT_NEGATIVE,
                                                  .required_for = all, .is_relevant = can_blend});
    plenum_properties_add(law, (PlenumProperty){"z_model", _("Model of z"), PLENUM_PROPERTY_CHOICE,
                                                .record = PLENUM_RECORD_GAS,
                                                .offset = offsetof(PlenumGas, z_model),
                                                .required_for = all, .choices = &plenum_z_models});
    plenum_properties_add(
        law, (PlenumProperty){"z_coefficients", _("z = c₀ + c₁p + … (bar)"), PLENUM_PROPERTY_TEXT,
                              0, get_coefficients, set_coefficients, .required_for = all,
                              .blank = "c₀; c₁; …", .is_relevant = has_polynomial});
    for (const PlenumField *field = plenum_gas_fields.items;
         field < plenum_gas_fields.items + plenum_gas_fields.count; field++) {
        if (field->offset == offsetof(PlenumGas, temperature))
            plenum_properties_add_field(blend, field, PLENUM_RECORD_GAS)->set = set_temperature;
        else if (field->offset == offsetof(PlenumGas, speed_of_sound))
            plenum_properties_add_field(law, field, PLENUM_RECORD_GAS)->is_relevant =
                has_constant_z;
        else
            plenum_properties_add_field(constants, field, PLENUM_RECORD_GAS)->blank =
                field->required_for ? NULL : _("Ideal gas");
    }
    return sections;
}
