/* The curves that tell the selected elements' story. */
#include "bounds-private.h"
#include "contents-private.h"
#include "physics/targets.h"

#include <glib/gi18n-lib.h>

#define MOST_STRIPS 3

typedef enum {
    PANEL_PRESSURE,
    PANEL_DIFFERENCE,
    PANEL_RATIO,
    PANEL_FLOW,
    N_PANELS,
} PanelName;

typedef struct {
    const PlenumSources *sources;
    const PlenumNetwork *network;
    PlenumTracks *overlay_tracks; /* or NULL */
    double end;                   /* s */
    gboolean is_single;           /* one element: curves are named and coloured by their role */
    PlenumPanel *panels[N_PANELS];
    GPtrArray *owners[N_PANELS]; /* the id of each curve; its index is its colour */
} Collection;

/* A curve that rows and limits can be added to. */
typedef struct {
    PanelName panel;
    const char *element;
    PlenumColor color;
    gboolean is_shown;
} Curve;

static void add_limits(const Collection *self, const Curve *curve, const char *name)
{
    PlenumSeries series = {.kind = PLENUM_SERIES_LIMITS, .color = curve->color};
    if (!plenum_bounds_of_limits(
            self->network, plenum_view_state_scenario(self->sources->state), curve->element,
            curve->panel == PANEL_FLOW ? PLENUM_LIMIT_FLOW : PLENUM_LIMIT_PRESSURE, self->end,
            &series.points, &series.upper))
        return;
    /* Translators: a legend's entry, with a name such as “inlet” or that of a node. */
    series.label = g_strdup_printf(_("%s limits"), name);
    plenum_panel_add(self->panels[curve->panel], series);
}

static Curve add_curve(Collection *self, PanelName panel, PlenumProbe probe, const char *element,
                       const char *role, PlenumColor color)
{
    GPtrArray *owners = self->owners[panel];
    guint place = owners->len;
    gboolean is_known = g_ptr_array_find(owners, element, &place);
    Curve curve = {panel, element, self->is_single && role ? color : place,
                   place < PLENUM_MOST_CURVES};
    if (!curve.is_shown)
        self->panels[panel]->left_out++;
    if (is_known || !curve.is_shown)
        return curve;

    const char *name = self->is_single && role ? role : element;
    g_ptr_array_add(owners, (gpointer)element);
    plenum_contents_add_curve(self->panels[panel], self->sources, name, curve.color, probe,
                              element);
    if (panel == PANEL_PRESSURE || panel == PANEL_FLOW)
        add_limits(self, &curve, name);
    return curve;
}

static gboolean are_equal(const GArray *a, const GArray *b)
{
    return a && b && a->len == b->len && !memcmp(a->data, b->data, a->len * sizeof(PlenumPoint));
}

static void add_rows(const Collection *self, const Curve *curve, const char *element,
                     PlenumQuantity quantity, PlenumSeriesKind kind)
{
    if (!curve->is_shown)
        return;
    PlenumSeries series = {
        .kind = kind, .color = curve->color, .element = element, .quantity = quantity};
    series.points = plenum_bounds_of_rows(self->sources->tracks, element, quantity, self->end);
    if (self->overlay_tracks)
        series.overlaid = plenum_bounds_of_rows(self->overlay_tracks, element, quantity, self->end);
    if (are_equal(series.points, series.overlaid))
        g_clear_pointer(&series.overlaid, g_array_unref);
    if (!series.points && !series.overlaid)
        return;
    const char *name = kind == PLENUM_SERIES_GIVEN
                           ? _("as given")
                           : plenum_choice_key(&plenum_quantities, quantity);
    series.label = self->is_single ? g_strdup(name) : g_strjoin(" ", element, name, NULL);
    plenum_panel_add(self->panels[curve->panel], series);
}

static gboolean has_rows(const Collection *self, const char *element, PlenumQuantity quantity)
{
    return plenum_tracks_find(self->sources->tracks, element, quantity).count ||
           (self->overlay_tracks &&
            plenum_tracks_find(self->overlay_tracks, element, quantity).count);
}

