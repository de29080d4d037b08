/* A program written for Plenum 0.1.0, and frozen. It uses the library as a user's program would,
 * and checks what it gets against formulas. Usage: client FOLDER, where it may write. */
#include <edit/editor.h>
#include <edit/operations.h>
#include <formats/case-json.h>
#include <formats/file.h>
#include <formats/import.h>
#include <formats/result-table.h>
#include <formats/text-file.h>
#include <formats/timeline-table.h>
#include <math.h>
#include <model/check.h>
#include <model/gas-presets.h>
#include <model/layout.h>
#include <optimize/comparison.h>
#include <physics/constants.h>
#include <physics/explain.h>
#include <physics/friction.h>
#include <physics/gas-law.h>
#include <physics/targets.h>
#include <simulate/run.h>
#include <training/debrief.h>
#include <training/disturbance.h>
#include <training/exercise.h>
#include <training/lessons.h>
#include <training/session.h>
#include <training/wording.h>

enum {
    SOURCE,
    INLET,
    OUTLET,
    TOWN
};

/* 60 bar, a pipe, a regulator that holds 40 bar, another pipe, and a town that takes 20 kg/s. */
static PlenumCase *draw(void)
{
    g_autoptr(PlenumEditor) editor = plenum_editor_new(plenum_case_new("Gate"));
    PlenumCase *draft = plenum_editor_begin(editor, "Draw");
    draft->gas = plenum_gas_preset(PLENUM_GAS_METHANE, 0, 283.15);
    draft->gas.z_model = PLENUM_Z_IDEAL;
    const char *nodes[] = {"source", "inlet", "outlet", "town"};
    for (int i = SOURCE; i <= TOWN; i++)
        plenum_network_add_node(draft->network, nodes[i]);
    PlenumArc *pipe =
        plenum_edit_add_arc(draft, "feeder", PLENUM_ARC_PIPE, "source", "inlet", NULL);
    plenum_field_set(plenum_field_find(&plenum_arc_fields, "friction_factor"), pipe, 0.01);
    plenum_edit_add_arc(draft, "gate", PLENUM_ARC_REGULATOR, "inlet", "outlet", NULL);
    plenum_edit_add_arc(draft, "line", PLENUM_ARC_PIPE, "outlet", "town", NULL);
    plenum_network_lay_out(draft->network);

    PlenumScenario *day = plenum_edit_add_scenario(draft, "day");
    day->horizon = 14400;
    plenum_scenario_add_row(day, 0, "source", PLENUM_QUANTITY_PRESSURE, 60);
    plenum_scenario_add_row(day, 0, "gate", PLENUM_QUANTITY_P_OUT_MAX, 40);
    plenum_scenario_put_row(day, &(PlenumRow){0, g_intern_string("town"), PLENUM_QUANTITY_INFLOW,
                                              PLENUM_MODE_TARGETS, -20});
    plenum_editor_commit(editor);
    g_assert_true(plenum_editor_undo(editor) && plenum_editor_redo(editor));

    g_autoptr(GPtrArray) problems = plenum_problems_new();
    plenum_check_case(plenum_editor_case(editor), problems);
    g_assert_true(plenum_problems_pass(problems, NULL, NULL));
    return plenum_case_copy(plenum_editor_case(editor));
}

static void check_physics(PlenumResult *result)
{
    const PlenumCase *input = plenum_result_input(result);
    const PlenumArc *pipe = plenum_network_arc(input->network, 0);
    const PlenumSample *last = plenum_result_sample_at(result, 14400);
    PlenumGasLaw law = plenum_gas_law(&input->gas);
    double flux = 20 / plenum_cross_section(pipe->diameter);
    double drop = 0.01 * pipe->length / pipe->diameter * flux * flux / law.density_per_content /
                  PLENUM_PA_PER_BAR; /* bar² */
    g_assert_cmpfloat_with_epsilon(last->pressure[INLET], sqrt(60 * 60 - drop), 0.005);
    g_assert_cmpfloat_with_epsilon(last->pressure[OUTLET], 40, 0.005);
    g_assert_cmpfloat_with_epsilon(last->flow[1], 20, 0.005);
    g_assert_true(last->values == last->pressure && last->values + 4 == last->flow);
    g_assert_cmpfloat(PLENUM_GRAVITY, ==, 9.81);

    PlenumStatus status = last->status[plenum_result_layout(result)->switch_index[1]];
    g_assert_true(plenum_status_equal(
        status, (PlenumStatus){PLENUM_STATE_HOLDING, PLENUM_QUANTITY_P_OUT_MAX, status.pushing}));
    g_assert_cmpuint(plenum_target(PLENUM_ARC_REGULATOR, status.holding).priority, ==, 4);
    g_autofree char *why = plenum_explain(result, last, 1, &(PlenumUnits){PLENUM_PRESSURE_MPA});
    g_assert_nonnull(strstr(why, " MPa"));
}

