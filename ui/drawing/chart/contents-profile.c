/* The pressure along a path, at the time of the cursor. */
#include "bounds-private.h"
#include "contents-private.h"
#include "path-private.h"

#include <glib/gi18n-lib.h>

#define LEAST_EXTENT 10 /* m */

/* A node or a point inside a pipe. */
typedef struct {
    double distance;  /* m */
    ptrdiff_t offset; /* of its pressure among a sample's values */
    const char *node; /* or NULL */
    PlenumSpan range; /* bar, over the samples read so far */
} Spot;

struct PlenumProfile {
    PlenumResult *result;
    GArray *steps; /* PlenumStep */
    GArray *spots;
    guint samples_read;
};

static void add_spot(GArray *spots, double distance, ptrdiff_t offset, const char *node)
{
    Spot spot = {distance, offset, node, PLENUM_SPAN_EMPTY};
    g_array_append_val(spots, spot);
}

/* Empty if the result lacks a part of the path. It has a sample. */
static GArray *find_spots(PlenumResult *result, const GArray *steps)
{
    const PlenumNetwork *network = plenum_result_input(result)->network;
    const guint *first_point = plenum_result_layout(result)->first_point;
    const PlenumSample *sample = plenum_result_sample(result, 0);
    GArray *spots = g_array_new(FALSE, FALSE, sizeof(Spot));
    double distance = 0;
    for (guint i = 0; i < steps->len; i++) {
        PlenumStep step = g_array_index(steps, PlenumStep, i);
        int node = plenum_network_find_node(network, step.node);
        int index = step.arc ? plenum_network_find_arc(network, step.arc) : -1;
        if (node < 0 || (step.arc && index < 0))
            return g_array_set_size(spots, 0);
        const PlenumArc *arc = index < 0 ? NULL : plenum_network_arc(network, index);
        if (arc && arc->type == PLENUM_ARC_PIPE) {
            guint count = first_point[index + 1] - first_point[index];
            const float *inside = sample->profile + first_point[index];
            for (guint j = 0; j < count; j++)
                add_spot(spots, distance + arc->length * (j + 1) / (count + 1),
                         &inside[arc->to == step.node ? j : count - 1 - j] - sample->values, NULL);
            distance += arc->length;
        }
        add_spot(spots, distance, &sample->pressure[node] - sample->values, step.node);
    }
    return spots;
}

static PlenumProfile *new_profile(PlenumResult *result, const GPtrArray *selected)
{
    const PlenumCase *input = plenum_result_input(result);
    PlenumProfile *self = g_new0(PlenumProfile, 1);
    self->result = plenum_result_ref(result);
    self->steps = plenum_path_find(input->network, plenum_case_scenario(input, 0), selected);
    self->spots = find_spots(result, self->steps);
    return self;
}

void plenum_profile_free(PlenumProfile *self)
{
    plenum_result_unref(self->result);
    g_array_unref(self->steps);
    g_array_unref(self->spots);
    g_free(self);
}

static void widen_ranges(PlenumProfile *self)
{
    for (guint count = plenum_result_count(self->result); self->samples_read < count;) {
        const PlenumSample *sample = plenum_result_sample(self->result, self->samples_read++);
        for (guint i = 0; i < self->spots->len; i++) {
            Spot *spot = &g_array_index(self->spots, Spot, i);
            plenum_span_include(&spot->range, sample->values[spot->offset]);
        }
    }
}

/* NULL if there are no spots. */
static GArray *read_pressures(const GArray *spots, const PlenumSample *sample)
{
    GArray *points = spots->len ? plenum_points_new() : NULL;
    for (guint i = 0; i < spots->len; i++) {
        const Spot *spot = &g_array_index(spots, Spot, i);
        plenum_points_add(points, spot->distance, sample->values[spot->offset]);
    }
    return points;
}

