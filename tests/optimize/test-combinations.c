/* For each row of the report's table, the MILP and the simulator's law come to the same state. */
#include "instances.h"
#include "optimize/linear/combinations-private.h"
#include "optimize/proof/milp-private.h"
#include "support/build.h"

#include <math.h>

#define N_COLUMNS 5

/* The columns are p_in_min, p_out_max, p_in_max, p_out_min and q_max. A target is equal to its
 * measure, below it, above it, or of no account. */
typedef struct {
    const char *name; /* of the binary in the MILP */
    const char *targets;
    Position position;
} Row;

static const Row table[] = {
    {"y.q_max.q_min", "<>><=", POSITION_ACTIVE},
    {"y.p_in_min.p_in_max", "=><**", POSITION_ACTIVE},
    {"y.p_in_min.p_out_min", "=>*>*", POSITION_ACTIVE},
    {"y.p_in_min.q_min", "=>><>", POSITION_ACTIVE},
    {"y.p_in_max.q_max", "<>=<<", POSITION_ACTIVE},
    {"y.p_out_max.p_in_max", "<=<**", POSITION_ACTIVE},
    {"y.p_out_max.p_out_min", "<=*>*", POSITION_ACTIVE},
    {"y.p_out_max.q_min", "<=><>", POSITION_ACTIVE},
    {"y.p_out_min.q_max", "<>>=<", POSITION_ACTIVE},
    {"y.none.q_max", "<>><<", POSITION_CLOSED},
    {"y.none.p_in_min", ">****", POSITION_CLOSED},
    {"y.none.p_out_max", "*<***", POSITION_CLOSED},
    {"y_open.none.q_min", "<>><>", POSITION_OPEN},
    {"y_open.none.p_in_max", "<><**", POSITION_OPEN},
    {"y_open.none.p_out_min", "<>*>*", POSITION_OPEN},
};

static void test_table_is_derived(void)
{
    const Control control = {PLENUM_MODE_TARGETS, .in_use = (1U << N_COLUMNS) - 1};
    Combination all[MOST_COMBINATIONS];
    guint count = plenum_combinations_list(&control, all);
    g_assert_cmpuint(count, ==, G_N_ELEMENTS(table) + 1);
    for (guint row = 0; row < G_N_ELEMENTS(table); row++) {
        guint matches = 0;
        for (guint i = 0; i < count; i++) {
            char targets[N_COLUMNS + 1] = {0};
            for (guint slot = 0; slot < N_COLUMNS; slot++)
                targets[slot] = "*><="[plenum_combination_target(&control, all[i], slot)];
            matches +=
                all[i].position == table[row].position && !strcmp(targets, table[row].targets);
        }
        g_assert_cmpuint(matches, ==, 1);
    }

    const Control plain = {PLENUM_MODE_TARGETS, .in_use = 1U << PLENUM_QUANTITY_P_OUT_MAX};
    g_assert_cmpuint(plenum_combinations_list(&plain, all), ==, 4);
}

static PlenumCase *between_two_pressures(PlenumArcType type, double outlet)
{
    PlenumCase *input = build_station(type);
    build_row(input, 0, "town", PLENUM_QUANTITY_PRESSURE, outlet);
    plenum_case_scenario(input, 0)->horizon = HOUR;
    return input;
}

static PlenumOperatingPoint simulated_point(PlenumResult *result)
{
    return (PlenumOperatingPoint){pressure_at(result, "a", HOUR), pressure_at(result, "b", HOUR),
                                  flow_at(result, "e", HOUR)};
}

static PlenumOperatingPoint point_with_flow_target(double most)
{
    g_autoptr(PlenumCase) input = between_two_pressures(PLENUM_ARC_REGULATOR, 50);
    build_row(input, 0, "e", PLENUM_QUANTITY_Q_MAX, most);
    g_autoptr(PlenumResult) result = simulate_first(input);
    return simulated_point(result);
}

static guint column_named(const Program *program, const char *what)
{
    g_autofree char *name = g_strdup_printf("%s(e,4)", what);
    for (guint i = 0; i < program->columns->len; i++)
        if (!g_strcmp0(plenum_column(program, i)->name, name))
            return i;
    g_error("no column %s", name);
}

/* The least and the most flow that the MILP allows, with or without this combination imposed, are
 * both the simulator's. */
static void assert_agreement(const PlenumCase *input, const char *combination)
{
    g_autoptr(PlenumResult) result = simulate_first(input);
    g_autoptr(Task) task = plenum_task_new(input, plenum_case_scenario(input, 0),
                                           &(PlenumOptimizeOptions){PLENUM_GOAL_REPLAY}, result);
    g_autoptr(LinearModel) model = plenum_linear_model_new(task, GRID_REPORT, result, NULL);
    g_autofree Box *boxes = plenum_boxes_widest(model);
    PlenumOperatingPoint point = simulated_point(result);
    for (guint variant = 0; variant < 4; variant++) {
        g_autoptr(Milp) milp = plenum_milp_new_whole(model, boxes);
        guint flow = column_named(milp->program, "q");
        plenum_column(milp->program, flow)->cost = variant % 2 ? 1 : -1;
        plenum_column(milp->program, column_named(milp->program, combination))->range.low =
            variant >= 2;
        g_auto(Solution) solution = plenum_program_solve(milp->program, &(Budget){INFINITY});
        g_assert_cmpint(solution.outcome, ==, SOLVED_OPTIMAL);
        /* The simulator's droop of 0.005 bar is worth up to 0.15 kg/s in these pipes. */
        g_assert_cmpfloat_with_epsilon(solution.values[flow], point.flow, 0.15);
        for (guint end = 0; end < 2; end++)
            g_assert_cmpfloat_with_epsilon(
                solution.values[plenum_milp_column(milp, 4 * model->width + 1 + end)],
                end ? point.p_out : point.p_in, 0.02);
    }
}

