#include "command.h"
#include "edit/operations.h"
#include "options.h"
#include "properties.h"
#include "suggestion.h"
#include "verbs.h"

#include <glib/gi18n.h>

static void list_scenarios(const Shell *shell)
{
    g_autoptr(Grid) grid = grid_new();
    grid_add(grid, STYLE_BOLD, "", _("Scenario"), _("Horizon"), _("Rows"), _("Limits"));
    for (guint i = 0; i < shell_case(shell)->scenarios->len; i++) {
        const PlenumScenario *scenario = plenum_case_scenario(shell_case(shell), i);
        g_autofree char *horizon = plenum_time_format(scenario->horizon);
        g_autofree char *rows = g_strdup_printf("%u", scenario->timeline->len);
        g_autofree char *limits = g_strdup_printf("%u", scenario->limits->len);
        grid_add(grid, STYLE_PLAIN, i == shell->scenario_index ? "*" : "", scenario->name, horizon,
                 rows, limits);
    }
    grid_print(grid);
}

static gboolean turn_to(Shell *shell, const char *name)
{
    shell_choose_scenario(shell, plenum_case_find_scenario(shell_case(shell), name));
    g_print(_("The scenario is now “%s”.\n"), name);
    return TRUE;
}

static gboolean has_scenario(const Shell *shell, const char *name, GError **error)
{
    return command_pick_scenario(shell_case(shell), name, error) != NULL;
}

static gboolean delete_scenario(Shell *shell, const char *name, GError **error)
{
    gboolean is_chosen = g_str_equal(name, shell->scenario_name);
    if (!has_scenario(shell, name, error) || (is_chosen && !shell_end_live(shell, error)))
        return FALSE;
    PlenumCase *draft = shell_edit(shell);
    return plenum_edit_delete_scenario(draft, plenum_case_find_scenario(draft, name), error) &&
           (!is_chosen || turn_to(shell, plenum_case_scenario(draft, 0)->name));
}

static gboolean scenario(Shell *shell, const Call *call, GError **error)
{
    if (!call->count) {
        list_scenarios(shell);
        return TRUE;
    }
    g_autofree char *whole = call_join(call, 0);
    g_autofree char *name = call_join(call, 1);
    /* A scenario may be called "copy of Monday". */
    const char *action =
        plenum_case_find_scenario(shell_case(shell), whole) >= 0 ? "" : call->operands[0];
    if (g_str_equal(action, "rename"))
        return plenum_edit_rename_scenario(shell_edit(shell), shell->scenario_index, name, error);
    if (g_str_equal(action, "delete"))
        return delete_scenario(shell, name, error);
    if (g_str_equal(action, "add"))
        return shell_end_live(shell, error) &&
               turn_to(shell, plenum_edit_add_scenario(shell_edit(shell), name)->name);
    if (g_str_equal(action, "copy"))
        return shell_end_live(shell, error) &&
               turn_to(shell, plenum_edit_duplicate_scenario(shell_edit(shell),
                                                             shell->scenario_index, name)
                                  ->name);
    return has_scenario(shell, whole, error) && shell_end_live(shell, error) &&
           turn_to(shell, whole);
}

static gboolean setting(Shell *shell, const Call *call, GError **error)
{
    const PlenumScenario *chosen = call->count ? shell_edit_scenario(shell) : shell_scenario(shell);
    Properties parts[] = {properties_of_scenario(chosen),
                          properties_of_settings(&chosen->settings)};
    g_autoptr(GPtrArray) keys = g_ptr_array_new();
    g_autoptr(Grid) grid = grid_new();
    g_autofree char *text = call_join(call, 1);
    for (guint i = 0; i < G_N_ELEMENTS(parts); i++) {
        if (call->count && properties_have(parts[i], call->operands[0]))
            return properties_set(parts[i], call->operands[0], text, shell_units(shell), error);
        properties_add_keys(parts[i], keys);
        properties_list(parts[i], shell_units(shell), grid);
    }
    if (call->count)
        return suggestion_fail(error, call->operands[0], keys, _("There is no setting “%s”."),
                               call->operands[0]);
    grid_print(grid);
    return TRUE;
}

