/* The report's relative errors of the result, with the overlay as the reference. */
#include "contents-private.h"
#include "optimize/comparison.h"

#include <glib/gi18n-lib.h>

#define PER_CENT 100

static PlenumPanel *add_panel(PlenumContents *self, PlenumViewState *state, const char *title)
{
    PlenumPanel *panel = plenum_contents_add_panel(self, state, title, PLENUM_DIMENSION_NONE, 1);
    panel->scale =
        (PlenumScale){.symbol = "%", .factor = PER_CENT, .least_span = 5e-3, .decimals = 2};
    return panel;
}

static void add_error(PlenumPanel *panel, PlenumViewState *state, const char *element,
                      PlenumColor first_color)
{
    for (guint i = 0; i < panel->series->len; i++)
        if (g_str_equal(plenum_panel_series(panel, i)->label, element))
            return;
    if (panel->series->len == PLENUM_MOST_CURVES) {
        panel->left_out++;
        return;
    }
    g_autoptr(GArray) errors = plenum_relative_error(plenum_view_state_result(state),
                                                     plenum_view_state_overlay(state), element);
    if (!errors->len)
        return;
    PlenumSeries series = {g_strdup(element), PLENUM_SERIES_CURVE,
                           (first_color + panel->series->len) % PLENUM_MOST_CURVES,
                           plenum_points_new()};
    for (guint i = 0; i < errors->len; i++) {
        PlenumErrorPoint point = g_array_index(errors, PlenumErrorPoint, i);
        plenum_points_add(series.points, point.time, point.error);
    }
    plenum_panel_add(panel, series);
}

/* The sum over a large network is too dear to repeat while a run grows. */
static char *summarize(PlenumViewState *state)
{
    PlenumResult *result = plenum_view_state_result(state);
    const char *name = plenum_view_state_overlay_name(state);
    if (plenum_result_outcome(result) == PLENUM_OUTCOME_UNFINISHED)
        return g_strdup_printf(_("Relative errors against %s"), name);
    PlenumErrors worst = plenum_compare(result, plenum_view_state_overlay(state));
    return g_strdup_printf(_("Against %s. Worst station: pressure %.2f %% (%.2f %% at the end), "
                             "flow %.2f %% (%.2f %%)"),
                           name, PER_CENT * worst.pressure_max, PER_CENT * worst.pressure_final,
                           PER_CENT * worst.flow_max, PER_CENT * worst.flow_final);
}

void plenum_contents_add_errors(PlenumContents *self, PlenumSources *sources)
{
    PlenumViewState *state = sources->state;
    if (!plenum_view_state_sample(state))
        return;
    if (!plenum_view_state_overlay(state)) {
        self->message = _("Overlay a second run to compare with it");
        return;
    }
    const PlenumNetwork *network = plenum_view_state_network(state);
    const GPtrArray *selected = plenum_view_state_selected(state);
    PlenumPanel *pressures = add_panel(self, state, _("Pressure error"));
    PlenumPanel *flows = add_panel(self, state, _("Flow error"));
    for (guint i = 0; i < selected->len; i++) {
        int index = plenum_network_find_arc(network, selected->pdata[i]);
        const PlenumArc *arc = index < 0 ? NULL : plenum_network_arc(network, index);
        add_error(pressures, state, arc ? arc->from : selected->pdata[i], PLENUM_COLOR_BLUE);
        if (!arc)
            continue;
        add_error(pressures, state, arc->to, PLENUM_COLOR_BLUE);
        add_error(flows, state, arc->id, PLENUM_COLOR_GREEN);
    }
    self->note = summarize(state);
    self->message = _("Select a node or an arc that both runs have");
}
