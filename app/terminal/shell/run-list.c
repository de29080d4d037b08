#include "run-list.h"

#include "grid.h"
#include "simulation.h"

#include <glib/gi18n.h>

#define MOST_IN_MEMORY 10

typedef struct {
    gint64 number;
    PlenumResult *result;
} Held;

struct RunList {
    GArray *held;
    gint64 last_number;
    gboolean is_for_script;
};

static void clear_held(gpointer held)
{
    plenum_result_unref(((Held *)held)->result);
}

RunList *run_list_new(gboolean is_for_script)
{
    RunList *self = g_new0(RunList, 1);
    self->is_for_script = is_for_script;
    self->held = g_array_new(FALSE, FALSE, sizeof(Held));
    g_array_set_clear_func(self->held, clear_held);
    return self;
}

void run_list_free(RunList *self)
{
    g_array_unref(self->held);
    g_free(self);
}

guint run_list_count_unstored(const RunList *self)
{
    return self->held->len;
}

gboolean run_list_store(RunList *self, PlenumProject *project, GError **error)
{
    while (project && plenum_project_is_writable(project) && self->held->len) {
        const Held *held = &g_array_index(self->held, Held, 0);
        gint64 number = plenum_project_add_run(project, held->result, error);
        if (!number)
            return FALSE;
        g_print(_("“%s” is stored as run %lld.\n"),
                plenum_case_scenario(plenum_result_input(held->result), 0)->name,
                (long long)number);
        g_array_remove_index(self->held, 0);
    }
    return TRUE;
}

gboolean run_list_add(RunList *self, PlenumProject *project, PlenumResult *result, GError **error)
{
    g_autoptr(GArray) stored = project ? plenum_project_list_runs(project, NULL) : NULL;
    if (stored && stored->len)
        self->last_number =
            MAX(self->last_number, g_array_index(stored, PlenumRunInfo, stored->len - 1).number);
    Held held = {++self->last_number, plenum_result_ref(result)};
    g_array_append_val(self->held, held);
    if (self->is_for_script && self->held->len > MOST_IN_MEMORY) {
        g_printerr(_("note: Run %lld is dropped. Without a project, a script keeps its last %d.\n"),
                   (long long)g_array_index(self->held, Held, 0).number, MOST_IN_MEMORY);
        g_array_remove_index(self->held, 0);
    }

    gboolean is_done = run_list_store(self, project, error);
    if (self->held->len)
        g_print(
            _("This is run %lld. It is stored once you save as a project that can be written.\n"),
            (long long)held.number);
    return is_done;
}

PlenumResult *run_list_load(const RunList *self, PlenumProject *project, gint64 number,
                            GError **error)
{
    for (guint i = 0; i < self->held->len; i++)
        if (g_array_index(self->held, Held, i).number == number)
            return plenum_result_ref(g_array_index(self->held, Held, i).result);
    if (project)
        return simulation_load_from(project, number, error);
    plenum_fail(error, PLENUM_ERROR_INPUT, _("There is no run %lld."), (long long)number);
    return NULL;
}

static void add_line(Grid *grid, const PlenumRunInfo *run, const char *stored_at)
{
    g_autofree char *number = g_strdup_printf("%lld", (long long)run->number);
    g_autofree char *reached = plenum_time_format(run->end_time);
    g_autofree char *alarms = g_strdup_printf("%u", run->n_alarms);
    grid_add(grid, STYLE_PLAIN, number, run->scenario,
             plenum_choice_label(&plenum_outcomes, run->outcome), reached, alarms, stored_at);
}

gboolean run_list_print(const RunList *self, PlenumProject *project, GError **error)
{
    g_autoptr(GArray) stored = project ? plenum_project_list_runs(project, error) : NULL;
    if (project && !stored)
        return FALSE;
    g_autoptr(Grid) grid = grid_new();
    grid_add(grid, STYLE_BOLD, _("Run"), _("Scenario"), _("Outcome"), _("Reached"), _("Alarms"),
             _("Stored"));
    for (guint i = 0; stored && i < stored->len; i++)
        add_line(grid, &g_array_index(stored, PlenumRunInfo, i),
                 g_array_index(stored, PlenumRunInfo, i).stored_at);
    for (guint i = 0; i < self->held->len; i++) {
        const Held *held = &g_array_index(self->held, Held, i);
        g_autoptr(GArray) alarms = plenum_result_dup_alarms(held->result);
        PlenumRunInfo run = {.number = held->number,
                             .scenario =
                                 plenum_case_scenario(plenum_result_input(held->result), 0)->name,
                             .outcome = plenum_result_outcome(held->result),
                             .end_time = plenum_result_sample_at(held->result, G_MAXDOUBLE)->time,
                             .n_alarms = alarms->len};
        add_line(grid, &run, _("not stored"));
    }
    grid_print_or(grid, _("There are no runs yet."));
    return TRUE;
}