static void list_initial(const PlenumInitial *initial, const PlenumUnits *units)
{
    g_autoptr(Grid) grid = grid_new();
    grid_add(grid, STYLE_BOLD, _("Element"), _("At the start"));
    for (guint i = 0; i < initial->pressures->len; i++) {
        const PlenumStartValue *start = &g_array_index(initial->pressures, PlenumStartValue, i);
        g_autofree char *value =
            plenum_units_format(units, PLENUM_DIMENSION_PRESSURE, start->value);
        grid_add(grid, STYLE_PLAIN, start->element, value);
    }
    for (guint i = 0; i < initial->modes->len; i++) {
        const PlenumStartMode *start = &g_array_index(initial->modes, PlenumStartMode, i);
        grid_add(grid, STYLE_PLAIN, start->arc, plenum_choice_key(&plenum_modes, start->mode));
    }
    grid_print_or(grid, initial->state_pressures->len
                            ? _("The scenario starts from a stored state.")
                            : _("The timeline alone gives the start state."));
}

static gboolean set_start_pressure(Shell *shell, const char *node, const char *text, GError **error)
{
    GArray *pressures = shell_edit_scenario(shell)->initial.pressures;
    PlenumStartValue start = {node};
    for (guint i = pressures->len; i--;)
        if (g_array_index(pressures, PlenumStartValue, i).element == node)
            g_array_remove_index(pressures, i);
    if (text_means_unset(text))
        return TRUE;
    return option_read_positive("pressure", PLENUM_DIMENSION_PRESSURE, shell_units(shell), text,
                                &start.value, error) &&
           g_array_append_val(pressures, start);
}

static gboolean set_start_mode(Shell *shell, const PlenumArc *arc, const char *text, GError **error)
{
    if (!plenum_arc_type_has_mode(arc->type))
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("%s has no mode."), arc->id);
    GArray *modes = shell_edit_scenario(shell)->initial.modes;
    for (guint i = modes->len; i--;)
        if (g_array_index(modes, PlenumStartMode, i).arc == arc->id)
            g_array_remove_index(modes, i);
    if (text_means_unset(text))
        return TRUE;
    int mode = option_choose(&plenum_modes, text, error);
    if (mode >= 0 && !plenum_arc_type_takes_mode(arc->type, mode))
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("A valve is open or closed."));
    PlenumStartMode start = {arc->id, MAX(mode, 0)};
    return mode >= 0 && g_array_append_val(modes, start);
}

static gboolean initial(Shell *shell, const Call *call, GError **error)
{
    const PlenumNetwork *network = shell_case(shell)->network;
    if (!call->count) {
        list_initial(&shell_scenario(shell)->initial, shell_units(shell));
        return TRUE;
    }
    const char *id = g_intern_string(call->operands[0]);
    g_autofree char *text = call_join(call, 1);
    int arc = plenum_network_find_arc(network, id);
    if (arc >= 0)
        return set_start_mode(shell, plenum_network_arc(network, arc), text, error);
    return suggestion_check_element(network, id, error) &&
           set_start_pressure(shell, id, text, error);
}

DEFINE_VERBS(
    scenario_verbs, N_("Scenarios"),
    {"scenario",
     "[NAME] | add|copy|rename|delete NAME",
     N_("Lists the scenarios, turns to one, or manages them.\ncopy and rename act on the present "
        "one."),
     "scenario fewer changes\nscenario copy cold day\nscenario delete cold day",
     scenario,
     0,
     MANY,
     NULL,
     {OFFER_SCENARIO}},
    {"setting",
     "[KEY VALUE]",
     N_("Shows or changes the horizon and the solvers' settings.\nchange_spacing is the least time "
        "between two planned changes of one element."),
     "setting horizon 12:00\nsetting cell_length 500 m\nsetting change_spacing 1:00",
     setting,
     0,
     MANY,
     NULL,
     {OFFER_SETTING, OFFER_VALUE}},
    {"initial",
     "[NODE PRESSURE | ARC MODE]",
     N_("Shows or sets what holds for the start state alone.\nA part of the network that has only "
        "flows at its boundaries needs one such pressure. “off” takes a value away."),
     "initial n_in 50\ninitial rg open",
     initial,
     0,
     MANY,
     NULL,
     {OFFER_ELEMENT, OFFER_VALUE}});
