#include "model/check.h"

#include <math.h>

/* s ─pipe─ a ─valve─ b ─rg─ town */
typedef struct {
    PlenumCase *input;
    PlenumNetwork *network;
    PlenumScenario *day;
    PlenumArc *pipe;
} Fixture;

static void set_up(Fixture *f, gconstpointer unused)
{
    f->input = plenum_case_new("line");
    f->network = f->input->network;
    const char *nodes[] = {"s", "a", "b", "town"};
    for (guint i = 0; i < G_N_ELEMENTS(nodes); i++)
        plenum_network_add_node(f->network, nodes[i]);
    plenum_network_add_arc(f->network, "valve", PLENUM_ARC_VALVE, "a", "b");
    plenum_network_add_arc(f->network, "rg", PLENUM_ARC_REGULATOR, "b", "town");
    f->pipe = plenum_network_add_arc(f->network, "pipe", PLENUM_ARC_PIPE, "s", "a");
    f->pipe->length = 10000;
    f->pipe->diameter = 0.5;
    f->pipe->roughness = 1e-5;
    f->day = plenum_case_add_scenario(f->input, "day");
    plenum_scenario_add_row(f->day, 0, "s", PLENUM_QUANTITY_PRESSURE, 60);
    plenum_scenario_add_row(f->day, 0, "town", PLENUM_QUANTITY_INFLOW, -10);
}

static void tear_down(Fixture *f, gconstpointer unused)
{
    plenum_case_free(f->input);
}

static GPtrArray *check(const Fixture *f)
{
    GPtrArray *problems = plenum_problems_new();
    plenum_check_case(f->input, problems);
    return problems;
}

static void assert_clean(const Fixture *f)
{
    g_autoptr(GPtrArray) problems = check(f);
    g_assert_cmpuint(problems->len, ==, 0);
}

static void assert_problem(const Fixture *f, PlenumSeverity severity, const char *pattern)
{
    g_autoptr(GPtrArray) problems = check(f);
    for (guint i = 0; i < problems->len; i++) {
        const PlenumProblem *problem = g_ptr_array_index(problems, i);
        if (problem->severity == severity && g_pattern_match_simple(pattern, problem->message))
            return;
    }
    g_test_fail_printf("no problem matches %s", pattern);
}

static void assert_error(const Fixture *f, const char *pattern)
{
    assert_problem(f, PLENUM_SEVERITY_ERROR, pattern);
}

static void assert_only_warns(const Fixture *f, const char *pattern)
{
    g_autoptr(GPtrArray) problems = check(f);
    g_assert_true(plenum_problems_pass(problems, NULL, NULL));
    assert_problem(f, PLENUM_SEVERITY_WARNING, pattern);
}

static void test_gas(Fixture *f, gconstpointer unused)
{
    f->input->gas.temperature = NAN;
    assert_error(f, "Gas: temperature is missing.");
    f->input->gas.z_model = PLENUM_Z_CONSTANT;
    assert_error(f, "*needs a speed_of_sound.");
    f->input->gas.z_model = PLENUM_Z_POLYNOMIAL;
    assert_error(f, "*needs 1 to 8 z_coefficients.");
    f->input->gas.n_z_coefficients = 1;
    assert_error(f, "*first of the z_coefficients must be above zero*");
}

static void test_network(Fixture *f, gconstpointer unused)
{
    assert_clean(f);
    f->pipe->roughness = 12;
    assert_error(f, "Pipe pipe: the roughness*");
    f->pipe->roughness = NAN;
    f->pipe->diameter = 0;
    f->pipe->length = INFINITY;
    assert_error(f, "Pipe pipe: it needs a roughness*");
    assert_error(f, "Pipe pipe: diameter must be above zero, but is 0.");
    assert_error(f, "Pipe pipe: length must be a finite*");

    plenum_network_add_node(f->network, "");
    plenum_network_add_node(f->network, "rg");
    plenum_network_add_arc(f->network, "loop", PLENUM_ARC_RESISTOR, "a", "a")->drag_factor = 1;
    plenum_network_add_arc(f->network, "lost", PLENUM_ARC_VALVE, NULL, "pipe");
    plenum_network_arc(f->network, 1)->target_ranges[PLENUM_QUANTITY_Q_MAX] =
        (PlenumInterval){5, 4};
    assert_error(f, "Node: number 5 * no id.");
    assert_error(f, "Node rg: another * same id.");
    assert_error(f, "Resistor loop: * to itself.");
    assert_error(f, "Resistor loop: it needs a drag_factor and a diameter*");
    assert_error(f, "Valve lost: “from” names no node.");
    assert_error(f, "Valve lost: “to” names “pipe”*");
    assert_error(f, "Regulator rg: the range of q_max*");
}

