#include "command.h"
#include "export.h"
#include "formats/import.h"
#include "formats/text-file.h"
#include "interrupt.h"
#include "model/check.h"
#include "options.h"
#include "simulation.h"
#include "verbs.h"

#include <glib/gi18n.h>
#include <math.h>

static gboolean may_close(const Shell *shell, const Call *call, GError **error)
{
    return shell_check_saved(shell, call_clause(call, "force") != NULL, error);
}

static gboolean new_case(Shell *shell, const Call *call, GError **error)
{
    if (!may_close(shell, call, error))
        return FALSE;
    g_autofree char *name = call_join(call, 0);
    shell_replace_case(shell, plenum_case_new(name), NULL, NULL);
    return TRUE;
}

static gboolean open_file(Shell *shell, const Call *call, GError **error)
{
    if (!may_close(shell, call, error) || !shell_open(shell, call->operands[0], error))
        return FALSE;
    shell_print_contents(shell);
    return TRUE;
}

static gboolean import(Shell *shell, const Call *call, GError **error)
{
    if (!may_close(shell, call, error))
        return FALSE;
    g_autoptr(Interrupt) interrupt = interrupt_new();
    g_autoptr(GPtrArray) problems = plenum_problems_new();
    PlenumCase *input = plenum_import_cancellable(call->operands[0], call->operands[1], problems,
                                                  interrupt_cancellable(interrupt), error);
    command_print_problems(problems, NULL, PLENUM_SEVERITY_WARNING);
    if (!input)
        return FALSE;
    shell_replace_case(shell, input, NULL, NULL);
    plenum_editor_mark_unsaved(shell->editor);
    shell_print_contents(shell);
    return TRUE;
}

static gboolean store_again(Shell *shell, GError **error)
{
    g_autoptr(GError) fault = NULL;
    if (plenum_file_store(shell->file, shell_case(shell), &fault))
        return TRUE;
    if (g_error_matches(fault, PLENUM_ERROR, PLENUM_ERROR_CONFLICT))
        return plenum_fail(error, PLENUM_ERROR_CONFLICT,
                           _("%s “save OTHER” keeps both, and “save --force” replaces theirs."),
                           fault->message);
    return command_conclude(g_steal_pointer(&fault), error);
}

static gboolean store_as(Shell *shell, const char *path, GError **error)
{
    PlenumFile *file = command_save_as(shell->file, shell_case(shell), path, error);
    if (!file)
        return FALSE;
    char *former = shell->path;
    plenum_file_close(shell->file);
    shell->file = file;
    shell->path = g_strdup(path);
    g_free(former);
    return TRUE;
}

static gboolean save(Shell *shell, const Call *call, GError **error)
{
    const char *path = call->count ? call->operands[0] : shell->path;
    if (!path || command_is_standard_output(path))
        return plenum_fail(error, PLENUM_ERROR_INPUT,
                           _("Name the file, as in “save grid.plenum” or “save grid.json”."));
    gboolean is_own = plenum_path_is_same(path, shell->path);
    gboolean forces = call_clause(call, "force") != NULL;
    if (!is_own && !forces && !plenum_path_is_vacant(path))
        return plenum_fail(error, PLENUM_ERROR_INPUT,
                           _("%s is there already. Add --force to replace it."), path);
    if (!command_check_output(path, NULL, error))
        return FALSE;

    g_autoptr(GError) fault = NULL;
    if (shell->live && live_has_news(shell->live) && !shell_keep_live(shell, NULL, &fault))
        g_printerr(_("warning: The live run is not saved. %s\n"), fault->message);
    if (is_own && !forces ? !store_again(shell, error) : !store_as(shell, path, error))
        return FALSE;
    plenum_editor_mark_saved(shell->editor);
    g_print(_("Saved %s.\n"), shell->path);
    return run_list_store(shell->runs, shell_project(shell), error);
}

static gboolean check(Shell *shell, const Call *call, GError **error)
{
    g_autoptr(GPtrArray) problems = plenum_problems_new();
    plenum_check_case(shell_case(shell), problems);
    command_print_problems(problems, NULL, PLENUM_SEVERITY_ERROR);
    if (!problems->len)
        g_print("%s\n", _("Nothing is wrong."));
    return plenum_problems_pass(problems, NULL, NULL) ||
           plenum_fail(error, PLENUM_ERROR_INPUT, _("The case has errors."));
}

static gboolean export(Shell *shell, const Call *call, GError **error)
{
    int kind = option_choose(&export_kinds, call->operands[0], error);
    Export job = {MAX(kind, 0), call->operands[1], shell_units(shell),
                  (const char *const *)call->operands + 2, NAN};
    if (kind < 0 || !call_read_time(call, "at", &job.time, error) ||
        !export_check_path(&job, shell->path, error))
        return FALSE;

    gboolean has_result = shell->live || shell->result;
    gboolean is_needed = export_needs_result(kind) || !isnan(job.time);
    GError *fault = NULL;
    g_autoptr(PlenumResult) result = NULL;
    if (has_result && (is_needed || kind == EXPORT_NETWORK || shell->live))
        result = shell_dup_result(shell, &fault);
    else if (is_needed)
        result = simulation_run(shell_case(shell), shell_scenario(shell), INFINITY, &fault);
    if (!command_conclude(fault, error) ||
        !export_write(&job, shell_case(shell), shell_scenario(shell), result, error))
        return FALSE;
    if (!command_is_standard_output(job.path))
        g_print(_("Wrote %s.\n"), job.path);
    return TRUE;
}

DEFINE_VERBS(file_verbs, N_("Files"),
             {"new", "[NAME] [--force]", N_("Starts an empty case, with methane and one scenario."),
              "new City gate", new_case, 0, MANY, "force"},
             {"open",
              "FILE [--force]",
              N_("Opens a case or a project.\nWith --force, unsaved changes are dropped."),
              "open grid.plenum",
              open_file,
              1,
              1,
              "force",
              {OFFER_FILE}},
             {"import",
              "NETWORK [NOMINATION] [--force]",
              N_("Opens another tool's files as a new case."),
              "import GasLib-11.net GasLib-11.scn",
              import,
              1,
              2,
              "force",
              {OFFER_FILE}},
             {"save",
              "[FILE] [--force]",
              N_("Saves as a project (*.plenum), with the runs, or as a case.\nWithout --force it "
                 "replaces neither another file nor what somebody else has saved meanwhile. What "
                 "was set in a live run is saved as a scenario of its own."),
              "save\nsave grid.plenum",
              save,
              0,
              1,
              "force",
              {OFFER_FILE}},
             {"check", "", N_("Lists all that is wrong with the case."), "check", check},
             {"export",
              "WHAT FILE [ELEMENT...] [at TIME]",
              N_("Writes a table, a picture or a report.\nresults and timeline go to CSV, TSV or "
                 "xlsx; network, plots, states, linepack and profile to PNG, SVG or PDF; report to "
                 "PDF. It takes the run that is shown, or else simulates."),
              "export results day.xlsx\nexport plots day.png rg n_out\nexport network noon.svg at "
              "12:00\nexport report handover.pdf",
              export,
              2,
              MANY,
              "at",
              {OFFER_EXPORT, OFFER_FILE, OFFER_ELEMENT}});
