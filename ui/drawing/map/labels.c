#include "scene-private.h"
#include "symbols.h"

#include <graphene.h>

#define MOST_LABELLED 70 /* nodes in view */

typedef struct {
    const PlenumScene *scene;
    GArray *taken;   /* graphene_rect_t of marks and labels */
    GPtrArray *legs; /* in view: the first of two PlenumPoint */
} Sheet;

typedef struct {
    PlenumPoint anchor;
    double gap;    /* px */
    int preferred; /* 1 for below, -1 for above */
    const char *name;
    const char *detail; /* or NULL */
} Label;

static void take(const Sheet *sheet, PlenumPoint centre, double radius)
{
    graphene_rect_t box =
        GRAPHENE_RECT_INIT(centre.x - radius, centre.y - radius, 2 * radius, 2 * radius);
    if (plenum_scene_shows(sheet->scene, centre))
        g_array_append_val(sheet->taken, box);
}

static void find_obstacles(const Sheet *sheet)
{
    const PlenumScene *scene = sheet->scene;
    for (guint i = 0; i < scene->network->nodes->len; i++)
        take(sheet, plenum_map_node(scene->map, i), plenum_scene_node_radius(scene));
    for (guint i = 0; i < scene->network->arcs->len; i++) {
        const PlenumRoute *route = plenum_map_route(scene->map, i);
        if (plenum_network_arc(scene->network, i)->type != PLENUM_ARC_PIPE)
            take(sheet, plenum_route_point(route, 0.5, NULL), plenum_scene_symbol_radius(scene));
        for (const PlenumPoint *leg = route->points; leg + 1 < route->points + route->count; leg++)
            if (plenum_scene_shows_box(scene, leg[0], leg[1]))
                g_ptr_array_add(sheet->legs, (gpointer)leg);
    }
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

static gboolean is_free(const Sheet *sheet, const graphene_rect_t *box)
{
    for (guint i = 0; i < sheet->legs->len; i++)
        if (leg_crosses(g_ptr_array_index(sheet->legs, i), box))
            return FALSE;
    for (guint i = 0; i < sheet->taken->len; i++)
        if (graphene_rect_intersection(box, &g_array_index(sheet->taken, graphene_rect_t, i), NULL))
            return FALSE;
    return TRUE;
}

static void move_to_side(const Label *label, PlenumPoint side, graphene_rect_t *box)
{
    double gap = label->gap / hypot(side.x, side.y), down = side.y * label->preferred;
    box->origin.x = label->anchor.x + side.x * gap + (side.x - 1) * box->size.width / 2;
    box->origin.y = label->anchor.y + down * gap + (down - 1) * box->size.height / 2;
}

/* Tries eight places around the anchor. Only the selection's label may cover anything. */
static gboolean place_label(const Sheet *sheet, const Label *label, graphene_rect_t *box)
{
    static const PlenumPoint sides[] = {{0, 1}, {0, -1}, {1, 0},  {-1, 0},
                                        {1, 1}, {-1, 1}, {1, -1}, {-1, -1}};
    const graphene_rect_t view =
        GRAPHENE_RECT_INIT(0, 0, sheet->scene->width, sheet->scene->height);
    for (guint i = 0; i < G_N_ELEMENTS(sides); i++) {
        move_to_side(label, sides[i], box);
        if (graphene_rect_contains_rect(&view, box) && is_free(sheet, box))
            return TRUE;
    }
    move_to_side(label, sides[0], box);
    return label->name == plenum_view_state_selection(sheet->scene->state);
}

static void draw_label(const Sheet *sheet, Label label)
{
    const PlenumPainter *painter = sheet->scene->painter;
    double width = 4 + fmax(plenum_painter_text_width(painter, label.name),
                            label.detail ? plenum_painter_text_width(painter, label.detail) : 0);
    graphene_rect_t box =
        GRAPHENE_RECT_INIT(0, 0, width, PLENUM_TEXT_HEIGHT * (label.detail ? 2 : 1));
    if (!place_label(sheet, &label, &box))
        return;

    double x = box.origin.x + width / 2, y = box.origin.y + PLENUM_TEXT_HEIGHT / 2.0;
    g_array_append_val(sheet->taken, box);
    plenum_painter_use(painter, PLENUM_COLOR_PAPER, 0.75);
    cairo_rectangle(painter->cr, box.origin.x, box.origin.y, width, box.size.height);
    cairo_fill(painter->cr);
    plenum_painter_use(painter, PLENUM_COLOR_INK, 1);
    plenum_painter_text(painter, label.name, x, y, 0.5);
    plenum_painter_use(painter, PLENUM_COLOR_DIM, 1);
    if (label.detail)
        plenum_painter_text(painter, label.detail, x, y + PLENUM_TEXT_HEIGHT, 0.5);
}

static void label_arc(const Sheet *sheet, guint arc)
{
    const PlenumScene *scene = sheet->scene;
    PlenumPoint point = plenum_route_point(plenum_map_route(scene->map, arc), 0.5, NULL);
    if (!plenum_scene_shows(scene, point))
        return;
    const PlenumStatus *status = plenum_readings_status(&scene->readings, arc);
    draw_label(sheet,
               (Label){point, 9 + 10 * scene->size, -1, plenum_network_arc(scene->network, arc)->id,
                       status ? plenum_status_caption(*status) : NULL});
}

static void label_node(const Sheet *sheet, guint node)
{
    const PlenumScene *scene = sheet->scene;
    PlenumPoint point = plenum_map_node(scene->map, node);
    if (!plenum_scene_shows(scene, point))
        return;
    double pressure = plenum_readings_pressure(&scene->readings, node);
    g_autofree char *detail = isnan(pressure)
                                  ? NULL
                                  : plenum_units_format(plenum_view_state_units(scene->state),
                                                        PLENUM_DIMENSION_PRESSURE, pressure);
    draw_label(sheet, (Label){point, 4 + 7 * scene->size, 1,
                              plenum_network_node(scene->network, node)->id, detail});
}

void plenum_scene_draw_labels(const PlenumScene *scene)
{
    g_autoptr(GArray) taken = g_array_new(FALSE, FALSE, sizeof(graphene_rect_t));
    g_autoptr(GPtrArray) legs = g_ptr_array_new();
    const Sheet sheet = {scene, taken, legs};
    gboolean is_crowded = scene->nodes_in_view > MOST_LABELLED;
    int node = plenum_view_state_selected_node(scene->state);
    int arc = plenum_view_state_selected_arc(scene->state);

    if (is_crowded && plenum_view_state_selected(scene->state)->len > 1)
        return;
    if (!is_crowded)
        find_obstacles(&sheet);
    if (node >= 0)
        label_node(&sheet, node);
    if (arc >= 0)
        label_arc(&sheet, arc);
    if (is_crowded)
        return;
    for (guint i = 0; i < scene->network->arcs->len; i++) {
        const PlenumArc *other = plenum_network_arc(scene->network, i);
        if ((int)i != arc && (plenum_arc_type_has_mode(other->type) ||
                              plenum_view_state_is_selected(scene->state, other->id)))
            label_arc(&sheet, i);
    }
    for (guint i = 0; i < scene->network->nodes->len; i++)
        if ((int)i != node)
            label_node(&sheet, i);
}
