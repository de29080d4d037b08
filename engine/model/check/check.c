/* Checks a case: the gas, limits, locks and sizes here, and the rest in the files beside this one.
 */
#include "model/check/check-private.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* Beyond these a run would exhaust the memory or never end. */
#define MOST_SAMPLES 1e6
#define MOST_CELLS 2e6
#define MOST_STORED_VALUES 5e8
#define MOST_FIXED_STEPS 1e8
#define LONGEST_HORIZON 1e9 /* s */
#define SHORTEST_CELL 0.1   /* m */
#define MOST_ELEMENTS 200000
#define MOST_ROWS 1000000
#define MOST_SCENARIOS 1000

#define USUAL_CELL_LENGTH 2000 /* m, to estimate sizes where the simulator chooses */

static gboolean errors_since(const GPtrArray *problems, guint first)
{
    /* A full list grows no more, so its last entry speaks for what is left out. */
    for (guint i = problems->len >= PLENUM_MOST_PROBLEMS ? MIN(first, problems->len - 1) : first;
         i < problems->len; i++) {
        const PlenumProblem *problem = g_ptr_array_index(problems, i);
        if (problem->severity == PLENUM_SEVERITY_ERROR)
            return TRUE;
    }
    return FALSE;
}

static void check_gas(const PlenumGas *gas, GPtrArray *problems)
{
    PlenumSubject subject = {problems, NULL, _("Gas")};
    plenum_check_fields(&subject, &plenum_gas_fields, gas, PLENUM_ALL_KINDS);
    if (gas->isentropic_exponent > 0 && gas->isentropic_exponent <= 1)
        plenum_subject_refuse(&subject, _("isentropic_exponent must be above 1, but is %g"),
                              gas->isentropic_exponent);
    if (gas->z_model == PLENUM_Z_CONSTANT && isnan(gas->speed_of_sound))
        plenum_subject_refuse(&subject, _("the z model “constant” needs a speed_of_sound"));
    if (gas->z_model != PLENUM_Z_POLYNOMIAL)
        return;
    if (!gas->n_z_coefficients || gas->n_z_coefficients > PLENUM_MAX_Z_COEFFICIENTS) {
        plenum_subject_refuse(&subject, _("the z model “polynomial” needs 1 to %d z_coefficients"),
                              PLENUM_MAX_Z_COEFFICIENTS);
        return;
    }
    for (guint i = 0; i < gas->n_z_coefficients; i++)
        plenum_check_value(
            &subject, i ? _("each of the z_coefficients") : _("the first of the z_coefficients"),
            i ? PLENUM_RANGE_ANY : PLENUM_RANGE_POSITIVE, gas->z_coefficients[i]);
}

static void check_span(const PlenumSubject *subject, double from, double to)
{
    plenum_check_value(subject, "“from”", PLENUM_RANGE_NOT_NEGATIVE, from);
    if (!isnan(to) && plenum_check_value(subject, "“to”", PLENUM_RANGE_ANY, to) && to < from)
        plenum_subject_refuse(subject, _("it ends (%g s) before it begins (%g s)"), to, from);
}

static void check_limit(const PlenumNetwork *network, const PlenumScenario *scenario,
                        const PlenumLimit *limit, GPtrArray *problems)
{
    PlenumSubject subject = {problems,    scenario, _("limit on"), limit->element,
                             limit->line, NULL,     limit};
    gboolean is_pressure = limit->quantity == PLENUM_LIMIT_PRESSURE;
    if (plenum_network_find_node(network, limit->element) < 0) {
        if (plenum_network_find_arc(network, limit->element) < 0)
            plenum_subject_refuse(&subject, _("the network has no such element"));
        else if (is_pressure)
            plenum_subject_refuse(&subject, _("only a node can have a pressure limit"));
    }
    check_span(&subject, limit->from, limit->to);

    PlenumRange range = is_pressure ? PLENUM_RANGE_NOT_NEGATIVE : PLENUM_RANGE_ANY;
    if (isnan(limit->min) && isnan(limit->max))
        plenum_subject_refuse(&subject, _("it needs a min or a max"));
    if (!isnan(limit->min))
        plenum_check_value(&subject, "min", range, limit->min);
    if (!isnan(limit->max))
        plenum_check_value(&subject, "max", range, limit->max);
    if (limit->min > limit->max)
        plenum_subject_refuse(&subject, _("min (%g) is above max (%g)"), limit->min, limit->max);
    if (limit->from > scenario->horizon)
        plenum_subject_warn(&subject, _("it begins past the horizon"));
}

static void check_lock(const PlenumNetwork *network, const PlenumScenario *scenario,
                       const PlenumLock *lock, GPtrArray *problems)
{
    PlenumSubject subject = {problems, scenario, lock->element ? _("lock on") : _("lock"),
                             lock->element, scenario->line};
    if (lock->element && !plenum_network_accepts(network, lock->element, PLENUM_QUANTITY_Q_MAX))
        plenum_subject_refuse(&subject, _("the network has no such regulator or compressor"));
    if (lock->target >= PLENUM_N_TARGETS && lock->target != PLENUM_QUANTITY_NONE)
        plenum_subject_refuse(&subject, _("only a target can be locked"));
    check_span(&subject, lock->from, lock->to);
}

static void check_controls(const PlenumNetwork *network, const PlenumScenario *scenario,
                           GPtrArray *problems)
{
    for (guint i = 0; i < scenario->exercise.controls->len; i++) {
        const char *id = g_array_index(scenario->exercise.controls, const char *, i);
        PlenumSubject subject = {problems, scenario, _("control"), id, scenario->line};
        if (!plenum_network_accepts(network, id, PLENUM_QUANTITY_MODE) &&
            plenum_network_find_node(network, id) < 0)
            plenum_subject_refuse(&subject, _("the network has no such element to operate"));
    }
}

