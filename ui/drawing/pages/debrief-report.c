#include "pages.h"

#include "sections-private.h"

#include <glib/gi18n-lib.h>

static void add_score(Booklet *booklet, const char *name, PlenumScore score)
{
    g_autofree char *minutes = g_strdup_printf("%u", plenum_score_whole_minutes(score));
    g_autofree char *changes = g_strdup_printf("%u", score.changes);
    plenum_booklet_row(booklet, (const char *[]){name, minutes, changes});
}

static void add_changes(Booklet *booklet, const char *heading, const PlenumDebrief *debrief,
                        PlenumResult *result, const PlenumUnits *units)
{
    const PlenumCase *input = plenum_result_input(result);
    g_autoptr(GArray) changes = plenum_score_list_changes(debrief->exercise, input);
    plenum_sections_add_changes(booklet, heading, changes, input, units);
}

gboolean plenum_pages_write_debrief(const PlenumDebrief *debrief, const PlenumUnits *units,
                                    const char *path, GError **error)
{
    static const BookletColumn columns[] = {
        {N_("Day"), 0.34}, {N_("Minutes Outside Limits"), 0.33}, {N_("Changes"), 0.33}, {NULL}};
    g_autoptr(PlenumViewState) state = plenum_pages_state_new(debrief->played, units);
    plenum_view_state_set_overlay(state, debrief->planned, _("optimizer"));
    if (!plenum_sections_need_result(state, error))
        return FALSE;
    units = plenum_view_state_units(state);
    const PlenumCase *input = plenum_result_input(debrief->played);
    g_autofree char *subtitle = g_strdup_printf(_("Debrief of “%s”"), debrief->exercise->name);
    g_autoptr(Booklet) booklet = plenum_booklet_new(
        path, input->name && *input->name ? input->name : _("Network"), subtitle, error);
    if (!booklet)
        return FALSE;

    g_autofree char *verdict = plenum_score_verdict(debrief->score, debrief->played);
    plenum_booklet_heading(booklet, verdict);
    if (!debrief->planned)
        plenum_booklet_paragraph(booklet, "%s", debrief->no_plan);
    plenum_booklet_table(booklet, columns);
    add_score(booklet, _("Your day"), debrief->score);
    if (debrief->planned)
        add_score(booklet, _("The optimizer’s plan"), debrief->plan_score);
    if (debrief->exercise->exercise.briefing) {
        plenum_booklet_heading(booklet, _("Briefing"));
        plenum_booklet_paragraph(booklet, "%s", debrief->exercise->exercise.briefing);
    }
    add_changes(booklet, _("Your Changes"), debrief, debrief->played, units);
    if (debrief->planned)
        add_changes(booklet, _("The Optimizer’s Changes"), debrief, debrief->planned, units);
    plenum_sections_add_alarms(booklet, debrief->played, units);

    g_autoptr(GPtrArray) elements =
        plenum_debrief_list_elements(debrief->exercise, debrief->played);
    plenum_sections_add_plots(booklet, state, elements);
    return plenum_booklet_save(booklet, error);
}
