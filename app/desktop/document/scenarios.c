#include "scenarios.h"

#include "dialogs.h"
#include "edit/operations.h"
#include "texts.h"

#include <glib/gi18n-lib.h>

static void commit_and_show_last(PlenumViewState *state)
{
    plenum_view_state_commit(state);
    plenum_view_state_set_scenario_index(state, plenum_view_state_case(state)->scenarios->len - 1);
}

static void tell(PlenumViewState *state, const char *format, const char *scenario)
{
    g_autofree char *name = plenum_text_shorten(scenario);
    g_autofree char *text = g_strdup_printf(format, name);
    plenum_view_state_notify(state, text);
}

void plenum_scenarios_add(PlenumViewState *state)
{
    PlenumCase *draft;
    plenum_view_state_begin_edit(state, _("New Scenario"), &draft);
    plenum_edit_add_scenario(draft, NULL);
    commit_and_show_last(state);
}

void plenum_scenarios_adopt(PlenumViewState *state, const PlenumScenario *scenario,
                            const char *label)
{
    PlenumCase *draft;
    plenum_view_state_begin_edit(state, label, &draft);
    plenum_edit_adopt_scenario(draft, scenario, NULL);
    commit_and_show_last(state);
    tell(state, _("Added the scenario “%s”"), plenum_view_state_scenario(state)->name);
}

void plenum_scenarios_continue(GtkWindow *parent, PlenumViewState *state, PlenumResult *result,
                               double time)
{
    PlenumCase *draft;
    g_autoptr(GError) error = NULL;
    const PlenumSample *sample = plenum_result_sample_at(result, time);
    plenum_view_state_begin_edit(state, _("Continue a Run"), &draft);
    if (sample && plenum_edit_continue_run(draft, result, sample, NULL, &error)) {
        commit_and_show_last(state);
        tell(state, _("Added the scenario “%s”"), plenum_view_state_scenario(state)->name);
        return;
    }
    plenum_view_state_abandon(state);
    plenum_tell_failure(parent, _("The Run Cannot Be Continued"),
                        error ? error->message : _("It has no results to start from."));
}

void plenum_scenarios_delete(PlenumViewState *state)
{
    PlenumCase *draft;
    g_autofree char *name =
        g_strdup(plenum_view_state_begin_edit(state, _("Delete Scenario"), &draft)->name);
    plenum_edit_delete_scenario(draft, plenum_view_state_scenario_index(state), NULL);
    plenum_view_state_commit(state);
    tell(state, _("Deleted the scenario “%s”"), name);
}

/* Leaves a draft open. */
static gboolean try_name(PlenumViewState *state, AdwMessageDialog *dialog, GError **error)
{
    PlenumCase *draft;
    GtkEditable *entry = GTK_EDITABLE(adw_message_dialog_get_extra_child(dialog));
    g_autofree char *name = g_strstrip(g_strdup(gtk_editable_get_text(entry)));
    plenum_view_state_begin_edit(state, _("Rename Scenario"), &draft);
    return plenum_edit_rename_scenario(draft, plenum_view_state_scenario_index(state), name, error);
}

static void on_name_typed(GtkWidget *entry, PlenumViewState *state)
{
    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(gtk_widget_get_root(entry));
    g_autoptr(GError) error = NULL;
    adw_message_dialog_set_response_enabled(dialog, "accept", try_name(state, dialog, &error));
    plenum_view_state_abandon(state);
    adw_message_dialog_set_body(dialog, error ? error->message : "");
}

static void on_name_given(AdwMessageDialog *dialog, const char *response, PlenumViewState *state)
{
    try_name(state, dialog, NULL);
    plenum_view_state_commit(state);
}

void plenum_scenarios_rename(GtkWindow *parent, PlenumViewState *state)
{
    AdwMessageDialog *dialog = plenum_question_new(parent, _("Rename Scenario"), NULL, NULL,
                                                   _("_Rename"), ADW_RESPONSE_SUGGESTED);
    GtkWidget *entry = g_object_new(GTK_TYPE_ENTRY, "text", plenum_view_state_scenario(state)->name,
                                    "activates-default", TRUE, NULL);
    gtk_accessible_update_property(GTK_ACCESSIBLE(entry), GTK_ACCESSIBLE_PROPERTY_LABEL, _("Name"),
                                   -1);
    adw_message_dialog_set_extra_child(dialog, entry);
    g_signal_connect_object(entry, "changed", G_CALLBACK(on_name_typed), state, 0);
    g_signal_connect_object(dialog, "response::accept", G_CALLBACK(on_name_given), state, 0);
    gtk_window_present(GTK_WINDOW(dialog));
    gtk_widget_grab_focus(entry);
}

static gboolean has_changed(const PlenumCase *before, const PlenumCase *after, guint index)
{
    const PlenumScenario *scenario = plenum_case_scenario(after, index);
    int former = plenum_case_find_scenario(before, scenario->name);
    return former < 0 ||
           !plenum_case_runs_alike(after, plenum_case_scenario(before, former), after, scenario);
}

void plenum_scenarios_retrace(PlenumViewState *state, gboolean (*step)(PlenumEditor *editor))
{
    g_autoptr(PlenumCase) before = plenum_case_copy(plenum_view_state_case(state));
    if (!step(plenum_view_state_editor(state)))
        return;
    const PlenumCase *after = plenum_view_state_case(state);
    guint count = 0, changed = 0;
    for (guint i = 0; i < after->scenarios->len; i++)
        if (has_changed(before, after, i)) {
            count++;
            changed = i;
        }
    /* Where several change, the edit was the network's. */
    if (count == 1)
        plenum_view_state_set_scenario_index(state, changed);
}
