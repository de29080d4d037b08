#include "shell.h"

#include "command.h"
#include "edit/operations.h"
#include "model/check.h"
#include "simulation.h"
#include "style.h"
#include "training/exercise.h"

#include <glib/gi18n.h>

Shell *shell_new(gboolean is_interactive)
{
    Shell *self = g_new0(Shell, 1);
    self->is_interactive = is_interactive;
    shell_replace_case(self, plenum_case_new(""), NULL, NULL);
    return self;
}

static void close_case(Shell *self)
{
    shell_choose_result(self, NULL);
    g_clear_pointer(&self->plan, plenum_plan_unref);
    self->plan_waits = FALSE;
    g_clear_pointer(&self->plan_basis, plenum_case_free);
    g_clear_pointer(&self->live, live_free);
    g_clear_pointer(&self->runs, run_list_free);
    g_clear_pointer(&self->file, plenum_file_close);
    g_clear_pointer(&self->path, g_free);
    g_clear_pointer(&self->scenario_name, g_free);
    g_clear_pointer(&self->edited_from, g_ptr_array_unref);
    g_clear_object(&self->editor);
}

void shell_free(Shell *self)
{
    close_case(self);
    g_free(self);
}

void shell_replace_case(Shell *self, PlenumCase *input, PlenumFile *file, const char *path)
{
    close_case(self);
    if (!input->scenarios->len)
        plenum_edit_add_scenario(input, "day");
    self->editor = plenum_editor_new(input);
    self->file = file;
    self->path = g_strdup(path);
    self->runs = run_list_new(!self->is_interactive);
    self->depth = 0;
    self->edited_from = g_ptr_array_new_with_free_func(g_free);
    self->is_lesson = FALSE;
    shell_choose_scenario(self, 0);
}

gboolean shell_open(Shell *self, const char *path, GError **error)
{
    PlenumCase *input = NULL;
    PlenumFile *file = command_open(path, &input, error);
    if (file)
        shell_replace_case(self, input, file, path);
    return file != NULL;
}

void shell_print_contents(const Shell *self)
{
    const PlenumCase *input = shell_case(self);
    if (input->name && *input->name)
        style_print_line(STYLE_BOLD, input->name);
    g_print(_("Nodes: %u, arcs: %u, scenarios: %u. The scenario is “%s”.\n"),
            input->network->nodes->len, input->network->arcs->len, input->scenarios->len,
            self->scenario_name);
    if (shell_project(self) && !plenum_project_is_writable(shell_project(self)))
        g_print("%s\n", _("The project is read-only: save under another name."));
}

PlenumProject *shell_project(const Shell *self)
{
    return self->file ? plenum_file_project(self->file) : NULL;
}

static gboolean has_played(const Shell *self)
{
    return self->live && live_has_news(self->live);
}

gboolean shell_has_unsaved_changes(const Shell *self)
{
    return plenum_editor_is_modified(self->editor) || (has_played(self) && !self->is_lesson);
}

const char *shell_describe_unsaved_work(const Shell *self)
{
    if (shell_has_unsaved_changes(self))
        return _("There are unsaved changes.");
    if (!self->is_interactive)
        return NULL;
    if (has_played(self))
        return _("The day that you played is not saved.");
    if (self->plan_waits)
        return _("The plan has not been accepted.");
    return run_list_count_unstored(self->runs)
               ? _("There are runs that only a project (*.plenum) can store.")
               : NULL;
}

gboolean shell_check_saved(const Shell *self, gboolean may_discard, GError **error)
{
    const char *work = shell_describe_unsaved_work(self);
    return may_discard || !work ||
           plenum_fail(error, PLENUM_ERROR_INPUT,
                       _("%s Save first, or add --force to go on without saving."), work);
}

const PlenumCase *shell_case(const Shell *self)
{
    return self->draft ? self->draft : plenum_editor_case(self->editor);
}

const PlenumScenario *shell_scenario(const Shell *self)
{
    return plenum_case_scenario(shell_case(self), self->scenario_index);
}

const PlenumUnits *shell_units(Shell *self)
{
    self->units.norm_density = plenum_gas_norm_density(&shell_case(self)->gas);
    return &self->units;
}

PlenumCase *shell_edit(Shell *self)
{
    if (!self->draft) {
        self->draft = plenum_editor_begin(self->editor, self->line);
        g_ptr_array_set_size(self->edited_from, (int)self->depth);
        g_ptr_array_add(self->edited_from, g_strdup(self->scenario_name));
    }
    return self->draft;
}

PlenumScenario *shell_edit_scenario(Shell *self)
{
    return plenum_case_scenario(shell_edit(self), self->scenario_index);
}

static void name_scenario(Shell *self, guint index)
{
    self->scenario_index = index;
    g_free(self->scenario_name);
    self->scenario_name = g_strdup(shell_scenario(self)->name);
}

void shell_settle(Shell *self, gboolean commits)
{
    const PlenumCase *draft = g_steal_pointer(&self->draft);
    if (draft && commits)
        plenum_editor_commit(self->editor);
    else if (draft)
        plenum_editor_abandon(self->editor);
    self->depth += draft == shell_case(self);

    /* A scenario that is not found by its name was renamed, or is gone. */
    int index = plenum_case_find_scenario(shell_case(self), self->scenario_name);
    name_scenario(self, index >= 0
                            ? (guint)index
                            : MIN(self->scenario_index, shell_case(self)->scenarios->len - 1));
}

