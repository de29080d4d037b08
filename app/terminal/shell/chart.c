#include "chart.h"

#include "model/channel.h"
#include "panel.h"
#include "suggestion.h"

#include <glib/gi18n.h>

struct Chart {
    PlenumUnits units;
    GArray *curves[3]; /* Curve, for each of the panels */
};

typedef enum {
    PANEL_PRESSURE,
    PANEL_FLOW,
    PANEL_LINEPACK,
} PanelKind;

static const struct {
    const char *title;
    PlenumDimension dimension;
} panels[] = {{N_("Pressure"), PLENUM_DIMENSION_PRESSURE},
              {N_("Flow"), PLENUM_DIMENSION_FLOW},
              {N_("Linepack"), PLENUM_DIMENSION_MASS}};

typedef struct {
    PanelKind panel;
    int slot; /* in a sample's values; the linepack has none */
} Source;

static void clear_curve(gpointer data)
{
    Curve *curve = data;
    g_free(curve->name);
    g_array_unref(curve->points);
}

Chart *chart_new(const PlenumUnits *units)
{
    Chart *self = g_new(Chart, 1);
    self->units = *units;
    for (guint i = 0; i < G_N_ELEMENTS(panels); i++) {
        self->curves[i] = g_array_new(FALSE, FALSE, sizeof(Curve));
        g_array_set_clear_func(self->curves[i], clear_curve);
    }
    return self;
}

void chart_free(Chart *self)
{
    for (guint i = 0; i < G_N_ELEMENTS(panels); i++)
        g_array_unref(self->curves[i]);
    g_free(self);
}

/* The name is "linepack", an element's id, or an id with a dot and a channel's key. */
static gboolean find_source(PlenumResult *result, const char *name, Source *source, GError **error)
{
    const PlenumNetwork *network = plenum_result_input(result)->network;
    int channel = plenum_network_find_node(network, name) >= 0  ? PLENUM_CHANNEL_PRESSURE
                  : plenum_network_find_arc(network, name) >= 0 ? PLENUM_CHANNEL_FLOW
                                                                : -1;
    *source = (Source){PANEL_LINEPACK, -1};
    if (channel < 0 && g_str_equal(name, "linepack"))
        return TRUE;
    const char *dot = channel < 0 ? strrchr(name, '.') : NULL;
    g_autofree char *id = dot ? g_strndup(name, dot - name) : g_strdup(name);
    if (!suggestion_check_element(network, id, error))
        return FALSE;
    if (dot)
        channel = plenum_choice_find(&plenum_channels, dot + 1);
    for (PanelKind kind = 0; channel >= 0 && kind < G_N_ELEMENTS(panels); kind++)
        if (panels[kind].dimension == plenum_channel_dimension(channel) &&
            plenum_channel_site(channel) != PLENUM_SITE_POINT)
            *source = (Source){kind, plenum_channel_find_slot(result, channel, id)};
    return source->slot >= 0 ||
           plenum_fail(error, PLENUM_ERROR_INPUT, _("The run has no curve “%s”."), name);
}

static double read_value(const PlenumSample *sample, Source source)
{
    return source.slot >= 0 ? sample->values[source.slot] : sample->linepack;
}

gboolean chart_add(Chart *self, PlenumResult *result, const char *name, const char *note,
                   GError **error)
{
    Source source;
    if (!find_source(result, name, &source, error))
        return FALSE;
    PanelKind kind = source.panel;
    if (self->curves[kind]->len == PANEL_MOST_CURVES)
        return plenum_fail(error, PLENUM_ERROR_INPUT,
                           _("A chart can tell %d curves of one unit apart at most."),
                           PANEL_MOST_CURVES);

    Curve curve = {note ? g_strdup_printf("%s (%s)", name, note) : g_strdup(name),
                   g_array_new(FALSE, FALSE, sizeof(PlenumPoint))};
    for (guint i = 0; i < plenum_result_count(result); i++) {
        const PlenumSample *sample = plenum_result_sample(result, i);
        PlenumPoint point = {
            sample->time,
            plenum_units_to_user(&self->units, panels[kind].dimension, read_value(sample, source))};
        g_array_append_val(curve.points, point);
    }
    g_array_append_val(self->curves[kind], curve);
    return TRUE;
}

gboolean chart_print(const Chart *self, double from, double to, GError **error)
{
    double end = 0;
    guint n_panels = 0;
    for (guint i = 0; i < G_N_ELEMENTS(panels); i++) {
        n_panels += self->curves[i]->len > 0;
        for (guint k = 0; k < self->curves[i]->len; k++) {
            const GArray *points = g_array_index(self->curves[i], Curve, k).points;
            end = MAX(end, g_array_index(points, PlenumPoint, points->len - 1).x);
        }
    }
    if (end == 0)
        return plenum_fail(error, PLENUM_ERROR_INPUT,
                           _("There is nothing to plot yet. Use “simulate” or “advance” first."));
    if (from >= MIN(to, end))
        return plenum_fail(error, PLENUM_ERROR_INPUT,
                           _("The run has nothing in that span of time."));

    for (guint i = 0; i < G_N_ELEMENTS(panels); i++) {
        g_autofree char *title = g_strdup_printf(
            "%s [%s]", _(panels[i].title), plenum_units_symbol(&self->units, panels[i].dimension));
        if (self->curves[i]->len)
            panel_print(title, self->curves[i], (PlenumSpan){from, MIN(to, end)},
                        n_panels > 1 ? 10 : 16);
    }
    return TRUE;
}
