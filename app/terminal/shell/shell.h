/* What the shell has open, and what its commands do with that in common. */
#pragma once

#include "edit/editor.h"
#include "formats/file.h"
#include "live.h"
#include "optimize/optimize.h"
#include "run-list.h"

typedef struct {
    gboolean is_interactive;
    gboolean is_over;
    guint lines_done;
    guint warned_at_line; /* of the last refusal to quit */
    PlenumUnits units;    /* use shell_units() */
    const char *line;     /* being carried out; it labels the edit */

    PlenumEditor *editor;
    PlenumCase *draft; /* committed when the command succeeds, and otherwise abandoned */
    guint depth;       /* edits made, less those undone */
    PlenumFile *file;  /* NULL until opened or saved, like the path */
    char *path;
    gboolean is_lesson;
    guint scenario_index;
    char *scenario_name;
    GPtrArray *edited_from; /* by depth: the name of the scenario chosen when that edit began */

    RunList *runs;
    Live *live;               /* or NULL */
    PlenumResult *result;     /* what is shown unless a live run is under way, or NULL */
    PlenumCase *result_basis; /* the input when that result was chosen */
    const PlenumPlan *plan;   /* or NULL */
    PlenumCase *plan_basis;
    gboolean plan_waits; /* it would change the timeline, and has not been accepted */
} Shell;

Shell *shell_new(gboolean is_interactive);
void shell_free(Shell *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Shell, shell_free)

/* Takes the case and the file, which may be NULL, and forgets all about the former ones. */
void shell_replace_case(Shell *self, PlenumCase *input, PlenumFile *file, const char *path);
gboolean shell_open(Shell *self, const char *path, GError **error);
void shell_print_contents(const Shell *self);
PlenumProject *shell_project(const Shell *self);

/* Edits, or interventions in a live run other than a lesson. */
gboolean shell_has_unsaved_changes(const Shell *self);

/* A sentence on what closing would lose, or NULL. At the keyboard, a played lesson, a plan and runs
 * in memory count beside those changes; a script drops them as it goes. */
const char *shell_describe_unsaved_work(const Shell *self);

/* Fails if there is such work, unless it may go. */
gboolean shell_check_saved(const Shell *self, gboolean may_discard, GError **error);

/* The draft if there is one. There is always a scenario. */
const PlenumCase *shell_case(const Shell *self);
const PlenumScenario *shell_scenario(const Shell *self);
const PlenumUnits *shell_units(Shell *self);

/* These begin a draft if there is none. */
PlenumCase *shell_edit(Shell *self);
PlenumScenario *shell_edit_scenario(Shell *self);

/* Ends the draft, if any, and finds the chosen scenario again in the case as it now is. */
void shell_settle(Shell *self, gboolean commits);

/* Takes back the last edit, if there is one. If that added or deleted a scenario, the shell turns
 * to the one that was chosen before. */
gboolean shell_undo(Shell *self);

/* Fails if the draft has a faulty row or limit that the case has not. */
gboolean shell_check_draft(Shell *self, GError **error);

void shell_choose_scenario(Shell *self, guint index);

/* The live run, caught up with the case; a new one if none is under way. */
Live *shell_live(Shell *self, GError **error);

/* Adds the live run to the case as a scenario, in an edit of its own. The name may be NULL. */
gboolean shell_keep_live(Shell *self, const char *name, GError **error);

/* Ends the live run, if any, after keeping what was set in it. */
gboolean shell_end_live(Shell *self, GError **error);

/* Makes it the one that is shown. May be NULL. */
void shell_choose_result(Shell *self, PlenumResult *result);

/* A new reference to what is shown: the live run, the chosen result, or else the start state. */
PlenumResult *shell_dup_result(Shell *self, GError **error);

/* Whether edits have followed the choice of the result. */
gboolean shell_result_is_stale(const Shell *self);

/* A new reference to the run of a number, "plan" or "live". */
PlenumResult *shell_dup_named_result(Shell *self, const char *name, GError **error);

/* The scenario as far as a trainee may know it by now. */
PlenumScenario *shell_dup_seen_scenario(const Shell *self);