static void test_rows(Fixture *f, gconstpointer unused)
{
    const struct {
        PlenumRow row;
        const char *pattern;
    } faults[] = {
        {{0, "ghost", PLENUM_QUANTITY_INFLOW}, "*ghost at 00:00: *no such element."},
        {{60, "pipe", PLENUM_QUANTITY_Q_MAX}, "*pipe at 00:01: q_max cannot be set*"},
        {{0, "rg", PLENUM_QUANTITY_NONE}, "*has no quantity."},
        {{0, "valve", PLENUM_QUANTITY_MODE, PLENUM_MODE_BYPASS}, "*no mode “bypass”."},
        {{0, "rg", PLENUM_QUANTITY_Q_MAX, .value = -1}, "*q_max must not be negative*"},
        {{0, "a", PLENUM_QUANTITY_PRESSURE}, "*pressure must be above zero*"},
        {{-1, "a", PLENUM_QUANTITY_INFLOW}, "*time must not be negative*"},
        {{-0.0, "town", PLENUM_QUANTITY_INFLOW}, "*town at 00:00: inflow has two values*"},
        {{0, "s", PLENUM_QUANTITY_INFLOW}, "*not both at once."},
    };
    for (guint i = 0; i < G_N_ELEMENTS(faults); i++) {
        PlenumRow row = faults[i].row;
        row.element = g_intern_string(row.element);
        row.line = 7;
        g_array_append_val(f->day->timeline, row);
        assert_error(f, faults[i].pattern);
        g_autoptr(GPtrArray) problems = check(f);
        g_assert_cmpuint(problems->len, ==, 1);
        const PlenumProblem *problem = g_ptr_array_index(problems, 0);
        g_assert_cmpint(problem->row, ==, 2);
        g_assert_cmpuint(problem->line, ==, 7);
        g_array_set_size(f->day->timeline, 2);
    }
}

static void test_doubtful_rows(Fixture *f, gconstpointer unused)
{
    plenum_scenario_add_row(f->day, 60, "s", PLENUM_QUANTITY_PRESSURE, NAN);
    plenum_scenario_add_row(f->day, 60, "s", PLENUM_QUANTITY_INFLOW, 10);
    plenum_scenario_add_row(f->day, 0, "rg", PLENUM_QUANTITY_Q_MAX, 5);
    assert_clean(f);
    plenum_scenario_add_row(f->day, 1e6, "rg", PLENUM_QUANTITY_Q_MAX, 9);
    plenum_scenario_add_row(f->day, 3600, "rg", PLENUM_QUANTITY_Q_MIN, 6);
    assert_only_warns(f, "*past the horizon*");
    assert_only_warns(f, "*rg at 01:00: q_min (6 kg/s) is above q_max*");
}

static void test_limits_and_locks(Fixture *f, gconstpointer unused)
{
    PlenumLimit limits[] = {{"pipe", PLENUM_LIMIT_PRESSURE, 0, NAN, 50, 40},
                            {"town", PLENUM_LIMIT_FLOW, 60, 0, NAN, NAN}};
    PlenumLock lock = {"valve", PLENUM_QUANTITY_MODE, -1, NAN};
    g_array_append_vals(f->day->limits, limits, G_N_ELEMENTS(limits));
    g_array_append_val(f->day->locks, lock);
    assert_error(f, "*limit on pipe: only a node*");
    assert_error(f, "*limit on pipe: min (50) is above max (40).");
    assert_error(f, "*limit on town: it ends*");
    assert_error(f, "*limit on town: it needs a min or a max.");
    assert_error(f, "*lock on valve: *no such regulator*");
    assert_error(f, "*lock on valve: only a target*");
    assert_error(f, "*lock on valve: “from” must not be negative*");
}

