#include "formats/case-json.h"
#include "grid.h"
#include "optimization.h"
#include "optimize/comparison.h"
#include "training/wording.h"

#include <glib/gi18n.h>
#include <json-glib/json-glib.h>
#include <math.h>

void optimization_print_notes(const PlenumPlan *plan)
{
    for (GStrv note = plan->notes; *note; note++)
        g_printerr("%s: %s\n", _("note"), *note);
    if (plan->reason && optimization_check_plan(plan, NULL))
        g_printerr("%s: %s\n", _("warning"), plan->reason);
}

static void print_changes(const PlenumScenario *scenario, const PlenumUnits *units)
{
    g_autoptr(PlenumTracks) tracks = plenum_tracks_new(scenario->timeline);
    g_autoptr(GArray) rows = g_array_copy(scenario->timeline);
    g_autoptr(Grid) grid = grid_new();
    plenum_rows_sort(rows);
    grid_add(grid, STYLE_BOLD, _("Time"), _("Element"), _("Target"), _("Old value"),
             _("New value"));
    for (guint i = 0; i < rows->len; i++) {
        const PlenumRow *row = &g_array_index(rows, PlenumRow, i);
        if (row->quantity >= PLENUM_N_TARGETS || row->time <= 0 || row->time > scenario->horizon)
            continue;
        const PlenumRow *last = plenum_track_row(
            plenum_tracks_find(tracks, row->element, row->quantity), row->time, PLENUM_SIDE_BEFORE);
        PlenumRow before = {.quantity = row->quantity, .value = last ? last->value : NAN};
        g_autofree char *time = plenum_time_format(row->time);
        g_autofree char *from = plenum_row_format_value(&before, units);
        g_autofree char *to = plenum_row_format_value(row, units);
        grid_add(grid, STYLE_PLAIN, time, row->element,
                 plenum_choice_key(&plenum_quantities, row->quantity), from, to);
    }
    if (grid_count(grid) > 1) {
        g_print("\n");
        grid_print(grid);
    }
}

static void add_errors(Grid *grid, const char *label, double maximum, double final)
{
    g_autofree char *first = g_strdup_printf("%.3f %%", 100 * maximum);
    g_autofree char *second = g_strdup_printf("%.3f %%", 100 * final);
    grid_add(grid, STYLE_PLAIN, label, first, second);
}

void optimization_print_errors(PlenumResult *result, PlenumResult *reference)
{
    PlenumErrors errors = plenum_compare(result, reference);
    g_autoptr(Grid) grid = grid_new();
    grid_add(grid, STYLE_BOLD, _("Relative error"), _("Maximum"), _("Final"));
    add_errors(grid, _("Pressure"), errors.pressure_max, errors.pressure_final);
    add_errors(grid, _("Flow"), errors.flow_max, errors.flow_final);
    grid_print(grid);
}

static void print_verdict(const PlenumPlan *plan, const PlenumScenario *given)
{
    g_print(ngettext("A plan with %u change; the timeline had %u.\n",
                     "A plan with %u changes; the timeline had %u.\n", plan->changes),
            plan->changes, plenum_scenario_count_changes(given));
    if (plan->status == PLENUM_PLAN_OPTIMAL)
        g_print("%s\n", _("It is optimal: the linear model has no plan with fewer."));
    else
        g_print(_("It is not proved optimal: the lower bound is %u.\n"), plan->lower_bound);
    style_print_line(plan->verified ? STYLE_GOOD : STYLE_ALARM,
                     plan->verified ? _("Verified by simulation.")
                                    : _("Not verified by simulation."));
}

void optimization_print(const PlenumPlan *plan, PlenumGoal goal, const PlenumScenario *given,
                        const PlenumUnits *units)
{
    if (!optimization_check_plan(plan, NULL))
        return;
    if (goal == PLENUM_GOAL_REPLAY)
        g_print("%s\n", _("The linear model has replayed the timeline as it is."));
    else
        print_verdict(plan, given);
    print_changes(plan->scenario, units);
    if (plan->predicted && plan->simulated) {
        g_print("\n%s\n", _("The linear model against the simulation"));
        optimization_print_errors(plan->predicted, plan->simulated);
    }
}

static void put_number(JsonObject *object, const char *key, double value)
{
    if (isfinite(value))
        json_object_set_double_member(object, key, value);
    else
        json_object_set_null_member(object, key);
}

static JsonObject *errors_to_json(const PlenumPlan *plan)
{
    if (!plan->predicted || !plan->simulated)
        return NULL;
    PlenumErrors errors = plenum_compare(plan->predicted, plan->simulated);
    JsonObject *object = json_object_new();
    put_number(object, "pressure_max", errors.pressure_max);
    put_number(object, "pressure_final", errors.pressure_final);
    put_number(object, "flow_max", errors.flow_max);
    put_number(object, "flow_final", errors.flow_final);
    return object;
}

void optimization_print_json(const PlenumPlan *plan)
{
    gboolean has_plan = optimization_check_plan(plan, NULL);
    JsonObject *object = json_object_new();
    JsonArray *notes = json_array_new();
    for (GStrv note = plan->notes; *note; note++)
        json_array_add_string_element(notes, *note);
    json_object_set_string_member(object, "status",
                                  plenum_choice_key(&plenum_plan_statuses, plan->status));
    if (has_plan)
        json_object_set_int_member(object, "changes", plan->changes);
    else
        json_object_set_null_member(object, "changes");
    json_object_set_int_member(object, "lower_bound", plan->lower_bound);
    json_object_set_boolean_member(object, "verified", plan->verified);
    json_object_set_object_member(object, "relative_errors", errors_to_json(plan));
    json_object_set_string_member(object, "reason", plan->reason);
    json_object_set_array_member(object, "notes", notes);

    g_autoptr(JsonNode) root = json_node_new(JSON_NODE_OBJECT);
    json_node_take_object(root, object);
    g_autofree char *head = json_to_string(root, TRUE);
    /* The timeline is spliced in as a case file has it: a row a line, with the shortest numbers. */
    g_autoptr(GString) timeline =
        has_plan ? plenum_timeline_to_json(plan->scenario->timeline) : g_string_new("[]");
    g_string_replace(timeline, "\n", "\n  ", 0);
    g_print("%.*s,\n  \"timeline\" : %s\n}\n", (int)(strrchr(head, '\n') - head), head,
            timeline->str);
}
