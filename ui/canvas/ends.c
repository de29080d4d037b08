/* What the end of an arc meets where it is drawn or dropped. An end that looks connected must be.
 */
#include "canvas-private.h"

#define LEAST_PART 0.01 /* of a pipe that is split */
#define TOUCHING 6      /* px from a node's centre to a line that it seems to lie on */

PlenumEnd plenum_canvas_end_on(PlenumCanvas *self, guint arc, PlenumPoint point)
{
    const PlenumRoute *route = plenum_map_route(self->map, arc);
    /* Rounded, so that the two lengths are short numbers. */
    double share = round(plenum_route_foot(route, point).share * 1000) / 1000;
    share = CLAMP(share, LEAST_PART, 1 - LEAST_PART);
    return (PlenumEnd){
        .place = plenum_map_from_screen(self->map, plenum_route_point(route, share, NULL)),
        .arc = plenum_network_arc(plenum_map_network(self->map), arc)->id,
        .share = share};
}

static PlenumEnd element_at(PlenumCanvas *self, PlenumPoint point, PlenumPoint place)
{
    const char *node = plenum_map_pick_node(self->map, point);
    const char *id = node ? NULL : plenum_map_pick(self->map, point);
    if (!id)
        return (PlenumEnd){.node = node, .place = place};
    return plenum_canvas_end_on(self, plenum_network_find_arc(plenum_map_network(self->map), id),
                                point);
}

PlenumEnd plenum_canvas_end_at(PlenumCanvas *self, PlenumPoint point)
{
    PlenumPoint place = plenum_canvas_place_at(self, point);
    PlenumEnd end = element_at(self, point, place);
    /* The grid may lead onto an element that the pointer is not near. */
    PlenumEnd snapped = element_at(self, plenum_map_to_screen(self->map, place), place);
    return end.node || (end.arc && !snapped.node) ? end : snapped;
}

PlenumEnd plenum_canvas_find_junction(PlenumCanvas *self)
{
    PlenumViewState *state = plenum_canvas_state(self);
    const PlenumNetwork *network = plenum_map_network(self->map);
    const char *node = plenum_view_state_selection(state);
    PlenumPoint point;
    if (plenum_view_state_selected(state)->len != 1 || plenum_view_state_selected_node(state) < 0 ||
        !plenum_map_locate(self->map, node, &point))
        return (PlenumEnd){0};

    guint n_arcs = 0;
    int nearest = -1;
    double least = TOUCHING;
    for (guint i = 0; i < network->arcs->len; i++) {
        const PlenumArc *arc = plenum_network_arc(network, i);
        double gap = plenum_route_foot(plenum_map_route(self->map, i), point).gap;
        if (arc->from == node || arc->to == node) {
            n_arcs++;
        } else if (arc->type == PLENUM_ARC_PIPE && gap < least) {
            least = gap;
            nearest = (int)i;
        }
    }
    return n_arcs <= 1 && nearest >= 0 ? plenum_canvas_end_on(self, nearest, point)
                                       : (PlenumEnd){0};
}