static void check_files(PlenumResult *result, const char *folder)
{
    const PlenumCase *input = plenum_result_input(result);
    g_autofree char *path = g_build_filename(folder, "gate.plenum", NULL);
    g_autoptr(PlenumFile) file = plenum_file_save_as(NULL, input, path, NULL);
    g_assert_cmpint(plenum_project_add_run(plenum_file_project(file), result, NULL), ==, 1);
    g_autoptr(PlenumResult) stored = plenum_project_load_run(plenum_file_project(file), 1, NULL);
    g_assert_cmpfloat(plenum_compare(stored, result).pressure_max, ==, 0);

    g_autofree char *table = g_build_filename(folder, "gate.csv", NULL);
    g_assert_true(plenum_result_table_save(stored, table, NULL));
    g_autofree char *text = plenum_text_file_read(table, NULL);
    g_assert_true(g_str_has_prefix(text, "time [s],source.pressure [bar],"));

    g_autoptr(GString) json = plenum_case_to_json(input);
    g_assert_nonnull(strstr(json->str, "\"version\": 1"));
    const PlenumScenario *day = plenum_case_scenario(input, 0);
    g_autoptr(GString) rows = plenum_timeline_table_format(day->timeline, NULL, ',');
    g_autoptr(GArray) again =
        plenum_timeline_table_parse(rows->str, "", input, day, NULL, NULL, NULL);
    g_assert_cmpuint(again->len, ==, 3);

    g_autoptr(GError) error = NULL;
    g_assert_null(plenum_import(table, NULL, NULL, &error));
    g_assert_error(error, PLENUM_ERROR, PLENUM_ERROR_INPUT);
    g_autoptr(GPtrArray) lessons = plenum_lessons_list(folder, NULL);
    g_assert_cmpuint(lessons->len, ==, 0);
}

/* From 02:00 the town needs 45 bar, which one change of the gate's target brings. */
static void check_planning(const PlenumCase *input)
{
    g_autoptr(PlenumScenario) day = plenum_scenario_copy(plenum_case_scenario(input, 0));
    PlenumLimit limit = {g_intern_string("town"), PLENUM_LIMIT_PRESSURE, 7200, NAN, 45, NAN};
    g_array_append_val(day->limits, limit);
    g_autofree char *words = plenum_limit_format(&limit, day->horizon, NULL);
    g_assert_nonnull(strstr(words, "45.0 bar"));
    g_autoptr(PlenumPlan) plan =
        plenum_optimize(input, day, &(PlenumOptimizeOptions){PLENUM_GOAL_PLAN}, NULL, NULL);
    g_assert_true(plan->verified);
    g_assert_cmpuint(plan->changes, ==, 1);

    g_assert_true(plenum_exercise_permits(day, g_intern_string("gate")));
    g_autoptr(PlenumSession) session = plenum_session_new(input, day, NULL);
    PlenumRow raise = {.element = "gate", .quantity = PLENUM_QUANTITY_P_OUT_MAX, .value = 50};
    g_assert_true(plenum_session_advance(session, 1800, NULL, NULL));
    g_assert_true(plenum_session_set(session, &raise, NULL));
    g_assert_true(plenum_session_advance(session, day->horizon, NULL, NULL));
    g_autoptr(PlenumDebrief) debrief =
        plenum_debrief_new(day, plenum_session_result(session), NULL);
    g_assert_true(debrief->score.passed && debrief->plan_score.passed);
}

static void check_failure(const PlenumCase *input)
{
    g_autoptr(PlenumScenario) day = plenum_scenario_copy(plenum_case_scenario(input, 0));
    PlenumDisturbance trip = {PLENUM_DISTURBANCE_TRIP, g_intern_string("gate"), 600, NAN};
    g_assert_true(plenum_disturbance_add(input->network, day, &trip, NULL));
    g_autoptr(PlenumRun) run = plenum_run_new(input, day, NULL);
    g_autoptr(GError) error = NULL;
    g_assert_false(plenum_run_advance(run, day->horizon, NULL, &error));
    g_assert_error(error, PLENUM_ERROR, PLENUM_ERROR_NO_SOLUTION);
    g_assert_cmpint(plenum_result_outcome(plenum_run_result(run)), ==, PLENUM_OUTCOME_FAILED);
    g_assert_cmpuint(plenum_run_statistics(run).steps, >, 0);
}

int main(int argc, char **argv)
{
    g_assert_cmpint(argc, ==, 2);
    g_autoptr(PlenumCase) input = draw();
    g_autoptr(PlenumResult) result =
        plenum_simulate(input, plenum_case_scenario(input, 0), NULL, NULL);
    check_physics(result);
    check_files(result, argv[1]);
    check_planning(input);
    check_failure(input);
    return 0;
}
