#include "export.h"

#include "command.h"
#include "formats/text-file.h"
#include "pages.h"
#include "suggestion.h"
#include "training/exercise.h"

#include <glib/gi18n.h>
#include <math.h>

#define MOST_CHOSEN 6

PLENUM_DEFINE_CHOICES(export_kinds, {"results"}, {"timeline"}, {"network"}, {"plots"}, {"states"},
                      {"linepack"}, {"profile"}, {"report"});

gboolean export_check_path(const Export *export, const char *input, GError **error)
{
    gboolean is_table = export->kind == EXPORT_RESULTS || export->kind == EXPORT_TIMELINE;
    const char *endings = is_table                        ? ".csv, .tsv, .xlsx"
                          : export->kind == EXPORT_REPORT ? ".pdf"
                                                          : ".png, .svg, .pdf";
    g_auto(GStrv) each = g_strsplit(endings, ", ", -1);
    gboolean suits = is_table && command_is_standard_output(export->path);
    for (GStrv ending = each; *ending; ending++)
        suits |= plenum_path_has_suffix(export->path, *ending);
    if (!suits)
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("%s: The name must end in one of: %s."),
                           export->path, endings);
    return command_check_output(export->path, input, error);
}

gboolean export_needs_result(ExportKind kind)
{
    return kind != EXPORT_TIMELINE && kind != EXPORT_NETWORK;
}

GPtrArray *export_choose_elements(const PlenumNetwork *network, const PlenumScenario *scenario,
                                  guint most)
{
    GPtrArray *ids = plenum_exercise_list_elements(network, scenario);
    g_ptr_array_set_size(ids, (int)MIN(ids->len, most));
    gboolean is_empty = !ids->len;
    for (guint i = 0; is_empty && i < network->arcs->len && ids->len < most; i++)
        if (plenum_arc_type_has_targets(plenum_network_arc(network, i)->type))
            g_ptr_array_add(ids, (gpointer)plenum_network_arc(network, i)->id);
    is_empty = !ids->len;
    for (guint i = 0; is_empty && i < MIN(network->nodes->len, most); i++)
        g_ptr_array_add(ids, (gpointer)plenum_network_node(network, i)->id);
    return ids;
}

static gboolean aim(const Export *export, PlenumViewState *state, GError **error)
{
    const PlenumNetwork *network = plenum_view_state_network(state);
    gboolean must_choose = export->kind == EXPORT_PLOTS && !(export->elements && *export->elements);
    g_autoptr(GPtrArray) ids =
        must_choose
            ? export_choose_elements(network, plenum_view_state_scenario(state), MOST_CHOSEN)
            : g_ptr_array_new();
    for (const char *const *id = export->elements; id && *id; id++) {
        if (!suggestion_check_element(network, *id, error))
            return FALSE;
        g_ptr_array_add(ids, (gpointer)*id);
    }
    plenum_view_state_select_many(state, ids);

    g_autofree char *end = plenum_time_format(plenum_view_state_time_reached(state));
    if (export->time > plenum_view_state_time_reached(state))
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("That time lies past the run's end at %s."),
                           end);
    if (!isnan(export->time))
        plenum_view_state_set_time(state, export->time);
    return TRUE;
}

static gboolean write_picture(const Export *export, PlenumViewState *state, GError **error)
{
    static const PlenumPlotKind plots[] = {
        [EXPORT_PLOTS] = PLENUM_PLOT_ELEMENTS,
        [EXPORT_STATES] = PLENUM_PLOT_STATES,
        [EXPORT_LINEPACK] = PLENUM_PLOT_LINEPACK,
        [EXPORT_PROFILE] = PLENUM_PLOT_PROFILE,
    };
    if (export->kind == EXPORT_NETWORK)
        return plenum_pages_write_network(state, export->path, error);
    if (export->kind == EXPORT_REPORT)
        return plenum_pages_write_report(state, export->path, error);
    return plenum_pages_write_plots(state, plots[export->kind], export->path, error);
}

gboolean export_write(const Export *export, const PlenumCase *input, const PlenumScenario *scenario,
                      PlenumResult *result, GError **error)
{
    if (result)
        scenario = plenum_case_scenario(plenum_result_input(result), 0);
    if (export->kind == EXPORT_RESULTS)
        return command_write_table(result, export->units, export->path, error);
    if (export->kind == EXPORT_TIMELINE && !command_is_standard_output(export->path))
        return plenum_timeline_table_save(scenario->timeline, export->units, export->path, error);
    if (export->kind == EXPORT_TIMELINE) {
        g_autoptr(GString) text =
            plenum_timeline_table_format(scenario->timeline, export->units, ',');
        g_print("%s", text->str);
        return TRUE;
    }

    g_autoptr(PlenumViewState) state = result ? plenum_pages_state_new(result, export->units)
                                              : g_object_new(PLENUM_TYPE_VIEW_STATE, NULL);
    if (!result) {
        plenum_view_state_set_input(state, input, scenario);
        plenum_view_state_set_units(state, export->units->pressure, export->units->flow);
    }
    return aim(export, state, error) && write_picture(export, state, error);
}
