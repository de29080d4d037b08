#include "edit/editor.h"
#include "edit/operations.h"
#include "formats/case-json.h"
#include "model/check.h"
#include "support/build.h"
#include "support/random-case.h"

static char *as_text(PlenumEditor *editor)
{
    return g_string_free(plenum_case_to_json(plenum_editor_case(editor)), FALSE);
}

static void assert_is(PlenumEditor *editor, const char *expected)
{
    g_autofree char *text = as_text(editor);
    g_assert_cmpstr(text, ==, expected);
}

static guint pick(GRand *random, guint count)
{
    return g_rand_int_range(random, 0, (int)count);
}

static void bend(PlenumArc *arc, GRand *random)
{
    g_clear_pointer(&arc->bends, g_array_unref);
    arc->bends = g_array_new(FALSE, FALSE, sizeof(PlenumPoint));
    for (guint i = 0; i < 3; i++)
        g_array_append_vals(arc->bends, &(PlenumPoint){pick(random, 500), pick(random, 500)}, 1);
}

static void edit_network(PlenumCase *draft, GRand *random)
{
    PlenumNetwork *network = draft->network;
    const char *node = plenum_network_node(network, pick(random, network->nodes->len))->id;
    const char *other = plenum_network_node(network, pick(random, network->nodes->len))->id;
    PlenumArc *arc = plenum_network_arc(network, pick(random, network->arcs->len));
    const char *either = g_rand_boolean(random) ? node : arc->id;
    g_autoptr(GPtrArray) ids = g_ptr_array_new();
    g_ptr_array_add(ids, (gpointer)either);
    g_autofree char *copied = plenum_edit_copy(draft, ids);
    switch (pick(random, 9)) {
    case 0:
        plenum_edit_add_node(draft, NULL, pick(random, 500), pick(random, 500), NULL);
        break;
    case 1:
        plenum_edit_add_arc(draft, NULL, pick(random, plenum_arc_types.count), node, other, NULL);
        break;
    case 2:
        plenum_edit_rename(draft, either,
                           g_rand_boolean(random) ? other : plenum_edit_fresh_id(network, "new"),
                           NULL);
        break;
    case 3:
        if (network->arcs->len > 8)
            plenum_edit_delete(draft, ids);
        break;
    case 4:
        plenum_edit_reverse(draft, arc->id, NULL);
        break;
    case 5:
        plenum_edit_split_pipe(draft, arc->id, g_rand_double(random), NULL);
        break;
    case 6:
        plenum_edit_set_arc_type(draft, arc->id, pick(random, plenum_arc_types.count), NULL);
        break;
    case 7:
        g_ptr_array_unref(plenum_edit_paste(draft, copied, (PlenumPoint){20, 20}, NULL));
        break;
    default:
        bend(arc, random);
    }
}

static void edit_scenarios(PlenumCase *draft, GRand *random)
{
    guint index = pick(random, draft->scenarios->len);
    PlenumScenario *scenario = plenum_case_scenario(draft, index);
    guint rows[] = {pick(random, scenario->timeline->len + 1),
                    pick(random, scenario->timeline->len + 1)};
    PlenumLimit limit = {
        plenum_network_arc(draft->network, 0)->id, PLENUM_LIMIT_FLOW, 0, 3600, -5, 20};
    switch (pick(random, 8)) {
    case 0:
        plenum_edit_add_scenario(draft, NULL);
        break;
    case 1:
        plenum_edit_duplicate_scenario(draft, index, NULL);
        break;
    case 2:
        plenum_edit_rename_scenario(draft, index, "night", NULL);
        break;
    case 3:
        plenum_edit_delete_scenario(draft, index, NULL);
        break;
    case 4:
        plenum_edit_shift_rows(scenario, rows, 2, g_rand_double_range(random, -600, 600), NULL);
        break;
    case 5:
        plenum_edit_delete_rows(scenario, rows, 2);
        break;
    case 6:
        g_array_append_val(scenario->limits, limit);
        break;
    default:
        scenario->settings.alpha++;
        draft->gas.temperature++;
    }
}

/* An edit may leave a part without a pressure level, but nothing that names what is not there. */
static void assert_consistent(const PlenumCase *input)
{
    g_autoptr(GPtrArray) problems = plenum_problems_new();
    plenum_check_case(input, problems);
    for (guint i = 0; i < problems->len; i++) {
        const PlenumProblem *problem = g_ptr_array_index(problems, i);
        if (problem->severity == PLENUM_SEVERITY_ERROR &&
            !g_pattern_match_simple("*pressure of * at the start*", problem->message))
            g_assert_cmpstr(problem->message, ==, "");
    }
}

