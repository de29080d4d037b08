#include "map-drawing.h"

#include "symbols.h"

#include <graphene.h>
#include <math.h>

#define BORDER 20            /* px beyond the edges in which things are still drawn */
#define LEAST_FLOW 1e-3      /* kg/s that earn an arrow */
#define MOST_LABELLED 70     /* nodes in view */
#define LEAST_SHADED 24      /* px */
#define LEAST_WITH_SYMBOL 22 /* px */
#define SHADES 4

typedef struct {
    const PlenumMap *map;
    const PlenumPainter *painter;
    const PlenumNetwork *network;
    PlenumViewState *state;
    const PlenumSample *sample; /* or NULL */
    PlenumSpan pressures;
    double width;
    double height;
    guint nodes_in_view;
    double size;   /* of marks: 1 where there is room, less in a crowd */
    GArray *taken; /* graphene_rect_t that labels must keep clear of */
} Scene;

static gboolean box_in_view(const Scene *scene, PlenumPoint a, PlenumPoint b)
{
    return fmax(a.x, b.x) > -BORDER && fmin(a.x, b.x) < scene->width + BORDER &&
           fmax(a.y, b.y) > -BORDER && fmin(a.y, b.y) < scene->height + BORDER;
}

static gboolean in_view(const Scene *scene, PlenumPoint point)
{
    return box_in_view(scene, point, point);
}

static void use_pressure(const Scene *scene, guint from, guint to, double share)
{
    if (!scene->sample) {
        plenum_painter_use(scene->painter, PLENUM_COLOR_DIM, 1);
        return;
    }
    const float *pressure = scene->sample->pressure;
    double value = pressure[from] + (pressure[to] - pressure[from]) * share;
    plenum_painter_use_scale(scene->painter, plenum_span_share(scene->pressures, value));
}

static const PlenumStatus *status_of(const Scene *scene, guint arc)
{
    if (!scene->sample)
        return NULL;
    int index = plenum_result_layout(plenum_view_state_result(scene->state))->switch_index[arc];
    return index < 0 ? NULL : &scene->sample->status[index];
}

static void trace_disc(const Scene *scene, PlenumPoint centre, double radius)
{
    cairo_arc(scene->painter->cr, centre.x, centre.y, radius, 0, 2 * G_PI);
}

static gboolean is_free(const Scene *scene, const graphene_rect_t *box)
{
    for (guint i = 0; i < scene->taken->len; i++)
        if (graphene_rect_intersection(box, &g_array_index(scene->taken, graphene_rect_t, i), NULL))
            return FALSE;
    return TRUE;
}

static void take(const Scene *scene, PlenumPoint centre, double radius)
{
    graphene_rect_t box =
        GRAPHENE_RECT_INIT(centre.x - radius, centre.y - radius, 2 * radius, 2 * radius);
    if (scene->nodes_in_view <= MOST_LABELLED)
        g_array_append_val(scene->taken, box);
}

static void draw_selection(const Scene *scene)
{
    cairo_t *cr = scene->painter->cr;
    int node = plenum_view_state_selected_node(scene->state);
    int arc = plenum_view_state_selected_arc(scene->state);
    if (node < 0 && arc < 0)
        return;

    PlenumPoint centre;
    plenum_painter_use(scene->painter, PLENUM_COLOR_ORANGE, 0.45);
    if (node >= 0) {
        centre = plenum_map_node(scene->map, node);
    } else {
        const PlenumRoute *route = plenum_map_route(scene->map, arc);
        centre = plenum_route_point(route, 0.5, NULL);
        for (guint i = 0; i < route->count; i++)
            cairo_line_to(cr, route->points[i].x, route->points[i].y);
        cairo_set_line_width(cr, 12);
        cairo_stroke(cr);
    }
    trace_disc(scene, centre, 18);
    cairo_fill(cr);
}

/* A short leg has one colour; a long one shades from the pressure at one end to the other. */
static void use_leg_colors(const Scene *scene, const PlenumRoute *route, const PlenumPoint *ends,
                           PlenumSpan shares)
{
    cairo_t *cr = scene->painter->cr;
    double length = shares.high - shares.low;
    if (length * route->length < LEAST_SHADED) {
        use_pressure(scene, route->from, route->to, shares.low + length / 2);
        return;
    }
    cairo_pattern_t *shading =
        cairo_pattern_create_linear(ends[0].x, ends[0].y, ends[1].x, ends[1].y);
    for (int stop = 0; stop <= SHADES; stop++) {
        double red, green, blue, offset = (double)stop / SHADES;
        use_pressure(scene, route->from, route->to, shares.low + length * offset);
        cairo_pattern_get_rgba(cairo_get_source(cr), &red, &green, &blue, NULL);
        cairo_pattern_add_color_stop_rgb(shading, offset, red, green, blue);
    }
    cairo_set_source(cr, shading);
    cairo_pattern_destroy(shading);
}

