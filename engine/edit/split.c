/* Splits a pipe at a point, along with its bends and any start state inside it. */
#include "edit/elements-private.h"

#include <glib/gi18n-lib.h>
#include <math.h>

static double between(double a, double b, double fraction)
{
    return a + (b - a) * fraction;
}

static GArray *bends_of(const PlenumPoint *points, guint count)
{
    return count
               ? g_array_append_vals(g_array_new(FALSE, FALSE, sizeof(PlenumPoint)), points, count)
               : NULL;
}

static double distance(const PlenumPoint *a, const PlenumPoint *b)
{
    return hypot(b->x - a->x, b->y - a->y);
}

/* Shares the first part's bends out between the two, and returns the place where they meet. */
static PlenumPoint split_drawing(PlenumArc *first, PlenumArc *second, PlenumPoint from,
                                 PlenumPoint to, double fraction)
{
    g_autoptr(GArray) way = bends_of(&from, 1);
    g_autoptr(GArray) bends = first->bends;
    if (bends)
        g_array_append_vals(way, bends->data, bends->len);
    g_array_append_val(way, to);
    const PlenumPoint *points = &g_array_index(way, PlenumPoint, 0);

    double left = 0;
    for (guint i = 0; i + 1 < way->len; i++)
        left += fraction * distance(&points[i], &points[i + 1]);
    guint leg = 0;
    for (; leg + 2 < way->len && left > distance(&points[leg], &points[leg + 1]); leg++)
        left -= distance(&points[leg], &points[leg + 1]);

    first->bends = bends_of(points + 1, leg);
    second->bends = bends_of(points + leg + 1, way->len - leg - 2);
    double share = left > 0 ? left / distance(&points[leg], &points[leg + 1]) : 0;
    return (PlenumPoint){between(points[leg].x, points[leg + 1].x, share),
                         between(points[leg].y, points[leg + 1].y, share)};
}

/* Shares the pipe's start values out between its parts. Returns the pressure where they meet. */
static double split_start_state(PlenumScenario *scenario, const PlenumArc *first,
                                const PlenumArc *second, double fraction)
{
    GArray *pressures = scenario->initial.state_pressures, *flows = scenario->initial.state_flows;
    PlenumStartValue below = {.position = -1}, above = {.position = 2};
    for (guint i = 0; i < pressures->len; i++) {
        PlenumStartValue *start = &g_array_index(pressures, PlenumStartValue, i);
        PlenumStartValue point = *start;
        if (start->element == second->to) {
            point.position = 1;
        } else if (start->element == first->id) {
            gboolean is_past = point.position > fraction;
            start->element = is_past ? second->id : first->id;
            start->position =
                is_past ? (point.position - fraction) / (1 - fraction) : point.position / fraction;
        } else if (start->element != first->from) {
            continue;
        }
        if (point.position <= fraction && point.position > below.position)
            below = point;
        if (point.position > fraction && point.position < above.position)
            above = point;
    }

    for (guint i = flows->len; i--;) {
        PlenumStartValue start = {second->id, g_array_index(flows, PlenumStartValue, i).value, 0};
        if (g_array_index(flows, PlenumStartValue, i).element == first->id)
            g_array_append_val(flows, start);
    }
    return between(below.value, above.value,
                   (fraction - below.position) / (above.position - below.position));
}

static const PlenumArc *find_pipe(const PlenumNetwork *network, const char *id, double fraction,
                                  GError **error)
{
    const PlenumArc *arc = plenum_edit_find_arc(network, id, error);
    if (!arc)
        return NULL;
    if (arc->type != PLENUM_ARC_PIPE)
        plenum_fail(error, PLENUM_ERROR_INPUT, _("Only a pipe can be split, and %s is none."), id);
    else if (!(fraction > 0 && fraction < 1))
        plenum_fail(error, PLENUM_ERROR_INPUT, _("%s can only be split between its ends."), id);
    else if (plenum_network_find_node(network, arc->from) < 0 ||
             plenum_network_find_node(network, arc->to) < 0)
        plenum_fail(error, PLENUM_ERROR_INPUT, _("An end of %s is not a node."), id);
    else
        return arc;
    return NULL;
}

/* The middle node is new if its id is NULL. Returns that id. */
static const char *split(PlenumCase *draft, PlenumArc whole, double fraction, const char *node)
{
    PlenumNetwork *network = draft->network;
    PlenumNode from = *plenum_network_node(network, plenum_network_find_node(network, whole.from));
    PlenumNode to = *plenum_network_node(network, plenum_network_find_node(network, whole.to));

    PlenumNode *middle = node
                             ? plenum_network_node(network, plenum_network_find_node(network, node))
                             : plenum_network_add_node(network, plenum_edit_fresh_id(network, "n"));
    const char *second_id = plenum_edit_fresh_id(network, whole.id);
    PlenumArc *second = plenum_network_add_arc(network, second_id, whole.type, NULL, NULL);
    PlenumArc *first = plenum_edit_find_arc(network, whole.id, NULL);
    *second = whole;
    second->id = second_id;
    second->line = 0;
    first->to = second->from = middle->id;
    first->length *= fraction;
    second->length -= first->length;
    first->loss_coefficient *= fraction;
    second->loss_coefficient -= first->loss_coefficient;

    PlenumPoint place = split_drawing(first, second, (PlenumPoint){from.x, from.y},
                                      (PlenumPoint){to.x, to.y}, fraction);
    middle->x = place.x;
    middle->y = place.y;
    if (middle->height == 0)
        middle->height = between(from.height, to.height, fraction);
    for (guint i = 0; i < draft->scenarios->len; i++) {
        PlenumScenario *scenario = plenum_case_scenario(draft, i);
        double pressure = split_start_state(scenario, first, second, fraction);
        if (!node)
            plenum_edit_add_start_pressure(scenario, middle->id, pressure);
    }
    return middle->id;
}

const char *plenum_edit_split_pipe(PlenumCase *draft, const char *id, double fraction,
                                   GError **error)
{
    const PlenumArc *pipe = find_pipe(draft->network, id, fraction, error);
    return pipe ? split(draft, *pipe, fraction, NULL) : NULL;
}

gboolean plenum_edit_join_pipe(PlenumCase *draft, const char *id, double fraction, const char *node,
                               GError **error)
{
    const PlenumArc *pipe = find_pipe(draft->network, id, fraction, error);
    if (!pipe)
        return FALSE;
    if (plenum_network_find_node(draft->network, node) < 0)
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("There is no node “%s”."), node);
    if (g_str_equal(node, pipe->from) || g_str_equal(node, pipe->to))
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("%s is an end of %s already."), node, id);
    split(draft, *pipe, fraction, node);
    return TRUE;
}