static void check_size(const PlenumSubject *subject, const PlenumNetwork *network,
                       const PlenumScenario *scenario)
{
    const PlenumSettings *settings = &scenario->settings;
    double cell_length = isnan(settings->cell_length) ? USUAL_CELL_LENGTH : settings->cell_length;
    double cells = 0;
    for (guint i = 0; i < network->arcs->len; i++)
        if (plenum_network_arc(network, i)->type == PLENUM_ARC_PIPE)
            cells += ceil(plenum_network_arc(network, i)->length / cell_length);
    double samples = scenario->horizon / scenario->output_step;
    double values = samples * (cells + network->nodes->len + network->arcs->len);
    double steps = scenario->horizon / settings->time_step;

    if (samples > MOST_SAMPLES)
        plenum_subject_refuse(subject, _("%g samples are more than %g; raise output_step"), samples,
                              MOST_SAMPLES);
    else if (cells > MOST_CELLS)
        plenum_subject_refuse(subject, _("%g pipe cells are more than %g; raise cell_length"),
                              cells, MOST_CELLS);
    else if (values > MOST_STORED_VALUES)
        plenum_subject_refuse(
            subject, _("%g stored values are more than %g; raise output_step or cell_length"),
            values, MOST_STORED_VALUES);
    else if (steps > MOST_FIXED_STEPS)
        plenum_subject_refuse(subject, _("%g time steps are more than %g; raise time_step"), steps,
                              MOST_FIXED_STEPS);
    else if (scenario->horizon > LONGEST_HORIZON)
        plenum_subject_refuse(subject, _("the horizon (%g s) is longer than %g s"),
                              scenario->horizon, LONGEST_HORIZON);
    else if (cell_length < SHORTEST_CELL)
        plenum_subject_refuse(subject, _("cell_length (%g m) is less than %g m"), cell_length,
                              SHORTEST_CELL);
}

/* Past these, even checking would take long. */
static gboolean check_count(guint count, guint most, const char *message, GPtrArray *problems)
{
    if (count > most)
        plenum_problems_add(problems, PLENUM_SEVERITY_ERROR, NULL, 0, message, count, most);
    return count <= most;
}

static gboolean check_element_count(const PlenumNetwork *network, GPtrArray *problems)
{
    return check_count(network->nodes->len + network->arcs->len, MOST_ELEMENTS,
                       _("The network has %u nodes and arcs, and may have %u."), problems);
}

/* Returns whether both are free of errors. */
static gboolean check_gas_and_network(const PlenumCase *self, GPtrArray *problems)
{
    guint first = problems->len;
    check_gas(&self->gas, problems);
    plenum_check_network(self->network, problems);
    return !errors_since(problems, first);
}

static void check_scenario(const PlenumNetwork *network, gboolean network_is_sound,
                           const PlenumScenario *scenario, GPtrArray *problems)
{
    guint first = problems->len;
    PlenumSubject subject = {problems, scenario, NULL, NULL, scenario->line};
    if (scenario->timeline->len > MOST_ROWS) {
        plenum_subject_refuse(&subject, _("it has %u rows, and may have %d"),
                              scenario->timeline->len, MOST_ROWS);
        return;
    }
    plenum_check_fields(&subject, &plenum_scenario_fields, scenario, PLENUM_ALL_KINDS);
    plenum_check_fields(&subject, &plenum_settings_fields, &scenario->settings, PLENUM_ALL_KINDS);
    plenum_check_rows(network, scenario, problems);
    plenum_check_initial(network, scenario, problems);
    if (network_is_sound && !errors_since(problems, first)) {
        g_autoptr(PlenumTracks) tracks = plenum_tracks_new(scenario->timeline);
        check_size(&subject, network, scenario);
        plenum_check_flow_bands(scenario, tracks, problems);
        plenum_check_levels(network, scenario, tracks, problems);
    }
    for (guint i = 0; i < scenario->limits->len; i++)
        check_limit(network, scenario, &g_array_index(scenario->limits, PlenumLimit, i), problems);
    for (guint i = 0; i < scenario->locks->len; i++)
        check_lock(network, scenario, &g_array_index(scenario->locks, PlenumLock, i), problems);
    check_controls(network, scenario, problems);
}

void plenum_check_case(const PlenumCase *self, GPtrArray *problems)
{
    if (!check_element_count(self->network, problems) ||
        !check_count(self->scenarios->len, MOST_SCENARIOS,
                     _("The case has %u scenarios, and may have %u."), problems))
        return;
    gboolean is_sound = check_gas_and_network(self, problems);
    if (!self->scenarios->len)
        plenum_problems_add(problems, PLENUM_SEVERITY_WARNING, NULL, 0,
                            _("There is no scenario to simulate."));

    g_autoptr(GHashTable) names = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < self->scenarios->len; i++) {
        const PlenumScenario *scenario = plenum_case_scenario(self, i);
        PlenumSubject subject = {problems, scenario, NULL, NULL, scenario->line};
        if (!scenario->name || !*scenario->name)
            plenum_subject_refuse(&subject, _("number %u in its list has no name"), i + 1);
        else if (!g_hash_table_add(names, scenario->name))
            plenum_subject_refuse(&subject, _("another scenario has the same name"));
        check_scenario(self->network, is_sound, scenario, problems);
    }
}

void plenum_check_scenario(const PlenumCase *self, const PlenumScenario *scenario,
                           GPtrArray *problems)
{
    if (check_element_count(self->network, problems))
        check_scenario(self->network, check_gas_and_network(self, problems), scenario, problems);
}
