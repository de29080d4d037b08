/* The fields, defaults and copies of a scenario. */
#include "model/scenario-private.h"

#include <glib/gi18n-lib.h>
#include <math.h>

PLENUM_DEFINE_CHOICES(plenum_schemes, {"staggered", N_("Staggered")},
                      {"left_right", N_("Left-right")}, {"trapezoidal", N_("Trapezoidal")});
PLENUM_DEFINE_CHOICES(plenum_regulator_laws, {"rate", N_("Rate")}, {"coupled", N_("Coupled")},
                      {"instant", N_("Instant")});
PLENUM_DEFINE_CHOICES(plenum_frictions, {"nikuradse", N_("Nikuradse")},
                      {"colebrook", N_("Colebrook-White")}, {"hofer", N_("Hofer")},
                      {"nikuradse_laminar", N_("Nikuradse with laminar term")});
PLENUM_DEFINE_CHOICES(plenum_linear_storages, {"exact", N_("Exact")},
                      {"constant_z", N_("Constant z")});
PLENUM_DEFINE_CHOICES(plenum_limit_quantities, {"pressure", N_("pressure")}, {"flow", N_("flow")});

#define ALL PLENUM_ALL_KINDS
PLENUM_DEFINE_FIELDS(
    plenum_settings_fields,
    PLENUM_FIELD(PlenumSettings, alpha, N_("Regulator speed α"), NONE, POSITIVE, 1000, ALL, ALL),
    PLENUM_FIELD(PlenumSettings, cell_length, N_("Cell length"), LENGTH, POSITIVE, NAN, ALL, 0),
    PLENUM_FIELD(PlenumSettings, time_step, N_("Fixed time step"), TIME, POSITIVE, NAN, ALL, 0),
    PLENUM_FIELD(PlenumSettings, tolerance, N_("Solver tolerance"), PRESSURE_DIFFERENCE, POSITIVE,
                 NAN, ALL, 0),
    PLENUM_FIELD(PlenumSettings, optimizer_step, N_("Optimizer step"), TIME, POSITIVE, 900, ALL,
                 ALL),
    PLENUM_FIELD(PlenumSettings, epsilon, N_("Target tolerance ε"), NONE, NOT_NEGATIVE, 0, ALL,
                 ALL),
    PLENUM_FIELD(PlenumSettings, change_spacing, N_("Least time between changes"), TIME,
                 NOT_NEGATIVE, 0, ALL, ALL));
PLENUM_DEFINE_FIELDS(plenum_scenario_fields,
                     PLENUM_FIELD(PlenumScenario, horizon, N_("Horizon"), TIME, POSITIVE, 86400,
                                  ALL, ALL),
                     PLENUM_FIELD(PlenumScenario, output_step, N_("Output step"), TIME, POSITIVE,
                                  180, ALL, ALL));

PlenumDimension plenum_limit_dimension(PlenumLimitQuantity quantity)
{
    return quantity == PLENUM_LIMIT_PRESSURE ? PLENUM_DIMENSION_PRESSURE : PLENUM_DIMENSION_FLOW;
}

PlenumScenario *plenum_scenario_new(const char *name)
{
    PlenumScenario *scenario = g_new0(PlenumScenario, 1);
    scenario->name = g_strdup(name);
    plenum_fields_reset(&plenum_scenario_fields, scenario);
    plenum_fields_reset(&plenum_settings_fields, &scenario->settings);
    scenario->timeline = g_array_new(FALSE, TRUE, sizeof(PlenumRow));
    scenario->limits = g_array_new(FALSE, TRUE, sizeof(PlenumLimit));
    scenario->locks = g_array_new(FALSE, TRUE, sizeof(PlenumLock));
    scenario->initial.pressures = g_array_new(FALSE, TRUE, sizeof(PlenumStartValue));
    scenario->initial.modes = g_array_new(FALSE, TRUE, sizeof(PlenumStartMode));
    scenario->initial.state_pressures = g_array_new(FALSE, TRUE, sizeof(PlenumStartValue));
    scenario->initial.state_flows = g_array_new(FALSE, TRUE, sizeof(PlenumStartValue));
    scenario->exercise.controls = g_array_new(FALSE, TRUE, sizeof(const char *));
    return scenario;
}

PlenumScenario *plenum_scenario_copy(const PlenumScenario *scenario)
{
    PlenumScenario *copy = g_memdup2(scenario, sizeof *scenario);
    copy->name = g_strdup(scenario->name);
    copy->exercise.briefing = g_strdup(scenario->exercise.briefing);
    GArray **arrays[] = PLENUM_SCENARIO_ARRAYS(copy);
    for (guint i = 0; i < G_N_ELEMENTS(arrays); i++)
        *arrays[i] = g_array_copy(*arrays[i]);
    return copy;
}

void plenum_scenario_free(PlenumScenario *scenario)
{
    if (!scenario)
        return;
    GArray **arrays[] = PLENUM_SCENARIO_ARRAYS(scenario);
    for (guint i = 0; i < G_N_ELEMENTS(arrays); i++)
        g_array_unref(*arrays[i]);
    g_free(scenario->name);
    g_free(scenario->exercise.briefing);
    g_free(scenario);
}

PlenumRow *plenum_scenario_add_row(PlenumScenario *scenario, double time, const char *element,
                                   PlenumQuantity quantity, double value)
{
    PlenumRow row = {
        .time = time, .element = g_intern_string(element), .quantity = quantity, .value = value};
    g_array_append_val(scenario->timeline, row);
    return &g_array_index(scenario->timeline, PlenumRow, scenario->timeline->len - 1);
}

PlenumRow *plenum_scenario_add_mode(PlenumScenario *scenario, double time, const char *element,
                                    PlenumMode mode)
{
    PlenumRow *row = plenum_scenario_add_row(scenario, time, element, PLENUM_QUANTITY_MODE, 0);
    row->mode = mode;
    return row;
}

void plenum_scenario_put_row(PlenumScenario *scenario, const PlenumRow *row)
{
    PlenumRow added = *row;
    added.element = g_intern_string(row->element);
    for (guint i = 0; i < scenario->timeline->len; i++) {
        PlenumRow *old = &g_array_index(scenario->timeline, PlenumRow, i);
        if (old->element == added.element && old->quantity == added.quantity &&
            old->time == added.time) {
            *old = added;
            return;
        }
    }
    g_array_append_val(scenario->timeline, added);
}