gboolean shell_undo(Shell *self)
{
    guint n_scenarios = shell_case(self)->scenarios->len;
    if (!plenum_editor_undo(self->editor))
        return FALSE;
    const char *before =
        --self->depth < self->edited_from->len ? self->edited_from->pdata[self->depth] : NULL;
    int index = before ? plenum_case_find_scenario(shell_case(self), before) : -1;
    if (shell_case(self)->scenarios->len != n_scenarios && index >= 0)
        shell_choose_scenario(self, index);
    return TRUE;
}

gboolean shell_check_draft(Shell *self, GError **error)
{
    const PlenumCase *before = plenum_editor_case(self->editor);
    g_autoptr(GPtrArray) former = plenum_problems_new();
    g_autoptr(GPtrArray) present = plenum_problems_new();
    g_autoptr(GHashTable) known = g_hash_table_new(g_str_hash, g_str_equal);
    plenum_check_scenario(before, plenum_case_scenario(before, self->scenario_index), former);
    plenum_check_scenario(self->draft, shell_scenario(self), present);
    for (guint i = 0; i < former->len; i++)
        g_hash_table_add(known, ((PlenumProblem *)g_ptr_array_index(former, i))->message);

    for (guint i = 0; i < present->len; i++) {
        const PlenumProblem *problem = g_ptr_array_index(present, i);
        if ((problem->row < 0 && problem->limit < 0) ||
            g_hash_table_contains(known, problem->message))
            continue;
        if (problem->severity == PLENUM_SEVERITY_ERROR)
            return plenum_fail(error, PLENUM_ERROR_INPUT, "%s", problem->message);
        g_printerr("%s: %s\n", _("warning"), problem->message);
    }
    return TRUE;
}

void shell_choose_scenario(Shell *self, guint index)
{
    name_scenario(self, index);
    shell_choose_result(self, NULL);
}

Live *shell_live(Shell *self, GError **error)
{
    gboolean is_new = !self->live;
    if (is_new)
        self->live = live_new();
    if (live_catch_up(self->live, shell_case(self), shell_scenario(self), error))
        return self->live;
    if (is_new)
        g_clear_pointer(&self->live, live_free);
    return NULL;
}

gboolean shell_keep_live(Shell *self, const char *name, GError **error)
{
    if (!shell_live(self, error))
        return FALSE;
    /* Undoing it is to be called that, also where it was part of a save. */
    self->draft = plenum_editor_begin(self->editor, "keep");
    g_print(_("The live run is kept as the scenario “%s”.\n"),
            live_keep(self->live, self->draft, name));
    shell_settle(self, TRUE);
    return TRUE;
}

gboolean shell_end_live(Shell *self, GError **error)
{
    if (self->live && live_has_news(self->live) && !shell_keep_live(self, NULL, error))
        return FALSE;
    g_clear_pointer(&self->live, live_free);
    return TRUE;
}

void shell_choose_result(Shell *self, PlenumResult *result)
{
    PlenumResult *former = self->result;
    plenum_case_free(self->result_basis);
    self->result = result ? plenum_result_ref(result) : NULL;
    g_clear_pointer(&former, plenum_result_unref);
    self->result_basis =
        result ? plenum_case_copy_with(shell_case(self), shell_scenario(self)) : NULL;
}

gboolean shell_result_is_stale(const Shell *self)
{
    return !plenum_case_runs_alike(self->result_basis, plenum_case_scenario(self->result_basis, 0),
                                   shell_case(self), shell_scenario(self));
}

PlenumResult *shell_dup_result(Shell *self, GError **error)
{
    if (self->live)
        return shell_live(self, error) ? plenum_result_ref(live_snapshot(self->live)) : NULL;
    if (!self->result) {
        GError *fault = NULL;
        g_autoptr(PlenumResult) start =
            simulation_run(shell_case(self), shell_scenario(self), 0, &fault);
        return command_conclude(fault, error) ? g_steal_pointer(&start) : NULL;
    }
    if (shell_result_is_stale(self))
        g_printerr("%s: %s\n", _("note"), _("These results are from before the last edits."));
    return plenum_result_ref(self->result);
}

PlenumResult *shell_dup_named_result(Shell *self, const char *name, GError **error)
{
    gint64 number = 0;
    if (g_str_equal(name, "live") && self->live)
        return shell_dup_result(self, error);
    if (g_str_equal(name, "plan") && self->plan && self->plan->simulated)
        return plenum_result_ref(self->plan->simulated);
    if (g_ascii_string_to_signed(name, 10, 1, G_MAXINT64, &number, NULL))
        return run_list_load(self->runs, shell_project(self), number, error);
    plenum_fail(error, PLENUM_ERROR_INPUT, _("There is no run “%s”; “runs” lists them."), name);
    return NULL;
}

PlenumScenario *shell_dup_seen_scenario(const Shell *self)
{
    if (self->live && live_session(self->live))
        return plenum_scenario_copy(
            plenum_case_scenario(plenum_result_input(live_snapshot(self->live)), 0));
    const PlenumScenario *scenario = shell_scenario(self);
    return scenario->exercise.briefing ? plenum_exercise_as_seen(scenario, 0)
                                       : plenum_scenario_copy(scenario);
}