static void draw_line(const Scene *scene, const PlenumRoute *route)
{
    PlenumSpan shares = {0, 0};
    for (const PlenumPoint *leg = route->points; leg + 1 < route->points + route->count; leg++) {
        double length = hypot(leg[1].x - leg[0].x, leg[1].y - leg[0].y);
        if (length < 1)
            continue;
        shares = (PlenumSpan){shares.high, shares.high + length / route->length};
        if (!box_in_view(scene, leg[0], leg[1]))
            continue;
        use_leg_colors(scene, route, leg, shares);
        plenum_painter_line(scene->painter, leg[0].x, leg[0].y, leg[1].x, leg[1].y);
    }
}

static void draw_arrow(const Scene *scene, guint arc)
{
    const PlenumRoute *route = plenum_map_route(scene->map, arc);
    gboolean is_pipe = plenum_network_arc(scene->network, arc)->type == PLENUM_ARC_PIPE;
    double flow = scene->sample->flow[arc], angle;
    if (fabs(flow) < LEAST_FLOW || route->length < (is_pipe ? 8 + 22 * scene->size : 70))
        return;
    PlenumPoint place = plenum_route_point(route, is_pipe ? 0.5 : 0.75, &angle);
    if (in_view(scene, place))
        plenum_symbol_draw_arrow(scene->painter, place, flow > 0 ? angle : angle + G_PI,
                                 2 + 4.5 * scene->size);
}

static void draw_nodes(const Scene *scene)
{
    cairo_t *cr = scene->painter->cr;
    double radius = 5.5 * scene->size;
    for (guint i = 0; i < scene->network->nodes->len; i++) {
        PlenumPoint place = plenum_map_node(scene->map, i);
        if (!in_view(scene, place))
            continue;
        use_pressure(scene, i, i, 0);
        /* Nobody can tell a tiny square from a disc, and it is far quicker to fill. */
        if (radius < 2)
            cairo_rectangle(cr, round(place.x) - 1, round(place.y) - 1, 2, 2);
        else
            trace_disc(scene, place, radius);
        cairo_fill(cr);
        take(scene, place, radius);
    }
}

static void draw_symbol(const Scene *scene, guint arc)
{
    PlenumArcType type = plenum_network_arc(scene->network, arc)->type;
    const PlenumRoute *route = plenum_map_route(scene->map, arc);
    double radius = 2 + 9 * scene->size, angle;
    /* Stations show at any scale; the rest only where they fit on their arc. */
    if (type == PLENUM_ARC_PIPE ||
        (!plenum_arc_type_has_targets(type) && route->length < LEAST_WITH_SYMBOL))
        return;
    PlenumPoint place = plenum_route_point(route, 0.5, &angle);
    if (!in_view(scene, place))
        return;
    const PlenumStatus *status = status_of(scene, arc);
    plenum_symbol_draw(scene->painter, type, place, angle, radius,
                       status ? plenum_status_color(type, *status) : PLENUM_COLOR_PAPER);
    take(scene, place, radius);
}

static gboolean leg_crosses(const PlenumPoint *leg, const graphene_rect_t *box)
{
    double half_width = box->size.width / 2, half_height = box->size.height / 2;
    double dx = leg[1].x - leg[0].x, dy = leg[1].y - leg[0].y;
    double x = leg[0].x + dx / 2 - box->origin.x - half_width;
    double y = leg[0].y + dy / 2 - box->origin.y - half_height;
    /* They meet unless one of three axes parts them: x, y or the normal of the leg. */
    return fabs(x) <= half_width + fabs(dx) / 2 && fabs(y) <= half_height + fabs(dy) / 2 &&
           fabs(x * dy - y * dx) <= half_width * fabs(dy) + half_height * fabs(dx);
}

static gboolean covers_a_line(const Scene *scene, const graphene_rect_t *box)
{
    for (guint i = 0; i < scene->network->arcs->len; i++) {
        const PlenumRoute *route = plenum_map_route(scene->map, i);
        for (guint leg = 0; leg + 1 < route->count; leg++)
            if (leg_crosses(&route->points[leg], box))
                return TRUE;
    }
    return FALSE;
}

typedef struct {
    PlenumPoint anchor;
    double gap;    /* px */
    int preferred; /* 1 for below, -1 for above */
    const char *name;
    const char *detail; /* or NULL */
} Label;

/* Tries eight places around the anchor. Only the selection's label may cover anything. */
static gboolean place_label(const Scene *scene, const Label *label, graphene_rect_t *box)
{
    static const PlenumPoint sides[] = {{0, 1}, {0, -1}, {1, 0},  {-1, 0},
                                        {1, 1}, {-1, 1}, {1, -1}, {-1, -1}};
    const graphene_rect_t view = GRAPHENE_RECT_INIT(0, 0, scene->width, scene->height);
    for (const PlenumPoint *side = sides; side < sides + G_N_ELEMENTS(sides); side++) {
        double gap = label->gap / hypot(side->x, side->y), down = side->y * label->preferred;
        box->origin.x = label->anchor.x + side->x * gap + (side->x - 1) * box->size.width / 2;
        box->origin.y = label->anchor.y + down * gap + (down - 1) * box->size.height / 2;
        if (graphene_rect_contains_rect(&view, box) && is_free(scene, box) &&
            !covers_a_line(scene, box))
            return TRUE;
    }
    return label->name == plenum_view_state_selection(scene->state);
}

