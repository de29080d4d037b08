#include "contents-private.h"

#include <glib/gi18n-lib.h>

PlenumContents *plenum_contents_new(PlenumViewState *state)
{
    PlenumContents *self = g_new0(PlenumContents, 1);
    self->panels = g_ptr_array_new_with_free_func((GDestroyNotify)plenum_panel_free);
    self->strips = plenum_strips_new();
    self->landmarks = g_array_new(FALSE, FALSE, sizeof(PlenumLandmark));
    self->extent.high =
        fmax(plenum_view_state_horizon(state), plenum_view_state_time_reached(state));
    self->message = _("Simulate to see results here");
    return self;
}

void plenum_contents_free(PlenumContents *self)
{
    g_ptr_array_unref(self->panels);
    g_array_unref(self->strips);
    g_array_unref(self->landmarks);
    g_free(self->note);
    g_free(self);
}

PlenumPanel *plenum_contents_add_panel(PlenumContents *self, PlenumViewState *state,
                                       const char *title, PlenumDimension dimension, double weight)
{
    PlenumPanel *panel = plenum_panel_new(
        title, plenum_scale_for(plenum_view_state_units(state), dimension), weight);
    panel->is_stale = plenum_view_state_result_is_stale(state);
    g_ptr_array_add(self->panels, panel);
    return panel;
}

void plenum_contents_finish(PlenumContents *self, PlenumViewState *state)
{
    gboolean has_overlay = FALSE;
    for (guint i = self->panels->len; i-- > 0;) {
        const PlenumPanel *panel = self->panels->pdata[i];
        for (guint j = 0; j < panel->series->len; j++)
            has_overlay |= plenum_panel_series(panel, j)->overlaid != NULL;
        if (!panel->series->len)
            g_ptr_array_remove_index(self->panels, i);
    }
    if (has_overlay)
        self->note = g_strdup_printf(_("Wide, pale lines and values in brackets: %s"),
                                     plenum_view_state_overlay_name(state));
}

void plenum_contents_add_curve(PlenumPanel *panel, const PlenumSources *sources, const char *label,
                               PlenumColor color, PlenumProbe probe, const char *element)
{
    PlenumSeries series = {.kind = PLENUM_SERIES_CURVE, .color = color};
    series.points = plenum_readings_get(sources->readings, plenum_view_state_result(sources->state),
                                        probe, element);
    series.overlaid = plenum_readings_get(
        sources->readings, plenum_view_state_overlay(sources->state), probe, element);
    if (!series.points && !series.overlaid)
        return;
    series.label = g_strdup(label);
    plenum_panel_add(panel, series);
}
