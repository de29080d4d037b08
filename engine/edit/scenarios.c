/* Adds, renames and deletes scenarios, and shifts and deletes timeline rows. */
#include "edit/operations.h"
#include "edit/references-private.h"

#include <glib/gi18n-lib.h>

static char *free_name(const PlenumCase *draft, const char *wanted)
{
    GString *name = g_string_new(wanted);
    for (guint number = 2; plenum_case_find_scenario(draft, name->str) >= 0; number++)
        g_string_printf(name, "%s %u", wanted, number);
    return g_string_free(name, FALSE);
}

PlenumScenario *plenum_edit_add_scenario(PlenumCase *draft, const char *name)
{
    g_autofree char *unused = free_name(draft, name && *name ? name : _("Scenario"));
    return plenum_case_add_scenario(draft, unused);
}

PlenumScenario *plenum_edit_adopt_scenario(PlenumCase *draft, const PlenumScenario *scenario,
                                           const char *name)
{
    PlenumScenario *copy = plenum_scenario_copy(scenario);
    g_free(copy->name);
    copy->name = free_name(draft, name && *name ? name : scenario->name);
    g_ptr_array_add(draft->scenarios, copy);
    return copy;
}

PlenumScenario *plenum_edit_duplicate_scenario(PlenumCase *draft, guint index, const char *name)
{
    g_return_val_if_fail(index < draft->scenarios->len, NULL);
    return plenum_edit_adopt_scenario(draft, plenum_case_scenario(draft, index), name);
}

gboolean plenum_edit_rename_scenario(PlenumCase *draft, guint index, const char *name,
                                     GError **error)
{
    g_return_val_if_fail(index < draft->scenarios->len, FALSE);
    int other = plenum_case_find_scenario(draft, name);
    if (!name[strspn(name, " \t\r\n")])
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("A scenario needs a name."));
    if (other >= 0 && other != (int)index)
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("There is already a scenario “%s”."), name);
    PlenumScenario *scenario = plenum_case_scenario(draft, index);
    char *former = scenario->name;
    scenario->name = g_strdup(name);
    g_free(former);
    return TRUE;
}

gboolean plenum_edit_delete_scenario(PlenumCase *draft, guint index, GError **error)
{
    g_return_val_if_fail(index < draft->scenarios->len, FALSE);
    if (draft->scenarios->len == 1)
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("The only scenario cannot be deleted."));
    g_ptr_array_remove_index(draft->scenarios, index);
    return TRUE;
}

static gboolean *flags_of(const GArray *timeline, const guint *rows, guint count)
{
    gboolean *flags = g_new0(gboolean, timeline->len + 1);
    for (guint i = 0; i < count; i++)
        flags[MIN(rows[i], timeline->len)] = TRUE;
    return flags;
}

static gboolean check_move(const PlenumTracks *staying, const PlenumRow *row, double time,
                           GError **error)
{
    const char *key = plenum_quantity_exists(row->quantity)
                          ? plenum_choice_key(&plenum_quantities, row->quantity)
                          : "";
    const PlenumRow *other = plenum_track_row(
        plenum_tracks_find(staying, row->element, row->quantity), time, PLENUM_SIDE_AFTER);
    if (time >= 0 && !(other && other->time == time))
        return TRUE;
    g_autofree char *from = plenum_time_format(row->time);
    return plenum_fail(error, PLENUM_ERROR_INPUT,
                       time >= 0 ? _("The row of %s %s at %s would land on another.")
                                 : _("The row of %s %s at %s would move before the start."),
                       row->element, key, from);
}

gboolean plenum_edit_shift_rows(PlenumScenario *scenario, const guint *rows, guint count,
                                double seconds, GError **error)
{
    GArray *timeline = scenario->timeline;
    g_autofree gboolean *moves = flags_of(timeline, rows, count);
    g_autoptr(GArray) others = g_array_new(FALSE, FALSE, sizeof(PlenumRow));
    for (guint i = 0; i < timeline->len; i++)
        if (!moves[i] && plenum_quantity_exists(g_array_index(timeline, PlenumRow, i).quantity))
            g_array_append_val(others, g_array_index(timeline, PlenumRow, i));
    g_autoptr(PlenumTracks) staying = plenum_tracks_new(others);

    for (guint i = 0; i < timeline->len; i++) {
        const PlenumRow *row = &g_array_index(timeline, PlenumRow, i);
        if (moves[i] && !check_move(staying, row, row->time + seconds, error))
            return FALSE;
    }
    for (guint i = 0; i < timeline->len; i++)
        if (moves[i])
            g_array_index(timeline, PlenumRow, i).time += seconds;
    return TRUE;
}

void plenum_edit_delete_rows(PlenumScenario *scenario, const guint *rows, guint count)
{
    g_autofree gboolean *is_doomed = flags_of(scenario->timeline, rows, count);
    plenum_records_remove(scenario->timeline, is_doomed);
}
