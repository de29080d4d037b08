#include "path-private.h"

#include <math.h>

#define MOST_WAYPOINTS 8
#define LEAST_LENGTH 1 /* m that any arc counts for, so that fewer arcs are better */

typedef struct {
    guint arc;
    guint node; /* at the far end */
    int next;   /* the next link at the same node, or -1 */
} Link;

typedef struct {
    int first_link; /* or -1 */
    gboolean is_goal;
    gboolean is_taken; /* by the path so far */
    double distance;   /* m from where the search began */
    guint arc;         /* by which the search came, and from where */
    guint previous;
    GSequenceIter *queued;
} Vertex;

typedef struct {
    const PlenumNetwork *network;
    Vertex *vertices;
    Link *links;
    GArray *steps;
} Search;

static guint index_of(const Search *self, const char *node)
{
    return plenum_network_find_node(self->network, node);
}

static void link_vertices(Search *self)
{
    for (guint i = 0; i < self->network->nodes->len; i++)
        self->vertices[i].first_link = -1;
    for (guint i = 0; i < self->network->arcs->len; i++) {
        const PlenumArc *arc = plenum_network_arc(self->network, i);
        guint ends[] = {index_of(self, arc->from), index_of(self, arc->to)};
        for (guint side = 0; side < 2; side++) {
            Vertex *vertex = &self->vertices[ends[side]];
            self->links[2 * i + side] = (Link){i, ends[!side], vertex->first_link};
            vertex->first_link = 2 * i + side;
        }
    }
}

static int compare_distances(gconstpointer a, gconstpointer b, gpointer unused)
{
    const Vertex *first = a, *second = b;
    return (first->distance > second->distance) - (first->distance < second->distance);
}

static void relax_links(Search *self, GSequence *queue, guint node, gboolean may_return)
{
    for (int i = self->vertices[node].first_link; i >= 0; i = self->links[i].next) {
        const PlenumArc *arc = plenum_network_arc(self->network, self->links[i].arc);
        Vertex *far = &self->vertices[self->links[i].node];
        double distance = self->vertices[node].distance + LEAST_LENGTH +
                          (arc->type == PLENUM_ARC_PIPE ? arc->length : 0);
        if (distance >= far->distance || (far->is_taken && !may_return))
            continue;
        if (far->queued)
            g_sequence_remove(far->queued);
        far->distance = distance;
        far->arc = self->links[i].arc;
        far->previous = node;
        far->queued = g_sequence_insert_sorted(queue, far, compare_distances, NULL);
    }
}

/* Dijkstra's method. Returns the nearest goal, or -1. */
static int find_goal(Search *self, guint start, gboolean may_return)
{
    g_autoptr(GSequence) queue = g_sequence_new(NULL);
    for (guint i = 0; i < self->network->nodes->len; i++) {
        self->vertices[i].distance = i == start ? 0 : INFINITY;
        self->vertices[i].queued = NULL;
    }
    self->vertices[start].queued = g_sequence_append(queue, &self->vertices[start]);
    while (!g_sequence_is_empty(queue)) {
        Vertex *nearest = g_sequence_get(g_sequence_get_begin_iter(queue));
        g_clear_pointer(&nearest->queued, g_sequence_remove);
        if (nearest->is_goal)
            return nearest - self->vertices;
        relax_links(self, queue, nearest - self->vertices, may_return);
    }
    return -1;
}

static const char *last_node(const Search *self)
{
    return g_array_index(self->steps, PlenumStep, self->steps->len - 1).node;
}

static void insert_step(Search *self, guint place, const char *arc, const char *node)
{
    PlenumStep step = {arc, node};
    g_array_insert_val(self->steps, place, step);
    self->vertices[index_of(self, node)].is_taken = TRUE;
}

/* Leads the path on to the nearest goal, and clears the goals. */
static gboolean extend(Search *self, gboolean may_return)
{
    guint start = index_of(self, last_node(self)), place = self->steps->len;
    int goal = find_goal(self, start, may_return);
    for (guint node = goal; goal >= 0 && node != start; node = self->vertices[node].previous)
        insert_step(self, place, plenum_network_arc(self->network, self->vertices[node].arc)->id,
                    plenum_network_node(self->network, node)->id);
    for (guint i = 0; i < self->network->nodes->len; i++)
        self->vertices[i].is_goal = FALSE;
    return goal >= 0;
}

