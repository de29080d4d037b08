/* The plots of the whole network: the states of its stations, and its linepack. */
#include "contents-private.h"

#include <glib/gi18n-lib.h>

void plenum_contents_add_states(PlenumContents *self, PlenumSources *sources)
{
    static const PlenumArcType types[] = {PLENUM_ARC_REGULATOR, PLENUM_ARC_COMPRESSOR,
                                          PLENUM_ARC_VALVE};
    const PlenumNetwork *network = plenum_view_state_network(sources->state);
    g_autoptr(GPtrArray) ids = g_ptr_array_new();
    for (guint type = 0; type < G_N_ELEMENTS(types); type++)
        for (guint i = 0; i < network->arcs->len; i++)
            if (plenum_network_arc(network, i)->type == types[type])
                g_ptr_array_add(ids, (gpointer)plenum_network_arc(network, i)->id);

    plenum_strips_add(self->strips, plenum_view_state_result(sources->state), ids);
    for (guint i = 0; i < self->strips->len; i++) {
        PlenumStrip *strip = &g_array_index(self->strips, PlenumStrip, i);
        strip->is_selected = plenum_view_state_is_selected(sources->state, strip->element);
    }
    if (!ids->len)
        self->message = _("The network has no regulator, compressor or valve");
}

void plenum_contents_add_linepack(PlenumContents *self, PlenumSources *sources)
{
    PlenumPanel *stored =
        plenum_contents_add_panel(self, sources->state, _("Linepack"), PLENUM_DIMENSION_MASS, 3);
    stored->scale = (PlenumScale){.symbol = "t", .factor = 1e-3, .least_span = 1, .decimals = 2};
    plenum_contents_add_curve(stored, sources, _("in the pipes"), PLENUM_COLOR_PURPLE,
                              PLENUM_PROBE_LINEPACK, NULL);

    PlenumPanel *moved =
        plenum_contents_add_panel(self, sources->state, _("Flow"), PLENUM_DIMENSION_FLOW, 2);
    plenum_contents_add_curve(moved, sources, _("supply"), PLENUM_COLOR_BLUE, PLENUM_PROBE_SUPPLY,
                              NULL);
    plenum_contents_add_curve(moved, sources, _("demand"), PLENUM_COLOR_VERMILION,
                              PLENUM_PROBE_DEMAND, NULL);
}