static void edit_and_undo(guint32 seed)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    PlenumCase *input = random_case(seed);
    for (guint i = 0; seed % 2 && i < input->network->nodes->len; i++)
        g_array_append_val(
            plenum_case_scenario(input, 0)->initial.state_pressures,
            ((PlenumStartValue){plenum_network_node(input->network, i)->id, 40 + i}));
    g_autoptr(PlenumEditor) editor = plenum_editor_new(input);
    g_autoptr(GPtrArray) states = g_ptr_array_new_with_free_func(g_free);
    g_ptr_array_add(states, as_text(editor));

    for (guint step = 0; step < 40; step++) {
        if (!pick(random, 6) && plenum_editor_undo(editor))
            g_ptr_array_set_size(states, (int)states->len - 1);
        PlenumCase *draft = plenum_editor_begin(editor, "edit");
        (pick(random, 3) ? edit_network : edit_scenarios)(draft, random);
        plenum_editor_commit(editor);
        if (plenum_editor_case(editor) == draft)
            g_ptr_array_add(states, as_text(editor));
        assert_is(editor, g_ptr_array_index(states, states->len - 1));
        assert_consistent(plenum_editor_case(editor));
    }
    for (guint i = states->len - 1; i--;) {
        g_assert_true(plenum_editor_undo(editor));
        assert_is(editor, g_ptr_array_index(states, i));
    }
    g_assert_false(plenum_editor_undo(editor));
    g_assert_false(plenum_editor_is_modified(editor));
    for (guint i = 1; i < states->len; i++) {
        g_assert_true(plenum_editor_redo(editor));
        assert_is(editor, g_ptr_array_index(states, i));
    }
}

static void test_any_edits_undo(void)
{
    for (guint32 seed = 1; seed <= 30; seed++) {
        g_test_message("seed %u", seed);
        edit_and_undo(seed);
    }
}

static void set_length(PlenumEditor *editor, guint arc, double length, const char *key)
{
    plenum_network_arc(plenum_editor_begin(editor, "Length")->network, arc)->length = length;
    plenum_editor_commit_merged(editor, key);
}

static double first_length(PlenumEditor *editor)
{
    return plenum_network_arc(plenum_editor_case(editor)->network, 0)->length;
}

static void count_call(guint *count)
{
    (*count)++;
}

static void test_merging_and_saving(void)
{
    g_autoptr(PlenumCase) line = build_case("a b");
    build_pipe(line, "p", "a", "b");
    g_autoptr(PlenumEditor) editor = plenum_editor_new(plenum_case_copy(line));
    guint changes = 0, flips = 0;
    g_signal_connect_swapped(editor, "changed", G_CALLBACK(count_call), &changes);
    g_signal_connect_swapped(editor, "notify::modified", G_CALLBACK(count_call), &flips);

    set_length(editor, 0, 10000, NULL);
    plenum_editor_begin(editor, "Nothing")->gas.temperature = 1;
    plenum_editor_abandon(editor);
    g_assert_null(plenum_editor_undo_label(editor));
    set_length(editor, 0, 1, "typing");
    set_length(editor, 0, 12, "typing");
    g_assert_cmpuint(changes, ==, 2);
    g_assert_cmpuint(flips, ==, 1);
    plenum_editor_mark_saved(editor);
    set_length(editor, 0, 123, "typing");

    g_assert_true(plenum_editor_undo(editor));
    g_assert_cmpfloat(first_length(editor), ==, 12);
    g_assert_false(plenum_editor_is_modified(editor));
    g_assert_true(plenum_editor_undo(editor));
    g_assert_cmpfloat(first_length(editor), ==, 10000);
    g_assert_true(plenum_editor_is_modified(editor));
    g_assert_cmpstr(plenum_editor_redo_label(editor), ==, "Length");
    set_length(editor, 0, 5, NULL);
    g_assert_false(plenum_editor_redo(editor));
    g_assert_true(plenum_editor_is_modified(editor));
}

static PlenumCase *build_large_case(void)
{
    PlenumCase *input = build_case("n0");
    for (guint i = 1; i <= 4400; i++) {
        g_autofree char *from = g_strdup_printf("n%u", i - 1), *to = g_strdup_printf("n%u", i),
                        *id = g_strdup_printf("p%u", i);
        plenum_network_add_node(input->network, to);
        build_pipe(input, id, from, to);
    }
    for (guint i = 0; i < 10000; i++)
        build_row(input, i, "n7", PLENUM_QUANTITY_INFLOW, -1);
    return input;
}

static void test_memory_is_bounded(void)
{
    g_autoptr(PlenumEditor) editor = plenum_editor_new(build_large_case());
    for (guint i = 0; i < 20; i++)
        set_length(editor, 200 * i, 1, NULL);
    g_assert_cmpuint(plenum_editor_history_size(editor), <, 20 * 4096);

    guint steps = 0;
    for (guint i = 0; i < 40; i++) {
        PlenumNetwork *network = plenum_editor_begin(editor, "All")->network;
        for (guint arc = 0; arc < network->arcs->len; arc++)
            plenum_network_arc(network, arc)->length = 100 + i;
        plenum_editor_commit(editor);
        g_assert_cmpuint(plenum_editor_history_size(editor), <=, PLENUM_EDITOR_MOST_BYTES);
    }
    while (plenum_editor_undo(editor))
        steps++;
    g_assert_cmpuint(steps, >=, 30);
    g_assert_cmpfloat(first_length(editor), ==, 139 - steps);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/editor/any-edits-undo", test_any_edits_undo);
    g_test_add_func("/editor/merging-and-saving", test_merging_and_saving);
    g_test_add_func("/editor/memory-is-bounded", test_memory_is_bounded);
    return g_test_run();
}