static void test_start_state(Fixture *f, gconstpointer unused)
{
    g_array_set_size(f->day->timeline, 0);
    for (guint i = 0; i < f->network->nodes->len; i++) {
        PlenumStartValue start = {plenum_network_node(f->network, i)->id, 50};
        g_array_append_val(f->day->initial.state_pressures, start);
    }
    assert_clean(f);
    g_array_set_size(f->day->initial.state_pressures, 3);
    assert_error(f, "*town: the start state has no pressure*");
}

static void test_levels(Fixture *f, gconstpointer unused)
{
    plenum_scenario_add_mode(f->day, 0, "valve", PLENUM_MODE_CLOSED);
    assert_error(f, "*pressure of b, town at the start*");

    PlenumStartMode open = {g_intern_string("valve"), PLENUM_MODE_OPEN};
    g_array_append_val(f->day->initial.modes, open);
    assert_clean(f);
    g_array_set_size(f->day->initial.modes, 0);

    PlenumStartValue level = {g_intern_string("b"), 40};
    g_array_append_val(f->day->initial.pressures, level);
    assert_clean(f);
    g_array_set_size(f->day->initial.pressures, 0);

    g_array_remove_index(f->day->timeline, 1);
    assert_only_warns(f, "*pressure of b, town at the start*");
    g_array_set_size(f->day->timeline, 0);
    assert_error(f, "*pressure of s, a, b, town at the start*");
}

static void test_scenarios(Fixture *f, gconstpointer unused)
{
    f->day->output_step = 0.01;
    assert_error(f, "*samples are more than*");
    f->day->output_step = 1;
    f->day->settings.cell_length = 0.001;
    assert_error(f, "*cells are more than*");
    f->day->settings.cell_length = 0.1;
    assert_error(f, "*stored values are more than*");
    plenum_case_add_scenario(f->input, "day");
    assert_error(f, "*has the same name.");
}

static void test_sizes(Fixture *f, gconstpointer unused)
{
    f->day->settings.cell_length = 0.05;
    assert_error(f, "*cell_length (0.05 m) is less than*");
    f->day->settings.cell_length = NAN;
    f->day->horizon = 1e12;
    f->day->output_step = 1e7;
    assert_error(f, "*horizon (1e+12 s) is longer than*");

    g_autofree char *id = g_strnfill(201, 'n');
    plenum_network_add_node(f->network, id);
    assert_error(f, "*longer than 200 bytes*");
    for (guint i = 0; i < 2 * PLENUM_MOST_PROBLEMS; i++)
        plenum_scenario_add_row(f->day, i, "nowhere", PLENUM_QUANTITY_INFLOW, 1);
    g_autoptr(GPtrArray) problems = check(f);
    g_assert_cmpuint(problems->len, ==, PLENUM_MOST_PROBLEMS + 1);
    assert_error(f, "There are more problems*");

    g_array_set_size(f->day->timeline, 1000001);
    assert_error(f, "*has 1000001 rows*");
    for (guint i = 0; i < 1000; i++)
        plenum_case_add_scenario(f->input, "night");
    assert_error(f, "*has 1001 scenarios*");
    g_array_set_size(f->network->nodes, 200000);
    assert_error(f, "*has 200003 nodes and arcs*");
}

static void test_unknown_numbers(Fixture *f, gconstpointer unused)
{
    plenum_scenario_add_row(f->day, 0, "s", PLENUM_N_QUANTITIES, 1);
    assert_error(f, "*has no quantity*");
    f->pipe->type = plenum_arc_types.count;
    assert_error(f, "pipe: its type is not known.");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
#define ADD(name, test) g_test_add("/check/" name, Fixture, NULL, set_up, test, tear_down)
    ADD("gas", test_gas);
    ADD("network", test_network);
    ADD("rows", test_rows);
    ADD("doubtful-rows", test_doubtful_rows);
    ADD("limits-and-locks", test_limits_and_locks);
    ADD("start-state", test_start_state);
    ADD("levels", test_levels);
    ADD("scenarios", test_scenarios);
    ADD("unknown-numbers", test_unknown_numbers);
    ADD("sizes", test_sizes);
    return g_test_run();
}