static void add_arc(Collection *self, const PlenumArc *arc)
{
    Curve curves[PLENUM_MEASURE_RATIO + 1] = {0};
    curves[PLENUM_MEASURE_FLOW] =
        add_curve(self, PANEL_FLOW, PLENUM_PROBE_FLOW, arc->id, _("flow"), PLENUM_COLOR_GREEN);
    if (!self->is_single && !plenum_arc_type_has_targets(arc->type))
        return;
    curves[PLENUM_MEASURE_INLET] = add_curve(self, PANEL_PRESSURE, PLENUM_PROBE_PRESSURE, arc->from,
                                             _("inlet"), PLENUM_COLOR_BLUE);
    curves[PLENUM_MEASURE_OUTLET] = add_curve(self, PANEL_PRESSURE, PLENUM_PROBE_PRESSURE, arc->to,
                                              _("outlet"), PLENUM_COLOR_VERMILION);
    if (has_rows(self, arc->id, PLENUM_QUANTITY_DP_MIN) ||
        has_rows(self, arc->id, PLENUM_QUANTITY_DP_MAX))
        curves[PLENUM_MEASURE_DIFFERENCE] =
            add_curve(self, PANEL_DIFFERENCE, PLENUM_PROBE_DIFFERENCE, arc->id, _("difference"),
                      PLENUM_COLOR_PURPLE);
    if (has_rows(self, arc->id, PLENUM_QUANTITY_RATIO_MIN) ||
        has_rows(self, arc->id, PLENUM_QUANTITY_RATIO_MAX))
        curves[PLENUM_MEASURE_RATIO] = add_curve(self, PANEL_RATIO, PLENUM_PROBE_RATIO, arc->id,
                                                 _("ratio"), PLENUM_COLOR_PURPLE);
    for (PlenumQuantity quantity = 0; quantity < PLENUM_N_TARGETS; quantity++) {
        PlenumTarget target = plenum_target(arc->type, quantity);
        add_rows(self, &curves[target.measure], arc->id, quantity,
                 target.is_maximum ? PLENUM_SERIES_MAXIMUM : PLENUM_SERIES_MINIMUM);
    }
}

static void add_node(Collection *self, const char *node)
{
    Curve pressure = add_curve(self, PANEL_PRESSURE, PLENUM_PROBE_PRESSURE, node, _("pressure"),
                               PLENUM_COLOR_BLUE);
    Curve inflow = {0};
    if (has_rows(self, node, PLENUM_QUANTITY_INFLOW) ||
        has_rows(self, node, PLENUM_QUANTITY_PRESSURE))
        inflow =
            add_curve(self, PANEL_FLOW, PLENUM_PROBE_INFLOW, node, _("inflow"), PLENUM_COLOR_GREEN);
    if (!self->is_single)
        return;
    add_rows(self, &pressure, node, PLENUM_QUANTITY_PRESSURE, PLENUM_SERIES_GIVEN);
    add_rows(self, &inflow, node, PLENUM_QUANTITY_INFLOW, PLENUM_SERIES_GIVEN);
    for (guint i = 0; !inflow.is_shown && i < self->network->arcs->len; i++) {
        const PlenumArc *arc = plenum_network_arc(self->network, i);
        if (arc->from == node || arc->to == node)
            add_curve(self, PANEL_FLOW, PLENUM_PROBE_FLOW, arc->id, NULL, 0);
    }
}

static void add_strips(PlenumContents *contents, PlenumViewState *state)
{
    const GPtrArray *selected = plenum_view_state_selected(state);
    GArray *strips = contents->strips;
    plenum_strips_add(strips, plenum_view_state_result(state), selected);
    g_array_set_size(strips, MIN(strips->len, MOST_STRIPS));
    if (selected->len > 1 || !strips->len)
        return;
    g_array_index(strips, PlenumStrip, 0).label = _("State");
    plenum_strips_add(strips, plenum_view_state_overlay(state), selected);
    if (strips->len > 1)
        g_array_index(strips, PlenumStrip, 1).label = _("Overlay");
}

void plenum_contents_add_elements(PlenumContents *self, PlenumSources *sources)
{
    static const struct {
        const char *title;
        PlenumDimension dimension;
        double weight;
    } panels[N_PANELS] = {
        {N_("Pressure"), PLENUM_DIMENSION_PRESSURE, 3},
        /* Translators: the pressure difference, where there is room for few letters. */
        {N_("Δp"), PLENUM_DIMENSION_PRESSURE_DIFFERENCE, 2},
        {N_("Ratio"), PLENUM_DIMENSION_NONE, 1.5},
        {N_("Flow"), PLENUM_DIMENSION_FLOW, 2},
    };
    PlenumViewState *state = sources->state;
    const GPtrArray *selected = plenum_view_state_selected(state);
    PlenumResult *overlay = plenum_view_state_overlay(state);
    g_autoptr(PlenumTracks) overlay_tracks =
        overlay ? plenum_tracks_new(plenum_case_scenario(plenum_result_input(overlay), 0)->timeline)
                : NULL;
    Collection collection = {sources, plenum_view_state_network(state), overlay_tracks,
                             self->extent.high, selected->len == 1};
    for (PanelName i = 0; i < N_PANELS; i++) {
        collection.panels[i] = plenum_contents_add_panel(self, state, _(panels[i].title),
                                                         panels[i].dimension, panels[i].weight);
        collection.owners[i] = g_ptr_array_new();
    }
    for (guint i = 0; i < selected->len; i++) {
        int arc = plenum_network_find_arc(collection.network, selected->pdata[i]);
        if (arc >= 0)
            add_arc(&collection, plenum_network_arc(collection.network, arc));
        else
            add_node(&collection, selected->pdata[i]);
    }
    for (PanelName i = 0; i < N_PANELS; i++)
        g_ptr_array_unref(collection.owners[i]);
    add_strips(self, state);
    if (!selected->len)
        self->message = _("Select a node or an arc to plot it");
}
