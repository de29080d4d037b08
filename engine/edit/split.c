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

static void split_start_state(PlenumScenario *scenario, const PlenumArc *first,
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
    plenum_edit_add_start_pressure(
        scenario, first->to,
        between(below.value, above.value,
                (fraction - below.position) / (above.position - below.position)));

    for (guint i = flows->len; i--;) {
        PlenumStartValue start = {second->id, g_array_index(flows, PlenumStartValue, i).value, 0};
        if (g_array_index(flows, PlenumStartValue, i).element == first->id)
            g_array_append_val(flows, start);
    }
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

const char *plenum_edit_split_pipe(PlenumCase *draft, const char *id, double fraction,
                                   GError **error)
{
    PlenumNetwork *network = draft->network;
    const PlenumArc *found = find_pipe(network, id, fraction, error);
    if (!found)
        return NULL;
    PlenumArc whole = *found;
    PlenumNode from = *plenum_network_node(network, plenum_network_find_node(network, whole.from));
    PlenumNode to = *plenum_network_node(network, plenum_network_find_node(network, whole.to));

    PlenumNode *middle = plenum_network_add_node(network, plenum_edit_fresh_id(network, "n"));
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
    middle->height = between(from.height, to.height, fraction);
    for (guint i = 0; i < draft->scenarios->len; i++)
        split_start_state(plenum_case_scenario(draft, i), first, second, fraction);
    return middle->id;
}