static void test_combination(gconstpointer data)
{
    const Row *row = data;
    static const double flows[] = {
        [POSITION_ACTIVE] = 50, [POSITION_OPEN] = 1000, [POSITION_CLOSED] = 0};
    PlenumOperatingPoint point = point_with_flow_target(flows[row->position]);
    g_autoptr(PlenumCase) input = between_two_pressures(PLENUM_ARC_REGULATOR, 50);
    for (PlenumQuantity target = 0; target < N_COLUMNS; target++) {
        char relation = row->targets[target];
        if (relation == '*')
            relation = plenum_target(PLENUM_ARC_REGULATOR, target).is_maximum ? '>' : '<';
        double measure = plenum_target_measured(PLENUM_ARC_REGULATOR, target, point);
        build_row(input, 0, "e", target,
                  MAX(0, measure + 3 * ((relation == '>') - (relation == '<'))));
    }
    assert_agreement(input, row->name);

    g_autoptr(PlenumResult) result = simulate_first(input);
    g_assert_cmpfloat_with_epsilon(flow_at(result, "e", HOUR), point.flow, 0.15);
    PlenumStatus status = status_at(result, "e", HOUR);
    g_autofree char *name =
        g_strdup_printf("%s.%s.%s", status.state == PLENUM_STATE_OPEN ? "y_open" : "y",
                        status.state == PLENUM_STATE_HOLDING ? plenum_status_key(status) : "none",
                        plenum_choice_key(&plenum_quantities, status.pushing));
    /* No flow target is below zero, so shutting by it is the same as holding it. */
    g_assert_cmpstr(name, ==, strcmp(row->name, "y.none.q_max") != 0 ? row->name : table[0].name);
}

static void test_check_valve(void)
{
    g_autoptr(PlenumCase) input = between_two_pressures(PLENUM_ARC_REGULATOR, 65);
    build_row(input, 0, "e", PLENUM_QUANTITY_P_OUT_MIN, 70);
    assert_agreement(input, "y.none.none");
}

static void test_compressor(void)
{
    static const struct {
        PlenumQuantity target;
        double value, outlet, power;
        const char *name;
    } cases[] = {
        {PLENUM_QUANTITY_P_OUT_MAX, 68, 65, NAN, "y.p_out_max.q_min"},
        {PLENUM_QUANTITY_RATIO_MAX, 1.2, 65, NAN, "y.ratio_max.q_min"},
        {PLENUM_QUANTITY_P_OUT_MIN, 68, 65, NAN, "y.p_out_min.q_max"},
        {PLENUM_QUANTITY_P_OUT_MAX, 80, 65, 1500, "y.power.q_min"},
        {PLENUM_QUANTITY_P_OUT_MAX, 62, 65, NAN, "y.none.p_out_max"},
        {PLENUM_QUANTITY_P_OUT_MAX, 52, 55, NAN, "y_open.none.p_out_max"},
    };
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_test_message("%s", cases[i].name);
        g_autoptr(PlenumCase) input = between_two_pressures(PLENUM_ARC_COMPRESSOR, cases[i].outlet);
        plenum_network_arc(input->network, 0)->power_max = cases[i].power;
        build_row(input, 0, "e", cases[i].target, cases[i].value);
        assert_agreement(input, cases[i].name);
    }
}

static void test_epsilon(void)
{
    g_autoptr(PlenumCase) input = between_two_pressures(PLENUM_ARC_REGULATOR, 50);
    build_row(input, 0, "e", PLENUM_QUANTITY_Q_MAX, 50);
    plenum_case_scenario(input, 0)->settings.epsilon = 0.1;
    g_autoptr(PlenumResult) result = simulate_first(input);
    g_autoptr(Task) task = plenum_task_new(input, plenum_case_scenario(input, 0),
                                           &(PlenumOptimizeOptions){PLENUM_GOAL_REPLAY}, result);
    g_autoptr(LinearModel) model = plenum_linear_model_new(task, GRID_REPORT, result, NULL);
    g_autofree Box *boxes = plenum_boxes_widest(model);
    for (int sign = -1; sign <= 1; sign += 2) {
        g_autoptr(Milp) milp = plenum_milp_new_whole(model, boxes);
        guint flow = column_named(milp->program, "q");
        plenum_column(milp->program, flow)->cost = sign;
        g_auto(Solution) solution = plenum_program_solve(milp->program, &(Budget){INFINITY});
        g_assert_cmpfloat_with_epsilon(solution.values[flow], 50 / (1 + sign * 0.1), 1e-3);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/combinations/table-is-derived", test_table_is_derived);
    for (guint i = 0; i < G_N_ELEMENTS(table); i++) {
        g_autofree char *path = g_strconcat("/combinations/agree/", table[i].name, NULL);
        g_test_add_data_func(path, &table[i], test_combination);
    }
    g_test_add_func("/combinations/check-valve", test_check_valve);
    g_test_add_func("/combinations/compressor", test_compressor);
    g_test_add_func("/combinations/epsilon", test_epsilon);
    return g_test_run();
}
