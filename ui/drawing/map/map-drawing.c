#include "map-drawing.h"

#include "legend.h"
#include "scene-private.h"
#include "symbols.h"

#define LEAST_FLOW 1e-3      /* kg/s that earn an arrow */
#define LEAST_SHADED 24      /* px */
#define LEAST_WITH_SYMBOL 22 /* px */
#define LEAST_SHAPED 2.5     /* px of radius at which a node's shape can be told */
#define MOST_STRESSED 5      /* selected elements */
#define SHADES 4

/* Grey for what the result does not know. */
static void use_pressure(const PlenumScene *scene, double pressure)
{
    if (isnan(pressure))
        plenum_painter_use(scene->painter, PLENUM_COLOR_DIM, 1);
    else
        plenum_painter_use_scale(scene->painter, plenum_span_share(scene->pressures, pressure));
}

/* Nobody can tell a tiny square from a disc, and it is far quicker to fill. */
static void fill_speck(const PlenumScene *scene, PlenumPoint centre, double side)
{
    side = round(side);
    cairo_rectangle(scene->painter->cr, round(centre.x - side / 2), round(centre.y - side / 2),
                    side, side);
    cairo_fill(scene->painter->cr);
}

/* Opaque, so that overlaps do not darken. */
static void use_halo_color(const PlenumPainter *painter)
{
    if (painter->dark)
        cairo_set_source_rgb(painter->cr, 0.47, 0.42, 0.16);
    else
        cairo_set_source_rgb(painter->cr, 0.98, 0.84, 0.55);
}

static void draw_halo_disc(const PlenumScene *scene, PlenumPoint centre, double radius)
{
    if (!plenum_scene_shows(scene, centre))
        return;
    if (radius < 2 * LEAST_SHAPED) {
        fill_speck(scene, centre, 2 * radius);
    } else {
        cairo_arc(scene->painter->cr, centre.x, centre.y, radius, 0, 2 * G_PI);
        cairo_fill(scene->painter->cr);
    }
}

static void draw_arc_halo(const PlenumScene *scene, guint arc, double size)
{
    const PlenumRoute *route = plenum_map_route(scene->map, arc);
    double width = 3 + 9 * size;
    gboolean is_speck = route->length < width;
    cairo_set_line_width(scene->painter->cr, width);
    for (const PlenumPoint *leg = route->points;
         !is_speck && leg + 1 < route->points + route->count; leg++)
        if (plenum_scene_shows_box(scene, leg[0], leg[1]))
            plenum_painter_line(scene->painter, leg[0].x, leg[0].y, leg[1].x, leg[1].y);
    if (is_speck || plenum_network_arc(scene->network, arc)->type != PLENUM_ARC_PIPE)
        draw_halo_disc(scene, plenum_route_point(route, 0.5, NULL), 1 + 17 * size);
}

static void draw_selection(const PlenumScene *scene)
{
    const GPtrArray *selected = plenum_view_state_selected(scene->state);
    /* A few elements must stand out even in a crowd. */
    double size = selected->len <= MOST_STRESSED ? 1 : scene->size;
    use_halo_color(scene->painter);
    for (guint i = 0; i < selected->len; i++) {
        int node = plenum_network_find_node(scene->network, selected->pdata[i]);
        if (node >= 0)
            draw_halo_disc(scene, plenum_map_node(scene->map, node), 1 + 12 * size);
        else
            draw_arc_halo(scene, plenum_network_find_arc(scene->network, selected->pdata[i]), size);
    }
}

/* A short leg has one colour; a long one shades from the pressure at one end to the other. */
static void use_leg_colors(const PlenumScene *scene, const PlenumPoint *ends, double length,
                           double start, double end)
{
    const double least_difference = 0.02 * (scene->pressures.high - scene->pressures.low);
    if (length < LEAST_SHADED || !(fabs(end - start) > least_difference)) {
        use_pressure(scene, (start + end) / 2);
        return;
    }
    cairo_t *cr = scene->painter->cr;
    cairo_pattern_t *shading =
        cairo_pattern_create_linear(ends[0].x, ends[0].y, ends[1].x, ends[1].y);
    for (int stop = 0; stop <= SHADES; stop++) {
        double red, green, blue, offset = (double)stop / SHADES;
        use_pressure(scene, start + (end - start) * offset);
        cairo_pattern_get_rgba(cairo_get_source(cr), &red, &green, &blue, NULL);
        cairo_pattern_add_color_stop_rgb(shading, offset, red, green, blue);
    }
    cairo_set_source(cr, shading);
    cairo_pattern_destroy(shading);
}

static void draw_line(const PlenumScene *scene, const PlenumRoute *route)
{
    double start = plenum_readings_pressure(&scene->readings, route->from);
    double slope = (plenum_readings_pressure(&scene->readings, route->to) - start) / route->length;
    for (const PlenumPoint *leg = route->points; leg + 1 < route->points + route->count; leg++) {
        double length = plenum_point_distance(leg[0], leg[1]);
        if (length >= 1 && plenum_scene_shows_box(scene, leg[0], leg[1])) {
            use_leg_colors(scene, leg, length, start, start + slope * length);
            plenum_painter_line(scene->painter, leg[0].x, leg[0].y, leg[1].x, leg[1].y);
        }
        start += slope * length;
    }
}

