/* Reads the time series of GasModels into timeline rows. */
#include "formats/import/matgas/matgas-private.h"
#include "formats/import/table-private.h"

#include <glib/gi18n-lib.h>
#include <math.h>

static const MatgasPoint *point_at(const GArray *points, guint index)
{
    return &g_array_index(points, MatgasPoint, index);
}

static gboolean has_parameter(const PlenumImportTable *table, const char *ending)
{
    g_autofree char *name = g_ascii_strdown(plenum_import_table_text(table, "parameter"), -1);
    return (g_str_has_prefix(name, "withdrawal_") || g_str_has_prefix(name, "injection_")) &&
           g_str_has_suffix(name, ending);
}

/* A point's nominal flows are kept as inflow rows, and its greatest as q_max rows. */
static gboolean read_rows(const PlenumImport *import, const GArray *points, PlenumScenario *series,
                          GError **error)
{
    static const char *const headings[] = {"timestamp", "component_type", "component_id",
                                           "parameter", "value",          NULL};
    g_autoptr(PlenumImportTable) table =
        plenum_import_table_open(import->nomination, headings, error);
    if (!table)
        return FALSE;
    g_autoptr(GHashTable) known = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < points->len; i++)
        g_hash_table_add(known, (gpointer)point_at(points, i)->id);

    g_autoptr(GHashTable) left_out = g_hash_table_new(g_str_hash, g_str_equal);
    series->horizon = 0;
    while (plenum_import_table_next(table)) {
        double time = plenum_import_table_date(table, "timestamp");
        series->horizon = MAX(series->horizon, time);
        gboolean is_nominal = has_parameter(table, "_nominal");
        if (!is_nominal && !has_parameter(table, "_max")) {
            const char *name = plenum_import_table_text(table, "parameter");
            if (g_hash_table_add(left_out, (gpointer)name))
                plenum_problems_add(import->problems, PLENUM_SEVERITY_WARNING, NULL, 0,
                                    _("%s: The rows of “%s” are left out."), import->nomination,
                                    name);
            continue;
        }
        g_autofree char *type =
            g_ascii_strdown(plenum_import_table_text(table, "component_type"), -1);
        const char *id = plenum_import_id(type, plenum_import_table_text(table, "component_id"));
        if (!g_hash_table_contains(known, id))
            plenum_import_table_fail(table, _("The network has no element “%s”."), id);
        plenum_scenario_add_row(series, time, id,
                                is_nominal ? PLENUM_QUANTITY_INFLOW : PLENUM_QUANTITY_Q_MAX,
                                plenum_import_table_number(table, "value"))
            ->ramp = TRUE;
    }
    if (!series->timeline->len)
        plenum_import_table_fail(table,
                                 _("No row gives a nominal or greatest withdrawal or injection."));
    return plenum_import_table_pass(table, error);
}

static PlenumTrack track_of(const PlenumTracks *tracks, const MatgasPoint *point)
{
    PlenumTrack nominal = plenum_tracks_find(tracks, point->id, PLENUM_QUANTITY_INFLOW);
    return nominal.count || isnan(point->range.low)
               ? nominal
               : plenum_tracks_find(tracks, point->id, PLENUM_QUANTITY_Q_MAX);
}

static double inflow_at(const PlenumTracks *tracks, const MatgasPoint *point, double time)
{
    PlenumTrack track = track_of(tracks, point);
    if (!track.count)
        return point->sign * point->flow;
    double value = plenum_track_value(track, MAX(time, track.rows[0].time), PLENUM_SIDE_AFTER);
    return point->sign * (track.rows->quantity == PLENUM_QUANTITY_INFLOW
                              ? value
                              : (point->range.low + value) / 2);
}

static int compare_times(gconstpointer a, gconstpointer b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* Adds up the points of one node, at each time that one of them names. */
static gboolean add_node(const PlenumImport *import, const PlenumTracks *tracks,
                         const MatgasPoint *points, guint count, PlenumScenario *day,
                         GError **error)
{
    g_autoptr(GArray) times = g_array_new(FALSE, TRUE, sizeof(double));
    g_array_set_size(times, 1);
    for (guint i = 0; i < count; i++) {
        PlenumTrack track = track_of(tracks, &points[i]);
        for (guint row = 0; row < track.count; row++) {
            if (row && track.rows[row].time == track.rows[row - 1].time)
                return plenum_fail(error, PLENUM_ERROR_INPUT,
                                   _("%s: %s has two values %g s after the start."),
                                   import->nomination, points[i].id, track.rows[row].time);
            g_array_append_val(times, track.rows[row].time);
        }
    }
    g_array_sort(times, compare_times);
    const char *node = plenum_network_node(import->input->network, points->node)->id;
    for (guint step = 0; step < times->len; step++) {
        double time = g_array_index(times, double, step), inflow = 0;
        if (step && time == g_array_index(times, double, step - 1))
            continue;
        for (guint i = 0; i < count; i++)
            inflow += inflow_at(tracks, &points[i], time);
        plenum_scenario_add_row(day, time, node, PLENUM_QUANTITY_INFLOW, inflow)->ramp = step > 0;
    }
    return TRUE;
}

static int compare_nodes(gconstpointer a, gconstpointer b)
{
    return (int)((const MatgasPoint *)a)->node - (int)((const MatgasPoint *)b)->node;
}

gboolean plenum_matgas_read_series(const PlenumImport *import, const GArray *points,
                                   PlenumScenario *day, GError **error)
{
    g_autoptr(PlenumScenario) series = plenum_scenario_new(NULL);
    if (!read_rows(import, points, series, error))
        return FALSE;
    if (series->horizon > 0)
        day->horizon = series->horizon;
    g_autoptr(PlenumTracks) tracks = plenum_tracks_new(series->timeline);
    g_autoptr(GArray) sorted = g_array_copy((GArray *)points);
    g_array_sort(sorted, compare_nodes);
    for (guint first = 0, end = 1; first < sorted->len; first = end++) {
        while (end < sorted->len && point_at(sorted, end)->node == point_at(sorted, first)->node)
            end++;
        if (!add_node(import, tracks, point_at(sorted, first), end - first, day, error))
            return FALSE;
    }
    plenum_import_note(import,
                       _("Flows follow the nominal values of the time series. A dispatchable "
                         "withdrawal that has none takes the middle of its range."));
    return TRUE;
}
