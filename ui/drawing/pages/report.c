#include "pages.h"

#include "sections-private.h"
#include "training/wording.h"

#include <glib/gi18n-lib.h>

/* In px. */
#define SMALL_MAP_HEIGHT 340
#define LARGE_MAP_HEIGHT 560
#define SMALL_NETWORK 30 /* nodes */

static void add_outcome(Booklet *booklet, PlenumViewState *state, guint changes, guint alarms)
{
    PlenumResult *result = plenum_view_state_result(state);
    g_autofree char *reached = plenum_time_format(plenum_view_state_time_reached(state));
    if (plenum_result_outcome(result) == PLENUM_OUTCOME_FAILED)
        plenum_booklet_paragraph(booklet, "%s", plenum_result_failure(result));
    else if (plenum_result_outcome(result) == PLENUM_OUTCOME_UNFINISHED)
        plenum_booklet_paragraph(booklet, _("The run is unfinished: it ends at %s."), reached);
    else
        plenum_booklet_paragraph(booklet, _("The run is complete and covers 00:00 to %s."),
                                 reached);
    plenum_booklet_paragraph(booklet, _("Changes to make: %u. Alarms: %u."), changes, alarms);

    g_auto(GStrv) warnings = plenum_result_dup_warnings(result);
    for (guint i = 0; warnings[i]; i++)
        plenum_booklet_paragraph(booklet, _("Warning: %s"), warnings[i]);
}

static void add_network(Booklet *booklet, PlenumViewState *state)
{
    g_autofree char *time = plenum_time_format(plenum_view_state_time(state));
    g_autofree char *heading = g_strdup_printf(_("The Network at %s"), time);
    gboolean is_small = plenum_view_state_network(state)->nodes->len <= SMALL_NETWORK;
    plenum_sections_paint_network(
        plenum_booklet_painter(booklet), state,
        plenum_booklet_figure(booklet, heading, is_small ? SMALL_MAP_HEIGHT : LARGE_MAP_HEIGHT));
}

/* The changes take it for granted that the stations are set like this. */
static void add_start(Booklet *booklet, PlenumViewState *state)
{
    static const BookletColumn columns[] = {{N_("Element"), 0.25}, {N_("Setting"), 0.75}, {NULL}};
    const PlenumNetwork *network = plenum_view_state_network(state);
    gboolean has_heading = FALSE;
    for (guint i = 0; i < network->arcs->len; i++) {
        const PlenumArc *arc = plenum_network_arc(network, i);
        g_autoptr(GString) settings = g_string_new(NULL);
        for (PlenumQuantity quantity = 0; quantity <= PLENUM_QUANTITY_MODE; quantity++) {
            const PlenumRow *row = plenum_track_row(
                plenum_tracks_find(plenum_view_state_tracks(state), arc->id, quantity), 0,
                PLENUM_SIDE_AFTER);
            if (!row || (quantity == PLENUM_QUANTITY_MODE &&
                         row->mode == plenum_arc_type_default_mode(arc->type)))
                continue;
            g_autofree char *text = plenum_row_format(row, plenum_view_state_units(state));
            g_string_append_printf(settings, "%s%s", settings->len ? "; " : "", text);
        }
        if (!settings->len)
            continue;
        if (!has_heading) {
            plenum_booklet_heading(booklet, _("Settings at the Start"));
            plenum_booklet_table(booklet, columns);
            has_heading = TRUE;
        }
        plenum_booklet_row(booklet, (const char *[]){arc->id, settings->str});
    }
}

gboolean plenum_pages_write_report(PlenumViewState *state, const char *path, GError **error)
{
    if (!plenum_sections_need_result(state, error))
        return FALSE;
    /* The state's own input may have been edited since the run. */
    PlenumResult *result = plenum_view_state_result(state);
    const PlenumUnits *units = plenum_view_state_units(state);
    g_autoptr(PlenumViewState) run = plenum_pages_state_new(result, units);
    plenum_view_state_set_time(run, plenum_view_state_time(state));
    const PlenumCase *input = plenum_result_input(result);
    g_autoptr(PlenumScenario) scenario = plenum_scenario_copy(plenum_case_scenario(input, 0));

    g_autoptr(GDateTime) now = g_date_time_new_now_local();
    g_autofree char *date = g_date_time_format(now, "%F %R");
    g_autofree char *subtitle = g_strdup_printf(
        _("Shift handover for the scenario “%s”, written %s"), scenario->name, date);
    g_autoptr(Booklet) booklet = plenum_booklet_new(
        path, input->name && *input->name ? input->name : _("Network"), subtitle, error);
    if (!booklet)
        return FALSE;

    /* The shift operates every element, whatever an exercise allows. */
    g_clear_pointer(&scenario->exercise.briefing, g_free);
    g_array_set_size(scenario->exercise.controls, 0);
    g_autoptr(GArray) changes = plenum_score_list_changes(scenario, input);
    g_autoptr(GArray) alarms = plenum_result_dup_alarms(result);
    add_outcome(booklet, run, changes->len, alarms->len);
    add_network(booklet, run);
    plenum_sections_add_changes(booklet, _("Changes to Make"), changes, input, units);
    plenum_sections_add_alarms(booklet, result, units);
    add_start(booklet, run);

    g_autoptr(GPtrArray) elements = g_ptr_array_new();
    const GPtrArray *selected = plenum_view_state_selected(state);
    for (guint i = 0; i < selected->len; i++)
        if (plenum_network_find_node(input->network, selected->pdata[i]) >= 0 ||
            plenum_network_find_arc(input->network, selected->pdata[i]) >= 0)
            g_ptr_array_add(elements, selected->pdata[i]);
    for (guint i = 0; i < alarms->len; i++)
        g_ptr_array_add(elements, (gpointer)g_array_index(alarms, PlenumAlarm, i).element);
    for (guint i = 0; i < changes->len; i++)
        g_ptr_array_add(elements, (gpointer)g_array_index(changes, PlenumRow, i).element);
    plenum_sections_add_plots(booklet, run, elements);
    return plenum_booklet_save(booklet, error);
}