/* The flow where there is a result, and else the way in which the arc was drawn. */
static void draw_direction(const PlenumScene *scene, guint arc)
{
    const PlenumRoute *route = plenum_map_route(scene->map, arc);
    gboolean is_pipe = plenum_network_arc(scene->network, arc)->type == PLENUM_ARC_PIPE;
    if (route->length < (is_pipe ? 8 + 22 * scene->size : 70))
        return;
    double flow = plenum_readings_flow(&scene->readings, arc), angle;
    PlenumPoint point = plenum_route_point(route, is_pipe ? 0.5 : 0.77, &angle);
    if (!plenum_scene_shows(scene, point))
        return;
    if (isnan(flow))
        plenum_symbol_draw_chevron(scene->painter, point, angle, 2 + 4.5 * scene->size);
    else if (fabs(flow) >= LEAST_FLOW)
        plenum_symbol_draw_arrow(scene->painter, point, flow > 0 ? angle : angle + G_PI,
                                 2 + 4.5 * scene->size);
}

static void draw_node(const PlenumScene *scene, guint node)
{
    PlenumPoint point = plenum_map_node(scene->map, node);
    double radius = plenum_scene_node_radius(scene);
    if (!plenum_scene_shows(scene, point))
        return;
    use_pressure(scene, plenum_readings_pressure(&scene->readings, node));
    if (radius >= LEAST_SHAPED) {
        PlenumNodeRole role = plenum_node_role(plenum_view_state_tracks(scene->state),
                                               plenum_network_node(scene->network, node)->id);
        plenum_symbol_draw_node(scene->painter, role, point, radius);
    } else {
        fill_speck(scene, point, fmax(2 * radius, 2));
    }
}

static void draw_symbol(const PlenumScene *scene, guint arc)
{
    PlenumArcType type = plenum_network_arc(scene->network, arc)->type;
    const PlenumRoute *route = plenum_map_route(scene->map, arc);
    /* Stations show at any scale; the rest only where they fit on their arc. */
    if (type == PLENUM_ARC_PIPE ||
        (!plenum_arc_type_has_targets(type) && route->length < LEAST_WITH_SYMBOL))
        return;
    double angle;
    PlenumPoint point = plenum_route_point(route, 0.5, &angle);
    if (!plenum_scene_shows(scene, point))
        return;
    const PlenumStatus *status = plenum_readings_status(&scene->readings, arc);
    plenum_symbol_draw(scene->painter, type, point, angle, plenum_scene_symbol_radius(scene),
                       status ? plenum_status_color(type, *status) : PLENUM_COLOR_PAPER);
}

static void draw_alarms(const PlenumScene *scene)
{
    g_autoptr(GArray) alarms = plenum_readings_dup_alarms(scene->state);
    for (guint i = 0; i < alarms->len; i++) {
        const char *id = g_array_index(alarms, PlenumAlarm, i).element;
        gboolean is_node = plenum_network_find_node(scene->network, id) >= 0;
        PlenumPoint point;
        if (plenum_map_locate(scene->map, id, &point) && plenum_scene_shows(scene, point))
            plenum_symbol_draw_alarm(scene->painter, point, 2 + (is_node ? 9 : 15) * scene->size);
    }
}

void plenum_map_draw(const PlenumMap *map, const PlenumPainter *painter, PlenumViewState *state,
                     PlenumSpan pressures, double width, double height)
{
    const PlenumNetwork *network = plenum_map_network(map);
    PlenumScene scene = {map,       painter, network, state, plenum_readings_at_cursor(state),
                         pressures, width,   height};
    for (guint i = 0; i < network->nodes->len; i++)
        scene.nodes_in_view += plenum_scene_shows(&scene, plenum_map_node(map, i));
    double room = sqrt(width * height / (scene.nodes_in_view + 1)); /* px per node */
    scene.size = CLAMP(room / 80, 0.12, 1);

    cairo_save(painter->cr);
    cairo_rectangle(painter->cr, 0, 0, width, height);
    cairo_clip(painter->cr);
    cairo_set_line_join(painter->cr, CAIRO_LINE_JOIN_ROUND);
    cairo_set_line_cap(painter->cr, scene.size < 1 ? CAIRO_LINE_CAP_SQUARE : CAIRO_LINE_CAP_ROUND);
    draw_selection(&scene);
    cairo_set_line_width(painter->cr, 0.6 + 3.4 * scene.size);
    for (guint i = 0; i < network->arcs->len; i++)
        draw_line(&scene, plenum_map_route(map, i));
    draw_alarms(&scene);
    for (guint i = 0; i < network->nodes->len; i++)
        draw_node(&scene, i);
    plenum_painter_use(painter, PLENUM_COLOR_INK, 1);
    for (guint i = 0; i < network->arcs->len; i++)
        draw_direction(&scene, i);
    for (guint i = 0; i < network->arcs->len; i++)
        draw_symbol(&scene, i);
    plenum_scene_draw_labels(&scene);
    cairo_restore(painter->cr);
}

void plenum_map_paint(const PlenumPainter *painter, PlenumViewState *state, double width,
                      double height)
{
    g_autoptr(PlenumMap) map = plenum_map_new(plenum_view_state_network(state));
    g_auto(PlenumPressureScale) scale = {0};
    PlenumSpan pressures = plenum_pressure_scale_follow(&scale, plenum_view_state_result(state));
    double map_width = fmax(width - PLENUM_LEGEND_WIDTH, 1);
    plenum_map_fit(map, map_width, height);
    plenum_map_draw(map, painter, state, pressures, map_width, height);
    plenum_legend_draw(painter, state, pressures, map_width, height);
}