static void add_curve(PlenumPanel *panel, PlenumViewState *state, const PlenumProfile *profile)
{
    const PlenumSample *sample = plenum_view_state_sample(state);
    g_autofree char *time = plenum_time_format(sample->time);
    PlenumSeries series = {g_strdup_printf(_("at %s"), time), PLENUM_SERIES_CURVE,
                           PLENUM_COLOR_BLUE, read_pressures(profile->spots, sample)};
    PlenumResult *overlay = plenum_view_state_overlay(state);
    const PlenumSample *other = overlay ? plenum_result_sample_at(overlay, sample->time) : NULL;
    if (other) {
        g_autoptr(GArray) spots = find_spots(overlay, profile->steps);
        series.overlaid = read_pressures(spots, other);
    }
    plenum_panel_add(panel, series);
}

static void add_range(PlenumPanel *panel, const GArray *spots)
{
    PlenumSeries series = {g_strdup(_("whole run")), PLENUM_SERIES_RANGE, PLENUM_COLOR_BLUE,
                           plenum_points_new(), plenum_points_new()};
    for (guint i = 0; i < spots->len; i++) {
        const Spot *spot = &g_array_index(spots, Spot, i);
        plenum_points_add(series.points, spot->distance, spot->range.low);
        plenum_points_add(series.upper, spot->distance, spot->range.high);
    }
    plenum_panel_add(panel, series);
}

static void add_limits(PlenumPanel *panel, PlenumViewState *state, const GArray *landmarks)
{
    PlenumSeries series = {g_strdup(_("limits")), PLENUM_SERIES_LIMIT_MARKS, PLENUM_COLOR_VERMILION,
                           plenum_points_new(), plenum_points_new()};
    double time = plenum_view_state_time(state);
    gboolean has_any = FALSE;
    for (guint i = 0; i < landmarks->len; i++) {
        PlenumLandmark landmark = g_array_index(landmarks, PlenumLandmark, i);
        PlenumSpan allowed =
            plenum_bounds_of_pressure(plenum_view_state_network(state),
                                      plenum_view_state_scenario(state), landmark.node, time);
        plenum_points_add(series.points, landmark.distance, allowed.low);
        plenum_points_add(series.upper, landmark.distance, allowed.high);
        has_any |= !isnan(allowed.low) || !isnan(allowed.high);
    }
    if (has_any)
        plenum_panel_add(panel, series);
    else
        plenum_series_clear(&series);
}

void plenum_contents_add_profile(PlenumContents *self, PlenumSources *sources)
{
    PlenumViewState *state = sources->state;
    self->is_distance = TRUE;
    if (sources->profile && sources->profile->result != plenum_view_state_result(state))
        g_clear_pointer(&sources->profile, plenum_profile_free);
    if (!plenum_view_state_sample(state))
        return;
    const GPtrArray *selected = plenum_view_state_selected(state);
    if (!sources->profile)
        sources->profile = new_profile(plenum_view_state_result(state), selected);
    const GArray *spots = sources->profile->spots;
    if (spots->len < 2) {
        self->message = selected->len > 1 ? _("No path joins the selected elements in this run")
                                          : _("Select two nodes to plot the path between them");
        return;
    }

    for (guint i = 0; i < spots->len; i++) {
        const Spot *spot = &g_array_index(spots, Spot, i);
        PlenumLandmark landmark = {spot->distance, spot->node};
        if (spot->node)
            g_array_append_val(self->landmarks, landmark);
        self->extent.high = fmax(spot->distance, LEAST_EXTENT);
    }
    self->note = g_strdup_printf(_("Pressure along the path from %s to %s"),
                                 g_array_index(spots, Spot, 0).node,
                                 g_array_index(spots, Spot, spots->len - 1).node);
    widen_ranges(sources->profile);
    PlenumPanel *panel =
        plenum_contents_add_panel(self, state, _("Pressure"), PLENUM_DIMENSION_PRESSURE, 1);
    add_curve(panel, state, sources->profile);
    add_range(panel, spots);
    add_limits(panel, state, self->landmarks);
}