static void draw_label(const Scene *scene, Label label)
{
    const PlenumPainter *painter = scene->painter;
    double width = 4 + fmax(plenum_painter_text_width(painter, label.name),
                            label.detail ? plenum_painter_text_width(painter, label.detail) : 0);
    graphene_rect_t box =
        GRAPHENE_RECT_INIT(0, 0, width, PLENUM_TEXT_HEIGHT * (label.detail ? 2 : 1));
    if (!place_label(scene, &label, &box))
        return;

    double x = box.origin.x + width / 2, y = box.origin.y + PLENUM_TEXT_HEIGHT / 2.0;
    g_array_append_val(scene->taken, box);
    plenum_painter_use(painter, PLENUM_COLOR_PAPER, 0.75);
    cairo_rectangle(painter->cr, box.origin.x, box.origin.y, width, box.size.height);
    cairo_fill(painter->cr);
    plenum_painter_use(painter, PLENUM_COLOR_INK, 1);
    plenum_painter_text(painter, label.name, x, y, 0.5);
    plenum_painter_use(painter, PLENUM_COLOR_DIM, 1);
    if (label.detail)
        plenum_painter_text(painter, label.detail, x, y + PLENUM_TEXT_HEIGHT, 0.5);
}

static void label_arc(const Scene *scene, guint arc)
{
    PlenumPoint place = plenum_route_point(plenum_map_route(scene->map, arc), 0.5, NULL);
    const PlenumStatus *status = status_of(scene, arc);
    if (in_view(scene, place))
        draw_label(scene, (Label){place, 9 + 10 * scene->size, -1,
                                  plenum_network_arc(scene->network, arc)->id,
                                  status ? plenum_status_caption(*status) : NULL});
}

static void label_node(const Scene *scene, guint node)
{
    PlenumPoint place = plenum_map_node(scene->map, node);
    if (!in_view(scene, place))
        return;
    g_autofree char *pressure = scene->sample ? plenum_units_format(NULL, PLENUM_DIMENSION_PRESSURE,
                                                                    scene->sample->pressure[node])
                                              : NULL;
    draw_label(scene, (Label){place, 3 + 6 * scene->size, 1,
                              plenum_network_node(scene->network, node)->id, pressure});
}

static void draw_labels(const Scene *scene)
{
    int node = plenum_view_state_selected_node(scene->state);
    int arc = plenum_view_state_selected_arc(scene->state);
    if (node >= 0)
        label_node(scene, node);
    if (arc >= 0)
        label_arc(scene, arc);
    if (scene->nodes_in_view > MOST_LABELLED)
        return;
    for (guint i = 0; i < scene->network->arcs->len; i++)
        if ((int)i != arc && plenum_arc_type_has_mode(plenum_network_arc(scene->network, i)->type))
            label_arc(scene, i);
    for (guint i = 0; i < scene->network->nodes->len; i++)
        if ((int)i != node)
            label_node(scene, i);
}

void plenum_map_draw(const PlenumMap *map, const PlenumPainter *painter, PlenumViewState *state,
                     PlenumSpan pressures, double width, double height)
{
    const PlenumNetwork *network = plenum_view_state_network(state);
    g_autoptr(GArray) taken = g_array_new(FALSE, FALSE, sizeof(graphene_rect_t));
    Scene scene = {map,       painter, network, state,         plenum_view_state_sample(state),
                   pressures, width,   height,  .taken = taken};
    for (guint i = 0; i < network->nodes->len; i++)
        scene.nodes_in_view += in_view(&scene, plenum_map_node(map, i));
    double room = sqrt(width * height / (scene.nodes_in_view + 1)); /* px per node */
    scene.size = CLAMP(room / 80, 0.12, 1);

    cairo_save(painter->cr);
    cairo_set_line_join(painter->cr, CAIRO_LINE_JOIN_ROUND);
    draw_selection(&scene);
    cairo_set_line_width(painter->cr, 0.6 + 3.4 * scene.size);
    cairo_set_line_cap(painter->cr, CAIRO_LINE_CAP_SQUARE);
    for (guint i = 0; i < network->arcs->len; i++)
        draw_line(&scene, plenum_map_route(map, i));
    draw_nodes(&scene);
    plenum_painter_use(painter, PLENUM_COLOR_INK, 1);
    for (guint i = 0; scene.sample && i < network->arcs->len; i++)
        draw_arrow(&scene, i);
    for (guint i = 0; i < network->arcs->len; i++)
        draw_symbol(&scene, i);
    draw_labels(&scene);
    cairo_restore(painter->cr);
}
