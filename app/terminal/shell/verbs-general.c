#include "suggestion.h"
#include "verbs.h"

#include <glib/gi18n.h>

static gboolean undo(Shell *shell, const Call *call, GError **error)
{
    PlenumRow row;
    if (shell->live && live_take_back(shell->live, shell->depth, &row)) {
        g_autofree char *time = plenum_time_format(row.time);
        g_print(_("Undone: %s of %s, set at %s\n"),
                plenum_choice_key(&plenum_quantities, row.quantity), row.element, time);
        return shell_live(shell, error) != NULL;
    }
    if (!shell_undo(shell))
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("There is nothing to undo."));
    g_print(_("Undone: %s\n"), plenum_editor_redo_label(shell->editor));
    return TRUE;
}

static gboolean redo(Shell *shell, const Call *call, GError **error)
{
    if (!plenum_editor_redo(shell->editor))
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("There is nothing to redo."));
    shell->depth++;
    g_print(_("Redone: %s\n"), plenum_editor_undo_label(shell->editor));
    return TRUE;
}

static gboolean units(Shell *shell, const Call *call, GError **error)
{
    PlenumUnits chosen = *shell_units(shell);
    g_autoptr(GPtrArray) keys = g_ptr_array_new();
    candidates_add_choices(keys, &plenum_pressure_units);
    candidates_add_choices(keys, &plenum_flow_units);
    for (GStrv key = call->operands; *key; key++) {
        int pressure = plenum_choice_find(&plenum_pressure_units, *key);
        int flow = plenum_choice_find(&plenum_flow_units, *key);
        if (pressure >= 0)
            chosen.pressure = pressure;
        else if (flow >= 0)
            chosen.flow = flow;
        else
            return suggestion_fail(error, *key, keys,
                                   _("“%s” is not a unit to choose; see “help units”."), *key);
    }
    shell->units = chosen;
    g_print(_("Pressures are in %s and flows in %s.\n"),
            plenum_units_symbol(&chosen, PLENUM_DIMENSION_PRESSURE),
            plenum_units_symbol(&chosen, PLENUM_DIMENSION_FLOW));
    return TRUE;
}

static gboolean help(Shell *shell, const Call *call, GError **error)
{
    const Verb *verb = call->count ? verbs_find(call->operands[0], error) : NULL;
    if (verb)
        verb_print_help(verb);
    else if (!call->count)
        verbs_print_overview();
    return verb || !call->count;
}

static gboolean quit(Shell *shell, const Call *call, GError **error)
{
    gboolean insists = call_clause(call, "force") ||
                       (shell->warned_at_line && shell->warned_at_line + 1 == shell->lines_done);
    const char *work = insists ? NULL : shell_describe_unsaved_work(shell);
    if (work && shell->is_interactive) {
        shell->warned_at_line = shell->lines_done;
        return plenum_fail(error, PLENUM_ERROR_INPUT,
                           _("%s Save first, or quit again to leave without saving."), work);
    }
    if (work)
        g_printerr("%s: %s\n", _("note"), _("The changes were not saved."));
    shell->is_over = TRUE;
    return TRUE;
}

DEFINE_VERBS(
    general_verbs, N_("General"),
    {"undo", "", N_("Takes back the last edit, or the last thing set in a live run."), "undo",
     undo},
    {"redo", "", N_("Makes an undone edit again."), "redo", redo},
    {"units",
     "[bar|barg|MPa|psi] [kg/s|1000Nm3/h]",
     N_("Shows or chooses the units for typing, showing and exporting."),
     "units barg 1000Nm3/h",
     units,
     0,
     2,
     NULL,
     {OFFER_UNIT}},
    {"help",
     "[COMMAND]",
     N_("Lists the commands, or explains one."),
     "help set",
     help,
     0,
     1,
     NULL,
     {OFFER_VERB}},
    {"quit", "[--force]",
     N_("Leaves the shell, as Ctrl-D does.\nAt the keyboard it first warns of unsaved changes."),
     "quit", quit, 0, 0, "force"});
