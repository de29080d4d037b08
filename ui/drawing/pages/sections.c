#include "sections-private.h"

#include "figure.h"
#include "map-drawing.h"
#include "training/wording.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define MOST_PLOTS 11
#define PLOT_HEIGHT 288 /* px: three to a page */

gboolean plenum_sections_need_result(PlenumViewState *state, GError **error)
{
    return plenum_view_state_sample(state) ||
           plenum_fail(error, PLENUM_ERROR_INPUT, _("There is no result yet. Simulate first."));
}

void plenum_sections_paint_network(const PlenumPainter *painter, PlenumViewState *state,
                                   cairo_rectangle_t area)
{
    const PlenumUnits *units = plenum_view_state_units(state);
    g_autoptr(PlenumViewState) plain = g_object_new(PLENUM_TYPE_VIEW_STATE, NULL);
    plenum_view_state_set_input(plain, plenum_view_state_case(state),
                                plenum_view_state_scenario(state));
    plenum_view_state_set_units(plain, units->pressure, units->flow);
    if (!plenum_view_state_result_is_stale(state))
        plenum_view_state_set_result(plain, plenum_view_state_result(state));
    plenum_view_state_set_time(plain, plenum_view_state_time(state));
    plenum_view_state_select(plain, NULL);

    cairo_save(painter->cr);
    cairo_translate(painter->cr, area.x, area.y);
    cairo_rectangle(painter->cr, 0, 0, area.width, area.height);
    cairo_clip(painter->cr);
    plenum_map_paint(painter, plain, area.width, area.height);
    cairo_restore(painter->cr);
}

void plenum_sections_add_changes(Booklet *booklet, const char *heading, const GArray *rows,
                                 const PlenumCase *input, const PlenumUnits *units)
{
    static const BookletColumn columns[] = {{N_("Time"), 0.12},    {N_("Element"), 0.22},
                                            {N_("Setting"), 0.28}, {N_("Before"), 0.18},
                                            {N_("After"), 0.2},    {NULL}};
    g_autoptr(PlenumTracks) tracks = plenum_tracks_new(plenum_case_scenario(input, 0)->timeline);
    plenum_booklet_heading(booklet, heading);
    if (!rows->len)
        plenum_booklet_paragraph(booklet, _("There are no changes."));
    plenum_booklet_table(booklet, columns);
    for (guint i = 0; i < rows->len; i++) {
        const PlenumRow *row = &g_array_index(rows, PlenumRow, i);
        const PlenumRow *last = plenum_track_row(
            plenum_tracks_find(tracks, row->element, row->quantity), row->time, PLENUM_SIDE_BEFORE);
        PlenumRow former =
            last ? *last : plenum_row_unset(input->network, row->element, row->quantity);
        former.ramp = FALSE;
        g_autofree char *time = plenum_time_format(row->time);
        g_autofree char *before = plenum_row_format_value(&former, units);
        g_autofree char *after = plenum_row_format_value(row, units);
        plenum_booklet_row(booklet,
                           (const char *[]){time, row->element,
                                            plenum_choice_label(&plenum_quantities, row->quantity),
                                            before, after});
    }
}

void plenum_sections_add_alarms(Booklet *booklet, PlenumResult *result, const PlenumUnits *units)
{
    static const BookletColumn columns[] = {{N_("Start"), 0.12},  {N_("End"), 0.12},
                                            {N_("Element"), 0.2}, {N_("Limit"), 0.28},
                                            {N_("Worst"), 0.28},  {NULL}};
    g_autoptr(GArray) alarms = plenum_result_dup_alarms(result);
    plenum_booklet_heading(booklet, _("Alarms"));
    if (!alarms->len)
        plenum_booklet_paragraph(booklet, _("No limit was broken."));
    plenum_booklet_table(booklet, columns);
    for (guint i = 0; i < alarms->len; i++) {
        const PlenumAlarm *alarm = &g_array_index(alarms, PlenumAlarm, i);
        PlenumDimension dimension = plenum_limit_dimension(alarm->quantity);
        g_autofree char *from = plenum_time_format(round(alarm->from / 60) * 60);
        g_autofree char *to = plenum_time_format(round(alarm->to / 60) * 60);
        g_autofree char *when = plenum_time_format(round(alarm->worst_time / 60) * 60);
        g_autofree char *value = plenum_units_format(units, dimension, alarm->worst);
        g_autofree char *limit =
            plenum_bounds_format(alarm->is_maximum ? NAN : alarm->bound,
                                 alarm->is_maximum ? alarm->bound : NAN, dimension, units);
        /* Translators: a value and a time of day. */
        g_autofree char *worst = g_strdup_printf(_("%s at %s"), value, when);
        plenum_booklet_row(booklet, (const char *[]){from, to, alarm->element, limit, worst});
    }
}

void plenum_sections_add_plots(Booklet *booklet, PlenumViewState *state, const GPtrArray *elements)
{
    const PlenumPainter *painter = plenum_booklet_painter(booklet);
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < elements->len; i++) {
        char *id = g_ptr_array_index(elements, i);
        if (!g_hash_table_add(seen, id) || g_hash_table_size(seen) > MOST_PLOTS)
            continue;
        g_autofree char *heading = g_strdup_printf(_("Pressure and Flow of %s"), id);
        plenum_view_state_select(state, id);
        plenum_figure_paint(painter, state, PLENUM_PLOT_ELEMENTS,
                            plenum_booklet_figure(booklet, heading, PLOT_HEIGHT));
    }
    if (g_hash_table_size(seen) > MOST_PLOTS) {
        guint rest = g_hash_table_size(seen) - MOST_PLOTS;
        plenum_booklet_paragraph(booklet,
                                 g_dngettext(GETTEXT_PACKAGE, "%u more element is not plotted.",
                                             "%u more elements are not plotted.", rest),
                                 rest);
    }
    plenum_figure_paint(painter, state, PLENUM_PLOT_LINEPACK,
                        plenum_booklet_figure(booklet, _("Linepack"), PLOT_HEIGHT));
}