static void turn_round(GArray *steps)
{
    g_autoptr(GArray) former = g_array_copy(steps);
    const PlenumStep *old = &g_array_index(former, PlenumStep, 0);
    for (guint i = 0, last = steps->len - 1; i <= last; i++)
        g_array_index(steps, PlenumStep, i) =
            (PlenumStep){i ? old[last - i + 1].arc : NULL, old[last - i].node};
}

typedef enum {
    BOUNDARY_SUPPLY, /* a node with a pressure counts as one */
    BOUNDARY_DEMAND,
} Boundary;

static void aim_at(Search *self, const PlenumScenario *scenario, Boundary boundary)
{
    for (guint i = 0; i < scenario->timeline->len; i++) {
        const PlenumRow *row = &g_array_index(scenario->timeline, PlenumRow, i);
        gboolean is_boundary =
            row->quantity == PLENUM_QUANTITY_INFLOW || row->quantity == PLENUM_QUANTITY_PRESSURE;
        if (is_boundary && (boundary == BOUNDARY_SUPPLY ? row->value > 0 : row->value < 0))
            self->vertices[index_of(self, row->element)].is_goal = TRUE;
    }
}

static double distance_to_goal(Search *self, const char *node)
{
    int goal = find_goal(self, index_of(self, node), FALSE);
    return goal < 0 ? INFINITY : self->vertices[goal].distance;
}

/* An arc may be drawn either way, so the supply is sought from both of its ends. */
static void extend_to_boundaries(Search *self, const PlenumScenario *scenario)
{
    aim_at(self, scenario, BOUNDARY_SUPPLY);
    if (distance_to_goal(self, g_array_index(self->steps, PlenumStep, 0).node) <=
        distance_to_goal(self, last_node(self)))
        turn_round(self->steps);
    extend(self, FALSE);
    turn_round(self->steps);
    aim_at(self, scenario, BOUNDARY_DEMAND);
    if (extend(self, FALSE))
        return;
    /* Gas may also leave at a node with a pressure. */
    aim_at(self, scenario, BOUNDARY_SUPPLY);
    extend(self, FALSE);
}

static gboolean visit(Search *self, const char *element)
{
    int index = plenum_network_find_arc(self->network, element);
    const PlenumArc *arc = index < 0 ? NULL : plenum_network_arc(self->network, index);
    const char *ends[] = {arc ? arc->from : element, arc ? arc->to : element};
    Vertex *from = &self->vertices[index_of(self, ends[0])];
    Vertex *to = &self->vertices[index_of(self, ends[1])];
    if (from->is_taken && to->is_taken)
        return TRUE;
    if (!self->steps->len)
        insert_step(self, 0, NULL, ends[0]);
    from->is_goal = to->is_goal = TRUE;
    if (!extend(self, TRUE))
        return FALSE;
    if (arc)
        insert_step(self, self->steps->len, arc->id, ends[last_node(self) == ends[0]]);
    return TRUE;
}

GArray *plenum_path_find(const PlenumNetwork *network, const PlenumScenario *scenario,
                         const GPtrArray *elements)
{
    g_autofree Vertex *vertices = g_new0(Vertex, network->nodes->len + 1);
    g_autofree Link *links = g_new0(Link, 2 * network->arcs->len + 1);
    Search self = {network, vertices, links, g_array_new(FALSE, FALSE, sizeof(PlenumStep))};
    link_vertices(&self);

    guint stride = elements->len > MOST_WAYPOINTS ? elements->len - 1 : 1;
    for (guint i = 0; i < elements->len; i += stride) {
        gboolean is_known = plenum_network_find_node(network, elements->pdata[i]) >= 0 ||
                            plenum_network_find_arc(network, elements->pdata[i]) >= 0;
        if (is_known && !visit(&self, elements->pdata[i]))
            return g_array_set_size(self.steps, 0);
    }
    if (elements->len == 1 && self.steps->len)
        extend_to_boundaries(&self, scenario);
    return self.steps;
}
